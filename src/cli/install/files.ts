// The files of a hooks folder.

import * as fs from "node:fs";
import { join, relative } from "node:path";
import { reasonOf, UserError } from "../../base/errors.js";
import { isLink, statusOf } from "../../tree/disk.js";
import { checksum, type OwnScript, parseScript } from "./script.js";

export interface Places {
  folder: string;
  /** What git runs. */
  usual: string;
  /** What pre-commit and prek run first, when the usual place is theirs. */
  legacy: string;
  /** The hook that ours replaced, and runs first. Installed hooks hold this name. */
  earlier: string;
}

export function placesIn(folder: string): Places {
  const usual = join(folder, "pre-commit");
  return { folder, usual, legacy: `${usual}.legacy`, earlier: `${usual}.before-kdoc-lint` };
}

/** Empty if there is no such file. */
export function readScript(path: string): string {
  return statusOf(path)?.isFile() ? changing(path, () => fs.readFileSync(path, "latin1")) : "";
}

/** The script at `path`, if it is ours. A link is someone's own doing, wherever it leads. */
export function readOwn(path: string): OwnScript | null {
  return isLink(path) ? null : parseScript(readScript(path));
}

/** Never leaves half a script. `makeRoom` runs once the new one is safely on disk. */
export function writeScript(path: string, script: string, makeRoom?: () => void): void {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(temporary, script, { encoding: "latin1", mode: 0o755 });
    makeRoom?.();
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** Copies a script whose edits are about to be replaced, and returns the note that says so. */
export function keepCopy(path: string): string {
  const copy = `${path}.edited-${checksum(readScript(path)).slice(0, 8)}`;
  fs.copyFileSync(path, copy);
  return `The hook had been edited; that version is kept as ${shown(copy)}, and no longer runs.`;
}

export function changing<Result>(path: string, change: () => Result): Result {
  try {
    return change();
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`cannot change ${shown(path)}: ${reasonOf(error)}`);
  }
}

export function shown(path: string): string {
  const near = relative(process.cwd(), path);
  return near.startsWith("..") ? path : near;
}
