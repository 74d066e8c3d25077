// Finds the text that was meant to describe a return value, and is not headed `Return:`.

import type { Span } from "../base/positions.js";
import type { Entry } from "../kdoc/entry.js";
import { descriptionAt, sectionAt } from "../kdoc/tags.js";
import { endsSentence, mayGoOn, mustGoOn, type ProseLine, proseLines } from "./prose-lines.js";
import { startsWithValue, tellsOfValue } from "./return-wording.js";

/** Its span is the opening words, up to the text. */
export interface NearReturn extends Span {
  line: ProseLine;
  /** All lines of its comment. */
  lines: ProseLine[];
  /** The heading to put in its place. */
  label: string;
  /** Whether it is a tag or a heading, and not the verb of a sentence. */
  isHeading: boolean;
  /** Whether what follows is sure to be about the return value. */
  isFixable: boolean;
}

const OPENING =
  /^(?:([@\\])(?:returns?|retval)|(returns?)( (?:values?|codes?|status)(?=[ \t]*(?:$|:|- )))?)\b(?:[ \t]*(:|;|--?(?=$|[ \t]+(?!E[A-Z]{2}))))?(?:[ \t]+|$|(?<=:)(?!:))/i;

/** Most comments have no line that `OPENING` could take. */
const MAY_OPEN = /(?:\*|^)[ \t]*[@\\]?ret(?:urn|val)/im;

const TAG = /^[@\\]/;
const VERB = /^returns?\b/i;

const CALLBACK =
  /\bcall-?back\b|\b(?:function|handler|method|predicate)\b|^@(?:\w+_)?(?:fn|cb|func)\b/i;
/** No sentence is longer, and the bound keeps the patterns linear. */
const MAX_LINES = 6;

interface Candidate extends NearReturn {
  /** Its text, to the end of the paragraph. */
  words: string;
  /** The index of the line that starts its paragraph. */
  paragraph: number;
}

export function nearReturn(entry: Entry, text: string): NearReturn | null {
  if (!MAY_OPEN.test(text.slice(entry.start, entry.comment.end))) return null;
  const all = candidates(entry, text);
  // "Returns the list of users." may sum the function up, before "Returns 0 on success."
  const telling = all.filter(({ isHeading, words }) => isHeading || startsWithValue(words));
  const rivals = telling.length > 0 ? telling : all;
  const [best] = rivals;
  if (!best) return null;
  // The sentences of one paragraph go into the section together, unless the author set a heading.
  const first = best.isHeading ? best : all.find(({ paragraph }) => paragraph === best.paragraph)!;
  const isAlone = rivals.every(({ paragraph }) => paragraph === first.paragraph);
  first.isFixable &&=
    isAlone &&
    !leavesSentenceOut(first, text) &&
    (telling.includes(first) || tellsOfValue(first.words, entry, text));
  return first;
}

/** Whether a line that starts with "Returns" would be outside a section that starts at `line`. */
function leavesSentenceOut({ line, lines }: Candidate, text: string): boolean {
  // A tag shows where its author meant the section to start.
  if (TAG.test(line.text)) return false;
  const below = lines.slice(line.index + 1);
  const end = below.findIndex((each) => sectionAt(text, each) ?? descriptionAt(text, each, false));
  // A second sentence right under a brief that is the first belongs with it.
  if (line.index === 1 && /[-:][ \t]+returns?\b/i.test(lines[0]!.text)) return true;
  const outside = [...lines.slice(1, line.index), ...(end < 0 ? [] : below.slice(end))];
  return outside.some((each) => VERB.test(each.text) && !mustGoOn(lines[each.index - 1]!));
}

function candidates({ comment }: Entry, text: string): Candidate[] {
  const lines = proseLines(text, comment);
  const found: Candidate[] = [];
  // Text that is indented further than the first paragraph is a list item or a sample of code.
  const body = lines.find((line, at) => at > 0 && line.text !== "" && lines[at - 1]!.text === "");
  const margin = Math.max(lines[0]!.column, body?.column ?? 0) + 1;
  let paragraph = 0;
  let open: ProseLine | null = null;
  let isInExample = false;
  for (let at = 1; at < lines.length; at++) {
    const [previous, line] = [lines[at - 1]!, lines[at]!];
    if (previous.text === "") [paragraph, open] = [at, null];
    const section = sectionAt(text, line);
    if (section) isInExample = section.title === "Example";
    if (section || descriptionAt(text, line, false)) open = line;
    // Under a first line that has no brief, it is the brief.
    const isBrief = at === 1 && !(comment.hasBrief && !comment.lateBrief);
    const near = open === line || isBrief ? null : opening(line, lines, paragraph);
    if (!near) continue;
    const isTag = TAG.test(line.text);
    const limit = open ? open.column + 1 : margin;
    if (!isTag && (isInExample || line.column > limit)) continue;
    if (!isTag && !startsSentence(near, previous, open !== null || at === 1)) continue;
    // A line under a callback's description may tell what the callback returns.
    if (!near.isHeading && open && CALLBACK.test(open.text)) near.isFixable = false;
    found.push(near);
  }
  return found;
}

function opening(line: ProseLine, lines: ProseLine[], paragraph: number): Candidate | null {
  const match = OPENING.exec(line.text);
  if (!match) return null;
  const [whole, sign, verb = "", noun, mark] = match;
  const end = line.start + whole.length;
  const isHeading = Boolean(sign ?? noun ?? mark) || end === line.end;
  const below = lines.slice(line.index + 1, line.index + MAX_LINES);
  const stop = below.findIndex(({ text }) => text === "" || /^@\w+:/.test(text));
  const rest = below.slice(0, stop < 0 ? undefined : stop).map(({ text }) => text);
  const words = [line.text.slice(whole.length), ...rest].join(" ").trim().slice(0, 1000);
  if (!isHeading && (line.text.endsWith(";") || /^(?:nothing|void|none)\b/i.test(words)))
    return null;
  const label = sign ? "Return:" : `R${verb.slice(1)}:`;
  const isFixable = line.hasStar && words !== "" && !/^.retval/.test(line.text);
  return { start: line.start, end, line, lines, label, isHeading, isFixable, words, paragraph };
}

/**
 * `mayLackStop` says that the line before is a brief or a description, which often has no full
 * stop.
 */
function startsSentence(
  { line, words, isHeading }: Candidate,
  previous: ProseLine,
  mayLackStop: boolean,
): boolean {
  if (previous.text === "") return true;
  const isCapital = line.text.startsWith("R");
  if (endsSentence(previous)) return isCapital || startsWithValue(words);
  if (!isCapital || mayGoOn(previous) || previous.text.endsWith(":")) return false;
  return isHeading || mayLackStop || startsWithValue(words);
}
