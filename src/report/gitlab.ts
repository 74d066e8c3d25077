import { createHash } from "node:crypto";
import { nameToBytes } from "../base/file-names.js";
import type { RunFinding } from "../engine/result.js";
import { printable, printableJson } from "./printable.js";
import { qualifiers } from "./short.js";

const SEVERITIES = { note: "info", warning: "minor", error: "major" } as const;

/** GitLab's Code Quality report. Paths must be relative to the repository's root. */
export function formatGitlab(findings: RunFinding[]): string {
  const occurrences = new Map<string, number>();
  const items = findings.map((finding) => {
    const { path, line, endLine, rule, level, message, counts } = finding;
    // GitLab shows items that share a fingerprint as one.
    const identity = identityOf(finding);
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    return {
      description: printable(message + qualifiers(finding)),
      check_name: rule,
      fingerprint: createHash("sha256").update(`${identity}${occurrence}`).digest("hex"),
      severity: counts ? SEVERITIES[level] : "info",
      // One name that is not UTF-8 must not spoil the report for a strict reader.
      location: { path: nameToBytes(path).toString(), lines: { begin: line, end: endLine } },
    };
  });
  return `${printableJson(items, 2)}\n`;
}

/** What stays the same when lines shift, the declaration is edited or a message is reworded. */
function identityOf({ path, rule, symbol, subject, excerpts }: RunFinding): string {
  const isNamed = symbol !== null || subject !== null;
  return JSON.stringify([path, rule, symbol, subject, isNamed ? null : excerpts[0]?.text.trim()]);
}
