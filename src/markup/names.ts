import { endsLine, OPENER } from "../kdoc/finder.js";
import { type Definitions, normalizeName } from "../rst/index.js";
import { freeTextsOf } from "./free-text.js";
import { Rendering } from "./rendering.js";
import { textLinesOf } from "./text-lines.js";

/**
 * The link targets and substitutions that the doc comments of a C text define, with the label that
 * kernel-doc makes of each `DOC:` title. It is generous: every comment counts, and as it stands.
 */
export function namesDefinedIn(text: string): Definitions {
  const rendering = new Rendering(text);
  for (let start = text.indexOf(OPENER), end; start >= 0; start = text.indexOf(OPENER, end)) {
    end = text.indexOf("*/", start + 2) + 2;
    if (end < start + 2) break;
    if (!endsLine(text, start + OPENER.length)) continue;
    rendering.add(textLinesOf(text, { start, end }), "document");
  }
  const { targets, substitutions } = rendering.markup;
  for (const { title } of freeTextsOf(text)) targets.add(normalizeName(title));
  return { targets, substitutions };
}
