import { c, type Rule } from "./rule.js";
import { checkExcess, checkMissing } from "./shared/parts.js";

export const missingEnumValue: Rule = {
  id: "missing-enum-value",
  group: "default",
  summary: "A value of an enum has no description.",
  explanation:
    "Describe each value in the top comment, or above the value with `/** @NAME: text */`. " +
    "Put a closing count, or another value that is not for users, after `/* private: */`.",
  wrong: c`
/**
 * enum ring_state - how full a ring is
 * @RING_EMPTY: nothing to read
 */
enum ring_state { RING_EMPTY, RING_STATES };
`,
  right: c`
/**
 * enum ring_state - how full a ring is
 * @RING_EMPTY: nothing to read
 */
enum ring_state { RING_EMPTY, /* private: */ RING_STATES };
`,
  fixable: true,
  lacks: "description",
  comparesWithDeclaration: true,
  check: checkMissing("enum-value"),
};

export const excessEnumValue: Rule = {
  id: "excess-enum-value",
  seeksName: true,
  group: "default",
  summary: "A description names no public value of the enum.",
  explanation:
    "The value was removed, renamed or made private, or its name is misspelt. `--fix` renames " +
    "the description where only one value can be meant.",
  wrong: c`
/**
 * enum ring_state - how full a ring is
 * @RING_EMTPY: nothing to read
 */
enum ring_state { RING_EMPTY };
`,
  right: c`
/**
 * enum ring_state - how full a ring is
 * @RING_EMPTY: nothing to read
 */
enum ring_state { RING_EMPTY };
`,
  fixable: true,
  comparesWithDeclaration: true,
  check: checkExcess("enum-value"),
};
