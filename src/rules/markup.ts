import { markupBlock } from "./markup-block.js";
import { markupInline } from "./markup-inline.js";
import { markupTarget } from "./markup-target.js";
import type { Rule } from "./rule.js";

export const MARKUP_RULES: readonly Rule[] = [markupBlock, markupInline, markupTarget];
