import type { Argv, Options } from "yargs";
import { UserError } from "../base/errors.js";
import { didYouMean } from "../base/spelling.js";
import { VERSION } from "../base/version.js";
import { commandOf } from "./command-name.js";
import {
  COMMANDS,
  type Invocation,
  type Option,
  OPTION_GROUPS,
  OPTIONS,
  RULE_FLAGS,
} from "./options.js";
import { SPELLINGS } from "./spellings.js";

const HELP_WIDTH = 80;

const USAGE = `Usage: kdoc-lint [OPTION...] [RANGE] [PATH...]

Checks kernel-doc comments against their C declarations. With no PATH, it reports what your uncommitted changes broke. With PATHs, it reports all findings in those files and folders; - is standard input. Of a patch, a mailbox or a RANGE of commits, it reports what each patch breaks.`;

const EXAMPLES: [string, string][] = [
  ["kdoc-lint --staged", "What the next commit would break"],
  ["kdoc-lint --base main", "What this branch broke"],
  ["kdoc-lint main..", "The same, commit by commit"],
  ["kdoc-lint 0001-*.patch", "What these patches break"],
  ["kdoc-lint -Wall lib", "All findings under lib/"],
  ["kdoc-lint --fix lib/ring.c", "Fix what can be fixed"],
  ["kdoc-lint init", "Check each commit from now on"],
];

const EXIT_CODES =
  "Exit codes: 0 nothing counts, 1 a finding counts, 2 something could not be checked.";

/** Returns the text to print if help or the version was asked for. */
export async function parse(args: string[]): Promise<Invocation | string> {
  const { default: yargs } = await import("yargs");
  const command = commandOf(args);
  const isCommand = command !== "check";
  const options = command === "check" ? OPTIONS : (COMMANDS[command].options ?? {});
  const unknown = args.includes("--help") ? undefined : firstUnknown(args, options);
  if (unknown !== undefined && command === "install-hook") {
    throw new UserError("put the hook's options after '--', as in 'install-hook -- -Wall'");
  }
  if (unknown !== undefined) throw unknownOption(unknown, options);

  const parser = yargs()
    .scriptName("kdoc-lint")
    .detectLocale(false)
    .parserConfiguration({
      "boolean-negation": false,
      "camel-case-expansion": false,
      "dot-notation": false,
      "greedy-arrays": false,
      "parse-numbers": false,
      "parse-positional-numbers": false,
      "populate--": true,
      "short-option-groups": false,
      "unknown-options-as-args": true,
    })
    .usage(USAGE)
    .version(VERSION)
    .wrap(HELP_WIDTH)
    .fail((message) => {
      throw new UserError(usageMistake(message));
    });
  // A command's builder runs only if it is named, and the main options are not its own.
  if (!isCommand) {
    for (const [group, members] of Object.entries(OPTION_GROUPS)) declare(parser, members, group);
    parser.example(EXAMPLES).epilogue(EXIT_CODES);
  }
  for (const [name, help] of Object.entries(COMMANDS)) {
    // Among the operands of a check, `init` is a path.
    if (name === "init" && command !== name && !args.includes("--help")) continue;
    parser.command(name, help.describe, (inner) => {
      if (!isCommand) throw new UserError(`put '${name}' first, or write './${name}' for a path`);
      declare(
        inner.usage(`Usage: kdoc-lint ${name} ${help.operands}\n\n${help.describe}.`),
        options,
      );
    });
  }

  let printed = "";
  const argv = parser.parseSync(args, {}, (_error, _argv, output) => {
    printed = output;
  });
  if (printed !== "") return `${printed}\n`;
  const operands = argv._.slice(Number(isCommand)).map(String);
  const given = Object.keys(options).filter((name) => argv[name] !== undefined);
  return {
    command,
    flags: Object.fromEntries(given.map((name) => [name, argv[name]])),
    operands: operands.concat((argv["--"] as string[] | undefined) ?? []),
  };
}

/** yargs would take `--enable-x` or `--no-strict` for known, and the next word for its value. */
function firstUnknown(args: string[], options: Record<string, Option>): string | undefined {
  for (let at = 0; at < args.length && args[at] !== "--"; at++) {
    const [, name, equals] = /^--?([^=]*)(=)?/.exec(args[at]!) ?? [];
    if (name === undefined || args[at] === "-" || name === "version") continue;
    if (!Object.hasOwn(options, name)) return args[at];
    if (options[name]!.value && !equals) at++;
  }
  return undefined;
}

function declare(parser: Argv, options: Record<string, Option>, group?: string): void {
  for (const [name, { describe, value, choices, repeats }] of Object.entries(options)) {
    const settings: Options = { describe, group, type: value ? "string" : "boolean" };
    if (value) Object.assign(settings, { requiresArg: true, choices, array: repeats });
    // Of an option that is given twice, the last holds.
    if (value && !repeats) settings.coerce = (given: string | string[]) => [given].flat().at(-1);
    parser.option(name, settings);
  }
}

function usageMistake(message: string): string {
  const lacksValue = /^Not enough arguments following: (.*)/.exec(message);
  if (lacksValue) return `--${lacksValue[1]} needs a ${OPTIONS[lacksValue[1]!]?.value}`;
  const badChoice = /Argument: (.*), Given: "(.*)", Choices: (.*)/.exec(message);
  if (!badChoice) return message;
  const [, name, given, choices] = badChoice;
  return `--${name} cannot be '${given}'; choose one of ${choices!.replaceAll('"', "")}`;
}

function unknownOption(arg: string, options: Record<string, Option>): UserError {
  const name = arg.split("=", 1)[0]!;
  const negated = SPELLINGS.get(name.replace(/^-Wno-/, "-W"))?.slice("--".length) ?? "";
  if (options === OPTIONS && Object.hasOwn(RULE_FLAGS, negated)) {
    return new UserError(`unknown option '${name}'; use '--disable ${RULE_FLAGS[negated]}'`);
  }
  const known = [...Object.keys(options), "help", "version"].map((each) => `--${each}`);
  if (options === OPTIONS) known[name.startsWith("--") ? "push" : "unshift"](...SPELLINGS.keys());
  const advice = didYouMean(
    name,
    known.filter((each) => each.length > 2),
    "--help lists the options",
  );
  return new UserError(`unknown option '${name}'; ${advice}`);
}
