import { columnAfter, lineBefore } from "../base/positions.js";
import type { Comparison } from "./comparison.js";
import type { Description } from "./tags.js";

/** A slip of one blank makes no list. */
const MIN_INDENT = 2;

/**
 * A callback's description may list the callback's own parameters, indented under it. Where one of
 * them has the name of something that is described elsewhere in the comment, it is only text.
 */
export function withoutNestedRepeats(
  text: string,
  descriptions: Description[],
  comparison: Comparison | null,
): Description[] {
  const ofScalars = comparison?.matches.filter(({ part }) => part.shape === "scalar");
  const scalars = new Set(ofScalars?.map(({ description }) => description));
  const excess = new Set(comparison?.excess);
  const nested = new Set<Description>();
  const described = new Set<string>();
  let parent: Description | undefined;
  let margin = 0;
  for (const description of descriptions) {
    const column = description.isInline ? 0 : columnAfter(lineBefore(text, description.start));
    const mayNest = parent && !scalars.has(parent) && parent.name !== description.name;
    if (mayNest && column >= margin + MIN_INDENT) {
      nested.add(description);
    } else {
      described.add(description.name);
      parent = description;
      margin = column;
    }
  }
  return descriptions.filter((description) => {
    if (!nested.has(description) || excess.has(description)) return true;
    const isRepeat = described.has(description.name);
    described.add(description.name);
    return !isRepeat;
  });
}
