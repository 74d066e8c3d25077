// --docs. A run loads this folder only if it checks the manual.

import { groupBy } from "../../base/collections.js";
import { digestOf } from "../../engine/file/digest.js";
import { addFingerprints } from "../../engine/file/fingerprint.js";
import { type Diagnostic, failed, NOTHING } from "../../engine/result.js";
import type { Snapshot } from "../../engine/snapshot.js";
import { isDocument } from "../../sphinx/manual/document.js";
import { openTarget } from "../../targets/open.js";
import { withPaths } from "../../targets/piped.js";
import type { OnSnapshot, Source } from "../../targets/source.js";
import type { History, Step } from "../../targets/steps.js";
import { readBlobs } from "../../tree/git/blobs.js";
import type { Change } from "../../tree/git/changes.js";
import type { Context, Request } from "../request.js";
import { placeKey } from "./markup-findings.js";
import { Reader } from "./reader.js";
import { isVersion, type State } from "./state.js";
import { statesOf } from "./states.js";
import { StepChecker, type Verdict } from "./step.js";
import { type Files, openIndex } from "./trees.js";

/** The same target, with the manual's findings in each snapshot. */
export async function withManual(given: Source, request: Request): Promise<Source> {
  const isPiped = given.hasBase && !given.history;
  if (!isPiped) return { ...given, check: (context, take) => check(context, given, take) };
  // What the hook pipes in serves for the C files only. git looks for the rest all at once.
  const [index, opened] = await Promise.all([openIndex(request.folder), openTarget(request)]);
  const source = { ...given, ...opened, check: given.check };
  return { ...source, check: (context, take) => check(context, source, take, index) };
}

async function check(
  whole: Context,
  source: Source,
  take: OnSnapshot,
  index?: Files,
): Promise<void> {
  const history: History = source.history ?? {
    steps: [{ diffs: [], tree: { kind: "work-tree" } }],
    readBlobs: (ids, onBlob) => readBlobs(whole.request.folder, ids, onBlob),
  };
  // A patch's own path narrows nothing.
  const context = history.steps[0]?.origin?.patch ? withPaths(whole, []) : whole;
  const reader = new Reader(context, history.readBlobs, source.speedUpHeadings);
  const checker = new StepChecker(context);
  const waiting: { step: Step; attach: (snapshot: Snapshot) => Snapshot }[] = [];
  const steps = history.steps.some(({ diffs }) => diffs[0]?.length !== 0) ? history.steps : [];
  const checkSteps = async (): Promise<void> => {
    for await (const [step, state] of statesOf(context, reader, steps, index)) {
      const verdict = await checker.check(state, step.diffs);
      const recheck = context.request.fix && rechecker(checker, state, step);
      waiting.push({ step, attach: (snapshot) => attached(context, snapshot, verdict, recheck) });
      if (steps.length > 1) reader.forgetTexts();
    }
  };

  // A step that changed no C file has no snapshot of its own.
  let next = 0;
  const takeUpTo = (snapshot?: Snapshot): void => {
    while (next < waiting.length) {
      const { step, attach } = waiting[next++]!;
      const { origin, diffs } = step;
      if (snapshot && origin === snapshot.origin) return take(attach(snapshot));
      take(attach({ files: new Map(), reported: [], parents: diffs.map(() => []), origin }));
    }
    if (snapshot) take(snapshot);
  };
  if (source.hasBase) await checkSteps();
  // A target without a base is one queue of files.
  await source.check(source.hasBase ? whole : { ...whole, meanwhile: checkSteps }, takeUpTo);
  takeUpTo();
}

type Recheck = (fixed: { path: string; after: Buffer }[]) => Promise<Verdict>;

function rechecker(checker: StepChecker, state: State, { diffs }: Step): Recheck {
  return async (fixed) => {
    const overlay = new Map(fixed.map(({ path, after }) => [path, state.reader.hold(path, after)]));
    const withFixes = (diff: Change[]): Change[] => {
      const rest = new Map(overlay);
      const changes = diff.map((change) => {
        const after = change.after && rest.get(change.after.path);
        return after && rest.delete(after.path) ? { ...change, after } : change;
      });
      for (const [path, after] of rest) {
        const before = state.find(path);
        changes.push({ before: isVersion(before) ? before : null, after });
      }
      return changes;
    };
    return checker.check(await state.changedBy(overlay), diffs.map(withFixes));
  };
}

function attached(
  context: Context,
  snapshot: Snapshot,
  first: Verdict,
  recheck?: Recheck,
): Snapshot {
  const { files } = snapshot;
  // A document that is named outright has been checked as C.
  for (const path of snapshot.reported.filter(isDocument)) {
    if (files.get(path)?.failure === undefined) files.set(path, NOTHING);
  }
  const reported = new Set([...snapshot.reported, ...first.checked, ...first.failures.keys()]);
  // Findings never come of no file at all, even if the changed one is neither C nor a document.
  for (const { finding } of reported.size === 0 ? first.found : []) {
    if (finding.status === "new") reported.add(finding.path);
  }
  for (const [path, reason] of first.failures) files.set(path, failed(reason));
  for (const { finding, file } of first.found) {
    const checked = files.get(file.path) ?? NOTHING;
    if (recheck && finding.fix && checked.digest === undefined) {
      files.set(file.path, { ...checked, digest: digestOf(file.text) });
    }
  }

  const findingsOf = ({ found }: Verdict): Diagnostic[] => {
    const told = found.filter(
      ({ finding }) => finding.status === "new" || reported.has(finding.path),
    );
    for (const some of context.request.fingerprints
      ? groupBy(told, (f) => f.file.path).values()
      : []) {
      addFingerprints(
        some.map(({ finding }) => finding),
        some[0]!.file.text,
      );
    }
    return told.map(({ finding }) => ({ ...finding, ...snapshot.origin }));
  };
  let verdict = first;
  return {
    ...snapshot,
    reported: [...reported],
    manual: {
      join: (findings) =>
        findings
          .filter(
            (each) => !isDocument(each.path) && !verdict.judged.has(placeKey(each.path, each)),
          )
          .concat(findingsOf(verdict)),
      async recheck(fixed) {
        verdict = await recheck!(fixed);
      },
    },
  };
}
