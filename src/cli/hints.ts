// A report says what another flag would do, as in "2 fixable with --fix". The reader can add a flag
// only to a command that they typed, and that takes it. For any other run, a hint is a whole
// command.

import type { RunFinding } from "../engine/result.js";
import { printable } from "../report/printable.js";
import type { Hints } from "../report/text.js";
import { commandLine } from "./install/shell.js";
import { type Flags, OPTIONS } from "./options.js";

/** The flags that say what is checked, or how it is reported. The others choose the findings. */
const NOT_FOR_FIXING = [
  ...["hook", "staged", "base", "head", "each-commit", "stdin-filename"],
  ...["diff", "format", "output", "statistics", "none"],
];

export function hintsFor(flags: Flags, paths: string[], findings: RunFinding[]): Hints {
  const command = (changed: Flags, operands = paths): string => {
    const line = printable(commandLine("kdoc-lint", ...argumentsOf(changed, operands)));
    return line.includes("'") ? `"${line}"` : `'${line}'`;
  };
  const choosing = Object.fromEntries(
    Object.entries(flags).filter(([name]) => !NOT_FOR_FIXING.includes(name)),
  );
  const fixing = (target: Flags, operands = paths): string =>
    command({ fix: true, ...target, ...choosing }, operands);

  if (flags.hook) {
    const { PRE_COMMIT_FROM_REF: base, PRE_COMMIT_TO_REF: head } = process.env;
    // `git commit -a` and `git commit FILE` stage into an index of their own, and then drop it.
    const isStaged = !process.env.GIT_INDEX_FILE?.endsWith(".lock");
    const target =
      base && head ? { base } : { ...(isStaged && { staged: true }), base: flags.base };
    return {
      fix: fixing(target),
      showAll: command({ ...target, ...choosing, show: "all" }),
      formatShort: command({ ...target, ...choosing, format: "short" }),
    };
  }
  const { base, head = "HEAD" } = flags;
  if (findings.some(({ patch }) => patch)) {
    return { fix: `${fixing({ base: base ?? "REV" }, [])} once applied${base ? "" : " to REV"}` };
  }
  if (paths.includes("-"))
    return { fix: `${fixing({}, [flags["stdin-filename"] ?? "FILE"])} once saved` };
  if (flags["each-commit"] || flags.head !== undefined) {
    const when = head === "HEAD" ? "" : ` once ${printable(head)} is checked out`;
    return { fix: fixing({ base }) + when };
  }
  return flags.diff ? { fix: "--fix in place of --diff" } : {};
}

/** The words that would be parsed as these flags and paths. */
function argumentsOf(flags: Flags, paths: string[]): string[] {
  const words = Object.entries<Flags[keyof Flags]>(flags).flatMap(([name, given]) =>
    [given ?? []].flat().flatMap((value) => {
      if (!OPTIONS[name]!.value) return value ? `--${name}` : `--${name}=false`;
      const text = String(value);
      return text.startsWith("-") ? `--${name}=${text}` : [`--${name}`, text];
    }),
  );
  return [...words, ...(paths.some((path) => path.startsWith("-")) ? ["--"] : []), ...paths];
}
