// The installed hook asks git for the staged C files and their contents while Node is starting, and
// pipes the answers in. For most commits, Node then starts no process. The input is
//
//   the lines of `git diff --cached --raw`, NUL, the output of `git cat-file --batch`
//
// git is asked for whatever is missing from it.

import { readSync } from "node:fs";
import type { Content } from "../../engine/file/file-checker.js";
import type { History } from "../../targets/steps.js";
import { BatchParser, readBlobs } from "../../tree/git/blobs.js";
import { parseRawDiffs } from "../../tree/git/changes.js";

/** Names the format. A later one takes another value, and installed hooks keep working. */
const VARIABLE = "KDOC_LINT_READ_AHEAD";
const FORMAT = "1";
/** It is all held in memory. A larger commit takes so long that git's start does not matter. */
const MAX_BYTES = 32 * 1024 * 1024;

/** The staged C files against `HEAD`, or null if nothing was piped in that can be used. */
export function pipedHistory(folder: string): History | null {
  if (process.env[VARIABLE] !== FORMAT) return null;
  const input = readInput();
  const end = input.indexOf(0);
  const diff = input.toString("latin1", 0, Math.max(end, 0));
  // A name in quotes or beyond ASCII would need decoding, and is rare enough to leave to `-z`.
  if (!diff.startsWith(":") || /["\x80-\xff]/.test(diff)) return null;
  const changes = parseRawDiffs(diff.split(/[\t\n]/))[0]!;
  // The hook does not look for renames.
  if (changes.some(({ before }) => !before) && changes.some(({ after }) => !after)) return null;

  const blobs = new Map<string, Content>();
  new BatchParser((id, content) => {
    if (Buffer.isBuffer(content)) blobs.set(id, content);
  }).push(input.subarray(end + 1));
  return {
    steps: [{ diffs: [changes], tree: { kind: "index" } }],
    async readBlobs(ids, onBlob) {
      if (!ids.every((id) => blobs.has(id))) return readBlobs(folder, ids, onBlob);
      for (const id of ids) onBlob(id, blobs.get(id)!);
    },
  };
}

function readInput(): Buffer {
  const room = Buffer.allocUnsafeSlow(MAX_BYTES);
  let length = 0;
  try {
    for (let count; (count = readSync(0, room, length, MAX_BYTES - length, null)) > 0;)
      length += count;
  } catch {
    // What has come so far still holds.
  }
  return room.subarray(0, length);
}
