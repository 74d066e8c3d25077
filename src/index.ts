// The library. All that is exported here is a promise to users.

import { normalize } from "./base/encoding.js";
import { addFingerprints } from "./engine/file/fingerprint.js";
import { Linter } from "./engine/file/linter.js";
import type { Finding, Level } from "./engine/finding.js";
import { isNotIgnored } from "./engine/ignores.js";
import { ruleLevels } from "./engine/levels.js";
import { publicFinding, runFindingOf } from "./engine/result.js";
import { select } from "./engine/select.js";
import { formatSarif as formatSarifWith } from "./report/sarif.js";

export { type Token, tokenize, type TokenKind } from "./c/tokenize.js";
export type { Edit, Finding, Fix, Level, PatchLabel, Related } from "./engine/finding.js";

export interface LintOptions {
  /** What the findings name as their file. */
  path?: string;
  /** Turns on the rules of `--strict`. */
  strict?: boolean;
  /** Turns on the rule of `--pedantic`. */
  pedantic?: boolean;
  /** As in `.kdoc-lint.json`. */
  kernelDoc?: "perl" | "python" | "tokenizer";
  /** As in `.kdoc-lint.json`. */
  rules?: Record<string, Level | "off">;
  /** As in `.kdoc-lint.json`. */
  macros?: Record<string, string>;
}

/**
 * The findings in one C source, sorted by position. Throws on an unknown rule or a malformed macro.
 */
export function lint(source: string, options: LintOptions = {}): Finding[] {
  if (typeof source !== "string")
    throw new TypeError("the source must be a string; decode it first");
  const { path = "<source>", strict, pedantic, kernelDoc, rules = {}, macros = {} } = options;
  const levels = ruleLevels(rules, { strict, pedantic });
  const file = new Linter({ levels, macros, kernelDoc }).lintText(normalize(source));
  addFingerprints(file.findings, source);
  const findings = file.findings.filter(isNotIgnored).map((finding) => runFindingOf(finding, path));
  return select(findings, {}, () => levels, new Set()).shown.map(publicFinding);
}

/** A SARIF 2.1.0 log as JSON text. For GitHub, paths must be relative to the repository's root. */
export function formatSarif(findings: Finding[], options: { category?: string } = {}): string {
  return formatSarifWith(findings, { category: options.category });
}
