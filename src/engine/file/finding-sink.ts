import { detached } from "../../base/detached.js";
import { UserError } from "../../base/errors.js";
import type { Fault } from "../../base/fault.js";
import { LineIndex, type Span } from "../../base/positions.js";
import type { Region } from "../../base/region.js";
import { wellFormedSlice } from "../../base/surrogates.js";
import { isBrief } from "../../fixes/attempted-descriptions.js";
import { type Entry, identityOf } from "../../kdoc/entry.js";
import { type IgnoreComment, ignoreComments, ignoreFinder } from "../../kdoc/ignore-comment.js";
import type { Passage, Rule } from "../../rules/rule.js";
import type { Excerpt, FileFinding, Site } from "../result.js";
import type { LintSettings } from "../settings.js";

/** This keeps the memory for one file bounded. The worst file of Linux has about a thousand. */
const MAX_FINDINGS = 100_000;
const MAX_EXCERPT_LENGTH = 160;

/**
 * Turns the faults that rules report into findings, with lines, columns and source excerpts.
 * Nothing is ever taken out of its list, so a finding cannot get lost with a discarded entry.
 *
 * The findings outlive the file's text. Each of their strings is copied with `detached`, since a
 * mere slice would keep the whole text in memory.
 */
export class FindingSink {
  readonly findings: FileFinding[] = [];
  readonly lines: LineIndex;
  readonly ignores: IgnoreComment[];
  readonly ignoreAbove: (offset: number) => IgnoreComment | undefined;
  /** The findings of one entry come one after the other, and share one site. */
  private lastSite: { span: Span; site: Site } | undefined;

  constructor(
    private readonly text: string,
    private readonly settings: Pick<LintSettings, "marksBriefEntries">,
  ) {
    this.lines = new LineIndex(text);
    this.ignores = ignoreComments(text);
    this.ignoreAbove = ignoreFinder(text, this.ignores);
  }

  /** Adds a fault that lies in an entry. */
  add(rule: Rule, fault: Fault, entry: Entry): FileFinding {
    const site = this.siteOf(entry, () => ({
      commentStart: entry.start,
      identity: detached(identityOf(entry, this.text)),
    }));
    const finding = this.push(rule, fault, entry.symbol, entry.start, site);
    finding.discarded = entry.discard !== null;
    if (this.settings.marksBriefEntries && rule.lacks === "description")
      finding.isInBriefEntry = isBrief(entry, this.text);
    const { rename } = fault;
    if (rename)
      finding.rename = { ...rename, from: detached(rename.from), to: detached(rename.to) };
    return finding;
  }

  /** Adds a fault that lies in other text, such as a `DOC:` block or a directive. */
  addInPassage(rule: Rule, fault: Fault, symbol: string | null, passage: Passage): FileFinding {
    const { start, end, about, isFreeText } = passage;
    const site = this.siteOf(passage, () => {
      const identity = detached(passage.identity);
      if (isFreeText) return { commentStart: start, identity };
      return { commentStart: null, identity, about, text: detached(this.text.slice(start, end)) };
    });
    return this.push(rule, fault, symbol, start, site);
  }

  /**
   * Adds a related place in this text to a finding. `path` is this text's, and is given only if the
   * finding lies in another file.
   */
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

  private siteOf(span: Span, describe: () => Omit<Site, "line" | "endLine">): Site {
    if (this.lastSite?.span !== span) {
      const { line, endLine } = this.lines.region(span);
      this.lastSite = { span, site: Object.assign(describe(), { line, endLine }) };
    }
    return this.lastSite.site;
  }

  private push(
    rule: Rule,
    fault: Fault,
    symbol: string | null,
    siteStart: number,
    site: Site,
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
      discarded: false,
      site,
      problem: detached(problem),
      remedy: detached(remedy),
      excerpts: [this.excerpt(region)],
      related: undefined,
      fix: undefined,
    };
    if (related) this.relate(finding, related);
    const ignore = this.ignoreAbove(siteStart);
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
