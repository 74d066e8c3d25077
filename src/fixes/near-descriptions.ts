// Finds the lines that were meant to describe a part, and are not written `@name: text`.

import { memoize } from "../base/collections.js";
import { columnAfter, lineBefore, type Span } from "../base/positions.js";
import type { Part, PartList } from "../c/declaration.js";
import type { Entry } from "../kdoc/entry.js";
import { endsLine, OPENER, startsLine } from "../kdoc/finder.js";
import { descriptionAt, sectionAt } from "../kdoc/tags.js";
import { isFunctionTyped } from "./misread.js";
import { type NearLabel, nearLabel, sharedLabel } from "./near-labels.js";
import { endsSentence, mayGoOn, mustGoOn, type ProseLine, proseLines } from "./prose-lines.js";

/** Its span is the label, up to the text. */
export interface NearDescription extends NearLabel {
  line: ProseLine;
  /** All lines of its comment. */
  lines: ProseLine[];
  /** Whether rewriting the label is sure to leave a true description. */
  isFixable: boolean;
}

/** What a line stands in: the run of lines under the first one, prose after that, or a section. */
type Setting = "head" | "prose" | "section";

const NONE: ReadonlyMap<string, NearDescription> = new Map();

/** By the name of each part that has no description. */
export function nearDescriptions(entry: Entry, text: string): ReadonlyMap<string, NearDescription> {
  if (!entry.comparison?.missing.length) return NONE;
  return ofMissingParts(entry, text, entry.comparison.missing);
}

/** Several rules ask about the same entry. */
const ofMissingParts = memoize((entry: Entry, text: string, parts: Part[]) => {
  const missing = new Set(parts.map((part) => part.text));
  const found = new Map<string, NearDescription>();
  for (const near of [...inTopComment(entry, text, missing), ...inBody(entry, text)]) {
    const rival = found.get(near.name);
    if (rival) rival.isFixable = false;
    else if (missing.has(near.name)) found.set(near.name, near);
  }
  for (const part of parts) {
    const near = found.get(part.text);
    if (near && isFunctionTyped(part, text)) near.isFixable = false;
    // Unless the brackets hold the declared size, `@buf[0]` is about one element.
    if (near?.size && !text.startsWith(`[${near.size}]`, part.end)) near.isFixable = false;
  }
  return found;
});

/** Whether an entry describes any part, in whatever form. Missing parts need not be known. */
export function triesToDescribe(entry: Entry, { parts }: PartList, text: string): boolean {
  if (entry.descriptions.length > 0) return true;
  if (entry.code!.comments.some(({ start }) => text.startsWith(OPENER, start))) return true;
  const names = new Set(parts.map((part) => part.text));
  return inTopComment(entry, text, names).some(({ name }) => names.has(name));
}

function inTopComment({ comment }: Entry, text: string, missing: Set<string>): NearDescription[] {
  const lines = proseLines(text, comment);
  const found: NearDescription[] = [];
  let setting: Setting = "head";
  let hasSeenProse = false;
  /** The line with a label whose text may run on. */
  let open: ProseLine | null = null;
  for (let at = 1; at < lines.length; at++) {
    const [previous, line] = [lines[at - 1]!, lines[at]!];
    if (line.text === "") open = null;
    if (line.text === "" || (open && line.column > open.column + 1)) continue;

    const label = nearLabel(line);
    const labels = label ? [label] : sharedLabel(line);
    const isBare = label?.mistake === "no-at" || label?.mistake === "percent";
    const isLabel: boolean =
      labels.length > 0 &&
      (!isBare || (missing.has(label.name) && !hasSeenProse)) &&
      startsAfresh(labels[0]!, previous, open ? "head" : setting);
    if (isLabel || descriptionAt(text, line, false)) {
      open = line;
      if (!isLabel) continue;
      const next = lines[at + 1];
      const isFixable = label !== null && line.hasStar && hasText(label, line, next);
      found.push(...labels.map((each) => ({ ...each, line, lines, isFixable })));
    } else if ((sectionAt(text, line)?.title ?? "Description") !== "Description") {
      [setting, open, hasSeenProse] = ["section", null, true];
    } else if (previous.text === "") {
      [setting, hasSeenProse] = ["prose", true];
    }
  }
  withholdSentences(found, text);
  return found;
}

/** Whether a line starts something new, and does not carry on the sentence of the line before. */
function startsAfresh(label: NearLabel, previous: ProseLine, setting: Setting): boolean {
  if (label.mistake === "doxygen") return true;
  if (previous.text === "") return !label.mayBeSentence || setting === "head";
  if (setting === "section" || (label.mayBeSentence ? mayGoOn : mustGoOn)(previous)) return false;
  const introduces = previous.text.endsWith(":");
  return setting === "head" || introduces || (endsSentence(previous) && !label.mayBeSentence);
}

/** A label without any text would silence the finding and describe nothing. */
function hasText(label: NearLabel, line: ProseLine, next: ProseLine | undefined): boolean {
  if (label.end < line.end) return true;
  return next !== undefined && next.text !== "" && next.column > line.column + 1;
}

/**
 * `@buf holds` may carry on the sentence above it, which `@buf The buffer` cannot. Several such
 * lines are their author's style, unless a word that may be a verb follows the name.
 */
function withholdSentences(found: NearDescription[], text: string): void {
  const doubtful = found.filter(
    ({ mayBeSentence, mistake }) => mayBeSentence && mistake === "no-colon",
  );
  for (const near of doubtful) {
    const words = text.slice(near.end, near.line.end);
    if (/^(?:[A-Z[(]|(?:the|an?|pointer|number) )/.test(words)) continue;
    if (doubtful.length === 1 || /^[a-z]+(?:[^su]s|ed)\b/.test(words)) near.isFixable = false;
  }
}

/** An inline comment counts only for the part that follows it. */
function inBody({ code, comparison }: Entry, text: string): NearDescription[] {
  const { parts, kind } = comparison!.list;
  if (kind === "param") return [];
  const found: NearDescription[] = [];
  let next = 0;
  for (const comment of code!.comments) {
    while (next < parts.length && parts[next]!.start < comment.end) next++;
    const lines = inlineLines(text, comment);
    const [line] = lines;
    const label = line?.hasStar ? nearLabel(line) : null;
    if (!label || label.name !== parts[next]?.text) continue;
    const isFixable = label.end < line!.end || lines.some((each, at) => at > 0 && each.text);
    found.push({ ...label, line: line!, lines, isFixable });
  }
  return found;
}

const ONE_LINE = /^(\/\*\*[ \t]+)(\S.*)\*\/$/;

/** The lines of a comment that would describe a part, if it started with `@name:`. */
function inlineLines(text: string, comment: Span): ProseLine[] {
  if (!text.startsWith(OPENER, comment.start) || !startsLine(text, comment.start)) return [];
  if (endsLine(text, comment.start + OPENER.length)) return proseLines(text, comment);
  const match = ONE_LINE.exec(text.slice(comment.start, comment.end));
  if (!match || !endsLine(text, comment.end)) return [];
  const start = comment.start + match[1]!.length;
  const column = columnAfter(lineBefore(text, start));
  const words = match[2]!.trimEnd();
  return [{ start, end: start + words.length, text: words, index: 0, column, hasStar: true }];
}
