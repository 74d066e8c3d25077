import { endOfLine } from "../base/positions.js";
import { skipBlanksBack } from "../c/characters.js";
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
      const rules = rulesListed(list);
      found.push({ start, rules, nextLine: startsLine ? endOfLine(text, start) + 1 : -1 });
    }
    if (kind !== Kind.Whitespace) startsLine = kind === Kind.Newline;
  }
  return found;
}

/** From what follows the marker. A reason may follow the rules, after `--`. */
export function rulesListed(list: string): string[] {
  return list.split(/\*\/|\s--/, 1)[0]!.match(/[^\s,:]+/g) ?? [];
}

/**
 * Gives the one that stands on the line above an offset, which must be the first of its own line.
 */
export function ignoreFinder(
  text: string,
  all = ignoreComments(text),
): (offset: number) => IgnoreComment | undefined {
  const byNextLine = new Map(all.map((each) => [each.nextLine, each]));
  return (offset) => (all.length > 0 ? byNextLine.get(skipBlanksBack(text, offset)) : undefined);
}
