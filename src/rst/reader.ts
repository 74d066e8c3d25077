import type { Span } from "../base/positions.js";
import { Block, type Line } from "./block.js";
import { readBody } from "./body.js";
import { readInline } from "./inline.js";
import type { Construct, NameKind, RstDirective, RstFault, RstReference } from "./reading.js";

/** Each level reads its lines once, so this bound keeps the work linear. */
const MAX_DEPTH = 32;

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

/** Gathers what docutils would warn of in some lines, their directives, and their names. */
export class Reader implements Definitions {
  readonly faults: (RstFault & Span)[] = [];
  readonly directives: RstDirective[] = [];
  readonly references: RstReference[] = [];
  readonly targets = new Set<string>();
  readonly substitutions = new Set<string>();
  private depth = 0;

  /** One that reads only the structure finds no fault, target or reference inside a paragraph. */
  constructor(private readonly scope: "all" | "structure" = "all") {}

  /** The lines must be without tabs. */
  read(lines: readonly Line[], place: Position): void {
    this.depth = place === "document" ? 0 : 1;
    this.body(place === "definition" ? new Block(lines) : new Block(lines, 0));
  }

  body(block: Block): void {
    if (this.depth > MAX_DEPTH) return;
    readBody(block, this.depth++ === 0, this);
    this.depth--;
  }

  /** A body that may not be reStructuredText, and so cannot be wrong. */
  unsureBody(block: Block): void {
    const [faults, references] = [this.faults.length, this.references.length];
    this.body(block);
    this.faults.length = faults;
    this.references.length = references;
  }

  /** Lines that may hold inline markup. */
  text(lines: readonly Line[]): void {
    if (this.scope === "all") readInline(lines, this);
  }

  report(fault: RstFault, { start, end }: Span): void {
    this.faults.push({ ...fault, start, end });
  }

  expectBlankLine({ abruptLine }: Block, after: Construct): void {
    if (abruptLine) this.report({ kind: "no-blank-line", after }, abruptLine);
  }

  define(kind: NameKind, name: string): void {
    this[`${kind}s`].add(name);
  }
}
