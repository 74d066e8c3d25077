// Which files a folder or a repository holds.

import { type Dirent, readdirSync } from "node:fs";
import { isCFile, nameFromBytes, onDisk } from "../base/file-names.js";
import { findRoot } from "./disk.js";
import type { Version } from "./git/changes.js";
import { git, MissingGit, tryGit } from "./git/git.js";
import { isRegularFile, nulSeparated } from "./git/records.js";
import type { Repository } from "./git/repository.js";

/** Paths are relative to the folder, with `/` between their parts. */
export interface Listing {
  links: string[];
  unreadable: { path: string; error: unknown }[];
}

/** Every tracked file. One that a sparse checkout leaves out comes with its blob. */
export async function trackedFiles({ folder }: Repository): Promise<Version[]> {
  const output = await git(folder, ["ls-files", "-z", "-t", "--stage", "--full-name", ":/"]);
  const files = new Map<string, Version>();
  for (const record of nulSeparated(output)) {
    const tab = record.indexOf("\t");
    const [tag, mode, blob] = record.slice(0, tab).split(" ");
    const path = record.slice(tab + 1);
    if (isRegularFile(mode!)) files.set(path, { path, blob: tag === "S" ? blob! : null });
  }
  return [...files.values()];
}

/** Tells of each C file under a folder as it is found, without `.git` and what a repository ignores. */
export async function listFolder(
  folder: string,
  onFile: (path: string) => void,
  isWanted = isCFile,
): Promise<Listing> {
  const listing: Listing = { links: [], unreadable: [] };
  const ignored = findRoot(folder) === null ? null : await ignoredUnder(folder);
  const pending = [""];
  for (let prefix = pending.pop(); prefix !== undefined; prefix = pending.pop()) {
    let entries: Dirent[];
    try {
      entries = readFolder(`${folder}/${prefix}`);
    } catch (error) {
      listing.unreadable.push({ path: prefix, error });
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
        else if (entry.isSymbolicLink()) listing.links.push(path);
      }
    }
  }
  return listing;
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
