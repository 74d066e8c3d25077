import type { Skip } from "../kdoc/entry.js";
import { endOfPlainEntry } from "../kdoc/plain-entry.js";
import { type Checker, type Content, NOTHING } from "./checker.js";
import type { Checked } from "./result.js";

/** A search that fails reads all the rest of the old version, so many would be quadratic. */
const MAX_FAILED_SEARCHES = 64;

/**
 * Checks two versions of a file, but for the entries that are the same in both and plainly match
 * their declarations. Those can hold nothing new, and are not discarded. All counts leave them out.
 */
export function checkDifference(
  checker: Checker,
  before: Content,
  after: Content,
): [before: Checked, after: Checked] {
  const unedited: string[] = [];
  let searchFrom = 0;
  let failures = 0;
  // The old version is searched as bytes, since it seldom has to be decoded at all.
  const isInOld = (passage: string): boolean => {
    if (!Buffer.isBuffer(before) || failures > MAX_FAILED_SEARCHES) return false;
    const at = before.indexOf(passage, searchFrom);
    if (at < 0) {
      failures++;
      return false;
    }
    searchFrom = at + 1;
    unedited.push(passage);
    return true;
  };
  const now = checker.checkBytes(after, skipPlain(isInOld));
  // The old findings matter only if there is something to excuse.
  if (now.findings.length === 0) return [NOTHING, now];

  unedited.reverse();
  const isNextUnedited = (passage: string): boolean => {
    if (passage !== unedited.at(-1)) return false;
    unedited.pop();
    return true;
  };
  return [checker.checkBytes(before, skipPlain(isNextUnedited)), now];
}

/**
 * A passage runs from the line break above the comment before an entry to the entry's end. So it holds any
 * ignore comment, and shows that the entry does not lie inside another comment.
 */
function skipPlain(isSkipped: (passage: string) => boolean): Skip {
  return (text, comment) => {
    const end = endOfPlainEntry(text, comment);
    const previous = end < 0 ? -1 : text.lastIndexOf("/*", comment.start - 1);
    const start = previous < 0 ? -1 : text.lastIndexOf("\n", previous);
    return start >= 0 && isSkipped(text.slice(start, end));
  };
}
