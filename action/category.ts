// An upload replaces all alerts of its category, so two jobs that check different things need two.

import { resolve } from "node:path";
import { getInput } from "@actions/core";
import type { ActionInputs } from "./inputs.js";

/**
 * Returns a warning if this job is likely to be one of several, and has the default category. It
 * gets no category of its own unasked, as that would orphan the alerts that it has.
 */
export function sharedCategory(
  { category, folder, paths }: ActionInputs,
  root: string,
): string | null {
  if (getInput("category") !== "") return null;
  // Outside a matrix, the runner gives `null`.
  const isInMatrix = /^\{\s*"/.test(getInput("matrix"));
  const isNarrowed = paths.length > 0 && !paths.some((path) => resolve(folder, path) === root);
  if (!isInMatrix && !isNarrowed) return null;
  const jobs = isInMatrix ? "the jobs of this matrix" : "jobs with different 'paths'";
  return (
    `${jobs} share the category '${category}', and close each other's alerts; ` +
    `give each its own 'category' input, or set 'category: ${category}' if only this one uploads`
  );
}
