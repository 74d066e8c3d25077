// Fixes a chain of hooks that leads back to itself. Earlier releases chained to an edited copy of
// our script, and to prek's; pre-commit and prek chain to each other's.

import { renameSync, rmSync } from "node:fs";
import { isGone } from "../../tree/disk.js";
import { keepCopy, type Places, readOwn, shown } from "./files.js";
import { isFrameworkScript } from "./managers.js";
import { hasUserLines } from "./script.js";

/** Leaves at most a stranger's hook as the earlier one. Returns notes for the user. */
export function untangle(places: Places): string[] {
  const { usual, legacy, earlier } = places;
  if (readOwn(earlier)) {
    const outer = [usual, legacy].find(readOwn);
    if (outer === undefined) return discard(earlier);
    // The edited copy takes its place again.
    const notes = discard(outer);
    renameSync(earlier, outer);
    return notes;
  }
  if (readOwn(usual)) return isFrameworkScript(earlier) ? giveBackToFramework(places) : [];
  if (!isFrameworkScript(usual)) return [];
  return [legacy, earlier].filter(isFrameworkScript).map(setAside);
}

function setAside(path: string): string {
  renameSync(path, `${path}.unused`);
  return `${shown(path)} started the framework a second time; it is now ${shown(path)}.unused.`;
}

function giveBackToFramework({ usual, legacy, earlier }: Places): string[] {
  const notes = readOwn(legacy) ? discard(legacy) : [];
  const ours = `${usual}.${process.pid}.tmp`;
  renameSync(usual, ours);
  renameSync(earlier, usual);
  if (!isGone(legacy)) renameSync(legacy, earlier);
  renameSync(ours, legacy);
  return notes;
}

/** Removes a second copy of our script. */
function discard(path: string): string[] {
  const script = readOwn(path)!;
  const notes = script.isEdited || hasUserLines(script) ? [keepCopy(path)] : [];
  rmSync(path);
  return notes;
}
