// Finds text that was pasted from the comment of an opposite, and still names the other side.

import { groupBy, memoize } from "../base/collections.js";
import type { Span } from "../base/positions.js";
import type { Name } from "../c/declaration.js";
import { CommentLines } from "../kdoc/comment-lines.js";
import type { Entry } from "../kdoc/entry.js";
import { headedComments } from "../kdoc/headed-comments.js";
import { parseHeading } from "../kdoc/heading.js";
import { descriptionAt, sectionAt } from "../kdoc/tags.js";
import { oppositeNames, oppositeWordIn } from "./opposites.js";

export interface Copy {
  /** The name whose text is wrong. */
  name: string;
  /** The word in that text which belongs to the twin. */
  word: Name;
  /** The name with the same text, where it stands in its comment. */
  twin: Name;
}

/** A name with the text that describes it. */
interface Described {
  name: Name;
  prose: Span;
}

/** Only so many namesakes are compared, which keeps the work linear. */
const MAX_TWINS = 4;

const END_LENGTH = 12;
/** Blanks, stars and full stops all have a lower code. */
const FIRST_DIGIT = 0x30;
const LOWER_CASE_BIT = 0x20;
const SMALL_INTEGER = 0xffffff;

const commentsByName = memoize(({ text }: { text: string }) =>
  groupBy(headedComments(text), ({ name }) => name.toLowerCase()),
);

/** The file's other comments are read only if this one's name and brief hold opposite words. */
export function copiedBrief({ comment, discard }: Entry, file: { text: string }): Copy | null {
  const name = discard ? undefined : comment.heading?.name?.text;
  const own = name && oppositeNames(name).length > 0 ? briefOf(file.text, comment) : null;
  const twinsNamed = (name: string): Described[] =>
    (commentsByName(file).get(name) ?? [])
      .slice(0, MAX_TWINS)
      .flatMap((each) => briefOf(file.text, each) ?? []);
  return own && copyOf(own, twinsNamed, file.text);
}

/** Only such a brief can turn out to be a copy when its twin arrives. */
export function briefNamesOpposite(text: string, comment: Span): boolean {
  const own = briefOf(text, comment);
  if (!own) return false;
  const [name, prose] = [own.name.text, text.slice(own.prose.start, own.prose.end)];
  return oppositeNames(name).some((other) => oppositeWordIn(prose, name, other));
}

export function copiedDescriptions({ descriptions, discard }: Entry, text: string): Copy[] {
  if (discard || descriptions.length < 2) return [];
  // Few descriptions begin and end as another one does, and only those need to be read.
  const alike = groupBy(descriptions, ({ textStart, textEnd }) => endsOf(text, textStart, textEnd));
  return [...alike.values()].flatMap((some) => {
    if (some.length < 2) return [];
    const all = some.map(({ name, start, end, textStart, textEnd }) => ({
      name: { text: name, start, end },
      prose: { start: textStart, end: textEnd },
    }));
    const byName = groupBy(all, ({ name }) => name.text.toLowerCase());
    const twinsNamed = (name: string): Described[] => byName.get(name)?.slice(0, MAX_TWINS) ?? [];
    return all.flatMap((each) => copyOf(each, twinsNamed, text) ?? []);
  });
}

/** Hashes the first and the last few letters of a text. It is equal wherever `wordsOf` is. */
function endsOf(text: string, start: number, end: number): number {
  let hash = 0;
  for (const step of [1, -1]) {
    let count = 0;
    for (
      let at = step > 0 ? start : end - 1;
      at >= start && at < end && count < END_LENGTH;
      at += step
    ) {
      const code = text.charCodeAt(at);
      if (code < FIRST_DIGIT) continue;
      hash = (hash * 31 + (code | LOWER_CASE_BIT)) & SMALL_INTEGER;
      count++;
    }
  }
  return hash;
}

function copyOf(
  { name, prose }: Described,
  twinsNamed: (name: string) => Described[],
  text: string,
): Copy | null {
  for (const other of oppositeNames(name.text)) {
    const found = oppositeWordIn(text.slice(prose.start, prose.end), name.text, other);
    const twin =
      found &&
      twinsNamed(other.name).find((each) => wordsOf(text, each.prose) === wordsOf(text, prose));
    if (!twin) continue;
    const start = prose.start + found.index;
    return {
      name: name.text,
      word: { text: found.word, start, end: start + found.word.length },
      twin: twin.name,
    };
  }
  return null;
}

/** Two texts are the same whatever their case, their line breaks and their full stops. */
function wordsOf(text: string, { start, end }: Span): string {
  return text
    .slice(start, end)
    .toLowerCase()
    .replace(/[\s*.]+/g, "");
}

/** A brief goes on up to the first blank line, description or section. */
function briefOf(text: string, comment: Span): Described | null {
  const lines = new CommentLines(text, comment);
  const heading = lines.next() ? parseHeading(text, lines) : null;
  if (!heading?.name || heading.briefStart < 0) return null;
  let { end } = lines;
  while (
    lines.next() &&
    !lines.isBlank &&
    !descriptionAt(text, lines, false) &&
    !sectionAt(text, lines)
  )
    end = lines.end;
  return { name: heading.name, prose: { start: heading.briefStart, end } };
}
