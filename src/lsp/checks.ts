// Hands buffers to the engine: all of them when the files are read, and one after each key.

import { type MacroTable, macroTable } from "../c/macro-table.js";
import type { RunFinding, RunResult } from "../engine/result.js";
import type { Revision } from "../engine/revision.js";
import { emptyDescription } from "../rules/empty-description.js";
import { configuredLevels } from "../run/config/levels.js";
import { withExcludes, loadConfig } from "../run/config/load.js";
import type { Request } from "../run/request.js";
import { run } from "../run/run.js";
import { settingsFor } from "../run/settings.js";
import { Underlay } from "../targets/buffers.js";
import type { Repository } from "../tree/git/repository.js";
import type { Version } from "../tree/version.js";

/** What holds from one reading of a project's files to the next. */
export interface Checks {
  macros: MacroTable;
  isSource: (path: string) => boolean;
  /** What the rules that need many files found, at the time of the reading. */
  ofProject: Pick<RunResult, "findings" | "blindSpots">;
  /** What the other rules find in the buffer at `path`. */
  ofFile: (path: string, buffers: Version[]) => Promise<RunResult>;
}

/** The request's folder is the project's root. */
export async function readProject(
  request: Request,
  repository: Repository | null,
  buffers: Version[],
): Promise<Checks> {
  const { folder: root, switches, configFile, exclude } = request;
  const hasBase = repository !== null;
  const check = async (revisions: Revision[], enable: string[] = []): Promise<RunResult> => {
    const own = { ...switches, enable: enable.concat(switches.enable ?? []) };
    const target = { root, hasBase, revisions: () => Promise.resolve(revisions) };
    return (await run({ ...request, switches: own, selection: { show: "all" } }, target)).result;
  };

  const config = await withExcludes(await loadConfig(root, root, configFile), exclude);
  const settings = settingsFor(request, config, hasBase);
  const paths = buffers.map(({ path }) => path);
  const underlay = await Underlay.read(root, repository, paths, settings);
  const whole = settings.projectRules.length > 0 ? [underlay.whole(buffers)] : [];
  const { findings, blindSpots } = await check(whole);

  // An inserted `@name:` would silence the finding that asked for it. So its emptiness is marked,
  // unless the user has turned that rule off.
  const { levelsAt } = configuredLevels(config, { ...switches, strict: true });
  return {
    macros: macroTable(config.macros),
    isSource: (path) => underlay.isSource(path),
    ofProject: { findings: findings.filter(({ project }) => project), blindSpots },
    async ofFile(path, present) {
      const enable = emptyDescription.id in levelsAt(path) ? [emptyDescription.id] : [];
      const checkWith = async (origins: string[]): Promise<RunResult> =>
        partAt(path, await check([underlay.only(path, present, origins)], enable));
      const alone = await checkWith([]);
      const names = alone.findings.flatMap(nameIfNew);
      const origins = names.length > 0 ? underlay.origins(path, [...new Set(names)]) : [];
      return origins.length > 0 ? checkWith(origins) : alone;
    },
  };
}

function nameIfNew({ status, entry }: RunFinding): string[] {
  return status === "new" && entry ? [entry.identity] : [];
}

function partAt(path: string, result: RunResult): RunResult {
  const isOwn = (each: { path?: string }): boolean => each.path === path;
  return {
    ...result,
    findings: result.findings.filter((finding) => isOwn(finding) && !finding.project),
    errors: result.errors.filter(isOwn),
    notices: result.notices.filter(isOwn),
  };
}
