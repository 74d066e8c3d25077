// A range of commits among the operands, such as `main..HEAD`.

import { UserError } from "../base/errors.js";
import { isCFile } from "../base/file-names.js";
import { isGone } from "../tree/disk.js";
import type { Flags } from "./options.js";

/**
 * The dots of a path such as `../lib` or `lib/..` stand next to a slash, and those of a range do
 * not.
 */
const RANGE = /^(?!\.\.$)((?:.*?[^./\\])?)(\.\.\.?)((?:[^./\\].*)?)$/;

const UNFIT_FLAGS = ["all", "staged", "base", "head", "fix", "diff"] as const;

/**
 * Turns a range into the flags that check each of its commits. The other operands stay paths, and
 * so does a file whose name looks like a range.
 */
export function withRangeAsFlags(
  flags: Flags,
  operands: string[],
): { flags: Flags; paths: string[] } {
  const isRange = (operand: string): boolean =>
    RANGE.test(operand) && !isCFile(operand) && isGone(operand);
  const [range, second] = flags.hook ? [] : operands.filter(isRange);
  if (range === undefined) return { flags, paths: operands };
  if (second !== undefined) {
    throw new UserError(`'${second}' is a second range of commits; check it in a run of its own`);
  }
  const [, left, dots, right] = RANGE.exec(range)!;
  const [base, head] = [left || "HEAD", right || "HEAD"];
  if (dots === "...") {
    throw new UserError(
      `'${range}' has the commits of both sides; name one, as in '${base}..${head}'`,
    );
  }
  const unfit = UNFIT_FLAGS.find((name) => flags[name]);
  if (unfit) throw new UserError(`the range '${range}' cannot be combined with --${unfit}`);
  return {
    flags: { ...flags, base, head, "each-commit": true },
    paths: operands.filter((operand) => operand !== range),
  };
}
