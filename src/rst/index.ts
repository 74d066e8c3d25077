// A reader of reStructuredText's structure. It renders nothing, and where it is unsure it is
// silent. Offsets are those of the text that was given, whose lines end in LF.

import type { Span } from "../base/positions.js";
import { linesOf } from "./block.js";
import type { Definitions } from "./collector.js";
import { Reader } from "./reader.js";
import type { RstDirective } from "./reading.js";
import { SourceMap, withoutTabs } from "./source-map.js";

export type { Line } from "./block.js";
export * from "./collector.js";
export * from "./reader.js";
export * from "./reading.js";

/** A document's directives, in order. Those in a literal block or a comment are only examples. */
export function directivesOf(document: string): RstDirective[] {
  const map = new SourceMap();
  const placed = <T extends Span>(part: T): T => ({ ...part, ...map.sourceOf(part) });
  const reader = new Reader("structure");
  reader.read(linesOf(withoutTabs(document, map)), "document");
  return reader.directives.map((directive) => ({
    ...placed(directive),
    argument: directive.argument && placed(directive.argument),
    options: directive.options.map((option) => ({
      ...placed(option),
      value: option.value && placed(option.value),
      words: option.words.map(placed),
    })),
  }));
}

export function definitionsOf(document: string): Definitions {
  const reader = new Reader();
  reader.read(linesOf(withoutTabs(document)), "document");
  return { targets: reader.targets, substitutions: reader.substitutions };
}
