// Finds the names that a change took out of a file or put into it, documented or not.

import { arraysEqual, groupBy, subtractByKey } from "../base/collections.js";
import { detached } from "../base/detached.js";
import type { Span } from "../base/positions.js";
import { type Declaration, isTag } from "../c/declaration.js";
import type { MacroTable } from "../c/macro-table.js";
import { outline } from "../c/outline.js";
import { Elsewhere } from "../kdoc/elsewhere.js";
import { named } from "../kdoc/phrases.js";
import type { FileText } from "./file-map.js";
import { PartMap, PartsByName } from "./part-map.js";
import { diffSegments } from "./segments.js";

/** A function that becomes a macro is still the same thing, so both are of the kind "function". */
export type SymbolKind =
  "function" | "struct" | "union" | "enum" | "typedef" | "var" | "enum-value" | "member";

export interface DeclaredSymbol {
  name: string;
  kind: SymbolKind;
  /** For a member, the struct or union that has it. */
  owner: string | null;
  path: string;
  /** Where the name stands in its version of the file. */
  at: Span;
  /** How a message names it, such as `'struct ring'`. */
  phrase: string;
}

export interface RemovedName extends DeclaredSymbol {
  /** The name that took its place in the same file, if one did. */
  renamedTo: DeclaredSymbol | null;
  /**
   * Whether nothing but the name differs between the two declarations, and no other fits as well.
   */
  isCertain: boolean;
  /** Whether it had a body: statements, members, values, or the text of a macro with parameters. */
  isDefined: boolean;
  /** Whether it was `static` in a `.c` file, so that other files may have had their own. */
  isPrivate: boolean;
}

export interface NameChanges {
  removed: RemovedName[];
  added: DeclaredSymbol[];
  /** Whether a declaration with parts went, or has other names for them now. */
  hasChangedParts: boolean;
}

/** A piece of a file that starts and ends at the top level. */
interface Block {
  text: string;
  offset: number;
}

/** A declaration in an edited block. Its offsets are those of the block's text. */
interface ParsedSymbol extends DeclaredSymbol {
  declaration: Declaration;
  block: Block;
  /** Where the declaration ends, without a function's body or a macro's value. */
  end: number;
  /** The whole statement, up to the start of the next one. */
  extent: Span;
  /** The names of the statements above and below it in the block, or "" where there is none. */
  neighbours: [above: string, below: string];
}

/** A brace in the first column with an empty line under it closes a function or a type. */
const BODY_END = /\n\};?\n(?=\n)/g;
const NOWHERE: Span = { start: -1, end: -1 };

export function symbolKindOf(kind: Declaration["kind"]): SymbolKind {
  return isTag(kind) || kind === "typedef" || kind === "var" ? kind : "function";
}

/**
 * Only the edited segments are parsed. If a name is in those of just one version, the rest of the
 * other version is searched for it.
 */
export function nameChangesIn(before: FileText, after: FileText, macros: MacroTable): NameChanges {
  const segments = diffSegments(before.text, after.text);
  const [oldBlocks, newBlocks] = [
    blocksOf(before, segments.removed),
    blocksOf(after, segments.added),
  ];
  const olds = declaredIn(before, subtractByKey(oldBlocks, newBlocks, textOfBlock), macros);
  const news = declaredIn(after, subtractByKey(newBlocks, oldBlocks, textOfBlock), macros);
  const gone = missingFrom(after, news, olds, macros);
  const arrived = missingFrom(before, olds, news, macros);
  const renames = findRenames(gone, arrived);

  const hasChangedParts = subtractByKey(olds, news, signatureOf).some(
    ({ declaration }) => declaration.parts?.parts.length,
  );
  const changes: NameChanges = { removed: [], added: arrived.map(withoutSource), hasChangedParts };
  const newsByKey = groupBy(news, keyOf);
  const successors = new Map<ParsedSymbol, ParsedSymbol | undefined>();
  for (const old of olds) {
    const namesakes = newsByKey.get(keyOf(old))?.filter(hasBody) ?? [];
    // An anonymous enum has no name to go by, so it is known by a value that it kept.
    const values = new Set(old.name === "" && hasBody(old) ? partsOf(old).map(keyOf) : []);
    const isSame = (each: ParsedSymbol): boolean =>
      old.name !== "" || partsOf(each).some((part) => values.has(keyOf(part)));
    successors.set(old, namesakes.find(isSame));
  }
  for (const old of gone) {
    const { successor, isCertain = false } = renames.get(old) ?? {};
    const renamedTo = successor ? withoutSource(successor) : null;
    const { kind, parts } = old.declaration;
    changes.removed.push({
      ...withoutSource(old),
      renamedTo,
      isCertain,
      isDefined: kind === "macro" ? parts !== null : tokensOf(old, true).includes("{"),
      isPrivate: old.path.endsWith(".c") && tokensOf(old, false).includes("static"),
    });
    successors.set(old, successor);
  }
  addChangedParts(successors, news, changes);
  return changes;
}

