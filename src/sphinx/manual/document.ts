// Reads a reStructuredText document for its `kernel-doc` directives and for the files that it
// includes.

import type { Span } from "../../base/positions.js";
import { IGNORE_MARKER, rulesListed } from "../../kdoc/ignore-comment.js";
import type { Fact } from "../../project/facts.js";
import { directivesOf, type RstDirective, type Word } from "../../rst/index.js";
import { type Filter, filterOf } from "./options.js";

export const DOCUMENT_ENDING = ".rst";

export function isDocument(path: string): boolean {
  return path.endsWith(DOCUMENT_ENDING);
}

/**
 * The C namespace at some place in a document. Sphinx lets two namespaces have the same name in
 * them.
 */
export interface Namespace {
  /** Its parts are joined by dots. The global namespace has the empty name. */
  name: string;
  /**
   * True after `.. c:namespace::`. Otherwise the name is added to the namespace of the including
   * document.
   */
  isAbsolute: boolean;
}

/** A `.. kernel-doc::` directive. Its span ends with the path. */
export interface Directive extends Span {
  path: Word;
  filter: Filter;
  /** The names under `:no-identifiers:`. */
  without: string[];
  namespace: Namespace;
  /** The text of the directive, with its options. */
  text: string;
  /** The rules that an ignore comment above it turns off. */
  ignored: string[];
}

export interface Document {
  directives: Directive[];
  includes: { argument: string; namespace: Namespace }[];
  /** Whether the text `kernel-doc::` occurs in it at all, even if only in an example. */
  mentionsDirective: boolean;
}

const MENTION = /kernel-doc ?::\s+\S/i;
const INCLUDE = /include ?::/i;
const IGNORE = new RegExp(String.raw`^[ \t]*\.\. +${IGNORE_MARKER}(?![\w-])(.*)\s+`, "gm");

/** It is null for the many documents that have neither a directive nor an `include`. */
export const DOCUMENT: Fact<Document | null> = { of: documentOf, cacheName: "documents" };

function documentOf(text: string): Document | null {
  const mentionsDirective = MENTION.test(text);
  if (!mentionsDirective && !INCLUDE.test(text)) return null;
  const document: Document = { directives: [], includes: [], mentionsDirective };
  const ignores = ignoresIn(text);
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
      const ignored = ignores.get(start) ?? [];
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

/** Returns the rules that each ignore comment turns off, by the offset of the text under it. */
export function ignoresIn(text: string): Map<number, string[]> {
  const found = [...text.matchAll(IGNORE)];
  return new Map(found.map((each) => [each.index + each[0].length, rulesListed(each[1]!)]));
}

/** Reads what a directive asks for: its file, and the options that select comments from it. */
function requestOf(
  text: string,
  { start, options }: RstDirective,
  argument: Word,
): Omit<Directive, "namespace" | "ignored"> {
  // Only the first word is the path. Sphinx ignores any further words.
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
    text: text.slice(start, (last?.value ?? last ?? path).end),
  };
}

/**
 * Returns the full namespace at a place in a file that was included within the namespace `outer`.
 */
export function namespaceIn(outer: string, { name, isAbsolute }: Namespace): string {
  return isAbsolute ? name : [outer, name].filter(Boolean).join(".");
}

/**
 * Returns the patterns after `:export:` or `:internal:`, which name more files to search for
 * exports.
 */
export function globsOf({ filter }: Directive): string[] {
  return "globs" in filter ? filter.globs : [];
}
