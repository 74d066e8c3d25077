import { detached } from "../../base/detached.js";
import type { Fault } from "../../base/fault.js";
import type { LineIndex } from "../../base/positions.js";
import { exportedNames } from "../../c/exports.js";
import { type MacroTable, macroTable } from "../../c/macro-table.js";
import { sparingDoxygen } from "../../fixes/spare-doxygen.js";
import { declarationsUnder, type Entry, entriesOf, type Skip } from "../../kdoc/entry.js";
import { OPENER, opensDocComment } from "../../kdoc/finder.js";
import type { IgnoreComment } from "../../kdoc/ignore-comment.js";
import type { KernelDocVersion } from "../../kdoc/kernel-doc-version.js";
import { hasSignOfKernelDoc } from "../../kdoc/other-styles.js";
import { RULES } from "../../rules/index.js";
import type { Rule } from "../../rules/rule.js";
import type { Level } from "../finding.js";
import type { FileResult, EntryRecord, IgnoreRecord } from "../result.js";
import { identityOf } from "./entry-record.js";
import { FindingSink } from "./finding-sink.js";

/** The optional extras cost time, so they are asked for. */
export interface CheckSettings {
  levels: Record<string, Level>;
  macros: Record<string, string>;
  /** Skips the doc comments of other styles. */
  mixed?: boolean | undefined;
  kernelDoc?: KernelDocVersion | undefined;
  entryRecords?: boolean;
  /** Whether an entry that describes no part is told from the others. */
  tellsBrief?: boolean;
  identities?: boolean;
  exports?: boolean;
}

interface EntryCheck {
  rule: Rule;
  check: NonNullable<Rule["check"]>;
}

/** Text in, findings out. */
export class Checker {
  readonly macros: MacroTable;
  private readonly rules: Rule[];
  private readonly entryChecks: EntryCheck[];
  private readonly unreadChecks: EntryCheck[];
  /** Whether some rule looks at code that has no doc comment. */
  private readonly checksWholeFiles: boolean;
  /** Whether a finding can come from an edit outside its entry. */
  readonly looksBeyondEntries: boolean;

  constructor(private readonly settings: CheckSettings) {
    this.macros = macroTable(settings.macros);
    this.rules = RULES.filter(({ id }) => id in settings.levels);
    const checks = (name: "check" | "checkUnread"): EntryCheck[] =>
      this.rules.flatMap((rule) => (rule[name] ? [{ rule, check: rule[name] }] : []));
    this.entryChecks = checks("check");
    this.unreadChecks = checks("checkUnread");
    this.checksWholeFiles = this.rules.some((rule) => rule.checkFile);
    this.looksBeyondEntries = this.checksWholeFiles || this.rules.some((rule) => rule.readsBody);
  }

  /** The text must be normalized. */
  check(text: string, skip?: Skip): FileResult {
    const { settings } = this;
    const sink = new FindingSink(text, settings);
    const { kernelDoc = null, mixed = false } = settings;
    const file = { text, macros: this.macros, kernelDoc, mixed };
    const met = new Set<IgnoreComment | undefined>();
    const identities: string[] = [];
    const records =
      settings.entryRecords && settings.tellsBrief ? new Array<EntryRecord>() : undefined;
    const commented = new Set<string>();
    let entries = 0;
    let otherComments = 0;

    const run = (checks: EntryCheck[], entry: Entry, index: number): void => {
      if (this.checksWholeFiles) for (const name of namesOf(entry)) commented.add(name);
      if (sink.ignores.length > 0) met.add(sink.ignoreAbove(entry.start));
      let at = 0;
      const report = (fault: Fault): void =>
        void sink.add(checks[at]!.rule, sparingDoxygen(fault, entry, file), entry, index);
      for (; at < checks.length; at++) checks[at]!.check(entry, report, text, file);
    };
    const onUnread = (entry: Entry): void => run(this.unreadChecks, entry, -1);
    const skipAndCount: Skip = (_, comment) => {
      // Whether an ignore comment silences anything is known only from a check.
      const skipped = sink.ignoreAbove(comment.start) ? null : skip!(text, comment);
      if (!skipped) return null;
      entries++;
      identities.push(skipped.symbol);
      return skipped;
    };
    for (const entry of entriesOf(text, this.macros, skip && skipAndCount, onUnread)) {
      if (mixed && !hasSignOfKernelDoc(entry, text)) {
        otherComments++;
        continue;
      }
      if (settings.identities || this.checksWholeFiles) identities.push(identityOf(entry, text));
      records?.push(sink.recordOfEntry(entry, entries));
      run(this.entryChecks, entry, entries++);
    }
    if (this.checksWholeFiles) {
      const read = Object.assign(file, { documented: new Set(identities), commented });
      for (const rule of this.rules) {
        rule.checkFile?.(read, (fault) =>
          sink.addInPassage(rule, fault, fault.symbol, fault.within),
        );
      }
    }
    return {
      findings: sink.findings,
      entries,
      otherComments: mixed ? otherComments : undefined,
      identities: settings.identities ? identities.map(detached) : [],
      records,
      exports: settings.exports ? exportedNames(text).map((name) => detached(name.text)) : [],
      ignores: sink.ignores.map((each) => this.recordOf(each, met.has(each), text, sink.lines)),
    };
  }

  private recordOf(
    ignore: IgnoreComment,
    hasMetEntry: boolean,
    text: string,
    lines: LineIndex,
  ): IgnoreRecord {
    const { start, nextLine } = ignore;
    const rules = ignore.rules.map(detached);
    // A `DOC:` block is no entry, and nor is the bare declaration that some rules are about.
    const isAboveComment = text.startsWith(OPENER, nextLine) && opensDocComment(text, nextLine);
    const isAboutCode = RULES.some(
      ({ id, check, checkFile }) => checkFile && !check && rules.includes(id),
    );
    const ranHere = (id: string): boolean =>
      this.rules.some(
        (rule) => rule.id === id && (rule.check ?? rule.checkFile ?? rule.checkUnread),
      );
    return {
      line: lines.lineOf(start),
      rules,
      applies: hasMetEntry || (nextLine >= 0 && (isAboveComment || isAboutCode)),
      rulesRun: rules.filter(ranHere),
    };
  }
}

/** The name that a comment gives, and those of the code under it. */
function namesOf(entry: Entry): string[] {
  const named = [entry.comment.heading, entry.declaration, ...declarationsUnder(entry)];
  return named.flatMap((each) => each?.name?.text ?? []);
}
