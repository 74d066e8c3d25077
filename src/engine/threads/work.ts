// What a thread does with each file that it takes.

import { reasonOf } from "../../base/errors.js";
import { RULES } from "../../rules/index.js";
import { borrowFile } from "../../tree/disk.js";
import { FileChecker, type FileSettings } from "../file/file-checker.js";
import { failed, NOTHING } from "../result.js";

/** To check the files, or to run the scan of that name. Plain data, as it crosses threads. */
export type Order = { check: FileSettings } | { scan: string };

/** Undefined for a file with nothing to tell. */
export type Work = (file: string) => unknown;

export function workFor(order: Order): Work {
  return "check" in order ? checking(new FileChecker(order.check)) : scanning(order.scan);
}

function checking(checker: FileChecker): Work {
  return (file) => {
    try {
      const checked = checker.check(borrowFile(file, checker.mayMatter));
      return checked === NOTHING ? undefined : checked;
    } catch (error) {
      return failed(error);
    }
  };
}

/** A failure comes as a plain `Error`, since its class would not reach another thread. */
function scanning(name: string): Work {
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
