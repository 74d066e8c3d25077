import type { Rule } from "./rule.js";

export const MANUAL_RULES: readonly Rule[] = [];
