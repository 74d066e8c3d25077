import type { Block, Line } from "./block.js";
import { isAdornment } from "./markers.js";
import type { Reader } from "./reader.js";
import { normalizeName } from "./reading.js";

/** A shorter run of marks that does not fit as an adornment is taken for text. */
const SURE_LENGTH = 4;

function addTitle(title: Line, shortAdornment: Line | null, reader: Reader): void {
  if (shortAdornment) reader.report({ kind: "short-underline" }, shortAdornment);
  reader.text([title]);
  reader.define("target", normalizeName(withoutMarks(title.text)));
}

/** A title is known by the text that it shows. */
function withoutMarks(text: string): string {
  return text.replace(/\\(.)|(?<!\w):[\w:]{1,40}:(?=`)|[`*]/g, "$1");
}

/** Marks that combine with the letter before them take no column. */
function widthOf({ text }: Line): number {
  return /[^ -~]/.test(text) ? [...text.replace(/\p{M}/gu, "")].length : text.length;
}

/** title = text underline, in the outermost block alone. False if the current line starts none. */
export function underlinedTitle(block: Block, isOutermost: boolean, reader: Reader): boolean {
  const title = block.line!;
  const underline = block.next;
  if (!underline || !block.isFlush(underline) || !isAdornment(underline.text)) return false;
  const isShort = widthOf(title) > underline.text.length;
  if (isShort && underline.text.length < SURE_LENGTH) return false;
  block.at += 2;
  if (isOutermost) addTitle(title, isShort ? underline : null, reader);
  else reader.report({ kind: "misplaced-title" }, underline);
  return true;
}

/** title = overline text underline; transition = adornment. False if the line is only text. */
export function overlinedTitle(block: Block, isOutermost: boolean, reader: Reader): boolean {
  const overline = block.line!;
  const isSure = overline.text.length >= SURE_LENGTH;
  const title = block.next;
  if (!isOutermost || !title?.text) {
    if (!isSure) return false;
    if (!isOutermost) reader.report({ kind: "misplaced-rule" }, overline);
    block.at++;
    return true;
  }
  const hasText = !block.isFlush(title) || !isAdornment(title.text);
  const underline = block.lines[block.at + 2];
  const isMatched = hasText && block.isFlush(underline) && underline!.text === overline.text;
  const isShort = title.indent - block.margin + widthOf(title) > overline.text.length;
  if (!isSure && (!isMatched || isShort)) return false;
  block.at += hasText ? 3 : 2;
  if (isMatched) addTitle(title, isShort ? overline : null, reader);
  else reader.report({ kind: "unmatched-overline" }, overline);
  return true;
}
