// What a repair uncovers is no fault of whoever made it. So where a change has repaired a comment,
// it is held against an old version that has that repair, and nothing else of the change.

import { groupBy } from "../base/collections.js";
import { textOf } from "../base/encoding.js";
import { UserError } from "../base/errors.js";
import { badOpener } from "../rules/bad-opener.js";
import type { Store } from "../tree/store.js";
import type { Change, Content } from "../tree/version.js";
import { applyFixes } from "./apply-fixes.js";
import { withRepairs } from "./compare/repairs.js";
import type { Fix } from "./finding.js";
import type { FileResult, FileFinding, RunFinding } from "./result.js";
import { diagnose, type RevisionResult } from "./snapshot.js";

/** The same changes, from old versions with the repairs. Null if there is none, or nothing is new. */
export async function repairedParents(
  store: Store,
  parents: Change[][],
  snapshot: RevisionResult,
): Promise<Change[][] | null> {
  const { files, macros } = snapshot;
  if (parents.length === 0) return null;
  const findings = diagnose(snapshot);
  const news = findings.filter(({ status }) => status === "new");
  if (news.length === 0) return null;
  // What a repair brings into the manual may be found in any file.
  const blamed = groupBy(
    news.flatMap(({ path, project, entry }) =>
      (project?.involves ?? [path]).map((path) => ({ path, entry: entry! })),
    ),
    ({ path }) => path,
  );
  const byPath = groupBy(findings, ({ path }) => path);
  const atStake = new Map<Change, Fix[]>();
  for (const [at, changes] of parents.entries()) {
    const olds = new Map(snapshot.parents[at]!.map((old) => [old.path, old.checked]));
    for (const change of changes) {
      const { before, after } = change;
      const old = before && after && files.has(after.path) && olds.get(before.path);
      if (!old || !blamed.has(after.path)) continue;
      const identities = new Set(blamed.get(after.path)!.map(({ entry }) => entry.identity));
      const fixes = safeFixesMade(old, identities, byPath.get(after.path));
      if (fixes.length > 0 || !wereAllSound(old, identities)) atStake.set(change, fixes);
    }
  }

  const repaired = new Map<Change, Change>();
  await store.readSides([...atStake.keys()], (change, before, after) => {
    const [old, now] = [textOrNull(before!), textOrNull(after)];
    if (!old || !now) return;
    // The fixes know only the lines that were checked, and so wait for a round without a repair.
    const withHeadings = withRepairs(old, now, macros);
    const text = withHeadings === old ? applyFixes(old, atStake.get(change)!) : withHeadings;
    if (text === old) return;
    const content = Buffer.from(text);
    repaired.set(change, { ...change, before: { path: change.before!.path, blob: null, content } });
  });
  return repaired.size > 0
    ? parents.map((changes) => changes.map((each) => repaired.get(each) ?? each))
    : null;
}

/** Whether the old version had each of some entries, and matched it with its declaration. */
function wereAllSound({ identities, findings }: FileResult, wanted: Set<string>): boolean {
  const had = new Set(identities);
  for (const { discarded, rule, entry } of findings) {
    if (discarded || rule === badOpener.id) had.delete(entry!.identity);
  }
  return [...wanted].every((identity) => had.has(identity));
}

/** Those of the old findings that are gone, in the entries that have a new one. */
function safeFixesMade(old: FileResult, blamed: Set<string>, findings: RunFinding[] = []): Fix[] {
  const keyOf = ({ rule, subject, entry }: FileFinding): string =>
    [rule, subject, entry!.identity].join("\0");
  const remaining = new Set(findings.map(keyOf));
  return old.findings
    .filter((finding) => blamed.has(finding.entry!.identity) && !remaining.has(keyOf(finding)))
    .flatMap(({ fix }) => (fix && !fix.isGuess ? fix : []));
}

/** The check of the file has said what is wrong with it, if that matters. */
function textOrNull(content: Content): string | null {
  try {
    return content instanceof UserError ? null : textOf(content);
  } catch {
    return null;
  }
}
