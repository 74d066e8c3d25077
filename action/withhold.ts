// An upload replaces all alerts of its ref, so some runs must make none.

import { isCFile } from "../src/base/file-names.js";
import { pluralize } from "../src/base/text.js";
import { isLeftOut } from "../src/project/project.js";
import { loadConfig } from "../src/run/config/load.js";
import { lostFiles } from "../src/tree/git/left-out.js";
import type { Repository } from "../src/tree/git/repository.js";
import { type Event, isDeletion } from "./event.js";
import type { ActionInputs } from "./inputs.js";
import { type CommitRange, isPullRequest } from "./range.js";
import type { Upload } from "./upload.js";

const QUEUE_REFS = "refs/heads/gh-readonly-queue/";

/** What to say instead of uploading, or null if nothing is in the way. */
export async function withheld(
  repository: Repository,
  event: Event,
  { ref, isForeign }: CommitRange,
  inputs: ActionInputs,
): Promise<Upload | null> {
  const asUsual = (why: string): Upload => ({ level: "info", message: `Not uploaded: ${why}.` });
  const unless = (why: string, remedy: string): Upload => ({
    level: "warning",
    message: `not uploaded: ${why}; ${remedy}, or set 'upload: false'`,
  });
  if (isDeletion(event)) return asUsual("this push only deleted a branch or tag");
  if (event.name === "merge_group" || ref?.startsWith(QUEUE_REFS)) {
    return asUsual("GitHub shows no alerts for a merge queue");
  }
  if (isForeign) {
    const why = `the checkout is not of ${event.repository}, whose alerts it would replace`;
    return unless(why, "check that repository out");
  }
  if (ref === null) {
    const why = `the checkout is not the commit of ${event.ref}, whose alerts it would replace`;
    return unless(why, "check out a branch");
  }
  const lost = isPullRequest(ref) ? [] : await lostSources(repository, inputs);
  if (lost.length === 0) return null;
  return unless(
    `the work tree lacks ${pluralize(lost.length, "C file")} of the commit, such as '${lost[0]}', whose alerts would be closed`,
    "run this step right after the checkout, leave such files out with 'paths' or 'exclude'",
  );
}

async function lostSources(repository: Repository, inputs: ActionInputs): Promise<string[]> {
  const lost = (await lostFiles(repository, inputs.paths)).filter(isCFile);
  if (lost.length === 0) return lost;
  const config = await loadConfig(inputs.folder, repository.root, inputs.configFile);
  return lost.filter((path) => !isLeftOut(config, path));
}
