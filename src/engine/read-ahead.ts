// Reads the changed files of many commits at once. Starting git for each commit of a long series
// would take longer than checking it.

import { isRealChange, sidesOf, type Version } from "../tree/version.js";
import type { Revision } from "./revision.js";
import type { Scope } from "./scope.js";
import type { Settings } from "./settings.js";

/** A batch ends once it has this many versions of files. */
const BATCH_VERSIONS = 500;

/** Pops the next revisions off a stack, and returns them once the store holds their files. */
export async function readAhead(
  stack: Revision[],
  scopeOf: (revision: Revision) => Scope,
  { projectRules }: Settings,
): Promise<Revision[]> {
  const { store } = stack.at(-1)!.tree;
  const batch: Revision[] = [];
  const wanted: Version[] = [];
  while (stack.at(-1)?.tree.store === store && wanted.length < BATCH_VERSIONS) {
    const revision = stack.at(-1)!;
    const versions = likelyNeeded(revision, scopeOf(revision));
    // A commit that is larger than a batch goes alone, and its files are read while it is checked.
    const isLarge = versions.length > BATCH_VERSIONS;
    if (!isLarge || batch.length === 0) batch.push(stack.pop()!);
    if (isLarge) break;
    wanted.push(...versions);
  }
  // A second git process lists the tree meanwhile, if some rule is sure to need that.
  const needsListing = projectRules.some(({ project }) => !project!.isNeeded);
  await Promise.all([store.readAhead(wanted), needsListing && batch[0]!.tree.files()]);
  return batch;
}

/** Of a merge, that is only the few files that differ from every parent. */
function likelyNeeded({ parents }: Revision, scope: Scope): Version[] {
  const diffs = parents.map((changes) => scope.sourceChanges(changes));
  const reported = new Set(scope.reportedChanges(diffs).map(({ after }) => after!.path));
  const sources =
    diffs.length === 1
      ? diffs[0]!
      : diffs.flat().filter(({ after }) => after && reported.has(after.path));
  const documents = parents
    .flat()
    .filter(isRealChange)
    .flatMap(sidesOf)
    .filter(({ path }) => scope.isDocument(path));
  return sources.flatMap(sidesOf).concat(documents);
}
