import type { RuleSwitches } from "../engine/levels.js";
import type { Selection } from "../engine/select.js";
import type { OnProgress } from "../engine/settings.js";
import type { TargetRequest } from "../targets/target.js";

/** What the user asked for, whether by flags, by the Action's inputs or in an editor. */
export interface Request extends TargetRequest {
  configFile?: string | undefined;
  /** The patterns of `--exclude`, which add to those of the configuration. */
  exclude?: string[] | undefined;
  mixed?: boolean | undefined;
  switches: RuleSwitches;
  selection: Selection;
  exportFiles?: string[] | undefined;
  fingerprints?: boolean;
  /** Leaves out the fixes that are guesses. */
  safeOnly?: boolean | undefined;
  /** See `Settings.reportsOnlyNew`. */
  reportsOnlyNew?: boolean | undefined;
  threads?: number | undefined;
  onProgress?: OnProgress | undefined;
  verbose?: boolean | undefined;
}
