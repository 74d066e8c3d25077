import { memoize } from "../base/collections.js";
import type { Fault, RelatedLocation } from "../base/fault.js";
import type { Span } from "../base/positions.js";
import type { MacroTable } from "../c/macro-table.js";
import type { ChangeMap } from "../change/change-map.js";
import type { Entry } from "../kdoc/entry.js";
import type { HeadedComment } from "../kdoc/headed-comments.js";
import type { KernelDocVersion } from "../kdoc/kernel-doc-version.js";
import type { ByteScan } from "../project/facts.js";
import type { PathTest, Project } from "../project/project.js";
import type { FileEdit } from "../sphinx/manual/other-files.js";

/** What turns a rule on. */
export type RuleGroup =
  "default" | "-Wall" | "--strict" | "--pedantic" | "--markup" | "--docs" | "--enable";

/**
 * Text that is no entry: a `DOC:` block, a bare declaration, a directive. It may have an ignore
 * comment.
 */
export interface Passage extends Span {
  /** What it is known by in another version of its file. */
  identity: string;
  /** A file whose path is a part of that, and may be renamed. */
  about?: string | undefined;
  isFreeText?: boolean;
}

/** A `DOC:` block goes by its title. Its faults get the same passage, and so share a record. */
export const asPassage = memoize(({ start, end, name }: HeadedComment): Passage => ({
  start,
  end,
  identity: name,
  isFreeText: true,
}));

/** A fault outside any entry. */
export interface FileFault extends Fault {
  symbol: string;
  within: Passage;
}

/** Stands among the files that a fault involves, where it follows from what no file has. */
export const WHOLE_TREE = "the rest of the tree";

/** A fault in any file of a project. */
export interface ProjectFault extends Omit<Fault, "related"> {
  path: string;
  within: Entry | Passage;
  /** Of a passage; an entry has its own. */
  symbol?: string | null;
  /** What a change did to bring it about comes first. */
  related?: (RelatedLocation | undefined)[];
  /** The other files that it follows from. */
  involves?: string[];
  /** The rules that are turned off for it by ignore comments other than the one above `within`. */
  ignored?: string[];
  /**
   * Set to cancel the finding that the same rule has at this spot when it sees only the one file. A
   * link in a comment looks broken there, although the page that shows the comment defines its
   * target.
   */
  isFalseAlarm?: boolean;
}

export type Report = (fault: Fault) => void;

/** The file that is being checked. What several rules work out from it is memoized by it. */
export interface CheckedFile {
  text: string;
  macros: MacroTable;
  /** No default rule may depend on it, but for the wording of its advice and its fixes. */
  kernelDoc: KernelDocVersion;
  /** Whether the project uses `/**` for other styles too. */
  mixed: boolean;
}

export interface FileWithEntries extends CheckedFile {
  /** The symbols of all its entries. */
  documented: ReadonlySet<string>;
  /** Those, and all else that a doc comment names or stands above, however faulty it is. */
  commented: ReadonlySet<string>;
}

/**
 * The part of a rule that needs more than one file. It is run on a parent as it is on the change.
 */
export interface ProjectCheck {
  /** Whether it runs only where the manual is checked. */
  needsDocs?: true;
  /** The files other than C that it reads. They are fetched ahead, and never taken for C. */
  reads?: PathTest;
  /**
   * Says from the changed files alone whether the rule has anything to do. If no rule has, the tree
   * is never listed, which saves the hook a git process. It gets the change map for each parent.
   */
  isNeeded?: (maps: ChangeMap[]) => Promise<boolean>;
  /**
   * Says whether an edit can matter to the rule, from the two texts of a file that is neither C nor
   * one that the rule `reads`. If a change has only such edits and none matters, the rule is not
   * run.
   */
  isAffectedByOtherFile?: (edit: FileEdit) => boolean;
  /**
   * Set if the rule reads the change map itself and reports only what is new. No parent is then
   * checked.
   */
  findsOnlyNewFaults?: true;
  /** A rule about single files that says less of the same word. Its finding there is dropped. */
  supersedes?: string;
  /** Those of its facts that are scans. */
  scans?: ByteScan<unknown>[];
  /** The files to check for the project's focus. None, if the change can have brought no fault. */
  affected: (project: Project) => Promise<ReadonlySet<string>>;
  /** Reports the faults that have to do with some files, wherever they lie. */
  check: (
    project: Project,
    paths: ReadonlySet<string>,
    report: (fault: ProjectFault) => void,
  ) => Promise<void>;
}

export interface Rule {
  id: string;
  group: RuleGroup;
  /** One sentence. */
  summary: string;
  /** Markdown that also reads well as plain text. */
  explanation: string;
  /** C that breaks this rule and no other, and the same C fixed. Both run as tests. */
  wrong: string;
  right: string;
  /** Whether some of its findings have a fix. */
  fixable?: true;
  /**
   * Whether it reports why an entry could not be matched with its declaration. Such a finding is
   * printed even if it is old, since nothing else about that entry could be checked.
   */
  discards?: true;
  /**
   * Set if it reports that something is not documented: a part, the return value or a whole
   * declaration. An editor offers to add that, and `--allow-brief` can drop the findings about
   * parts.
   */
  lacks?: "description" | "return" | "comment";
  /** Whether its advice assumes that the declaration under the comment is the one that is meant. */
  comparesWithDeclaration?: true;
  /**
   * Says whether `check` may look at other entries of the file for this comment. The hook then
   * checks it even if the commit left it alone.
   */
  readsOtherEntries?: (text: string, comment: Span) => boolean;
  /**
   * Whether it reports a name that the rest of the file lacks. If an earlier patch of a series was
   * not given, that patch may add the name, and the finding is only a note.
   */
  seeksName?: true;
  /** Whether it is off in `.c` files. */
  onlyInHeaders?: true;
  /** Runs on every entry, discarded or not. */
  check?: (entry: Entry, report: Report, text: string, file: CheckedFile) => void;
  /** Runs on each comment whose opener keeps it from being read. No `check` does. */
  checkUnread?: (entry: Entry, report: Report, text: string, file: CheckedFile) => void;
  /** A file without a doc comment is checked only if it holds this text. Every file holds "". */
  alsoInFilesWith?: string;
  /** Runs once, after the entries. */
  checkFile?: (file: FileWithEntries, report: (fault: FileFault) => void) => void;
  /** Its findings take the place of those that the checks above have at the same spot. */
  project?: ProjectCheck;
}

/** Source text for an example, from a template literal that starts with a line break. */
export function c(strings: TemplateStringsArray): string {
  return strings[0]!.slice(1);
}
