// A reader of reStructuredText's structure. It renders nothing, and where it is unsure it is silent.
// Offsets are those of the text that was given, whose lines end in LF.

import type { Span } from "../base/positions.js";
import { Block, linesOf } from "./block.js";
import { BodyReader } from "./body.js";
import { withoutTabs } from "./mapped-text.js";
import { type Definitions, Markup } from "./markup.js";
import type { RstDirective } from "./reading.js";

export type { Line } from "./block.js";
export { type Definitions, Markup, type Position } from "./markup.js";
export type {
  Construct,
  RstDirective,
  DirectiveOption,
  Flaw,
  Opener,
  Reference,
  Word,
} from "./reading.js";
export { normalizeName } from "./reading.js";

/** A document's directives, in order. Those in a literal block or a comment are only examples. */
export function directivesOf(document: string): RstDirective[] {
  const expanded = withoutTabs(document);
  const placed = <T extends Span>(part: T): T => ({ ...part, ...expanded.sourceOf(part) });
  const directives: RstDirective[] = [];
  const reader = new BodyReader({
    directive(directive) {
      const options = directive.options.map((option) => ({
        ...placed(option),
        value: option.value && placed(option.value),
        words: option.words.map(placed),
      }));
      const argument = directive.argument && placed(directive.argument);
      directives.push({ ...placed(directive), argument, options });
    },
    flaw() {},
    wantsInline: false,
    define() {},
    refer() {},
  });
  reader.body(new Block(linesOf(expanded.text), 0));
  return directives;
}

export function definitionsOf(document: string): Definitions {
  const markup = new Markup();
  markup.read(linesOf(withoutTabs(document).text), "document");
  return { targets: markup.targets, substitutions: markup.substitutions };
}
