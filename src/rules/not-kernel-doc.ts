import { bannerAdvice } from "../fixes/banners.js";
import { isDoxygen } from "../kdoc/doxygen.js";
import { hasSignOfKernelDoc } from "../kdoc/other-styles.js";
import { quoted } from "../kdoc/phrases.js";
import { refusalOf, standardHeading } from "../kdoc/standard-heading.js";
import { c, type Rule } from "./rule.js";

export const notKernelDoc: Rule = {
  id: "not-kernel-doc",
  group: "default",
  summary: "A comment opens like kernel-doc, but its first line names nothing.",
  explanation:
    "`/**` alone on a line is reserved for kernel-doc, whose first line is `name() - brief`, " +
    "`struct name - brief` or the like, or `DOC: title`. Open any other comment with `/*`. " +
    "`--fix` does that for a licence or a file's banner, and leaves Doxygen and other prose " +
    "to their authors. `--mixed` skips those.",
  wrong: c`
/**
 * Forgets all items of all rings.
 */
void ring_reset(void);
`,
  right: c`
/**
 * ring_reset() - forget all items of all rings
 */
void ring_reset(void);
`,
  fixable: true,
  discards: true,
  check(entry, report, text, file) {
    const { comment, discard } = entry;
    if (discard?.reason !== "not-kernel-doc") return;
    const { firstLine } = comment;
    const words = new Set(text.slice(firstLine.start, firstLine.end).match(/\w+/g));
    const meant = discard.following.find(
      ({ kind, name }) => kind !== "macro-call" && name && words.has(name.text),
    );
    const isEmpty = firstLine.start === comment.start;
    const form = quoted(`${meant ? standardHeading(meant, file.kernelDoc) : "name()"} - brief`);
    const isForMixed = !file.mixed && isDoxygen(entry, text) && !hasSignOfKernelDoc(entry, text);
    const otherwise = isForMixed
      ? "use --mixed to skip Doxygen comments such as this"
      : "open it with '/*'";
    report({
      at: firstLine,
      problem: `the comment opens with '/**', but its first line is ${isEmpty ? "empty" : "not kernel-doc"}`,
      remedy: (meant && refusalOf(meant, file)?.remedy) ?? `start it with ${form}, or ${otherwise}`,
      ...bannerAdvice(entry, text),
    });
  },
};
