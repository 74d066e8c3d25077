import { c, type Rule } from "./rule.js";
import { checkExcess, checkMissing } from "./shared/parts.js";

const right = c`
/**
 * ring_push() - add an item
 * @ring: ring to add to
 * @flags: how to wait for room
 */
void ring_push(struct ring *ring, int flags);
`;

export const missingParam: Rule = {
  id: "missing-param",
  group: "default",
  summary: "A parameter has no description.",
  explanation:
    "Each named parameter of a function, a function typedef or a macro needs a line `@name: text`. " +
    "A variadic part and a parameter without a name need none.",
  wrong: c`
/**
 * ring_push() - add an item
 * @ring: ring to add to
 */
void ring_push(struct ring *ring, int flags);
`,
  right,
  fixable: true,
  lacks: "description",
  comparesWithDeclaration: true,
  check: checkMissing("param"),
};

export const excessParam: Rule = {
  id: "excess-param",
  seeksName: true,
  group: "default",
  summary: "A description names no parameter.",
  explanation:
    "The parameter was removed or renamed, or its name is misspelt. `--fix` renames the " +
    "description, and the comment's mentions of it, where only one parameter can be meant.",
  wrong: c`
/**
 * ring_push() - add an item
 * @ring: ring to add to
 * @mode: how to wait for room
 */
void ring_push(struct ring *ring, int flags);
`,
  right,
  fixable: true,
  comparesWithDeclaration: true,
  check: checkExcess("param"),
};
