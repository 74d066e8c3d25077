import { c, type Rule } from "./rule.js";
import { checkExcess, checkMissing } from "./shared/parts.js";

export const missingMember: Rule = {
  id: "missing-member",
  group: "default",
  summary: "A member of a struct or union has no description.",
  explanation:
    "Describe each member in the top comment, or above the member with `/** @name: text */`. " +
    "Members after `/* private: */` need no description, nor do those of a named inner struct.",
  wrong: c`
/**
 * struct ring - a queue of fixed size
 * @head: next slot to fill
 */
struct ring {
	int head;
	int tail;
};
`,
  right: c`
/**
 * struct ring - a queue of fixed size
 * @head: next slot to fill
 */
struct ring {
	int head;
	/** @tail: next slot to empty */
	int tail;
};
`,
  fixable: true,
  lacks: "description",
  comparesWithDeclaration: true,
  check: checkMissing("member"),
};

export const excessMember: Rule = {
  id: "excess-member",
  seeksName: true,
  group: "default",
  summary: "A description names no public member.",
  explanation:
    "The member was removed, renamed or made private, or its name is misspelt. A member of a " +
    "named inner struct is described as `@outer.inner:`. `--fix` renames the description where " +
    "only one member can be meant.",
  wrong: c`
/**
 * struct ring - a queue of fixed size
 * @stats: counters
 * @drops: items lost
 */
struct ring {
	struct { int drops; } stats;
};
`,
  right: c`
/**
 * struct ring - a queue of fixed size
 * @stats: counters
 * @stats.drops: items lost
 */
struct ring {
	struct { int drops; } stats;
};
`,
  fixable: true,
  comparesWithDeclaration: true,
  check: checkExcess("member"),
};
