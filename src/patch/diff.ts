// Finds the diffs in a text that may hold much else, such as a mail with its message and signature.

import { INDENTED, INDENTED_HUNK, knownDamageIn, NOT_UNIFIED } from "./damage.js";
import { DIFFSTAT_TOTAL, NORMAL_HUNK } from "./detect.js";
import { type Hunk, readHunk } from "./hunk.js";
import { nameOf, namesOfGitHeader, pathsOf } from "./names.js";

/** What a patch does to one file. */
export interface FileDiff {
  /**
   * The paths that the file may have, the likeliest first. After a rename, this is the new name.
   */
  paths: string[];
  /** The path that it was renamed or copied from. */
  source?: string;
  isCopy?: boolean;
  isGit: boolean;
  /** Whether it was a regular file before, and whether it is one afterwards. */
  wasFile: boolean;
  isFile: boolean;
  /** The abbreviated blob ids of its `index` line, before and after. */
  oldId?: string;
  newId?: string;
  hunks: Hunk[];
  isBinary?: boolean;
  /** If its hunks cannot be used, the message that says why and what to do. */
  whyUnreadable?: string;
}

const GIT_FIELD =
  /^(index|(?:old|new|new file|deleted file) mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index) (.*)/;
/**
 * Matches the head of a diff whose lines all end in the same stray characters, and captures those.
 */
const LINE_SUFFIX =
  /^--- [^\n]{1,500}?([^\w\n./)-][^\n]{0,5})\n\+\+\+ [^\n]{1,500}\1\n@@ [^\n]{1,500}\1\n/m;
/** `diff -N` gives a file that does not exist this date, in whatever time zone. */
const EPOCH = /\s(?:1970-01-01|1969-12-31) \d\d:\d\d:00(?:\.0+)?(?: [-+][\d:]+)?$/;
/** Matches the heading under which git compares two versions of a patch, in indented lines. */
const COMPARISON = /^(?:interdiff|range-diff)\b/i;

export interface ParsedDiffs {
  diffs: FileDiff[];
  /** The diffs above a mail's `---` line or diffstat. They are quoted in the commit message. */
  quoted: FileDiff[];
  /**
   * The diffs that cannot be read as their lines are indented. Those in a commit message or an
   * interdiff are not among them, as they are no part of the change.
   */
  indented: FileDiff[];
  /** The text above the first of `diffs`. */
  preamble: string;
}

/** `hasMessage` says that the text starts with a commit message. */
export function parseDiffs(text: string, { isMail = false, hasMessage = false } = {}): ParsedDiffs {
  const lines = linesOf(text);
  const files: FileDiff[] = [];
  const starts: number[] = [];
  let diffsBeforeDashes: number | undefined;
  let diffsBeforeDiffstat: number | undefined;
  let indented: FileDiff[] = [];
  let mayQuote = hasMessage;
  for (let at = 0; at < lines.length;) {
    const line = lines[at]!;
    const section = readSection(lines, at);
    if (COMPARISON.test(line)) mayQuote = true;
    else if (files.length === 0 && (line === "---" || DIFFSTAT_TOTAL.test(line))) {
      // All that came so far was a message.
      indented = [];
      mayQuote = false;
    } else if (!mayQuote) indented.push(...indentedDiffAt(lines, at));
    if (section) {
      mayQuote = false;
      // No tool ends a header line with a blank or a carriage return, so those were added in
      // transit.
      if (/[ \r]$/.test(line))
        section.file.whyUnreadable = knownDamageIn(line) ?? section.file.whyUnreadable;
      files.push(section.file);
      starts.push(at);
    } else if (line === "---") diffsBeforeDashes ??= files.length;
    else if (DIFFSTAT_TOTAL.test(line)) diffsBeforeDiffstat ??= files.length;
    else if (line.startsWith("@@ -") && files.length > 0) {
      const file = files.at(-1)!;
      file.whyUnreadable ??= damaged(Math.max(file.hunks.length - 1, 0));
    }
    at = section?.end ?? at + 1;
  }
  // The patch proper starts below the diffstat or, without one, below `---`. A mark with no diff
  // after it is part of a signature or the like, and does not count.
  const marks = isMail ? [diffsBeforeDiffstat, diffsBeforeDashes] : [];
  const first = marks.find((count) => count !== undefined && count < files.length) ?? 0;
  const preamble = lines.slice(0, starts[first] ?? 0).join("\n");
  return { diffs: files.slice(first), quoted: files.slice(0, first), indented, preamble };
}

function indentedDiffAt(lines: string[], at: number): FileDiff[] {
  if (!INDENTED_HUNK.test(lines[at + 2] ?? "")) return [];
  const header = lines.slice(at, at + 2).map((line) => line.trimStart());
  if (!hasNames(header, 0)) return [];
  const [from, to] = header.map((line) => nameOf(line.slice(4))) as [string, string];
  return [unusable(pathsOf(from === "/dev/null" ? to : from, to, false), INDENTED, at).file];
}

/**
 * Splits a text into lines. If the `---`, `+++` and `@@` lines of a diff all end in the same stray
 * characters, such as a carriage return, then those were added in transit, and are removed from all
 * lines.
 */
