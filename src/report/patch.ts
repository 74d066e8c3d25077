import { nameToBytes } from "../base/file-names.js";

const CONTEXT_LINES = 3;

/**
 * A patch for `git apply`, in the file's own bytes, with one character for each byte.
 * No fix adds or removes a line, so the two versions are compared line by line.
 */
export function formatPatch(path: string, before: Buffer, after: Buffer): string {
  const [old, now] = [before, after].map((bytes) => bytes.toString("latin1").split(/(?<=\n)/));
  const [from, to] = [quotedPath(`a/${path}`), quotedPath(`b/${path}`)];
  // The tab tells `patch` where a name with blanks ends.
  const end = from.includes(" ") ? "\t" : "";
  let patch = `diff --git ${from} ${to}\n--- ${from}${end}\n+++ ${to}${end}\n`;
  for (const [first, last] of hunks(old!, now!)) {
    patch += `@@ -${first + 1},${last - first} +${first + 1},${last - first} @@\n`;
    let added = "";
    for (let at = first; at < last; at++) {
      if (old![at] === now![at]) {
        patch += added + patchLine(" ", old![at]!);
        added = "";
      } else {
        patch += patchLine("-", old![at]!);
        added += patchLine("+", now![at]!);
      }
    }
    patch += added;
  }
  return patch;
}

function hunks(old: string[], now: string[]): [first: number, last: number][] {
  const found: [number, number][] = [];
  for (const [at, line] of old.entries()) {
    if (line === now[at]) continue;
    const first = Math.max(at - CONTEXT_LINES, 0);
    const last = Math.min(at + 1 + CONTEXT_LINES, old.length);
    const previous = found.at(-1);
    if (previous && first <= previous[1]) previous[1] = last;
    else found.push([first, last]);
  }
  return found;
}

function patchLine(sign: string, line: string): string {
  return sign + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`);
}

/** As git quotes a name. */
function quotedPath(path: string): string {
  const bytes = nameToBytes(path).toString("latin1");
  const octal = (char: string): string => `\\${char.charCodeAt(0).toString(8).padStart(3, "0")}`;
  const escaped = bytes.replace(/[^ -~]|["\\]/g, octal);
  return escaped === bytes ? bytes : `"${escaped}"`;
}
