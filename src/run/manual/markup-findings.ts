// Applies the markup rules to the comments that a directive selects.

import { groupBy } from "../../base/collections.js";
import { LineIndex } from "../../base/positions.js";
import type { OldFile } from "../../engine/compare/baseline.js";
import type { Checker } from "../../engine/file/checker.js";
import { type Checked, type ContentFinding, NOTHING } from "../../engine/result.js";
import { diagnose } from "../../engine/snapshot.js";
import { ruleById } from "../../rules/index.js";
import { related } from "../../rules/shared/manual.js";
import { type Inclusion, type Place, placeOfRequest } from "../../sphinx/manual/inclusion.js";
import type { Comment, SourceFile } from "../../sphinx/manual/source-file.js";
import type { ConfiguredLevels } from "../config/levels.js";
import { type Known, knownTo } from "./definitions.js";
import { type Found, Placer } from "./findings.js";
import { unmatched } from "./focus.js";
import type { Manual } from "./manual.js";
import { type Versions, withOldPaths } from "./versions.js";

/** The markup of a file's selected comments. */
interface Marked {
  checked: Checked;
  /** Also those that the manual excuses. */
  judged: ContentFinding[];
  /** By line. */
  comments: Map<number, Comment>;
  inclusions: Inclusion[];
}

export interface MarkupChecker extends ConfiguredLevels {
  checker: Checker;
}

export interface MarkupResult {
  found: Found[];
  /** As `placeKey` gives them: the findings on which the manual has the last word. */
  judged: Set<string>;
}

export function placeKey(path: string, { rule, line, column }: ContentFinding): string {
  return `${path}\0${rule}\0${line}\0${column}`;
}

export async function markupFindings(
  { checker, levels, levelsAt }: MarkupChecker,
  versions: Versions,
  parents: () => AsyncGenerator<Versions>,
  files: Set<string>,
  losers: Map<string, Place | undefined>,
): Promise<MarkupResult> {
  const wanted = await mayDiffer(versions, files, losers);
  const marked = await mark(checker, versions.now, wanted);
  const judged = new Set(
    [...marked].flatMap(([path, each]) => each.judged.map((finding) => placeKey(path, finding))),
  );
  if (judged.size === 0) return { found: [], judged };

  const present = new Map([...marked].map(([path, { checked }]) => [path, checked]));
  const oldFiles: OldFile[][] = [];
  for await (const parent of parents()) {
    const olds = await mark(checker, parent.before!, withOldPaths(wanted, parent));
    const had = [...olds].map(([oldPath, { checked }]): OldFile => {
      const path = parent.renames.get(oldPath) ?? oldPath;
      return { checked, successor: present.has(path) ? path : null };
    });
    const successors = new Set(had.map(({ successor }) => successor));
    const added = [...present.keys()].filter((path) => !successors.has(path));
    oldFiles.push([...had, ...added.map((successor) => ({ checked: NOTHING, successor }))]);
  }
  const placer = new Placer(levels);
  const findings = diagnose({ files: present, reported: [...present.keys()], parents: oldFiles });
  const found = findings.flatMap((finding): Found[] => {
    const { path, line, rule } = finding;
    const level = (levelsAt?.(path) ?? levels)[rule];
    if (level === undefined) return [];
    Object.assign(finding, { level, hasOwnLevel: true });
    const { comments, inclusions } = marked.get(path)!;
    const comment = comments.get(line)!;
    const taking = inclusions.filter(({ sure }) => sure.includes(comment));
    const inclusion = taking.find((each) => versions.changed.has(each.document.path)) ?? taking[0]!;
    const loss = rule === "markup-target" ? losers.get(inclusion.document.path) : undefined;
    placer.relate(finding, ruleById(rule), [
      related(finding.status === "new" ? loss : undefined, "changed here"),
      related(placeOfRequest(inclusion, comment.name), "the manual takes the comment in here"),
    ]);
    return [{ finding, file: { path, text: inclusion.source!.text }, inclusion }];
  });
  return { found, judged };
}

