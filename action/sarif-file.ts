import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { reasonOf } from "../src/base/errors.js";
import type { RunFinding } from "../src/engine/result.js";
import { formatSarif, type SarifOptions } from "../src/report/sarif.js";
import { badInput } from "./inputs.js";

/** GitHub accepts 25,000 results, but keeps only 5,000, and not by what is new. */
const MAX_RESULTS = 5000;
/** GitHub's limit is 10 MB. This stays below it even if base64's extra third is counted. */
const MAX_GZIPPED_BYTES = 7_000_000;

const SEVERITY = { error: 0, warning: 1, note: 2 };

export interface Packed {
  text: string;
  gzipped: Buffer;
  leftOut: RunFinding[];
}

/** As many findings as GitHub takes, the new ones first. */
export function pack(
  findings: RunFinding[],
  options: SarifOptions,
  maxBytes = MAX_GZIPPED_BYTES,
): Packed {
  const urgency = ({ status, counts }: RunFinding): number =>
    status === "new" ? 0 : counts ? 1 : 2;
  const ranked = findings.toSorted(
    (a, b) => urgency(a) - urgency(b) || SEVERITY[a.level] - SEVERITY[b.level],
  );
  for (let count = Math.min(ranked.length, MAX_RESULTS); ; count = Math.floor(count * 0.75)) {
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

export function writeSarif(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw badInput("sarif-file", `cannot write ${file}: ${reasonOf(error)}`);
  }
}
