// The results of a check, from the smallest to the largest: of one file's content, of one revision,
// and of a whole run. `finding.ts` has the part of a finding that users see.

import { BinaryFile } from "../base/encoding.js";
import { reasonOf, UserError } from "../base/errors.js";
import type { AssumedRename } from "../base/fault.js";
import type { Finding } from "./finding.js";
import type { KernelDoc } from "./kernel-doc.js";
import type { SeriesStep } from "./revision.js";

/** A line of source to print under a finding. Of a long line, it is the part around the finding. */
export interface Excerpt {
  text: string;
  /** The column of its first character. */
  column: number;
  /** Whether the line goes on after it. */
  isCut: boolean;
}

/**
 * The entry or other text that a finding lies in. The comparison uses it to find the parent's
 * findings.
 */
export interface Site {
  /** The offset of the doc comment. It is null for text without one, such as a directive. */
  commentStart: number | null;
  /** A name that stays the same when lines shift. For an entry, that is its symbol. */
  identity: string;
  /** For a directive, the path of the source file that it names. */
  about?: string | undefined;
  /** The text itself, where it has no doc comment. The change map knows the text of the others. */
  text?: string;
  /** Its first and last line. The Action moves a finding to a changed line between them. */
  line: number;
  endLine: number;
}

/** A finding in some content. It does not yet say which path or commit holds that content. */
export interface FileFinding extends Omit<Finding, "path" | "status" | "message" | "level"> {
  problem: string;
  remedy: string;
  /** The source line of the finding itself, and then that of each related place. */
  excerpts: Excerpt[];
  site: Site;
  rename?: AssumedRename | undefined;
  /** Whether it is a missing description in an entry that describes no part at all. */
  isInBriefEntry?: boolean | undefined;
  /** The ignore comment above its site, if there is one. */
  ignore?: Pick<IgnoreRecord, "line" | "rules"> | undefined;
  /** Set if a rule over many files found it. `ProjectFault` explains the fields. */
  project?: { involves: string[]; ignored: string[]; isFalseAlarm: boolean } | undefined;
}

/** An ignore comment, with what it takes to tell the user that it is useless. */
export interface IgnoreRecord {
  line: number;
  rules: string[];
  /** Whether it stands above something that can have a finding. */
  applies: boolean;
  /**
   * Those of its rules that ran on this file. Only of these is it known whether they found
   * anything.
   */
  rulesRun: string[];
}

/** A message for the user that is not a finding, such as why a file could not be checked. */
export interface Notice {
  message: string;
  path?: string;
  line?: number;
  /** For a file that could not be checked, whether that is because it is not text. */
  isBinary?: boolean | undefined;
}

/** The result for one file's content. It is plain data, so that a worker thread can send it. */
export interface FileResult {
  findings: FileFinding[];
  /** How many doc comments were checked. */
  entries: number;
  /** How many doc comments `--mixed` skipped. */
  otherComments?: number | undefined;
  /** The documented names, if the settings ask for them. */
  symbols: string[];
  /** The names that are passed to `EXPORT_SYMBOL()`, if the settings ask for them. */
  exports: string[];
  ignores?: IgnoreRecord[] | undefined;
  /**
   * A hash of the text, by which `--fix` sees that the file on disk is the one that was checked.
   */
  digest?: string | undefined;
  /** Why the file could not be checked. */
  failure?: string | undefined;
  isBinary?: boolean;
  /** Whether the failure is a `NeedlessFile`. */
  isNeedless?: boolean;
}

/**
 * Says why a file's content cannot be had, where nothing suggests that it has a doc comment. It
 * fails the run only if a rule over many files reads the file.
 */
export class NeedlessFile extends UserError {}

/** The result for any file without a doc comment. */
export const EMPTY_RESULT: FileResult = { findings: [], entries: 0, symbols: [], exports: [] };

export function failedResult(error: unknown): FileResult {
  return {
    ...EMPTY_RESULT,
    failure: reasonOf(error),
    isBinary: error instanceof BinaryFile,
    ...(error instanceof NeedlessFile && { isNeedless: true }),
  };
}

