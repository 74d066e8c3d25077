import { Code, isTagKeyword } from "./codes.js";
import type { TagKind } from "./declaration.js";
import { endOfTagHead, isReserved, isUpperCase } from "./shapes.js";
import type { Range, TokenList } from "./token-list.js";

export interface TagSpecifier {
  kind: TagKind;
  keyword: number;
  /** The words that could be its name, the likeliest first. */
  names: number[];
  /** The `{` of its body, or -1. */
  body: number;
}

export interface Specifiers {
  /** Whether a keyword gave the type. If not, the declarator's first word is a typedef name. */
  hasType: boolean;
  isVoid: boolean;
  /** Whether the type is one of C's own, or an enum, and so has no members. */
  isScalar: boolean;
  isTypedef: boolean;
  /** `Optional` or `Group`, where a macro's body says so. */
  marker: Code;
  tag: TagSpecifier | null;
  /** Where the first declarator starts. */
  end: number;
}

/** The integers of C's library and of Linux. */
const STANDARD_SCALAR =
  /(?:(?:__)?(?:[us]|[lb]e)(?:8|16|32|64)|bool|s?size_t|ptrdiff_t|wchar_t|u?int(?:\d+|ptr|max)_t)\b/y;

/** specifiers = { qualifier | "typedef" | attribute | basic-type | typeof | tag } */
export function specifiers(tokens: TokenList, { from, to }: Range): Specifiers {
  const result: Specifiers = {
    hasType: false,
    isVoid: false,
    isScalar: false,
    isTypedef: false,
    marker: Code.None,
    tag: null,
    end: from,
  };
  for (let at = from; at < to;) {
    const code = tokens.code(at);
    const isCall = tokens.code(at + 1) === Code.OpenParen;
    if (code === Code.Void || code === Code.BasicType || (code === Code.Typeof && isCall)) {
      result.isVoid = code === Code.Void;
      result.isScalar = code !== Code.Typeof;
      result.hasType = true;
      result.end = at = code === Code.Typeof ? tokens.afterCall(at) : at + 1;
    } else if (isTagKeyword(code)) {
      result.end = at = tag(tokens, at, result);
      result.hasType = true;
      result.isScalar = code === Code.Enum;
    } else if (code === Code.Identifier || code === Code.Attribute) {
      // Before a type keyword, any word is an attribute. After one, a call may be the function.
      if (isCall && result.hasType && code === Code.Identifier) break;
      if (!result.hasType && !result.isScalar && at + 1 < to) {
        STANDARD_SCALAR.lastIndex = tokens.start(at);
        result.isScalar = STANDARD_SCALAR.test(tokens.source);
      }
      at = tokens.afterCall(at);
    } else if (code === Code.Typedef) {
      result.isTypedef = true;
      at++;
    } else if (code === Code.Optional || code === Code.Group) {
      result.marker = code;
      at++;
    } else if (isIgnored(tokens, at)) {
      at = tokens.after(at);
    } else {
      break;
    }
  }
  return result;
}

/** Whether a token has no bearing on what is declared. */
export function isIgnored(tokens: TokenList, index: number): boolean {
  switch (tokens.code(index)) {
    case Code.Qualifier:
    case Code.Typeof:
    case Code.Typedef:
    case Code.Optional:
    case Code.Group:
    case Code.Branch:
    case Code.Include:
    case Code.String:
      return true;
    default:
      return false;
  }
}

/** tag = ("struct" | "union" | "enum") { attribute } [ identifier ] [ ":" type ] [ body ] */
function tag(tokens: TokenList, keyword: number, result: Specifiers): number {
  const headEnd = endOfTagHead(tokens, keyword);
  const body = tokens.code(headEnd) === Code.OpenBrace ? headEnd : -1;
  const names: number[] = [];
  result.tag = { kind: tokens.text(keyword) as TagKind, keyword, names, body };

  let at = keyword + 1;
  if (body < 0) {
    while (tokens.code(at) === Code.Attribute) at = tokens.afterCall(at);
    if (tokens.code(at) !== Code.Identifier) throw tokens.unexpected(keyword);
    names.push(at);
    // `struct NAME(x) *p` takes its tag from a macro, but `struct ring (*make)(void)` does not.
    const end = tokens.afterCall(at);
    const next = tokens.code(end);
    return next === Code.Identifier || next === Code.Star ? end : at + 1;
  }
  for (; at < body && tokens.code(at) !== Code.Colon; at = tokens.after(at)) {
    if (tokens.code(at) === Code.Identifier && !tokens.isCall(at)) names.push(at);
  }
  if (names.length > 1) {
    const oddness = (index: number): number =>
      isReserved(tokens.text(index)) ? 2 : Number(isUpperCase(tokens.text(index)));
    names.reverse().sort((a, b) => oddness(a) - oddness(b));
  }
  return tokens.after(body);
}
