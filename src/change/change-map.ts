// The map of what a change did against one parent: which files it renamed, which old entry each new
// one continues, and which names it removed. The comparison of findings, the hook's fast path and
// the rules over many files all read this map, so they cannot disagree about what is new.
//
// Each piece is worked out when it is first asked for, and only from the changed files.

import { getOrInsert } from "../base/collections.js";
import { containing, mayContain, textOf } from "../base/encoding.js";
import { UserError } from "../base/errors.js";
import type { MacroTable } from "../c/macro-table.js";
import { OPENER } from "../kdoc/finder.js";
import type { Store } from "../tree/store.js";
import { type Change, type Content, isRealChange, pathOf } from "../tree/version.js";
import { EntryMap } from "./entry-map.js";
import { FileMap, type FileText } from "./file-map.js";
import { type NameChanges, nameChangesIn, type RemovedName } from "./names.js";

const HAS_OPENER = [containing(OPENER)];

export class ChangeMap {
  /** The changes to files of every kind. */
  readonly changes: Change[];
  /** The new path of each file that git takes for renamed, by its old path. */
  readonly renamedFiles = new Map<string, string>();
  /** By the path that the file has now, or had if it was deleted. */
  private readonly changesByPath = new Map<string, Change>();
  private readonly fileMaps = new Map<Change, FileMap>();
  private readonly entryMaps = new Map<string, EntryMap>();
  private readonly nameChanges = new Map<Change, NameChanges>();

  /** `sources` are the changes to C files. An entry can have moved between any two of them. */
  constructor(
    changes: Change[],
    readonly sources: Change[],
    private readonly store: Store,
    readonly macros: MacroTable,
  ) {
    this.changes = changes.filter(isRealChange);
    for (const { before, after } of this.changes) {
      if (before && after && before.path !== after.path)
        this.renamedFiles.set(before.path, after.path);
    }
    for (const change of [...this.changes, ...sources]) {
      const path = pathOf(change);
      // One change may delete a path that another one renames a file to.
      if (change.after || !this.changesByPath.get(path)?.after)
        this.changesByPath.set(path, change);
    }
  }

  hasChanged(path: string): boolean {
    return this.changesByPath.has(path);
  }

  /**
   * Returns the path that a file had before the change. Any file that was not renamed keeps its
   * own.
   */
  previousPath(path: string): string {
    return this.changesByPath.get(path)?.before?.path ?? path;
  }

  /** Returns the map of one changed file, for a caller that has just read both of its versions. */
  fileMapOf(change: Change, before: Content | undefined, after: Content | undefined): FileMap {
    return getOrInsert(this.fileMaps, change, () => {
      // Most files have no doc comment, and need not be decoded.
      const hasEntries = [before, after].some((content) => mayHoldEntries(content));
      const [old, now] = hasEntries ? fileTexts(change, before, after) : fileTexts(change);
      return new FileMap(old, now, this.macros);
    });
  }

  /**
   * Returns the map of each changed file among `paths`. It tells unedited text without any parsing.
   */
  async filesAt(paths: Iterable<string>): Promise<Map<string, FileMap>> {
    const files = await this.readFileMaps(this.changesAt(paths));
    return new Map([...files].map(([change, file]) => [pathOf(change), file]));
  }

  /**
   * Pairs the entries of the files at `paths`. It reads the other changed C files only if an entry
   * came into one of these files or left it, since it may then have moved.
   */
  async entriesIn(paths: Iterable<string>): Promise<EntryMap> {
    const asked = this.changesAt(paths);
    const files = await this.readFileMaps(asked);
    const isSettled = [...files.values()].every((file) => {
      const { before, after } = file.entries().rest;
      return before.length + after.length === 0;
    });
    if (isSettled) return new EntryMap(files, this.macros);

    // The manual can take comments from a file with any ending. Such a file joins in once it is
    // asked for.
    const sources = new Set(this.sources);
    const others = asked.filter((change) => !sources.has(change));
    const all = await this.readFileMaps([...sources, ...others]);
    const key = others.map(pathOf).join("\0");
    return getOrInsert(this.entryMaps, key, () => new EntryMap(all, this.macros));
  }

  /** Returns the names that each of some files lost and gained, by the file's path. */
  async namesIn(paths: Iterable<string>): Promise<Map<string, NameChanges>> {
    const changes = this.changesAt(paths);
    const names = await this.readNames(changes);
    return new Map(changes.map((change, at) => [pathOf(change), names[at]!]));
  }

  /** Lists the names that the changed files declared before and that none of them declares now. */
  async removedNames(): Promise<RemovedName[]> {
    // A new file can only take names over, so it is not parsed unless some name went.
    const olds = await this.readNames(this.sources.filter(({ before }) => before));
    if (olds.every(({ removed }) => removed.length === 0)) return [];
    const files = await this.readNames(this.sources);
    const keyOf = ({ owner, name }: { owner: string | null; name: string }): string =>
      `${owner} ${name}`;
    const added = new Set(files.flatMap((file) => file.added.map(keyOf)));
    return files.flatMap((file) => file.removed.filter((name) => !added.has(keyOf(name))));
  }

  /** Hands over both texts of each changed C file. Nothing is kept. */
  readSources(each: (before: FileText, after: FileText) => void): Promise<void> {
    return this.store.readSides(this.sources, (change, before, after) =>
      each(...fileTexts(change, before, after)),
    );
  }

  /** Whether a part can have been renamed. If not, that spares pairing the entries. */
  async hasChangedParts(): Promise<boolean> {
    const files = await this.readNames(this.sources.filter(({ before }) => before));
    return files.some((file) => file.hasChangedParts);
  }

  private changesAt(paths: Iterable<string>): Change[] {
    return [...new Set(paths)].flatMap((path) => this.changesByPath.get(path) ?? []);
  }

  private async readNames(changes: Change[]): Promise<NameChanges[]> {
    const unread = changes.filter((change) => !this.nameChanges.has(change));
    await this.store.readSides(unread, (change, before, after) => {
      this.nameChanges.set(change, nameChangesIn(...fileTexts(change, before, after), this.macros));
      // The file's map will be needed too, and this saves reading the file again.
      this.fileMapOf(change, before, after);
    });
    return changes.map((change) => this.nameChanges.get(change)!);
  }

  private async readFileMaps(changes: Change[]): Promise<Map<Change, FileMap>> {
    const unread = changes.filter((change) => !this.fileMaps.has(change));
    await this.store.readSides(
      unread,
      (change, before, after) => void this.fileMapOf(change, before, after),
    );
    return new Map(changes.map((change) => [change, this.fileMaps.get(change)!]));
  }
}

function mayHoldEntries(content: Content | undefined): boolean {
  return ifReadable(content, (bytes) => mayContain(bytes, HAS_OPENER)) ?? false;
}

function fileTexts(change: Change, before?: Content, after?: Content): [FileText, FileText] {
  return [
    { path: change.before?.path ?? "", text: ifReadable(before, textOf) ?? "" },
    { path: change.after?.path ?? "", text: ifReadable(after, textOf) ?? "" },
  ];
}

/** A file that is not text counts as empty here. The check of that file tells the user about it. */
function ifReadable<T>(content: Content | undefined, read: (bytes: Buffer) => T): T | undefined {
  try {
    return content === undefined || content instanceof UserError ? undefined : read(content);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
