import { writeFileSync } from "node:fs";
import { reasonOf, UserError } from "../base/errors.js";
import { compareText } from "../base/words.js";
import type { Result } from "../check/result.js";
import { formatGithub } from "../report/github.js";
import { formatJson } from "../report/json.js";
import { formatSarif } from "../report/sarif.js";
import { formatShort } from "../report/short.js";
import { formatText } from "../report/text.js";
import type { Outcome } from "../run/run.js";
import type { Flags, Format } from "./options.js";
import { print, printAll, usesColor } from "./terminal.js";

/** Prints a check's result as the flags ask. `local` is the result with paths from the current folder. */
export async function report(
  { result, rewrites }: Outcome,
  local: Result,
  flags: Flags,
): Promise<void> {
  if (flags.diff) {
    const { formatPatch } = await import("../report/patch.js");
    const sorted = [...rewrites].sort((a, b) => compareText(a.path, b.path));
    const patch = sorted.map(({ path, before, after }) => formatPatch(path, before, after));
    await print(Buffer.from(patch.join(""), "latin1"));
    return;
  }
  const hasNews = result.fixed || result.findings.some(({ counts }) => counts);
  const summary = !flags.quiet && (!flags.hook || Boolean(hasNews));
  const formats: Record<Format, (color: boolean) => string[] | Generator<string>> = {
    text: (color) => formatText(local, { color, summary }),
    short: () => formatShort(local.findings),
    json: () => [formatJson(local)],
    // GitHub wants paths from the root, wherever the tool ran.
    sarif: () => [formatSarif(result.findings, result)],
    github: () => [formatGithub(result.findings)],
  };
  const chosen = formats[flags.format ?? (flags.none ? "short" : "text")];
  if (flags.none) await printAll(formats.short(false), "stderr");
  else await printAll((flags.output === undefined ? chosen : formats.text)(usesColor(flags.color)));
  if (flags.output === undefined) return;
  try {
    writeFileSync(flags.output, [...chosen(false)].join(""));
  } catch (error) {
    throw new UserError(`cannot write ${flags.output}: ${reasonOf(error)}`);
  }
}
