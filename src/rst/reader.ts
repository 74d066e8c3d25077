import { Block, type Line } from "./block.js";
import { readBody } from "./body.js";
import { Collector } from "./collector.js";
import { readInline } from "./inline.js";

/** Each level reads its lines once, so this bound keeps the work linear. */
const MAX_DEPTH = 32;

/**
 * Where some lines stand. Only a document may have titles. A definition's margin is that of its
 * least indented line; that of the others is the first column.
 */
export type Position = "document" | "container" | "definition";

/**
 * Reads blocks of lines. Lists, tables and directives hold bodies of their own, so their modules
 * call back into `body`. That circle of imports mirrors the recursion in the grammar.
 */
export class Reader extends Collector {
  private depth = 0;

  /** One that reads only the structure finds no fault, target or reference inside a paragraph. */
  constructor(private readonly scope: "all" | "structure" = "all") {
    super();
  }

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
}
