import type { RuleSwitches } from "../engine/levels.js";
import type { Selection } from "../engine/select.js";
import type { OnProgress } from "../engine/settings.js";
import type { TargetRequest } from "../targets/target.js";
import type { PresetName } from "./config/presets.js";

/** What the user asked for, whether by flags, by the Action's inputs or in an editor. */
export interface Request extends TargetRequest {
  configFile?: string | undefined;
  /** The patterns of `--exclude`, which add to those of the configuration. */
  exclude?: string[] | undefined;
  /** Skips doc comments of other styles, such as Doxygen's. */
  mixed?: boolean | undefined;
  switches: RuleSwitches & { preset?: PresetName | undefined };
  selection: Selection;
  /** More files to search for `EXPORT_SYMBOL()`, for `--export` and `--internal`. */
  exportFiles?: string[] | undefined;
  fingerprints?: boolean;
  /** Leaves out the fixes that are guesses. */
  safeOnly?: boolean | undefined;
  /**
   * Whether not even a count of the old findings is printed, as in the hook. The engine can then
   * skip work.
   */
  reportsOnlyNew?: boolean | undefined;
  threads?: number | undefined;
  onProgress?: OnProgress | undefined;
  verbose?: boolean | undefined;
}
