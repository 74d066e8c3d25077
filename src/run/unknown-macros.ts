// The `macros` command. It finds the macros that keep us from seeing a member or a declaration, and
// looks up their definitions, so that the user can list them in the configuration.

import { resolve } from "node:path";
import { containing, mayContain, type Probe, textOf } from "../base/encoding.js";
import { reasonOf } from "../base/errors.js";
import { LineIndex } from "../base/positions.js";
import { compareText } from "../base/text.js";
import type { PartList } from "../c/declaration.js";
import { type Definition, definitionsIn } from "../c/definitions.js";
import { type MacroTable, macroTable } from "../c/macro-table.js";
import type { Notice } from "../engine/result.js";
import type { OnProgress } from "../engine/settings.js";
import { entriesOf, type Entry } from "../kdoc/entry.js";
import { mayOpenDocComment } from "../kdoc/finder.js";
import { findFiles } from "../targets/find-files.js";
import { borrowFile, findRoot } from "../tree/disk.js";
import { loadConfig } from "./config/load.js";
import type { Request } from "./request.js";

export interface UnknownMacro {
  name: string;
  uses: number;
  /** The place of its first use, as `path:line`. */
  firstUse: string;
  /** The files that use it. */
  paths: Set<string>;
  /**
   * If there are several, this is the longest. The others tend to be stubs for a feature that is
   * off.
   */
  definition?: Definition & { place: string };
  definitions: number;
}

export async function findUnknownMacros(
  { folder, paths, configFile }: Pick<Request, "folder" | "paths" | "configFile">,
  onProgress: OnProgress,
): Promise<{ macros: UnknownMacro[]; errors: Notice[] }> {
  const root = findRoot(folder) ?? folder;
  const config = await loadConfig(folder, root, configFile);
  const { files, unreadable } = await findFiles(folder, root, config, paths);
  const sorted = [...files.values()].sort(compareText);
  let done = 0;
  const eachText = (probe: Probe, visit: (text: string, path: string) => void): void => {
    for (const path of sorted) {
      onProgress(done++, 2 * sorted.length);
      try {
        const bytes = borrowFile(resolve(root, path));
        if (mayContain(bytes, [probe])) visit(textOf(bytes), path);
      } catch (error) {
        unreadable.set(path, error);
      }
    }
  };

  const known = macroTable(config.macros);
  const found = new Map<string, UnknownMacro>();
  eachText(mayOpenDocComment, (text, path) => {
    const lines = new LineIndex(text);
    for (const entry of entriesOf(text, known)) {
      for (const name of macrosIn(entry)) {
        const firstUse = `${path}:${lines.lineOf(entry.start)}`;
        // The copy keeps the name from holding the whole text of the file in memory.
        if (!found.has(name)) {
          const macro = structuredClone({
            name,
            uses: 0,
            firstUse,
            paths: new Set<string>(),
            definitions: 0,
          });
          found.set(macro.name, macro);
        }
        found.get(name)!.uses++;
        found.get(name)!.paths.add(path);
      }
    }
  });
  if (found.size > 0) {
    const definitionsOf = definitionsIn([...found.keys()]);
    eachText(containing("define"), (text, path) => {
      const lines = new LineIndex(text);
      for (const definition of definitionsOf(text)) {
        const macro = found.get(definition.name)!;
        macro.definitions++;
        if (macro.definition && macro.definition.body.length >= definition.body.length) continue;
        const place = `${path}:${lines.lineOf(definition.start)}`;
        macro.definition = structuredClone({ ...definition, place });
      }
    });
  }
  return {
    macros: [...found.values()].sort((a, b) => b.uses - a.uses || compareText(a.name, b.name)),
    errors: [...unreadable].map(([path, error]) => ({
      path,
      message: `not read: ${reasonOf(error)}`,
    })),
  };
}

/** Returns the configuration's `macros` for those that have a definition. */
export function macroEntries(macros: UnknownMacro[]): Record<string, string> {
  const definitions = macros.flatMap(({ definition }) => definition ?? []);
  return Object.fromEntries(definitions.map(({ head, body }) => [head, body]));
}

/**
 * Whether listing a macro would discard a comment that is accepted without it. The comment on
 * `DECLARE_EVENT_CLASS(name, …)` documents `name`, which its `#define` never declares.
 */
export function discardsComments(macro: UnknownMacro, root: string): boolean {
  const [without, listed] = [macroTable({}), macroTable(macroEntries([macro]))];
  return [...macro.paths].some((path) => {
    const text = textOf(borrowFile(resolve(root, path)));
    const discarded = (table: MacroTable): number =>
      [...entriesOf(text, table)].filter(({ discard }) => discard).length;
    return discarded(listed) > discarded(without);
  });
}

/**
 * Returns the unknown macros that stand for an entry's declaration, or for parts at any depth in
 * it.
 */
function macrosIn({ declaration }: Entry): string[] {
  const lists = new Set<PartList>(declaration?.parts ? [declaration.parts] : []);
  for (const { parts } of lists) for (const { inner } of parts) if (inner) lists.add(inner);
  const calls = [declaration?.call ?? [], ...[...lists].map((list) => list.macroCalls)].flat();
  return calls.flatMap(({ name }) => name ?? []);
}