function keyOf({ kind, owner, name }: DeclaredSymbol): string {
  return `${kind} ${owner} ${name}`;
}

function signatureOf({ name, declaration: { parts } }: ParsedSymbol): string {
  return `${name}(${parts?.parts.map(({ text }) => text).join()})`;
}

/** Whether it is a struct, union or enum with its members or values. */
function hasBody({ declaration: { parts } }: ParsedSymbol): boolean {
  return parts !== null && parts.kind !== "param";
}

/** Copies the name, so that the result does not keep the file's text in memory. */
function withoutSource({ name, kind, owner, path, at, phrase }: DeclaredSymbol): DeclaredSymbol {
  return { name: detached(name), kind, owner, path, at, phrase: detached(phrase) };
}

/**
 * Cuts segments after each body. A file without doc comments is one long segment, and an edit in
 * one function should not have all of it parsed.
 */
function blocksOf({ text }: FileText, segments: Span[]): Block[] {
  return segments.flatMap(({ start, end }) => {
    const whole = text.slice(start, end);
    const blocks: Block[] = [];
    let [from, readTo, isInComment] = [0, 0, false];
    for (const { 0: closer, index } of whole.matchAll(BODY_END)) {
      const piece = whole.slice(readTo, (readTo = index + closer.length));
      const [opened, closed] = [piece.lastIndexOf("/*"), piece.lastIndexOf("*/")];
      if (opened !== closed) isInComment = opened > closed;
      if (isInComment) continue;
      blocks.push({ text: whole.slice(from, readTo), offset: start + from });
      from = readTo;
    }
    return [...blocks, { text: whole.slice(from), offset: start + from }];
  });
}

const textOfBlock = ({ text }: Block): string => text;

function declaredIn(file: FileText, blocks: Block[], macros: MacroTable): ParsedSymbol[] {
  return blocks.flatMap((block) => {
    const { offset } = block;
    const end = offset + block.text.length;
    const statements = [...outline(block.text, macros)];
    const nameAt = (index: number): string => statements[index]?.declarations[0]!.name?.text ?? "";
    return statements.flatMap((statement, index) => {
      const extent = { start: statement.start, end: statements[index + 1]?.start ?? end - offset };
      return statement.declarations
        .filter(({ kind }) => kind !== "macro-call")
        .map((declaration): ParsedSymbol => {
          // An anonymous enum has no name to lose, but its values do.
          const name = declaration.name ?? { text: "", start: extent.start, end: extent.start };
          return {
            name: name.text,
            kind: symbolKindOf(declaration.kind),
            owner: null,
            path: file.path,
            at: { start: offset + name.start, end: offset + name.end },
            phrase: named(declaration),
            declaration,
            block,
            end: statement.end,
            extent,
            neighbours: [nameAt(index - 1), nameAt(index + 1)],
          };
        });
    });
  });
}

/**
 * Returns those of `candidates` that `file` does not declare. `edited` are its edited declarations.
 */
function missingFrom(
  file: FileText,
  edited: ParsedSymbol[],
  candidates: ParsedSymbol[],
  macros: MacroTable,
): ParsedSymbol[] {
  const known = new Set(edited.map(keyOf));
  const elsewhere = new Elsewhere(file.text, macros);
  // A prototype and its definition are one name. The later one is the definition.
  const distinct = new Map(candidates.map((each) => [keyOf(each), each]));
  return [...distinct.values()].filter(
    (each) =>
      each.name !== "" &&
      !known.has(keyOf(each)) &&
      !elsewhere
        .declarationsOf(each.name, NOWHERE)
        .some(({ kind }) => kind !== "macro-call" && symbolKindOf(kind) === each.kind),
  );
}

/**
 * A name that went and one that came are a rename if their declarations differ in nothing else.
 * With the same body and the same place too, the rename is certain.
 *
 * A change often renames a whole family, whose members call each other. So all names that went or
 * came count as equal in a second round, and declarations that then look alike pair up in order.
 */
