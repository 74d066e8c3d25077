import { commentsWithOpener, endsLine, OPENER } from "../../kdoc/finder.js";
import { freeTextsOf } from "../../kdoc/headed-comments.js";
import { type Definitions, normalizeName } from "../../rst/index.js";
import { Rendering } from "./rendering.js";
import { textLinesOf } from "./text-lines.js";

/**
 * The link targets and substitutions that the doc comments of a C text define, with the label that
 * kernel-doc makes of each `DOC:` title. It is generous: every comment counts, and as it stands.
 */
export function namesDefinedIn(text: string): Definitions {
  const rendering = new Rendering(text);
  // A member's own comment is indented.
  for (const comment of commentsWithOpener(text)) {
    if (endsLine(text, comment.start + OPENER.length))
      rendering.add(textLinesOf(text, comment), "document");
  }
  const { targets, substitutions } = rendering.reader;
  for (const { name } of freeTextsOf(text)) targets.add(normalizeName(name));
  return { targets, substitutions };
}
