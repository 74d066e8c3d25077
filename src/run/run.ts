import { resolve } from "node:path";
import { decode } from "../base/encoding.js";
import { reasonOf, UserError } from "../base/errors.js";
import { exportedNames } from "../c/exports.js";
import { Checker, type CheckSettings } from "../check/checker.js";
import { ruleLevels } from "../check/levels.js";
import type { Result } from "../check/result.js";
import { checkedAt, type Snapshot } from "../check/snapshot.js";
import { Tally } from "../check/tally.js";
import { borrowFile, findRoot } from "../source/disk.js";
import { guessRepository, openRepository, type Repository } from "../source/repository.js";
import { surveyChanges } from "./changed-files.js";
import { type Config, loadConfig } from "./config.js";
import { fix, type Rewrite } from "./fix.js";
import { plansFor } from "./plans.js";
import { quickLook, quickLookAhead } from "./quick-look.js";
import type { Context, Request } from "./request.js";
import { surveyPaths, surveyTracked } from "./whole-files.js";

export interface Outcome {
  result: Result;
  /** What the result's paths start from. */
  root: string;
  rewrites: Rewrite[];
}

/** One whole check, for the command and for the Action. */
export async function run(request: Request): Promise<Outcome> {
  const { folder, target } = request;
  const guess = request.quickWhenClean ? guessRepository(folder) : null;
  if (guess) {
    try {
      return await runIn(guess, request);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  }
  return runIn(target.kind === "paths" ? null : await openRepository(folder), request);
}

async function runIn(repository: Repository | null, request: Request): Promise<Outcome> {
  const { folder, target, selection } = request;
  if (repository && !repository.hasWorkTree && !("head" in target)) {
    throw new UserError("there is no work tree here; name two commits with --base and --head");
  }
  const root = repository?.root ?? findRoot(folder) ?? folder;
  const config = await loadConfig(folder, root, request.configFile);
  const hasBase = target.kind !== "paths" && target.kind !== "all";
  const checker = new Checker(settingsFor(request, config, hasBase));
  const context: Context = { request, root, config, checker };
  const exported = (request.exportFiles ?? []).flatMap((file) => exportsOf(folder, file));

  const evaluate = (snapshot: Snapshot): Result =>
    new Tally(selection, exported).add(snapshot).result(hasBase);

  const tally = new Tally(selection, exported);
  let toFix: Snapshot | undefined;
  const take = (snapshot: Snapshot): void => {
    const { onFile } = request;
    if (onFile)
      for (const path of snapshot.reported) onFile(path, checkedAt(snapshot, path).entries);
    if (request.fix) toFix = snapshot;
    else tally.add(snapshot);
  };
  if (target.kind === "paths") {
    take(await surveyPaths(context));
  } else if (target.kind === "all") {
    take(await surveyTracked(context, repository!));
  } else {
    const ifClean = (look: Snapshot | null): Outcome | null => {
      const result = look && evaluate(look);
      return result && isClean(result) ? { result, root, rewrites: [] } : null;
    };
    const firstLook = await quickLookAhead(context, repository!, target);
    let outcome = ifClean(firstLook);
    if (outcome) return outcome;
    const plans = await plansFor(context, repository!, target);
    // A second quick look would mostly find what the first one did.
    if (!firstLook) outcome = ifClean(await quickLook(context, repository!, plans));
    if (outcome) return outcome;
    await surveyChanges(context, repository!, plans, take);
  }
  if (toFix) return { ...fix(context, toFix, evaluate), root };
  return { result: tally.result(hasBase), root, rewrites: [] };
}

function isClean({ findings }: Result): boolean {
  return findings.every(({ counts }) => !counts);
}

function settingsFor(request: Request, config: Config, hasBase: boolean): CheckSettings {
  const { selection, target } = request;
  return {
    levels: ruleLevels(config.rules, request.switches),
    macros: config.macros,
    entryRecords: hasBase,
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
