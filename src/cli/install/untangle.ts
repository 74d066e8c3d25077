// Earlier releases took two kinds of script for a stranger's hook, and chained to them: an edited
// copy of ours, and prek's. Either way the chain can lead back to itself.

import { renameSync, rmSync } from "node:fs";
import { isGone } from "../../source/disk.js";
import { keepCopy, type Places, readOwn } from "./files.js";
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
  if (!isFrameworkScript(earlier)) return [];
  if (readOwn(usual)) return giveBackToFramework(places);
  if (isFrameworkScript(usual)) rmSync(earlier);
  return [];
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
