import { parseArgs } from "node:util";
import { commandOf } from "./command-name.js";
import { COMMANDS, type Invocation, OPTIONS } from "./options.js";

/**
 * Parses a plain, valid check without yargs, which takes as long to load as Node takes to start.
 * Returns null for all else: commands, help and mistakes are yargs's to handle.
 */
export function quickParse(args: string[]): Invocation | null {
  const isMisplaced = (arg: string): boolean => arg !== "init" && Object.hasOwn(COMMANDS, arg);
  if (commandOf(args) !== "check" || args.some(isMisplaced)) return null;
  const options = Object.fromEntries(
    Object.entries(OPTIONS).map(([name, { value, repeats }]) => [
      name,
      { type: value ? ("string" as const) : ("boolean" as const), multiple: repeats ?? false },
    ]),
  );
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const isValid = Object.entries(values).every(
      ([name, value]) => OPTIONS[name]!.choices?.includes(value as string) ?? true,
    );
    return isValid ? { command: "check", flags: { ...values }, operands: positionals } : null;
  } catch {
    return null;
  }
}
