import type { Rule } from "./rule.js";

export const MARKUP_RULES: readonly Rule[] = [];
