import { sep } from "node:path";
import { UserError } from "../base/errors.js";
import { isCFile } from "../base/file-names.js";
import { nearest } from "../base/spelling.js";
import type { Request } from "../run/request.js";
import type { Target } from "../targets/target.js";
import { isGone } from "../tree/disk.js";
import { COMMANDS, type Flags, RULE_FLAGS } from "./options.js";

type FlagName = keyof Flags;

const CONFLICTS: [FlagName, FlagName[]][] = [
  ["all", ["staged", "hook", "base", "head", "each-commit"]],
  ["staged", ["head", "each-commit"]],
  ["hook", ["head", "each-commit"]],
  ["export", ["internal"]],
  ["fix", ["diff", "each-commit"]],
  ["diff", ["each-commit", "format", "none"]],
  ["none", ["format"]],
];

/** Without these, a hook says nothing of an old finding, unless its entry is discarded. */
const TELL_OF_OLD_FINDINGS: FlagName[] = ["show", "format", "output", "statistics", "fix", "diff"];

/** Checks that the flags make sense together, and says what to run. */
export function requestFromFlags(flags: Flags, paths: string[]): Request {
  const isGiven = (name: FlagName): boolean => flags[name] !== undefined && flags[name] !== false;
  for (const [name, others] of CONFLICTS) {
    const other = isGiven(name) ? others.find(isGiven) : undefined;
    if (other) throw new UserError(`--${name} cannot be combined with --${other}`);
  }
  for (const [name, value] of Object.entries(flags)) {
    if ([value].flat().includes("")) throw new UserError(`--${name} is given an empty value`);
  }
  if (paths.includes("")) throw new UserError("a path is empty");
  const target = targetOf(flags, paths);
  const fix = flags.fix ? "write" : flags.diff ? "preview" : undefined;
  if (flags["safe-only"] && !fix) throw new UserError("--safe-only needs --fix or --diff");
  if (paths.includes("-") && fix)
    throw new UserError("standard input cannot be fixed; name a file");
  if (isGiven("stdin-filename") && !paths.includes("-")) {
    throw new UserError("--stdin-filename needs '-' among the paths");
  }
  const emptyPattern = flags.exclude?.find((pattern) => !/[^!/]/.test(pattern));
  if (emptyPattern)
    throw new UserError(`--exclude cannot be '${emptyPattern}'; name a file or folder`);
  const { output } = flags;
  if (output !== undefined && (isCFile(output) || paths.includes(output))) {
    throw new UserError(`--output would overwrite the source file ${output}; name another file`);
  }
  const [first] = paths;
  const isUnknownWord = target.kind === "paths" && paths.length === 1 && isGone(first!);
  const meant = isUnknownWord && nearest(first!, [...Object.keys(COMMANDS), "--help"]);
  if (meant && meant === first)
    throw new UserError(`there is no path '${first}'; for the command, put it first`);
  if (meant) throw new UserError(`'${first}' is no path or command; did you mean '${meant}'?`);
  if (flags.threads !== undefined && !/^[1-9]\d?$/.test(flags.threads)) {
    throw new UserError(`--threads cannot be '${flags.threads}'; give a number from 1 to 99`);
  }

  const ids = (lists: string[] = []): string[] => lists.flatMap((list) => list.split(/\s*,\s*/));
  const enable = ids(flags.enable);
  for (const [name, id] of Object.entries(RULE_FLAGS))
    if (isGiven(name as FlagName)) enable.push(id);
  const select = flags.select && ids(flags.select);
  const werror = flags.werror || (flags.none && isWerrorInEnvironment());
  return {
    folder: process.cwd(),
    target,
    paths,
    pathsMayBeGone: flags.hook,
    configFile: flags.config,
    exclude: flags.exclude?.map((pattern) => withSlashes(pattern)),
    stdinFilename: flags["stdin-filename"],
    mixed: flags.mixed,
    switches: {
      preset: flags.preset,
      wall: flags.wall,
      strict: flags.strict,
      pedantic: flags.pedantic,
      markup: flags.markup,
      docs: flags.docs,
      allowBrief: flags["allow-brief"],
      werror,
      select,
      enable,
      disable: ids(flags.disable),
    },
    selection: {
      show: flags.show,
      quiet: flags.quiet,
      linkage: flags.export ? "exported" : flags.internal ? "internal" : undefined,
      symbols: flags.symbol,
      notSymbols: flags.nosymbol,
      fixesOnly: select && [...select, ...enable],
    },
    exportFiles: flags["export-file"],
    fingerprints: flags.format === "sarif",
    fix,
    safeOnly: flags["safe-only"],
    reportsOnlyNew: flags.hook && !TELL_OF_OLD_FINDINGS.some(isGiven),
    verbose: flags.verbose,
    threads: flags.threads === undefined ? undefined : Number(flags.threads),
  };
}

/**
 * A Windows shell completes a path with backslashes, but a pattern is matched against git's paths,
 * which have slashes. On other systems a backslash escapes the next character.
 */
export function withSlashes(pattern: string, separator: string = sep): string {
  return pattern.replaceAll(separator, "/");
}

/** As kernel-doc reads it: `KDOC_WERROR`, where it is set, beats the compiler's flags. */
function isWerrorInEnvironment(): boolean {
  const { KDOC_WERROR, KCFLAGS = "" } = process.env;
  if (KDOC_WERROR !== undefined) return KDOC_WERROR !== "" && KDOC_WERROR !== "0";
  return KCFLAGS.split(/\s/).includes("-Werror");
}

function targetOf(flags: Flags, paths: string[]): Target {
  const { base, head } = flags;
  const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = process.env;
  if (flags.all) return { kind: "all" };
  if (flags.hook && from && to) return { kind: "commit", base: from, head: to };
  if (flags.staged || flags.hook) return { kind: "staged", base };
  if (head === undefined && !flags["each-commit"]) {
    return base === undefined && paths.length > 0 ? { kind: "paths" } : { kind: "work-tree", base };
  }
  if (base === undefined) {
    throw new UserError(`--${flags["each-commit"] ? "each-commit" : "head"} needs --base REV`);
  }
  return { kind: flags["each-commit"] ? "each-commit" : "commit", base, head: head ?? "HEAD" };
}
