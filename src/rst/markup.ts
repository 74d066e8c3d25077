import type { Span } from "../base/positions.js";
import { Block, type Line } from "./block.js";
import { BodyReader } from "./body.js";
import type { Flaw, Listener, NameKind, Reference } from "./reading.js";

/** The names that `name_` and `|name|` can refer to, as `normalizeName` gives them. */
export interface Definitions {
  /** Of `.. _name:`, of inline targets, of links with an address, of footnotes and of titles. */
  targets: Set<string>;
  substitutions: Set<string>;
}

/**
 * Where some lines stand. Only a document may have titles. A definition's margin is that of its
 * least indented line; that of the others is the first column.
 */
export type Position = "document" | "container" | "definition";

/** What docutils would warn of in some lines, and the names that they define and use. */
export class Markup implements Definitions, Listener {
  readonly wantsInline = true;
  readonly flaws: (Flaw & Span)[] = [];
  readonly references: Reference[] = [];
  readonly targets = new Set<string>();
  readonly substitutions = new Set<string>();

  /** The lines must be without tabs. */
  read(lines: readonly Line[], place: Position): void {
    const block = place === "definition" ? new Block(lines) : new Block(lines, 0);
    new BodyReader(this, place === "document" ? 0 : 1).body(block);
  }

  flaw(flaw: Flaw, { start, end }: Span): void {
    this.flaws.push({ ...flaw, start, end });
  }

  define(kind: NameKind, name: string): void {
    (kind === "target" ? this.targets : this.substitutions).add(name);
  }

  refer(reference: Reference): void {
    this.references.push(reference);
  }

  directive(): void {}
}
