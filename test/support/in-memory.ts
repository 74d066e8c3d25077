// Runs the engine on files in memory, for tests that try thousands of changes.

import { Engine } from "../../src/engine/engine.js";
import { Tally } from "../../src/engine/tally.js";
import { NO_CONFIG } from "../../src/run/config/config.js";
import { settingsFor } from "../../src/run/settings.js";
import { Store } from "../../src/tree/store.js";
import { folderTree } from "../../src/tree/trees.js";

/** Each text is its own blob id. */
export function memoryStore() {
  return new Store("/", async (ids, onBlob) => ids.forEach((id) => onBlob(id, Buffer.from(id))));
}

/** Takes the text of each file before and after, by path. */
export function changesBetween(before, after) {
  const at = (files, path) => (path in files ? { path, blob: files[path] } : null);
  return Object.keys({ ...before, ...after })
    .filter((path) => before[path] !== after[path])
    .map((path) => ({ before: at(before, path), after: at(after, path) }));
}

export async function checkChange(before, after, request = {}) {
  const whole = { paths: [], selection: {}, target: {}, switches: {}, ...request };
  const settings = settingsFor(whole, NO_CONFIG, true);
  const tree = folderTree(memoryStore(), []);
  const revision = { tree, parents: [changesBetween(before, after)], named: [] };
  const checked = await new Engine(settings).check(revision);
  return new Tally(whole.selection, settings.levelsAt).add(checked).result(true);
}
