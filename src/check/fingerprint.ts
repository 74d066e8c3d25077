const WINDOW = 100;
const END_OF_TEXT = "\uffff";

/**
 * GitHub's `primaryLocationLineHash` for some lines of a file's exact text: a hash of the next 100
 * characters that are not blanks, and a count that tells equal hashes apart.
 */
export function lineFingerprints(text: string, lines: ReadonlySet<number>): Map<number, string> {
  const dense = text.replace(/\r\n?/g, "\n").replace(/[ \t]+/g, "") + END_OF_TEXT;
  let lastLine = 0;
  for (const line of lines) lastLine = Math.max(lastLine, line);
  function* windows(): Generator<[number, string]> {
    for (let line = 1, start = 0; line <= lastLine; line++) {
      yield [line, dense.slice(start, start + WINDOW)];
      start = dense.indexOf("\n", start) + 1;
      if (start === 0) return;
    }
  }

  // Equal hashes come from equal windows, so the slow 64-bit hash is needed only for wanted lines.
  const counts = new Map<string, number>();
  for (const [line, window] of windows()) if (lines.has(line)) counts.set(window, 0);
  const fingerprints = new Map<number, string>();
  for (const [line, window] of windows()) {
    const count = counts.get(window);
    if (count === undefined) continue;
    counts.set(window, count + 1);
    if (lines.has(line)) fingerprints.set(line, `${hash(window)}:${count + 1}`);
  }
  return fingerprints;
}

function hash(window: string): string {
  let value = 0n;
  for (const unit of window.padEnd(WINDOW, "\0").split("")) {
    value = BigInt.asUintN(64, value * 37n + BigInt(unit.charCodeAt(0)));
  }
  return value.toString(16);
}
