import type { Span } from "../base/positions.js";
import type { Entry } from "../kdoc/entry.js";
import { type Definitions, type Flaw, readMarkup, type Reference } from "../rst/index.js";
import { type FreeText, freeTextsOf } from "./free-text.js";
import { namesDefinedIn } from "./names.js";
import { partsOf, type Renderer } from "./parts.js";
import { Rendering } from "./rendering.js";
import { textLinesOf } from "./text-lines.js";

/** What Sphinx would warn of, at the offsets of the C text. A reference is one to nothing. */
export type MarkupFault = (Flaw & Span) | Reference;

/** The markup faults of one C text. Each comment is read once, however many rules ask. */
export class FileMarkup {
  private latest: { entry: Entry; faults: MarkupFault[] } | undefined;
  private freeTexts: { comment: FreeText; faults: MarkupFault[] }[] | undefined;
  private names: Definitions | undefined;

  constructor(private readonly text: string) {}

  ofEntry(entry: Entry): MarkupFault[] {
    if (this.latest?.entry !== entry) this.latest = { entry, faults: this.underBoth(entry) };
    return this.latest.faults;
  }

  /** Both renderers pass a `DOC:` block on as it is. */
  ofFreeTexts(): { comment: FreeText; faults: MarkupFault[] }[] {
    const { text } = this;
    return (this.freeTexts ??= freeTextsOf(text).map((comment) => {
      const lines = textLinesOf(text, comment).slice(1);
      return { comment, faults: this.faultsOf(new Rendering(text, comment, { lines })) };
    }));
  }

  private underBoth(entry: Entry): MarkupFault[] {
    // Sphinx never sees a discarded entry.
    if (entry.discard) return [];
    const perl = this.under("perl", entry);
    if (perl.length === 0) return perl;
    const python = new Set(this.under("python", entry).map(({ start }) => start));
    const shared = perl.filter(({ start }) => python.has(start));
    // A comment that fails under both, each time at another line, still fails.
    return shared.length > 0 || python.size === 0 ? shared : perl;
  }

  private under(renderer: Renderer, entry: Entry): MarkupFault[] {
    const parts = partsOf(this.text, entry, renderer);
    return this.faultsOf(new Rendering(this.text, entry.comment, { parts }));
  }

  private faultsOf(rendering: Rendering): MarkupFault[] {
    const markup = readMarkup(rendering.text);
    const undefinedOnes = markup.references.filter(
      (reference) =>
        !isDefined(reference, markup) &&
        !isDefined(reference, (this.names ??= namesDefinedIn(this.text))),
    );
    return [...markup.flaws, ...undefinedOnes].map((fault) => ({
      ...fault,
      ...rendering.sourceOf(fault),
    }));
  }
}

function isDefined({ kind, name }: Reference, { targets, substitutions }: Definitions): boolean {
  if (kind === "target") return targets.has(name);
  // Sphinx itself defines these three.
  return substitutions.has(name) || ["version", "release", "today"].includes(name);
}