function linesOf(text: string): string[] {
  const added = LINE_SUFFIX.exec(text)?.[1] ?? (/^(?:diff |\+\+\+ ).*\r\n/m.test(text) ? "\r" : "");
  const lines = (added ? text.replaceAll(`${added}\n`, "\n") : text).split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

interface DiffSection {
  file: FileDiff;
  end: number;
}

/**
 * Reads the diff of one file, if one starts at line `at`. A kind of diff that we cannot apply is
 * returned too, with the reason, so that it is reported and not skipped in silence.
 */
function readSection(lines: string[], at: number): DiffSection | null {
  const line = lines[at]!;
  if (line.startsWith("diff --git ")) return readGitSection(lines, at);
  if (hasNames(lines, at) && lines[at + 2]?.startsWith("@@ -")) return readPlainSection(lines, at);
  if (line.startsWith("+++ ") && lines.slice(at, at + 4).some((each) => each.startsWith("@@ -"))) {
    const name = nameOf(line.slice(4));
    return unusable(pathsOf(name, name, false), damaged(0), at + 1);
  }
  const combined = /^diff --(?:cc|combined) (.*)/.exec(line);
  if (combined) return unusable([nameOf(combined[1]!)], NOT_UNIFIED, at + 1);
  if (line.startsWith("*** ") && lines[at + 2] === "***************") {
    const [from, to] = [nameOf(line.slice(4)), nameOf(lines[at + 1]!.slice(4))];
    return unusable(pathsOf(from, to, false), NOT_UNIFIED, at + 3);
  }
  // `diff -r` without `-u` names the two files at the end of a line that repeats the command.
  if (line.startsWith("diff ") && NORMAL_HUNK.test(lines.slice(at + 1, at + 3).join("\n"))) {
    const [from, to] = line.split(" ").slice(-2).map(nameOf) as [string, string];
    return unusable(pathsOf(from, to, false), NOT_UNIFIED, at + 1);
  }
  const binary = /^Binary files (\S+) and (\S+) differ$/.exec(line);
  if (!binary) return null;
  const paths = pathsOf(nameOf(binary[1]!), nameOf(binary[2]!), false);
  return unusable(paths, "the diff leaves its content out; make it with 'diff -a'", at + 1);
}

function unusable(paths: string[], whyUnreadable: string, end: number): DiffSection {
  return {
    file: { paths, isGit: false, wasFile: true, isFile: true, hunks: [], whyUnreadable },
    end,
  };
}

function hasNames(lines: string[], at: number): boolean {
  return Boolean(lines[at]?.startsWith("--- ") && lines[at + 1]?.startsWith("+++ "));
}

/** section = "--- " name LF "+++ " name LF hunk { hunk } */
function readPlainSection(lines: string[], at: number): DiffSection {
  const { end, ...body } = readHunks(lines, at + 2);
  const [from, to] = [lines[at]!.slice(4), lines[at + 1]!.slice(4)];
  const [oldName, newName] = [nameOf(from), nameOf(to)];
  const [first] = body.hunks;
  const wasFile = oldName !== "/dev/null" && !(first?.oldLines === 0 && EPOCH.test(from));
  const isFile = newName !== "/dev/null" && !(first?.newLines === 0 && EPOCH.test(to));
  const paths = pathsOf(
    oldName === "/dev/null" ? newName : oldName,
    newName === "/dev/null" ? oldName : newName,
    false,
  );
  return { file: { paths, isGit: false, wasFile, isFile, ...body }, end };
}

/** section = "diff --git " name " " name LF { field LF } [ names hunk { hunk } | binary ] */
function readGitSection(lines: string[], start: number): DiffSection {
  const fields = new Map<string, string>();
  let at = start + 1;
  for (let field; (field = GIT_FIELD.exec(lines[at] ?? "")); at++) fields.set(field[1]!, field[2]!);
  const isBinary = /^(?:GIT binary patch|Binary files )/.test(lines[at] ?? "");
  const named = hasNames(lines, at) ? [0, 1].map((n) => nameOf(lines[at + n]!.slice(4))) : [];
  const { end, ...body } = readHunks(lines, at + named.length + (isBinary ? 1 : 0));

  const [, oldId, newId, mode] =
    /^([0-9a-f]{4,64})\.\.([0-9a-f]{4,64})(?: (\d+))?/.exec(fields.get("index") ?? "") ?? [];
  const isRegular = (own?: string): boolean => (own ?? mode ?? "100").startsWith("100");
  const [created, deleted] = [fields.get("new file mode"), fields.get("deleted file mode")];
  const wasFile = !created && named[0] !== "/dev/null" && isRegular(deleted);
  const isFile = !deleted && named[1] !== "/dev/null" && isRegular(created);
  const source = fields.get("rename from") ?? fields.get("copy from");
  const target = fields.get("rename to") ?? fields.get("copy to");
  const [oldName, newName] =
    named.length > 0 && !named.includes("/dev/null")
      ? named
      : namesOfGitHeader(lines[start]!.slice("diff --git ".length));

  const paths = target === undefined ? pathsOf(oldName!, newName!, true) : [nameOf(target)];
  const file: FileDiff = { paths, isGit: true, wasFile, isFile, oldId, newId, isBinary, ...body };
  if (source !== undefined) file.source = nameOf(source);
  file.isCopy = fields.has("copy from");
  const promisesHunks = named.length > 0 || fields.size === 0 || (oldId && !created && !deleted);
  if (promisesHunks && !isBinary && file.hunks.length === 0) file.whyUnreadable ??= damaged(0);
  return { file, end };
}

function readHunks(
  lines: string[],
  start: number,
): { hunks: Hunk[]; whyUnreadable?: string; end: number } {
  const hunks: Hunk[] = [];
  let at = start;
  while (lines[at]?.startsWith("@@ -")) {
    const { hunk, end } = readHunk(lines, at);
    const isInOrder = hunk && hunk.oldStart >= (hunks.at(-1)?.oldStart ?? 0);
    if (!isInOrder) return { hunks, whyUnreadable: damaged(hunks.length), end };
    hunks.push(hunk);
    at = end;
  }
  return { hunks, end: at };
}

function damaged(index: number): string {
  return `hunk ${index + 1} is damaged, as by a mailer that wraps or adds lines; get the patch again`;
}
