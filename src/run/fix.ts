import { resolve } from "node:path";
import { groupBy } from "../base/collections.js";
import { decode, encode, textOf } from "../base/encoding.js";
import { reasonOf, UserError } from "../base/errors.js";
import { pluralize } from "../base/text.js";
import { applyFixes, MAX_ROUNDS, withoutOverlaps } from "../engine/apply-fixes.js";
import { digestOf } from "../engine/file/digest.js";
import type { Notice, RunResult } from "../engine/result.js";
import { type Revision, walkedOnce, withFiles } from "../engine/revision.js";
import type { RevisionResult } from "../engine/snapshot.js";
import { borrowFile, eachUninterrupted, replaceFile, statusOf } from "../tree/disk.js";
import type { Version } from "../tree/version.js";
import { withGuesses } from "./guesses.js";
import type { Request } from "./request.js";

export interface Rewrite {
  path: string;
  before: Buffer;
  after: Buffer;
  /** A note on each fix that was a guess. */
  guesses: Notice[];
}

interface Draft extends Rewrite {
  /** One object for each content, which is then checked once. */
  version?: Version;
  /** How many fixes it has had. */
  applied: number;
}

export interface Fixed {
  result: RunResult;
  rewrites: Rewrite[];
}

/**
 * Fixes the findings that count, in memory, until none is left to fix; then writes the files, if
 * that is asked for. The result is that of what the files hold afterwards.
 */
export async function fix(
  request: Request,
  given: Revision,
  check: (revision: Revision) => Promise<{ snapshot: RevisionResult; result: RunResult }>,
): Promise<Fixed> {
  const { root } = given.tree.store;
  const revision = await walkedOnce(given);
  const { snapshot, result: first } = await check(revision);
  const digests = new Map([...snapshot.files].map(([path, { digest }]) => [path, digest]));
  const recheck = async (): Promise<RunResult> => {
    const fixed = [...rewrites.values()].map(({ version }) => version!);
    const { snapshot, result } = await check(await withFiles(revision, fixed));
    for (const [path, { digest }] of snapshot.files)
      if (!digests.get(path)) digests.set(path, digest);
    return result;
  };
  const rewrites = new Map<string, Draft>();
  const skipped = new Map<string, Notice>();

  let result = first;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const fixable = result.findings.filter(
      ({ path, fix, counts }) =>
        fix && counts && !(request.safeOnly && fix.isGuess) && !skipped.has(path),
    );
    if (fixable.length === 0) break;
    for (const [path, findings] of groupBy(fixable, ({ path }) => path)) {
      const fixes = findings.map(({ fix, line }) => ({ ...fix!, line }));
      try {
        const rewrite = rewrites.get(path) ?? open(root, path, digests.get(path));
        const { text, encoding } = decode(rewrite.after);
        rewrite.after = encode({ text: applyFixes(text, fixes), encoding });
        rewrite.version = { path, blob: null, content: rewrite.after };
        const applied = withoutOverlaps(fixes);
        rewrite.applied += applied.length;
        rewrite.guesses = withGuesses(rewrite.guesses, applied, path);
        rewrites.set(path, rewrite);
      } catch (error) {
        skipped.set(path, { path, message: `not fixed: ${reasonOf(error)}` });
      }
    }
    result = await recheck();
  }

  const notices = [...skipped.values()];
  const guesses = (): Notice[] => [...rewrites.values()].flatMap((rewrite) => rewrite.guesses);
  if (request.fix === "preview") {
    first.notices = first.notices.concat(notices, guesses());
    return { result: first, rewrites: [...rewrites.values()] };
  }
  const errors: Notice[] = [];
  await eachUninterrupted(rewrites.values(), ({ path, before, after }) => {
    try {
      const file = resolve(root, path);
      if (!borrowFile(file).equals(before)) throw new UserError("it changed during the run");
      const otherLinks = (statusOf(file)?.nlink ?? 1) - 1;
      replaceFile(file, after);
      if (otherLinks > 0) notices.push({ path, message: splitLinks(otherLinks) });
    } catch (error) {
      errors.push({ path, message: `not fixed: ${reasonOf(error)}` });
      rewrites.delete(path);
    }
  });
  if (errors.length > 0) result = await recheck();
  result.errors.push(...errors);
  result.notices = result.notices.concat(notices, guesses());
  // One fix may end several findings, or uncover more than it ends.
  const applied = [...rewrites.values()].reduce((sum, draft) => sum + draft.applied, 0);
  result.fixed = Math.max(counting(first) - counting(result), applied);
  return { result, rewrites: [...rewrites.values()] };
}

function counting({ findings }: RunResult): number {
  return findings.filter(({ counts }) => counts).length;
}

/** Trees made with `cp -al` count on an edit to leave the other copies alone, but others do not. */
function splitLinks(others: number): string {
  const rest = pluralize(others, "other hard link");
  return `fixed as a new file, which splits it from its ${rest}`;
}

function open(root: string, path: string, digest: string | undefined): Draft {
  const bytes = Buffer.from(borrowFile(resolve(root, path)));
  if (digestOf(textOf(bytes)) !== digest) {
    throw new UserError(
      "the work tree holds other content than was checked; stage or stash the difference first",
    );
  }
  return { path, before: bytes, after: bytes, guesses: [], applied: 0 };
}
