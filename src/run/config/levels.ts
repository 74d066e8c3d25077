// Works out the levels of the rules for each path, as `overrides` can set others for some files.

import { getOrInsert } from "../../base/collections.js";
import type { Level } from "../../engine/finding.js";
import { ruleLevels, type RuleSwitches } from "../../engine/levels.js";
import type { Config } from "./config.js";

type Levels = Record<string, Level>;

interface ConfiguredLevels {
  /**
   * Every rule that is on for at least one path. All of these run on every file, because results
   * are kept by content, and one content may stand at several paths. `levelsAt` then drops the
   * unwanted findings.
   */
  levels: Levels;
  levelsAt: (path: string) => Levels;
}

export function configuredLevels(
  { rules, overrides }: Config,
  switches: RuleSwitches,
): ConfiguredLevels {
  const levelsWith = (laid: Config["overrides"]): Levels =>
    ruleLevels(
      laid.reduce((all, each) => ({ ...all, ...each.rules }), rules),
      switches,
    );
  const plain = levelsWith([]);
  if (overrides.length === 0) return { levels: plain, levelsAt: () => plain };

  const byPath = new Map<string, Levels>();
  return {
    levels: overrides.reduce((all, each) => ({ ...levelsWith([each]), ...all }), plain),
    levelsAt: (path) =>
      getOrInsert(byPath, path, () => levelsWith(overrides.filter(({ matches }) => matches(path)))),
  };
}
