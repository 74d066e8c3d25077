import { quoted } from "../kdoc/phrases.js";
import {
  briefNamesOpposite,
  copiedBrief,
  copiedDescriptions,
  type Copy,
} from "../meaning/copies.js";
import { c, type Rule } from "./rule.js";

export const copiedComment: Rule = {
  id: "copied-comment",
  group: "--enable",
  summary: "A text was copied from its opposite, and still describes that.",
  explanation:
    "Two names differ in one pair of opposite words, such as lock and unlock or tx and rx. Both " +
    "have the same text, and it names only one side. The rule compares the briefs of one file, and " +
    "the parameters, members or values of one comment.",
  wrong: c`
/**
 * ring_lock() - lock the ring
 */
void ring_lock(void);

/**
 * ring_unlock() - lock the ring
 */
void ring_unlock(void);
`,
  right: c`
/**
 * ring_lock() - lock the ring
 */
void ring_lock(void);

/**
 * ring_unlock() - unlock the ring
 */
void ring_unlock(void);
`,
  readsOtherEntries: briefNamesOpposite,
  check(entry, report, text, file) {
    const tell = ({ name, word, twin }: Copy, what: string, subject?: string): void =>
      report({
        at: word,
        subject,
        problem: `the ${what} of ${quoted(name)} says ${quoted(word.text)}, and is the same as that of ${quoted(twin.text)}`,
        remedy: `describe ${quoted(name)} itself`,
        related: { at: twin, message: `this has the same ${what}` },
      });
    const brief = copiedBrief(entry, file);
    if (brief) tell(brief, "brief");
    for (const copy of copiedDescriptions(entry, text)) tell(copy, "description", copy.name);
  },
};