/** A finding with its path from the root, its status and its level. */
export interface RunFinding extends FileFinding, Finding {
  /**
   * Whether it is new, or lies in an entry that the change edited. `--show touched` asks for these.
   */
  isTouched: boolean;
  /**
   * Whether it counts towards the exit code. An old discarded entry is printed, but does not count.
   */
  counts: boolean;
  /** Why it may not hold in the tree that a patch was made for. The finding is then only a note. */
  doubt?: string | undefined;
}

/** The result for one revision. */
export interface RevisionResult {
  /** Each has its status, new or existing. Levels and filters have not been applied yet. */
  findings: RunFinding[];
  /** By path. A file with nothing to report may be missing. */
  files: Map<string, FileResult>;
  /** The paths of the files that the summary counts as checked. */
  reported: string[];
  step?: SeriesStep | undefined;
  kernelDoc?: KernelDoc;
  /** What the rules over many files could not look at. It is undefined if none of them ran. */
  blindSpots?: Notice[] | undefined;
}

export interface Summary {
  files: number;
  entries: number;
  new: number;
  existing: number;
  /** How many doc comments `--mixed` skipped. */
  otherComments?: number;
  /** Set if patches were given. */
  patches?: PatchCounts;
}

/** Each patch is either checked or not. One that was checked in part may still have findings. */
export interface PatchCounts {
  checked: number;
  withFindings: number;
  notChecked: number;
}

/** How many patches a target was given, without those that it skips on purpose. */
export interface GivenPatches {
  readable: number;
  unreadable: number;
}

/** The result for a whole run, ready to be printed. */
export interface RunResult {
  /** The findings to show, sorted. */
  findings: RunFinding[];
  summary: Summary;
  /** Whether there was an old version to compare with. */
  hasBase: boolean;
  /** What could not be checked. Any of these makes the exit code 2. */
  errors: Notice[];
  notices: Notice[];
  /** What a rule could not look at, through no fault of the change. These do not fail the run. */
  blindSpots: Notice[];
  /** The commits or patches of a series, in order. */
  steps?: SeriesStep[];
  /** How many findings `--fix` fixed. */
  fixed?: number;
}

export function failsRun(finding: RunFinding): boolean {
  return finding.counts && finding.level !== "note";
}

/**
 * Takes a finding that is not ignored. It starts as a new warning, until `compare/` and `select.ts`
 * know better.
 */
export function runFindingOf(finding: FileFinding, path: string, step?: SeriesStep): RunFinding {
  // Each field is written out, because V8 is slow to spread an object and then add to it.
  return {
    rule: finding.rule,
    level: "warning",
    message: `${finding.problem}; ${finding.remedy}`,
    path,
    line: finding.line,
    column: finding.column,
    endLine: finding.endLine,
    endColumn: finding.endColumn,
    symbol: finding.symbol,
    subject: finding.subject,
    discarded: finding.discarded,
    status: "new",
    related: finding.related,
    fix: finding.fix,
    commit: step?.commit,
    commitSubject: step?.commitSubject,
    patch: step?.patch,
    fingerprint: finding.fingerprint,
    problem: finding.problem,
    remedy: finding.remedy,
    excerpts: finding.excerpts,
    site: finding.site,
    rename: finding.rename,
    project: finding.project,
    isInBriefEntry: finding.isInBriefEntry,
    isTouched: true,
    counts: true,
  };
}

/** The message ends with the remedy, so the two must change together. */
export function setRemedy(finding: RunFinding, remedy: string): void {
  finding.remedy = remedy;
  finding.message = `${finding.problem}; ${remedy}`;
}

/** Drops the internal fields, and puts the others in the order that docs/output.md shows. */
export function publicFinding(finding: Finding): Finding {
  const { rule, level, message, path, line, column, endLine, endColumn } = finding;
  const { symbol, subject, discarded, status, related, fix, fingerprint } = finding;
  const { commit, commitSubject, patch } = finding;
  return {
    ...{ rule, level, message, path, line, column, endLine, endColumn },
    ...{ symbol, subject, discarded, status },
    ...(related && { related }),
    ...(fix && { fix }),
    ...(commit !== undefined && { commit }),
    ...(commitSubject !== undefined && { commitSubject }),
    ...(patch && { patch }),
    ...(fingerprint !== undefined && { fingerprint }),
  };
}
