// Every file that git tracks. There is no base.

import { Scope } from "../engine/scope.js";
import { storedForms } from "../tree/git/conversions.js";
import { listIndex } from "../tree/git/file-list.js";
import type { Repository } from "../tree/git/repository.js";
import { Store } from "../tree/store.js";
import { overlayOf } from "../tree/tree.js";
import { workTree } from "../tree/trees.js";
import type { Version } from "../tree/version.js";
import { narrowingPaths } from "./narrowing.js";
import type { OpenTarget, TargetRequest } from "./target.js";

export function openTrackedFiles(request: TargetRequest, repository: Repository): OpenTarget {
  const { root, folder } = repository;
  return {
    root,
    hasBase: false,
    async revisions(settings, tell) {
      const index = await listIndex(folder);
      const tracked = index.list("", "");
      const named = narrowingPaths(
        request,
        root,
        () => tracked.map(({ path }) => path),
        settings,
        tell,
      );
      const scope = new Scope(settings, named);
      const leftOut = overlayOf(index.leftOut());
      const walk = (onFile: (version: Version) => void): Promise<void> => {
        for (const version of tracked) {
          const { path } = version;
          if (!scope.isSource(version) || !scope.isNamed(path)) continue;
          onFile(leftOut.get(path) ?? { path, blob: null });
        }
        return Promise.resolve();
      };
      const tree = workTree(Store.at(repository), folder);
      return [
        {
          tree,
          parents: [],
          walk,
          named,
          skipsGone: true,
          storedForms: (paths) => storedForms(repository, paths),
        },
      ];
    },
  };
}
