import { memoize } from "../../base/collections.js";
import type { Part } from "../../c/declaration.js";
import type { MacroTable } from "../../c/macro-table.js";
import { type Entry, entriesOf } from "../../kdoc/entry.js";
import { PartTypes } from "../../kdoc/part-types.js";
import type { Description } from "../../kdoc/tags.js";
import type { EntryRecord } from "../result.js";

/** An entry with what it takes to look its parts up. */
export class EntryParts {
  private readonly byName: Map<string, { part: Part; position: number }>;
  private readonly descriptions: Map<string, Description>;
  private types: PartTypes | undefined;

  constructor(
    private readonly text: string,
    readonly entry: Entry,
  ) {
    const parts = entry.declaration?.parts?.parts ?? [];
    this.byName = new Map(parts.map((part, position) => [part.text, { part, position }]));
    this.descriptions = new Map(entry.descriptions.map((each) => [each.name, each]));
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  positionOf(name: string): number | undefined {
    return this.byName.get(name)?.position;
  }

  typeOf(name: string): string | null {
    const part = this.byName.get(name)?.part;
    return part ? (this.types ??= new PartTypes(this.text, this.entry)).of(part) : null;
  }

  /** A description with its name, as it is written. */
  lineOn(name: string): string | undefined {
    const description = this.descriptions.get(name);
    return description && this.text.slice(description.start, description.textEnd);
  }
}

/** A record holds the text of its entry, so the rest of its file need not be parsed again. */
export const partsOf = memoize((record: EntryRecord, macros: MacroTable): EntryParts | null => {
  // The parameters of a K&R definition are known only by the body after them.
  const text =
    record.text +
    (/\)\s*\w[^]*;$/.test(record.text.slice(record.commentLength)) ? "\n{}\n" : ";\n");
  const [entry] = entriesOf(text, macros);
  return entry ? new EntryParts(text, entry) : null;
});
