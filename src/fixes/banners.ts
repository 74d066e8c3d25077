// A licence or a file's banner documents no declaration, so its `/**` can become `/*`.

import { type Fault, replacing } from "../base/fault.js";
import { isDoxygen } from "../kdoc/doxygen.js";
import type { Entry } from "../kdoc/entry.js";
import { OPENER } from "../kdoc/finder.js";

const NOTICE = new RegExp(
  [
    String.raw`copyright:? ?(?:\(c\)|\xa9|\d{4})|(?:\(c\)|\xa9) ?(?:copyright|\d{4})|all rights reserved`,
    "SPDX-(?:license|file)|licensed (?:under|to)|is free software|general public licen[cs]e",
    "permission is hereby granted|redistribution and use in source|subject to the terms",
    String.raw`[@\\](?:file|copyright|license)\b`,
  ].join("|"),
  "i",
);
/** What only documentation has: a return value, or a `DOC:` title. */
const DOCUMENTS = /\bDOC:|\bReturns?:/;
const ABOUT_FILE = /^(?:file|authors?|date|version|brief|copyright|license)$/i;

const COMMENT = String.raw`\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/.*\n`;
const GUARD = String.raw`#[ \t]*ifndef[ \t]+(\w+)\s+#[ \t]*define[ \t]+\1(?:[ \t]+1)?[ \t]*\n`;
const ONLY_COMMENTS = new RegExp(String.raw`^(?:\s|${COMMENT})*$`);
const PREAMBLE = new RegExp(
  String.raw`^(?:\s|${COMMENT})*(?:#[ \t]*(?:include|pragma once|define _GNU_SOURCE)|${GUARD})`,
);
/** How far comments are followed up to the start of the file, and down to its first code. */
const REACH = 4000;

export function holdsNotice(comment: string): boolean {
  return NOTICE.test(comment);
}

export function bannerAdvice(entry: Entry, text: string): Pick<Fault, "remedy" | "fix"> | null {
  if (!isBanner(entry, text) || isDoxygen(entry, text)) return null;
  const { start } = entry;
  return {
    remedy: "open a licence or a file's banner with '/*'",
    fix: replacing({ start, end: start + OPENER.length }, "/*", "Open the comment with '/*'"),
  };
}

function isBanner({ comment }: Entry, text: string): boolean {
  const { start, end, heading, firstLine, descriptions } = comment;
  const source = text.slice(start, end);
  if (!source.endsWith("*/") || DOCUMENTS.test(source)) return false;
  if (descriptions.some(({ name }) => !ABOUT_FILE.test(name))) return false;

  const after = text.slice(end, end + REACH);
  const isFirst = start < REACH && ONLY_COMMENTS.test(text.slice(0, start));
  // `oven - driver for ovens` reads as a name, so it takes a notice to show that it is none.
  if (!NOTICE.test(source)) return !heading && isFirst && PREAMBLE.test(after);
  if (PREAMBLE.test(after)) return true;
  const opensWithNotice = NOTICE.test(text.slice(firstLine.start, firstLine.end));
  const standsApart = /^[ \t]*(?:$|\n[ \t]*(?:$|\n|\/\*))/.test(after);
  return opensWithNotice ? isFirst || standsApart : !heading && isFirst && standsApart;
}
