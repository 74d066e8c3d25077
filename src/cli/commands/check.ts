import { rebasePath } from "../../base/paths.js";
import { compareText } from "../../base/text.js";
import { failsRun, type RunResult } from "../../engine/result.js";
import type { Request } from "../../run/request.js";
import { run } from "../../run/run.js";
import { ExitCode } from "../exit-code.js";
import { commandLine } from "../install/shell.js";
import type { Flags } from "../options.js";
import { withRangeAsFlags } from "../ranges.js";
import { requestFromFlags } from "../request-from-flags.js";
import { omitProgramName, print, printFailure, printNotices, progressLine } from "../terminal.js";

export async function check(given: Flags, operands: string[]): Promise<ExitCode> {
  const { flags, paths } = withRangeAsFlags(given, operands);
  const output = flags.output === "-" ? undefined : flags.output;
  const request = requestFromFlags({ ...flags, output }, paths);
  if (output !== undefined) {
    (await import("../output-file.js")).refuseToOverwrite(output, flags, paths);
  }
  // b4 pipes a mail into this form of the command, and puts the command's name before each line.
  const isInB4 = flags.quiet && flags.format === "short" && paths.join() === "-";
  if (isInB4 && flags["stdin-filename"] === undefined) omitProgramName();
  const code = await checkAndReport(request, flags).catch(printFailure);
  // The pre-commit framework has its own ways to go on.
  if (flags.hook && code !== ExitCode.Clean && !process.env.PRE_COMMIT) {
    await print(await howToGoOn(process.argv.slice(2)), "stderr");
  }
  return code;
}

/** What the hook says when it stops a commit. `args` are those that it ran the command with. */
async function howToGoOn(args: string[]): Promise<string> {
  const { printable } = await import("../../report/printable.js");
  const byHand = args.map((arg) => (arg === "--hook" ? "--staged" : arg));
  return `
kdoc-lint stopped this commit. Fix the above, stage it with 'git add' and commit again.
To commit it as it is, use 'git commit --no-verify'.
To check what is staged as the hook does, run this in the repository's root:
  ${printable(commandLine("kdoc-lint", ...byHand))}
`;
}

async function checkAndReport(request: Request, flags: Flags): Promise<ExitCode> {
  const progress = progressLine();
  const outcome = await run({ ...request, onProgress: progress.update }).finally(progress.clear);

  const local = fromFolder(outcome.root, request.folder);
  const { result } = outcome;
  if (!result.hasBase && (flags.show ?? "all") !== "all") {
    const message = "with no base all findings count, whatever --show says; add --base HEAD";
    result.notices.push({ message });
  }
  await printNotices("note", local(outcome.checked));
  // A hook with nothing to say does not even load the reporters.
  if (!request.reportsOnlyNew || result.findings.length > 0 || result.fixed) {
    const seen = { ...result, findings: local(result.findings), errors: local(result.errors) };
    if (request.reportsOnlyNew) seen.summary = { ...result.summary, existing: 0 };
    await (await import("../report.js")).report(outcome, seen, flags, request.paths);
  }
  await printNotices("note", local(result.notices));
  // b4 takes any line on standard error for a failure.
  if (!flags.quiet) await printNotices("note", local(result.blindSpots));
  await printNotices("error", local(result.errors));
  if (flags.fix && request.target.kind === "staged" && outcome.rewrites.length > 0) {
    await print("The fixes are in the work tree only; stage them with 'git add'.\n", "stderr");
  }
  return exitCodeOf(result, flags, request);
}

interface WithPaths {
  path?: string;
  related?: WithPaths[];
}

/** Turns paths from the root into paths from the current folder. */
function fromFolder(root: string, folder: string): <T extends WithPaths>(all: T[]) => T[] {
  if (root === folder) return (all) => all;
  const move = <T extends WithPaths>(each: T): T => ({
    ...each,
    ...(each.path !== undefined && { path: rebasePath(root, folder, each.path) }),
    ...(each.related && { related: each.related.map(move) }),
  });
  return (all) => all.map(move).sort((a, b) => compareText(a.path ?? "", b.path ?? ""));
}

function exitCodeOf({ findings, errors }: RunResult, flags: Flags, request: Request): ExitCode {
  if (errors.length > 0) return ExitCode.Incomplete;
  if (flags["exit-zero"] || !findings.some(failsRun)) return ExitCode.Clean;
  if (!flags.none) return ExitCode.Findings;
  return request.switches.werror ? ExitCode.KernelDocWarnings : ExitCode.Clean;
}
