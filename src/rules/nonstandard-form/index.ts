import { c, type Rule } from "../rule.js";
import { checkHeading } from "./heading.js";
import { checkLayout } from "./layout.js";
import { checkMembers, checkParameters, checkTags } from "./parts.js";

const CHECKS = [checkHeading, checkLayout, checkTags, checkParameters, checkMembers];

export const nonstandardForm: Rule = {
  id: "nonstandard-form",
  group: "--pedantic",
  summary: "A comment is true, but written in a form that makes kernel-doc warn.",
  explanation:
    "The other rules accept whatever can be true. kernel-doc, which the kernel's test robot runs, " +
    "knows only one spelling of most things: `@...:` for a bare `...`, `typedef name` for a " +
    "function typedef, a name for every parameter. The rule follows the tree's own " +
    "version of kernel-doc. Each finding gives the standard spelling, and `--fix` writes it where " +
    "it is certain. kernel-doc's failures on macros and attributes are not reported, as no comment " +
    "can fix them.",
  wrong: c`
/**
 * ring_visitor - called for each item
 * @item: the item
 */
typedef void (*ring_visitor)(void *item);
`,
  right: c`
/**
 * typedef ring_visitor - called for each item
 * @item: the item
 */
typedef void (*ring_visitor)(void *item);
`,
  fixable: true,
  check(entry, report, _text, file) {
    // A discarded entry is not known to be true, and has a finding already.
    if (!entry.discard) for (const check of CHECKS) check(entry, report, file);
  },
};
