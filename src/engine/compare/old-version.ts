// What the old version of a file knows about a rename that the new one suggests.

import { type Declaration, isTag, type Part } from "../../c/declaration.js";
import { macroTable } from "../../c/macro-table.js";
import { Elsewhere } from "../../kdoc/elsewhere.js";
import { type Entry, entriesOf } from "../../kdoc/entry.js";
import { PartTypes } from "../../kdoc/part-types.js";
import { named, quoted } from "../../kdoc/phrases.js";
import type { Description } from "../../kdoc/tags.js";
import type { ContentFinding, EntryRecord } from "../result.js";

export interface Refutation {
  /** What to do instead. Unset where the advice holds, and only the fix does not. */
  remedy?: string;
  /** Whether the comment's own declaration is gone. */
  isOrphan?: boolean;
}

/** An entry with what it takes to look its parts up. */
class Parts {
  private readonly byName: Map<string, Part>;
  private readonly descriptions: Map<string, Description>;
  private types: PartTypes | undefined;

  constructor(
    private readonly text: string,
    readonly entry: Entry,
  ) {
    this.byName = new Map(entry.declaration?.parts?.parts.map((part) => [part.text, part]));
    this.descriptions = new Map(entry.descriptions.map((each) => [each.name, each]));
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  typeOf(name: string): string | null {
    const part = this.byName.get(name);
    return part ? (this.types ??= new PartTypes(this.text, this.entry)).of(part) : null;
  }

  /** A description with its name, as it is written. */
  lineOn(name: string): string | undefined {
    const description = this.descriptions.get(name);
    return description && this.text.slice(description.start, description.textEnd);
  }
}

/** Keeps a file that documents one name over and over linear. */
const MAX_NAMESAKES = 8;
const NOWHERE = { start: -1, end: -1 };

export class OldVersion {
  private readonly macros = macroTable();
  private readonly elsewhere: Elsewhere;
  private readonly current = new Map<EntryRecord, Parts | undefined>();
  private index: Map<string, Parts[]> | undefined;

  /** `identities` are those of the new version. */
  constructor(
    private readonly text: string,
    private readonly identities: string[],
  ) {
    this.elsewhere = new Elsewhere(text, this.macros);
  }

  /** Null if nothing speaks against the finding's rename. */
  refute(finding: ContentFinding): Refutation | null {
    const now = this.reread(finding.entry!);
    if (!now?.entry.declaration) return null;
    return finding.rule.endsWith("-mismatch")
      ? this.refuteHeading(finding, now.entry, now.entry.declaration)
      : this.refutePart(finding, now);
  }

  /** What was there before is not the new name of anything. */
  private refuteHeading(
    { rename, fix }: ContentFinding,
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

  private refutePart({ rename, entry }: ContentFinding, now: Parts): Refutation | null {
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
  private entriesBy(key: string | null | undefined): Parts[] | undefined {
    this.index ??= this.indexEntries();
    return key ? this.index.get(key) : undefined;
  }

  private indexEntries(): Map<string, Parts[]> {
    const index = new Map<string, Parts[]>();
    const remaining = new Set(this.identities);
    for (const entry of entriesOf(this.text, this.macros)) {
      const name = entry.comment.heading?.name?.text;
      if (name === undefined || !entry.comparison) continue;
      const parts = new Parts(this.text, entry);
      index.set(name, [...(index.get(name) ?? []).slice(1 - MAX_NAMESAKES), parts]);
      if (remaining.has(name)) continue;
      for (const description of entry.descriptions)
        index.set(parts.lineOn(description.name)!, [parts]);
    }
    return index;
  }

  /** A record holds the text of its entry, so the rest of the new version need not be parsed again. */
  private reread(record: EntryRecord): Parts | undefined {
    if (!this.current.has(record)) {
      const text = `${record.text};\n`;
      const [entry] = entriesOf(text, this.macros);
      this.current.set(record, entry && new Parts(text, entry));
    }
    return this.current.get(record);
  }
}

function objection(before: Parts, now: Parts, from: string, to: string): string | null {
  if (before.has(to)) return `${quoted(from)} is gone and ${quoted(to)} was there before`;
  const [was, is] = [before.typeOf(from), now.typeOf(to)];
  const hasOtherType = was !== null && is !== null && was !== is;
  return hasOtherType ? `${quoted(to)} has another type than ${quoted(from)} had` : null;
}

/** A function that has become a macro is still the same thing. */
function sortOf(kind: Declaration["kind"]): string {
  return isTag(kind) || kind === "typedef" || kind === "var" ? kind : "function";
}
