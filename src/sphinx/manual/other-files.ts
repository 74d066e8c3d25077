// A directive can name, and a document can include, a file with any ending. To know whether one
// does, the whole tree has to be listed. This file spares a commit that work if it only adds or
// edits something like a Makefile, in which there is nothing that the manual could use.

/**
 * Matches a doc comment, an export, and the reST markup that defines a name or starts a directive.
 */
const USABLE = /\/\*\*|EXPORT_SYMBOL|^[ \t]*(?:\.\.|__)(?: |$)|_`|>`_/m;
/** Matches what may be a title with the lines around it. A title is the target of a link, too. */
const TITLE = /(?:^.*\n){0,3}^([^\w\s])\1*[ \t]*$/gm;

/** The two texts of a file that is neither C nor a document. An added file was empty before. */
export interface FileEdit {
  path: string;
  before: string;
  after: string;
}

export function editMayAffectManual({ path, before, after }: FileEdit): boolean {
  // A new `conf.py` makes its folder a manual of its own.
  if (before === "" && /(?:^|\/)conf\.py$/.test(path)) return true;
  if (USABLE.test(before) || USABLE.test(after)) return true;
  return before.match(TITLE)?.join() !== after.match(TITLE)?.join();
}
