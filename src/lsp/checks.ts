// Hands buffers to the engine: all of them when the files are read, and one after each key.

import { type MacroTable, macroTable } from "../c/macro-table.js";
import type { Diagnostic, Result } from "../engine/result.js";
import type { Revision } from "../engine/revision.js";
import type { Settings } from "../engine/settings.js";
import { emptyDescription } from "../rules/empty-description.js";
import { configuredLevels } from "../run/config/levels.js";
import { loadConfig } from "../run/config/load.js";
import type { Request } from "../run/request.js";
import { run } from "../run/run.js";
import { Underlay } from "../targets/buffers.js";
import type { Repository } from "../tree/git/repository.js";
import type { Version } from "../tree/version.js";

/** What holds from one reading of a project's files to the next. */
export interface Checks {
  macros: MacroTable;
  isSource: (path: string) => boolean;
  /** What the rules that need many files found, at the time of the reading. */
  ofProject: Pick<Result, "findings" | "blindSpots">;
  /** What the other rules find in the buffer at `path`. */
  ofFile: (path: string, buffers: Version[]) => Promise<Result>;
}

/** The request's folder is the project's root. */
export async function readProject(
  request: Request,
  repository: Repository | null,
  buffers: Version[],
): Promise<Checks> {
  const { folder: root, switches, configFile } = request;
  const check = async (
    enable: string[],
    revisions: (settings: Settings) => Promise<Revision[]>,
  ): Promise<Result> => {
    const own = { ...switches, enable: enable.concat(switches.enable ?? []) };
    const target = { root, hasBase: repository !== null, revisions };
    return (await run({ ...request, switches: own, selection: { show: "all" } }, target)).result;
  };

  let underlay!: Underlay;
  let macros!: MacroTable;
  const paths = buffers.map(({ path }) => path);
  const { findings, blindSpots } = await check([], async (settings) => {
    macros = macroTable(settings.checker.settings.macros);
    underlay = await Underlay.read(root, repository, paths, settings);
    return settings.projectRules.length > 0 ? [underlay.whole(buffers)] : [];
  });

  // An inserted `@name:` would silence the finding that asked for it. So its emptiness is marked,
  // unless the user has turned that rule off.
  const config = await loadConfig(root, root, configFile);
  const { levelsAt } = configuredLevels(config, { ...switches, strict: true });
  return {
    macros,
    isSource: (path) => underlay.isSource(path),
    ofProject: { findings: findings.filter(({ project }) => project), blindSpots },
    async ofFile(path, present) {
      const enable = emptyDescription.id in levelsAt(path) ? [emptyDescription.id] : [];
      const checkWith = async (origins: string[]): Promise<Result> =>
        partAt(
          path,
          await check(enable, () => Promise.resolve([underlay.only(path, present, origins)])),
        );
      const alone = await checkWith([]);
      const names = alone.findings.flatMap(nameIfNew);
      const origins = names.length > 0 ? underlay.origins(path, [...new Set(names)]) : [];
      return origins.length > 0 ? checkWith(origins) : alone;
    },
  };
}

function nameIfNew({ status, entry }: Diagnostic): string[] {
  return status === "new" && entry ? [entry.identity] : [];
}

function partAt(path: string, result: Result): Result {
  const isOwn = (each: { path?: string }): boolean => each.path === path;
  return {
    ...result,
    findings: result.findings.filter((finding) => isOwn(finding) && !finding.project),
    errors: result.errors.filter(isOwn),
    notices: result.notices.filter(isOwn),
  };
}
