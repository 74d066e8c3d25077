// Puts what the rules over many files found together with the results for single files.

import { ruleById } from "../../rules/index.js";
import {
  EMPTY_RESULT,
  failedResult,
  type FileFinding,
  type RevisionResult,
  type RunFinding,
} from "../result.js";
import type { Scope } from "../scope.js";
import type { ProjectResult } from "./project-runner.js";

export function addProjectResults(
  result: RevisionResult,
  { project, files, isChanged }: ProjectResult,
  scope: Scope,
): void {
  for (const [path, { findings, digest, failure }] of files) {
    const own = result.files.get(path) ?? EMPTY_RESULT;
    result.files.set(path, {
      ...own,
      findings: own.findings.concat(findings),
      digest: own.digest ?? digest,
      failure: own.failure ?? failure,
    });
  }
  const reported = new Set([...result.reported, ...[...project.checked].filter(isChanged)]);
  result.blindSpots = [...project.notices];
  // An unreadable file is an error only if the change touched it. Anyone else just gets a note.
  for (const [path, reason] of project.failures) {
    if (isChanged(path) && scope.counts(path)) {
      reported.add(path);
      result.files.set(path, failedResult(reason));
    } else {
      result.blindSpots.push({ path, message: `not read: ${reason}` });
    }
  }
  result.reported = [...reported];
}

/**
 * Keeps the findings that concern the user's change. Mostly those lie in a changed file. But a rule
 * over many files can find a new fault anywhere: a function that is renamed breaks a page of the
 * manual.
 */
export function reportableAmong(
  { findings, files, reported }: RevisionResult,
  ofProject: ProjectResult | null | undefined,
  { isNamed }: Scope,
): RunFinding[] {
  const isReported = new Set(reported);
  // Where both checks of a rule have a verdict on one spot, the one that saw more files holds.
  const overruled = new Set<string>();
  for (const [path, file] of ofProject ? files : []) {
    for (const finding of file.findings) if (finding.project) overruled.add(spotOf(path, finding));
  }
  // One rule may underline `@name` and the other `name`, so the ends are compared.
  const endOf = (rule: string, { path, endLine, endColumn }: RunFinding): string =>
    `${path}\0${rule}\0${endLine}\0${endColumn}`;
  const superseded = new Set<string>();
  for (const finding of findings) {
    const other = finding.project && ruleById(finding.rule).project?.supersedes;
    if (other) superseded.add(endOf(other, finding));
  }
  return findings.filter((finding) => {
    if (superseded.size > 0 && superseded.has(endOf(finding.rule, finding))) return false;
    const { path, status, project } = finding;
    if (!project) return isReported.has(path) && !overruled.has(spotOf(path, finding));
    if (status === "existing") return isReported.has(path);
    const { doubtAbout } = ofProject!.project.files;
    finding.doubt = project.involves.map((each) => doubtAbout?.(each)).find(Boolean);
    return project.involves.some(isNamed);
  });
}

function spotOf(path: string, { rule, line, column }: FileFinding): string {
  return `${path}\0${rule}\0${line}\0${column}`;
}
