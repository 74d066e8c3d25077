import { detached } from "../../base/detached.js";
import { UserError } from "../../base/errors.js";
import type { Fault } from "../../base/fault.js";
import { LineIndex, type Span } from "../../base/positions.js";
import type { Region } from "../../base/region.js";
import { wellFormedSlice } from "../../base/surrogates.js";
import type { Entry } from "../../kdoc/entry.js";
import type { Rule } from "../../rules/rule.js";
import type { Level, Related } from "../finding.js";
import type { ContentFinding, EntryRecord, Excerpt, Remark } from "../result.js";
import { recordOf, recordOfCode, recordOfFreeText } from "./entry-record.js";

/** Keeps the memory for one file bounded. The worst file of Linux has about a thousand. */
const MAX_FINDINGS = 100_000;
const MAX_EXCERPT_LENGTH = 160;

/**
 * The one list that all of a file's findings go into. Nothing takes one out again. They outlive the
 * file's text, so each of their strings is detached from it.
 */
export class FindingSink {
  readonly findings: ContentFinding[] = [];
  readonly notices: Remark[] = [];
  private readonly lines: LineIndex;
  private recorded: { entry: Span; record: EntryRecord } | undefined;

  constructor(
    private readonly text: string,
    private readonly levels: Record<string, Level>,
    private readonly keepsRecords: boolean,
  ) {
    this.lines = new LineIndex(text);
  }

  /** `index` counts the file's entries, and is -1 for a comment that is none. */
  add(rule: Rule, fault: Fault, entry: Entry, index: number): void {
    const finding = this.push(rule, fault, entry.symbol, entry.discard !== null);
    if (!this.keepsRecords) return;
    if (this.recorded?.entry !== entry) {
      this.recorded = { entry, record: recordOf(entry, index, this.text, this.lines) };
    }
    finding.entry = this.recorded.record;
    const { rename } = fault;
    if (rename) finding.rename = { from: detached(rename.from), to: detached(rename.to) };
  }

  addOutsideEntry(rule: Rule, fault: Fault, symbol: string, freeText?: Span): void {
    const finding = this.push(rule, fault, symbol, false);
    if (!this.keepsRecords) return;
    if (freeText && this.recorded?.entry !== freeText) {
      const record = recordOfFreeText(symbol, freeText, this.text, this.lines);
      this.recorded = { entry: freeText, record };
    }
    finding.entry = freeText
      ? this.recorded!.record
      : recordOfCode(symbol, finding.line, this.lines);
  }

  notice(offset: number, message: string): void {
    this.notices.push({ message: detached(message), line: this.lines.lineOf(offset) });
  }

  private push(
    rule: Rule,
    fault: Fault,
    symbol: string | null,
    discarded: boolean,
  ): ContentFinding {
    const { lines } = this;
    const { subject, problem, remedy, related, fix } = fault;
    const region = lines.region(fault.at);
    const other = related && this.related(related.message, lines.region(related.at));
    const finding: ContentFinding = {
      rule: rule.id,
      level: this.levels[rule.id]!,
      line: region.line,
      column: region.column,
      endLine: region.endLine,
      endColumn: region.endColumn,
      symbol: symbol && detached(symbol),
      subject: subject ? detached(subject) : (subject ?? null),
      discarded,
      problem: detached(problem),
      remedy: detached(remedy),
      excerpts: other ? [this.excerpt(region), this.excerpt(other)] : [this.excerpt(region)],
      related: other && [other],
      fix: undefined,
    };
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

  private related(message: string, { line, column, endLine, endColumn }: Region): Related {
    return { message: detached(message), line, column, endLine, endColumn };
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
