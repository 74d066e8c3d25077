import { loadBuiltin } from "../base/builtins.js";
import { describeFailure, errorCode, reasonOf, UserError } from "../base/errors.js";
import type { Notice } from "../engine/result.js";
import type { OnProgress } from "../engine/settings.js";
import { ExitCode } from "./exit-code.js";
import type { Flags } from "./options.js";

const PROGRESS_DELAY_MS = 1000;
const PROGRESS_INTERVAL_MS = 100;
/** A long report is written in parts, as V8 is slow to get room for a large string. */
const WRITE_LENGTH = 16_000;
const CLEAR_LINE = "\r\x1b[K";

/** Resolves to false if the reader has gone, as `head` does. That is no error. */
export function print(
  content: string | Buffer,
  to: "stdout" | "stderr" = "stdout",
): Promise<boolean> {
  if (content.length === 0) return Promise.resolve(true);
  const stream = process[to];
  // The callback gets the error, but without a listener it would be thrown as well.
  if (stream.listenerCount("error") === 0) stream.on("error", () => undefined);
  return new Promise((resolve, reject) => {
    stream.write(content, (error) => {
      if (!error || errorCode(error) === "EPIPE" || to === "stderr") resolve(!error);
      else reject(new UserError(`cannot write the output: ${reasonOf(error)}`));
    });
  });
}

export async function printAll(texts: Iterable<string>, to?: "stdout" | "stderr"): Promise<void> {
  let pending = "";
  for (const text of texts) {
    pending += text;
    while (pending.length >= WRITE_LENGTH) {
      // Cutting at a line's end splits no character.
      const end = pending.indexOf("\n", WRITE_LENGTH) + 1 || pending.length;
      if (!(await print(pending.slice(0, end), to))) return;
      pending = pending.slice(end);
    }
  }
  await print(pending, to);
}

/** Prints lines that may hold a path or other text of the user's. */
export async function printLines(lines: string[], to?: "stderr"): Promise<void> {
  const { printable } = await import("../report/printable.js");
  await print(lines.map((line) => `${printable(line)}\n`).join(""), to);
}

let programName = "kdoc-lint: ";

export function omitProgramName(): void {
  programName = "";
}

export async function printNotices(kind: "error" | "note", remarks: Notice[]): Promise<void> {
  if (remarks.length === 0) return;
  const { formatNotice } = await import("../report/short.js");
  const lines = remarks.map((remark) => `${programName}${kind}: ${formatNotice(remark)}\n`);
  await print(lines.join(""), "stderr");
}

export async function printFailure(error: unknown): Promise<ExitCode> {
  await printNotices("error", [{ message: describeFailure(error) }]);
  return ExitCode.Incomplete;
}

/** The module is loaded late, as it brings all of Node's streams and a silent hook needs none. */
function isatty(descriptor: number): boolean {
  return loadBuiltin("node:tty").isatty(descriptor);
}

export function usesColor(choice: Flags["color"] = "auto"): boolean {
  if (choice !== "auto") return choice === "always";
  return !process.env.NO_COLOR && process.env.TERM !== "dumb" && isatty(1);
}

/** A counter on standard error, if that is a terminal and the run has taken a second. */
export function progressLine(): { update: OnProgress; clear: () => void } {
  let due = PROGRESS_DELAY_MS;
  let isShown = false;
  return {
    update(done, total) {
      const now = process.uptime() * 1000;
      if (now < due) return;
      isShown = isatty(2) && process.env.TERM !== "dumb";
      due = isShown ? now + PROGRESS_INTERVAL_MS : Infinity;
      if (isShown) process.stderr.write(`${CLEAR_LINE}Checking files: ${done} of ${total}`);
    },
    clear() {
      if (isShown) process.stderr.write(CLEAR_LINE);
    },
  };
}
