// Which comments a directive brings into the manual.

import type { Pull } from "./document.js";
import type { Comment, SourceFile } from "./source-file.js";

/** The Perl and the Python kernel-doc agree but for what counts as exported. */
export interface Selection {
  /** What both select, in the file's order. */
  sure: Comment[];
  /** What either selects. */
  possible: Comment[];
}

/** `others` are the files that the directive's globs match. */
export function select(pull: Pull, file: SourceFile, others: SourceFile[]): Selection {
  const { filter, without } = pull;
  const all = asked(pull, file).filter(({ name }) => !without.has(name));
  if (!("globs" in filter)) return { sure: all, possible: all };

  const exportsOf = (files: SourceFile[]): Set<string> =>
    files.length === 1 ? files[0]!.exports : new Set(files.flatMap(({ exports }) => [...exports]));
  const inPerl = exportsOf([file, ...others]);
  const inPython = others.length > 0 ? exportsOf(others) : inPerl;
  const takes = ({ kind }: Comment, isExported: boolean): boolean =>
    filter.kind === "export" ? isExported : !isExported || kind !== "function";
  const selection: Selection = { sure: [], possible: [] };
  for (const comment of all) {
    const { name } = comment;
    const byPerl = takes(comment, inPerl.has(name));
    const byPython = takes(comment, inPython.has(name) || inPython.has(`${name}_noprof`));
    if (byPerl && byPython) selection.sure.push(comment);
    if (byPerl || byPython) selection.possible.push(comment);
  }
  return selection;
}

function asked({ filter }: Pull, file: SourceFile): Comment[] {
  if (filter.kind === "refused") return [];
  if (filter.kind === "everything") return file.comments;
  if (!("names" in filter)) return file.comments.filter(({ kind }) => kind !== "text");
  // To kernel-doc, a title is a name like any other.
  const names = new Set(filter.names.map(({ text }) => text));
  return [...names].flatMap((name) => file.named(name)).sort((a, b) => a.start - b.start);
}
