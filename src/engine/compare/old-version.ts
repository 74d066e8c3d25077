// What the old version of a file knows about a rename that the new one suggests.

import { type Declaration, isTag } from "../../c/declaration.js";
import type { MacroTable } from "../../c/macro-table.js";
import { Elsewhere } from "../../kdoc/elsewhere.js";
import { type Entry, entriesOf } from "../../kdoc/entry.js";
import { named, quoted } from "../../kdoc/phrases.js";
import type { FileFinding } from "../result.js";
import { EntryParts, partsOf } from "./parts.js";

export interface Refutation {
  /** What to do instead. Unset where the advice holds, and only the fix does not. */
  remedy?: string;
  /** Whether the comment's own declaration is gone. */
  isOrphan?: boolean;
}

/** Keeps a file that documents one name over and over linear. */
const MAX_NAMESAKES = 8;
const NOWHERE = { start: -1, end: -1 };

export class OldVersion {
  private readonly elsewhere: Elsewhere;
  private index: Map<string, EntryParts[]> | undefined;

  /** `identities` are those of the new version. */
  constructor(
    private readonly text: string,
    private readonly identities: string[],
    private readonly macros: MacroTable,
  ) {
    this.elsewhere = new Elsewhere(text, this.macros);
  }

  /** Null if nothing speaks against the finding's rename. */
  refute(finding: FileFinding): Refutation | null {
    const now = partsOf(finding.entry!, this.macros);
    if (!now?.entry.declaration) return null;
    return finding.rule.endsWith("-mismatch")
      ? this.refuteHeading(finding, now.entry, now.entry.declaration)
      : this.refutePart(finding, now);
  }

  /** What was there before is not the new name of anything. */
  private refuteHeading(
    { rename, fix }: FileFinding,
    { comment }: Entry,
    follows: Declaration,
  ): Refutation | null {
    const { from, to } = rename!;
    if (!this.declarationsOf(to).some(({ kind }) => sortOf(kind) === sortOf(follows.kind)))
      return null;
    const sort = sortOf(comment.heading!.keyword ?? "function");
    const gone = this.declarationsOf(from).find(({ kind }) => sortOf(kind) === sort);
    // A new comment may well misspell the name of an old function.
    if (!gone) return fix?.isGuess ? {} : null;
    const fate = "remove the comment, or move it to what it documents";
    const remedy = `${named(gone)} is gone and ${named(follows)} was there before, so ${fate}`;
    return { remedy, isOrphan: true };
  }

  private refutePart({ rename, entry }: FileFinding, now: EntryParts): Refutation | null {
    const { from, to } = rename!;
    const before = this.entriesBy(entry!.documentedName) ?? this.entriesBy(now.lineOn(from)) ?? [];
    const objections = before
      .filter((each) => each.has(from))
      .map((each) => objection(each, now, from, to));
    const why = objections.find((each) => each !== null);
    if (why === undefined) return null;
    // The branches of an `#if` may document one name twice, and either may be the predecessor.
    if (objections.includes(null)) return {};
    return {
      remedy: `${why}, so replace ${quoted(`@${from}`)} by a new description of ${quoted(`@${to}`)}`,
    };
  }

  private declarationsOf(name: string): Declaration[] {
    return this.elsewhere.declarationsOf(name, NOWHERE).filter(({ kind }) => kind !== "macro-call");
  }

  /** By their documented name or, if that has vanished, by the text of one of their descriptions. */
  private entriesBy(key: string | null | undefined): EntryParts[] | undefined {
    this.index ??= this.indexEntries();
    return key ? this.index.get(key) : undefined;
  }

  private indexEntries(): Map<string, EntryParts[]> {
    const index = new Map<string, EntryParts[]>();
    const remaining = new Set(this.identities);
    for (const entry of entriesOf(this.text, this.macros)) {
      const name = entry.comment.heading?.name?.text;
      if (name === undefined || !entry.comparison) continue;
      const parts = new EntryParts(this.text, entry);
      index.set(name, [...(index.get(name) ?? []).slice(1 - MAX_NAMESAKES), parts]);
      if (remaining.has(name)) continue;
      for (const description of entry.descriptions)
        index.set(parts.lineOn(description.name)!, [parts]);
    }
    return index;
  }
}

function objection(before: EntryParts, now: EntryParts, from: string, to: string): string | null {
  if (before.has(to)) return `${quoted(from)} is gone and ${quoted(to)} was there before`;
  const [was, is] = [before.typeOf(from), now.typeOf(to)];
  const hasOtherType = was !== null && is !== null && was !== is;
  return hasOtherType ? `${quoted(to)} has another type than ${quoted(from)} had` : null;
}

/** A function that has become a macro is still the same thing. */
function sortOf(kind: Declaration["kind"]): string {
  return isTag(kind) || kind === "typedef" || kind === "var" ? kind : "function";
}
