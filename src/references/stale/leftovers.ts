// Joins each stale mention with what the user needs to know: the change behind it, the comment that
// it lies in, and whether the new name can simply be written in its place.

import { getOrInsert, groupBy, partitionPoint } from "../../base/collections.js";
import type { Location } from "../../base/fault.js";
import { endOfLine, type Span } from "../../base/positions.js";
import { Typo, typoLikelihood } from "../../base/typos.js";
import type { RemovedName } from "../../change/names.js";
import { entriesOf, type Entry } from "../../kdoc/entry.js";
import { quoted } from "../../kdoc/phrases.js";
import { TEXT } from "../../project/facts.js";
import type { Project } from "../../project/project.js";
import { ignoresIn, isDocument } from "../../sphinx/manual/document.js";
import { lossesOf } from "./lost-names.js";
import { type Mention, REACH } from "./mentions.js";
import { placeOfRemoval } from "./removal.js";
import { staleMentions } from "./stale-mentions.js";

interface Cause {
  path: string;
  mention: Mention;
  /** How a message names what went. */
  phrase: string;
  /** The file that declared it. It is null for a part of the mention's own entry. */
  declaredIn: string | null;
  newName: string | null;
  isCertain: boolean;
  /** The new name, or the line at which the old one went. */
  change: Location | undefined;
}

export interface Leftover extends Cause {
  /** The entry, if the mention lies in a doc comment. */
  entry: Entry | undefined;
  /** The rules that an ignore comment turns off for a paragraph of a document. */
  ignored: string[];
  /** Whether the new name can be written without breaking a table or a title. */
  fits: boolean;
  /** Whether its sentence has the new name too, as in "Use ring_push() instead of ring_put()". */
  namesBoth: boolean;
}

const TABLE_BORDER = /^[ \t*]*(?:\+[-=]{2,}[-=+]*|={2,}(?: +={2,})+)[ \t]*$/m;
/** A sentence ends at a full stop, an empty line or the next `@name:` line. */
const SENTENCE_END = /\.\s|\n[ \t*]*(?:\n|@[\w.]+:)/;
const UNDERLINE = /^\n([!-/:-@[-`{-~])\1{3,}$/;

export async function leftoversIn(project: Project): Promise<Leftover[]> {
  const byPath = groupBy(await causesIn(project), ({ path }) => path);
  return [...(await project.facts(TEXT, byPath.keys()))].flatMap(([path, text]) => {
    const entries = isDocument(path) ? [] : [...entriesOf(text, project.session.macros)];
    const ignores = isDocument(path) ? ignoresIn(text) : undefined;
    return byPath.get(path)!.map((cause) => {
      const { passage } = cause.mention;
      const entry = text.startsWith("/**", passage.start)
        ? entryAround(entries, passage)
        : undefined;
      const ignored = ignores?.get(passage.start) ?? [];
      return {
        ...cause,
        entry,
        ignored,
        fits: fitsLayout(text, cause),
        namesBoth: namesBoth(text, cause),
      };
    });
  });
}

async function causesIn(project: Project): Promise<Cause[]> {
  const { names, parts } = await lossesOf(project.focus.maps);
  // A renamed member is both a part and a name, so each place is taken once.
  const causes = new Map<string, Cause>();
  const removals = new Map<RemovedName, Promise<Location | undefined>>();
  for (const mention of await staleMentions(project, names)) {
    const { path, start, removed } = mention;
    const { owner, name, renamedTo } = removed;
    causes.set(`${start} ${path}`, {
      path,
      mention,
      phrase: owner ? quoted(`${owner}.${name}`) : removed.phrase,
      declaredIn: removed.path,
      newName: renamedTo?.name ?? null,
      isCertain: meansTheSame(removed, path),
      change:
        renamedTo ?? (await getOrInsert(removals, removed, () => placeOfRemoval(project, removed))),
    });
  }
  for (const { path, mention, newName, at, isCertain } of parts) {
    const phrase = quoted(mention.name);
    const cause = { path, mention, phrase, declaredIn: null, newName, isCertain };
    causes.set(`${mention.start} ${path}`, { ...cause, change: { path, at } });
  }
  return [...causes.values()];
}

/**
 * Whether it is safe to write the new name in the file at `path`. A body shows that a name means
 * what it did. A constant, a member or a prototype has only its name for that: `RING_BLOCK`
 * and `RING_NONBLOCK` may have the same value, and stand in the same place.
 */
function meansTheSame(removed: RemovedName, path: string): boolean {
  const { name, renamedTo, isCertain, isDefined, isPrivate } = removed;
  if (!isCertain || (isPrivate && removed.path !== path)) return false;
  return isDefined || typoLikelihood(name, renamedTo!.name) === Typo.Certain;
}

function entryAround(entries: Entry[], { start }: Span): Entry | undefined {
  const entry = entries[partitionPoint(entries, (each) => each.start <= start) - 1];
  return entry && start < entry.end ? entry : undefined;
}

function namesBoth(text: string, { mention, newName }: Cause): boolean {
  const { start, end, passage } = mention;
  const before = text.slice(Math.max(start - REACH, passage.start), start);
  const after = text.slice(end, Math.min(end + REACH, passage.end));
  const sentence = `${before.split(SENTENCE_END).at(-1)!} ${after.split(SENTENCE_END, 1)[0]!}`;
  return sentence.split(/\W+/).some((word) => word === newName);
}

/** In reStructuredText, the columns of a table must line up, and a title needs a full underline. */
function fitsLayout(text: string, { path, mention, newName }: Cause): boolean {
  const { name, end, passage, isMarkup } = mention;
  if (!isMarkup || newName === null || newName.length === name.length) return true;
  const lineEnd = endOfLine(text, end);
  const hasNextColumn = /(?:\S\t|[^\s.] {2})\s*[^\s*]/.test(text.slice(end - 1, lineEnd));
  if (hasNextColumn && isDocument(path)) return false;
  if (TABLE_BORDER.test(text.slice(passage.start, passage.end))) return false;
  const isTitle = UNDERLINE.test(text.slice(lineEnd, endOfLine(text, lineEnd + 1)));
  return !isTitle || newName.length < name.length;
}
