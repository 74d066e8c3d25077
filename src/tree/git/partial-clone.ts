// Left to itself, `git cat-file` fetches each blob that a partial clone lacks in a request of its
// own.

import { UserError } from "../../base/errors.js";
import { pluralize } from "../../base/text.js";
import { mayBePartial } from "./git-folder.js";
import { git, gitFailure, NO_UPKEEP, tryGit } from "./git.js";

/** As git itself fetches what is absent. */
const FETCH = [
  ...["fetch", "--no-tags", "--no-recurse-submodules", "--no-write-fetch-head"],
  ...["--filter=blob:none", "--stdin"],
];
const SETTINGS = {
  // A server that is told of our commits leaves out their blobs.
  "fetch.negotiationAlgorithm": "noop",
  ...NO_UPKEEP,
};
const UNKNOWN_OPTION = 129;

/** Fetches those of the blobs that a partial clone lacks, in one request. */
export async function fetchAbsentBlobs(folder: string, ids: string[]): Promise<void> {
  if (!mayBePartial(folder) || /^(?:1|true|yes|on)$/i.test(process.env.GIT_NO_LAZY_FETCH ?? "")) {
    return;
  }
  let absent = await absentOf(folder, [...new Set(ids)]);
  if (absent.length === 0) return;
  let failure: string | undefined;
  for (const remote of await promisorRemotes(folder)) {
    const args = [...FETCH, "--", remote];
    const output = await tryGit(folder, args, { input: asLines(absent), settings: SETTINGS });
    // Before 2.29, git can only fetch them one by one.
    if (output.exitCode === 0 || output.exitCode === UNKNOWN_OPTION) return;
    failure ??= gitFailure(args, output).message;
    absent = await absentOf(folder, absent);
    if (absent.length === 0) return;
  }
  if (failure === undefined) return;
  throw new UserError(
    `this partial clone lacks ${pluralize(absent.length, "file")} to check; let git reach the remote ` +
      "(in actions/checkout, keep the credentials), or use a clone that is neither filtered nor " +
      `sparse; ${failure}`,
  );
}

async function absentOf(folder: string, ids: string[]): Promise<string[]> {
  // `--missing` keeps git from fetching.
  const args = ["rev-list", "--objects", "--ignore-missing", "--missing=allow-any", "--stdin"];
  const output = await git(folder, args, { input: asLines(ids) });
  const present = new Set(output.toString().match(/^\w+/gm));
  return ids.filter((id) => !present.has(id));
}

/** The remotes that have promised what is absent. */
async function promisorRemotes(folder: string): Promise<string[]> {
  const read = async (...args: string[]): Promise<string> =>
    (await tryGit(folder, ["config", ...args])).stdout.toString();
  const marked = await read("--bool", "--get-regexp", "^remote\\..*\\.promisor$");
  const first = await read("--get", "extensions.partialClone");
  const names = marked.match(/(?<=^remote\.).+(?=\.promisor true$)/gm) ?? [];
  return [...new Set([...names, first.trim()])].filter(Boolean);
}

function asLines(ids: string[]): string {
  return `${ids.join("\n")}\n`;
}
