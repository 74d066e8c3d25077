import { resolve } from "node:path";
import { decode, encode, normalize } from "../../base/encoding.js";
import { reasonOf, UserError } from "../../base/errors.js";
import { applyFixes } from "../../check/apply-fixes.js";
import { digestOf } from "../../check/digest.js";
import type { Fix } from "../../check/finding.js";
import type { Checked, Remark, Result } from "../../check/result.js";
import type { Snapshot } from "../../check/snapshot.js";
import { borrowFile, replaceFile } from "../../source/disk.js";
import type { Context } from "../request.js";

/** One fix can make another certain, but never many times over. */
const MAX_ROUNDS = 8;

export interface Rewrite {
  path: string;
  before: Buffer;
  after: Buffer;
}

export interface Fixed {
  result: Result;
  rewrites: Rewrite[];
}

/**
 * Mends the findings that count, in memory, until none is left to mend; then writes the files, if
 * that is asked for. The result is that of what the files hold afterwards.
 */
export async function fix(
  context: Context,
  snapshot: Snapshot,
  evaluate: (snapshot: Snapshot) => Result,
): Promise<Fixed> {
  const { root, checker, request } = context;
  const first = evaluate(snapshot);
  const originals = new Map<string, Checked>(snapshot.files);
  const rewrites = new Map<string, Rewrite>();
  const skipped = new Map<string, Remark>();

  let result = first;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const work = [...fixesByPath(result)].filter(([path]) => !skipped.has(path));
    if (work.length === 0) break;
    for (const [path, fixes] of work) {
      try {
        const rewrite = rewrites.get(path) ?? open(root, path, originals.get(path)!);
        const { text, encoding } = decode(rewrite.after);
        rewrite.after = encode({ text: applyFixes(text, fixes), encoding });
        rewrites.set(path, rewrite);
        snapshot.files.set(path, checker.check(rewrite.after));
      } catch (error) {
        skipped.set(path, { path, message: `not fixed: ${reasonOf(error)}` });
      }
    }
    await snapshot.manual?.recheck([...rewrites.values()]);
    result = evaluate(snapshot);
  }

  const notices = [...skipped.values()];
  if (request.fix === "preview") {
    first.notices.push(...notices);
    return { result: first, rewrites: [...rewrites.values()] };
  }
  const errors: Remark[] = [];
  for (const { path, before, after } of rewrites.values()) {
    try {
      const file = resolve(root, path);
      if (!borrowFile(file).equals(before)) throw new UserError("it changed during the run");
      replaceFile(file, after);
    } catch (error) {
      errors.push({ path, message: `not fixed: ${reasonOf(error)}` });
      snapshot.files.set(path, originals.get(path)!);
      rewrites.delete(path);
    }
  }
  if (errors.length > 0) {
    await snapshot.manual?.recheck([...rewrites.values()]);
    result = evaluate(snapshot);
  }
  result.errors.push(...errors);
  result.notices.push(...notices);
  result.fixed = Math.max(counting(first) - counting(result), rewrites.size);
  return { result, rewrites: [...rewrites.values()] };
}

function counting({ findings }: Result): number {
  return findings.filter(({ counts }) => counts).length;
}

function fixesByPath({ findings }: Result): Map<string, Fix[]> {
  const byPath = new Map<string, Fix[]>();
  for (const { path, fix, counts } of findings) {
    if (!fix || !counts) continue;
    if (byPath.has(path)) byPath.get(path)!.push(fix);
    else byPath.set(path, [fix]);
  }
  return byPath;
}

function open(root: string, path: string, checked: Checked): Rewrite {
  const bytes = Buffer.from(borrowFile(resolve(root, path)));
  if (digestOf(normalize(decode(bytes).text)) !== checked.digest) {
    throw new UserError(
      "the work tree holds other content than was checked; stage or stash the difference first",
    );
  }
  return { path, before: bytes, after: bytes };
}
