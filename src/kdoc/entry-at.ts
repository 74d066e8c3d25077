import type { MacroTable } from "../c/macro-table.js";
import { type Entry, entriesOf } from "./entry.js";

/** The entry whose comment or declaration holds an offset. */
export function entryAt(text: string, macros: MacroTable, offset: number): Entry | null {
  for (const entry of entriesOf(text, macros)) {
    if (entry.end > offset) return entry.start <= offset ? entry : null;
  }
  return null;
}
