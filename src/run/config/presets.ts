// A preset is a name for the rules and switches that suit one kind of project. It only supplies
// defaults, so each key of the configuration and each flag wins over it.

import { isCFile } from "../../base/file-names.js";
import type { RuleSwitches } from "../../engine/levels.js";
import type { Config, ConfigSwitches } from "./config.js";

export const PRESET_NAMES = ["recommended", "linux"] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

interface Preset extends ConfigSwitches {
  /** The rules that it turns on, besides the default ones and those of its switches. */
  rules: string[];
  /** More rules, which go off again if the user turns `docs` off. */
  rulesWithDocs?: string[];
}

const RECOMMENDED_RULES = [
  "duplicate-param",
  "empty-description",
  "excess-return",
  "unknown-reference",
  "broken-reference",
  "wrong-return",
  "copied-comment",
];

/** Every preset has this rule too. It judges a change, and without one would only print a note. */
const STALE_REFERENCE = "stale-reference";

/**
 * Some projects commit documents that they generate from the comments at each release. A change is
 * not to blame for an old name in those, so documents count only if the user asks for them.
 */
const SPARE_DOCUMENTS: Config["overrides"][number] = {
  matches: (path) => !isCFile(path),
  rules: { [STALE_REFERENCE]: "off" },
};

// `checks_docs` in hooks/pre-commit must name each preset that has `docs`.
const PRESETS: Record<PresetName, Preset> = {
  recommended: { rules: RECOMMENDED_RULES, mixed: true, allowBrief: true },
  // The kernel's test robot complains of all that `mixed` and `allowBrief` would let pass.
  linux: {
    rules: RECOMMENDED_RULES,
    rulesWithDocs: ["manual-dropped"],
    wall: true,
    pedantic: true,
    docs: true,
  },
};

/**
 * Returns the configuration with its preset spelt out as keys. `--preset` replaces the preset that
 * the file names.
 */
export function withPreset(
  config: Config,
  flags: RuleSwitches & { preset?: PresetName | undefined },
  hasBase: boolean,
): Config {
  const name = flags.preset ?? config.preset;
  if (name === undefined) return config;
  const { rules, rulesWithDocs = [], ...switches } = PRESETS[name];
  const merged = { ...switches, ...config };
  const hasDocs = flags.docs ?? merged.docs;
  const ids = [...rules, ...(hasDocs ? rulesWithDocs : []), ...(hasBase ? [STALE_REFERENCE] : [])];
  const levels = Object.fromEntries(ids.map((id) => [id, "warning" as const]));
  const sparesDocuments = !hasDocs && !(STALE_REFERENCE in config.rules);
  return {
    ...merged,
    rules: { ...levels, ...config.rules },
    overrides: [...(sparesDocuments ? [SPARE_DOCUMENTS] : []), ...config.overrides],
  };
}
