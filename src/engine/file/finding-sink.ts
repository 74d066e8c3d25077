import { detached } from "../../base/detached.js";
import { UserError } from "../../base/errors.js";
import type { Fault } from "../../base/fault.js";
import { LineIndex, type Span } from "../../base/positions.js";
import type { Region } from "../../base/region.js";
import { wellFormedSlice } from "../../base/surrogates.js";
import type { Entry } from "../../kdoc/entry.js";
import { type IgnoreComment, ignoreComments, ignoreFinder } from "../../kdoc/ignore-comment.js";
import type { Passage, Rule } from "../../rules/rule.js";
import { GAP_RULES } from "../compare/baseline.js";
import type { FileFinding, EntryRecord, Excerpt } from "../result.js";
import type { CheckSettings } from "./checker.js";
import { isBrief, recordOf, recordOfPassage } from "./entry-record.js";

/** Keeps the memory for one file bounded. The worst file of Linux has about a thousand. */
const MAX_FINDINGS = 100_000;
const MAX_EXCERPT_LENGTH = 160;

/**
 * The one list that all of a file's findings go into. Nothing takes one out again. They outlive the
 * file's text, so each of their strings is detached from it.
 */
export class FindingSink {
  readonly findings: FileFinding[] = [];
  readonly lines: LineIndex;
  readonly ignores: IgnoreComment[];
  readonly ignoreAbove: (offset: number) => IgnoreComment | undefined;
  /** Findings in one entry or passage share a record, which may be long. */
  private recorded: { key: Span; record: EntryRecord } | undefined;

  constructor(
    private readonly text: string,
    private readonly settings: Pick<CheckSettings, "entryRecords" | "tellsBrief">,
  ) {
    this.lines = new LineIndex(text);
    this.ignores = ignoreComments(text);
    this.ignoreAbove = ignoreFinder(text, this.ignores);
  }

  /** `index` counts the file's entries, and is -1 where its place among them is not known. */
  add(rule: Rule, fault: Fault, entry: Entry, index: number): FileFinding {
    const finding = this.push(rule, fault, entry.symbol, entry.discard !== null, entry);
    if (this.settings.tellsBrief && GAP_RULES.has(rule.id))
      finding.isInBriefEntry = isBrief(entry, this.text);
    if (!this.settings.entryRecords) return finding;
    finding.entry = this.recordOfEntry(entry, index);
    const { rename } = fault;
    if (rename) finding.rename = { from: detached(rename.from), to: detached(rename.to) };
    return finding;
  }

  addInPassage(rule: Rule, fault: Fault, symbol: string | null, passage: Passage): FileFinding {
    const finding = this.push(rule, fault, symbol, false, passage);
    if (this.settings.entryRecords) {
      finding.entry = this.recordFor(passage, () =>
        recordOfPassage(passage, this.text, this.lines),
      );
    }
    return finding;
  }

  /** Adds a place in this text to a finding. `path` is given if that lies in another file. */
  relate(
    finding: FileFinding,
    { at, message }: { at: Span; message: string },
    path?: string,
  ): void {
    const { line, column, endLine, endColumn } = this.lines.region(at);
    const related = {
      message: detached(message),
      ...(path !== undefined && { path }),
      line,
      column,
      endLine,
      endColumn,
    };
    (finding.related ??= []).push(related);
    finding.excerpts.push(this.excerpt(related));
  }

  recordOfEntry(entry: Entry, index: number): EntryRecord {
    const record = this.recordFor(entry, () => recordOf(entry, index, this.text, this.lines));
    if (this.settings.tellsBrief) record.isBrief = isBrief(entry, this.text);
    return record;
  }

  private recordFor(key: Span, make: () => EntryRecord): EntryRecord {
    if (this.recorded?.key !== key) this.recorded = { key, record: make() };
    return this.recorded.record;
  }

  private push(
    rule: Rule,
    fault: Fault,
    symbol: string | null,
    discarded: boolean,
    within: Span,
  ): FileFinding {
    const { lines } = this;
    const { subject, problem, remedy, related, fix } = fault;
    const region = lines.region(fault.at);
    const finding: FileFinding = {
      rule: rule.id,
      line: region.line,
      column: region.column,
      endLine: region.endLine,
      endColumn: region.endColumn,
      symbol: symbol && detached(symbol),
      subject: subject ? detached(subject) : (subject ?? null),
      discarded,
      problem: detached(problem),
      remedy: detached(remedy),
      excerpts: [this.excerpt(region)],
      related: undefined,
      fix: undefined,
    };
    if (related) this.relate(finding, related);
    const ignore = this.ignoreAbove(within.start);
    if (ignore)
      finding.ignore = { line: lines.lineOf(ignore.start), rules: ignore.rules.map(detached) };
    if (fix) {
      const edits = fix.replacements.map((each) => {
        const { line, column, endLine, endColumn } = lines.region(each);
        return { line, column, endLine, endColumn, text: detached(each.text) };
      });
      finding.fix = {
        description: detached(fix.description),
        isGuess: fix.isGuess === true,
        edits,
      };
    }
    if (this.findings.push(finding) > MAX_FINDINGS) {
      throw new UserError(
        `it has more than the limit of ${MAX_FINDINGS} findings; exclude it in .kdoc-lint.json`,
      );
    }
    return finding;
  }

  private excerpt({ line, column }: Region): Excerpt {
    const text = this.lines.lineText(line);
    if (text.length <= MAX_EXCERPT_LENGTH) return { text: detached(text), column: 1, isCut: false };
    const start = Math.max(column - 1 - MAX_EXCERPT_LENGTH / 2, 0);
    const end = start + MAX_EXCERPT_LENGTH;
    return {
      text: detached(wellFormedSlice(text, start, end)),
      column: start + 1,
      isCut: end < text.length,
    };
  }
}
