import type { Span } from "../base/positions.js";
import type { Block } from "./block.js";
import type { Construct, NameKind, RstDirective, RstFault, RstReference } from "./reading.js";

/** The names that `name_` and `|name|` can refer to, as `normalizeName` gives them. */
export interface Definitions {
  /** Of `.. _name:`, of inline targets, of links with an address, of footnotes and of titles. */
  targets: Set<string>;
  substitutions: Set<string>;
}

/** Gathers what docutils would warn of in some lines, their directives, and their names. */
export class Collector implements Definitions {
  readonly faults: (RstFault & Span)[] = [];
  readonly directives: RstDirective[] = [];
  readonly references: RstReference[] = [];
  readonly targets = new Set<string>();
  readonly substitutions = new Set<string>();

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
