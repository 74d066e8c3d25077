// What a .rst file asks of the sources.

import type { Span } from "../../base/positions.js";
import {
  type Definitions,
  definitionsOf,
  type Directive,
  directivesOf,
  type Word,
} from "../../rst/index.js";
import { type Filter, filterOf } from "./options.js";

/** A document without this word need not be decoded. */
export const DIRECTIVE = "kernel-doc";

export const DOCUMENT_ENDING = ".rst";

export function isDocument(path: string): boolean {
  return path.endsWith(DOCUMENT_ENDING);
}

/** A `.. kernel-doc::` directive. Its span ends with the path. */
export interface Pull extends Span {
  path: Word;
  filter: Filter;
  /** The names under `:no-identifiers:`. */
  without: Set<string>;
  /** The C namespace, with dots between its parts. Empty for the global one. */
  namespace: string;
  /** As it is written, with its options. */
  source: string;
}

/** Parsed only on demand: a change concerns few of a manual's documents. */
export class Document {
  /** Holds every path that a directive names, and those of examples too. */
  readonly mentionedPaths: string[];
  /** False if no directive has globs. */
  readonly mayHaveGlobs: boolean;
  private parsed: { pulls: Pull[]; includes: string[] } | undefined;
  private defined: Definitions | undefined;

  constructor(readonly text: string) {
    this.mentionedPaths = [...text.matchAll(/kernel-doc ?::\s+(?=(\S+))/gi)].map(([, p]) => p!);
    this.mayHaveGlobs = /:(?:export|internal):[ \t]*(?:\n[ \t]+)?[^\s:]/i.test(text);
  }

  get pulls(): Pull[] {
    return (this.parsed ??= read(this.text)).pulls;
  }

  /** The arguments of its `.. include::` directives. */
  get includes(): string[] {
    return (this.parsed ??= read(this.text)).includes;
  }

  get definitions(): Definitions {
    return (this.defined ??= definitionsOf(this.text));
  }
}

function read(text: string): { pulls: Pull[]; includes: string[] } {
  const pulls: Pull[] = [];
  const includes: string[] = [];
  let scopes: string[] = [];
  for (const directive of directivesOf(text)) {
    const { name, argument } = directive;
    if (name === "c:namespace-pop") scopes.pop();
    if (!argument) continue;
    const scope = /^(?:NULL|0|nullptr)$/.test(argument.text) ? [] : [argument.text];
    if (name === "c:namespace") scopes = scope;
    else if (name === "c:namespace-push") scopes.push(...scope);
    else if (name === "include") includes.push(argument.text);
    else if (name === DIRECTIVE) pulls.push(pullOf(text, directive, argument, scopes.join(".")));
  }
  return { pulls, includes };
}

function pullOf(text: string, directive: Directive, argument: Word, namespace: string): Pull {
  const { start, options } = directive;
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
    without: new Set(without.map(({ text }) => text)),
    namespace,
    source: text.slice(start, (last?.value ?? last ?? path).end),
  };
}
