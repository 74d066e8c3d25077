// Finds what Sphinx would warn of in the comments of one C file. Each comment is first rewritten as
// kernel-doc would write it for Sphinx, and is then read as reStructuredText.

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

/** Bad markup, or a link to something that is not defined. The offsets are those of the C text. */
export type MarkupFault = (RstFault & Span) | RstReference;

export class FileMarkup {
  private names: Definitions | undefined;

  constructor(
    private readonly text: string,
    private readonly kernelDoc: KernelDocVersion = null,
  ) {}

  /** Checks a `DOC:` block. Every version of kernel-doc passes those on in the same way. */
  ofFreeText(comment: Span): MarkupFault[] {
    if (!isClosed(this.text, comment)) return [];
    const rendering = new Rendering(this.text);
    rendering.add(textLinesOf(this.text, comment).slice(1), "document");
    return this.faultsOf(rendering);
  }

  /**
   * Checks an entry. If two versions of kernel-doc may build the manual, it must fail under both.
   */
  ofEntry(entry: Entry): MarkupFault[] {
    // Sphinx never sees a discarded entry.
    if (entry.discard) return [];
    const [renderer, other] = renderersFor(this.kernelDoc);
    const faults = this.faultsUnder(renderer!, entry);
    if (!other || faults.length === 0) return faults;
    const others = new Set(this.faultsUnder(other, entry).map(({ start }) => start));
    const shared = faults.filter(({ start }) => others.has(start));
    // If it fails under both but at different places, it fails all the same.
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
    // kernel-doc indents the sections of a function, but not those of a type. Only the latter may
    // have titles.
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
    // kernel-doc turns `@name` into `**name**`, which can give two faults at one place in the
    // source.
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
