import { UserError } from "../../base/errors.js";
import type { Fault } from "../../base/fault.js";
import { FindingSink } from "../../engine/file/finding-sink.js";
import type { Level } from "../../engine/finding.js";
import type { ContentFinding, Diagnostic } from "../../engine/result.js";
import type { Rule } from "../../rules/rule.js";
import type { RelatedPlace } from "../../rules/shared/manual.js";
import type { File, Inclusion, Place } from "../../sphinx/manual/inclusion.js";

/** A finding, with the file that it lies in and the directive that it comes from. */
export interface Found {
  finding: Diagnostic;
  file: File;
  inclusion: Inclusion;
}

/** Turns places in any file into lines, columns and excerpts. */
export class Placer {
  private readonly sinks = new Map<string, FindingSink>();

  constructor(private readonly levels: Record<string, Level>) {}

  findingAt(place: Place, rule: Rule, fault: Omit<Fault, "at" | "related">): ContentFinding {
    const { path, text, at } = place;
    const { subject, problem, remedy, fix } = fault;
    if (!this.sinks.has(path)) this.sinks.set(path, new FindingSink(text, this.levels, true));
    const sink = this.sinks.get(path)!;
    try {
      sink.addOutsideEntry(rule, { at, subject, problem, remedy, fix }, "");
    } catch (error) {
      throw error instanceof UserError ? new UserError(`${path}: ${error.message}`) : error;
    }
    return sink.findings.at(-1)!;
  }

  relate(finding: Diagnostic, rule: Rule, places: (RelatedPlace | undefined)[] = []): void {
    for (const place of places) {
      if (!place) continue;
      const { path, message } = place;
      const other = this.findingAt(place, rule, { problem: "", remedy: "" });
      const { line, column, endLine, endColumn } = other;
      const elsewhere = path !== finding.path && { path };
      const related = { message, ...elsewhere, line, column, endLine, endColumn };
      finding.related = [...(finding.related ?? []), related];
      finding.excerpts = [...finding.excerpts, other.excerpts[0]!];
    }
  }
}
