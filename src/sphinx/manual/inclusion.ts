// The types for a directive as more becomes known of it. A `Directive` is what a document says. A
// `PlacedDirective` adds where that leads in the tree, and an `Inclusion` adds the comments that it
// selects.

import { arraysEqual } from "../../base/collections.js";
import type { Location } from "../../base/fault.js";
import type { HeadedComment } from "../../kdoc/headed-comments.js";
import type { Directive } from "./document.js";
import type { Page } from "./pages.js";
import type { SelectedComments } from "./selection.js";
import type { SourceFile } from "./source-file.js";

/** A directive with its paths resolved. All of them start at the repository's root. */
export interface PlacedDirective {
  directive: Directive;
  /** The file that it stands in, and the pages that are that file or include it. */
  document: string;
  pages: Page[];
  /** The folder of its manual's conf.py, and the folder that its paths start from. */
  manual: string;
  sourceRoot: string;
  namespace: string;
  /** The file that it names. */
  path: string;
  globs: string[];
}

/**
 * A directive, with the file that it names and the comments that it selects there. Which those are
 * can depend on the version of kernel-doc, so there are `certain` and `possible` ones.
 */
export interface Inclusion extends PlacedDirective, SelectedComments {
  /** It is null if the tree has no such file. */
  source: SourceFile | null;
  /**
   * The paths that its `:export:` or `:internal:` patterns match, and the contents of those files.
   */
  exportFiles: string[];
  exporters: SourceFile[];
}

/**
 * Whether two versions of a directive ask for the same and get the same, and so have the same
 * faults.
 */
export function haveSameSelection(a: Inclusion, b: Inclusion): boolean {
  const haveSameName = (x: HeadedComment, y: HeadedComment): boolean => x.name === y.name;
  return (
    a.document === b.document &&
    a.namespace === b.namespace &&
    a.directive.text === b.directive.text &&
    arraysEqual(a.directive.ignored, b.directive.ignored, Object.is) &&
    (a.source && b.source ? a.source.offersTheSameAs(b.source) : a.source === b.source) &&
    arraysEqual(a.certain, b.certain, haveSameName) &&
    arraysEqual(a.possible, b.possible, haveSameName)
  );
}

/** A C name that the manual declares. */
export interface ManualDeclaration {
  inclusion: Inclusion;
  comment: HeadedComment;
  /** Two declarations with the same key collide: they have the same name, namespace and manual. */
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

/**
 * Whether the comment really appears in the manual. kernel-doc drops one that does not match its
 * code.
 */
export function isRendered({ inclusion, comment }: ManualDeclaration): boolean {
  return inclusion.source!.outputFor(comment) === "rendered";
}

/**
 * Returns the place that asks for a name. That is the word in the directive's list, or else the
 * directive.
 */
export function whereAskedFor({ document, directive }: PlacedDirective, name: string): Location {
  const word =
    "names" in directive.filter && directive.filter.names.find(({ text }) => text === name);
  return { path: document, at: word || directive };
}
