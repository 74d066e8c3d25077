import type { Span } from "../base/positions.js";
import { ignoredRules } from "../kdoc/ignore-comment.js";
import { endOfPlainEntry } from "../kdoc/plain-entry.js";
import type { Checker, Content } from "./checker.js";
import type { Checked } from "./result.js";

/** A multiset of entries' texts. */
class Texts {
  private readonly counts = new Map<string, number>();
  size = 0;

  add(text: string): true {
    this.counts.set(text, (this.counts.get(text) ?? 0) + 1);
    this.size++;
    return true;
  }

  take(text: string): boolean {
    const count = this.counts.get(text);
    if (!count) return false;
    this.counts.set(text, count - 1);
    this.size--;
    return true;
  }
}

/**
 * Checks two versions of a file, but for the entries that are the same in both and plainly match
 * their declarations. Those can hold nothing new, and are not discarded. All counts leave them out.
 */
export function checkDifference(
  checker: Checker,
  before: Content,
  after: Content,
): [before: Checked, after: Checked] {
  const checkWithout = (content: Content, isLeftOut: (entry: string) => boolean): Checked =>
    checker.checkBytes(content, (text: string, comment: Span) => {
      const end = ignoredRules(text, comment.start) ? -1 : endOfPlainEntry(text, comment);
      return end >= 0 && isLeftOut(text.slice(comment.start, end));
    });
  const onlyOld = new Texts();
  const shared = new Texts();
  const old = checkWithout(before, (entry) => onlyOld.add(entry));
  const now = checkWithout(after, (entry) => onlyOld.take(entry) && shared.add(entry));
  // The old findings of edited entries matter only if there is something to excuse.
  if (now.findings.length === 0 || onlyOld.size === 0) return [old, now];
  return [checkWithout(before, (entry) => shared.take(entry)), now];
}
