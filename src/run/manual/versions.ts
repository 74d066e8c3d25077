import { homesOf } from "../../sphinx/manual/layout.js";
import type { Change } from "../../tree/git/changes.js";
import { Manual } from "./manual.js";
import { sideOf, type State } from "./state.js";

/** The manual as it is, and as it was in one parent. */
export interface Versions {
  now: Manual;
  /** Null if there is no base. */
  before: Manual | null;
  changes: Change[];
  /** Every path that changed, old or new. */
  changed: Set<string>;
  /** The new path of each file that git takes for renamed. */
  renames: Map<string, string>;
}

export async function versionsOf(state: State, diff: Change[] | null): Promise<Versions> {
  const changes = (diff ?? []).filter(
    ({ before, after }) => before?.blob !== after?.blob || before?.path !== after?.path,
  );
  const overlay = sideOf(changes, "before");
  const old = diff && (await state.changedBy(overlay));
  // One layout for both, or a file's removal could move the root that its path starts from.
  const homes = homesOf(
    new Map([...(old?.documents ?? []), ...state.documents]),
    (path) => state.exists(path) || old?.exists(path) === true,
  );
  const renames = new Map<string, string>();
  for (const { before, after } of changes) {
    if (before && after && before.path !== after.path) renames.set(before.path, after.path);
  }
  const [now, before] = [new Manual(state, homes), old && new Manual(old, homes)];
  return { now, before, changes, changed: new Set(overlay.keys()), renames };
}

/** Some present paths, with those that the files had before. */
export function withOldPaths(paths: Iterable<string>, { renames }: Versions): Set<string> {
  const all = new Set(paths);
  for (const [from, to] of renames) if (all.has(to)) all.add(from);
  return all;
}
