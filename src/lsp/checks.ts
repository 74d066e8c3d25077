// Hands buffers to the engine: all of them when the project's files are read, and one after each
// key.

import { macroTable, type MacroTable } from "../c/macro-table.js";
import { Engine } from "../engine/engine.js";
import type { FileFinding, RunResult } from "../engine/result.js";
import type { Revision } from "../engine/revision.js";
import { Tally } from "../engine/tally.js";
import { emptyDescription } from "../rules/empty-description.js";
import { unmatchedIncludePatterns } from "../run/blind-spots.js";
import { loadConfig, withExcludes } from "../run/config/load.js";
import type { Request } from "../run/request.js";
import { settingsFor } from "../run/settings.js";
import { Underlay } from "../targets/buffers.js";
import type { Repository } from "../tree/git/repository.js";
import type { Version } from "../tree/version.js";

/**
 * A workspace's engine, with its configuration and the files under its buffers. It is made anew
 * when those may have changed, as on a save or a commit. A key only calls `ofFile`.
 */
export interface WorkspaceChecks {
  macros: MacroTable;
  isSource: (path: string) => boolean;
  /** What the rules over many files found when the project was read. */
  ofProject: Pick<RunResult, "findings" | "blindSpots">;
  /** Runs the other rules on the buffer at `path`. */
  ofFile: (path: string, buffers: Version[]) => Promise<RunResult>;
}

/** The request's folder is the project's root. */
export async function readProject(
  request: Request,
  repository: Repository | null,
  buffers: Version[],
): Promise<WorkspaceChecks> {
  const { folder: root, configFile, exclude } = request;
  const hasBase = repository !== null;
  const config = await withExcludes(await loadConfig(root, root, configFile), exclude);
  // A quick fix inserts a bare `@name:`, which would silence the finding that asked for it. So an
  // empty description is marked too, unless the user has turned that rule off.
  const rules = { [emptyDescription.id]: "warning" as const, ...config.rules };
  const settings = { ...settingsFor(request, { ...config, rules }, hasBase), rechecks: true };
  const engine = new Engine(settings);
  // A buffer is checked alone after each key. What the whole tree has cleared must not come back
  // then.
  const falseAlarms = new Set<string>();
  const keyOf = (path: string, { rule, symbol, problem }: FileFinding): string =>
    [path, rule, symbol, problem].join("\0");
  const check = async (revision: Revision, filesOnly: boolean): Promise<RunResult> => {
    const result = await engine.check(revision, { filesOnly });
    for (const [path, { findings }] of result.files)
      for (const each of findings)
        if (each.project?.isFalseAlarm) falseAlarms.add(keyOf(path, each));
    result.findings = result.findings.filter(
      (each) => each.project ?? !falseAlarms.has(keyOf(each.path, each)),
    );
    return new Tally({ show: "all", allowsBrief: settings.allowsBrief }, settings.levelsAt)
      .add(result)
      .result(hasBase);
  };

  const paths = buffers.map(({ path }) => path);
  const underlay = await Underlay.read(root, repository, paths, settings);
  const ofProject: WorkspaceChecks["ofProject"] = { findings: [], blindSpots: [] };
  if (settings.projectRules.length > 0) {
    const whole = underlay.whole(buffers);
    const { findings, blindSpots } = await check(whole, false);
    ofProject.findings = findings.filter(({ project }) => project);
    ofProject.blindSpots = blindSpots.concat(await unmatchedIncludePatterns(config, whole));
  }
  return {
    macros: macroTable(config.macros),
    isSource: (path) => underlay.isSource(path),
    ofProject,
    async ofFile(path, present) {
      const checkWith = async (origins: string[]): Promise<RunResult> =>
        partAt(path, await check(underlay.only(path, present, origins), true));
      const alone = await checkWith([]);
      // A finding that looks new may have moved here with its entry from another changed file.
      const names = alone.findings.flatMap(({ status, site }) =>
        status === "new" ? site.identity : [],
      );
      const origins = names.length > 0 ? underlay.origins(path, [...new Set(names)]) : [];
      return origins.length > 0 ? checkWith(origins) : alone;
    },
  };
}

function partAt(path: string, result: RunResult): RunResult {
  const isOwn = (each: { path?: string }): boolean => each.path === path;
  return {
    ...result,
    findings: result.findings.filter(isOwn),
    errors: result.errors.filter(isOwn),
    notices: result.notices.filter(isOwn),
  };
}
