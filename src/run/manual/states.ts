import type { Step } from "../../targets/steps.js";
import { commitChanges } from "../../tree/git/changes.js";
import { openRepository } from "../../tree/git/repository.js";
import type { Context } from "../request.js";
import type { Reader } from "./reader.js";
import { sideOf, State } from "./state.js";
import { type Files, openTree } from "./trees.js";

/** The project after each step. A tree is listed once, and then followed through the changes. */
export async function* statesOf(
  context: Context,
  reader: Reader,
  steps: Step[],
  listed?: Files,
): AsyncGenerator<[Step, State]> {
  const commits = steps.flatMap(({ origin }) => origin?.commit ?? []);
  // Where a series has merges, a commit need not be the child of the one before it.
  const pairs = commits.slice(1).map((commit, index) => ({ parent: commits[index]!, commit }));
  const between =
    pairs.length > 0
      ? await commitChanges(await openRepository(context.request.folder), pairs)
      : [];

  const treeOf = (step?: Step): string => JSON.stringify(step?.tree);
  let state: State | undefined;
  for (const [index, step] of steps.entries()) {
    if (state && commits.length > 0) {
      state = await state.changedBy(sideOf(between[index - 1]!, "after"));
    } else if (state && treeOf(step) === treeOf(steps[index - 1])) {
      state = await state.changedBy(sideOf(step.diffs[0]!, "after"));
    } else {
      // What a later patch changes is as that patch finds it, whatever the tree holds.
      const later = commits.length > 0 ? [] : steps.slice(index + 1).reverse();
      const overlay = new Map([
        ...later
          .filter((each) => treeOf(each) === treeOf(step))
          .flatMap(({ diffs }) => [...sideOf(diffs[0]!, "before")]),
        ...sideOf(step.diffs[0] ?? [], "after"),
      ]);
      const files = listed ?? (await openTree(context, step.tree));
      state = await State.open(context, reader, files, overlay);
    }
    yield [step, state];
  }
}
