// Doxygen's comments open with `/**` too, and its commands look like kernel-doc's `@name`.

import { memoize } from "../base/collections.js";
import type { Span } from "../base/positions.js";
import type { PartList } from "../c/declaration.js";
import { declarationsUnder, type Entry } from "./entry.js";

const WORDS = `
  addtogroup anchor arg attention author authors brief bug callergraph callgraph class code cond
  copybrief copydetails copydoc copyright date def defgroup deprecated details dir dot em endcode
  endcond enddot endinternal endlink endverbatim enum example exception extends file fn headerfile
  hideinitializer image implements include ingroup interface internal invariant li link mainpage
  memberof name namespace note overload page par paragraph param post pre private privatesection property
  public publicsection ref related relates remark remarks result return returns retval sa section
  see short showinitializer since snippet struct subpage subsection subsubsection test throw throws
  todo tparam typedef union var verbatim version warning weakgroup xrefitem`;
/** `\c word` sets a word in another font. Without a word, `\a` and `\b` are C's. */
const FONT = String.raw`[abcep](?= +\w)`;
/** Not in a mail address, nor before a member as in `@file.size` and `@page->flags`. */
const COMMAND = new RegExp(
  String.raw`(?<![\w\\@])[@\\](?:[{}]|(${WORDS.trim().split(/\s+/).join("|")}|${FONT})\b(?!\.\w|->))`,
  "g",
);
const COLON = /[ \t]*:/y;

/** Whether a comment has a command of Doxygen's, and no heading for the declaration under it. */
export function isDoxygen(entry: Entry, text: string): boolean {
  return !hasOwnHeading(entry) && doxygenCommands(entry, text).length > 0;
}

/** A heading may have the wrong keyword, or none. A name by itself is then only a title. */
function hasOwnHeading({ comment: { heading }, discard }: Entry): boolean {
  if (discard?.reason !== "kind-mismatch") return !discard;
  return heading!.keyword !== null || heading!.isCall || heading!.briefStart >= 0;
}

/**
 * `@word:` is none, nor is `@word` where that names a part or a description. But `@file:` as the
 * first word is one, as many banners start so.
 */
export const doxygenCommands = memoize((entry: Entry, text: string): Span[] => {
  const { comment } = entry;
  const commands: Span[] = [];
  let names: Set<string> | undefined;
  for (const match of text.slice(comment.start, comment.end).matchAll(COMMAND)) {
    const [written, word] = match;
    const start = comment.start + match.index;
    const end = (COLON.lastIndex = start + written.length);
    if (word && written.startsWith("@")) {
      names ??= new Set([...partNames(entry), ...comment.descriptions.map(({ name }) => name)]);
      const opensBanner = word === "file" && start === comment.firstLine.start;
      if (opensBanner ? partNames(entry).has(word) : COLON.test(text) || names.has(word)) continue;
    }
    commands.push({ start, end });
  }
  return commands;
});

/** Of every reading of the code under a comment, and of its inner structs. */
export function partNames(entry: Entry): Set<string> {
  const lists = new Set<PartList>(declarationsUnder(entry).flatMap(({ parts }) => parts ?? []));
  for (const { parts } of lists) for (const { inner } of parts) if (inner) lists.add(inner);
  return new Set([...lists].flatMap(({ parts }) => parts.map((part) => part.text)));
}