/** Whether the comments that were edited, or that are new to the manual, have no fault at all. */
export async function areEditsClean(
  { checker }: MarkupChecker,
  { now, before }: Versions,
  files: Set<string>,
): Promise<boolean> {
  if (!before) return false;
  const olds = groupBy(await before.inclusionsOf(files), ({ path }) => path);
  for (const [path, inclusions] of groupBy(await now.inclusionsOf(files), (each) => each.path)) {
    const edited = unmatched(
      asWritten(inclusions),
      asWritten(olds.get(path) ?? []),
      ({ text }) => text,
    ).map(({ comment }) => comment);
    if (edited.length > 0 && judge(checker, inclusions[0]!.source!, edited).judged.length > 0) {
      return false;
    }
  }
  return true;
}

/** What some directives take from one file, each with the text above it, where it may be ignored. */
function asWritten(inclusions: Inclusion[]): { comment: Comment; text: string }[] {
  return takenBy(inclusions).map((comment) => ({
    comment,
    text: inclusions[0]!.source!.text.slice(comment.lead, comment.reach),
  }));
}

/** Leaves out the files that have kept their text, their selection and what they can link to. */
async function mayDiffer(
  { now, before, changed }: Versions,
  files: Set<string>,
  losers: Map<string, unknown>,
): Promise<Set<string>> {
  if (!before) return files;
  const wasTaken = new Set((await before.inclusionsOf(files)).flatMap(({ sure }) => sure));
  const differing = (await now.inclusionsOf(files)).filter(
    ({ document, sure }) => losers.has(document.path) || sure.some((each) => !wasTaken.has(each)),
  );
  return new Set([
    ...differing.map(({ path }) => path),
    ...[...files].filter((p) => changed.has(p)),
  ]);
}

async function mark(
  checker: Checker,
  manual: Manual,
  files: Set<string>,
): Promise<Map<string, Marked>> {
  const known = new Map<string, Known>();
  const marked = new Map<string, Marked>();
  for (const [path, inclusions] of groupBy(await manual.inclusionsOf(files), (i) => i.path)) {
    const { source } = inclusions[0]!;
    const taken = takenBy(inclusions);
    if (!source || taken.length === 0) continue;
    const { checked, judged, comments } = judge(checker, source, taken);

    let findings = judged;
    for (const document of new Set(inclusions.map((each) => each.document.path))) {
      if (!findings.some(({ rule }) => rule === "markup-target")) break;
      if (!known.has(document)) known.set(document, await knownTo(manual, document));
      findings = findings.filter((finding) => !isDefined(finding, known.get(document)!));
    }
    marked.set(path, { checked: { ...checked, findings }, judged, comments, inclusions });
  }
  return marked;
}

function takenBy(inclusions: Inclusion[]): Comment[] {
  return [...new Set(inclusions.flatMap(({ sure }) => sure))];
}

function judge(checker: Checker, source: SourceFile, taken: Comment[]): Omit<Marked, "inclusions"> {
  const starts = new Set(taken.map(({ start }) => start));
  const checked = checker.check(source.text, (_, { start, end }) =>
    starts.has(start) ? null : { symbol: "", end },
  );
  const all = checked.findings;
  const comments = all.length > 0 ? byLine(source.text, taken) : new Map<number, Comment>();
  const judged = all.filter(
    ({ line }) => comments.has(line) && source.fateOf(comments.get(line)!) !== "dropped",
  );
  return { checked, judged, comments };
}

/** A comment has the lines up to the next, since members are described inside its declaration. */
function byLine(text: string, comments: Iterable<Comment>): Map<number, Comment> {
  const lines = new LineIndex(text);
  const found = new Map<number, Comment>();
  for (const comment of comments) {
    const last = lines.lineOf(comment.reach - 1);
    for (let line = lines.lineOf(comment.start); line <= last; line++) found.set(line, comment);
  }
  return found;
}

function isDefined({ rule, subject, column, excerpts }: ContentFinding, known: Known): boolean {
  if (rule !== "markup-target") return false;
  const { text, column: first } = excerpts[0]!;
  if (text[column - first] !== "|") return known.targets.has(subject!);
  return known.hasStandardSubstitutions || known.substitutions.has(subject!);
}
