// GitHub keeps a limited number of results. An alert closes when an upload leaves it out and opens
// when one has it again, so the place of the cut should seldom move. "The first 5,000" would move
// with every finding that is fixed or added.

import { createHash } from "node:crypto";
import { compareText } from "../src/base/text.js";
import type { RunFinding } from "../src/engine/result.js";

/** The cut is chosen among the places that fill at least this share of the limit. */
const MIN_SHARE = 0.8;

/**
 * Returns how many of some sorted findings to keep. The cut falls between two folders as near the
 * root as possible, or else between two files. Among equals, the lowest hash of the name after the
 * cut wins. That choice holds until this place leaves the range or a better one enters it.
 */
export function stableCut(findings: RunFinding[], limit: number): number {
  if (findings.length <= limit) return findings.length;
  let best = { count: limit, depth: Infinity, hash: "" };
  for (let count = Math.max(Math.ceil(limit * MIN_SHARE), 1); count <= limit; count++) {
    const [last, next] = [namesOf(findings[count - 1]!), namesOf(findings[count]!)];
    const depth = next.findIndex((name, at) => name !== last[at]);
    if (depth < 0 || depth > best.depth) continue;
    const hash = createHash("sha256")
      .update(next.slice(0, depth + 1).join("/"))
      .digest("hex");
    if (depth < best.depth || compareText(hash, best.hash) < 0) best = { count, depth, hash };
  }
  return best.count;
}

/** Its folders, its file, and a name for its line that lasts when lines shift. */
function namesOf({ path, fingerprint = "" }: RunFinding): string[] {
  return [...path.split("/"), fingerprint];
}
