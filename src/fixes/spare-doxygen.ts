import type { Fault } from "../base/fault.js";
import { doxygenCommands, isDoxygen } from "../kdoc/doxygen.js";
import type { Entry } from "../kdoc/entry.js";

/**
 * Every fault of an entry goes through here, so that no rule can rewrite Doxygen's comments. Under
 * a kernel-doc heading its commands are fixed, but a project with both styles may have meant them.
 */
export function sparingDoxygen(
  fault: Fault,
  entry: Entry,
  { text, mixed }: { text: string; mixed: boolean },
): Fault {
  const { fix } = fault;
  if (!fix) return fault;
  if (isDoxygen(entry, text)) return { ...fault, fix: undefined };
  const rewritesCommand =
    mixed &&
    doxygenCommands(entry, text).some((command) =>
      fix.replacements.some(({ start, end }) => start <= command.start && command.start < end),
    );
  return rewritesCommand ? { ...fault, fix: { ...fix, isGuess: true } } : fault;
}
