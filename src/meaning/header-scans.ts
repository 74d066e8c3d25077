// In a run without a base, these two scans stand in for the index of names. Filling that index
// takes several times as long as checking the tree, as it reads every word. These look only at the
// comments of headers and at the unindented lines of `.c` files. Like the index, they may name a
// file too many.

import { mayContain, textOf } from "../base/encoding.js";
import { mayOpenDocComment } from "../kdoc/finder.js";
import { headedComments } from "../kdoc/headed-comments.js";
import type { ByteScan, Fact } from "../project/facts.js";
import { mayClaimFailure } from "./return-contradictions.js";

export interface HeaderSummary {
  /**
   * The functions and macros that it has comments on. One string is quickest to send to a thread.
   */
  names: string;
  /** Where those comments start that may say how a function without a body fails. */
  starts: number[];
}

type Scan<T> = Fact<T> & ByteScan<T>;

const NO_COMMENTS: HeaderSummary = { names: "", starts: [] };
const PROTOTYPE = /^[^{;]*;/;

export const HEADER_SUMMARY: Scan<HeaderSummary> = {
  name: "comments on prototypes",
  isSmall: true,
  ofBytes(bytes) {
    if (!mayContain(bytes, [mayOpenDocComment])) return NO_COMMENTS;
    const text = textOf(bytes);
    const comments = headedComments(text).filter(({ kind }) => kind === "function");
    const claiming = comments.filter(
      ({ start, end, reach }) =>
        mayClaimFailure(text.slice(start, end)) && PROTOTYPE.test(text.slice(end, reach)),
    );
    return {
      names: comments.map(({ name }) => name).join(" "),
      starts: claiming.map(({ start }) => start),
    };
  },
};

const UNINDENTED_LINE = /\n(?!static |EXPORT_|MODULE_)[A-Za-z_][^\n(]*\(.*/g;
const BEFORE_PARENTHESIS = /\b\w+(?=[ \t]*\()/g;

/** Gives the words that may name a function which is not static, with blanks between them. */
export const EXTERNAL_FUNCTIONS: Scan<string> = {
  name: "external functions",
  isSmall: true,
  ofBytes(bytes) {
    const lines = `\n${textOf(bytes)}`.match(UNINDENTED_LINE) ?? [];
    return lines.join("").match(BEFORE_PARENTHESIS)?.join(" ") ?? "";
  },
};
