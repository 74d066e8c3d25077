// Every file that git tracks. There is no base.

import { resolve } from "node:path";
import type { Revision } from "../engine/revision.js";
import { Scope } from "../engine/scope.js";
import { isGone } from "../tree/disk.js";
import { storedForms } from "../tree/git/conversions.js";
import { listIndex } from "../tree/git/file-list.js";
import { Store } from "../tree/store.js";
import { overlayOf } from "../tree/tree.js";
import { workTree } from "../tree/trees.js";
import type { Version } from "../tree/version.js";
import { narrowingPaths } from "./narrowing.js";
import type { TargetContext } from "./target.js";

export async function trackedRevision(context: TargetContext): Promise<Revision> {
  const index = await listIndex(context.folder);
  const tracked = index.list("", "");
  const named = narrowingPaths(context, () => tracked);
  const scope = new Scope(context.settings, named);
  const leftOut = overlayOf(index.leftOut());
  const walk = (onFile: (version: Version) => void): Promise<void> => {
    for (const version of tracked) {
      const { path } = version;
      if (!scope.isSource(version) || !scope.isNamed(path)) continue;
      onFile(leftOut.get(path) ?? { path, blob: null });
    }
    return Promise.resolve();
  };
  return {
    tree: workTree(Store.at(context), context.folder),
    parents: [],
    walk,
    named,
    async retryUnreadable(files) {
      // A tracked file that the user has deleted is no error. And a file may be binary only on
      // disk, as when `.gitattributes` checks it out as UTF-16, so it is then read as git would
      // store it.
      const deleted = files.filter(({ path }) => isGone(resolve(context.root, path)));
      const binary = files.filter(({ isBinary }) => isBinary).map(({ path }) => path);
      return new Map<string, Version | "absent">([
        ...deleted.map(({ path }) => [path, "absent"] as const),
        ...overlayOf(await storedForms(context, binary)),
      ]);
    },
  };
}
