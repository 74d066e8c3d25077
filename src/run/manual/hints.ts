import { posix } from "node:path";
import { groupBy } from "../../base/collections.js";
import { isCFile } from "../../base/file-names.js";
import { nearest } from "../../base/spelling.js";
import type { Hints } from "../../rules/shared/manual.js";
import { Edits } from "../../sphinx/manual/edits.js";
import type { State } from "./state.js";
import type { Versions } from "./versions.js";

export const NO_HINTS: Hints = {
  edits: new Edits([]),
  renamed: () => undefined,
  likelyPath: () => undefined,
};

/** Reads every changed source, so it waits until there is a fault to explain. */
export async function hintsFor({ now, before, changes, renames }: Versions): Promise<Hints> {
  const { state } = now;
  const isSource = (path: string): boolean =>
    isCFile(path) || now.documentsMentioning(path).length > 0;
  const kept = changes.filter(({ after }) => after && isSource(after.path));
  const [news, olds] = await Promise.all([
    state.reader.sources(state.versionsOf(kept.map(({ after }) => after!.path))),
    state.reader.sources(before?.state.versionsOf(kept.flatMap((c) => c.before?.path ?? [])) ?? []),
  ]);
  const edited = kept.flatMap((change) => {
    const { path } = change.after!;
    const after = news.get(path);
    const old = change.before && olds.get(change.before.path);
    return after ? [{ path, before: old ?? null, after }] : [];
  });
  const added = edited.filter((each) => !each.before);
  const finder = new PathFinder(state);
  const lost = await state.reader.sources(
    before?.state.versionsOf(
      changes.flatMap((c) =>
        !c.after && c.before && isSource(c.before.path) ? c.before.path : [],
      ),
    ) ?? [],
  );
  return {
    edits: new Edits(edited),
    renamed: (path) => renames.get(path),
    likelyPath(path) {
      // git sees no rename in a file that is not yet added, or that was also rewritten.
      const [first] = lost.get(path)?.comments ?? [];
      const heir = first && added.find(({ after }) => after.named(first.name).length > 0);
      const namesake = added.find((each) => posix.basename(each.path) === posix.basename(path));
      return (heir ?? namesake)?.path ?? (lost.has(path) ? undefined : finder.likely(path));
    },
  };
}

/** A file of the same name in another folder, or one of nearly that name in the same. */
class PathFinder {
  private byName: Map<string, string[]> | undefined;
  private byFolder: Map<string, string[]> | undefined;

  constructor(private readonly state: State) {}

  likely(path: string): string | undefined {
    if (!this.byName || !this.byFolder) {
      const all = this.state.under("");
      this.byName = groupBy(all, nameOf);
      this.byFolder = groupBy(all, folderOf);
    }
    const present = (paths: string[] = []): string[] => paths.filter((p) => this.state.exists(p));
    const namesakes = present(this.byName.get(nameOf(path)));
    if (namesakes.length === 1) return namesakes[0];
    const ending = posix.extname(path);
    const neighbours = present(this.byFolder.get(folderOf(path))).filter((p) => p.endsWith(ending));
    const name = nearest(nameOf(path), neighbours.map(nameOf));
    return name === undefined ? nearest(path, namesakes) : folderOf(path) + name;
  }
}

function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}
