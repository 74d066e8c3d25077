// The folder in which the index of names is kept for one repository. Nothing here may fail a run:
// without the cache, a run only takes longer.

import fs from "node:fs";
import { dirname, join } from "node:path";
import { loadBuiltin } from "../base/builtins.js";
import type { CacheFile, CacheFolder } from "../project/facts.js";
import { cacheRoot } from "./hook-speed/cache-files.js";

/**
 * Only the indexes of this many repositories are kept. The one that was written longest ago goes.
 */
const MAX_REPOSITORIES = 4;
/** Blocks are small, so they are gathered to this size before each write. */
const WRITE_BYTES = 1024 * 1024;

/** Returns undefined if the user has no folder for caches. */
export function indexCacheFor(repositoryRoot: string): CacheFolder | undefined {
  const root = cacheRoot();
  if (root === undefined) return undefined;
  const id = loadBuiltin("node:crypto").createHash("sha1").update(repositoryRoot).digest("hex");
  const folder = join(root, "names", id);
  return {
    open: (name) => ignoringFailure(() => open(join(folder, name))),
    remove: (name) => ignoringFailure(() => fs.rmSync(join(folder, name), { force: true })),
    write(name, pieces) {
      ignoringFailure(() => write(join(folder, name), pieces));
      ignoringFailure(() => removeOldest(dirname(folder)));
    },
  };
}

function ignoringFailure<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}

/**
 * A language server opens the files anew on each save, so a file is closed once it is out of use.
 */
const descriptors = new FinalizationRegistry<number>((descriptor) =>
  fs.close(descriptor, () => undefined),
);

/** The file stays open, so it reads the same even if another run replaces it meanwhile. */
function open(path: string): CacheFile {
  const descriptor = fs.openSync(path, "r");
  const file: CacheFile = {
    size: fs.fstatSync(descriptor).size,
    read(offset, length) {
      const bytes = Buffer.allocUnsafe(length);
      return bytes.subarray(
        0,
        ignoringFailure(() => fs.readSync(descriptor, bytes, 0, length, offset)) ?? 0,
      );
    },
  };
  descriptors.register(file, descriptor);
  return file;
}

/** The file appears whole or not at all. */
function write(path: string, pieces: Iterable<Buffer>): void {
  const temporary = `${path}.${process.pid}`;
  fs.mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  try {
    fs.writeFileSync(temporary, "");
    let [waiting, length]: [Buffer[], number] = [[], 0];
    for (const piece of pieces) {
      waiting.push(piece);
      if ((length += piece.length) < WRITE_BYTES) continue;
      fs.appendFileSync(temporary, Buffer.concat(waiting));
      [waiting, length] = [[], 0];
    }
    fs.appendFileSync(temporary, Buffer.concat(waiting));
    fs.renameSync(temporary, path);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function removeOldest(parent: string): void {
  const folders = fs.readdirSync(parent).map((name) => join(parent, name));
  folders.sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs);
  for (const folder of folders.slice(MAX_REPOSITORIES)) fs.rmSync(folder, { recursive: true });
}
