import type { Span } from "../../base/positions.js";
import { isClosed } from "../../kdoc/comment-lines.js";
import type { Entry } from "../../kdoc/entry.js";
import {
  type KernelDocVersion,
  type Renderer,
  renderersFor,
} from "../../kdoc/kernel-doc-version.js";
import type { Definitions, RstFault, RstReference } from "../../rst/index.js";
import { namesDefinedIn } from "./names.js";
import { commentPartsOf } from "./parts.js";
import { Rendering } from "./rendering.js";
import { textLinesOf } from "./text-lines.js";

/** What Sphinx would warn of, at the offsets of the C text. A reference is one to nothing. */
export type MarkupFault = (RstFault & Span) | RstReference;

/** The markup faults of one C text. */
export class FileMarkup {
  private names: Definitions | undefined;

  constructor(
    private readonly text: string,
    private readonly kernelDoc: KernelDocVersion = null,
  ) {}

  /** Every version passes a `DOC:` block on as it is. */
  ofFreeText(comment: Span): MarkupFault[] {
    if (!isClosed(this.text, comment)) return [];
    const rendering = new Rendering(this.text);
    rendering.add(textLinesOf(this.text, comment).slice(1), "document");
    return this.faultsOf(rendering);
  }

  ofEntry(entry: Entry): MarkupFault[] {
    // Sphinx never sees a discarded entry.
    if (entry.discard) return [];
    const [renderer, other] = renderersFor(this.kernelDoc);
    const faults = this.faultsUnder(renderer!, entry);
    if (!other || faults.length === 0) return faults;
    const others = new Set(this.faultsUnder(other, entry).map(({ start }) => start));
    const shared = faults.filter(({ start }) => others.has(start));
    // A comment that fails under both, each time at another line, still fails.
    return shared.length > 0 || others.size === 0 ? shared : faults;
  }

  private faultsUnder(renderer: Renderer, entry: Entry): MarkupFault[] {
    const { brief, descriptions, sections, isCallable } = commentPartsOf(
      this.text,
      entry,
      renderer,
    );
    const rendering = new Rendering(this.text);
    rendering.addJoined(brief);
    for (const lines of descriptions) rendering.add(lines, "definition");
    // The sections of a type stand at the margin, so only they may have titles.
    const place = isCallable ? "container" : "document";
    sections.forEach((lines, at) => rendering.add(lines, place, at < sections.length - 1));
    return this.faultsOf(rendering);
  }

  private faultsOf({ reader, map }: Rendering): MarkupFault[] {
    const undefinedOnes = reader.references.filter(
      (reference) =>
        !isDefined(reference, reader) &&
        !isDefined(reference, (this.names ??= namesDefinedIn(this.text))),
    );
    const faults = [...reader.faults, ...undefinedOnes].map((fault) => ({
      ...fault,
      ...map.sourceOf(fault),
    }));
    // One highlight can leave two openers.
    return faults.filter(
      ({ kind, start }, at) => start !== faults[at - 1]?.start || kind !== faults[at - 1]!.kind,
    );
  }
}

function isDefined({ kind, name }: RstReference, { targets, substitutions }: Definitions): boolean {
  if (kind === "target") return targets.has(name);
  // Sphinx itself defines these three.
  return substitutions.has(name) || ["version", "release", "today"].includes(name);
}
