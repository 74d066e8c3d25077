// Combines the flags of a run with the project's configuration into the settings for the engine.

import { isCFile } from "../base/file-names.js";
import type { LevelsAt } from "../engine/select.js";
import type { Settings } from "../engine/settings.js";
import type { PathTest } from "../project/project.js";
import { RULES } from "../rules/index.js";
import type { Config } from "./config/config.js";
import { configuredLevels } from "./config/levels.js";
import { withPreset } from "./config/presets.js";
import { factCacheOnDisk } from "./hook-speed/fact-cache.js";
import { indexCacheFor } from "./index-cache.js";
import type { Request } from "./request.js";

export interface RunSettings extends Settings {
  levelsAt: LevelsAt;
  allowsBrief: PathTest;
}

export function settingsFor(request: Request, written: Config, hasBase: boolean): RunSettings {
  const { paths, selection, target, reportsOnlyNew, threads, onProgress } = request;
  const flags = request.switches;
  const config = withPreset(written, flags, hasBase);
  const switches = {
    ...flags,
    wall: flags.wall ?? config.wall,
    strict: flags.strict ?? config.strict,
    pedantic: flags.pedantic ?? config.pedantic,
    markup: flags.markup ?? config.markup,
    docs: flags.docs ?? config.docs,
  };
  const fileLevels = configuredLevels(config, switches);
  // --docs turns the markup rules on too, but only for the comments that the manual shows.
  const projectLevels = configuredLevels(config, {
    ...switches,
    markup: switches.markup || switches.docs,
  });
  // Turning on a single rule about the manual also asks for the manual to be read.
  const readsManual =
    switches.docs || RULES.some(({ id, group }) => group === "--docs" && id in fileLevels.levels);
  const namesOnlyFiles =
    target.kind === "paths" && paths.every((path) => path === "-" || isCFile(path));
  return {
    isExcluded: config.isExcluded,
    isIncluded: config.isIncluded,
    lint: {
      levels: fileLevels.levels,
      macros: config.macros,
      mixed: request.mixed ?? config.mixed ?? false,
      kernelDoc: config.kernelDoc,
      // To find an ignore comment in a file without doc comments takes a second search through
      // every file. That is too slow for whole folders.
      findsStrayIgnores: hasBase || namesOnlyFiles,
      marksBriefEntries: [switches, config, ...config.overrides].some(
        ({ allowBrief }) => allowBrief,
      ),
      listsSymbols: (selection.symbols?.length ?? 0) > 0,
      listsExports: selection.linkage !== undefined,
      fingerprints: request.fingerprints,
      // Before it writes a file, `--fix` compares its digest with that of the content that was
      // checked.
      digests: request.fix !== undefined,
    },
    projectRules: RULES.filter(
      ({ id, project }) =>
        project && id in projectLevels.levels && (readsManual || !project.needsDocs),
    ),
    dependsOnKernelDoc: RULES.some(
      ({ id, group }) =>
        (group === "--pedantic" || group === "--markup") && id in projectLevels.levels,
    ),
    reportsOnlyNew,
    rechecks: request.fix !== undefined,
    factCache: factCacheOnDisk(),
    indexCache: indexCacheFor,
    threads,
    onProgress,
    allowsBrief(path) {
      const override = config.overrides.findLast(
        ({ allowBrief, matches }) => allowBrief !== undefined && matches(path),
      );
      return switches.allowBrief ?? override?.allowBrief ?? config.allowBrief ?? false;
    },
    levelsAt: (path, isOfProject) => (isOfProject ? projectLevels : fileLevels).levelsAt(path),
  };
}
