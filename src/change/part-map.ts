// Pairs the parameters, members or enum values of two versions of a declaration.

import type { Declaration, Part } from "../c/declaration.js";
import { PartTypes } from "../kdoc/part-types.js";

/** The parts of one version of a declaration, by name. */
export class PartsByName {
  readonly names: string[];
  private readonly byName: Map<string, { part: Part; position: number }>;
  private readonly types: PartTypes;

  /** `end` is the offset in `text` at which the declaration ends. */
  constructor(declaration: Declaration | null, text: string, end: number) {
    const parts = declaration?.parts?.parts ?? [];
    this.names = parts.map((part) => part.text);
    this.byName = new Map(parts.map((part, position) => [part.text, { part, position }]));
    this.types = new PartTypes(text, end);
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  positionOf(name: string): number | undefined {
    return this.byName.get(name)?.position;
  }

  /** Returns null for a part that has no type, such as an enum value. */
  typeOf(name: string): string | null {
    const part = this.byName.get(name)?.part;
    return part ? this.types.of(part) : null;
  }
}

export class PartMap {
  constructor(
    readonly before: PartsByName,
    readonly after: PartsByName,
  ) {}

  /**
   * Returns the name that a part had before the change, or null if the part is new. A part counts
   * as renamed if one with a name that is gone had its position and its type.
   */
  previousName(name: string): string | null {
    const { before, after } = this;
    const position = after.positionOf(name);
    if (position === undefined) return null;
    if (before.has(name)) return name;
    const old = before.names[position];
    if (old === undefined || after.has(old)) return null;
    return before.typeOf(old) === after.typeOf(name) ? old : null;
  }

  /** Maps the old name of each renamed part to its new name. */
  renames(): Map<string, string> {
    const renames = new Map<string, string>();
    for (const name of this.after.names) {
      const old = this.previousName(name);
      if (old !== null && old !== name) renames.set(old, name);
    }
    return renames;
  }
}
