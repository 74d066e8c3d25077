import { suspectFunctions } from "../meaning/changed-functions.js";
import { headersToCheck, refutedClaimsIn } from "../meaning/header-claims.js";
import { EXTERNAL_FUNCTIONS, HEADER_SUMMARY } from "../meaning/header-scans.js";
import { describeRefuted, refutationsBy, verdictOn } from "../meaning/return-contradictions.js";
import { NAME_SCANS } from "../names/lookup.js";
import { c, type Rule } from "./rule.js";

export const wrongReturn: Rule = {
  id: "wrong-return",
  group: "--enable",
  summary: "A function cannot return what its comment says.",
  explanation:
    "The comment promises a value from a void function, a pointer from an integer, or an error " +
    "code from a bool. Or it names one way to fail, such as `NULL`, while the body fails only in " +
    "another, such as `ERR_PTR()`. A value that comes from a call proves nothing. A `Return:` " +
    "section on a void function is left to `excess-return`.",
  wrong: c`
/**
 * ring_first() - find the first ring
 *
 * Return: the ring, or %NULL if there is none.
 */
struct ring *ring_first(void)
{
	return count ? &rings[0] : ERR_PTR(-ENOENT);
}
`,
  right: c`
/**
 * ring_first() - find the first ring
 *
 * Return: the ring, or an ERR_PTR() if there is none.
 */
struct ring *ring_first(void)
{
	return count ? &rings[0] : ERR_PTR(-ENOENT);
}
`,
  comparesWithDeclaration: true,
  check(entry, report, text) {
    const { fault, claim } = verdictOn(entry, text);
    if (fault) report(fault);
    const at = claim && refutationsBy(text, entry.code!).get(claim.claimed);
    if (!at) return;
    const refuted = describeRefuted(claim, entry);
    report({ ...refuted.fault, related: { at, message: refuted.evidence } });
  },
  project: {
    scans: [HEADER_SUMMARY, EXTERNAL_FUNCTIONS, ...NAME_SCANS],
    isNeeded: async ([map]) => (await suspectFunctions(map!)).size > 0,
    affected: headersToCheck,
    async check(project, paths, report) {
      for (const { path, entry, claim, evidence } of await refutedClaimsIn(project, paths)) {
        const refuted = describeRefuted(claim, entry);
        report({
          ...refuted.fault,
          path,
          within: entry,
          related: [{ ...evidence, message: refuted.evidence }],
        });
      }
    },
  },
};
