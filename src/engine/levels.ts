// Works out which rules run, and at which level, from the configuration and the flags.

import { UserError } from "../base/errors.js";
import { ruleById, RULES } from "../rules/index.js";
import type { RuleGroup } from "../rules/rule.js";
import type { Level } from "./finding.js";

export const RULE_SETTINGS = ["off", "note", "warning", "error"] as const;
export const MUST_BE_A_LEVEL = 'must be "off", "note", "warning" or "error"';

export interface RuleSwitches {
  wall?: boolean | undefined;
  strict?: boolean | undefined;
  pedantic?: boolean | undefined;
  markup?: boolean | undefined;
  docs?: boolean | undefined;
  /** This one turns no rule on or off. `select.ts` applies it to the findings. */
  allowBrief?: boolean | undefined;
  werror?: boolean | undefined;
  enable?: string[] | undefined;
  disable?: string[] | undefined;
  /** Turns off every rule that is neither listed here nor in `enable`. */
  select?: string[] | undefined;
}

/**
 * Returns the level of each rule that runs. A rule's entry in the configuration wins over the flag
 * for its group, such as `--strict`. `--select`, `--enable` and `--disable` win over both.
 */
export function ruleLevels(
  configured: Record<string, Level | "off">,
  switches: RuleSwitches,
): Record<string, Level> {
  const { wall, strict, pedantic, markup, docs, werror, select, disable = [] } = switches;
  const enable = [...(select ?? []), ...(switches.enable ?? [])];
  for (const id of [...Object.keys(configured), ...enable, ...disable]) ruleById(id);
  for (const [id, level] of Object.entries(configured)) {
    if (!RULE_SETTINGS.includes(level)) throw new UserError(`'${id}' ${MUST_BE_A_LEVEL}`);
  }
  const isOn: Record<RuleGroup, boolean | undefined> = {
    default: true,
    "-Wall": wall || strict,
    "--strict": strict,
    "--pedantic": pedantic,
    "--markup": markup,
    "--docs": docs,
    "--enable": false,
  };
  const levels: Record<string, Level> = {};
  for (const { id, group, discards } of RULES) {
    // The selected rules cannot vouch for a discarded entry, so it is reported all the same.
    if (select && !enable.includes(id) && !discards) continue;
    let level = configured[id] ?? (isOn[group] ? "warning" : "off");
    if (level === "off" && enable.includes(id)) level = "warning";
    if (level === "warning" && werror) level = "error";
    if (level !== "off" && !disable.includes(id)) levels[id] = level;
  }
  return levels;
}
