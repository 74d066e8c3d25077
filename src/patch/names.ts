// Reads the names of files as diffs write them, and works out which paths in the tree they may
// mean.

import { isCFile, nameFromBytes } from "../base/file-names.js";

const QUOTED = /^"((?:[^"\\]|\\.){0,20000})"/;
const ESCAPES: Record<string, string> = {
  ...{ a: "\x07", b: "\b", f: "\f", n: "\n" },
  ...{ r: "\r", t: "\t", v: "\v" },
};

/** No system takes a longer path. */
const MAX_NAME_LENGTH = 4096;

/**
 * Reads the name after `---` or `+++`. It may be quoted as in C, and a time stamp may follow it.
 */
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

/**
 * Splits the two names after `diff --git`. They may hold blanks, but are mostly equal, so the
 * middle is tried first.
 */
export function namesOfGitHeader(fields: string): [string, string] {
  const middle = fields.length >> 1;
  const [left, right] = [fields.slice(0, middle), fields.slice(middle + 1)];
  const isSymmetric = fields[middle] === " " && stripped(left, 1) === stripped(right, 1);
  const gap = QUOTED.exec(fields)?.[0].length ?? (isSymmetric ? middle : fields.indexOf(" "));
  return [nameOf(fields.slice(0, gap)), nameOf(fields.slice(gap + 1))];
}

/** Removes leading folders as `patch -p` does. Returns an empty name if there are too few. */
function stripped(name: string, folders: number): string {
  return name.split("/").slice(folders).join("/");
}

/**
 * Lists the paths that the old and new name of a file may stand for, the likeliest first. A diff
 * from git leaves no doubt. `diff -u` may have been given any two names, such as `x.c.orig x.c` or
 * `old/lib/x.c new/lib/x.c`.
 */
export function pathsOf(oldName: string, newName: string, isGit: boolean): string[] {
  const original = originalOf(oldName, newName);
  if (original) return pathsOf(...original, isGit);
  const level = prefixLevel(oldName, newName, isGit);
  const hasLetter = level === 1 && /^\w\//.test(newName);
  const path = stripped(newName, level);
  if (isGit && (level === 0 || hasLetter) && path === stripped(oldName, level)) return [path];
  const names = isCFile(oldName) && !isCFile(newName) ? [oldName, newName] : [newName, oldName];
  const deeper = hasLetter ? [] : [2, 3, 4, 5, 6, 7, 8, 9];
  const paths = [level, 0, 1, ...deeper].flatMap((each) => names.map((n) => stripped(n, each)));
  return [...new Set(paths)].filter((path) => path !== "");
}

/**
 * Takes the names of two copies of a C file, such as `x.c.orig` and `x.c.new`, and removes their
 * endings. `x.h.in` on both sides is no copy, but a file of that name.
 */
function originalOf(oldName: string, newName: string): [string, string] | undefined {
  const [old, now] = [oldName, newName].map((name) => /^(.*\.[ch])([._-][\w-]+|~)$/.exec(name));
  return old && now && old[2] !== now[2] ? [old[1]!, now[1]!] : undefined;
}

/** Counts the leading folders that only tell the old name from the new, as `a/` and `b/` do. */
function prefixLevel(oldName: string, newName: string, isGit: boolean): number {
  if (oldName === newName) return !isGit && /^[ab]\//.test(newName) ? 1 : 0;
  const [olds, news] = [oldName.split("/"), newName.split("/")];
  let shared = 0;
  while (shared < news.length && olds.at(-1 - shared) === news.at(-1 - shared)) shared++;
  if (shared > 0) return news.length - shared;
  return oldName.startsWith("a/") && newName.startsWith("b/") ? 1 : 0;
}
