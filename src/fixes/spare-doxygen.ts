import { memoize } from "../base/collections.js";
import type { Fault } from "../base/fault.js";
import type { MacroTable } from "../c/macro-table.js";
import { doxygenCommands, isDoxygen } from "../kdoc/doxygen.js";
import { entriesOf, type Entry } from "../kdoc/entry.js";

interface SourceFile {
  text: string;
  macros: MacroTable;
  mixed: boolean;
}

/**
 * Every fault of an entry goes through here, so that no rule can rewrite Doxygen's comments. Under
 * a kernel-doc heading its commands are fixed, but a project or a file with both styles may have
 * meant them.
 */
export function sparingDoxygen(fault: Fault, entry: Entry, file: SourceFile): Fault {
  const { text, mixed } = file;
  const { fix } = fault;
  if (!fix) return fault;
  if (isDoxygen(entry, text)) return { ...fault, fix: undefined };
  const rewritesCommand = doxygenCommands(entry, text).some((command) =>
    fix.replacements.some(({ start, end }) => start <= command.start && command.start < end),
  );
  const isGuess = rewritesCommand && (mixed || usesDoxygen(file));
  return isGuess ? { ...fault, fix: { ...fix, isGuess: true } } : fault;
}

/** Doxygen's openers that make no entry: `/*!`, or `/**` with a command on the same line. */
const DOXYGEN_OPENER = /^[ \t]*\/\*(?:!\s|\*[ \t]+[@\\](?:brief|file)[ \t])/m;

const usesDoxygen = memoize(({ text, macros }: SourceFile): boolean => {
  if (DOXYGEN_OPENER.test(text)) return true;
  for (const entry of entriesOf(text, macros)) if (isDoxygen(entry, text)) return true;
  return false;
});
