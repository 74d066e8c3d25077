// A finding can point only at the new tree. This finds the line there at which a name went.

import type { Location } from "../../base/fault.js";
import { startOfLine } from "../../base/positions.js";
import type { Anchor } from "../../change/file-map.js";
import type { RemovedName } from "../../change/names.js";
import { TEXT } from "../../project/facts.js";
import type { Project } from "../../project/project.js";
import { firstEdit } from "../../sphinx/manual/edits.js";

/** Each line that is tried costs a search of the file. */
const MAX_LINES_BACK = 200;

/** Returns undefined if the whole file is gone. */
export async function placeOfRemoval(
  project: Project,
  { path: oldPath, at }: RemovedName,
): Promise<Location | undefined> {
  const { before, map } = project.focus.change!;
  const path = map.renamedFiles.get(oldPath) ?? oldPath;
  const text = (await project.facts(TEXT, [path])).get(path);
  const oldText = text && (await before.facts(TEXT, [oldPath])).get(oldPath);
  if (!text || !oldText) return undefined;
  return firstEdit(oldText, text, path, anchorAbove(oldText, at.start, text));
}

/** Finds the nearest line above an old offset that each text has exactly once. */
function anchorAbove(oldText: string, offset: number, text: string): Anchor | undefined {
  let end = startOfLine(oldText, offset);
  for (let tried = 0; tried < MAX_LINES_BACK && end > 0; tried++) {
    const start = startOfLine(oldText, end - 1);
    const line = oldText.slice(start, end);
    const isUniqueIn = (whole: string): boolean =>
      whole.includes(line) && whole.indexOf(line) === whole.lastIndexOf(line);
    if (/\w/.test(line) && isUniqueIn(text) && isUniqueIn(oldText))
      return { before: start, after: text.indexOf(line) };
    end = start;
  }
  return undefined;
}
