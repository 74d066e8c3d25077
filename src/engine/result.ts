import { BinaryFile } from "../base/encoding.js";
import { reasonOf } from "../base/errors.js";
import type { Finding } from "./finding.js";

/** A line of source, or the part of a long one around a place. */
export interface Excerpt {
  text: string;
  /** The column of its first character. */
  column: number;
  isCut: boolean;
}

/** What is needed to recognise an entry in another version of the code. */
export interface EntryRecord {
  /** Its symbol, or the first line of a comment that has no name. */
  identity: string;
  /** A file whose path is a part of that, and what it is called now if it was renamed. */
  about?: string | undefined;
  successor?: string | undefined;
  /** Its place in the file's `identities`, or -1. */
  index: number;
  documentedName: string | null;
  /** For a comment that is not kernel-doc, the name of the declaration under it. */
  standsAbove: string | null;
  /** The names of its parameters, members or values, with blanks between them. */
  parts: string;
  /** The comment, then the declaration without its body. */
  text: string;
  commentLength: number;
  /** Whether it describes no part at all. Set where that may be allowed. */
  isBrief?: boolean;
  line: number;
  endLine: number;
}

/** A finding in some content, whatever file or commit holds it. */
export interface FileFinding extends Omit<Finding, "path" | "status" | "message" | "level"> {
  problem: string;
  remedy: string;
  /** For the finding's own place, then for each related one. */
  excerpts: Excerpt[];
  /** Set only where versions are compared. */
  entry?: EntryRecord;
  /** The rename that its remedy assumes. Set only where versions are compared. */
  rename?: { from: string; to: string } | undefined;
  /** Whether it is a missing description that `--allow-brief` drops. */
  isInBriefEntry?: boolean | undefined;
  /** The ignore comment above what it lies in. */
  ignore?: Pick<IgnoreRecord, "line" | "rules"> | undefined;
  /** Set where a project check found it. */
  project?: { involves: string[]; ignored: string[]; isRetracted: boolean } | undefined;
}

export interface IgnoreRecord {
  line: number;
  rules: string[];
  /** Whether it stands above something that can have a finding. */
  applies: boolean;
  /** Those of its rules for which a check of this one file tells whether they find anything. */
  rulesRun: string[];
}

export interface Notice {
  message: string;
  path?: string;
  line?: number;
  /** Of an error: whether the file is not text. */
  isBinary?: boolean | undefined;
}

/** All that checking one file's content gives. Plain data, as it may cross threads. */
export interface FileResult {
  findings: FileFinding[];
  entries: number;
  /** Under `--mixed`, how many doc comments are of another style. */
  otherComments?: number | undefined;
  /** Of every entry. Filled only where versions are compared or symbols are asked for. */
  identities: string[];
  /** Of every entry that was parsed, where versions are compared and brief ones may be allowed. */
  records?: EntryRecord[] | undefined;
  exports: string[];
  ignores?: IgnoreRecord[] | undefined;
  /** Of the text, whatever its encoding and line ends. */
  digest?: string | undefined;
  /** Why it could not be checked. */
  failure?: string | undefined;
  isBinary?: boolean;
}

/** The result for any file without a doc comment. */
export const EMPTY_RESULT: FileResult = {
  findings: [],
  entries: 0,
  identities: [],
  exports: [],
};

export function failedResult(error: unknown): FileResult {
  return { ...EMPTY_RESULT, failure: reasonOf(error), isBinary: error instanceof BinaryFile };
}

/** Names one step of a series. */
export type SeriesStep = Pick<Finding, "commit" | "commitSubject" | "patch">;

/** A finding, placed and compared. Its path is relative to the root. */
export interface RunFinding extends FileFinding, Finding {
  /** Whether it is new, or in an entry that the change edited. */
  isTouched: boolean;
  /** False for an old discarded entry, which is shown though it does not fail the run. */
  counts: boolean;
  /** Why it may not hold in the tree that the change was made for. It is then only a note. */
  doubt?: string | undefined;
}

export interface Summary {
  files: number;
  entries: number;
  new: number;
  existing: number;
  /** Under `--mixed`, how many doc comments were skipped. */
  otherComments?: number;
}

export interface RunResult {
  /** Those to show, sorted. */
  findings: RunFinding[];
  summary: Summary;
  /** Whether there was an old version to compare with. */
  hasBase: boolean;
  /** What could not be checked. Any of them makes the run incomplete. */
  errors: Notice[];
  notices: Notice[];
  /** What a rule could not look at, though it is no fault of the change. */
  blindSpots: Notice[];
  /** How many findings were fixed, where that was asked for. */
  fixed?: number;
}

export function failsRun(finding: RunFinding): boolean {
  return finding.counts && finding.level !== "note";
}

/** A finding without what only this program needs. The fields are in their documented order. */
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
