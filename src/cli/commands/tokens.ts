import { decode } from "../../base/encoding.js";
import { reasonOf, UserError } from "../../base/errors.js";
import { type Token, tokenize } from "../../c/tokenize.js";
import { printableJson } from "../../report/printable.js";
import { borrowFile, readStandardInput } from "../../tree/disk.js";
import { ExitCode } from "../exit-code.js";
import type { Flags } from "../options.js";
import { printAll } from "../terminal.js";

export async function printTokens(file = "-", { format }: Flags): Promise<ExitCode> {
  let source: string;
  try {
    source = decode(file === "-" ? await readStandardInput() : borrowFile(file)).text;
  } catch (error) {
    const name = file === "-" ? "standard input" : file;
    throw new UserError(`cannot read ${name}: ${reasonOf(error)}`);
  }
  await printAll((format === "json" ? asJson : asText)(tokenize(source)));
  return ExitCode.Clean;
}

function* asText(tokens: Iterable<Token>): Generator<string> {
  for (const { line, column, depth, kind, text } of tokens) {
    yield `${`${line}:${column}`.padEnd(9)} ${depth} ${kind.padEnd(12)} ${printableJson(text)}\n`;
  }
}

function* asJson(tokens: Iterable<Token>): Generator<string> {
  yield "[";
  let separator = "\n  ";
  for (const token of tokens) {
    yield separator + printableJson(token);
    separator = ",\n  ";
  }
  yield "\n]\n";
}
