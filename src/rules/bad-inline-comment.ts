import { nearDescriptions } from "../fixes/near-descriptions.js";
import { nearLineAdvice } from "../fixes/near-lines.js";
import { c, type Rule } from "./rule.js";

export const badInlineComment: Rule = {
  id: "bad-inline-comment",
  group: "default",
  summary: "A doc comment inside a documented body does not start with a member's name.",
  explanation:
    "Inside a documented struct, union or enum, a comment that opens with `/**` alone on its line " +
    "describes one member, and must say which. Open any other comment with `/*`.",
  wrong: c`
/**
 * struct ring - a queue of fixed size
 * @head: next slot to fill
 */
struct ring {
	/**
	 * Only the writer changes this.
	 */
	int head;
};
`,
  right: c`
/**
 * struct ring - a queue of fixed size
 * @head: next slot to fill
 */
struct ring {
	/*
	 * Only the writer changes this.
	 */
	int head;
};
`,
  fixable: true,
  check(entry, report, text) {
    if (!entry.inline?.untagged.length) return;
    const nearLines = [...nearDescriptions(entry, text).values()];
    const byStart = new Map(nearLines.map((near) => [near.start, near]));
    for (const at of entry.inline.untagged) {
      const near = byStart.get(at.start);
      if (near) {
        const { remedy, fix } = nearLineAdvice(near);
        report({ at, problem: "this description is not read", remedy, fix });
        continue;
      }
      report({
        at,
        problem: at.isMisplaced
          ? "this description is not read"
          : "this inline comment does not say what it describes",
        remedy: at.isMisplaced
          ? "put it on the line directly after '/**', behind a '*'"
          : "start it with '@name:', or open it with '/*' if it is not kernel-doc",
      });
    }
  },
};
