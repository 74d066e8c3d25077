import type { Span } from "../base/positions.js";

export interface Name extends Span {
  text: string;
}

export type TagKind = "struct" | "union" | "enum";

/** A `macro` is a `#define`. A `macro-call` is an unknown macro that stands for a declaration. */
export type DeclarationKind = TagKind | "function" | "macro" | "typedef" | "var" | "macro-call";

/**
 * One thing that a piece of C declares, or may declare. `typedef struct a { … } b;` gives several,
 * and so do tokens that allow more than one reading.
 */
export interface Declaration {
  kind: DeclarationKind;
  /** Null for an anonymous struct, union or enum. For a macro call, one of its arguments. */
  name: Name | null;
  /** Null where there is nothing to compare, as for `struct opaque;` or `#define LIMIT 3`. */
  parts: PartList | null;
  /** Set for functions, and for typedefs and variables of a function (pointer) type. */
  returns: "value" | "void" | null;
  /** Set for a macro call. */
  call: MacroCall | null;
  /** Whether the macro that is called is known only to use the name, as `EXPORT_SYMBOL` does. */
  isMention: boolean;
  /** Whether the call makes a variable or a function and no type, as one after `static` does. */
  isObject: boolean;
  /** Set where a macro builds the name from these arguments, as in `void GLUE(bake)(int deg)`. */
  pieces: string[] | null;
}

export function isTag(kind: string | null): kind is TagKind {
  return kind === "struct" || kind === "union" || kind === "enum";
}

export type PartKind = "param" | "member" | "enum-value";

export interface PartList {
  kind: PartKind;
  parts: Part[];
  /** Unknown macros that stand for any number of parts. */
  macroCalls: MacroCall[];
  /** How many parameters have a type and no name. */
  unnamed: number;
  /** The types of those parameters, each with its last token as the text. */
  unnamedTypes: Name[] | null;
  /** Whether the parameters end in `...` or `name...`. */
  variadic: boolean;
  /** Whether the list is `(void)`. */
  isVoid: boolean;
}

/**
 * A `scalar` has one of C's own types, or is a pointer to or an array of such, so it has no
 * members. A `group` is made by `struct_group()`, and a `tagged-group` by `struct_group_tagged()`.
 */
export type Shape = "scalar" | "group" | "tagged-group" | "other";

export interface Part extends Name {
  shape: Shape;
  /** Other words of its declarator that could be the name, as in `int NOT_NULL x`. */
  alternatives: readonly string[];
  optional: boolean;
  private: boolean;
  /** The members of a struct or union that is defined in place. */
  inner: PartList | null;
  /**
   * The offsets that bound the parameter or the member statement which declares it, type included.
   * Both are -1 for a macro's parameter and for an enum value, which have no type.
   */
  statementStart: number;
  statementEnd: number;
}

export interface MacroCall {
  /** Null for `#include` and for `struct other;` in a body, which bring unknown parts too. */
  name: string | null;
  /** The identifiers among its arguments. */
  words: string[];
}

export function newDeclaration(
  kind: DeclarationKind,
  name: Name | null,
  parts: PartList | null,
  returns: Declaration["returns"] = null,
  call: MacroCall | null = null,
): Declaration {
  return { kind, name, parts, returns, call, isMention: false, isObject: false, pieces: null };
}

export function emptyPartList(kind: PartKind): PartList {
  return {
    kind,
    parts: [],
    macroCalls: [],
    unnamed: 0,
    unnamedTypes: null,
    variadic: false,
    isVoid: false,
  };
}

const NO_WORDS: readonly string[] = [];

export function newPart({ text, start, end }: Name): Part {
  return {
    text,
    start,
    end,
    shape: "other",
    alternatives: NO_WORDS,
    optional: false,
    private: false,
    inner: null,
    statementStart: -1,
    statementEnd: -1,
  };
}
