// What a target with a base comes down to, whether git or a patch tells of the changes.

import { resolve } from "node:path";
import type { Origin, Remark } from "../engine/result.js";
import type { Context } from "../run/request.js";
import { isLink } from "../tree/disk.js";
import type { OnBlob } from "../tree/git/blobs.js";
import type { Change } from "../tree/git/changes.js";
import { Scope } from "./scope.js";

/** Where files are found that are not named by a blob. */
export type Tree = { kind: "work-tree" | "index" } | { kind: "commit"; id: string };

/** One state of the code. */
export interface Step {
  /** What changed in it, against each of its parents. */
  diffs: Change[][];
  /** Holds the files that no step changed. */
  tree: Tree;
  /** Set in a series. */
  origin?: Origin;
}

export interface History {
  /** Oldest first. */
  steps: Step[];
  notices?: Remark[];
  /** Hands over each blob in order. Its content holds only during the call. */
  readBlobs: (ids: string[], onBlob: OnBlob) => Promise<void>;
}

/** A step with only its changes to source files. */
export interface ScopedStep extends Step {
  /** The paths to report on. */
  reported: string[];
}

/** The steps that changed a file in scope. */
export function inScope(context: Context, steps: Step[]): ScopedStep[] {
  const scope = new Scope(context);
  const scoped = steps.map((step) => narrowed(step, scope, context.root));
  scope.refuseUnknownPaths();
  return scoped.filter(({ reported }) => reported.length > 0);
}

/** Paths narrow only what is reported: an entry may have come from any changed file. */
function narrowed(step: Step, scope: Scope, root: string): ScopedStep {
  const { diffs } = step;
  const parentsChanged = new Map<string, number>();
  const kept = diffs.map((diff) =>
    diff.flatMap(({ before, after, isUnmerged }): Change[] => {
      if (before) scope.isWithinPaths(before.path);
      const isWanted = after !== null && scope.isWithinPaths(after.path);
      const isSource =
        after !== null &&
        scope.isSource(after.path) &&
        (after.blob !== null || !isLink(resolve(root, after.path)));
      if (!isSource) return before && scope.isSource(before.path) ? [{ before, after: null }] : [];
      // Only the file's mode changed.
      if (before?.blob === after.blob && before.path === after.path) return [];
      if (isWanted) parentsChanged.set(after.path, (parentsChanged.get(after.path) ?? 0) + 1);
      return [{ before, after, isUnmerged }];
    }),
  );
  // A file that a merge takes whole from one parent can have nothing new.
  const reported = [...parentsChanged].filter(([, count]) => count === diffs.length);
  return { ...step, diffs: kept, reported: reported.map(([path]) => path) };
}
