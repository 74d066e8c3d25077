import { manualDuplicate } from "./manual-duplicate.js";
import { manualEmpty } from "./manual-empty.js";
import { manualMissingFile } from "./manual-missing-file.js";
import { manualMissingName } from "./manual-missing-name.js";
import type { ManualRule } from "./shared/manual.js";

export const MANUAL_RULES: readonly ManualRule[] = [
  manualMissingFile,
  manualMissingName,
  manualEmpty,
  manualDuplicate,
];
