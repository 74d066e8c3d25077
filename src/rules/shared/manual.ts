import type { Fault } from "../../base/fault.js";
import type { Edits } from "../../sphinx/manual/edits.js";
import type { Inclusion, Place } from "../../sphinx/manual/inclusion.js";
import type { Rule } from "../rule.js";

export interface RelatedPlace extends Place {
  message: string;
}

/** What a rule has to say about a directive. */
export interface ManualFault extends Omit<Fault, "at" | "related"> {
  inclusion: Inclusion;
  place: Place;
  /** With the subject, what stays the same while the fault lasts. By default, the named file. */
  key?: string;
  /** What a change did to bring it about comes first. */
  related?: (RelatedPlace | undefined)[];
}

/** What helps to word a fault. No fault hangs on it. */
export interface Hints {
  edits: Edits;
  /** Where git says that a file went. */
  renamed: (path: string) => string | undefined;
  /** The file that a wrong path was most likely meant to name. */
  likelyPath: (path: string) => string | undefined;
}

/**
 * Its examples are documents. They name `lib/ring.c`, which documents `struct ring`, `ring_push()`
 * and `ring_pop()`, and exports nothing.
 */
export interface ManualRule extends Rule {
  /** Is given the directives in the order in which Sphinx reads them. */
  checkManual: (inclusions: Inclusion[], hints: Hints) => ManualFault[];
}

export function related(place: Place | undefined, message: string): RelatedPlace | undefined {
  return place && { ...place, message };
}
