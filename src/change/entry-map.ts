// Answers "which old entry does this one continue?" for the entries of some changed files.

import { getOrInsert } from "../base/collections.js";
import type { MacroTable } from "../c/macro-table.js";
import type { Change } from "../tree/version.js";
import { type EntryVersion, parseVersion } from "./entry-version.js";
import type { Anchor, FileMap } from "./file-map.js";
import { type EntryPair, pairMovedAndRenamed, type PlaceOf } from "./pair-entries.js";
import { PartMap, PartsByName } from "./part-map.js";

/** An entry is known by its file and by the offset of its `/**`. */
export interface EntryPlace {
  path: string;
  start: number;
}

export function placeKey({ path, start }: EntryPlace): string {
  return `${start} ${path}`;
}

/**
 * It answers only for the files that `ChangeMap.entriesIn` was asked about, and for unchanged
 * files.
 */
export class EntryMap {
  /** The entries that the change edited, moved or renamed. */
  readonly pairs: EntryPair[];
  /** The entries that continue no old one. */
  readonly added: EntryVersion[];
  /** The old entries that nothing continues. */
  readonly removed: EntryVersion[];
  private readonly addedByPlace: Map<string, EntryVersion>;
  private readonly filesByPath = new Map<string, { oldPath: string | undefined; map: FileMap }>();
  private readonly pairsByNewPlace: Map<string, EntryPair>;
  private readonly pairsByOldPlace: Map<string, EntryPair>;
  private readonly partMaps = new Map<EntryPair, PartMap>();

  constructor(
    files: Map<Change, FileMap>,
    readonly macros: MacroTable,
  ) {
    const origins = new Map<EntryVersion, { side: keyof Anchor; map: FileMap; id: number }>();
    for (const [id, [{ before, after }, map]] of [...files].entries()) {
      if (after) this.filesByPath.set(after.path, { oldPath: before?.path, map });
      for (const side of ["before", "after"] as const) {
        for (const entry of map.entries().rest[side]) origins.set(entry, { side, map, id });
      }
    }
    const placeOf: PlaceOf = (entry, direction) => {
      const { side, map, id } = origins.get(entry)!;
      return `${id} ${map.anchorsAround(side, entry.start)[direction]?.before}`;
    };
    const withinFiles = [...files.values()].map((map) => map.entries());
    const unpaired = {
      before: withinFiles.flatMap(({ rest }) => rest.before),
      after: withinFiles.flatMap(({ rest }) => rest.after),
    };
    const moved = pairMovedAndRenamed(unpaired, placeOf);
    this.pairs = withinFiles.flatMap(({ pairs }) => pairs).concat(moved.pairs);
    this.added = moved.rest.after;
    this.removed = moved.rest.before;
    this.addedByPlace = new Map(this.added.map((entry) => [placeKey(entry), entry]));
    this.pairsByNewPlace = new Map(this.pairs.map((pair) => [placeKey(pair.after), pair]));
    this.pairsByOldPlace = new Map(this.pairs.map((pair) => [placeKey(pair.before), pair]));
  }

  /** Returns where an entry was before the change, or null if it is new. */
  previous(place: EntryPlace): EntryPlace | null {
    const file = this.filesByPath.get(place.path);
    if (!file) return place;
    const start = file.map.uneditedOffset(place.start);
    if (start !== undefined) return { path: file.oldPath!, start };
    return this.pairAt(place)?.before ?? null;
  }

  /** Returns both versions of an entry. There is no pair for a new entry or an unedited one. */
  pairAt(place: EntryPlace): EntryPair | undefined {
    return this.pairsByNewPlace.get(placeKey(place));
  }

  /** Returns the new version of an entry that the change added or edited. */
  editedAt(place: EntryPlace): EntryVersion | undefined {
    return this.pairAt(place)?.after ?? this.addedByPlace.get(placeKey(place));
  }

  /** Returns what became of an old entry that the change edited, moved or renamed. */
  successorOf(oldPlace: EntryPlace): EntryVersion | undefined {
    return this.pairsByOldPlace.get(placeKey(oldPlace))?.after;
  }

  /** Returns the nearest entry at or above an old offset that stayed in the file now at `path`. */
  anchorAbove(path: string, oldOffset: number): Anchor | undefined {
    return this.filesByPath.get(path)?.map.anchorsAround("before", oldOffset).above;
  }

  partsOf(pair: EntryPair): PartMap {
    const partsByNameOf = (version: EntryVersion): PartsByName => {
      const { declaration, end } = parseVersion(version, this.macros);
      return new PartsByName(declaration, version.text, end);
    };
    return getOrInsert(
      this.partMaps,
      pair,
      () => new PartMap(partsByNameOf(pair.before), partsByNameOf(pair.after)),
    );
  }
}
