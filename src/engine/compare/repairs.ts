// A broken heading or opener hides a comment's other faults. They are no fault of whoever repairs it,
// so the old version is judged as if it had been repaired already.

import { groupBy } from "../../base/collections.js";
import type { Replacement } from "../../base/fault.js";
import { type Span, startOfLine } from "../../base/positions.js";
import { skipBlanks } from "../../c/characters.js";
import { skipBlockComment } from "../../c/lexer.js";
import type { MacroTable } from "../../c/macro-table.js";
import { parseNext } from "../../c/parser.js";
import { closerOnItsOwnLine } from "../../fixes/closer.js";
import { CommentLines } from "../../kdoc/comment-lines.js";
import { entriesAt, type Entry } from "../../kdoc/entry.js";
import { commentsWithOpener, OPENER, opensDocComment } from "../../kdoc/finder.js";
import { type Heading, parseHeading } from "../../kdoc/heading.js";
import { descriptionAt, sectionAt } from "../../kdoc/tags.js";
import { besideOpener } from "../../kdoc/unread-comments.js";
import { attemptedNames, attemptsReturn } from "./attempts.js";

/** The old text with the headings and openers that the new one has repaired. */
export function withRepairs(old: string, now: string, macros: MacroTable): string {
  const [olds, news] = [commentsOf(old), commentsOf(now)];
  const gone = [...olds].flatMap(([text, spans]) => spans.slice(news.get(text)?.length ?? 0));
  const read = new Map(entriesAt(old, macros, startsOf(gone)).map((entry) => [entry.start, entry]));
  const broken = gone.filter(
    ({ start }) => read.get(start)?.discard ?? !opensDocComment(old, start),
  );
  if (broken.length === 0) return old;

  const written = [...news].flatMap(([text, spans]) => spans.slice(olds.get(text)?.length ?? 0));
  const heirs = groupBy(
    entriesAt(now, macros, startsOf(written)).filter(
      ({ comment, declaration }) => comment.heading && declaration,
    ),
    ({ declaration }) => declaration!.name?.text,
  );
  let repaired = "";
  let kept = 0;
  for (const comment of broken.sort((a, b) => a.start - b.start)) {
    const barrier = (at: number, inBrackets: boolean): boolean =>
      !inBrackets && old.startsWith(OPENER, at);
    const next = parseNext(old, comment.end, macros, barrier);
    if (next.outcome !== "parsed" || comment.start < kept) continue;
    const names = next.declarations.map(({ name }) => name?.text);
    const heir = heirs.get(names.find((name) => heirs.get(name)?.length))?.shift();
    for (const { start, end, text } of heir ? repairOf(old, comment, next.end, heir, now) : []) {
      repaired += old.slice(kept, start) + text;
      kept = end;
    }
  }
  return repaired + old.slice(kept);
}

/** By their texts, all that open with two stars or more, whether kernel-doc reads them or not. */
function commentsOf(text: string): Map<string, Span[]> {
  const spans = commentsWithOpener(text);
  for (const { index: start } of text.matchAll(/^\/\*\*\*/gm)) {
    spans.push({ start, end: skipBlockComment(text, start) });
  }
  return groupBy(spans, ({ start, end }) => text.slice(startOfLine(text, start), end));
}

function startsOf(comments: Span[]): Set<number> {
  return new Set(comments.map(({ start }) => start));
}

/** Gives an old comment the name that its heir has. All else stays, the brief too. `end` is its entry's. */
function repairOf(
  old: string,
  comment: Span,
  end: number,
  heir: Entry,
  now: string,
): Replacement[] {
  const heading = heir.comment.heading!;
  const line = firstLineOf(old, comment);
  const oldHeading = parseHeading(old, line);
  // A name or a keyword that is newly wrong is the change's own fault.
  const blamed = heir.discard?.reason === "kind-mismatch" ? keywordOf : nameOf;
  if (heir.discard && blamed(heading) !== blamed(oldHeading)) return [];

  const [before, after] = [old.slice(comment.start, end), now.slice(heir.start, heir.end)];
  const parts = (heir.declaration!.parts?.parts ?? []).map(({ text }) => text);
  const [tried, tries] = [attemptedNames(before), attemptedNames(after)];
  const isAboutIt =
    parts.some((part) => tried.has(part)) ||
    survivesIn(
      old.slice(comment.start, comment.end),
      now.slice(heir.start, heir.comment.end),
      heading,
    );
  if (!isAboutIt) return [];
  // What the old comment described in another style and the new one has dropped, the change has lost.
  const lost = parts
    .filter((part) => tried.has(part) && !tries.has(part))
    .map((part) => `@${part}`);
  if (attemptsReturn(before) && !attemptsReturn(after)) lost.push("Return");

  const first = old.slice(line.start, line.end);
  const isTag = descriptionAt(old, line, false) ?? sectionAt(old, line);
  const hasMovedDown =
    Boolean(isTag) ||
    now.slice(heir.comment.firstLine.end, heir.comment.end).includes(` ${first}\n`);
  const briefStart = oldHeading ? oldHeading.briefStart : line.start;
  const brief = hasMovedDown
    ? `\n * ${first}`
    : briefStart < 0
      ? ""
      : ` - ${old.slice(briefStart, line.end).trim()}`;
  const isOneLine = old[skipBlanks(old, line.end)] !== "\n";
  const tags = lost.filter((tag) => !before.includes(`${tag}:`)).map((tag) => `\n * ${tag}: lost`);
  // The blank keeps its text apart from the heir's, so that the entry counts as touched.
  const text = `${OPENER} \n * ${now.slice(heading.start, heading.end)}${brief}${tags.join("")}${isOneLine ? "\n" : ""}`;
  const movesCloser = !isOneLine && closerOnItsOwnLine(now, heir.comment).length === 0;
  return [
    { start: startOfLine(old, comment.start), end: line.end, text },
    ...(movesCloser ? closerOnItsOwnLine(old, comment) : []),
  ];
}

/** A licence or an overview that stood above a declaration was no comment on it. */
function survivesIn(comment: string, heir: string, { name }: Heading): boolean {
  const words = comment.match(/\w+/g) ?? [];
  const kept = new Set(heir.toLowerCase().match(/\w+/g));
  const shared = words.filter((word) => kept.has(word.toLowerCase()));
  return words.slice(0, 3).includes(name?.text ?? "") || 2 * shared.length > words.length;
}

const keywordOf = (heading: Heading | null): unknown => heading?.keyword ?? null;
const nameOf = (heading: Heading | null): unknown => heading?.name?.text;

/** The first that has any text, which may stand beside the opener. */
function firstLineOf(text: string, comment: Span): Span {
  const beside = besideOpener(text, comment);
  const lines = new CommentLines(text, comment);
  if (/[^*]/.test(text.slice(beside.start, beside.end)))
    return {
      start: beside.start,
      end: Math.max(Math.min(beside.end, comment.end - "*/".length), beside.start),
    };
  while (lines.next()) if (!lines.isBlank) return { start: lines.start, end: lines.end };
  return beside;
}
