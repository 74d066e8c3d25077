// One whole run of the command or the Action. It opens the target, reads the configuration, has the
// engine check the target's revisions, and adds the results up. It prints nothing.

import { resolve } from "node:path";
import { textOf } from "../base/encoding.js";
import { withErrorContext } from "../base/errors.js";
import { pluralize } from "../base/text.js";
import { exportedNames } from "../c/exports.js";
import { Engine } from "../engine/engine.js";
import type { KernelDoc } from "../engine/kernel-doc.js";
import type { Notice, RevisionResult, RunFinding } from "../engine/result.js";
import { Tally } from "../engine/tally.js";
import { openTarget } from "../targets/open.js";
import { borrowFile } from "../tree/disk.js";
import { excuseFilteredFiles, unmatchedIncludePatterns } from "./blind-spots.js";
import type { Config } from "./config/config.js";
import { loadConfig, withExcludes } from "./config/load.js";
import { fix, type Fixed } from "./fix.js";
import type { Request } from "./request.js";
import { settingsFor } from "./settings.js";

export interface Outcome extends Fixed {
  /** The folder that the result's paths start from. */
  root: string;
  /** Under `--verbose`, a note on each file that was checked. */
  checked: Notice[];
}

/** `given` stands in for the configuration file, which `init --dry-run` has not written. */
export async function run(request: Request, given?: Config): Promise<Outcome> {
  const { folder, configFile, exclude, selection } = request;
  const target = await openTarget(request);
  const { root, hasBase } = target;
  const config = await withExcludes(given ?? (await loadConfig(folder, root, configFile)), exclude);
  const settings = settingsFor(request, config, hasBase);
  const exported = (request.exportFiles ?? []).flatMap((file) => exportsOf(folder, file));
  const notices: Notice[] = [];
  const tell = (notice: Notice): void => void notices.push(notice);
  const revisions = await target.revisions({ ...request, root, settings, tell });
  const last = revisions.at(-1);

  const engine = new Engine(settings);
  const { levelsAt, allowsBrief } = settings;
  const newTally = (): Tally => new Tally({ ...selection, allowsBrief }, levelsAt, exported);
  const checked: Notice[] = [];
  let announced: KernelDoc | undefined;
  const noteIfVerbose = ({ kernelDoc, reported, files }: RevisionResult): void => {
    if (!request.verbose) return;
    if (kernelDoc?.version && kernelDoc !== announced) {
      const { version, reason } = kernelDoc;
      tell({ message: `following the '${version}' version of kernel-doc, as ${reason}` });
    }
    announced = kernelDoc;
    for (const path of reported)
      checked.push({ path, message: pluralize(files.get(path)?.entries ?? 0, "comment") });
  };

  let fixed: Fixed;
  if (request.fix && last) {
    let rounds = 0;
    fixed = await fix(request, last, async (revision) => {
      const checked = await engine.check(revision);
      if (rounds++ === 0) noteIfVerbose(checked);
      // A tally marks the findings that it shows, so this second one gets copies.
      const allFindings = (): RunFinding[] =>
        new Tally({ show: "all", allowsBrief }, levelsAt)
          .add({ ...checked, findings: checked.findings.map((each) => ({ ...each })) })
          .result(hasBase).findings;
      return { checked, result: newTally().add(checked).result(hasBase), allFindings };
    });
  } else {
    const tally = newTally();
    await engine.checkAll(revisions, (result) => {
      noteIfVerbose(result);
      tally.add(result);
    });
    fixed = { result: tally.result(hasBase, target.patches), rewrites: [] };
  }

  const { result } = fixed;
  await excuseFilteredFiles(request, root, result);
  result.errors.push(...(target.errors ?? []));
  result.blindSpots.push(...(target.asides ?? []));
  result.notices.push(...notices);
  if (last && !selection.quiet)
    result.blindSpots.push(...(await unmatchedIncludePatterns(config, last)));
  return { ...fixed, root, checked };
}

/** Reads the names that a file given with `--export-file` exports. */
function exportsOf(folder: string, file: string): string[] {
  const read = (): string => textOf(borrowFile(resolve(folder, file)));
  const source = withErrorContext(`cannot read the export file ${file}`, read);
  return exportedNames(source).map(({ text }) => text);
}
