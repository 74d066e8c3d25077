// The names of files, as diffs write them.

import { isCFile, nameFromBytes } from "../base/file-names.js";

const QUOTED = /^"((?:[^"\\]|\\.){0,20000})"/;
const ESCAPES: Record<string, string> = {
  ...{ a: "\x07", b: "\b", f: "\f", n: "\n" },
  ...{ r: "\r", t: "\t", v: "\v" },
};

/** No system takes a longer path. */
const MAX_NAME_LENGTH = 4096;

/** A name, which may be quoted as in C, without the time stamp or the stray blanks after it. */
export function nameOf(field: string): string {
  const quoted = QUOTED.exec(field)?.[1];
  const bytes =
    quoted?.replace(/\\(?:([0-3][0-7]{2})|(.))/g, (_, octal?: string, char?: string) =>
      octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[char!] ?? char!),
    ) ??
    field
      .slice(0, MAX_NAME_LENGTH)
      .replace(/(?:\t| {1,8}\d{4}-\d\d-\d\d \d\d:).*|[ \r]{1,9}$/s, "");
  return nameFromBytes(Buffer.from(bytes, "latin1"));
}

/** The two names after `diff --git`, which blanks may be part of. */
export function namesOfGitHeader(fields: string): [string, string] {
  const middle = fields.length >> 1;
  const [left, right] = [fields.slice(0, middle), fields.slice(middle + 1)];
  const isSymmetric = fields[middle] === " " && stripped(left, 1) === stripped(right, 1);
  const gap = QUOTED.exec(fields)?.[0].length ?? (isSymmetric ? middle : fields.indexOf(" "));
  return [nameOf(fields.slice(0, gap)), nameOf(fields.slice(gap + 1))];
}

/** As `patch -p` does. Empty if too few folders are there. */
function stripped(name: string, folders: number): string {
  return name.split("/").slice(folders).join("/");
}

/**
 * The paths that the two names of one file may stand for, likeliest first. git's own forms leave
 * one; `diff -u` may have been given any two, as in `x.c.orig x.c` or `old/lib/x.c new/lib/x.c`.
 */
export function pathsOf(oldName: string, newName: string, isGit: boolean): string[] {
  const level = prefixLevel(oldName, newName, isGit);
  const hasLetter = level === 1 && /^\w\//.test(newName);
  const path = stripped(newName, level);
  if (isGit && (level === 0 || hasLetter) && path === stripped(oldName, level)) return [path];
  const names = isCFile(oldName) && !isCFile(newName) ? [oldName, newName] : [newName, oldName];
  const deeper = hasLetter ? [] : [2, 3, 4, 5, 6, 7, 8, 9];
  const paths = [level, 0, 1, ...deeper].flatMap((each) => names.map((n) => stripped(n, each)));
  return [...new Set(paths)].filter((path) => path !== "");
}

/** How many folders lead the names only to tell the old from the new. */
function prefixLevel(oldName: string, newName: string, isGit: boolean): number {
  if (oldName === newName) return !isGit && /^[ab]\//.test(newName) ? 1 : 0;
  const [olds, news] = [oldName.split("/"), newName.split("/")];
  let shared = 0;
  while (shared < news.length && olds.at(-1 - shared) === news.at(-1 - shared)) shared++;
  if (shared > 0) return news.length - shared;
  return oldName.startsWith("a/") && newName.startsWith("b/") ? 1 : 0;
}
