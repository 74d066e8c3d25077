// A broken heading or opener hides a comment's other faults. They are no fault of whoever repairs it,
// so the old version is judged as if it had been repaired already.

import { groupBy } from "../../base/collections.js";
import type { Replacement } from "../../base/fault.js";
import type { Span } from "../../base/positions.js";
import { skipBlanks } from "../../c/characters.js";
import { skipBlockComment } from "../../c/lexer.js";
import type { MacroTable } from "../../c/macro-table.js";
import { parseNext } from "../../c/parser.js";
import { CommentLines } from "../../kdoc/comment-lines.js";
import { type Entry, entriesOf } from "../../kdoc/entry.js";
import { nextDocComment, OPENER, opensDocComment } from "../../kdoc/finder.js";
import { type Heading, parseHeading } from "../../kdoc/heading.js";
import { descriptionAt, sectionAt } from "../../kdoc/tags.js";
import { besideOpener } from "../../kdoc/unread-comments.js";

/** The old text with the headings and openers that the new one has repaired. */
export function withRepairs(old: string, now: string, macros: MacroTable): string {
  const [olds, news] = [commentsOf(old), commentsOf(now)];
  const gone = [...olds].flatMap(([text, spans]) => spans.slice(news.get(text)?.length ?? 0));
  const read = new Map(entriesAt(old, gone, macros).map((entry) => [entry.start, entry]));
  const broken = gone.filter(
    ({ start }) => read.get(start)?.discard ?? !opensDocComment(old, start),
  );
  if (broken.length === 0) return old;

  const written = [...news].flatMap(([text, spans]) => spans.slice(olds.get(text)?.length ?? 0));
  const heirs = groupBy(
    entriesAt(now, written, macros).filter(
      ({ comment, declaration }) => comment.heading && declaration,
    ),
    ({ declaration }) => declaration!.name?.text,
  );
  let repaired = "";
  let kept = 0;
  for (const comment of broken.sort((a, b) => a.start - b.start)) {
    const next = parseNext(
      old,
      comment.end,
      macros,
      (at, inBrackets) => !inBrackets && old.startsWith(OPENER, at),
    );
    const names = next.outcome === "parsed" ? next.declarations.map(({ name }) => name?.text) : [];
    const heir = heirs.get(names.find((name) => heirs.get(name)?.length) ?? names[0])?.shift();
    const repair = heir && names.length > 0 && repairOf(old, comment, heir, now);
    if (!repair || repair.start < kept) continue;
    repaired += old.slice(kept, repair.start) + repair.text;
    kept = repair.end;
  }
  return repaired + old.slice(kept);
}

/** By their texts, all that open with two stars, whether kernel-doc reads them or not. */
function commentsOf(text: string): Map<string, Span[]> {
  const spans: Span[] = [];
  const add = (start: number): unknown => spans.push({ start, end: skipBlockComment(text, start) });
  for (let span = nextDocComment(text, 0, add); span; span = nextDocComment(text, span.end, add)) {
    spans.push(span);
  }
  return groupBy(spans, ({ start, end }) => text.slice(text.lastIndexOf("\n", start) + 1, end));
}

function entriesAt(text: string, comments: Span[], macros: MacroTable): Entry[] {
  const starts = new Set(comments.map(({ start }) => start));
  if (starts.size === 0) return [];
  return [
    ...entriesOf(text, macros, (_, { start, end }) =>
      starts.has(start) ? null : { symbol: "", end },
    ),
  ];
}

/** Gives an old comment the name that its heir has. All else stays, the brief too. */
function repairOf(old: string, comment: Span, heir: Entry, now: string): Replacement | null {
  const heading = heir.comment.heading!;
  const line = firstLineOf(old, comment);
  const oldHeading = parseHeading(old, line);
  // A name or a keyword that is newly wrong is the change's own fault.
  const blamed = heir.discard?.reason === "kind-mismatch" ? keywordOf : nameOf;
  if (heir.discard && blamed(heading) !== blamed(oldHeading)) return null;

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
  const closer = old[skipBlanks(old, line.end)] === "\n" ? "" : "\n";
  // The blank keeps its text apart from the heir's, so that the entry counts as touched.
  const text = `${OPENER} \n * ${now.slice(heading.start, heading.end)}${brief}${closer}`;
  return { start: old.lastIndexOf("\n", comment.start) + 1, end: line.end, text };
}

const keywordOf = (heading: Heading | null): unknown => heading?.keyword ?? null;
const nameOf = (heading: Heading | null): unknown => heading?.name?.text;

/** The first that has any text, which may stand beside the opener. */
function firstLineOf(text: string, comment: Span): Span {
  const beside = besideOpener(text, comment);
  const lines = new CommentLines(text, comment);
  if (beside.start < beside.end)
    return {
      start: beside.start,
      end: Math.max(Math.min(beside.end, comment.end - "*/".length), beside.start),
    };
  while (lines.next()) if (!lines.isBlank) return { start: lines.start, end: lines.end };
  return beside;
}
