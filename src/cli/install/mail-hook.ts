// The hook that `git send-email` runs on each patch. Its settings come from the configuration.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { isGone, isLink } from "../../tree/disk.js";
import { changing, type Places, readScript, shown, writeScript } from "./files.js";
import { programLines, readTemplate } from "./script.js";

const NAME = "sendemail-validate";
const PROGRAM_LINES = /^node=.*\ncli=.*/m;

/** Never replaces a script that the user wrote or edited. Returns what to tell the user. */
export function putMailHook({ folder }: Places, isDryRun: boolean): string[] {
  const hook = join(folder, NAME);
  const isNew = isGone(hook);
  if (!isNew && !isUnedited(hook)) {
    return readScript(hook).includes("kdoc-lint")
      ? [`Kept ${shown(hook)}, which names kdoc-lint already.`]
      : [
          `Kept your ${shown(hook)}. To check what 'git send-email' sends, add this line to it:`,
          `  kdoc-lint --quiet "$1" || exit`,
        ];
  }
  if (!isDryRun) {
    const script = readTemplate(NAME).replace(PROGRAM_LINES, programLines);
    changing(hook, () => writeScript(hook, Buffer.from(script).toString("latin1")));
  }
  const verb = isDryRun ? "Would install" : isNew ? "Installed" : "Updated";
  return [`${verb} ${shown(hook)}, for 'git send-email'.`];
}

export function removeMailHook({ folder }: Places): string[] {
  const hook = join(folder, NAME);
  if (!isUnedited(hook)) return [];
  changing(hook, () => rmSync(hook));
  return [`Removed ${shown(hook)}.`];
}

function isUnedited(hook: string): boolean {
  const withoutPaths = (script: string): string => script.replace(PROGRAM_LINES, "");
  return !isLink(hook) && withoutPaths(readScript(hook)) === withoutPaths(readTemplate(NAME));
}
