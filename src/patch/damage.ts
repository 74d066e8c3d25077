// Recognises the common ways in which a diff gets damaged by a terminal, an editor or a mail
// program.

import { NORMAL_HUNK } from "./detect.js";

export const INDENTED_HUNK = /^[ \t]+@@ -\d/m;
/** Matches the `@@` of a hunk in UTF-16 that was read as bytes. */
export const WIDE_HUNK = /@\0@\0/;

export const INDENTED = "its lines are indented; get the patch again";
export const NOT_UNIFIED =
  "it is no unified diff of two versions; make it with 'diff -u' or 'git diff'";

/* eslint-disable no-control-regex */
const KINDS_OF_DAMAGE: [sign: RegExp, cause: string][] = [
  [/\x1b\[[\d;]{0,20}m(?:diff |--- |@@ )/, "the diff is coloured; make it with --no-color"],
  [
    /^[*|][ |]* commit [0-9a-f]{7}|^[|\\/][ |\\/]* diff --git /m,
    "it is drawn as a graph; make it without --graph",
  ],
  [WIDE_HUNK, "it is UTF-16 without a byte-order mark; save it as UTF-8"],
  [/^(?:diff |--- ).*\r(?!\n)/m, "its lines end in stray carriage returns; get the patch again"],
  [/^(?:diff |--- ).* \r?$/m, "a blank was added after each line; get the patch again"],
  [/@@\xc2?\xa0-/, "its blanks have become no-break spaces; get the patch again"],
  [INDENTED_HUNK, INDENTED],
  [NORMAL_HUNK, NOT_UNIFIED],
];

/** Returns the cause and what to do about it, if a text shows a known kind of damage. */
export function knownDamageIn(text: string): string | undefined {
  return KINDS_OF_DAMAGE.find(([sign]) => sign.test(text))?.[1];
}
