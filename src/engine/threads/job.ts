// Says what a thread does with each file that it takes from the queue.

import { reasonOf } from "../../base/errors.js";
import { RULES } from "../../rules/index.js";
import { borrowFile } from "../../tree/disk.js";
import { Linter } from "../file/linter.js";
import { EMPTY_RESULT, failedResult } from "../result.js";
import type { LintSettings } from "../settings.js";

/**
 * Either lint the files, or run the byte scan of that name. It is plain data, to be sent to a
 * thread.
 */
export type Job = { lint: LintSettings } | { scan: string };

/** Returns undefined for a file with nothing to report, which is then not sent back at all. */
export type FileHandler = (file: string) => unknown;

export function handlerFor(job: Job): FileHandler {
  return "lint" in job ? linting(new Linter(job.lint)) : scanning(job.scan);
}

function linting(linter: Linter): FileHandler {
  return (file) => {
    try {
      const result = linter.lintBytes(borrowFile(file, linter.mayMatter));
      return result === EMPTY_RESULT ? undefined : result;
    } catch (error) {
      return failedResult(error);
    }
  };
}

/**
 * A failure is returned as a plain `Error`, because a subclass would not survive the trip between
 * threads.
 */
function scanning(name: string): FileHandler {
  const scans = RULES.flatMap(({ project }) => project?.scans ?? []);
  const { ofBytes } = scans.find((scan) => scan.name === name)!;
  return (file) => {
    try {
      return ofBytes(borrowFile(file));
    } catch (error) {
      return new Error(reasonOf(error));
    }
  };
}
