import { getOrInsert } from "../../base/collections.js";
import type { Level } from "../../engine/finding.js";
import { ruleLevels, type RuleSwitches } from "../../engine/levels.js";
import type { Config } from "./config.js";

type Levels = Record<string, Level>;

interface ConfiguredLevels {
  /** Every rule that is on in some file. One content may stand at several paths, so all of them run. */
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
