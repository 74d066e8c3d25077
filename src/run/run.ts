import { resolve } from "node:path";
import { textOf } from "../base/encoding.js";
import { reasonOf, UserError } from "../base/errors.js";
import { exportedNames } from "../c/exports.js";
import { Engine } from "../engine/engine.js";
import type { KernelDoc } from "../engine/kernel-doc.js";
import type { Remark } from "../engine/result.js";
import { checkedAt, type Snapshot } from "../engine/snapshot.js";
import { Tally } from "../engine/tally.js";
import { openTarget } from "../targets/open.js";
import type { OpenTarget } from "../targets/target.js";
import { borrowFile } from "../tree/disk.js";
import { excuseFilteredFiles, idlePatterns } from "./blind-spots.js";
import { excluding, loadConfig } from "./config/load.js";
import { fix, type Fixed } from "./fix.js";
import type { Request } from "./request.js";
import { settingsFor } from "./settings.js";

export interface Outcome extends Fixed {
  /** What the result's paths start from. */
  root: string;
}

/** One whole check, for the command and for the Action: a target gives revisions, and the engine checks them. */
export async function run(request: Request, given?: OpenTarget): Promise<Outcome> {
  const { folder, configFile, exclude, selection, onFile } = request;
  const target = given ?? (await openTarget(request));
  const { root, hasBase } = target;
  const config = await excluding(await loadConfig(folder, root, configFile), exclude);
  const settings = settingsFor(request, config, hasBase);
  const exported = (request.exportFiles ?? []).flatMap((file) => exportsOf(folder, file));
  const notices: Remark[] = [];
  const tell = (notice: Remark): void => void notices.push(notice);
  const revisions = await target.revisions({ ...request, root, settings, tell });
  const last = revisions.at(-1);

  const engine = new Engine(settings);
  const { levelsAt, allowsBrief } = settings;
  const newTally = (): Tally => new Tally({ ...selection, allowsBrief }, levelsAt, exported);
  let followed: KernelDoc | undefined;
  const tellOfFiles = (snapshot: Snapshot): void => {
    const { kernelDoc } = snapshot;
    if (request.verbose && kernelDoc?.version && kernelDoc !== followed) {
      notices.push({
        message: `following the '${kernelDoc.version}' version of kernel-doc, as ${kernelDoc.reason}`,
      });
    }
    followed = kernelDoc;
    if (onFile)
      for (const path of snapshot.reported) onFile(path, checkedAt(snapshot, path).entries);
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
  if (last && !selection.quiet) result.blindSpots.push(...(await idlePatterns(config, last)));
  return { ...fixed, root };
}

function exportsOf(folder: string, file: string): string[] {
  try {
    return exportedNames(textOf(borrowFile(resolve(folder, file)))).map(({ text }) => text);
  } catch (error) {
    throw new UserError(`cannot read the export file ${file}: ${reasonOf(error)}`);
  }
}
