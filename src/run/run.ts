import { resolve } from "node:path";
import { textOf } from "../base/encoding.js";
import { withErrorContext } from "../base/errors.js";
import { pluralize } from "../base/text.js";
import { exportedNames } from "../c/exports.js";
import { Engine } from "../engine/engine.js";
import type { KernelDoc } from "../engine/kernel-doc.js";
import type { Notice } from "../engine/result.js";
import { checkedAt, type RevisionResult } from "../engine/snapshot.js";
import { Tally } from "../engine/tally.js";
import { openTarget } from "../targets/open.js";
import type { OpenTarget } from "../targets/target.js";
import { borrowFile } from "../tree/disk.js";
import { excuseFilteredFiles, unmatchedIncludePatterns } from "./blind-spots.js";
import { withExcludes, loadConfig } from "./config/load.js";
import { fix, type Fixed } from "./fix.js";
import type { Request } from "./request.js";
import { settingsFor } from "./settings.js";

export interface Outcome extends Fixed {
  /** What the result's paths start from. */
  root: string;
  /** Under `verbose`, a note on each file. */
  checked: Notice[];
}

/** One whole check, for the command and for the Action: a target gives revisions, and the engine checks them. */
export async function run(request: Request, given?: OpenTarget): Promise<Outcome> {
  const { folder, configFile, exclude, selection } = request;
  const target = given ?? (await openTarget(request));
  const { root, hasBase } = target;
  const config = await withExcludes(await loadConfig(folder, root, configFile), exclude);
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
  let followed: KernelDoc | undefined;
  const tellOfFiles = (snapshot: RevisionResult): void => {
    if (!request.verbose) return;
    const { kernelDoc } = snapshot;
    if (kernelDoc?.version && kernelDoc !== followed) {
      const { version, reason } = kernelDoc;
      tell({ message: `following the '${version}' version of kernel-doc, as ${reason}` });
    }
    followed = kernelDoc;
    for (const path of snapshot.reported)
      checked.push({ path, message: pluralize(checkedAt(snapshot, path).entries, "comment") });
  };
  let fixed: Fixed;
  if (request.fix && last) {
    let rounds = 0;
    fixed = await fix(request, last, async (revision) => {
      const snapshot = await engine.check(revision);
      if (rounds++ === 0) tellOfFiles(snapshot);
      return { snapshot, result: newTally().add(snapshot).result(hasBase) };
    });
  } else {
    const tally = newTally();
    await engine.checkAll(revisions, (snapshot) => {
      tellOfFiles(snapshot);
      tally.add(snapshot);
    });
    fixed = { result: tally.result(hasBase), rewrites: [] };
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

function exportsOf(folder: string, file: string): string[] {
  const read = (): string => textOf(borrowFile(resolve(folder, file)));
  const source = withErrorContext(`cannot read the export file ${file}`, read);
  return exportedNames(source).map(({ text }) => text);
}
