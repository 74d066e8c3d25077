import { withErrorContext } from "../base/errors.js";
import { compareText } from "../base/text.js";
import type { RunResult } from "../engine/result.js";
import { formatGithub } from "../report/github.js";
import { formatJson } from "../report/json.js";
import { formatSarif } from "../report/sarif.js";
import { formatShort } from "../report/short.js";
import { formatStatistics, statisticsOf } from "../report/statistics.js";
import { formatText } from "../report/text.js";
import type { Outcome } from "../run/run.js";
import { writeReport } from "../tree/write-file.js";
import { hintsFor } from "./hints.js";
import type { Flags, Format } from "./options.js";
import { print, printAll, printNotices, usesColor } from "./terminal.js";

/**
 * Prints a check's result as the flags ask. `local` is the result with paths from the current
 * folder.
 */
export async function report(
  { result, rewrites }: Outcome,
  local: RunResult,
  flags: Flags,
  paths: string[],
): Promise<void> {
  const statistics = flags.statistics ? statisticsOf(local.findings) : undefined;
  const tables = statistics && formatStatistics(statistics);
  const hasNews = result.fixed || result.findings.some(({ counts }) => counts);
  const summary = !flags.quiet && (!flags.hook || Boolean(hasNews));
  const hints = hintsFor(flags, paths, result.findings);
  const render = async (format: Format, color: boolean): Promise<Iterable<string>> => {
    switch (format) {
      case "text":
        return formatText(local, { color, summary, insteadOfFindings: tables, hints });
      case "short":
        return formatShort(local.findings);
      case "json":
        return [formatJson(local, statistics)];
      // GitHub and GitLab want paths from the root, wherever the tool ran.
      case "sarif":
        return [formatSarif(result.findings, result)];
      case "github":
        return [formatGithub(result.findings)];
      case "gitlab":
        // Loaded here, as it brings Node's cryptography.
        return [(await import("../report/gitlab.js")).formatGitlab(result.findings)];
      case "mail":
        return [(await import("../report/mail.js")).formatMail(result)];
    }
  };

  const chosen = flags.format ?? (flags.none ? "short" : "text");
  const file = flags.output === "-" ? undefined : flags.output;
  const shown = flags.diff && !file ? "patch" : !file || flags.none ? chosen : "text";
  if (shown === "patch") await print(await patchOf(rewrites));
  else {
    const to = flags.none && flags.output !== "-" ? "stderr" : "stdout";
    await printAll(await render(shown, usesColor(flags.color)), to);
  }
  // The summary and the old discarded entries are for the reviewer, and not for the reply.
  if (shown === "mail")
    await printAll(
      formatText(local, { color: false, summary, omitsFindings: true, hints }),
      "stderr",
    );
  // The other formats have no room for the tables, and programs read them.
  if (tables && shown !== "text" && shown !== "json") await print(tables, "stderr");
  if (tables === "" && result.hasBase && summary) {
    const message = "--statistics counts what a change brought; use --all for the whole tree";
    await printNotices("note", [{ message }]);
  }
  if (!file) return;
  const content = flags.diff
    ? await patchOf(rewrites)
    : [...(await render(chosen, false))].join("");
  withErrorContext(`cannot write ${file}`, () => writeReport(file, content));
}

async function patchOf(rewrites: Outcome["rewrites"]): Promise<Buffer> {
  const { formatPatch } = await import("../report/patch.js");
  const sorted = [...rewrites].sort((a, b) => compareText(a.path, b.path));
  const patch = sorted.map(({ path, before, after }) => formatPatch(path, before, after));
  return Buffer.from(patch.join(""), "latin1");
}
