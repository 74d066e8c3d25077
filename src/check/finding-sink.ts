import { UserError } from "../base/errors.js";
import { LineIndex } from "../base/positions.js";
import type { Region } from "../base/region.js";
import type { Entry } from "../kdoc/entry.js";
import type { Fault, Rule } from "../rules/rule.js";
import type { Level } from "./finding.js";
import type { ContentFinding, EntryRecord, Excerpt, Remark } from "./result.js";

/** Keeps the memory for one file bounded. The worst file of Linux has about a thousand. */
const MAX_FINDINGS = 100_000;
const MAX_EXCERPT_LENGTH = 160;

export function identityOf({ symbol, comment }: Entry, text: string): string {
  const { start, end } = comment.firstLine;
  // The star keeps a first line from being taken for a symbol.
  return symbol ?? `* ${text.slice(start, end).replace(/\s+/g, " ")}`;
}

/** The one list that all of a file's findings go into. Nothing takes one out again. */
export class FindingSink {
  readonly findings: ContentFinding[] = [];
  readonly notices: Remark[] = [];
  private readonly lines: LineIndex;
  private recorded: { entry: Entry; record: EntryRecord } | undefined;

  constructor(
    private readonly text: string,
    private readonly levels: Record<string, Level>,
    private readonly keepsRecords: boolean,
  ) {
    this.lines = new LineIndex(text);
  }

  add(rule: Rule, fault: Fault, entry: Entry): void {
    const finding = this.push(rule, fault, entry.symbol, entry.discard !== null);
    if (this.keepsRecords) finding.entry = this.recordOf(entry);
  }

  addOutsideEntry(rule: Rule, fault: Fault, symbol: string): void {
    const finding = this.push(rule, fault, symbol, false);
    if (!this.keepsRecords) return;
    const { line, endLine } = finding;
    const text = this.lines.lineText(line);
    finding.entry = {
      identity: symbol,
      documentedName: null,
      text,
      commentLength: 0,
      line,
      endLine,
    };
  }

  noticeAbove(entry: Entry, message: string): void {
    this.notices.push({ message, line: this.lines.lineOf(entry.start) - 1 });
  }

  private push(
    rule: Rule,
    fault: Fault,
    symbol: string | null,
    discarded: boolean,
  ): ContentFinding {
    const { lines } = this;
    const { problem, remedy, related, fix } = fault;
    const region = lines.region(fault.at);
    const finding: ContentFinding = {
      rule: rule.id,
      level: this.levels[rule.id]!,
      line: region.line,
      column: region.column,
      endLine: region.endLine,
      endColumn: region.endColumn,
      symbol,
      subject: fault.subject ?? null,
      discarded,
      problem,
      remedy,
      excerpts: [this.excerpt(region)],
    };
    if (related) {
      finding.related = [{ message: related.message, ...lines.region(related.at) }];
      finding.excerpts.push(this.excerpt(finding.related[0]!));
    }
    if (fix) {
      const edits = fix.replacements.map((each) => ({ ...lines.region(each), text: each.text }));
      finding.fix = { description: fix.description, edits };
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
    if (text.length <= MAX_EXCERPT_LENGTH) return { text, column: 1, isCut: false };
    const start = Math.max(column - 1 - MAX_EXCERPT_LENGTH / 2, 0);
    const end = start + MAX_EXCERPT_LENGTH;
    return {
      text: text.slice(start, end).toWellFormed(),
      column: start + 1,
      isCut: end < text.length,
    };
  }

  private recordOf(entry: Entry): EntryRecord {
    if (this.recorded?.entry === entry) return this.recorded.record;
    const { line, endLine } = this.lines.region(entry);
    const record = {
      identity: identityOf(entry, this.text),
      documentedName: entry.comment.heading?.name?.text ?? null,
      text: this.text.slice(entry.start, entry.end),
      commentLength: entry.comment.end - entry.start,
      line,
      endLine,
    };
    this.recorded = { entry, record };
    return record;
  }
}
