// What a document asks of the sources, and which files it includes.

import type { Span } from "../../base/positions.js";
import { IGNORE_MARKER, rulesListed } from "../../kdoc/ignore-comment.js";
import type { Fact } from "../../project/facts.js";
import { directivesOf, type RstDirective, type Word } from "../../rst/index.js";
import { type Filter, filterOf } from "./options.js";

export const DOCUMENT_ENDING = ".rst";

export function isDocument(path: string): boolean {
  return path.endsWith(DOCUMENT_ENDING);
}

/** The C namespace at some place in a file. */
export interface Namespace {
  /** With dots between its parts. Empty for the global one. */
  name: string;
  /** Whether it replaces that of a document which includes the file, and does not add to it. */
  isAbsolute: boolean;
}

/** A `.. kernel-doc::` directive. Its span ends with the path. */
export interface Directive extends Span {
  path: Word;
  filter: Filter;
  /** The names under `:no-identifiers:`. */
  without: string[];
  namespace: Namespace;
  /** As it is written, with its options. */
  source: string;
  /** The rules that an ignore comment above it turns off. */
  ignored: string[];
}

export interface Document {
  directives: Directive[];
  includes: { argument: string; namespace: Namespace }[];
  /** Whether it has the text of a directive, if only as an example. */
  mentionsDirective: boolean;
}

const MENTION = /kernel-doc ?::\s+\S/i;
const INCLUDE = /include ?::/i;
const IGNORE = new RegExp(String.raw`^[ \t]*\.\. +${IGNORE_MARKER}(?![\w-])(.*)\s+`, "gm");

/** Null for the many files that have neither a directive nor an `include`. */
export const DOCUMENT: Fact<Document | null> = { of: documentOf, cacheName: "documents" };

function documentOf(text: string): Document | null {
  const mentionsDirective = MENTION.test(text);
  if (!mentionsDirective && !INCLUDE.test(text)) return null;
  const document: Document = { directives: [], includes: [], mentionsDirective };
  const ignores = new Map(
    [...text.matchAll(IGNORE)].map((found) => [found.index + found[0].length, found[1]!]),
  );
  let scopes: string[] = [];
  let isAbsolute = false;
  for (const directive of directivesOf(text)) {
    const { name, argument, options, start } = directive;
    if (name === "c:namespace-pop") scopes.pop();
    if (!argument) continue;
    const scope = /^(?:NULL|0|nullptr)$/.test(argument.text) ? [] : [argument.text];
    const namespace = { name: scopes.join("."), isAbsolute };
    if (name === "c:namespace") [scopes, isAbsolute] = [scope, true];
    else if (name === "c:namespace-push") scopes.push(...scope);
    else if (name === "kernel-doc") {
      const ignored = rulesListed(ignores.get(start) ?? "");
      document.directives.push({ ...requestOf(text, directive, argument), namespace, ignored });
    } else if (
      name === "include" &&
      !options.some((each) => /^(?:literal|code)$/.test(each.name))
    ) {
      document.includes.push({ argument: argument.text, namespace });
    }
  }
  return document;
}

function requestOf(
  text: string,
  { start, options }: RstDirective,
  argument: Word,
): Omit<Directive, "namespace" | "ignored"> {
  // Sphinx takes further words for further arguments, and ignores them.
  const [word] = argument.text.split(/\s/, 1) as [string];
  const path = { text: word, start: argument.start, end: argument.start + word.length };
  const last = options.at(-1);
  const without = options.find(({ name }) => name === "no-identifiers")?.words ?? [];
  return {
    start,
    end: path.end,
    path,
    filter: filterOf(options),
    without: without.map(({ text }) => text),
    source: text.slice(start, (last?.value ?? last ?? path).end),
  };
}

/** The namespace at a place, in a file that was included in the namespace `outer`. */
export function namespaceIn(outer: string, { name, isAbsolute }: Namespace): string {
  return isAbsolute ? name : [outer, name].filter(Boolean).join(".");
}

export function globsOf({ filter }: Directive): string[] {
  return "globs" in filter ? filter.globs : [];
}
