// Which comments a directive brings into the manual.

import type { HeadedComment } from "../../kdoc/headed-comments.js";
import type { Directive } from "./document.js";
import type { SourceFile } from "./source-file.js";

type Named = Pick<HeadedComment, "name" | "kind">;

/** The Perl and the Python kernel-doc agree but for what counts as exported. */
export interface SelectedComments<Comment = HeadedComment> {
  /** What both select, in the file's order. */
  sure: Comment[];
  /** What either selects. */
  possible: Comment[];
}

/** `exporters` are the files that the directive's globs match. */
export function select(
  directive: Directive,
  file: SourceFile | null,
  exporters: SourceFile[],
): SelectedComments {
  return file ? selectAmong(file.comments, directive, file, exporters) : { sure: [], possible: [] };
}

export function selectAmong<Comment extends Named>(
  comments: Comment[],
  directive: Directive,
  file: SourceFile,
  exporters: SourceFile[],
): SelectedComments<Comment> {
  const { filter } = directive;
  const without = new Set(directive.without);
  const all = asked(directive, comments).filter(({ name }) => !without.has(name));
  if (!("globs" in filter)) return { sure: all, possible: all };

  const exportsOf = (files: SourceFile[]): Set<string> =>
    files.length === 1 ? files[0]!.exports : new Set(files.flatMap(({ exports }) => [...exports]));
  const inPerl = exportsOf([file, ...exporters]);
  const inPython = exporters.length > 0 ? exportsOf(exporters) : inPerl;
  const takes = ({ kind }: Named, isExported: boolean): boolean =>
    filter.kind === "export" ? isExported : !isExported || kind !== "function";
  const selected: SelectedComments<Comment> = { sure: [], possible: [] };
  for (const comment of all) {
    const { name } = comment;
    const byPerl = takes(comment, inPerl.has(name));
    const byPython = takes(comment, inPython.has(name) || inPython.has(`${name}_noprof`));
    if (byPerl && byPython) selected.sure.push(comment);
    if (byPerl || byPython) selected.possible.push(comment);
  }
  return selected;
}

function asked<Comment extends Named>({ filter }: Directive, comments: Comment[]): Comment[] {
  if (filter.kind === "refused") return [];
  if (filter.kind === "everything") return comments;
  if (!("names" in filter)) return comments.filter(({ kind }) => kind !== "text");
  // To kernel-doc, a title is a name like any other.
  const names = new Set(filter.names.map(({ text }) => text));
  return comments.filter(({ name }) => names.has(name));
}
