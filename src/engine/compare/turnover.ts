import { getOrInsert } from "../../base/collections.js";
import type { EntryRecord } from "../result.js";

export type Side = "before" | "after";

/** Which entries a change took out of one file and put into it, and where. */
export class Turnover {
  private readonly counts = new Map<string, Record<Side, number>>();
  private readonly neighbours: Partial<Record<`${Side} ${boolean}`, string[]>> = {};

  constructor(private readonly identities: Record<Side, string[]>) {
    for (const side of ["before", "after"] as const) {
      for (const identity of identities[side]) {
        getOrInsert(this.counts, identity, () => ({ before: 0, after: 0 }))[side]++;
      }
    }
  }

  /** Whether an entry has left the file, if it is of the old version, or come into it, if of the new. */
  isOnlyIn(side: Side, { identity }: EntryRecord): boolean {
    const count = this.counts.get(identity);
    // A finding outside any entry, such as an undocumented export, has no count to go by.
    return !count || count[side] > count[side === "before" ? "after" : "before"];
  }

  /** The nearest entry above or below that both versions have; "" for none. */
  neighbour(side: Side, { index }: EntryRecord, isAbove: boolean): string | undefined {
    // A comment that is no entry, as its opener is damaged, has no known place among them.
    if (index < 0) return "*";
    return (this.neighbours[`${side} ${isAbove}`] ??= this.allNeighbours(side, isAbove))[index];
  }

  private allNeighbours(side: Side, isAbove: boolean): string[] {
    const inOrder = (list: string[]): string[] => (isAbove ? list : [...list].reverse());
    let nearest = "";
    const found = inOrder(this.identities[side]).map((identity) => {
      const neighbour = nearest;
      const { before, after } = this.counts.get(identity)!;
      if (before > 0 && after > 0) nearest = identity;
      return neighbour;
    });
    return inOrder(found);
  }
}
