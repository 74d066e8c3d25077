import { commentsWithOpener, endsLine, OPENER } from "../../kdoc/finder.js";
import { freeTextsOf } from "../../kdoc/headed-comments.js";
import { type Definitions, normalizeName } from "../../rst/index.js";
import { Rendering } from "./rendering.js";
import { textLinesOf } from "./text-lines.js";

/**
 * Returns the link targets and substitutions that the doc comments of a C text define. The title of
 * a `DOC:` block is a target too. Every comment counts, even one that the manual does not show,
 * because a target too many can only hide a warning, while one too few would raise a false alarm.
 */
export function namesDefinedIn(text: string): Definitions {
  const rendering = new Rendering(text);
  // This also finds the indented comments on members.
  for (const comment of commentsWithOpener(text)) {
    if (endsLine(text, comment.start + OPENER.length))
      rendering.add(textLinesOf(text, comment), "document");
  }
  const { targets, substitutions } = rendering.reader;
  for (const { name } of freeTextsOf(text)) targets.add(normalizeName(name));
  return { targets, substitutions };
}
