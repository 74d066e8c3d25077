import type { Fault } from "../base/fault.js";
import type { Span } from "../base/positions.js";
import type { MacroTable } from "../c/macro-table.js";
import type { Entry } from "../kdoc/entry.js";

/** What turns a rule on. */
export type RuleGroup =
  "default" | "-Wall" | "--strict" | "--pedantic" | "--markup" | "--docs" | "--enable";

/** A fault outside any entry. */
export interface FileFault extends Fault {
  symbol: string;
  /** The `DOC:` block that it lies in, above which an ignore comment may stand. */
  comment?: Span;
}

export type Report = (fault: Fault) => void;

export interface SourceFile {
  text: string;
  macros: MacroTable;
  /** The symbols of all its entries. */
  documented: ReadonlySet<string>;
  /** Those, and all else that a doc comment names or stands above, however faulty it is. */
  commented: ReadonlySet<string>;
}

export interface Rule {
  id: string;
  group: RuleGroup;
  /** One sentence. */
  summary: string;
  /** Markdown that also reads well as plain text. */
  explanation: string;
  /** C that breaks this rule and no other, and the same C mended. Both run as tests. */
  wrong: string;
  right: string;
  /** Whether `--fix` mends some of its findings. */
  fixable?: true;
  /** Whether its check reads a function's body, so that an unedited entry can get a new finding. */
  readsBody?: true;
  /** Whether it is off in `.c` files. */
  onlyInHeaders?: true;
  /** Runs on every entry, discarded or not. */
  check?: (entry: Entry, report: Report, text: string) => void;
  /** Runs on each comment whose opener keeps it from being read. No `check` does. */
  checkUnread?: (entry: Entry, report: Report, text: string) => void;
  /** A file without a doc comment is checked only if it holds this text. Every file holds "". */
  alsoInFilesWith?: string;
  /** Runs once, after the entries. */
  checkFile?: (file: SourceFile, report: (fault: FileFault) => void) => void;
}

/** Source text for an example, from a template literal that starts with a line break. */
export function c(strings: TemplateStringsArray): string {
  return strings[0]!.slice(1);
}
