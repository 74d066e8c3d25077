import type { Finding, PatchLabel } from "../engine/finding.js";
import type { Notice } from "../engine/result.js";
import { printable } from "./printable.js";

export function place({ path, line, column }: Finding): string {
  return `${path}:${line}:${column}`;
}

export function patchName({ number, total, subject, file }: PatchLabel): string {
  const position = total === null ? number : `${number}/${total}`;
  return `patch ${position}${subject === null ? ` in ${file}` : ` "${subject}"`}`;
}

/** What sets a finding apart from a new one in the work tree. */
export function qualifiers({ status, commit, commitSubject, patch }: Finding): string {
  if (status === "new" && !commit && !patch) return "";
  const notes = [
    status === "existing" && "existing",
    commit && `commit ${commit.slice(0, 12)}${commitSubject ? ` "${commitSubject}"` : ""}`,
    patch && patchName(patch),
  ];
  return notes.some(Boolean) ? printable(` (${notes.filter(Boolean).join(", ")})`) : "";
}

/** One compiler-style line for each finding. */
export function* formatShort(findings: Finding[]): Generator<string> {
  for (const finding of findings) {
    const { level, message, rule } = finding;
    yield `${printable(`${place(finding)}: ${level}: ${message} [${rule}]${qualifiers(finding)}`)}\n`;
  }
}

export function formatNotice({ path, line, message }: Notice): string {
  const where = path === undefined ? "" : `${path}${line === undefined ? "" : `:${line}`}: `;
  return printable(where + message);
}
