import { UserError } from "../base/errors.js";
import { check } from "./commands/check.js";
import { ExitCode } from "./exit-code.js";
import type { Invocation } from "./options.js";
import { quickParse } from "./quick-parse.js";
import { withCanonicalSpellings } from "./spellings.js";
import { print, printFailure } from "./terminal.js";

/** The hook runs a check on every commit, so all else is loaded only when it is asked for. */
async function main(given: string[]): Promise<ExitCode> {
  const args = withCanonicalSpellings(given);
  const invocation = quickParse(args) ?? (await (await import("./parse.js")).parse(args));
  const answer = typeof invocation === "string" ? invocation : await dispatch(invocation);
  if (typeof answer !== "string") return answer;
  await print(answer);
  return ExitCode.Clean;
}

/** A command that only has something to say gives that text. */
async function dispatch({ command, flags, operands }: Invocation): Promise<ExitCode | string> {
  const atMost = (count: number): string[] => {
    if (operands.length <= count) return operands;
    throw new UserError(`'${operands[count]}' is one argument too many for '${command}'`);
  };
  switch (command) {
    case "check":
      if (!flags.lsp && !flags.stdio) return check(flags, operands);
      return (await import("./commands/serve.js")).serve(flags, operands);
    case "init":
      atMost(0);
      return (await import("./commands/init.js")).init(flags);
    case "install-hook":
      return (await import("./commands/hook.js")).installHook(operands);
    case "uninstall-hook":
      atMost(0);
      return (await import("./commands/hook.js")).uninstallHook();
    case "rules":
      atMost(0);
      return (await import("./commands/rules.js")).listRules();
    case "explain":
      return (await import("./commands/rules.js")).explain(atMost(1)[0]);
    case "tokens":
      return (await import("./commands/tokens.js")).printTokens(atMost(1)[0], flags);
    case "macros":
      return (await import("./commands/macros.js")).suggestMacros(operands, flags);
  }
}

// Setting the code, rather than exiting, lets piped output drain.
process.exitCode = ExitCode.Incomplete;
main(process.argv.slice(2)).then((code) => (process.exitCode = code), printFailure);
