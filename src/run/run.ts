import { resolve } from "node:path";
import { decode } from "../base/encoding.js";
import { reasonOf, UserError } from "../base/errors.js";
import { exportedNames } from "../c/exports.js";
import { FileChecker, type FileSettings } from "../check/file-checker.js";
import { ruleLevels } from "../check/levels.js";
import type { Result } from "../check/result.js";
import { checkedAt, type Snapshot } from "../check/snapshot.js";
import { Tally } from "../check/tally.js";
import { borrowFile } from "../source/disk.js";
import type { Config } from "./config/config.js";
import { loadConfig } from "./config/load.js";
import { fix, type Rewrite } from "./fix/fix.js";
import { openFromHook } from "./hook-speed/index.js";
import type { Context, Request } from "./request.js";
import { openTarget } from "./targets/open.js";

export interface Outcome {
  result: Result;
  /** What the result's paths start from. */
  root: string;
  rewrites: Rewrite[];
}

/** One whole check, for the command and for the Action: a target gives snapshots, and they a result. */
export async function run(request: Request): Promise<Outcome> {
  const { folder, selection, onFile } = request;
  const source = openFromHook(request) ?? (await openTarget(request));
  const { root, hasBase } = source;
  const config = await loadConfig(folder, root, request.configFile);
  const checker = new FileChecker(settingsFor(request, config, hasBase));
  const context: Context = { request, root, config, checker };
  const exported = (request.exportFiles ?? []).flatMap((file) => exportsOf(folder, file));
  const newTally = (): Tally => new Tally(selection, exported);

  const tally = newTally();
  let toFix: Snapshot | undefined;
  await source.check(context, (snapshot) => {
    if (onFile)
      for (const path of snapshot.reported) onFile(path, checkedAt(snapshot, path).entries);
    if (request.fix) toFix = snapshot;
    else tally.add(snapshot);
  });

  if (!toFix) return { result: tally.result(hasBase), root, rewrites: [] };
  const evaluate = (snapshot: Snapshot): Result => newTally().add(snapshot).result(hasBase);
  return { ...(await fix(context, toFix, evaluate)), root };
}

function settingsFor(request: Request, config: Config, hasBase: boolean): FileSettings {
  const { selection, switches, target } = request;
  return {
    levels: ruleLevels(config.rules, { ...switches, docs: switches.docs || config.docs }),
    macros: config.macros,
    entryRecords: hasBase,
    texts: hasBase,
    identities: hasBase || (selection.symbols?.length ?? 0) > 0,
    exports: selection.linkage !== undefined,
    fingerprints: request.fingerprints,
    digests: request.fix !== undefined || target.kind === "work-tree",
  };
}

function exportsOf(folder: string, file: string): string[] {
  try {
    return exportedNames(decode(borrowFile(resolve(folder, file))).text).map(({ text }) => text);
  } catch (error) {
    throw new UserError(`cannot read the export file ${file}: ${reasonOf(error)}`);
  }
}
