import { decode } from "../../base/encoding.js";
import { reasonOf, UserError } from "../../base/errors.js";
import { type Token, tokenize } from "../../c/tokenize.js";
import { printableJson } from "../../report/printable.js";
import { borrowFile, readStandardInput } from "../../tree/disk.js";
import { ExitCode } from "../exit-code.js";
import type { Flags } from "../options.js";
import { print } from "../terminal.js";

const CHUNK_LENGTH = 64 * 1024;

export async function printTokens(file = "-", { format }: Flags): Promise<ExitCode> {
  let source: string;
  try {
    source = decode(file === "-" ? await readStandardInput() : borrowFile(file)).text;
  } catch (error) {
    throw new UserError(
      `cannot read ${file === "-" ? "standard input" : file}: ${reasonOf(error)}`,
    );
  }
  let chunk = "";
  for (const piece of (format === "json" ? asJson : asText)(tokenize(source))) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!(await print(chunk))) return ExitCode.Clean;
    chunk = "";
  }
  await print(chunk);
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
