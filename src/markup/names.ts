import { OPENER } from "../kdoc/finder.js";
import { type Definitions, definitionsOf, normalizeName } from "../rst/index.js";
import { freeTextsOf } from "./free-text.js";
import { Rendering } from "./rendering.js";
import { textLinesOf } from "./text-lines.js";

/**
 * The link targets and substitutions that the doc comments of a C text define, with the label that
 * kernel-doc makes of each `DOC:` title. It is generous: every comment counts, and as it stands.
 */
export function namesDefinedIn(text: string): Definitions {
  const targets = new Set(freeTextsOf(text).map(({ title }) => normalizeName(title)));
  const substitutions = new Set<string>();
  for (let start = text.indexOf(OPENER), end; start >= 0; start = text.indexOf(OPENER, end)) {
    end = text.indexOf("*/", start + 2) + 2;
    if (end < start + 2) break;
    const comment = { start, end };
    const found = definitionsOf(
      new Rendering(text, comment, { lines: textLinesOf(text, comment) }).text,
    );
    for (const name of found.targets) targets.add(name);
    for (const name of found.substitutions) substitutions.add(name);
  }
  return { targets, substitutions };
}
