import { resolve } from "node:path";
import { decode } from "../base/encoding.js";
import { reasonOf, UserError } from "../base/errors.js";
import { exportedNames } from "../c/exports.js";
import type { Result } from "../engine/result.js";
import { checkedAt, type Snapshot } from "../engine/snapshot.js";
import { Tally } from "../engine/tally.js";
import { MANUAL_RULES } from "../rules/manual.js";
import { excuseFilteredFiles } from "../targets/attributes.js";
import { borrowFile } from "../tree/disk.js";
import { contextFor } from "./context.js";
import { fix, type Rewrite } from "./fix/fix.js";
import { openQuickly } from "./hook-speed/index.js";
import type { Context, Request } from "./request.js";

export interface Outcome {
  result: Result;
  /** What the result's paths start from. */
  root: string;
  rewrites: Rewrite[];
}

/** One whole check, for the command and for the Action: a target gives snapshots, and they a result. */
export async function run(request: Request): Promise<Outcome> {
  const { folder, onFile } = request;
  const source = await openQuickly(request);
  const { root, hasBase } = source;
  const context = await contextFor(request, source);
  const exported = (request.exportFiles ?? []).flatMap((file) => exportsOf(folder, file));
  const newTally = (): Tally => new Tally(context.selection, exported);

  const tally = newTally();
  let toFix: Snapshot | undefined;
  const checked = checksManual(context)
    ? await (await import("./manual/index.js")).withManual(source, request)
    : source;
  await checked.check(context, (snapshot) => {
    if (onFile)
      for (const path of snapshot.reported) onFile(path, checkedAt(snapshot, path).entries);
    if (request.fix) toFix = snapshot;
    else tally.add(snapshot);
  });

  const evaluate = (snapshot: Snapshot): Result => newTally().add(snapshot).result(hasBase);
  const { result, rewrites } = toFix
    ? await fix(context, toFix, evaluate)
    : { result: tally.result(hasBase), rewrites: [] };
  await excuseFilteredFiles(context, result);
  result.notices.push(...context.notices);
  return { result, root, rewrites };
}

function checksManual({ request, config, checker }: Context): boolean {
  const isAnyRuleOn = MANUAL_RULES.some(({ id }) => id in checker.settings.levels);
  return request.switches.docs === true || config.docs || isAnyRuleOn;
}

function exportsOf(folder: string, file: string): string[] {
  try {
    return exportedNames(decode(borrowFile(resolve(folder, file))).text).map(({ text }) => text);
  } catch (error) {
    throw new UserError(`cannot read the export file ${file}: ${reasonOf(error)}`);
  }
}
