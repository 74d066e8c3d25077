import { isCFile } from "../base/file-names.js";
import { FileChecker } from "../engine/file/file-checker.js";
import type { LevelsAt } from "../engine/select.js";
import type { Settings } from "../engine/settings.js";
import type { PathTest } from "../project/project.js";
import { RULES } from "../rules/index.js";
import type { Config } from "./config/config.js";
import { configuredLevels } from "./config/levels.js";
import { factCacheOnDisk } from "./hook-speed/fact-cache.js";
import type { Request } from "./request.js";

/** Puts a request together with the project's configuration. */
export function settingsFor(
  request: Request,
  config: Config,
  hasBase: boolean,
): Settings & { levelsAt: LevelsAt; allowsBrief: PathTest } {
  const { paths, selection, target, hidesOldCount, threads, onProgress } = request;
  const switches = { ...request.switches, docs: request.switches.docs || config.docs };
  const ofFiles = configuredLevels(config, switches);
  // --docs turns the markup rules on for the comments that the manual selects.
  const ofProject = configuredLevels(config, {
    ...switches,
    markup: switches.markup || switches.docs,
  });
  const docs =
    switches.docs || RULES.some(({ id, group }) => group === "--docs" && id in ofFiles.levels);
  const mixed = request.mixed || config.mixed;
  const checker = new FileChecker({
    levels: ofFiles.levels,
    macros: config.macros,
    mixed,
    kernelDoc: config.kernelDoc,
    // A second search of every byte is too dear for whole folders.
    strayIgnores:
      hasBase || (target.kind === "paths" && paths.every((path) => path === "-" || isCFile(path))),
    entryRecords: hasBase,
    tellsBrief: [switches, config, ...config.overrides].some(({ allowBrief }) => allowBrief),
    identities: hasBase || (selection.symbols?.length ?? 0) > 0,
    exports: selection.linkage !== undefined,
    fingerprints: request.fingerprints,
    digests: request.fix !== undefined,
  });
  return {
    isExcluded: config.isExcluded,
    isIncluded: config.isIncluded,
    checker,
    projectRules: RULES.filter(
      ({ id, project }) => project && id in ofProject.levels && (docs || !project.needsDocs),
    ),
    followsKernelDoc: RULES.some(
      ({ id, group }) => (group === "--pedantic" || group === "--markup") && id in ofProject.levels,
    ),
    hidesOldCount,
    rechecks: request.fix !== undefined,
    factCache: factCacheOnDisk(),
    threads,
    onProgress,
    allowsBrief: (path) =>
      switches.allowBrief ||
      (config.overrides.findLast(
        ({ allowBrief, matches }) => allowBrief !== undefined && matches(path),
      )?.allowBrief ??
        config.allowBrief),
    levelsAt: (path, isOfProject) => (isOfProject ? ofProject : ofFiles).levelsAt(path),
  };
}
