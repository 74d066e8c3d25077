// What can stand between the `@` and the colon of a description.

import type { Declaration, PartList } from "../c/declaration.js";
import { compare } from "./comparison.js";

/** Those that a full comment has, in the declaration's order. */
export function labelsFor(declaration: Declaration): string[] {
  const { parts, kind } = declaration;
  if (!parts) return [];
  // Under `typedef name` the members need no description, but they deserve one.
  const asRequired = kind === "typedef" ? { ...declaration, kind: "struct" as const } : declaration;
  const labels = compare(asRequired, [], true)!.missing.map(({ text }) => text);
  const last = parts.parts.at(-1);
  return parts.variadic ? [...labels, last?.optional ? last.text : "..."] : labels;
}

/** All that a comment may have, with the `outer.inner` of nested members. */
export function possibleLabels(list: PartList): string[] {
  const labels = list.parts
    .filter((part) => !part.private)
    .flatMap(({ text, inner, shape }) => {
      // The members of a group are in the list themselves.
      const nested = inner && shape === "other" ? possibleLabels(inner) : [];
      return [text, ...nested.map((label) => `${text}.${label}`)];
    });
  if (list.variadic && !list.parts.at(-1)?.optional) labels.push("...");
  return [...new Set(labels)];
}
