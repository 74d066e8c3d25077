// What a thread does with each file that it takes.

import { reasonOf } from "../../base/errors.js";
import { RULES } from "../../rules/index.js";
import { borrowFile } from "../../tree/disk.js";
import { FileChecker, type FileSettings } from "../file/file-checker.js";
import { failedResult, EMPTY_RESULT } from "../result.js";

/** To check the files, or to run the scan of that name. Plain data, as it crosses threads. */
export type Job = { check: FileSettings } | { scan: string };

/** Undefined for a file with nothing to tell. */
export type FileHandler = (file: string) => unknown;

export function handlerFor(job: Job): FileHandler {
  return "check" in job ? checking(new FileChecker(job.check)) : scanning(job.scan);
}

function checking(checker: FileChecker): FileHandler {
  return (file) => {
    try {
      const checked = checker.check(borrowFile(file, checker.mayMatter));
      return checked === EMPTY_RESULT ? undefined : checked;
    } catch (error) {
      return failedResult(error);
    }
  };
}

/** A failure comes as a plain `Error`, since its class would not reach another thread. */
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
