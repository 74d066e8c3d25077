// git lists a file of the work tree as changed by its time stamp, and may store other bytes than it
// has.

import { resolve } from "node:path";
import { normalize } from "../base/encoding.js";
import type { Revision } from "../engine/revision.js";
import { Scope } from "../engine/scope.js";
import type { Settings } from "../engine/settings.js";
import { isLink } from "../tree/disk.js";
import { storedForms } from "../tree/git/conversions.js";
import type { Repository } from "../tree/git/repository.js";
import type { Store } from "../tree/store.js";
import { overlayOf } from "../tree/tree.js";
import { type Change, isOnDisk, type Version } from "../tree/version.js";

/** A revision of the work tree, with each changed file as `git add` would store it. */
export async function asGitSeesThem(
  revision: Revision,
  repository: Repository,
  settings: Settings,
): Promise<Revision> {
  const { tree, parents, named } = revision;
  const scope = new Scope(settings, named);
  const afters = parents
    .flat()
    .flatMap(({ after }) => after ?? [])
    .filter(isOnDisk);
  const wanted = afters.filter((after) => scope.isSource(after) || scope.isDocument(after.path));
  for (const after of settings.projectRules.length > 0 ? afters : wanted)
    after.isLink = isLink(resolve(repository.root, after.path));
  const files = wanted.filter((after) => !after.isLink);
  const stored = overlayOf(
    await storedForms(repository, [...new Set(files.map(({ path }) => path))]),
  );
  const unsure = new Set([...files, ...stored.values()]);

  const changed: Change[][] = [];
  for (const given of parents) {
    const changes = given.map(({ before, after }) => ({
      before,
      after: after && (stored.get(after.path) ?? after),
    }));
    const same = await unedited(
      tree.store,
      changes.filter(
        ({ before, after }) => after && before?.path === after.path && unsure.has(after),
      ),
    );
    changed.push(changes.filter(({ after }) => !same.has(after!)));
  }
  // The work tree lists no untracked file by itself.
  const overlay = overlayOf([
    ...afters.filter(({ path }) => !path.endsWith("/")),
    ...stored.values(),
  ]);
  return { ...revision, tree: tree.overlaidBy(overlay), parents: changed };
}

/** The new versions that differ from the old in their line ends at most. */
async function unedited(store: Store, changes: Change[]): Promise<Set<Version>> {
  const same = new Set<Version>();
  const asText = (bytes: Buffer): string => normalize(bytes.toString("latin1"));
  await store.readSides(changes, ({ after }, old, now) => {
    if (Buffer.isBuffer(old) && Buffer.isBuffer(now) && asText(old) === asText(now))
      same.add(after!);
  });
  return same;
}
