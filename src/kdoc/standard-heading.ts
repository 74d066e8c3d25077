// How the tree's own kernel-doc wants the comment on a declaration to start.

import { lineBefore } from "../base/positions.js";
import type { Declaration } from "../c/declaration.js";
import { kernelDocDoes, type KernelDocVersion } from "./kernel-doc-version.js";
import { headingFor, quoted } from "./phrases.js";

interface Source {
  text: string;
  kernelDoc: KernelDocVersion;
}

/** Why no first line with the declaration's keyword will do, and the way out. */
export interface Refusal {
  why: string;
  remedy: string;
}

export const PLAIN_OPENER = "open the comment with '/*'";

/** Beside these, kernel-doc finds a variable only in a `DEFINE_…()` with one argument. */
const VARIABLE_MACROS = ["LIST_HEAD", "DECLARE_PER_CPU"];

export function standardName({ kind, name }: Declaration, kernelDoc: KernelDocVersion): string {
  const isDropped =
    kind === "function" ||
    (kind === "macro" && kernelDocDoes(kernelDoc, "drops `_noprof` from a macro's name"));
  return isDropped ? name!.text.replace(/(?<=.)_noprof$/, "") : name!.text;
}

export function standardHeading(declaration: Declaration, kernelDoc: KernelDocVersion): string {
  const { name } = declaration;
  if (!name || !kernelDoc) return headingFor(declaration);
  const text = standardName(declaration, kernelDoc);
  return headingFor({ ...declaration, name: { ...name, text } });
}

/** Null if `standardHeading` may be advised. */
export function refusalOf(declaration: Declaration, source: Source): Refusal | null {
  return declaration.kind === "var"
    ? refusalOfVariable(declaration, source)
    : refusalOfEnum(declaration, source);
}

export function refusalOfVariable(declaration: Declaration, source: Source): Refusal | null {
  const { text, kernelDoc } = source;
  const refusal = (why: string): Refusal => ({ why, remedy: PLAIN_OPENER });
  if (!kernelDoc) return null;
  if (kernelDocDoes(kernelDoc, "refuses `var name`"))
    return refusal("this tree's kernel-doc documents no variables");
  if (!kernelDocDoes(kernelDoc, "is sure to know `var name`"))
    return refusal("this tree's kernel-doc may not document variables");
  return findsVariable(declaration, text)
    ? null
    : refusal("kernel-doc finds no variable's name in these parentheses");
}

/**
 * After a word such as `static` it does not warn, but publishes the variable under a wrong name.
 */
function findsVariable(declaration: Declaration, text: string): boolean {
  const { call, name } = declaration;
  if (!call) return !lineBefore(text, name!.start).includes("(");
  const isOnlyArgument = text[name!.start - 1] === "(" && text[name!.end] === ")";
  return VARIABLE_MACROS.includes(call.name!) || (isOnlyArgument && call.name!.includes("DEFINE_"));
}

export function refusalOfEnum(tag: Declaration, { text, kernelDoc }: Source): Refusal | null {
  if (tag.kind !== "enum" || !tag.name || !tag.parts) return null;
  if (kernelDocDoes(kernelDoc, "reads `typedef enum tag { … } name;` as an enum")) return null;
  if (!/\btypedef[ \t]+enum[ \t]+$/.test(lineBefore(text, tag.name.start))) return null;
  return {
    why: "kernel-doc cannot read an enum that has both a tag and a typedef",
    remedy: `put the typedef after the enum, and start the comment with ${quoted(headingFor(tag))}`,
  };
}
