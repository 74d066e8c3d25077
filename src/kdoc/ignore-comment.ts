import { endOfLine } from "../base/positions.js";
import { Kind, Lexer } from "../c/lexer.js";

export const IGNORE_MARKER = "kdoc-lint-ignore";
const IGNORE = new RegExp(String.raw`^/[*/][ \t]*${IGNORE_MARKER}(?![\w-])(.*)`);

export interface IgnoreComment {
  start: number;
  rules: string[];
  /** Where the line under it starts, or -1 if code stands before it on its own. */
  nextLine: number;
}

export function ignoreComments(text: string): IgnoreComment[] {
  const found: IgnoreComment[] = [];
  if (!text.includes(IGNORE_MARKER)) return found;
  const last = text.lastIndexOf(IGNORE_MARKER);
  const lexer = new Lexer(text);
  for (let startsLine = true; lexer.end <= last;) {
    const kind = lexer.next();
    const { start } = lexer;
    const isComment = kind === Kind.BlockComment || kind === Kind.LineComment;
    const list = isComment ? IGNORE.exec(lexer.spelling)?.[1] : undefined;
    if (list !== undefined) {
      // A reason may follow the rules, after `--`.
      const rules = list.split(/\*\/|\s--/, 1)[0]!.match(/[^\s,:]+/g) ?? [];
      found.push({ start, rules, nextLine: startsLine ? endOfLine(text, start) + 1 : -1 });
    }
    if (kind !== Kind.Whitespace) startsLine = kind === Kind.Newline;
  }
  return found;
}
