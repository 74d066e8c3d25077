import { closerOf, Code, codeOf, isCloser } from "./codes.js";
import type { Name } from "./declaration.js";
import { Lexer } from "./lexer.js";
import type { Macro, MacroTable } from "./macro-table.js";
import { MAX_NESTING, TokenList, Unreadable } from "./token-list.js";

/** Expansion may handle this many tokens for each one in the source, which keeps it linear. */
const WORK_PER_TOKEN = 2 * MAX_NESTING;
const MAX_WORK = 8_000_000;
const MAX_PASTED_LENGTH = 1024;

interface Item extends Name {
  code: Code;
}

/** Replaces the table's macros by their bodies. Returns `tokens` itself if it holds none. */
export function expandMacros(tokens: TokenList, macros: MacroTable): TokenList {
  if (!mentionsMacro(tokens, macros)) return tokens;

  // A stack, last token first: a replacement goes back on top, to be scanned again.
  const pending: Item[] = [];
  for (let i = tokens.length - 1; i >= 0; i--) {
    pending.push({ code: tokens.code(i), ...tokens.name(i) });
  }
  const output = new TokenList(tokens.source);
  let allowance = Math.min(tokens.length * WORK_PER_TOKEN, MAX_WORK);
  for (let item = pending.pop(); item; item = pending.pop()) {
    const macro = item.code === Code.Identifier ? macros.find(item.text)?.() : undefined;
    if (!macro || (macro.parameters && pending.at(-1)?.code !== Code.OpenParen)) {
      output.push(item.code, item.start, item.end, item.text);
      continue;
    }
    const call = macro.parameters ? takeArguments(pending, macro) : { args: [], end: item.end };
    const replacement = substitute(macro, call.args, item.start, call.end);
    allowance -= replacement.length + 1;
    if (allowance < 0) throw new Unreadable(`the macro ${item.text} expands without end`);
    for (let i = replacement.length - 1; i >= 0; i--) pending.push(replacement[i]!);
  }
  return output;
}

function mentionsMacro(tokens: TokenList, macros: MacroTable): boolean {
  for (let i = 0; i < tokens.length; i++) {
    if (tokens.code(i) !== Code.Identifier) continue;
    if (macros.find(tokens.source, tokens.start(i), tokens.end(i))) return true;
  }
  return false;
}

/** arguments = "(" tokens { "," tokens } ")", where commas in inner brackets do not count */
function takeArguments(pending: Item[], macro: Macro): { args: Item[][]; end: number } {
  const most = macro.variadic ? macro.parameters!.length : Infinity;
  const args: Item[][] = [[]];
  let depth = 0;
  pending.pop();
  for (let item = pending.pop(); item; item = pending.pop()) {
    if (closerOf(item.code) !== Code.None) depth++;
    else if (isCloser(item.code) && depth-- === 0) return { args, end: item.end };
    if (item.code === Code.Comma && depth === 0 && args.length < most) args.push([]);
    else args.at(-1)!.push(item);
  }
  throw new Unreadable("a macro's arguments never end");
}

function substitute(macro: Macro, args: Item[][], start: number, end: number): Item[] {
  const result: Item[] = [];
  let pasting = false;
  let leftIsEmpty = true;
  for (const { code, text } of macro.body) {
    if (code === Code.Paste) {
      pasting = true;
      continue;
    }
    const position = macro.parameters?.indexOf(text) ?? -1;
    const items = position < 0 ? [{ code, text, start, end }] : (args[position] ?? []);
    for (const [index, item] of items.entries()) {
      const joined = index === 0 && pasting && !leftIsEmpty && paste(result.at(-1)!, item);
      if (joined) result[result.length - 1] = joined;
      else result.push(item);
    }
    leftIsEmpty = items.length === 0 && (leftIsEmpty || !pasting);
    pasting = false;
  }
  return result;
}

/** The one token that two make, placed at the narrower: the argument rather than the whole call. */
function paste(left: Item, right: Item): Item | undefined {
  const text = left.text + right.text;
  if (text.length > MAX_PASTED_LENGTH) throw new Unreadable("a macro expands without end");
  const lexer = new Lexer(text);
  const kind = lexer.next();
  if (lexer.end < text.length) return undefined;
  const { start, end } = left.end - left.start <= right.end - right.start ? left : right;
  return { code: codeOf(kind, text, 0, text.length), start, end, text };
}
