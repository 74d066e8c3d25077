// Puts the script into a hooks folder, and takes it out again. Both return what to tell the user.

import * as fs from "node:fs";
import { dirname, relative } from "node:path";
import { UserError } from "../../base/errors.js";
import { isGone } from "../../tree/disk.js";
import {
  changing,
  keepCopy,
  type Places,
  readOwn,
  readScript,
  shown,
  writeScript,
} from "./files.js";
import { isFrameworkScript } from "./managers.js";
import { composeScript, hasUserLines, NEW_SCRIPT } from "./script.js";
import { commandLine } from "./shell.js";
import { untangle } from "./untangle.js";

export function putHook(places: Places, args: string[]): string[] {
  const { folder, earlier } = places;
  const notes = changing(folder, () => untangle(places));
  const hook = ourPlace(places);
  const installed = readOwn(hook);
  const isForeign = installed === null && !isGone(hook);
  if (isForeign && !isGone(earlier) && readScript(earlier) !== readScript(hook)) {
    throw new UserError(
      `${shown(hook)} is another tool's, and ${shown(earlier)} is taken; merge the two or remove one`,
    );
  }

  changing(hook, () => {
    const firstMade = fs.mkdirSync(folder, { recursive: true });
    const foldersMade = firstMade ? relative(dirname(firstMade), folder).split(/[/\\]/).length : 0;
    writeScript(hook, composeScript(installed ?? { ...NEW_SCRIPT, foldersMade }, args), () => {
      if (isForeign) fs.renameSync(hook, earlier);
      if (!installed?.isEdited) return;
      notes.push(
        keepCopy(hook),
        "The comment at the top of the hook says where your lines can stay.",
      );
    });
  });
  if (installed?.flags.some((flag) => !args.includes(flag))) {
    notes.push(`That replaces its earlier flags, ${commandLine(...installed.flags)}.`);
  }
  if (installed && hasUserLines(installed)) {
    notes.push("Your lines above and below kdoc-lint's part are kept.");
  }
  if (!isGone(earlier)) {
    notes.push(`The hook that was there, now ${shown(earlier)}, runs before it.`);
  }
  const flags = args.length > 0 ? `, with ${commandLine(...args)}` : "";
  return [`${installed ? "Updated" : "Installed"} ${shown(hook)}${flags}.`, ...notes];
}

export function removeHook(places: Places): string[] {
  const { folder, earlier } = places;
  const notes = changing(folder, () => untangle(places));
  const hook = ourPlace(places);
  const installed = readOwn(hook);
  if (!installed) return [`kdoc-lint's hook is not installed at ${shown(hook)}.`, ...notes];

  changing(hook, () => {
    const hasEarlier = !isGone(earlier);
    if (installed.isEdited || (hasEarlier && hasUserLines(installed))) notes.push(keepCopy(hook));
    if (hasEarlier) {
      fs.renameSync(earlier, hook);
      notes.unshift("The hook that was there before is back.");
    } else if (hasUserLines(installed)) {
      writeScript(hook, installed.above + installed.below);
      notes.unshift("Your own lines stay in it, and still run.");
    } else {
      fs.rmSync(hook);
      removeIfEmpty(folder, installed.foldersMade);
    }
  });
  return [`Removed kdoc-lint's hook from ${shown(hook)}.`, ...notes];
}

export function ourPlace({ usual, legacy }: Places): string {
  return isFrameworkScript(usual) ? legacy : usual;
}

function removeIfEmpty(folder: string, levels: number): void {
  if (levels === 0 || fs.readdirSync(folder).length > 0) return;
  fs.rmdirSync(folder);
  removeIfEmpty(dirname(folder), levels - 1);
}
