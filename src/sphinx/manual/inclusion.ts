import { arraysEqual } from "../../base/collections.js";
import type { Location } from "../../base/fault.js";
import type { HeadedComment } from "../../kdoc/headed-comments.js";
import type { Directive } from "./document.js";
import type { Page } from "./pages.js";
import type { SelectedComments } from "./selection.js";
import type { SourceFile } from "./source-file.js";

/** A directive in its place in a tree. All paths start at the root. */
export interface PlacedDirective {
  directive: Directive;
  /** The file that it stands in, and the pages which hold that. */
  document: string;
  pages: Page[];
  /** The folder of its manual, and the one that its paths start from. */
  manual: string;
  sourceRoot: string;
  namespace: string;
  /** The file that it names. */
  path: string;
  globs: string[];
}

/** A directive, with the file that it names and what it takes from there. */
export interface Inclusion extends PlacedDirective, SelectedComments {
  /** Null if there is no such file. */
  source: SourceFile | null;
  /** The files that its globs match, and their contents. */
  exportFiles: string[];
  exporters: SourceFile[];
}

/** Whether two versions of a directive ask for the same and get the same, and so have the same faults. */
export function selectTheSame(a: Inclusion, b: Inclusion): boolean {
  const haveOneName = (x: HeadedComment, y: HeadedComment): boolean => x.name === y.name;
  return (
    a.document === b.document &&
    a.namespace === b.namespace &&
    a.directive.source === b.directive.source &&
    arraysEqual(a.directive.ignored, b.directive.ignored, Object.is) &&
    (a.source && b.source ? a.source.offersTheSameAs(b.source) : a.source === b.source) &&
    arraysEqual(a.certain, b.certain, haveOneName) &&
    arraysEqual(a.possible, b.possible, haveOneName)
  );
}

/** A C name that the manual declares. */
export interface ManualDeclaration {
  inclusion: Inclusion;
  comment: HeadedComment;
  /** Equal for two that collide. */
  key: string;
}

export function declaredBy(inclusions: Inclusion[]): ManualDeclaration[] {
  return inclusions.flatMap((inclusion) => {
    const scope = `${inclusion.manual}\0${inclusion.namespace}\0`;
    return inclusion.certain
      .filter(({ kind, name }) => kind !== "text" && name !== "")
      .map((comment) => ({ inclusion, comment, key: scope + comment.name }));
  });
}

export function isRendered({ inclusion, comment }: ManualDeclaration): boolean {
  return inclusion.source!.outputFor(comment) === "rendered";
}

/** Where a directive asks for a name: the word in its list, or else the whole directive. */
export function whereAskedFor({ document, directive }: PlacedDirective, name: string): Location {
  const word =
    "names" in directive.filter && directive.filter.names.find(({ text }) => text === name);
  return { path: document, at: word || directive };
}