function findRenames(
  gone: ParsedSymbol[],
  arrived: ParsedSymbol[],
): Map<ParsedSymbol, { successor: ParsedSymbol; isCertain: boolean }> {
  if (gone.length === 0 || arrived.length === 0) return new Map();
  const changed = new Set([...gone, ...arrived].map(({ name }) => name));
  const pairs = new Map<ParsedSymbol, ParsedSymbol>();
  const ambiguous = new Set<ParsedSymbol>();
  for (const [withBody, asFamily] of [
    [true, false],
    [true, true],
    [false, true],
  ] as const) {
    const shapeOf = (symbol: ParsedSymbol): string => {
      const isBlanked = (token: string): boolean =>
        asFamily ? changed.has(token) : token === symbol.name;
      const tokens = tokensOf(symbol, withBody).map((token) => (isBlanked(token) ? "\0" : token));
      return `${symbol.kind} ${tokens.join(" ")}`;
    };
    const taken = new Set(pairs.values());
    const news = groupBy(
      arrived.filter((each) => !taken.has(each)),
      shapeOf,
    );
    for (const [shape, olds] of groupBy(
      gone.filter((each) => !pairs.has(each)),
      shapeOf,
    )) {
      const successors = news.get(shape) ?? [];
      const isUnique = olds.length === 1;
      if (successors.length !== olds.length || !(isUnique || (withBody && asFamily))) continue;
      olds.forEach((old, at) => pairs.set(old, successors[at]!));
      if (!isUnique) for (const old of olds) ambiguous.add(old);
    }
  }

  const newNames = new Map([...pairs].map(([old, successor]) => [old.name, successor.name]));
  const becomes = (old: string, now: string | undefined): boolean =>
    old === now || (newNames.has(old) && newNames.get(old) === now);
  return new Map(
    [...pairs].map(([old, successor]) => {
      const isCertain =
        !ambiguous.has(old) &&
        arraysEqual(tokensOf(old, true), tokensOf(successor, true), becomes) &&
        old.neighbours.some((name, side) => becomes(name, successor.neighbours[side]));
      return [old, { successor, isCertain }];
    }),
  );
}

function tokensOf({ block, extent, end }: ParsedSymbol, withBody: boolean): string[] {
  const code = block.text.slice(extent.start, withBody ? extent.end : end);
  return code.replace(/\/\*[^]*?\*\/|\/\/.*/g, "").match(/\w+|\S/g) ?? [];
}

/** Adds the members and enum values that went or came. `successors` has every old declaration. */
function addChangedParts(
  successors: Map<ParsedSymbol, ParsedSymbol | undefined>,
  news: ParsedSymbol[],
  changes: NameChanges,
): void {
  const olds = [...successors.keys()].filter(hasBody);
  // The members of a renamed struct live on under the new name of the struct.
  const ownerNow = (part: DeclaredSymbol, old: ParsedSymbol): string | null =>
    part.owner === null ? null : (successors.get(old)?.name ?? part.owner);
  const oldKeys = new Set(
    olds.flatMap((old) =>
      partsOf(old).map((part) => keyOf({ ...part, owner: ownerNow(part, old) })),
    ),
  );
  const newParts = new Map(
    news
      .filter(hasBody)
      .flatMap(partsOf)
      .map((part) => [keyOf(part), part]),
  );
  for (const [key, part] of newParts)
    if (!oldKeys.has(key)) changes.added.push(withoutSource(part));

  const partsByNameOf = ({ declaration, block, end }: ParsedSymbol): PartsByName =>
    new PartsByName(declaration, block.text, end);
  const listed = new Set<string>();
  for (const old of olds) {
    const successor = successors.get(old);
    const parts = successor && new PartMap(partsByNameOf(old), partsByNameOf(successor));
    const renames = parts?.renames();
    for (const part of partsOf(old)) {
      const owner = ownerNow(part, old);
      if (newParts.has(keyOf({ ...part, owner })) || listed.has(keyOf(part))) continue;
      listed.add(keyOf(part));
      const name = renames?.get(part.name);
      const heir = name === undefined ? undefined : newParts.get(keyOf({ ...part, owner, name }));
      const isCertain =
        heir !== undefined && parts!.before.names.length === parts!.after.names.length;
      changes.removed.push({
        ...withoutSource(part),
        renamedTo: heir ? withoutSource(heir) : null,
        isCertain,
        isDefined: false,
        isPrivate: false,
      });
    }
  }
}

function partsOf({ declaration, name: owner, path, block }: ParsedSymbol): DeclaredSymbol[] {
  const isValue = declaration.parts!.kind === "enum-value";
  return declaration.parts!.parts.map(({ text, start, end }) => ({
    name: text,
    kind: isValue ? "enum-value" : "member",
    owner: isValue ? null : detached(owner),
    path,
    at: { start: block.offset + start, end: block.offset + end },
    phrase: `'${text}'`,
  }));
}
