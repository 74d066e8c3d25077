import { isGone } from "../tree/disk.js";
import { COMMANDS, type Invocation } from "./options.js";

/**
 * Says which command the arguments ask for.
 *
 * Linux has a folder `init`, and `kdoc-lint init lib` or `kdoc-lint init -Wall` checks it. So where
 * such a folder exists, `init` is the command only if all that follows belongs to the command.
 */
export function commandOf([first = "", ...rest]: string[]): Invocation["command"] {
  if (!Object.hasOwn(COMMANDS, first)) return "check";
  const belongsToInit = (arg: string, at: number): boolean =>
    /^--(?:dry-run|preset|help)(?:=|$)/.test(arg) || rest[at - 1] === "--preset";
  const isFolder = first === "init" && !rest.every(belongsToInit) && !isGone(first);
  return isFolder && !rest.includes("--dry-run") ? "check" : (first as Invocation["command"]);
}
