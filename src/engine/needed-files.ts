// Tells whether a run can do without a C file, for a target that cannot get the file's content.

import { Linter } from "./file/linter.js";
import type { Settings } from "./settings.js";

/** Makes a test of whether some rule that is on may have a use for a file that holds some text. */
export function mayNeedFile({ lint, projectRules }: Settings): (bytes: Buffer) => boolean {
  // A rule that reads the change map may ask which names any file lost, with or without comments.
  if (projectRules.some(({ project }) => project!.findsOnlyNewFaults)) return () => true;
  let linter: Linter | undefined;
  return (bytes) => (linter ??= new Linter(lint)).mayMatter(bytes);
}
