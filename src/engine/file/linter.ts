// Runs the rules on the content of one C file. It knows nothing of paths, git or older versions.

import { detached } from "../../base/detached.js";
import { containing, isByteText, mayContain, type Probe, textOf } from "../../base/encoding.js";
import { reasonOf, UserError } from "../../base/errors.js";
import type { Fault } from "../../base/fault.js";
import { EXPORT_PREFIX, exportedNames } from "../../c/exports.js";
import { type MacroTable, macroTable } from "../../c/macro-table.js";
import { sparingDoxygen } from "../../fixes/spare-doxygen.js";
import {
  declarationsUnder,
  entriesOf,
  type Entry,
  identityOf,
  type Skip,
} from "../../kdoc/entry.js";
import { mayOpenDocComment, OPENER, opensDocComment } from "../../kdoc/finder.js";
import { IGNORE_MARKER, type IgnoreComment } from "../../kdoc/ignore-comment.js";
import { hasSignOfKernelDoc } from "../../kdoc/other-styles.js";
import { RULES } from "../../rules/index.js";
import type { Rule } from "../../rules/rule.js";
import type { Content } from "../../tree/version.js";
import { EMPTY_RESULT, failedResult, type FileResult, type IgnoreRecord } from "../result.js";
import type { LintSettings } from "../settings.js";
import { digestOf } from "./digest.js";
import { FindingSink } from "./finding-sink.js";
import { addFingerprints, asGitHubReads } from "./fingerprint.js";

interface EntryCheck {
  rule: Rule;
  check: NonNullable<Rule["check"]>;
}

export class Linter {
  readonly macros: MacroTable;
  /** Whether some rule looks beyond one entry, as at code that has no doc comment. */
  readonly checksWholeFiles: boolean;
  /** The tests for a comment whose findings also depend on other entries of its file. */
  readonly readsOtherEntries: NonNullable<Rule["readsOtherEntries"]>[];
  private readonly rules: Rule[];
  private readonly entryChecks: EntryCheck[];
  private readonly unreadChecks: EntryCheck[];
  /** A file in which none of these finds anything has no finding, and is not even decoded. */
  private readonly probes: Probe[] = [mayOpenDocComment];

  constructor(readonly settings: LintSettings) {
    this.macros = macroTable(settings.macros);
    this.rules = RULES.filter(({ id }) => id in settings.levels);
    const checks = (name: "check" | "checkUnread"): EntryCheck[] =>
      this.rules.flatMap((rule) => (rule[name] ? [{ rule, check: rule[name] }] : []));
    this.entryChecks = checks("check");
    this.unreadChecks = checks("checkUnread");
    this.checksWholeFiles = this.rules.some((rule) => rule.checkFile);
    this.readsOtherEntries = this.rules.flatMap((rule) => rule.readsOtherEntries ?? []);

    if (settings.findsStrayIgnores) this.probes.push(containing(IGNORE_MARKER));
    if (settings.listsExports) this.probes.push(containing(EXPORT_PREFIX));
    for (const { alsoInFilesWith } of this.rules) {
      if (alsoInFilesWith !== undefined) this.probes.push(containing(alsoInFilesWith));
    }
  }

  /**
   * A large file is read in pieces. If this is false for every piece, the file need not be kept.
   */
  readonly mayMatter = (piece: Buffer): boolean =>
    !isByteText(piece) || this.probes.some((probe) => probe(piece));

  /**
   * Checks a file's bytes, and keeps no reference to them. It never throws, because one bad file,
   * or even a bug of ours, must not keep the other files from being checked.
   */
  lintBytes(bytes: Content, skip?: Skip): FileResult {
    if (bytes instanceof UserError) return failedResult(bytes);
    try {
      if (!mayContain(bytes, this.probes)) return EMPTY_RESULT;
      const text = textOf(bytes);
      const result = this.lintText(text, skip);
      const { fingerprints, digests } = this.settings;
      if (fingerprints && result.findings.length > 0)
        addFingerprints(result.findings, asGitHubReads(bytes));
      if (digests) result.digest = digestOf(text);
      return result;
    } catch (error) {
      if (error instanceof UserError) return failedResult(error);
      return failedResult(`kdoc-lint failed on it, which is a bug: ${reasonOf(error)}`);
    }
  }

