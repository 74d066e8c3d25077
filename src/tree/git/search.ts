// git searches its own objects on several threads, and in less time than it takes to pipe them out.

import { tryGit } from "./git.js";
import { mayBePartial } from "./git-folder.js";
import { nulSeparated } from "./records.js";

const NO_MATCH = 1;

/**
 * The files with a certain ending that hold a word, in a commit or else in the index.
 * Null where git's answer cannot be relied on; reading the files will then say what is wrong.
 */
export async function filesHolding(
  folder: string,
  word: string,
  ending: string,
  commit?: string,
): Promise<string[] | null> {
  // It would fetch what is absent file by file.
  if (mayBePartial(folder)) return null;
  const { exitCode, stdout, stderr } = await tryGit(folder, [
    ...["grep", "-z", "--files-with-matches", "--full-name", "--no-color"],
    ...["--no-recurse-submodules", "--fixed-strings", "-e", word],
    ...[commit ?? "--cached", "--", `:/*${ending}`],
  ]);
  // An object that cannot be read changes no exit code.
  if (exitCode > NO_MATCH || exitCode < 0 || stderr !== "") return null;
  return nulSeparated(stdout).map((name) => (commit ? name.slice(`${commit}:`.length) : name));
}
