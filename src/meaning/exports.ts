// Finds the exported functions that have no comment, in their own file or in any other.

import { detached } from "../base/detached.js";
import { containing, mayContain } from "../base/encoding.js";
import { endOfLine, type Span } from "../base/positions.js";
import { Code } from "../c/codes.js";
import { EXPORT_PREFIX, exportedNames } from "../c/exports.js";
import type { MacroTable } from "../c/macro-table.js";
import { outline } from "../c/outline.js";
import type { ChangeMap } from "../change/change-map.js";
import { entriesAt, entriesOf, identityOf } from "../kdoc/entry.js";
import { headedComments } from "../kdoc/headed-comments.js";
import { named } from "../kdoc/phrases.js";
import { filesDocumenting } from "../names/lookup.js";
import { type ByteScan, type Fact, TEXT } from "../project/facts.js";
import type { Project } from "../project/project.js";
import { pathOf } from "../tree/version.js";
import { isStatic } from "./definitions.js";

/** An exported function whose own file has no comment on it. */
export interface BareExport {
  name: string;
  /** How a message names it. */
  phrase: string;
  at: Span;
  /** The definition, up to the end of the line that has the name. */
  head: Span;
  exportedAt: Span;
}

/** `kmalloc_noprof()` is documented as `kmalloc()`, which is the macro that callers use. */
export function documentedNames(name: string): string[] {
  return [...new Set([name, name.replace(/_noprof$/, "")])];
}

export function bareExports(
  text: string,
  macros: MacroTable,
  documented: ReadonlySet<string>,
): BareExport[] {
  const bare = exportedNames(text).filter(
    (name) => !documentedNames(name.text).some((each) => documented.has(each)),
  );
  const pending = new Map(bare.map((name) => [name.text, name]));
  if (pending.size === 0) return [];
  return [...outline(text, macros)].flatMap(({ declarations, terminator, start }) => {
    const definition = declarations.find(
      ({ kind, name }) => kind === "function" && pending.has(name!.text),
    );
    if (!definition || terminator !== Code.OpenBrace) return [];
    const name = definition.name!;
    const exported = pending.get(name.text)!;
    pending.delete(name.text);
    return {
      name: detached(name.text),
      phrase: detached(named(definition)),
      at: { start: name.start, end: name.end },
      head: { start, end: endOfLine(text, name.end) },
      exportedAt: { start: exported.start, end: exported.end },
    };
  });
}

function bareExportsOf(text: string, macros: MacroTable): BareExport[] {
  if (!text.includes(EXPORT_PREFIX)) return [];
  const symbols = [...entriesOf(text, macros)].map((entry) => identityOf(entry, text));
  return bareExports(text, macros, new Set(symbols));
}

const BARE_EXPORTS: Fact<BareExport[]> = { of: bareExportsOf, isSmall: true };

export const MAY_EXPORT: Fact<boolean> & ByteScan<boolean> = {
  name: "may export",
  isSmall: true,
  ofBytes: (bytes) => mayContain(bytes, [containing(EXPORT_PREFIX)]),
};

export async function bareExportsIn(
  project: Project,
  paths: Iterable<string>,
): Promise<Map<string, BareExport[]>> {
  const exporting = [...(await project.facts(MAY_EXPORT, paths))].filter(
    ([, mayExport]) => mayExport,
  );
  return project.facts(
    BARE_EXPORTS,
    exporting.map(([path]) => path),
  );
}

export async function hasBareExport(map: ChangeMap): Promise<boolean> {
  let isFound = false;
  await map.readSources((_, { text }) => {
    isFound ||= bareExportsOf(text, map.macros).length > 0;
  });
  return isFound;
}

/** Returns the names that a change took out of the headings of comments. */
export async function namesThatLostComment(map: ChangeMap): Promise<string[]> {
  const { pairs, removed } = await map.entriesIn(map.sources.map(pathOf));
  const renamed = pairs.filter(
    ({ before, after }) =>
      before.documentedName !== after.documentedName || before.isUnread !== after.isUnread,
  );
  return [...removed, ...renamed.map(({ before }) => before)].flatMap(
    ({ documentedName }) => documentedName ?? [],
  );
}

/** Returns those of some functions that any file of the tree has a comment on. */
export async function documentedAnywhere(project: Project, names: string[]): Promise<Set<string>> {
  const wanted = new Set(names);
  const paths = [...(await filesDocumenting(project, [...wanted])).values()].flat();
  const found = new Set<string>();
  for (const [path, text] of await project.facts(TEXT, paths)) {
    const comments = headedComments(text).filter(
      ({ kind, name }) => kind === "function" && wanted.has(name),
    );
    // A static function in another `.c` file only shares the name. In a header it is a stand-in.
    const starts = new Set(path.endsWith(".c") ? comments.map(({ start }) => start) : []);
    const onStatic = entriesAt(text, project.session.macros, starts).filter(
      ({ code, declaration }) => code && declaration && isStatic(text, code, declaration),
    );
    const unrelated = new Set(onStatic.map(({ start }) => start));
    for (const { name, start } of comments) if (!unrelated.has(start)) found.add(name);
  }
  return found;
}
