// A reader of reStructuredText's structure. It renders nothing, and where it is unsure it is silent.
// Offsets are those of the text that was given, whose lines end in LF.

import type { Span } from "../base/positions.js";
import { readBlocks } from "./body.js";
import { readInline } from "./inline.js";
import { withoutTabs } from "./mapped-text.js";
import type { Directive, Flaw, Listener, Reference } from "./reading.js";

export type {
  Construct,
  Directive,
  DirectiveOption,
  Flaw,
  Opener,
  Reference,
  Word,
} from "./reading.js";
export { normalizeName } from "./reading.js";

/** The names that `name_` and `|name|` can refer to, as `normalizeName` gives them. */
export interface Definitions {
  /** Of `.. _name:`, of inline targets, of links with an address, of footnotes and of titles. */
  targets: Set<string>;
  substitutions: Set<string>;
}

export interface Markup extends Definitions {
  flaws: (Flaw & Span)[];
  references: Reference[];
}

/** A document's directives, in order. Those in a literal block or a comment are only examples. */
export function directivesOf(document: string): Directive[] {
  const expanded = withoutTabs(document);
  const placed = <T extends Span>(part: T): T => ({ ...part, ...expanded.sourceOf(part) });
  const directives: Directive[] = [];
  readBlocks(expanded.text, {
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
    text() {},
    define() {},
    refer() {},
  });
  return directives;
}

export function definitionsOf(text: string): Definitions {
  const { targets, substitutions } = readMarkup(text);
  return { targets, substitutions };
}

/** What docutils would warn of in a text, and the names that it defines and uses. */
export function readMarkup(text: string): Markup {
  const expanded = withoutTabs(text);
  const markup: Markup = {
    flaws: [],
    references: [],
    targets: new Set(),
    substitutions: new Set(),
  };
  const listener: Listener = {
    flaw: (flaw, at) => markup.flaws.push({ ...flaw, ...expanded.sourceOf(at) }),
    text(lines) {
      readInline(expanded.text, lines, this);
    },
    define: (kind, name) => markup[`${kind}s`].add(name),
    refer: (reference) => markup.references.push({ ...reference, ...expanded.sourceOf(reference) }),
    directive() {},
  };
  readBlocks(expanded.text, listener);
  return markup;
}
