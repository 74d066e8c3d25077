// Which files a folder holds.

import { type Dirent, readdirSync } from "node:fs";
import { isCFile, nameFromBytes, onDisk } from "../base/file-names.js";
import { findRoot } from "./disk.js";
import { MissingGit, tryGit } from "./git/git.js";
import { nulSeparated } from "./git/records.js";

/** What a walk meets beside files. Paths are relative to the folder. */
export interface Leftovers {
  links: string[];
  unreadable: { path: string; error: unknown }[];
}

/**
 * Tells of each C file under a folder as it is found, without `.git` and what a repository ignores.
 */
export async function walkFolder(
  folder: string,
  onFile: (path: string) => void,
  isWanted = isCFile,
): Promise<Leftovers> {
  const leftovers: Leftovers = { links: [], unreadable: [] };
  const ignored = findRoot(folder) === null ? null : await ignoredUnder(folder);
  const pending = [""];
  for (let prefix = pending.pop(); prefix !== undefined; prefix = pending.pop()) {
    let entries: Dirent[];
    try {
      entries = readFolder(`${folder}/${prefix}`);
    } catch (error) {
      leftovers.unreadable.push({ path: prefix, error });
      continue;
    }
    // A repository inside this one, such as a submodule, is another project.
    if (ignored && prefix !== "" && entries.some(({ name }) => name === ".git")) continue;
    for (const entry of entries) {
      const path = prefix + entry.name;
      if (entry.isDirectory()) {
        if (entry.name !== ".git" && !ignored?.has(`${path}/`)) pending.push(`${path}/`);
      } else if (isWanted(entry.name) && !ignored?.has(path)) {
        if (entry.isFile()) onFile(path);
        else if (entry.isSymbolicLink()) leftovers.links.push(path);
      }
    }
  }
  return leftovers;
}

/**
 * The ignored files and folders, the latter with a closing `/`. A folder that is named outright is
 * walked even if it is ignored itself. Null where git cannot tell.
 */
async function ignoredUnder(folder: string): Promise<Set<string> | null> {
  const args = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
  try {
    const { exitCode, stdout } = await tryGit(folder, args);
    return exitCode === 0 ? new Set(nulSeparated(stdout)) : null;
  } catch (error) {
    if (error instanceof MissingGit) return null;
    throw error;
  }
}

function readFolder(folder: string): Dirent[] {
  const entries = readdirSync(onDisk(folder), { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes("\ufffd"))) return entries;
  const exact = readdirSync(onDisk(folder), { withFileTypes: true, encoding: "buffer" });
  return exact.map((entry) => Object.assign(entry, { name: nameFromBytes(entry.name) }));
}
