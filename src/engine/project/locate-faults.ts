// Turns the faults of the rules over many files into findings. Such a fault has a path and offsets,
// so its file has to be read to get the line, the column and the source excerpt.

import { getOrInsert, groupBy } from "../../base/collections.js";
import { UserError } from "../../base/errors.js";
import type { RelatedLocation } from "../../base/fault.js";
import { TEXT } from "../../project/facts.js";
import type { Project } from "../../project/project.js";
import type { ProjectFault, Rule } from "../../rules/rule.js";
import { isVersion } from "../../tree/tree.js";
import { digestOf } from "../file/digest.js";
import { FindingSink } from "../file/finding-sink.js";
import { addFingerprints, asGitHubReads } from "../file/fingerprint.js";
import { EMPTY_RESULT, failedResult, type FileResult } from "../result.js";
import type { LintSettings } from "../settings.js";

export interface RuleFault {
  rule: Rule;
  fault: ProjectFault;
}

/** Returns the findings by the path of the file that they lie in. */
export async function locateFaults(
  project: Project,
  faults: RuleFault[],
  settings: Omit<LintSettings, "levels" | "macros">,
): Promise<Map<string, FileResult>> {
  const { fingerprints, digests } = settings;
  const relatedOf = ({ related = [] }: ProjectFault): RelatedLocation[] =>
    related.filter((each) => each !== undefined);
  const paths = faults.flatMap(({ fault }) => [fault, ...relatedOf(fault)].map(({ path }) => path));
  const texts = await project.facts(TEXT, paths);
  const sinks = new Map<string, FindingSink>();
  const sinkOf = (path: string): FindingSink =>
    getOrInsert(sinks, path, () => new FindingSink(texts.get(path)!, settings));

  const files = new Map<string, FileResult>();
  for (const [path, some] of groupBy(faults, ({ fault }) => fault.path)) {
    const sink = sinkOf(path);
    try {
      for (const { rule, fault } of some) {
        const { within, symbol = null, involves = [], ignored = [], isFalseAlarm = false } = fault;
        // Related places may lie in other files, so they are added below, each by its own file's
        // sink.
        const own = { ...fault, related: undefined };
        const finding =
          "comment" in within
            ? sink.add(rule, own, within)
            : sink.addInPassage(rule, own, symbol, within);
        const others = relatedOf(fault);
        finding.project = {
          involves: [path, ...involves, ...others.map((each) => each.path)],
          ignored,
          isFalseAlarm,
        };
        for (const other of others)
          sinkOf(other.path).relate(finding, other, other.path === path ? undefined : other.path);
      }
      const digest = digests ? digestOf(texts.get(path)!) : undefined;
      files.set(path, { ...EMPTY_RESULT, findings: sink.findings, digest });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      files.set(path, failedResult(error));
      project.failures.set(path, error.message);
    }
  }
  // A fingerprint is computed from a file's exact bytes, which the decoded text above no longer
  // has.
  const versions = fingerprints
    ? [...files.keys()].map((path) => project.files.find(path)).filter(isVersion)
    : [];
  await project.store.read(versions, ({ path }, content) => {
    if (!(content instanceof UserError))
      addFingerprints(files.get(path)!.findings, asGitHubReads(content));
  });
  return files;
}
