// The installed hook asks git for the staged C files and their contents while Node is starting, and
// pipes the answers in. For most clean commits, Node then starts no process. The input is
//
//   the lines of `git diff --cached --raw`, NUL, the output of `git cat-file --batch`
//
// It is only a shortcut: git is asked for whatever is missing from it.

import { readSync } from "node:fs";
import { BatchParser, type OnBlob, readBlobs } from "./blobs.js";
import { type Change, parseRawDiffs } from "./changes.js";

/** Names the format. A later one takes another value, and installed hooks keep working. */
const VARIABLE = "KDOC_LINT_READ_AHEAD";
const FORMAT = "1";
const CHUNK_BYTES = 64 * 1024;

export interface ReadAhead {
  /** Against `HEAD`. A renamed file counts as deleted and added. */
  changes: Change[];
  /** Can be called once, for blobs in the order of the changes. */
  readBlobs: typeof readBlobs;
}

/** Null if there is none that can be used, and on any later call. */
export function takeReadAhead(): ReadAhead | null {
  const isOffered = process.env[VARIABLE] === FORMAT;
  delete process.env[VARIABLE];
  if (!isOffered) return null;

  const room = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  let diff = "";
  for (let chunk; (chunk = nextChunk(room));) {
    const end = chunk.indexOf(0);
    diff += chunk.toString("latin1", 0, end < 0 ? chunk.length : end);
    if (!diff.startsWith(":")) return null;
    if (end < 0) continue;
    // A name in quotes or beyond ASCII would need decoding, and is rare enough to leave to `-z`.
    if (/["\x80-\xff]/.test(diff)) return null;
    const rest = chunk.subarray(end + 1);
    return {
      changes: parseRawDiffs(diff.split(/[\t\n]/))[0]!,
      readBlobs: (folder, ids, onBlob) => readBlobs(folder, pick(rest, room, ids, onBlob), onBlob),
    };
  }
  return null;
}

/** Hands over the wanted blobs as they pass, and returns the ids of those that never came. */
function pick(first: Buffer, room: Buffer, ids: string[], onBlob: OnBlob): string[] {
  let taken = 0;
  const parser = new BatchParser((id, content) => {
    if (id !== ids[taken]) return;
    taken++;
    onBlob(id, content);
  });
  parser.push(first);
  for (let chunk; taken < ids.length && (chunk = nextChunk(room));) parser.push(chunk);
  return ids.slice(taken);
}

function nextChunk(room: Buffer): Buffer | null {
  try {
    const count = readSync(0, room);
    return count > 0 ? room.subarray(0, count) : null;
  } catch {
    return null;
  }
}
