import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { groupBy } from "../src/base/collections.js";
import { reasonOf } from "../src/base/errors.js";
import type { RunFinding } from "../src/engine/result.js";
import { formatSarif, type SarifOptions } from "../src/report/sarif.js";
import { writeReport } from "../src/tree/write-file.js";
import { badInput } from "./inputs.js";
import { stableCut } from "./stable-cut.js";

/** GitHub accepts 25,000 results, but keeps only 5,000 of its own choice. */
const MAX_RESULTS = 5000;
/** GitHub's limit is 10 MB. This stays below it even if base64's extra third is counted. */
const MAX_GZIPPED_BYTES = 7_000_000;

/** How many folders the warning about a cut names. */
const MAX_NAMED = 10;

const SEVERITY = { error: 0, warning: 1, note: 2 };

export interface Packed {
  text: string;
  gzipped: Buffer;
  leftOut: RunFinding[];
}

export interface PackOptions extends SarifOptions {
  /**
   * Whether the findings are those of a whole branch. What is new there is old at the next push, so
   * to prefer it would open an alert only to close it again.
   */
  isWholeTree?: boolean;
}

/** As many findings as GitHub takes: in a pull request the new ones first, and then the gravest. */
export function pack(
  findings: RunFinding[],
  options: PackOptions,
  maxBytes = MAX_GZIPPED_BYTES,
): Packed {
  const urgency = ({ status, counts }: RunFinding): number =>
    options.isWholeTree || status === "new" ? 0 : counts ? 1 : 2;
  const ranked = findings.toSorted(
    (a, b) => urgency(a) - urgency(b) || SEVERITY[a.level] - SEVERITY[b.level],
  );
  // A cut that falls early must not cost a pull request a new finding for which there is room.
  const news = options.isWholeTree ? 0 : ranked.filter((each) => urgency(each) === 0).length;
  for (let limit = MAX_RESULTS; ; limit = Math.floor(limit * 0.75)) {
    const count = Math.max(stableCut(ranked, limit), news <= limit ? news : 0);
    const kept = new Set(ranked.slice(0, count));
    const text = formatSarif(
      findings.filter((finding) => kept.has(finding)),
      options,
    );
    const gzipped = gzipSync(text);
    if (gzipped.length <= maxBytes || count === 0) {
      return { text, gzipped, leftOut: ranked.slice(count) };
    }
  }
}

/** Says how many findings were left out, and under which top-level folders. */
export function describeCut(leftOut: RunFinding[], total: number): string {
  const news = leftOut.filter(({ status }) => status === "new").length;
  const places = [...groupBy(leftOut, ({ path }) => path.replace(/\/.*/s, "/"))]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([place, { length }]) => `${length} in '${place}'`);
  if (places.length > MAX_NAMED) places.splice(MAX_NAMED, Infinity, "and the rest elsewhere");
  return (
    `to stay within GitHub's limits, the SARIF file leaves out ${leftOut.length} of ${total} findings, ` +
    `${news || "none"} of them new, starting at '${leftOut[0]!.path}': ${places.join(", ")}; ` +
    "narrow 'paths', or split them over several categories"
  );
}

export function writeSarif(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeReport(file, text);
  } catch (error) {
    throw badInput("sarif-file", `cannot write ${file}: ${reasonOf(error)}`);
  }
}
