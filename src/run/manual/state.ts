import { compareText } from "../../base/words.js";
import { type Document, DOCUMENT_ENDING, isDocument } from "../../sphinx/manual/document.js";
import type { Change, Version } from "../../tree/git/changes.js";
import type { Context } from "../request.js";
import type { Reader } from "./reader.js";
import type { Files, Found } from "./trees.js";

/** What stands at some paths, in place of what a tree has there. */
export type Overlay = Map<string, Found>;

/** What some changes leave behind, or what they found. */
export function sideOf(changes: Change[], side: "before" | "after"): Overlay {
  const overlay: Overlay = new Map();
  // A path that one change gives up, another may take.
  for (const { before, after } of changes) {
    for (const version of [before, after]) if (version) overlay.set(version.path, "absent");
  }
  for (const change of changes) {
    const version = change[side];
    if (version) overlay.set(version.path, change.isUnmerged ? "opaque" : version);
  }
  return overlay;
}

export function isVersion(found: Found): found is Version {
  return typeof found !== "string";
}

/** The project at one point of its history. It never changes. */
export class State {
  private constructor(
    private readonly context: Context,
    readonly reader: Reader,
    private readonly files: Files,
    private readonly overlay: Overlay,
    /** Those that may have a directive, in the order in which Sphinx reads them. */
    readonly documents: ReadonlyMap<string, Document>,
  ) {}

  static open(context: Context, reader: Reader, files: Files, overlay: Overlay): Promise<State> {
    const unchanged = files.documents.filter(({ path }) => !overlay.has(path));
    return new State(context, reader, files, new Map(), new Map()).changedBy(overlay, unchanged);
  }

  async changedBy(changed: Overlay, unread: Version[] = []): Promise<State> {
    const { context, reader, files } = this;
    const wanted = [...unread, ...[...changed.values()].filter(isVersion)].filter(
      ({ path }) => isDocument(path) && !context.config.isExcluded(path),
    );
    const kept = [...this.documents].filter(([path]) => !changed.has(path));
    const documents = [...kept, ...(await reader.documentsWithDirectives(wanted))];
    const nameOf = (path: string): string => path.slice(0, -DOCUMENT_ENDING.length);
    documents.sort(([a], [b]) => compareText(nameOf(a), nameOf(b)));
    const overlay = new Map([...this.overlay, ...changed]);
    return new State(context, reader, files, overlay, new Map(documents));
  }

  /** An excluded file is not judged, whether it is there or not. */
  find(path: string): Found {
    return this.context.config.isExcluded(path) ? "opaque" : this.lookUp(path);
  }

  exists(path: string): boolean {
    return this.lookUp(path) !== "absent";
  }

  /** Those of the paths that name a file to read. */
  versionsOf(paths: Iterable<string>): Version[] {
    return [...new Set(paths)].map((path) => this.find(path)).filter(isVersion);
  }

  under(prefix: string): string[] {
    const { overlay } = this;
    const added = [...overlay.values()].filter(isVersion).map(({ path }) => path);
    return this.files
      .under(prefix)
      .filter((path) => !overlay.has(path))
      .concat(added.filter((path) => path.startsWith(prefix)));
  }

  private lookUp(path: string): Found {
    const changed = this.overlay.get(path);
    if (changed !== undefined && changed !== "absent") return changed;
    const found = this.files.find(path);
    // To a list of changes, a file that has become a link is gone.
    return found === "opaque" ? found : (changed ?? found);
  }
}
