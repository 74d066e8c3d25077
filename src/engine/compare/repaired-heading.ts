// Puts the heading of an entry's new version on its old comment, so that the rules can read that
// comment. For example:
//
//   old:     This will add an item        new:  ring_put() - add one item
//   result:  ring_put() - This will add an item

import type { Span } from "../../base/positions.js";
import { skipBlanks } from "../../c/characters.js";
import type { MacroTable } from "../../c/macro-table.js";
import { type EntryVersion, parseVersion } from "../../change/entry-version.js";
import type { EntryPair } from "../../change/pair-entries.js";
import { isAboutTheSame } from "../../change/similarity.js";
import { closerOnItsOwnLine } from "../../fixes/closer.js";
import type { Entry } from "../../kdoc/entry.js";
import { OPENER } from "../../kdoc/finder.js";
import { type Heading, parseHeading } from "../../kdoc/heading.js";
import { descriptionAt, sectionAt } from "../../kdoc/tags.js";
import { firstLineOf } from "../../kdoc/unread-comments.js";

/**
 * Returns the old entry's text with a sound opener and the new heading. All else stays as it was,
 * the brief too. Returns null if the change did not repair the heading or the opener.
 */
export function withRepairedHeading(
  pair: EntryPair,
  wasDiscarded: boolean,
  macros: MacroTable,
): string | null {
  const { before, after } = pair;
  const { entry } = parseVersion(after, macros);
  if (!entry?.comment.heading || !entry.declaration || after.isUnread) return null;

  const text = before.text + before.followingCode;
  const comment = { start: 0, end: before.comment.length };
  const line = firstLineOf(text, comment);
  const oldHeading = parseHeading(text, line);
  if (!isRepair(pair, before.isMatched && !wasDiscarded, oldHeading, entry)) return null;

  const brief = oldBrief(text, line, oldHeading?.briefStart ?? line.start, after, entry);
  const isOneLine = text[skipBlanks(text, line.end)] !== "\n";
  // If the change also moved the `*/` to a line of its own, that is part of the repair.
  const hasMovedCloser = !isOneLine && closerOnItsOwnLine(after.text, entry.comment).length === 0;
  const [closer] = hasMovedCloser ? closerOnItsOwnLine(text, comment) : [];
  const rest = closer
    ? text.slice(line.end, closer.start) + closer.text + text.slice(closer.end)
    : (isOneLine ? "\n" : "") + text.slice(line.end);
  return `${OPENER}\n * ${headingWithOldName(pair, entry)}${brief}${rest}`;
}

function isRepair(
  { before, after }: EntryPair,
  wasSound: boolean,
  oldHeading: Heading | null,
  now: Entry,
): boolean {
  const { keyword, name } = now.comment.heading!;
  const hasSameKeyword = (oldHeading?.keyword ?? null) === keyword;
  // Above `typedef struct ring { … } ring;` the heading `typedef ring` is sound, but only
  // `struct ring` has the members checked. So a new keyword can be a repair too.
  if (wasSound ? hasSameKeyword : !isAboutTheSame(before, after)) return false;
  if (!now.discard) return true;
  // The entry is still discarded. If the wrong keyword or name is new, it is the change's own
  // fault.
  return now.discard.reason === "kind-mismatch"
    ? hasSameKeyword
    : oldHeading?.name?.text === name?.text;
}

/** If the change also renamed the declaration, the heading has to name the old one. */
function headingWithOldName({ before, after }: EntryPair, { comment }: Entry): string {
  const { start, end, name } = comment.heading!;
  if (!name || before.declaredName === null || before.declaredName === after.declaredName)
    return after.text.slice(start, end);
  return (
    after.text.slice(start, name.start) + before.declaredName + after.text.slice(name.end, end)
  );
}

/**
 * Returns what follows the heading. The old first line goes under it, if the change put it there.
 */
function oldBrief(
  text: string,
  line: Span,
  briefStart: number,
  after: EntryVersion,
  { comment }: Entry,
): string {
  const first = text.slice(line.start, line.end);
  const isTag = (descriptionAt(text, line, false) ?? sectionAt(text, line)) !== null;
  if (isTag || after.comment.includes(` ${first}\n`, comment.firstLine.end)) return `\n * ${first}`;
  return briefStart < 0 ? "" : ` - ${text.slice(briefStart, line.end).trim()}`;
}
