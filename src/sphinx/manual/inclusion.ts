import { pairUp } from "../../base/collections.js";
import type { Span } from "../../base/positions.js";
import type { Pull } from "./document.js";
import type { Home } from "./layout.js";
import type { Selection } from "./selection.js";
import type { Comment, SourceFile } from "./source-file.js";

/** A file's path from the root, and its normalized text. */
export interface File {
  path: string;
  text: string;
}

export interface Place extends File {
  at: Span;
}

/** A directive, with the file that it names and what it takes from there. */
export interface Inclusion extends Selection {
  document: File;
  home: Home;
  pull: Pull;
  /** Of the file that it names, from the root. */
  path: string;
  /** Null if there is no such file. */
  source: SourceFile | null;
  /** The files that its globs match. */
  exportFiles: string[];
}

/** Whether two versions of a directive ask for the same and get the same, and so have the same faults. */
export function areAlike(a: Inclusion, b: Inclusion): boolean {
  const haveOneName = (x: Comment, y: Comment): boolean => x.name === y.name;
  return (
    a.document.path === b.document.path &&
    a.pull.source === b.pull.source &&
    a.pull.namespace === b.pull.namespace &&
    (a.source && b.source ? a.source.offersTheSameAs(b.source) : a.source === b.source) &&
    pairUp(a.sure, b.sure, haveOneName) &&
    pairUp(a.possible, b.possible, haveOneName)
  );
}

/** A C name that the manual declares. */
export interface Declared {
  inclusion: Inclusion;
  comment: Comment;
  /** Equal for two that collide. */
  key: string;
}

export function declaredBy(inclusions: Inclusion[]): Declared[] {
  return inclusions.flatMap((inclusion) => {
    const scope = `${inclusion.home.manual}\0${inclusion.pull.namespace}\0`;
    return inclusion.sure
      .filter(({ kind, name }) => kind !== "text" && name !== "")
      .map((comment) => ({ inclusion, comment, key: scope + comment.name }));
  });
}

export function isRendered({ inclusion, comment }: Declared): boolean {
  return inclusion.source!.fateOf(comment) === "rendered";
}

/** Where a directive asks for a name: the word in its list, or else the whole directive. */
export function placeOfRequest({ document, pull }: Inclusion, name: string): Place {
  const word = "names" in pull.filter && pull.filter.names.find(({ text }) => text === name);
  return { ...document, at: word || pull };
}

export function placeOfName(path: string, { text }: SourceFile, { nameAt }: Comment): Place {
  return { path, text, at: nameAt };
}
