// Tells a patch from C. All text in this layer has one character for each byte, since a patch may
// join files of several encodings.

const PATCH_ENDING = /\.(?:patch|diff|mbox|mbx|eml)$/i;

/** `From`, a sender and a date, with a header on the next line. */
export const MAILBOX_SEPARATOR = /^From \S{1,200} .{0,40}\d:\d\d.{0,40}\r?\n(?=[!-9;-~]{1,100}:)/m;

/** How `git show` and `git log` start a commit. */
export const COMMIT_HEADING = /^commit [0-9a-f]{7,64}(?: .*)?\r?\n(?=(?:Author|Merge):)/m;

// eslint-disable-next-line no-control-regex
export const COLOURED_DIFF = /^\x1b\[[\d;]{0,20}m(?:diff |--- )/m;

const DIFF = /^(?:diff --(?:git|cc|combined) |--- .*\r?\n\+\+\+ .*\r?\n@@ -|\*{15}\r?\n\*\*\* \d)/m;

export function hasPatchEnding(name: string): boolean {
  return PATCH_ENDING.test(name);
}

export function asText(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/^\xef\xbb\xbf/, "");
}

export function startsWith(text: string, pattern: RegExp): boolean {
  return new RegExp(pattern, "y").test(text);
}

export function isMail(text: string): boolean {
  if (startsWith(text, MAILBOX_SEPARATOR)) return true;
  for (const [, name] of text.matchAll(/(?:([\w-]+):|(?<=\n)[ \t])[^\n]*\n/gy)) {
    if (/^(?:from|subject)$/i.test(name ?? "")) return true;
  }
  return false;
}

export function isPatch(text: string): boolean {
  if (isMail(text) || startsWith(text, COMMIT_HEADING)) return true;
  const start = (DIFF.exec(text) ?? COLOURED_DIFF.exec(text))?.index;
  return start !== undefined && !isQuotedInC(text, start);
}

/** C can hold a diff only in a comment or under `#if`. */
function isQuotedInC(text: string, start: number): boolean {
  const [before, after] = [text.slice(0, start), text.slice(start)];
  const isInside = (opener: RegExp, closer: string): boolean =>
    opener.test(before.slice(before.lastIndexOf(closer) + 1)) && after.includes(closer);
  return isInside(/(?<!\S)\/\*/, "*/") || isInside(/^#if/m, "\n#endif");
}
