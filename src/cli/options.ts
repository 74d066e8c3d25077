import { SHOW_CHOICES } from "../engine/select.js";
import { PRESET_NAMES } from "../run/config/presets.js";

const FORMATS = ["text", "short", "json", "sarif", "github", "gitlab", "mail"] as const;
export type Format = (typeof FORMATS)[number];

export interface Option {
  describe: string;
  /** The name of its value in the help. Without one, the option is a switch. */
  value?: string;
  choices?: readonly string[];
  repeats?: true;
}

/** The options of a check, by their heading in the help. */
export const OPTION_GROUPS = {
  "What to check:": {
    staged: { describe: "The index, against HEAD" },
    base: { value: "REV", describe: "Against the merge base with REV" },
    head: { value: "REV", describe: "With --base: this commit, not the work tree" },
    "each-commit": { describe: "With --base: each commit, against its parent" },
    all: { describe: "Every tracked C file; all findings count" },
    exclude: { value: "GLOB", repeats: true, describe: "Skip the files that match GLOB" },
    "stdin-filename": { value: "PATH", describe: "Treat standard input as the file PATH" },
    mixed: { describe: "Skip Doxygen and plain prose under /**" },
    hook: {
      describe:
        "Like --staged, but print only new findings and the old discarded entries of changed files",
    },
    lsp: { describe: "Run as a language server, for an editor" },
    stdio: { describe: "With --lsp: use standard input and output (the default)" },
    show: { value: "WHICH", choices: SHOW_CHOICES, describe: "What counts in a changed file" },
  },
  "Rules:": {
    preset: { value: "NAME", choices: PRESET_NAMES, describe: "The rules to start from" },
    wreturn: { describe: "Or -Wreturn: enable missing-return" },
    "wshort-desc": { describe: "Or -Wshort-desc: enable missing-brief" },
    wall: { describe: "Or -Wall: enable both" },
    strict: { describe: "Enable -Wall and the stricter rules" },
    pedantic: { describe: "Also what is true but makes kernel-doc warn" },
    "allow-brief": { describe: "Accept a comment that describes no parameter or member at all" },
    docs: {
      describe: "Check the manual's kernel-doc directives, and the markup that they bring in",
    },
    markup: { describe: "Check the reST markup of every comment" },
    select: { value: "RULE", repeats: true, describe: "Run only this rule" },
    enable: { value: "RULE", repeats: true, describe: "Turn a rule on" },
    disable: { value: "RULE", repeats: true, describe: "Turn a rule off" },
    werror: { describe: "Or -Werror: raise warnings to errors" },
    config: { value: "FILE", describe: "Read FILE instead of .kdoc-lint.json" },
  },
  "Symbols:": {
    export: { describe: "Only those passed to EXPORT_SYMBOL*()" },
    internal: { describe: "Only those that are not" },
    "export-file": { value: "FILE", repeats: true, describe: "Look for exports in FILE too" },
    symbol: { value: "NAME", repeats: true, describe: "Only NAME" },
    nosymbol: { value: "NAME", repeats: true, describe: "All but NAME" },
  },
  "Fixes:": {
    fix: { describe: "Apply the fixes to the work tree" },
    diff: { describe: "Print them as a patch for 'git apply'" },
    "safe-only": { describe: "With --fix or --diff: skip the guesses" },
  },
  "Output:": {
    format: { value: "FORMAT", choices: FORMATS, describe: "How to report" },
    output: { value: "FILE", describe: "Report to FILE, and still print text" },
    color: { value: "WHEN", choices: ["auto", "always", "never"], describe: "When to use colour" },
    quiet: { describe: "Print only the findings that count" },
    statistics: { describe: "Count the findings by rule, folder and file" },
    verbose: { describe: "Name each file that is checked" },
    "exit-zero": { describe: "Exit with 0 even if findings count" },
    none: { describe: "Or -none: stand in for 'kernel-doc -none'" },
    threads: { value: "N", describe: "Check files on disk on N threads" },
  },
} as const satisfies Record<string, Record<string, Option>>;

type Groups = typeof OPTION_GROUPS;
type ValueOf<O> = O extends { repeats: true }
  ? string[]
  : O extends { choices: readonly (infer Choice)[] }
    ? Choice
    : O extends { value: string }
      ? string
      : boolean;
type FlagsOf<Group> = { [Name in keyof Group]?: ValueOf<Group[Name]> };

export type Flags = FlagsOf<
  Groups["What to check:"] &
    Groups["Rules:"] &
    Groups["Symbols:"] &
    Groups["Fixes:"] &
    Groups["Output:"]
> & { "dry-run"?: boolean };

export const OPTIONS: Record<string, Option> = Object.fromEntries(
  Object.values<Record<string, Option>>(OPTION_GROUPS).flatMap((group) => Object.entries(group)),
);

/** The switches that turn one rule on. */
export const RULE_FLAGS: Record<string, string> = {
  wreturn: "missing-return",
  "wshort-desc": "missing-brief",
};

type CommandName =
  "init" | "install-hook" | "uninstall-hook" | "rules" | "explain" | "tokens" | "macros";

interface Command {
  operands: string;
  describe: string;
  options?: Record<string, Option>;
}

export const COMMANDS: Record<CommandName, Command> = {
  init: {
    operands: "",
    describe: "Write a .kdoc-lint.json and install the hooks",
    options: { preset: OPTIONS.preset!, "dry-run": { describe: "Only print what would be done" } },
  },
  "install-hook": { operands: "[-- OPTION...]", describe: "Install the git pre-commit hook" },
  "uninstall-hook": { operands: "", describe: "Remove it again" },
  rules: { operands: "", describe: "List the rules" },
  explain: { operands: "RULE", describe: "Explain a RULE, with examples" },
  tokens: {
    operands: "[FILE]",
    describe: "Print the tokens of a FILE or of standard input",
    options: { format: { ...OPTIONS.format!, choices: ["text", "json"] } },
  },
  macros: {
    operands: "[PATH...]",
    describe: "Suggest 'macros' entries for the C files in PATHs",
    options: { config: OPTIONS.config! },
  },
};

/** A command line, parsed. */
export interface Invocation {
  command: CommandName | "check";
  flags: Flags;
  operands: string[];
}
