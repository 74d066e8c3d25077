import type { Block, Line } from "./block.js";
import { isAdornment } from "./markers.js";
import { type Listener, normalizeName } from "./reading.js";

/** A shorter run of marks that does not fit as an adornment is taken for text. */
const SURE_LENGTH = 4;

/** Reads the titles of a text's outermost block, the only one that may have any. */
export class Outline {
  /** How each level's titles are adorned, in the order in which the levels were met. */
  private readonly styles: string[] = [];
  private depth = 0;

  add(title: Line, style: string, listener: Listener): void {
    const known = this.styles.indexOf(style);
    const level = known < 0 ? this.styles.length : known;
    if (level > this.depth) return listener.flaw({ kind: "skipped-title-level" }, title);
    this.styles[level] = style;
    this.depth = level + 1;
    listener.text([title]);
    listener.define("target", normalizeName(withoutMarks(title.text)));
  }
}

/** A title is known by the text that it shows. */
function withoutMarks(text: string): string {
  return text.replace(/\\(.)|(?<!\w):[\w:]{1,40}:(?=`)|[`*]/g, "$1");
}

/** Marks that combine with the letter before them take no column. */
function widthOf({ text }: Line): number {
  return /[^ -~]/.test(text) ? [...text.replace(/\p{M}/gu, "")].length : text.length;
}

/** title = text underline. False if the current line starts none. */
export function underlinedTitle(
  block: Block,
  outline: Outline | null,
  listener: Listener,
): boolean {
  const title = block.line!;
  const underline = block.next;
  if (!underline || !block.isFlush(underline) || !isAdornment(underline.text)) return false;
  const isShort = widthOf(title) > underline.text.length;
  if (isShort && underline.text.length < SURE_LENGTH) return false;
  block.at += 2;
  if (!outline) {
    listener.flaw({ kind: "misplaced-title" }, underline);
    return true;
  }
  if (isShort) listener.flaw({ kind: "short-underline" }, underline);
  outline.add(title, underline.text[0]!, listener);
  return true;
}

/** title = overline text underline; transition = adornment. False if the line is only text. */
export function overlinedTitle(block: Block, outline: Outline | null, listener: Listener): boolean {
  const overline = block.line!;
  const isSure = overline.text.length >= SURE_LENGTH;
  const title = block.next;
  if (!outline || !title?.text) {
    if (!isSure) return false;
    if (!outline) listener.flaw({ kind: "misplaced-rule" }, overline);
    block.at++;
    return true;
  }
  const hasText = !block.isFlush(title) || !isAdornment(title.text);
  const underline = block.lines[block.at + 2];
  const isMatched = hasText && block.isFlush(underline) && underline!.text === overline.text;
  const isShort = title.indent - block.margin + widthOf(title) > overline.text.length;
  if (!isSure && (!isMatched || isShort)) return false;
  block.at += hasText ? 3 : 2;
  if (!isMatched) {
    listener.flaw({ kind: "unmatched-overline" }, overline);
    return true;
  }
  if (isShort) listener.flaw({ kind: "short-underline" }, overline);
  outline.add(title, overline.text.slice(0, 1).repeat(2), listener);
  return true;
}
