import type { RuleSwitches } from "../engine/levels.js";
import type { Selection } from "../engine/select.js";
import type { OnProgress } from "../engine/settings.js";
import type { TargetRequest } from "../targets/target.js";

export interface Request extends TargetRequest {
  configFile?: string | undefined;
  /** Patterns, beside those of the configuration. */
  exclude?: string[] | undefined;
  mixed?: boolean | undefined;
  switches: RuleSwitches;
  selection: Selection;
  exportFiles?: string[] | undefined;
  fingerprints?: boolean;
  /** Leaves out the fixes that are guesses. */
  safeOnly?: boolean | undefined;
  /** Set where old findings neither count nor are told by number, as in a hook's plain output. */
  reportsOnlyNew?: boolean | undefined;
  threads?: number | undefined;
  onProgress?: OnProgress | undefined;
  verbose?: boolean | undefined;
}