  /** The text must have LF line ends and no byte-order mark. Skipped entries are only counted. */
  lintText(text: string, skip?: Skip): FileResult {
    const { settings, checksWholeFiles } = this;
    const sink = new FindingSink(text, settings);
    const { kernelDoc = null, mixed = false } = settings;
    const file = { text, macros: this.macros, kernelDoc, mixed };
    const ignoresAboveEntries = new Set<IgnoreComment | undefined>();
    const symbols: string[] = [];
    const commented = new Set<string>();
    let entries = 0;
    let otherComments = 0;

    const run = (checks: EntryCheck[], entry: Entry): void => {
      if (checksWholeFiles) for (const name of namesOf(entry)) commented.add(name);
      if (sink.ignores.length > 0) ignoresAboveEntries.add(sink.ignoreAbove(entry.start));
      // One `report` serves all rules, since a closure for each rule and entry is measurably slow.
      let at = 0;
      const report = (fault: Fault): void =>
        void sink.add(checks[at]!.rule, sparingDoxygen(fault, entry, file), entry);
      for (; at < checks.length; at++) checks[at]!.check(entry, report, text, file);
    };
    const onUnread = (entry: Entry): void => run(this.unreadChecks, entry);
    const skipAndCount: Skip = (_, comment) => {
      // An entry under an ignore comment is always checked, to learn whether that comment is
      // useless.
      const skipped = sink.ignoreAbove(comment.start) ? null : skip!(text, comment);
      if (!skipped) return null;
      entries++;
      symbols.push(skipped.symbol);
      return skipped;
    };
    for (const entry of entriesOf(text, this.macros, skip && skipAndCount, onUnread)) {
      if (mixed && !hasSignOfKernelDoc(entry, text)) {
        otherComments++;
        continue;
      }
      entries++;
      if (settings.listsSymbols || checksWholeFiles) symbols.push(identityOf(entry, text));
      run(this.entryChecks, entry);
    }
    if (checksWholeFiles) {
      // Rules memoise their work by the `file` object, so it must stay the same object.
      const withEntries = Object.assign(file, { documented: new Set(symbols), commented });
      for (const rule of this.rules) {
        rule.checkFile?.(withEntries, (fault) =>
          sink.addInPassage(rule, fault, fault.symbol, fault.within),
        );
      }
    }
    return {
      findings: sink.findings,
      entries,
      otherComments: mixed ? otherComments : undefined,
      symbols: settings.listsSymbols ? symbols.map(detached) : [],
      exports: settings.listsExports ? exportedNames(text).map((name) => detached(name.text)) : [],
      ignores: sink.ignores.map((ignore) =>
        this.recordOf(
          ignore,
          ignoresAboveEntries.has(ignore),
          text,
          sink.lines.lineOf(ignore.start),
        ),
      ),
    };
  }

  private recordOf(
    ignore: IgnoreComment,
    isAboveEntry: boolean,
    text: string,
    line: number,
  ): IgnoreRecord {
    const { nextLine } = ignore;
    const rules = ignore.rules.map(detached);
    // It may also stand above a `DOC:` block, or above a declaration that lacks a doc comment.
    const isAboveComment = text.startsWith(OPENER, nextLine) && opensDocComment(text, nextLine);
    const isAboutCode = RULES.some(({ id, lacks }) => lacks === "comment" && rules.includes(id));
    // Another file can give an entry a finding of such a rule, and this run may not look there.
    const needsOtherFiles = ({ check, project }: Rule): boolean =>
      check !== undefined && project !== undefined && !project.needsDocs;
    const ranHere = (id: string): boolean =>
      this.rules.some(
        (rule) =>
          rule.id === id &&
          (rule.check ?? rule.checkFile ?? rule.checkUnread) &&
          !needsOtherFiles(rule),
      );
    return {
      line,
      rules,
      applies: isAboveEntry || (nextLine >= 0 && (isAboveComment || isAboutCode)),
      rulesRun: rules.filter(ranHere),
    };
  }
}

/** Returns the name that a comment gives, and each name that the code under it may declare. */
function namesOf(entry: Entry): string[] {
  const named = [entry.comment.heading, entry.declaration, ...declarationsUnder(entry)];
  return named.flatMap((each) => each?.name?.text ?? []);
}
