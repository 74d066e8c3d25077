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
  check({ inline }, report) {
    for (const at of inline?.untagged ?? []) {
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
