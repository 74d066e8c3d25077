import { createRequire as requireFor } from "node:module"; const require = requireFor(import.meta.url);
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __require = /* @__PURE__ */ ((x) => typeof require !== "undefined" ? require : typeof Proxy !== "undefined" ? new Proxy(x, {
  get: (a, b) => (typeof require !== "undefined" ? require : a)[b]
}) : x)(function(x) {
  if (typeof require !== "undefined") return require.apply(this, arguments);
  throw Error('Dynamic require of "' + x + '" is not supported');
});
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require2() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target2, all) => {
  for (var name in all)
    __defProp(target2, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target2) => (target2 = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target2, "default", { value: mod, enumerable: true }) : target2,
  mod
));

// src/base/collections.ts
function getOrInsert(map, key, make) {
  let value = map.get(key);
  if (value === void 0) map.set(key, value = make());
  return value;
}
function groupBy(items, keyOf3) {
  const groups = /* @__PURE__ */ new Map();
  for (const item2 of items) getOrInsert(groups, keyOf3(item2), () => []).push(item2);
  return groups;
}
function memoize(compute) {
  const results = /* @__PURE__ */ new WeakMap();
  return (key, ...rest) => getOrInsert(results, key, () => compute(key, ...rest));
}
function arraysEqual(a, b, areEqual) {
  return a.length === b.length && a.every((item2, at) => areEqual(item2, b[at]));
}
function subtractByKey(items, others, keyOf3) {
  const remaining = groupBy(others, keyOf3);
  return items.filter((item2) => remaining.get(keyOf3(item2))?.pop() === void 0);
}
function partitionPoint(items, passes) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = low + high >>> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
var init_collections = __esm({
  "src/base/collections.ts"() {
    "use strict";
  }
});

// src/base/errors.ts
function errorCode(error) {
  return error?.code;
}
function reasonOf(error) {
  const known = SYSTEM_REASONS[errorCode(error) ?? ""];
  return known ?? (error instanceof Error ? error.message : String(error));
}
var UserError, SYSTEM_REASONS;
var init_errors = __esm({
  "src/base/errors.ts"() {
    "use strict";
    UserError = class extends Error {
    };
    SYSTEM_REASONS = {
      EACCES: "permission denied",
      EISDIR: "it is a folder",
      ELOOP: "its symbolic links form a loop",
      ENOENT: "no such file or folder",
      ENOSPC: "the disk is full",
      ENOTDIR: "a part of its path is not a folder",
      EPERM: "permission denied",
      EROFS: "the file system is read-only"
    };
  }
});

// src/base/encoding.ts
import { isAscii, isUtf8 } from "node:buffer";
function utf16Encoding(bytes) {
  if (bytes[0] === 255 && bytes[1] === 254) return "utf16le";
  return bytes[0] === 254 && bytes[1] === 255 ? "utf16be" : void 0;
}
function isBinary(bytes) {
  return bytes.subarray(0, BINARY_PROBE_BYTES).includes(0);
}
function isByteText(bytes) {
  return !utf16Encoding(bytes) && !isBinary(bytes);
}
function refuseBinary(bytes) {
  if (!isBinary(bytes)) return;
  throw new BinaryFile(
    "it is binary, or UTF-16 without a byte-order mark; save it as UTF-8 or exclude it in .kdoc-lint.json"
  );
}
function containing(text) {
  const needle = Buffer.from(text);
  return (bytes) => bytes.includes(needle);
}
function mayContain(bytes, probes) {
  if (utf16Encoding(bytes)) return true;
  refuseBinary(bytes);
  return probes.some((probe) => probe(bytes));
}
function decode(bytes) {
  const wide = utf16Encoding(bytes);
  if (wide) {
    if (bytes.length % 2 !== 0 || bytes[2] === 0 && bytes[3] === 0) {
      throw new UserError("it starts like UTF-16 but is not; save it as UTF-8");
    }
    const units = wide === "utf16be" ? Buffer.from(bytes).swap16() : bytes;
    return { text: units.toString("utf16le"), encoding: wide };
  }
  refuseBinary(bytes);
  if (isAscii(bytes)) return { text: bytes.toString("latin1"), encoding: "utf8" };
  return decodeBeyondAscii(bytes);
}
function byteOrderMarkLength(text) {
  if (text.startsWith("\uFEFF")) return 1;
  return text.startsWith("\xEF\xBB\xBF") ? 3 : 0;
}
function normalize(text) {
  const unmarked = text.slice(byteOrderMarkLength(text));
  return unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked;
}
function textOf(bytes) {
  return normalize(decode(bytes).text);
}
var MAX_FILE_BYTES, BINARY_PROBE_BYTES, BinaryFile, decodeBeyondAscii;
var init_encoding = __esm({
  "src/base/encoding.ts"() {
    "use strict";
    init_collections();
    init_errors();
    MAX_FILE_BYTES = 64 * 1024 * 1024;
    BINARY_PROBE_BYTES = 8e3;
    BinaryFile = class extends UserError {
    };
    decodeBeyondAscii = memoize((bytes) => {
      const encoding = isUtf8(bytes) ? "utf8" : "latin1";
      return { text: bytes.toString(encoding), encoding };
    });
  }
});

// src/c/characters.ts
function charAt(text, offset) {
  return offset < text.length ? text.charCodeAt(offset) : 0;
}
function isBlank(char) {
  return char === 32 /* Space */ || char === 9 /* Tab */ || char === 12 /* FormFeed */ || char === 11 /* VerticalTab */;
}
function isDigit(char) {
  return char >= 48 /* Zero */ && char <= 57 /* Nine */;
}
function isLineEnd(char) {
  return char === 10 /* LineFeed */ || char === 13 /* Return */;
}
function skipBlanks(text, offset) {
  for (; offset < text.length; offset++) {
    const char = text.charCodeAt(offset);
    if (char !== 32 /* Space */ && char !== 9 /* Tab */ && (char > 32 /* Space */ || !isBlank(char))) break;
  }
  return offset;
}
function skipBlanksBack(text, offset) {
  while (offset > 0 && isBlank(charAt(text, offset - 1))) offset--;
  return offset;
}
function skipWord(text, offset) {
  while (offset < text.length) {
    const char = text.charCodeAt(offset);
    if (char < 128 /* FirstNonAscii */) {
      if (ASCII_WORD[char] === 0) return offset;
      offset++;
    } else {
      const letter = new RegExp("^\\p{ID_Continue}", "u").exec(text.slice(offset, offset + 2));
      if (!letter) return offset;
      offset += letter[0].length;
    }
  }
  return offset;
}
function skipLineEnd(text, offset) {
  const isPair2 = charAt(text, offset) === 13 /* Return */ && charAt(text, offset + 1) === 10 /* LineFeed */;
  return offset + (isPair2 ? 2 : 1);
}
var ASCII_WORD;
var init_characters = __esm({
  "src/c/characters.ts"() {
    "use strict";
    ASCII_WORD = new Uint8Array(128 /* FirstNonAscii */).map(
      (_, code2) => Number(/[\w$]/.test(String.fromCharCode(code2)))
    );
  }
});

// src/base/detached.ts
function detached(text) {
  return ` ${text}`.slice(1);
}
var init_detached = __esm({
  "src/base/detached.ts"() {
    "use strict";
  }
});

// src/c/lexer.ts
function skipBlockComment(text, offset) {
  const close = text.indexOf("*/", offset + 2);
  return close < 0 ? text.length : close + 2;
}
function skipLineComment(text, offset) {
  while (offset < text.length && !isLineEnd(charAt(text, offset))) {
    offset = Math.max(offset + 1, skipContinuation(text, offset));
  }
  return offset;
}
function skipContinuation(text, offset) {
  if (charAt(text, offset) !== 92 /* Backslash */) return offset;
  const lineEnd = skipBlanks(text, offset + 1);
  return isLineEnd(charAt(text, lineEnd)) ? skipLineEnd(text, lineEnd) : offset;
}
function skipEscape(text, offset) {
  return Math.max(skipContinuation(text, offset), Math.min(offset + 2, text.length));
}
function skipNumber(text, offset) {
  for (; ; ) {
    offset = skipWord(text, offset);
    const char = charAt(text, offset);
    const isSign = (char === 43 /* Plus */ || char === 45 /* Minus */) && "eEpP".includes(text[offset - 1]);
    const isSeparator = char === 39 /* Quote */ && skipWord(text, offset + 1) > offset + 1;
    if (char !== 46 /* Dot */ && !isSign && !isSeparator) return offset;
    offset++;
  }
}
var STARTS, OPERATOR, LITERAL_PREFIX, Lexer;
var init_lexer = __esm({
  "src/c/lexer.ts"() {
    "use strict";
    init_characters();
    STARTS = new Uint8Array(128 /* FirstNonAscii */).map((_, code2) => {
      const char = String.fromCharCode(code2);
      if (isBlank(code2)) return 2 /* Blank */;
      if (isLineEnd(code2)) return 3 /* LineEnd */;
      if ("()[]{},;?~".includes(char)) return 4 /* LonePunctuator */;
      return !isDigit(code2) && skipWord(char, 0) > 0 ? 1 /* Letter */ : 0 /* Other */;
    });
    OPERATOR = /\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||##|::|[-+/%&|^!=<>]=?|[.:#]/y;
    LITERAL_PREFIX = /^(?:[LuU]|u8)$/;
    Lexer = class {
      /** `offset` must be a token boundary with no code before it on its line. */
      constructor(text, offset = 0) {
        this.text = text;
        this.atLineStart = true;
        this.expectsHeaderName = false;
        this.start = this.end = offset;
      }
      get spelling() {
        return this.text.slice(this.start, this.end);
      }
      get name() {
        return { text: this.spelling, start: this.start, end: this.end };
      }
      /** The name in the current directive token: `define` for `# define`. */
      get directiveName() {
        return this.text.slice(skipBlanks(this.text, this.start + 1), this.end);
      }
      next() {
        const { text } = this;
        const start = this.start = this.end;
        if (start >= text.length) return 0 /* End */;
        const char = text.charCodeAt(start);
        switch (char < 128 /* FirstNonAscii */ ? STARTS[char] : 0 /* Other */) {
          case 1 /* Letter */:
            this.atLineStart = this.expectsHeaderName = false;
            return this.word();
          case 4 /* LonePunctuator */:
            this.atLineStart = this.expectsHeaderName = false;
            return this.take(11 /* Punctuator */, start + 1);
          case 2 /* Blank */:
            return this.take(1 /* Whitespace */, skipBlanks(text, start + 1));
          case 3 /* LineEnd */:
            this.atLineStart = true;
            this.expectsHeaderName = false;
            return this.take(2 /* Newline */, skipLineEnd(text, start));
          default:
            return this.other(char);
        }
      }
      /** As `next`, but it skips most blanks and line ends, which are every other token. */
      nextPastSpace() {
        const { text } = this;
        let offset = this.end;
        for (; offset < text.length; offset++) {
          const char = text.charCodeAt(offset);
          if (char === 32 /* Space */ || char === 9 /* Tab */) continue;
          if (char !== 10 /* LineFeed */) break;
          this.atLineStart = true;
          this.expectsHeaderName = false;
        }
        this.end = offset;
        return this.next();
      }
      /** The next token that is not a blank, a continuation or a comment. */
      nextOnLine() {
        for (; ; ) {
          this.end = skipBlanks(this.text, this.end);
          const kind = this.next();
          if (kind === 0 /* End */ || kind === 2 /* Newline */ || kind >= 6 /* Directive */) return kind;
        }
      }
      /** Moves past the end of the logical line, which is where a directive ends. */
      skipLine() {
        while (this.nextOnLine() > 2 /* Newline */) ;
      }
      other(char) {
        const { text, start } = this;
        const second = charAt(text, start + 1);
        if (char === 47 /* Slash */) {
          if (second === 42 /* Star */) return this.take(5 /* BlockComment */, skipBlockComment(text, start));
          if (second === 47 /* Slash */) return this.take(4 /* LineComment */, skipLineComment(text, start));
        } else if (char === 92 /* Backslash */) {
          const end = skipContinuation(text, start);
          if (end > start) return this.take(3 /* Continuation */, end);
        } else if (char === 65279 /* ByteOrderMark */) {
          return this.take(1 /* Whitespace */, skipBlanks(text, start + 1));
        }
        const { atLineStart, expectsHeaderName } = this;
        this.atLineStart = this.expectsHeaderName = false;
        if (char === 42 /* Star */)
          return this.take(11 /* Punctuator */, start + (second === 61 /* Equals */ ? 2 : 1));
        if (char === 35 /* Hash */ && atLineStart) return this.directive();
        if (char === 60 /* Less */ && expectsHeaderName) return this.quoted(start, 62 /* Greater */);
        if (char === 34 /* DoubleQuote */ || char === 39 /* Quote */) return this.quoted(start, char);
        if (isDigit(char) || char === 46 /* Dot */ && isDigit(second)) {
          return this.take(8 /* Number */, skipNumber(text, start));
        }
        if (char >= 128 /* FirstNonAscii */ && skipWord(text, start) > start) return this.word();
        OPERATOR.lastIndex = start;
        if (OPERATOR.test(text)) return this.take(11 /* Punctuator */, OPERATOR.lastIndex);
        return this.take(12 /* Unknown */, start + (text.codePointAt(start) > 65535 ? 2 : 1));
      }
      /** An identifier, or a literal with a prefix such as `u8`. */
      word() {
        const { text, start } = this;
        const end = this.end = skipWord(text, start);
        if (end - start > "u8".length) return 7 /* Identifier */;
        const after = charAt(text, end);
        const isQuote = after === 34 /* DoubleQuote */ || after === 39 /* Quote */;
        return isQuote && LITERAL_PREFIX.test(this.spelling) ? this.quoted(end, after) : 7 /* Identifier */;
      }
      directive() {
        const nameStart = skipBlanks(this.text, this.start + 1);
        const nameEnd = skipWord(this.text, nameStart);
        this.expectsHeaderName = this.text.startsWith("include", nameStart);
        return this.take(6 /* Directive */, nameEnd > nameStart ? nameEnd : this.start + 1);
      }
      /** A quote left open ends with its line, so prose in `#if 0` cannot swallow the file. */
      quoted(opening2, closer) {
        const { text } = this;
        let offset = opening2 + 1;
        while (offset < text.length && !isLineEnd(charAt(text, offset))) {
          const char = charAt(text, offset);
          offset = char === 92 /* Backslash */ ? skipEscape(text, offset) : offset + 1;
          if (char === closer) break;
        }
        return this.take(closer === 39 /* Quote */ ? 10 /* Character */ : 9 /* String */, offset);
      }
      take(kind, end) {
        this.end = end;
        return kind;
      }
    };
  }
});

// src/c/word-table.ts
function bucketOf(text, start, end) {
  return (end - start) * 131 + text.charCodeAt(start) * 17 + text.charCodeAt(end - 1) & 1023;
}
var WordTable;
var init_word_table = __esm({
  "src/c/word-table.ts"() {
    "use strict";
    WordTable = class {
      /** Of two entries for one word, the later holds. */
      constructor(entries) {
        this.buckets = new Array(
          1024
        ).fill(void 0);
        for (const entry of new Map(entries)) {
          (this.buckets[bucketOf(entry[0], 0, entry[0].length)] ??= []).push(entry);
        }
      }
      find(text, start = 0, end = text.length) {
        const bucket = this.buckets[bucketOf(text, start, end)];
        if (bucket === void 0) return void 0;
        for (let i = 0; i < bucket.length; i++) {
          const entry = bucket[i];
          const word = entry[0];
          if (word.length !== end - start) continue;
          let at = 0;
          while (at < word.length && word.charCodeAt(at) === text.charCodeAt(start + at)) at++;
          if (at === word.length) return entry[1];
        }
        return void 0;
      }
    };
  }
});

// src/c/codes.ts
function codeOf(kind, text, start, end) {
  if (kind === 7 /* Identifier */) return KEYWORDS.find(text, start, end) ?? 134 /* Identifier */;
  if (kind === 9 /* String */) return 130 /* String */;
  if (kind !== 11 /* Punctuator */) return 131 /* Other */;
  if (end - start === 1) return text.charCodeAt(start);
  if (text.startsWith("...", start)) return 128 /* Ellipsis */;
  return text.startsWith("##", start) ? 129 /* Paste */ : 131 /* Other */;
}
function isWord(code2) {
  return code2 >= 134 /* Identifier */;
}
function isTagKeyword(code2) {
  return code2 >= 138 /* Struct */ && code2 <= 140 /* Enum */;
}
function closerOf(code2) {
  if (code2 === 40 /* OpenParen */) return 41 /* CloseParen */;
  if (code2 === 123 /* OpenBrace */) return 125 /* CloseBrace */;
  return code2 === 91 /* OpenBracket */ ? 93 /* CloseBracket */ : 0 /* None */;
}
function isCloser(code2) {
  return code2 === 41 /* CloseParen */ || code2 === 125 /* CloseBrace */ || code2 === 93 /* CloseBracket */;
}
var KEYWORDS;
var init_codes = __esm({
  "src/c/codes.ts"() {
    "use strict";
    init_lexer();
    init_word_table();
    KEYWORDS = new WordTable(
      [
        [135 /* Void */, "void"],
        [136 /* BasicType */, "char short int long float double signed unsigned _Bool _Complex"],
        [136 /* BasicType */, "__int128 __signed __signed__"],
        [137 /* Typeof */, "typeof typeof_unqual __typeof __typeof__ _Atomic _BitInt"],
        [138 /* Struct */, "struct"],
        [139 /* Union */, "union"],
        [140 /* Enum */, "enum"],
        [141 /* Typedef */, "typedef"],
        [142 /* Qualifier */, "const volatile restrict static extern inline register auto _Noreturn"],
        [142 /* Qualifier */, "_Thread_local __const __volatile__ __restrict __restrict__ __inline"],
        [142 /* Qualifier */, "__inline__ __extension__"],
        [143 /* Attribute */, "__attribute__ __attribute __declspec asm __asm __asm__ _Alignas alignas"],
        [143 /* Attribute */, "_Pragma _Static_assert static_assert"],
        [144 /* Statement */, "if else for while do switch case default return goto break continue"],
        [145 /* Optional */, "__kdoc_optional"],
        [146 /* Group */, "__kdoc_group"],
        [147 /* Alias */, "__kdoc_alias"]
      ].flatMap(([code2, words]) => words.split(" ").map((word) => [word, code2]))
    );
  }
});

// src/c/token-list.ts
function attempt(read2) {
  try {
    return read2();
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}
var MAX_NESTING, Unreadable, TokenList;
var init_token_list = __esm({
  "src/c/token-list.ts"() {
    "use strict";
    init_codes();
    MAX_NESTING = 256;
    Unreadable = class extends Error {
    };
    TokenList = class {
      constructor(source) {
        this.source = source;
        this.length = 0;
        this.depth = 0;
        this.codes = [];
        this.starts = [];
        this.ends = [];
        this.partners = [];
        this.unclosed = [];
        /** For tokens that a macro made; their offsets are those of its call. */
        this.spellings = null;
      }
      /** Empties the list, and keeps its room. */
      clear(source) {
        this.source = source;
        this.length = this.depth = 0;
        this.spellings = null;
        return this;
      }
      push(code2, start, end, spelling) {
        const index = this.length++;
        if (spelling !== void 0) (this.spellings ??= /* @__PURE__ */ new Map()).set(index, spelling);
        this.codes[index] = code2;
        this.starts[index] = start;
        this.ends[index] = end;
        this.partners[index] = index;
        if (code2 > 125 /* CloseBrace */) return;
        if (closerOf(code2) !== 0 /* None */) {
          this.unclosed[this.depth++] = index;
          if (this.depth > MAX_NESTING) {
            throw new Unreadable(`it nests deeper than ${MAX_NESTING} levels`);
          }
        } else if (isCloser(code2)) {
          const opener = this.depth > 0 ? this.unclosed[--this.depth] : -1;
          if (closerOf(this.code(opener)) !== code2) throw this.unexpected(index);
          this.partners[opener] = index;
          if (code2 === 93 /* CloseBracket */ && this.codes[opener + 1] === 91 /* OpenBracket */) {
            this.length = opener;
          }
        }
      }
      code(index) {
        return index >= 0 && index < this.length ? this.codes[index] : 0 /* None */;
      }
      start(index) {
        return this.starts[index];
      }
      end(index) {
        return this.ends[index];
      }
      text(index) {
        return this.spellings?.get(index) ?? this.source.slice(this.starts[index], this.ends[index]);
      }
      name(index) {
        return { text: this.text(index), start: this.starts[index], end: this.ends[index] };
      }
      /** The source between a token and the one before it. */
      gapBefore(index) {
        return this.source.slice(this.end(index - 1), this.start(index));
      }
      /** Whether an identifier with parentheses after it starts here. */
      isCall(index) {
        return this.code(index) === 134 /* Identifier */ && this.code(index + 1) === 40 /* OpenParen */;
      }
      /** The index after a token or, if it opens a bracket, after the whole group. */
      after(index) {
        return (index < this.length ? this.partners[index] : index) + 1;
      }
      /** The index after a word and its arguments, if it has any. */
      afterCall(index) {
        return this.code(index + 1) === 40 /* OpenParen */ ? this.after(index + 1) : index + 1;
      }
      /** What lies between the bracket at `open` and its partner. */
      inside(open) {
        return { from: open + 1, to: this.after(open) - 1 };
      }
      /** Whether such a token lies inside the bracket at `open`, and outside all inner ones. */
      holds(open, isWanted) {
        for (let at = open + 1; at < this.after(open); at = this.after(at)) {
          if (isWanted(this.code(at))) return true;
        }
        return false;
      }
      /**
       * The pieces between separators that stand outside all inner brackets. Empty ones are left out.
       */
      split({ from, to }, separator, otherSeparator = separator) {
        const pieces = [];
        for (let at = from; at < to; at = this.partners[at] + 1) {
          const code2 = this.codes[at];
          if (code2 !== separator && code2 !== otherSeparator) continue;
          if (at > from) pieces.push({ from, to: at });
          from = at + 1;
        }
        if (to > from) pieces.push({ from, to });
        return pieces;
      }
      unexpected(index) {
        return new Unreadable(`'${this.text(index).slice(0, 40)}' is out of place`);
      }
    };
  }
});

// src/c/define.ts
function macroHead(lexer) {
  if (lexer.nextOnLine() !== 7 /* Identifier */) throw new Unreadable("the macro has no name");
  const { name } = lexer;
  if (!lexer.text.startsWith("(", lexer.end)) return { name, parameters: null, variadic: "no" };
  lexer.next();
  const parameters2 = [];
  let variadic = "no";
  for (let afterName = false; ; ) {
    const kind = lexer.nextOnLine();
    const { spelling } = lexer;
    if (spelling === ")") return { name, parameters: parameters2, variadic };
    if (variadic !== "no") break;
    if (spelling === "...") variadic = afterName ? "named" : "plain";
    else if (kind === 7 /* Identifier */ && !afterName) parameters2.push(lexer.name);
    else if (spelling !== "," || !afterName) break;
    afterName = kind === 7 /* Identifier */;
  }
  throw new Unreadable("the macro's parameter list is malformed");
}
var init_define = __esm({
  "src/c/define.ts"() {
    "use strict";
    init_lexer();
    init_token_list();
  }
});

// src/c/expand.ts
function expandMacros(tokens, macros) {
  if (!mentionsMacro(tokens, macros)) return tokens;
  const pending = [];
  for (let i = tokens.length - 1; i >= 0; i--) {
    pending.push({ code: tokens.code(i), ...tokens.name(i) });
  }
  const output = new TokenList(tokens.source);
  let allowance = Math.min(tokens.length * WORK_PER_TOKEN, MAX_WORK);
  for (let item2 = pending.pop(); item2; item2 = pending.pop()) {
    const macro = item2.code === 134 /* Identifier */ ? macros.find(item2.text)?.() : void 0;
    if (!macro || macro.parameters && pending.at(-1)?.code !== 40 /* OpenParen */) {
      output.push(item2.code, item2.start, item2.end, item2.text);
      continue;
    }
    const call = macro.parameters ? takeArguments(pending, macro) : { args: [], end: item2.end };
    const replacement = substitute(macro, call.args, item2.start, call.end);
    allowance -= replacement.length + 1;
    if (allowance < 0) throw new Unreadable(`the macro ${item2.text} expands without end`);
    for (let i = replacement.length - 1; i >= 0; i--) pending.push(replacement[i]);
  }
  return output;
}
function mentionsMacro(tokens, macros) {
  for (let i = 0; i < tokens.length; i++) {
    if (tokens.code(i) !== 134 /* Identifier */) continue;
    if (macros.find(tokens.source, tokens.start(i), tokens.end(i))) return true;
  }
  return false;
}
function takeArguments(pending, macro) {
  const most = macro.variadic ? macro.parameters.length : Infinity;
  const args = [[]];
  let depth = 0;
  pending.pop();
  for (let item2 = pending.pop(); item2; item2 = pending.pop()) {
    if (closerOf(item2.code) !== 0 /* None */) depth++;
    else if (isCloser(item2.code) && depth-- === 0) return { args, end: item2.end };
    if (item2.code === 44 /* Comma */ && depth === 0 && args.length < most) args.push([]);
    else args.at(-1).push(item2);
  }
  throw new Unreadable("a macro's arguments never end");
}
function substitute(macro, args, start, end) {
  const result2 = [];
  let pasting = false;
  let leftIsEmpty = true;
  for (const { code: code2, text } of macro.body) {
    if (code2 === 129 /* Paste */) {
      pasting = true;
      continue;
    }
    const position = macro.parameters?.indexOf(text) ?? -1;
    const items = position < 0 ? [{ code: code2, text, start, end }] : args[position] ?? [];
    for (const [index, item2] of items.entries()) {
      const joined2 = index === 0 && pasting && !leftIsEmpty && paste(result2.at(-1), item2);
      if (joined2) result2[result2.length - 1] = joined2;
      else result2.push(item2);
    }
    leftIsEmpty = items.length === 0 && (leftIsEmpty || !pasting);
    pasting = false;
  }
  return result2;
}
function paste(left, right2) {
  const text = left.text + right2.text;
  if (text.length > MAX_PASTED_LENGTH) throw new Unreadable("a macro expands without end");
  const lexer = new Lexer(text);
  const kind = lexer.next();
  if (lexer.end < text.length) return void 0;
  const { start, end } = left.end - left.start <= right2.end - right2.start ? left : right2;
  return { code: codeOf(kind, text, 0, text.length), start, end, text };
}
var WORK_PER_TOKEN, MAX_WORK, MAX_PASTED_LENGTH;
var init_expand = __esm({
  "src/c/expand.ts"() {
    "use strict";
    init_codes();
    init_lexer();
    init_token_list();
    WORK_PER_TOKEN = 2 * MAX_NESTING;
    MAX_WORK = 8e6;
    MAX_PASTED_LENGTH = 1024;
  }
});

// src/c/shapes.ts
function isUpperCase(name) {
  return !LOWER_CASE.test(name);
}
function isReserved(name) {
  return name.startsWith("__");
}
function isSuffix(tokens, index) {
  const code2 = tokens.code(index);
  return code2 === 40 /* OpenParen */ || code2 === 91 /* OpenBracket */;
}
function holdsParameters(tokens, open) {
  const { from, to } = tokens.inside(open);
  let certain = from === to;
  for (let at = from, atStart = true; at < to; at = tokens.after(at)) {
    const code2 = tokens.code(at);
    if (code2 === 44 /* Comma */ || code2 === 132 /* Branch */) {
      atStart = true;
      continue;
    }
    if (isWord(code2)) certain ||= code2 !== 134 /* Identifier */ || !atStart;
    else if (code2 === 128 /* Ellipsis */) certain = true;
    else if (code2 === 42 /* Star */ && !atStart) certain = true;
    else if (atStart || !isSuffix(tokens, at)) return "no";
    atStart = false;
  }
  return certain ? "yes" : "maybe";
}
function endOfTagHead(tokens, keyword) {
  let named2 = false;
  for (let at = keyword + 1; ; ) {
    const code2 = tokens.code(at);
    if (tokens.isCall(at)) {
      if (named2 && holdsParameters(tokens, at + 1) !== "no") return at;
      at = tokens.afterCall(at);
    } else if (code2 === 143 /* Attribute */) {
      at = tokens.afterCall(at);
    } else if (isWord(code2) && !isTagKeyword(code2) || code2 === 58 /* Colon */) {
      named2 = true;
      at++;
    } else {
      return at;
    }
  }
}
function macroCallAt(tokens, index, to) {
  const words = [];
  for (let at = index + 1; at < to; at++) {
    if (tokens.code(at) === 134 /* Identifier */) words.push(tokens.text(at));
  }
  return { name: tokens.text(index), words };
}
var LOWER_CASE;
var init_shapes = __esm({
  "src/c/shapes.ts"() {
    "use strict";
    init_codes();
    LOWER_CASE = /[a-z]/;
  }
});

// src/c/declaration-tokens.ts
function declarationTokens(lexer, kind, macros, barrier) {
  const tokens = REUSED.clear(lexer.text);
  const comments = [];
  const depthsAtIf = [];
  let tagKeyword = -1;
  let hasBody = false;
  for (; kind !== 0 /* End */; kind = lexer.nextPastSpace()) {
    const { start, end } = lexer;
    if (kind === 5 /* BlockComment */) {
      if (barrier(start, tokens.depth > 0)) break;
      if (tokens.depth > 0) comments.push({ start, end });
    } else if (kind === 6 /* Directive */) {
      if (!directive(lexer, tokens, depthsAtIf, barrier)) break;
    } else if (kind > 6 /* Directive */) {
      const code2 = codeOf(kind, lexer.text, start, end);
      if (tokens.depth === 0) {
        if (isTagKeyword(code2)) tagKeyword = tokens.length;
        if (endsDeclaration(code2, tokens, tagKeyword)) {
          const opensBody = code2 === 123 /* OpenBrace */ && !hasBody && expandsToTagHead(tokens, macros);
          if (!opensBody) return { tokens, comments, terminator: code2 };
        }
        if (code2 === 123 /* OpenBrace */) {
          tagKeyword = -1;
          hasBody = true;
        }
      }
      tokens.push(code2, start, end);
    }
  }
  if (tokens.depth > 0) throw new Unreadable("a bracket is never closed");
  return { tokens, comments, terminator: 0 /* None */ };
}
function splitDeclarations(all) {
  const pieces = [new TokenList(all.source)];
  let tagKeyword = -1;
  for (let at = 0; at < all.length; at = all.after(at)) {
    const piece = pieces.at(-1);
    const code2 = all.code(at);
    if (isTagKeyword(code2)) tagKeyword = piece.length;
    if (!endsDeclaration(code2, piece, tagKeyword)) {
      for (let i = at; i < all.after(at); i++) {
        piece.push(all.code(i), all.start(i), all.end(i), all.text(i));
      }
      continue;
    }
    if (code2 === 61 /* Equals */) {
      while (all.after(at) < all.length && all.code(at) !== 59 /* Semicolon */) at = all.after(at);
    }
    pieces.push(new TokenList(all.source));
    tagKeyword = -1;
  }
  return pieces.filter((piece) => piece.length > 0);
}
function endsDeclaration(code2, tokens, tagKeyword) {
  if (code2 === 123 /* OpenBrace */) return !awaitsBody(tokens, tagKeyword);
  return code2 === 59 /* Semicolon */ || code2 === 61 /* Equals */;
}
function awaitsBody(tokens, tagKeyword) {
  return tagKeyword >= 0 && endOfTagHead(tokens, tagKeyword) === tokens.length;
}
function expandsToTagHead(tokens, macros) {
  const expanded = expandMacros(tokens, macros);
  if (expanded === tokens) return false;
  let tagKeyword = -1;
  for (let at = 0; at < expanded.length; at = expanded.after(at)) {
    if (isTagKeyword(expanded.code(at))) tagKeyword = at;
  }
  return awaitsBody(expanded, tagKeyword);
}
function directive(lexer, tokens, depthsAtIf, barrier) {
  const { directiveName: name, start, end } = lexer;
  lexer.skipLine();
  if (name.startsWith("if")) {
    depthsAtIf.push(tokens.depth);
  } else if (name === "endif") {
    depthsAtIf.pop();
  } else if (name === "include" && tokens.depth > 0) {
    tokens.push(133 /* Include */, start, end);
  } else if (name.startsWith("el")) {
    if (tokens.depth === 0 || tokens.depth !== depthsAtIf.at(-1)) {
      depthsAtIf.pop();
      return skipToEndif(lexer, (comment) => barrier(comment, tokens.depth > 0));
    }
    tokens.push(132 /* Branch */, start, end);
  }
  return true;
}
function skipToEndif(lexer, isBarrier) {
  let open = 1;
  for (let kind = lexer.next(); kind !== 0 /* End */; kind = lexer.next()) {
    if (kind === 5 /* BlockComment */ && isBarrier(lexer.start)) break;
    if (kind !== 6 /* Directive */) continue;
    const name = lexer.directiveName;
    lexer.skipLine();
    if (name.startsWith("if")) open++;
    else if (name === "endif" && --open === 0) return true;
  }
  return false;
}
var REUSED;
var init_declaration_tokens = __esm({
  "src/c/declaration-tokens.ts"() {
    "use strict";
    init_codes();
    init_expand();
    init_lexer();
    init_shapes();
    init_token_list();
    REUSED = new TokenList("");
  }
});

// src/c/declaration.ts
function isTag(kind) {
  return kind === "struct" || kind === "union" || kind === "enum";
}
function newDeclaration(kind, name, parts, returns = null, call = null) {
  return { kind, name, parts, returns, call, isMention: false, isObject: false, pieces: null };
}
function emptyPartList(kind) {
  return {
    kind,
    parts: [],
    macroCalls: [],
    unnamed: 0,
    unnamedTypes: null,
    variadic: false,
    isVoid: false
  };
}
function newPart({ text, start, end }) {
  return {
    text,
    start,
    end,
    shape: "other",
    alternatives: NO_WORDS,
    optional: false,
    private: false,
    inner: null,
    statementStart: -1,
    statementEnd: -1
  };
}
var NO_WORDS;
var init_declaration = __esm({
  "src/c/declaration.ts"() {
    "use strict";
    NO_WORDS = [];
  }
});

// src/c/specifiers.ts
function specifiers(tokens, { from, to }) {
  const result2 = {
    hasType: false,
    isVoid: false,
    isScalar: false,
    isTypedef: false,
    marker: 0 /* None */,
    tag: null,
    end: from
  };
  for (let at = from; at < to; ) {
    const code2 = tokens.code(at);
    const isCall = tokens.code(at + 1) === 40 /* OpenParen */;
    if (code2 === 135 /* Void */ || code2 === 136 /* BasicType */ || code2 === 137 /* Typeof */ && isCall) {
      result2.isVoid = code2 === 135 /* Void */;
      result2.isScalar = code2 !== 137 /* Typeof */;
      result2.hasType = true;
      result2.end = at = code2 === 137 /* Typeof */ ? tokens.afterCall(at) : at + 1;
    } else if (isTagKeyword(code2)) {
      result2.end = at = tag(tokens, at, result2);
      result2.hasType = true;
      result2.isScalar = code2 === 140 /* Enum */;
    } else if (code2 === 134 /* Identifier */ || code2 === 143 /* Attribute */) {
      if (isCall && result2.hasType && code2 === 134 /* Identifier */) break;
      if (!result2.hasType && !result2.isScalar && at + 1 < to) {
        STANDARD_SCALAR.lastIndex = tokens.start(at);
        result2.isScalar = STANDARD_SCALAR.test(tokens.source);
      }
      at = tokens.afterCall(at);
    } else if (code2 === 141 /* Typedef */) {
      result2.isTypedef = true;
      at++;
    } else if (code2 === 145 /* Optional */ || code2 === 146 /* Group */) {
      result2.marker = code2;
      at++;
    } else if (isIgnored(tokens, at)) {
      at = tokens.after(at);
    } else {
      break;
    }
  }
  return result2;
}
function isIgnored(tokens, index) {
  switch (tokens.code(index)) {
    case 142 /* Qualifier */:
    case 137 /* Typeof */:
    case 141 /* Typedef */:
    case 145 /* Optional */:
    case 146 /* Group */:
    case 132 /* Branch */:
    case 133 /* Include */:
    case 130 /* String */:
      return true;
    default:
      return false;
  }
}
function tag(tokens, keyword, result2) {
  const headEnd = endOfTagHead(tokens, keyword);
  const body2 = tokens.code(headEnd) === 123 /* OpenBrace */ ? headEnd : -1;
  const names = [];
  result2.tag = { kind: tokens.text(keyword), keyword, names, body: body2 };
  let at = keyword + 1;
  if (body2 < 0) {
    while (tokens.code(at) === 143 /* Attribute */) at = tokens.afterCall(at);
    if (tokens.code(at) !== 134 /* Identifier */) throw tokens.unexpected(keyword);
    names.push(at);
    const end = tokens.afterCall(at);
    const next = tokens.code(end);
    return next === 134 /* Identifier */ || next === 42 /* Star */ ? end : at + 1;
  }
  for (; at < body2 && tokens.code(at) !== 58 /* Colon */; at = tokens.after(at)) {
    if (tokens.code(at) === 134 /* Identifier */ && !tokens.isCall(at)) names.push(at);
  }
  if (names.length > 1) {
    const oddness = (index) => isReserved(tokens.text(index)) ? 2 : Number(isUpperCase(tokens.text(index)));
    names.reverse().sort((a, b) => oddness(a) - oddness(b));
  }
  return tokens.after(body2);
}
var STANDARD_SCALAR;
var init_specifiers = __esm({
  "src/c/specifiers.ts"() {
    "use strict";
    init_codes();
    init_shapes();
    STANDARD_SCALAR = /(?:(?:__)?(?:[us]|[lb]e)(?:8|16|32|64)|bool|s?size_t|ptrdiff_t|wchar_t|u?int(?:\d+|ptr|max)_t)\b/y;
  }
});

// src/c/declarator.ts
function isFunction(derivation) {
  return derivation >= 0;
}
function declarator(tokens, { from, to }, { hasType, allowsFunction }) {
  const words = WORDS;
  let count = 0;
  let isPointer = false;
  for (let at = from; at < to; ) {
    const code2 = tokens.code(at);
    if (code2 === 58 /* Colon */ || code2 === 61 /* Equals */) break;
    if (code2 === 42 /* Star */) {
      isPointer = hasType = true;
      count = 0;
      at++;
    } else if (code2 === 134 /* Identifier */) {
      const isFirst = !hasType && count === 0;
      words[count++] = at;
      at = wrapsDeclarator(tokens, at + 1, isFirst) ? at + 1 : tokens.afterCall(at);
    } else if (code2 === 40 /* OpenParen */) {
      return nestedDeclarator(tokens, at, isPointer, hasType || count > 1);
    } else if (code2 === 143 /* Attribute */ || code2 === 147 /* Alias */) {
      at = tokens.afterCall(at);
    } else if (code2 === 91 /* OpenBracket */ || isIgnored(tokens, at)) {
      at = tokens.after(at);
    } else if (isWord(code2) && count > 0) {
      break;
    } else {
      throw tokens.unexpected(at);
    }
  }
  const candidates2 = words.slice(hasType ? 0 : afterTypedefName(tokens, words, count), count);
  const names = likelyNames(tokens, candidates2, allowsFunction);
  const readings = new Array(names.length);
  for (let at = 0; at < names.length; at++) {
    const name = names[at];
    readings[at] = { name, derivations: derivations(tokens, name + 1, isPointer, allowsFunction) };
  }
  return readings;
}
function wrapsDeclarator(tokens, open, afterTypedefName2) {
  if (tokens.code(open) !== 40 /* OpenParen */) return false;
  const next = tokens.after(open);
  if (tokens.code(open + 1) === 42 /* Star */) return afterTypedefName2 || isSuffix(tokens, next);
  return isSuffix(tokens, next) && !isSuffix(tokens, tokens.after(next));
}
function nestedDeclarator(tokens, open, isPointer, mayFollowMacro) {
  const first = tokens.code(open + 1);
  if (isWord(first) && first !== 134 /* Identifier */ && first !== 143 /* Attribute */) return [];
  const inner = tokens.split(tokens.inside(open), 44 /* Comma */);
  const context = { hasType: true, allowsFunction: true };
  const readings = [];
  for (const range of inner.slice(0, MAX_READINGS)) {
    readings.push(...declarator(tokens, range, context).slice(0, MAX_READINGS - readings.length));
  }
  if (mayFollowMacro && first !== 42 /* Star */ && tokens.isCall(open - 1)) {
    if (tokens.end(open - 1) === tokens.start(open) || isUpperCase(tokens.text(open - 1))) {
      for (const reading of readings) reading.builder = open - 1;
    }
    readings.push({ name: open - 1, derivations: [] });
  }
  const outer = derivations(tokens, tokens.after(open), isPointer, true);
  for (const reading of readings) reading.derivations.push(...outer);
  return readings;
}
function derivations(tokens, suffix, isPointer, allowsFunction) {
  let first;
  if (tokens.code(suffix) === 40 /* OpenParen */ && allowsFunction) first = suffix;
  else if (allowsFunction && wrapsParameters(tokens, suffix)) first = suffix + 2;
  else if (isSuffix(tokens, suffix)) first = ARRAY;
  else return isPointer ? [POINTER] : [];
  return isPointer ? [first, POINTER] : [first];
}
function wrapsParameters(tokens, word) {
  if (!tokens.isCall(word) || tokens.code(word + 2) !== 40 /* OpenParen */) return false;
  const isWhole = tokens.after(word + 2) === tokens.after(word + 1) - 1;
  return isWhole && holdsParameters(tokens, word + 2) === "yes";
}
function afterTypedefName(tokens, room, count) {
  if (count <= 2) return 1;
  const words = room.slice(0, count);
  const isOrdinary2 = (word) => {
    const text = tokens.text(word);
    return !isReserved(text) && !isUpperCase(text);
  };
  const first = words.findIndex(isOrdinary2);
  const another = words.findLastIndex(isOrdinary2) > first;
  return another ? first + 1 : 1;
}
function likelyNames(tokens, words, allowsFunction) {
  if (words.length === 0) return words;
  if (words.length === 1) {
    const isCall = tokens.isCall(words[0]);
    return !isCall || rankAsName(tokens, words[0], allowsFunction) > 0 ? words : [];
  }
  const ranked = words.slice(-MAX_READINGS).map((word) => ({ word, rank: rankAsName(tokens, word, allowsFunction) })).filter(({ rank }) => rank > 0).sort((a, b) => b.rank - a.rank);
  const isSettled = (ranked[0]?.rank ?? 0) >= SHAPED_LIKE_A_NAME;
  return ranked.map(({ word }) => word).filter((word) => !isSettled || hasSuffix(tokens, word));
}
function hasSuffix(tokens, word) {
  return isSuffix(tokens, word + 1) || tokens.code(word + 1) === 58 /* Colon */;
}
function rankAsName(tokens, word, allowsFunction) {
  const text = tokens.text(word);
  const spelling = isReserved(text) ? 2 : isUpperCase(text) ? 4 : 6;
  if (!tokens.isCall(word)) {
    return hasSuffix(tokens, word) ? SHAPED_LIKE_A_NAME + spelling : spelling;
  }
  const parameters2 = allowsFunction ? holdsParameters(tokens, word + 1) : "no";
  if (parameters2 === "no") return 0;
  if (parameters2 === "yes") return SHAPED_LIKE_A_NAME + spelling;
  return spelling === 6 ? spelling + 1 : spelling - 1;
}
var MAX_READINGS, POINTER, ARRAY, WORDS, SHAPED_LIKE_A_NAME;
var init_declarator = __esm({
  "src/c/declarator.ts"() {
    "use strict";
    init_codes();
    init_shapes();
    init_specifiers();
    MAX_READINGS = 16;
    POINTER = -1;
    ARRAY = -2;
    WORDS = [];
    SHAPED_LIKE_A_NAME = 10;
  }
});

// src/c/parts.ts
function parameters(tokens, open) {
  const list2 = emptyPartList("param");
  for (const range of tokens.split(tokens.inside(open), 44 /* Comma */, 132 /* Branch */)) {
    const first = tokens.code(range.from);
    if (first === 128 /* Ellipsis */) list2.variadic = true;
    else if (first === 135 /* Void */ && range.to === range.from + 1) list2.isVoid = true;
    else parameter(tokens, range, list2);
  }
  return list2;
}
function parameter(tokens, range, list2) {
  const { hasType, isScalar, end } = specifiers(tokens, range);
  const context = { hasType, allowsFunction: true };
  const readings = declarator(tokens, { from: end, to: range.to }, context);
  if (readings.length > 0) {
    for (let at = readings.length - 1; at >= 0; at--) {
      const { name } = readings[at];
      if (wrapsName(tokens, name)) readings.splice(at, 0, { name: name + 2, derivations: [] });
    }
    list2.parts.push(partOf(tokens, range, readings, isScalar));
  } else if (tokens.isCall(range.from) && tokens.afterCall(range.from) === range.to) {
    list2.macroCalls.push(macroCallAt(tokens, range.from, range.to));
  } else {
    list2.unnamed++;
    const type = { ...tokens.name(range.to - 1), start: tokens.start(range.from) };
    (list2.unnamedTypes ??= []).push(type);
  }
}
function wrapsName(tokens, name) {
  const hasOneWord = tokens.isCall(name) && tokens.afterCall(name) === name + 4 && tokens.code(name + 2) === 134 /* Identifier */;
  return hasOneWord && (isUpperCase(tokens.text(name)) || isReserved(tokens.text(name)));
}
function body(tokens, tag2, visibility) {
  const inside = tokens.inside(tag2.body);
  const braces = { start: tokens.start(tag2.body), end: tokens.end(inside.to) };
  return visibility.scoped(braces, () => {
    const isEnum = tag2.kind === "enum";
    const list2 = emptyPartList(isEnum ? "enum-value" : "member");
    const ranges = isEnum ? tokens.split(inside, 44 /* Comma */, 132 /* Branch */) : tokens.split(inside, 59 /* Semicolon */);
    for (const range of ranges) item(tokens, range, visibility, list2);
    return list2;
  });
}
function item(tokens, range, visibility, list2) {
  range.from = leadingMacros(tokens, range, visibility, list2);
  if (range.from === range.to) return;
  (list2.kind === "member" ? member : enumerator)(tokens, range, visibility, list2);
}
function leadingMacros(tokens, { from, to }, visibility, list2) {
  while (from < to) {
    const code2 = tokens.code(from);
    if (code2 === 133 /* Include */) list2.macroCalls.push({ name: null, words: [] });
    if (code2 === 133 /* Include */ || code2 === 132 /* Branch */) {
      from++;
      continue;
    }
    if (code2 !== 134 /* Identifier */) break;
    const next = tokens.afterCall(from);
    const isWrapper = list2.kind === "member" && holdsSemicolon(tokens, from);
    const rest = isWrapper ? afterWrapper(tokens, from, to) : -1;
    if (rest >= 0) {
      const parentheses = { start: tokens.start(from + 1), end: tokens.end(next - 1) };
      visibility.scoped(parentheses, () => wrappedMembers(tokens, from, visibility, list2));
      from = rest;
      continue;
    }
    const standsAlone2 = list2.kind === "enum-value" ? next > from + 1 || endsLine(tokens, next, to) && tokens.code(next) === 134 /* Identifier */ : endsLine(tokens, next, to) && isUpperCase(tokens.text(from)) && isMember(tokens, next, to);
    if (!standsAlone2) break;
    list2.macroCalls.push(macroCallAt(tokens, from, next));
    from = next;
  }
  return from;
}
function afterWrapper(tokens, macro, to) {
  const next = tokens.afterCall(macro);
  if (holdsSemicolon(tokens, next)) return next;
  let end = next;
  while (end < to && isReserved(tokens.text(end))) end = tokens.afterCall(end);
  if (end === to) return to;
  const startsAfresh2 = endsLine(tokens, next, to) || tokens.code(next) !== 134 /* Identifier */;
  return startsAfresh2 && isMember(tokens, next, to) ? next : -1;
}
function holdsSemicolon(tokens, macro) {
  return tokens.isCall(macro) && tokens.holds(macro + 1, (code2) => code2 === 59 /* Semicolon */);
}
function wrappedMembers(tokens, macro, visibility, list2) {
  const words = [];
  for (const { from, to } of tokens.split(tokens.inside(macro + 1), 59 /* Semicolon */)) {
    const pieces = tokens.split({ from, to }, 44 /* Comma */);
    const first = pieces.find(
      (piece) => tokens.code(piece.to) === 59 /* Semicolon */ || declaresName(tokens, piece)
    );
    for (const word of macroCallAt(tokens, from - 1, first?.from ?? to).words) words.push(word);
    if (first) item(tokens, { from: first.from, to }, visibility, list2);
  }
  if (words.length > 0) list2.macroCalls.push({ name: tokens.text(macro), words });
}
function declaresName(tokens, range) {
  const readings = attempt(() => {
    const { hasType, end } = specifiers(tokens, range);
    return declarator(tokens, { from: end, to: range.to }, { hasType, allowsFunction: false });
  });
  return !(readings instanceof Unreadable) && readings.length > 0;
}
function endsLine(tokens, next, to) {
  return next < to && tokens.gapBefore(next).includes("\n");
}
function isMember(tokens, from, to) {
  const second = tokens.code(from + 1);
  const isLoneName = from + 1 === to || second === 91 /* OpenBracket */ || second === 58 /* Colon */;
  return tokens.code(from) >= 134 /* Identifier */ && !isLoneName;
}
function enumerator(tokens, range, visibility, list2) {
  if (tokens.code(range.from) !== 134 /* Identifier */) {
    if ([41 /* CloseParen */, 132 /* Branch */].includes(tokens.code(range.from - 1))) return;
    throw tokens.unexpected(range.from);
  }
  const part = newPart(tokens.name(range.from));
  part.private = visibility.isPrivateAt(part.start);
  list2.parts.push(part);
}
function member(tokens, range, visibility, list2) {
  const type = specifiers(tokens, range);
  const { tag: tag2, marker } = type;
  const inner = tag2 && tag2.body >= 0 && tag2.kind !== "enum" ? body(tokens, tag2, visibility) : null;
  const pieces = tokens.split({ from: type.end, to: range.to }, 44 /* Comma */);
  const parts = [];
  for (const piece of pieces) {
    const hasType = type.hasType || piece !== pieces[0];
    const readings = declarator(tokens, piece, { hasType, allowsFunction: false });
    if (readings.length === 0) continue;
    const part = partOf(tokens, range, readings, type.isScalar);
    if (marker === 146 /* Group */) part.shape = tag2?.names.length ? "tagged-group" : "group";
    part.inner = inner;
    part.optional = marker !== 0 /* None */;
    part.private = visibility.isPrivateAt(part.start);
    parts.push(part);
  }
  const [first] = parts;
  const mayBeUnnamed = inner !== null || !type.hasType && tokens.isCall(range.from);
  const isUnnamed = !first || mayBeUnnamed && isLoneAttribute(tokens, first, range);
  if (first && isUnnamed) first.optional = true;
  if (inner && (isUnnamed || marker === 146 /* Group */)) adopt(list2, inner);
  else if (isUnnamed) unnamedMember(tokens, range, type, list2);
  for (const part of parts) list2.parts.push(part);
}
function isLoneAttribute(tokens, part, { to }) {
  const last = tokens.code(to - 1);
  return isReserved(part.text) && (last === 134 /* Identifier */ || last === 41 /* CloseParen */);
}
function adopt(list2, inner) {
  for (const part of inner.parts) list2.parts.push(part);
  for (const call of inner.macroCalls) list2.macroCalls.push(call);
}
function unnamedMember(tokens, range, type, list2) {
  if (type.tag?.body === -1 && type.end === range.to) {
    list2.macroCalls.push({ name: null, words: [] });
  } else if (!type.hasType) {
    let name = range.from;
    while (tokens.code(name) === 142 /* Qualifier */) name++;
    if (tokens.code(name) === 134 /* Identifier */ && tokens.code(name + 1) !== 58 /* Colon */) {
      list2.macroCalls.push(macroCallAt(tokens, name, tokens.afterCall(name)));
    }
  }
}
function partOf(tokens, statement, readings, hasScalarType) {
  const { name, derivations: derivations2 } = readings[0];
  const part = newPart(tokens.name(name));
  part.statementStart = Math.min(tokens.start(statement.from), part.start);
  part.statementEnd = Math.max(tokens.end(statement.to - 1), part.end);
  if (hasScalarType && !derivations2.some(isFunction)) part.shape = "scalar";
  if (readings.length > 1)
    part.alternatives = readings.slice(1).map(({ name: name2 }) => tokens.text(name2));
  return part;
}
var init_parts = __esm({
  "src/c/parts.ts"() {
    "use strict";
    init_codes();
    init_declaration();
    init_declarator();
    init_shapes();
    init_specifiers();
    init_token_list();
  }
});

// src/c/using-macros.ts
function anyOf(names) {
  return new RegExp(`^(?:${names.trim().split(/\s+/).join("|").replaceAll("*", "\\w*")})$`);
}
function declarableArguments(macro) {
  if (macro.length > 64) return Infinity;
  const [nothing, first] = patterns ??= [anyOf(DECLARE_NOTHING), anyOf(DECLARE_FIRST)];
  return nothing.test(macro) ? 0 : first.test(macro) ? 1 : Infinity;
}
var DECLARE_NOTHING, DECLARE_FIRST, patterns;
var init_using_macros = __esm({
  "src/c/using-macros.ts"() {
    "use strict";
    DECLARE_NOTHING = `
  *EXPORT_*SYMBOL* EXPORT_TRACEPOINT_* EXPORT_STATIC_CALL* EXPORT_*_MOD EXPORT_*_MOD_GPL
  EXPORT_*_KUNIT EXPORT_INDIRECT_CALLABLE EXPORT_WEXT_HANDLER NOKPROBE_SYMBOL ALLOW_ERROR_INJECTION
  STACK_FRAME_NON_STANDARD* ANNOTATE_NOENDBR_SYM __ADDRESSABLE BTF_ID_FLAGS
  module_init module_exit *_initcall *_initcall_sync __initcall __exitcall __setup early_param
  module_driver module_*_driver module_*_driver_probe builtin_*_driver builtin_*_driver_probe
  module_param* core_param MODULE_PARM_DESC MODULE_DEVICE_TABLE MODULE_ALIAS*
  DECLARE_PCI_FIXUP_* BUILD_BUG_ON*`;
    DECLARE_FIRST = `
  DECLARE_WORK DECLARE_DELAYED_WORK DECLARE_DEFERRABLE_WORK DECLARE_TASKLET* DEFINE_TIMER
  DEFINE_IRQ_WORK DEFINE_KTHREAD_*WORK DEFINE_STATIC_CALL* DEFINE_FREE DEFINE_CLASS EXTEND_CLASS
  DEFINE_GUARD*
  DEFINE_SIMPLE_ATTRIBUTE* DEFINE_DEBUGFS_ATTRIBUTE* DEVICE_ATTR SENSOR_DEVICE_ATTR IIO_DEVICE_ATTR
  *_DEV_PM_OPS *_OF_DECLARE IRQCHIP_DECLARE`;
  }
});

// src/c/macro-calls.ts
function leadingCall(tokens) {
  for (let at = 0; ; at++) {
    if (tokens.isCall(at)) return at;
    const code2 = tokens.code(at);
    const isAttribute = code2 === 134 /* Identifier */ && isReserved(tokens.text(at));
    if (code2 !== 142 /* Qualifier */ && !isAttribute) return -1;
  }
}
function macroCalls(tokens, isAlone, to = tokens.length) {
  const found = [];
  const leading = isAlone ? leadingCall(tokens) : -1;
  for (let at = 0; at < to; at = tokens.after(at)) {
    if (!tokens.isCall(at)) continue;
    if (at !== leading && !isUpperCase(tokens.text(at))) {
      if (tokens.afterCall(at) < to && isFunctionName(tokens, at)) break;
      continue;
    }
    const call = macroCallAt(tokens, at, tokens.afterCall(at));
    const declarable = declarableArguments(call.name);
    for (const [position, range] of tokens.split(tokens.inside(at + 1), 44 /* Comma */).entries()) {
      if (range.to !== range.from + 1 || tokens.code(range.from) !== 134 /* Identifier */) continue;
      const declaration = newDeclaration("macro-call", tokens.name(range.from), null, null, call);
      declaration.isMention = position >= declarable;
      declaration.isObject = declarable !== Infinity || tokens.code(0) === 142 /* Qualifier */;
      found.push(declaration);
    }
    if (at === leading) found.push(withoutType(tokens, at, call));
  }
  return found;
}
function isFunctionName(tokens, word) {
  return !isReserved(tokens.text(word)) && holdsParameters(tokens, word + 1) === "yes";
}
function withoutType(tokens, at, call) {
  const name = tokens.name(at);
  return isUpperCase(name.text) || holdsParameters(tokens, at + 1) !== "yes" ? newDeclaration("macro-call", name, null, null, call) : newDeclaration("function", name, parameters(tokens, at + 1));
}
function endOfLoneCall(tokens) {
  let at = 0;
  while (tokens.code(at) === 142 /* Qualifier */) at++;
  if (!tokens.isCall(at)) return -1;
  const next = tokens.afterCall(at);
  if (tokens.code(next) < 134 /* Identifier */) return -1;
  const macro = tokens.text(at);
  if (declarableArguments(macro) !== Infinity) return next;
  const gap = tokens.gapBefore(next);
  if (!gap.includes("\n")) return -1;
  const defines = SOUNDS_LIKE_A_DEFINITION.test(macro);
  if (isReserved(macro) && !defines) return -1;
  if (BLANK_LINE.test(gap)) return next;
  return (defines || tokens.holds(at + 1, isTagKeyword)) && !lacksType(tokens, next) ? next : -1;
}
function lacksType(tokens, from) {
  for (let at = from; at < tokens.length; at = tokens.afterCall(at)) {
    const code2 = tokens.code(at);
    if (code2 === 142 /* Qualifier */ || code2 === 143 /* Attribute */) continue;
    if (code2 !== 134 /* Identifier */) return false;
    const isCall = tokens.isCall(at);
    if (isCall && holdsParameters(tokens, at + 1) === "yes") return true;
    const text = tokens.text(at);
    const next = tokens.code(tokens.afterCall(at));
    if (next === 0 /* None */ || next === 91 /* OpenBracket */) return !isCall;
    if (!isReserved(text) && !isUpperCase(text)) return false;
  }
  return true;
}
function namePieces(tokens, word) {
  if (!tokens.isCall(word) || holdsParameters(tokens, word + 1) === "yes") return null;
  const { words } = macroCallAt(tokens, word, tokens.afterCall(word));
  return words.length > 0 && words.length <= MAX_PIECES ? words : null;
}
var MAX_PIECES, BLANK_LINE, SOUNDS_LIKE_A_DEFINITION;
var init_macro_calls = __esm({
  "src/c/macro-calls.ts"() {
    "use strict";
    init_codes();
    init_declaration();
    init_parts();
    init_shapes();
    init_using_macros();
    MAX_PIECES = 16;
    BLANK_LINE = /\n[ \t]*\n/;
    SOUNDS_LIKE_A_DEFINITION = /(?:^|_)(?:DEFINE|DECLARE)_/;
  }
});

// src/c/external-declaration.ts
function externalDeclaration(tokens, visibility) {
  const read2 = attempt(() => typedDeclarations(tokens, visibility));
  if (read2 instanceof Unreadable && leadingCall(tokens) < 0) throw read2;
  const typed = read2 instanceof Unreadable ? [] : read2;
  for (const call of macroCalls(tokens, typed.length === 0)) typed.push(call);
  if (typed.length === 0) throw new Unreadable("it declares no name");
  return typed;
}
function typedDeclarations(tokens, visibility) {
  const type = specifiers(tokens, { from: 0, to: tokens.length });
  const { tag: tag2 } = type;
  const members = tag2 && tag2.body >= 0 ? body(tokens, tag2, visibility) : null;
  const named2 = [];
  const pieces = tokens.split({ from: type.end, to: tokens.length }, 44 /* Comma */);
  for (const piece of pieces) {
    const hasType = type.hasType || piece !== pieces[0];
    for (const reading of declarator(tokens, piece, { hasType, allowsFunction: true })) {
      const declaration = declared(tokens, type, reading);
      if (reading.builder !== void 0) declaration.pieces = namePieces(tokens, reading.builder);
      named2.push(declaration);
      const mayBeBuilt = declaration.parts?.unnamed && isUpperCase(declaration.name.text);
      if (mayBeBuilt && !isSurelyFunction(named2[0])) {
        const pieces2 = namePieces(tokens, reading.name);
        const built = { name: reading.name, derivations: reading.derivations.slice(1) };
        if (pieces2) named2.push({ ...declared(tokens, type, built), pieces: pieces2 });
      }
    }
  }
  const onlyUsesTag = !members && named2.length > 0 && !type.isTypedef;
  if (tag2 && !onlyUsesTag) return withTag(tokens, tag2, members, named2, type.isTypedef);
  addAliases(tokens, named2);
  return named2;
}
function isSurelyFunction({ parts }) {
  return parts !== null && (parts.isVoid || parts.parts.length > 0);
}
function declared(tokens, type, reading) {
  const { derivations: derivations2 } = reading;
  const position = derivations2[0] === POINTER ? 1 : 0;
  const open = derivations2[position] ?? -1;
  const isFunction2 = open >= 0 && position === 0;
  const kind = type.isTypedef ? "typedef" : isFunction2 ? "function" : "var";
  const name = tokens.name(reading.name);
  if (open < 0) return newDeclaration(kind, name, null);
  const isVoid = type.isVoid || !type.hasType && followsWrappedVoid(tokens, reading.name);
  const returns = isVoid && derivations2.length === position + 1 ? "void" : "value";
  return newDeclaration(kind, name, parameters(tokens, open), returns);
}
function followsWrappedVoid(tokens, name) {
  return tokens.code(name - 1) === 41 /* CloseParen */ && tokens.code(name - 2) === 135 /* Void */ && tokens.code(name - 3) === 40 /* OpenParen */;
}
function withTag(tokens, tag2, members, named2, isTypedef) {
  if (named2.length === 0 && tag2.names.length === 1) {
    return [newDeclaration(tag2.kind, tokens.name(tag2.names[0]), members)];
  }
  const tagNames = tag2.names.map((index) => tokens.name(index));
  const asKind = (kind, names) => names.map((name) => newDeclaration(kind, name, members));
  const plain = named2.filter((declaration) => declaration.returns === null);
  for (const declaration of plain) declaration.parts = members;
  if (!isTypedef || plain.length === 0) {
    if (!members && named2.length > 0) return named2;
    const tags2 = asKind(tag2.kind, tagNames.length > 0 ? tagNames : [null]);
    if (tagNames.length === 0) tags2.push(...builtTag(tokens, tag2, members));
    const lent = tagNames.length > 0 ? [] : plain.filter(({ name }) => !isReserved(name.text));
    return [...asKind(tag2.kind, namesOf(lent)), ...tags2, ...named2];
  }
  const tags = asKind(tag2.kind, [...tagNames, ...namesOf(plain)]);
  if (!members) return [...named2, ...tags];
  const anonymous = tagNames.length > 0 ? [] : asKind(tag2.kind, [null]);
  return [...named2, ...tags, ...asKind("typedef", tagNames), ...anonymous];
}
function builtTag(tokens, tag2, members) {
  const macro = tag2.keyword + 1;
  const pieces = isUpperCase(tokens.text(macro)) ? namePieces(tokens, macro) : null;
  return pieces ? [{ ...newDeclaration(tag2.kind, tokens.name(macro), members), pieces }] : [];
}
function namesOf(declarations) {
  return declarations.map(({ name }) => name);
}
function addAliases(tokens, named2) {
  for (let at = 0; named2.length > 0 && at < tokens.length; at = tokens.after(at)) {
    if (tokens.code(at) === 147 /* Alias */ && tokens.code(at + 2) === 134 /* Identifier */) {
      named2.push({ ...named2[0], name: tokens.name(at + 2) });
    }
  }
}
var init_external_declaration = __esm({
  "src/c/external-declaration.ts"() {
    "use strict";
    init_codes();
    init_declaration();
    init_declarator();
    init_macro_calls();
    init_parts();
    init_shapes();
    init_specifiers();
    init_token_list();
  }
});

// src/c/old-style.ts
function oldStyleDefinition(tokens, offset, barrier) {
  const head = headOf(tokens);
  if (!head) return null;
  const count = Math.min((head.names.to - head.names.from + 1) / 2, MAX_PARAMETERS);
  const end = endBeforeBody(new Lexer(tokens.source, offset), count - 1, barrier);
  return end < 0 ? null : { tokens: asPrototype(tokens, head), end };
}
function headOf(tokens) {
  let head = null;
  let from = 0;
  for (let to = 0; to < tokens.length; to = tokens.after(to)) {
    if (tokens.code(to - 1) !== 41 /* CloseParen */ || !isWord(tokens.code(to))) continue;
    let open = to;
    while (open > from && !opensNames(tokens, open)) open--;
    const isType = head !== null && AFTER_NAME.includes(tokens.code(to + 1));
    if (open > from && !isType) head = { names: tokens.inside(open), to };
    from = to;
  }
  return head;
}
function opensNames(tokens, open) {
  if (!tokens.isCall(open - 1)) return false;
  for (let at = open + 1; tokens.code(at) === 134 /* Identifier */; at += 2) {
    if (tokens.code(at + 1) !== 44 /* Comma */) return tokens.code(at + 1) === 41 /* CloseParen */;
  }
  return false;
}
function endBeforeBody(lexer, more, barrier) {
  let end = lexer.end;
  let depth = 0;
  let previous;
  for (let kind = lexer.nextPastSpace(); kind !== 0 /* End */; kind = lexer.nextPastSpace()) {
    if (kind === 5 /* BlockComment */ && barrier(lexer.start, false)) break;
    if (kind === 6 /* Directive */) lexer.skipLine();
    if (kind <= 6 /* Directive */) continue;
    const char = lexer.text[lexer.start];
    if (char === "{" && end >= 0) return end;
    if (char === "{" && depth === 0 && previous === ")") break;
    previous = char;
    if (char === "{") depth++;
    else if (char === "}" && --depth < 0) break;
    if (depth > 0) continue;
    if (end >= 0 && more-- === 0) break;
    end = char === ";" ? lexer.end : -1;
  }
  return -1;
}
function asPrototype(tokens, { names, to }) {
  const prototype = new TokenList(tokens.source);
  for (let at = 0; at < to; at++) {
    const [code2, start, end] = [tokens.code(at), tokens.start(at), tokens.end(at)];
    const isName = code2 === 134 /* Identifier */ && at >= names.from && at < names.to;
    if (isName) prototype.push(code2, start, start, "type");
    prototype.push(code2, start, end);
  }
  return prototype;
}
var MAX_PARAMETERS, AFTER_NAME;
var init_old_style = __esm({
  "src/c/old-style.ts"() {
    "use strict";
    init_codes();
    init_lexer();
    init_token_list();
    MAX_PARAMETERS = 127;
    AFTER_NAME = [0 /* None */, 44 /* Comma */, 91 /* OpenBracket */];
  }
});

// src/c/visibility.ts
function labelAt(source, start) {
  LABEL.lastIndex = start;
  const match = LABEL.exec(source);
  if (!match) return null;
  const isPrivate = (match[1] ?? match[2]).toLowerCase() === "private";
  return { isPrivate, isBracketed: match[2] !== void 0, end: LABEL.lastIndex };
}
var LABEL, Visibility;
var init_visibility = __esm({
  "src/c/visibility.ts"() {
    "use strict";
    LABEL = /\/\*\s*(?:(private|public):|<\s*(private|public)\s*>)/iy;
    Visibility = class {
      constructor(source, comments) {
        this.source = source;
        this.comments = comments;
        this.isPrivate = false;
        this.passed = 0;
      }
      /** Offsets must not decrease from call to call. */
      isPrivateAt(offset) {
        for (; this.passed < this.comments.length; this.passed++) {
          const { start } = this.comments[this.passed];
          if (start >= offset) break;
          this.isPrivate = labelAt(this.source, start)?.isPrivate ?? this.isPrivate;
        }
        return this.isPrivate;
      }
      /** Braces inherit the state around them, and a change made inside ends with them. */
      scoped(braces, parse2) {
        const outer = this.isPrivateAt(braces.start);
        const result2 = parse2();
        this.isPrivateAt(braces.end);
        this.isPrivate = outer;
        return result2;
      }
    };
  }
});

// src/c/parser.ts
function opensLinkageBlock(text, offset) {
  LINKAGE_BLOCK.lastIndex = offset;
  return text[offset] === "e" && LINKAGE_BLOCK.test(text);
}
function skipLinkageOpener(lexer) {
  while (lexer.spelling !== "{" && lexer.nextPastSpace() !== 0 /* End */) ;
}
function parseNext(text, offset, macros, barrier) {
  const lexer = new Lexer(text, offset);
  const markers = [];
  for (; ; ) {
    const kind = lexer.nextPastSpace();
    const { start, end } = lexer;
    if (kind === 0 /* End */ || kind === 5 /* BlockComment */ && barrier(start, false)) {
      return markers[0] ?? { outcome: "absent", start };
    }
    if (kind < 6 /* Directive */) continue;
    const isDefine = kind === 6 /* Directive */ && lexer.directiveName === "define";
    if (kind === 6 /* Directive */ && !isDefine) {
      lexer.skipLine();
      continue;
    }
    if (opensLinkageBlock(text, start)) {
      skipLinkageOpener(lexer);
      continue;
    }
    const parsed = attempt(() => isDefine ? define(lexer) : code(lexer, kind, macros, barrier));
    if (parsed instanceof Unreadable) {
      return { outcome: "unparsed", start, end, reason: parsed.message, readTo: lexer.end };
    }
    if (isDefine && isMarker(lexer, parsed.declarations[0])) {
      markers.push(parsed);
      continue;
    }
    for (const marker of markers) parsed.declarations.push(...marker.declarations);
    return parsed;
  }
}
function newParsed(start, end, declarations, comments = [], terminator = 0 /* None */) {
  return { outcome: "parsed", start, end, declarations, comments, terminator, loneCall: null };
}
function define(lexer) {
  const { start } = lexer;
  const head = macroHead(lexer);
  return newParsed(start, lexer.end, [newDeclaration("macro", head.name, macroParameters(head))]);
}
function macroParameters({ parameters: parameters2, variadic }) {
  if (!parameters2) return null;
  const list2 = emptyPartList("param");
  list2.parts = parameters2.map(newPart);
  list2.variadic = variadic !== "no";
  if (variadic === "named") list2.parts.at(-1).optional = true;
  return list2;
}
function isMarker(lexer, { name, parts }) {
  if (parts || lexer.nextOnLine() !== 7 /* Identifier */ || lexer.spelling !== name.text)
    return false;
  return lexer.nextOnLine() <= 2 /* Newline */;
}
function code(lexer, first, macros, barrier) {
  const { start, text } = lexer;
  const read2 = declarationTokens(lexer, first, macros, barrier);
  const oldStyle = read2.terminator === 59 /* Semicolon */ ? oldStyleDefinition(read2.tokens, lexer.end, barrier) : null;
  const { comments } = read2;
  const { tokens } = oldStyle ?? read2;
  const terminator = oldStyle ? 123 /* OpenBrace */ : read2.terminator;
  const expanded = expandMacros(tokens, macros);
  const isUnfinished = terminator === 0 /* None */ && expanded === tokens;
  const declarations = isUnfinished ? macroCalls(tokens, true) : expanded === tokens ? externalDeclaration(tokens, new Visibility(text, comments)) : expansion(expanded, comments);
  if (declarations.length === 0) throw new Unreadable("it ends without a ';' or a body");
  const end = oldStyle?.end ?? tokens.end(tokens.length - 1);
  const parsed = newParsed(start, end, declarations, comments, terminator);
  const next = endOfLoneCall(expanded);
  if (next >= 0) {
    parsed.loneCall = newParsed(start, expanded.end(next - 1), macroCalls(expanded, true, next));
  }
  return parsed;
}
function expansion(tokens, comments) {
  const visibility = new Visibility(tokens.source, comments);
  const results = splitDeclarations(tokens).map(
    (piece) => attempt(() => externalDeclaration(piece, visibility))
  );
  const found = results.flatMap((result2) => result2 instanceof Unreadable ? [] : result2);
  if (found.length > 0) return found;
  throw results.at(-1) ?? new Unreadable("its macros expand to nothing");
}
var LINKAGE_BLOCK;
var init_parser = __esm({
  "src/c/parser.ts"() {
    "use strict";
    init_codes();
    init_declaration_tokens();
    init_declaration();
    init_define();
    init_expand();
    init_external_declaration();
    init_lexer();
    init_macro_calls();
    init_old_style();
    init_token_list();
    init_visibility();
    LINKAGE_BLOCK = /extern\s*"C"\s*\{/y;
  }
});

// src/base/positions.ts
function endOfLine(text, offset) {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}
function startOfLine(text, offset) {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}
function lineBefore(text, offset) {
  return text.slice(startOfLine(text, offset), offset);
}
function tabWidthAt(column) {
  return TAB_WIDTH - column % TAB_WIDTH;
}
function columnAfter(text, from = 0) {
  let column = from;
  for (const char of text) column += char === "	" ? tabWidthAt(column) : 1;
  return column;
}
var TAB_WIDTH, LineIndex;
var init_positions = __esm({
  "src/base/positions.ts"() {
    "use strict";
    init_collections();
    TAB_WIDTH = 8;
    LineIndex = class {
      constructor(text) {
        this.text = text;
        /**
         * The offset at which each line starts. It is filled only as far as it is asked, since most files
         * have no finding near their end. It is a typed array, because a file may have millions of empty
         * lines.
         */
        this.starts = new Uint32Array(16);
        this.count = 1;
        this.indexedTo = 0;
      }
      region(span) {
        const line = this.lineOf(span.start);
        const endLine = this.lineOf(span.end);
        return {
          line,
          column: span.start - this.startOf(line) + 1,
          endLine,
          endColumn: span.end - this.startOf(endLine) + 1
        };
      }
      lineOf(offset) {
        while (this.indexedTo <= offset) {
          this.indexedTo = endOfLine(this.text, this.indexedTo) + 1;
          if (this.count === this.starts.length) {
            const grown = new Uint32Array(Math.max(2 * this.count, 1024));
            grown.set(this.starts);
            this.starts = grown;
          }
          this.starts[this.count++] = this.indexedTo;
        }
        return partitionPoint(this.starts.subarray(0, this.count), (start) => start <= offset);
      }
      /** Returns a line without its line end. `lineOf` must have reached that line before. */
      lineText(line) {
        return this.text.slice(this.startOf(line), this.startOf(line + 1) - 1);
      }
      startOf(line) {
        return this.starts[line - 1];
      }
    };
  }
});

// src/kdoc/comment-lines.ts
function isClosed(text, comment) {
  return comment.end - comment.start >= 4 && text.startsWith("*/", comment.end - 2);
}
var STRAY_MARK, CommentLines;
var init_comment_lines = __esm({
  "src/kdoc/comment-lines.ts"() {
    "use strict";
    init_positions();
    init_characters();
    STRAY_MARK = /[^\s*]{1,2} ?(?=\*\s)/y;
    CommentLines = class {
      constructor(text, comment) {
        this.text = text;
        this.start = 0;
        this.end = 0;
        this.lineStart = 0;
        this.margin = "star";
        this.lineEnd = endOfLine(text, comment.start);
        let textEnd = isClosed(text, comment) ? comment.end - 2 : comment.end;
        while (textEnd > this.lineEnd && charAt(text, textEnd - 1) === 42 /* Star */) textEnd--;
        this.textEnd = textEnd;
      }
      get isBlank() {
        return this.start === this.end;
      }
      next() {
        const { text, textEnd } = this;
        this.lineStart = this.lineEnd + 1;
        let start = skipBlanks(text, this.lineStart);
        if (start >= textEnd) return false;
        this.lineEnd = Math.min(endOfLine(text, start), textEnd);
        this.margin = "star";
        if (charAt(text, start) !== 42 /* Star */) {
          STRAY_MARK.lastIndex = start;
          this.margin = STRAY_MARK.test(text) ? "stray" : "no-star";
          if (this.margin === "stray") start = STRAY_MARK.lastIndex;
        }
        while (charAt(text, start) === 42 /* Star */) start++;
        this.start = start = skipBlanks(text, start);
        this.end = Math.max(skipBlanksBack(text, this.lineEnd), start);
        return true;
      }
    };
  }
});

// src/kdoc/heading.ts
function parseHeading(text, line) {
  const source = text.slice(line.start, line.end);
  const match = HEADING.exec(source);
  if (!match) return null;
  const {
    0: whole,
    1: prefix = "",
    2: keyword,
    3: word = "",
    4: parentheses = "",
    5: dash
  } = match;
  if (prefix === "" && NEEDS_NAME.test(word)) return null;
  const isAnonymous = prefix === "" && word === "enum";
  const start = line.start + prefix.length;
  const name = { text: word, start, end: start + word.length };
  const end = name.end + parentheses.length;
  const briefStart = dash === void 0 ? -1 : line.start + whole.length;
  const isHyphenated = dash === "-" && briefStart === name.end + 1 && IN_WORD.test(source.charAt(whole.length));
  return {
    start: line.start,
    end,
    keyword: isAnonymous ? "enum" : keyword ?? null,
    name: isAnonymous ? null : name,
    isCall: parentheses !== "",
    briefStart,
    isDoubtful: isHyphenated || prefix.endsWith("*") && !BLANK.test(prefix)
  };
}
function parseTitle(text, line) {
  if (!text.startsWith(TITLE_MARK, line.start)) return null;
  const title = text.slice(line.start + TITLE_MARK.length, line.end).trimStart();
  const start = title ? line.end - title.length : line.start;
  return { text: title, start, end: line.end };
}
var NAME, PREFIX, HEADING, NEEDS_NAME, IN_WORD, BLANK, TITLE_MARK;
var init_heading = __esm({
  "src/kdoc/heading.ts"() {
    "use strict";
    NAME = String.raw`[\p{ID_Continue}$]+`;
    PREFIX = String.raw`(struct|union|enum|typedef|var)[ \t]+|define[ \t]+|\w+[ \t]*\*[ \t]*`;
    HEADING = new RegExp(
      String.raw`^(${PREFIX})?(${NAME})((?:[ \t]*\(\w*\))?)(?:[ \t]*([-:])|$)`,
      "u"
    );
    NEEDS_NAME = /^(?:struct|union|typedef)$/;
    IN_WORD = /[^\s-]/;
    BLANK = /[ \t]/;
    TITLE_MARK = "DOC:";
  }
});

// src/kdoc/tags.ts
function hasText(tag2) {
  return tag2.textEnd > tag2.textStart;
}
function outerName({ name }) {
  return name.slice(0, Math.max(name.indexOf("."), 0));
}
function descriptionAt(text, line, isInline) {
  const { start } = line;
  if (charAt(text, start) !== 64 /* At */) return null;
  let end = skipWord(text, start + 1);
  while (charAt(text, end) === 46 /* Dot */) end = skipWord(text, end + 1);
  const colon = skipBlanks(text, end);
  if (end === start + 1 || charAt(text, colon) !== 58 /* Colon */) return null;
  if (charAt(text, colon + 1) === 58 /* Colon */) return null;
  const label = text.slice(start + 1, end);
  const isVariadic = label.endsWith("...");
  const name = isVariadic && label !== "..." ? label.slice(0, -3) : label;
  const textStart = skipBlanks(text, colon + 1);
  return { start, end, textStart, textEnd: line.end, name, isVariadic, isInline };
}
function sectionAt(text, line) {
  const { start } = line;
  const title = TITLES.get(charAt(text, start) | LOWER_CASE_BIT);
  if (title === void 0) return null;
  TITLE.lastIndex = start;
  if (!TITLE.test(text)) return null;
  const end = TITLE.lastIndex;
  const textStart = skipBlanks(text, skipBlanks(text, end) + 1);
  return { start, end, textStart, textEnd: line.end, title };
}
function extend(tag2, line) {
  if (!hasText(tag2)) tag2.textStart = line.start;
  tag2.textEnd = line.end;
}
function spellsReturn({ name, isInline }) {
  return !isInline && name.length >= 6 && /^returns?$/i.test(name);
}
var TITLE, LOWER_CASE_BIT, TITLES;
var init_tags = __esm({
  "src/kdoc/tags.ts"() {
    "use strict";
    init_characters();
    TITLE = /(?:description|context|returns?|notes?|examples?)(?=[ \t]*:(?!:))/iy;
    LOWER_CASE_BIT = 32;
    TITLES = new Map(
      ["Description", "Context", "Return", "Note", "Example"].map((title) => [
        title.charCodeAt(0) | LOWER_CASE_BIT,
        title
      ])
    );
  }
});

// src/kdoc/comment.ts
function parseComment(text, span) {
  const lines = new CommentLines(text, span);
  const hasLines = lines.next();
  if (hasLines && parseTitle(text, lines)) return null;
  const firstLine = !hasLines || lines.isBlank ? { start: span.start, end: span.start + "/**".length } : { start: lines.start, end: lines.end };
  const comment = emptyComment(span, firstLine, hasLines ? parseHeading(text, lines) : null);
  if (hasLines && isClosed(text, span)) readBody(text, lines, comment);
  return comment;
}
function emptyComment(span, firstLine, heading) {
  return {
    start: span.start,
    end: span.end,
    firstLine,
    heading,
    hasBrief: heading !== null && heading.briefStart >= 0 && heading.briefStart < firstLine.end,
    lateBrief: null,
    descriptions: [],
    sections: [],
    badLines: []
  };
}
function readBody(text, lines, comment) {
  let awaitsBrief = comment.heading !== null && !comment.hasBrief;
  let open = null;
  let endsAtBlankLine = false;
  checkLine(text, lines, comment);
  while (lines.next()) {
    checkLine(text, lines, comment);
    const line = pastBullet(text, lines);
    const description = descriptionAt(text, line, false);
    const section = description ? null : sectionAt(text, line);
    if (description) {
      comment.descriptions.push(open = description);
      endsAtBlankLine = !spellsReturn(description);
    } else if (section) {
      comment.sections.push(open = section);
      endsAtBlankLine = false;
    } else if (lines.isBlank) {
      if (endsAtBlankLine) open = null;
    } else if (open) {
      extend(open, lines);
    } else if (awaitsBrief && (comment.heading.briefStart >= 0 || startsWithDash(text, lines))) {
      comment.hasBrief = true;
      comment.lateBrief = { start: lines.start, end: lines.end };
    }
    awaitsBrief = false;
  }
}
function startsWithDash(text, line) {
  return DASH_AND_BRIEF.test(text.slice(line.start, line.end));
}
function pastBullet(text, line) {
  if (line.start === line.end || charAt(text, line.start) !== 42 /* Star */) return line;
  const start = skipBlanks(text, line.start + 1);
  return start > line.start + 1 ? { start, end: line.end } : line;
}
function checkLine(text, lines, { badLines }) {
  const { start, end, lineStart, margin } = lines;
  if (margin === "stray") {
    const mark = skipBlanks(text, lineStart);
    badLines.push({ fault: margin, start: mark, end: text.indexOf("*", mark), lineStart });
  } else if (margin === "no-star") {
    badLines.push({ fault: margin, start, end, lineStart });
  } else if (end === lines.textEnd && end > start && endsInWord(text, end)) {
    badLines.push({ fault: "run-in", start, end, lineStart });
  }
}
function endsInWord(text, end) {
  return skipWord(text, end - 1) === end || ".:".includes(text[end - 1]);
}
var DASH_AND_BRIEF;
var init_comment = __esm({
  "src/kdoc/comment.ts"() {
    "use strict";
    init_characters();
    init_comment_lines();
    init_heading();
    init_tags();
    DASH_AND_BRIEF = /^[-:](?:-?[ \t]+\S|[a-z]|[A-Z][a-z])/;
  }
});

// src/kdoc/comparison.ts
function compare(declaration, descriptions, isMatched) {
  const lostParameters = isMatched && declaration.kind === "macro" && descriptions.length > 0;
  const list2 = declaration.parts ?? (lostParameters ? emptyPartList("param") : null);
  return list2 && (inStep(list2, descriptions) ?? byName(declaration, list2, descriptions));
}
function inStep(list2, descriptions) {
  const { kind, parts } = list2;
  if (parts.length !== descriptions.length) return null;
  const matches = [];
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at];
    const description = descriptions[at];
    if (part.private || part.text !== description.name) return null;
    matches.push({ description, part });
  }
  return {
    kind,
    list: list2,
    matches,
    missing: [],
    excess: [],
    hidden: NONE_HIDDEN,
    hasRepeats: false,
    forDots: null,
    foreign: NONE
  };
}
function byName(declaration, list2, descriptions) {
  const index = new PartIndex();
  const matches = [];
  const hidden = /* @__PURE__ */ new Map();
  const unmatched = [];
  const foreign = [];
  for (const description of descriptions) {
    const part = index.find(list2, description.name);
    if (part === "foreign") foreign.push(description);
    if (part === "foreign" || part === "from-macro") continue;
    if (part && !part.private) matches.push({ description, part });
    else if (part) hidden.set(description, part);
    if (part ? part.private : !spellsReturn(description)) unmatched.push(description);
  }
  const isRequired = list2.kind === "param" || !["typedef", "var"].includes(declaration.kind);
  const missing = isRequired ? undescribed(list2, matches) : [];
  const forDots = list2.variadic ? descriptionOfDots(list2, unmatched, descriptions) : null;
  const unexcused = list2.kind === "param" ? excuseUnnamed(list2, unmatched, forDots) : unmatched;
  const excess = unexcused.filter((each) => hidden.has(each) || !index.excuses(list2, each.name));
  const hasRepeats = new Set(matches.map(({ part }) => part)).size < matches.length;
  return { kind: list2.kind, list: list2, matches, missing, excess, hidden, hasRepeats, forDots, foreign };
}
function matchedDescriptions(comparison) {
  return new Set(comparison?.matches.map(({ description }) => description));
}
function undescribed(list2, matches) {
  const seen = /* @__PURE__ */ new Set();
  for (const { description, part } of matches)
    if (!description.name.includes(".")) seen.add(part.text);
  return list2.parts.filter((part) => {
    if (part.optional || part.private || seen.has(part.text)) return false;
    seen.add(part.text);
    return true;
  });
}
function descriptionOfDots(list2, unmatched, all) {
  const dotted = unmatched.find((each) => each.isVariadic);
  if (dotted || list2.parts.at(-1)?.optional) return dotted ?? null;
  const last = all.findLast((description) => !spellsReturn(description));
  return last && last === unmatched.at(-1) ? last : null;
}
function excuseUnnamed(list2, unmatched, forDots) {
  let spare = list2.unnamed;
  return unmatched.filter((description) => {
    if (description === forDots || list2.isVoid && description.name === "void") return false;
    return spare-- <= 0;
  });
}
function indexByName(parts) {
  const index = /* @__PURE__ */ new Map();
  const add = (name, part) => getOrInsert(index, name, () => []).push(part);
  for (const part of parts) if (!part.private) add(part.text, part);
  for (const part of parts) {
    if (part.private) add(part.text, part);
    for (const name of part.alternatives) add(name, part);
  }
  return index;
}
function excuser(calls) {
  if (calls.some(({ words: words2 }) => words2.length === 0)) return () => true;
  const words = new Set(calls.flatMap((call) => call.words));
  const lengths = [...new Set([...words].map((word) => word.length))];
  return (name) => lengths.some((length) => {
    for (let at = 0; at + length <= name.length; at++) {
      if (words.has(name.slice(at, at + length))) return true;
    }
    return false;
  });
}
var NONE_HIDDEN, NONE, PartIndex;
var init_comparison = __esm({
  "src/kdoc/comparison.ts"() {
    "use strict";
    init_collections();
    init_declaration();
    init_tags();
    NONE_HIDDEN = /* @__PURE__ */ new Map();
    NONE = [];
    PartIndex = class {
      constructor() {
        this.byName = /* @__PURE__ */ new Map();
        this.excusers = /* @__PURE__ */ new Map();
      }
      /** What `outer.inner` names cannot be known if `outer` gets its members from elsewhere. */
      find(list2, path) {
        const dot = path.indexOf(".");
        if (dot < 0) return this.named(list2, path)[0];
        const rest = path.slice(dot + 1);
        for (const outer of this.named(list2, path.slice(0, dot))) {
          if (outer.private) return outer;
          if (outer.shape === "scalar" || list2.kind === "enum-value") continue;
          if (!outer.inner) return "foreign";
          const found = this.find(outer.inner, rest);
          if (found) return found;
          if (this.excuses(outer.inner, rest)) return "from-macro";
        }
        return void 0;
      }
      /** Whether an unknown macro in the list may bring a part of that name. */
      excuses(list2, name) {
        if (list2.macroCalls.length === 0) return false;
        return getOrInsert(this.excusers, list2, () => excuser(list2.macroCalls))(name);
      }
      /** The parts that go by a name, public ones first. */
      named(list2, name) {
        return getOrInsert(this.byName, list2, () => indexByName(list2.parts)).get(name) ?? [];
      }
    };
  }
});

// src/c/outline.ts
function* outline(text, macros, places) {
  let passed = 0;
  for (let offset = 0; ; ) {
    if (places && (offset === 0 || places[passed] < offset)) {
      while (passed < places.length && places[passed] < offset) passed++;
      if (passed === places.length) return;
      offset = lastBodyEnd(text, offset, places[passed]);
    }
    const result2 = parseNext(text, offset, macros, () => false);
    if (result2.outcome === "absent") return;
    if (result2.outcome === "unparsed") {
      offset = result2.readTo;
    } else {
      yield result2;
      offset = skipRest(new Lexer(text, result2.end), result2);
    }
  }
}
function lastBodyEnd(text, start, end) {
  const lexer = new Lexer(text, start);
  for (let depth = 0; depth >= 0; ) {
    const kind = lexer.next();
    if (kind === 0 /* End */ || lexer.end >= end) break;
    if (kind === 6 /* Directive */) lexer.skipLine();
    if (kind !== 11 /* Punctuator */) continue;
    const char = text[lexer.start];
    if (char === "{") depth++;
    if (char !== "}" || --depth !== 0) continue;
    AFTER_BODY.lastIndex = lexer.end;
    if (AFTER_BODY.test(text)) start = AFTER_BODY.lastIndex;
  }
  return start;
}
function skipRest(lexer, { declarations, terminator }) {
  if (declarations[0].kind === "macro") {
    lexer.skipLine();
    return lexer.end;
  }
  const { text } = lexer;
  let depth = 0;
  for (let kind = lexer.next(); kind !== 0 /* End */; kind = lexer.next()) {
    if (kind === 6 /* Directive */) lexer.skipLine();
    if (kind !== 11 /* Punctuator */) continue;
    const char = text[lexer.start];
    if (char === ";" && depth === 0) break;
    if (char === "{") depth++;
    if (char !== "}") continue;
    const inFirstColumn = charAt(text, lexer.start - 1) === 10 /* LineFeed */;
    depth = inFirstColumn ? 0 : Math.max(depth - 1, 0);
    if (depth === 0 && terminator === 123 /* OpenBrace */) break;
  }
  return lexer.end;
}
var AFTER_BODY;
var init_outline = __esm({
  "src/c/outline.ts"() {
    "use strict";
    init_characters();
    init_codes();
    init_lexer();
    init_parser();
    AFTER_BODY = /;|(?=\n\n|\nEXPORT_)/y;
  }
});

// src/kdoc/finder.ts
function mayOpenDocComment(bytes) {
  for (let at = 0; (at = bytes.indexOf(OPENER_BYTES, at)) >= 0; at++) {
    const before = bytes[at - 1];
    const after = bytes[at + OPENER.length] ?? 10 /* LineFeed */;
    if (before !== 32 /* Space */ && before !== 9 /* Tab */ && after <= 32 /* Space */) return true;
    if (!endsOpenerOtherwise(after) && mayHoldTagLine(bytes, at + OPENER.length)) return true;
  }
  return false;
}
function endsOpenerOtherwise(char) {
  return char === 42 /* Star */ || char === 47 /* Slash */ || char === 60 /* Less */;
}
function mayHoldTagLine(bytes, from) {
  let isPastFirstLine = false;
  for (let at = from; at < bytes.length; at++) {
    const char = bytes[at];
    if (char === 10 /* LineFeed */ || char === 13 /* Return */) isPastFirstLine = true;
    else if (char === 64 /* At */ && isPastFirstLine) return true;
    else if (char === 47 /* Slash */ && bytes[at - 1] === 42 /* Star */) return false;
    else if (char === 42 /* Star */ && bytes[at - 1] === 47 /* Slash */) break;
  }
  return true;
}
function startsLine(text, offset) {
  const start = skipBlanksBack(text, offset);
  return start === 0 || charAt(text, start - 1) === 10 /* LineFeed */;
}
function endsLine2(text, offset) {
  const end = skipBlanks(text, offset);
  return end === text.length || charAt(text, end) === 10 /* LineFeed */;
}
function opensDocComment(text, offset) {
  if (charAt(text, offset + 2) !== 42 /* Star */) return false;
  let lineStart = offset;
  while (lineStart > 0 && charAt(text, lineStart - 1) === 12 /* FormFeed */) lineStart--;
  if (lineStart > 0 && charAt(text, lineStart - 1) !== 10 /* LineFeed */) return false;
  return endsLine2(text, offset + OPENER.length);
}
function nextDocComment(text, boundary, onDamagedOpener) {
  let previous = -1;
  for (let start = text.indexOf("/*", boundary); start >= 0; ) {
    let next = start + 1;
    if (opensDocComment(text, start)) {
      const mayBeInComment = previous >= 0 && skipBlockComment(text, previous) > start;
      if (!mayBeInComment && !followsBackslash(text, start)) {
        return { start, end: skipBlockComment(text, start) };
      }
      const lexer = new Lexer(text, boundary);
      let kind = lexer.next();
      while (lexer.end <= start) kind = lexer.next();
      if (kind === 5 /* BlockComment */ && lexer.start === start) return { start, end: lexer.end };
      next = boundary = lexer.end;
    } else if (onDamagedOpener && isDamagedOpener(text, start)) {
      onDamagedOpener(start);
    }
    previous = next === start + 1 ? start : -1;
    start = text.indexOf("/*", next);
  }
  return null;
}
function followsBackslash(text, offset) {
  const lineEnd = skipBlanksBack(text, offset) - 1;
  return lineEnd > 0 && text[skipBlanksBack(text, lineEnd) - 1] === "\\";
}
function isDamagedOpener(text, offset) {
  if (charAt(text, offset + 2) !== 42 /* Star */) return false;
  return !endsOpenerOtherwise(charAt(text, offset + OPENER.length)) && startsLine(text, offset);
}
function commentsWithOpener(text) {
  const spans = [];
  const add = (start) => spans.push({ start, end: skipBlockComment(text, start) });
  for (let span = nextDocComment(text, 0, add); span; span = nextDocComment(text, span.end, add)) {
    spans.push(span);
  }
  return spans;
}
var OPENER, OPENER_BYTES;
var init_finder = __esm({
  "src/kdoc/finder.ts"() {
    "use strict";
    init_characters();
    init_lexer();
    OPENER = "/**";
    OPENER_BYTES = Buffer.from(OPENER);
  }
});

// src/kdoc/headed-comments.ts
function headedComments(text) {
  const comments = [];
  for (let span = nextDocComment(text, 0); span; span = nextDocComment(text, span.end)) {
    const line = new CommentLines(text, span);
    if (!line.next()) continue;
    const title = parseTitle(text, line);
    const heading = title ? null : parseHeading(text, line);
    const name = title ?? heading?.name;
    if (!title && !heading) continue;
    const previous = comments.at(-1);
    if (previous) previous.reach = span.start;
    comments.push({
      start: span.start,
      end: span.end,
      name: name?.text ?? "",
      nameAt: name ?? heading,
      kind: title ? "text" : heading.keyword ? "type" : "function",
      lead: previous?.end ?? 0,
      reach: text.length
    });
  }
  return comments;
}
function freeTextsOf(text) {
  if (!text.includes(TITLE_MARK)) return [];
  return headedComments(text).filter((each) => each.kind === "text");
}
var init_headed_comments = __esm({
  "src/kdoc/headed-comments.ts"() {
    "use strict";
    init_comment_lines();
    init_finder();
    init_heading();
  }
});

// src/kdoc/elsewhere.ts
var MAX_SEARCHES, MAX_PARTIAL_OUTLINES, MAX_MENTIONS, MAX_DECLARATIONS_PER_NAME, Elsewhere;
var init_elsewhere = __esm({
  "src/kdoc/elsewhere.ts"() {
    "use strict";
    init_collections();
    init_declaration();
    init_outline();
    init_headed_comments();
    MAX_SEARCHES = 16;
    MAX_PARTIAL_OUTLINES = 3;
    MAX_MENTIONS = 1e3;
    MAX_DECLARATIONS_PER_NAME = 16;
    Elsewhere = class {
      constructor(text, macros) {
        this.text = text;
        this.macros = macros;
        this.searches = 0;
        this.partialOutlines = 0;
      }
      /**
       * The declarations of `name` outside an entry, and the macro calls that may be one. Their lists
       * of parts are empty.
       */
      declarationsOf(name, entry) {
        const mentions = this.declared ? null : this.mentionsOf(name, entry);
        if (mentions?.length === 0) return [];
        const index = mentions ? this.indexDeclarations(mentions) : this.declared ??= this.indexDeclarations();
        return (index.get(name) ?? []).filter(
          (declaration) => declaration.name.start < entry.start || declaration.name.start > entry.end
        );
      }
      /** How many of the file's doc comments are headed by `name`. */
      commentsOn(name) {
        this.documented ??= groupBy(
          headedComments(this.text).filter(({ kind }) => kind !== "text"),
          (comment) => comment.name
        );
        return this.documented.get(name)?.length ?? 0;
      }
      /** Where a name stands outside an entry. Null if a search is not worth while. */
      mentionsOf(name, entry) {
        if (this.searches++ >= MAX_SEARCHES) return null;
        const mentions = [];
        for (let at = 0; (at = this.text.indexOf(name, at)) >= 0; at += name.length) {
          if (at < entry.start || at >= entry.end) mentions.push(at);
          if (mentions.length > MAX_MENTIONS) return null;
        }
        return mentions.length > 0 && this.partialOutlines++ >= MAX_PARTIAL_OUTLINES ? null : mentions;
      }
      indexDeclarations(near) {
        const index = /* @__PURE__ */ new Map();
        for (const { declarations } of outline(this.text, this.macros, near)) {
          for (const declaration of declarations) {
            const { name, parts } = declaration;
            if (!name) continue;
            const known = getOrInsert(index, name.text, () => []);
            if (known.length < MAX_DECLARATIONS_PER_NAME) {
              known.push({ ...declaration, parts: parts && emptyPartList(parts.kind), call: null });
            }
          }
        }
        return index;
      }
    };
  }
});

// src/kdoc/inline-comments.ts
function readInlineComments(text, comments) {
  const found = { descriptions: [], untagged: [], nearMisses: /* @__PURE__ */ new Map() };
  for (const comment of comments) {
    const reason = read(text, comment, found);
    if (!reason) continue;
    LEADING_MENTION.lastIndex = comment.start + 2;
    const name = LEADING_MENTION.exec(text)?.[1];
    if (name === void 0) continue;
    const end = LEADING_MENTION.lastIndex;
    found.nearMisses.set(name, { reason, start: end - name.length - 1, end });
  }
  return found;
}
function read(text, comment, found) {
  const afterOpener = comment.start + "/**".length;
  if (charAt(text, afterOpener - 1) !== 42 /* Star */) return "one-star";
  if (!startsLine(text, comment.start)) return "beside-code";
  if (endsLine2(text, afterOpener)) return readBlock(text, comment, found);
  if (text.slice(afterOpener, comment.end).includes("\n")) return "text-on-opening-line";
  if (!endsLine2(text, comment.end)) return "beside-code";
  const line = { start: skipBlanks(text, afterOpener), end: skipBlanksBack(text, comment.end - 2) };
  const description = descriptionAt(text, line, true);
  if (!description) return "no-colon";
  found.descriptions.push(description);
  return null;
}
function readBlock(text, comment, found) {
  const lines = new CommentLines(text, comment);
  let description = null;
  let startsBlank = false;
  while (lines.next()) {
    startsBlank ||= !description && lines.isBlank && lines.margin === "star";
    if (lines.isBlank) continue;
    if (description) {
      extend(description, lines);
      continue;
    }
    description = descriptionAt(text, lines, true);
    if (!description || startsBlank || lines.margin !== "star") {
      const { start: start2, end } = lines;
      found.untagged.push({ start: start2, end, isMisplaced: description !== null });
      return description ? "misplaced" : "no-colon";
    }
    found.descriptions.push(description);
  }
  const { start } = comment;
  if (startsBlank) found.untagged.push({ start, end: start + OPENER.length, isMisplaced: false });
  return null;
}
var LEADING_MENTION;
var init_inline_comments = __esm({
  "src/kdoc/inline-comments.ts"() {
    "use strict";
    init_characters();
    init_comment_lines();
    init_finder();
    init_tags();
    LEADING_MENTION = /[\s*<]*@([\w.]*\w)/y;
  }
});

// src/kdoc/nested-lists.ts
function withoutNestedRepeats(text, descriptions, comparison) {
  const ofScalars = comparison?.matches.filter(({ part }) => part.shape === "scalar");
  const scalars = new Set(ofScalars?.map(({ description }) => description));
  const excess = new Set(comparison?.excess);
  const nested = /* @__PURE__ */ new Set();
  const described = /* @__PURE__ */ new Set();
  let parent;
  let margin = 0;
  for (const description of descriptions) {
    const column = description.isInline ? 0 : columnAfter(lineBefore(text, description.start));
    const mayNest = parent && !scalars.has(parent) && parent.name !== description.name;
    if (mayNest && column >= margin + MIN_INDENT) {
      nested.add(description);
    } else {
      described.add(description.name);
      parent = description;
      margin = column;
    }
  }
  return descriptions.filter((description) => {
    if (!nested.has(description) || excess.has(description)) return true;
    const isRepeat = described.has(description.name);
    described.add(description.name);
    return !isRepeat;
  });
}
var MIN_INDENT;
var init_nested_lists = __esm({
  "src/kdoc/nested-lists.ts"() {
    "use strict";
    init_positions();
    MIN_INDENT = 2;
  }
});

// src/kdoc/pairing.ts
function pair(heading, declarations, entry, elsewhere) {
  const { keyword } = heading;
  for (const declaration2 of declarations) {
    if (!hasName(declaration2, heading) || !suits(keyword, declaration2)) continue;
    const mismatch = declaration2.call || declaration2.pieces ? asMention(declaration2, heading, entry, elsewhere) : keyword && !declaration2.parts ? asBodiless(declaration2, declarations, entry, elsewhere) : null;
    return { declaration: declaration2, mismatch, isComparable: !mismatch };
  }
  const named2 = heading.name && declarations.find((each) => hasName(each, heading));
  const reason = named2 ? "kind-mismatch" : "name-mismatch";
  const declaration = named2 ?? likeliestRenamed(keyword, declarations);
  const possible = heading.name ? elsewhere.declarationsOf(heading.name.text, entry) : [];
  const others = possible.filter(isOrdinary);
  const suited = others.findLast((other) => suits(keyword, other));
  const namesake = (named2 ? suited : suited ?? others[0])?.name ?? null;
  const isCutOff = namesake !== null && elsewhere.commentsOn(namesake.text) === 1;
  const standIn = declaration.isMention ? "mention" : null;
  return {
    declaration,
    mismatch: { reason, namesake, isCutOff, isNameInUse: possible.length > 0, standIn },
    isComparable: !isCutOff && (named2 && !keyword ? true : areAlike(keyword, declaration))
  };
}
function hasName({ name, pieces }, { name: documented2, keyword }) {
  if (name?.text === documented2?.text) return true;
  if (!documented2) return false;
  if (pieces) return isBuiltFrom(documented2.text, pieces);
  return keyword === null && name?.text === `${documented2.text}_noprof`;
}
function isBuiltFrom(name, pieces) {
  const literal = pieces.filter((piece) => !isUpperCase(piece));
  const isInName = (piece) => name.includes(piece);
  return literal.length > 0 ? literal.every(isInName) : pieces.some(isInName);
}
function suits(keyword, { kind, returns }) {
  if (kind === "macro-call") return true;
  if (keyword !== null) return kind === keyword;
  return kind === "function" || kind === "macro" || returns !== null;
}
function isOrdinary({ kind, pieces }) {
  return kind !== "macro-call" && !pieces;
}
function asMention(declaration, { keyword, name }, entry, elsewhere) {
  if (!name) return null;
  const spelled2 = declaration.pieces ? name.text : declaration.name.text;
  const real = elsewhere.declarationsOf(spelled2, entry).filter(isOrdinary).findLast(({ kind, parts }) => isTag(keyword) ? isTag(kind) && parts : !isTag(kind));
  const wantsType = keyword !== null && keyword !== "var";
  const isMention = declaration.isMention || wantsType && declaration.isObject;
  return real || isMention ? standingIn("mention", real, elsewhere) : null;
}
function asBodiless(declaration, declarations, entry, elsewhere) {
  const describesMembers = entry.descriptions.length > 0;
  if (!isTag(declaration.kind) && !describesMembers) return null;
  const tags = declarations.filter(({ kind }) => isTag(kind));
  if (tags.length === 0) return null;
  for (const { name } of tags) {
    const others = name ? elsewhere.declarationsOf(name.text, entry) : [];
    const real = others.find(({ kind, parts }) => isTag(kind) && parts);
    if (real) return standingIn("bodiless", real, elsewhere);
  }
  return describesMembers ? standingIn("bodiless", void 0, elsewhere) : null;
}
function standingIn(standIn, real, elsewhere) {
  const namesake = real?.name ?? null;
  const isCutOff = namesake !== null && elsewhere.commentsOn(namesake.text) <= 1;
  return { reason: "name-mismatch", namesake, isCutOff, isNameInUse: true, standIn };
}
function likeliestRenamed(keyword, declarations) {
  const typed = declarations.filter(({ kind }) => kind !== "macro-call");
  return typed.find((declaration) => suits(keyword, declaration)) ?? declarations[0];
}
function areAlike(keyword, declaration) {
  const isRecord = (kind) => kind === "struct" || kind === "union";
  return suits(keyword, declaration) || isRecord(keyword) && isRecord(declaration.kind);
}
var init_pairing = __esm({
  "src/kdoc/pairing.ts"() {
    "use strict";
    init_declaration();
    init_shapes();
  }
});

// src/c/top-level.ts
var TopLevel;
var init_top_level = __esm({
  "src/c/top-level.ts"() {
    "use strict";
    init_characters();
    init_lexer();
    init_parser();
    TopLevel = class {
      constructor(text) {
        this.text = text;
        this.depth = 0;
        this.lexer = new Lexer(text);
      }
      /** Whether a comment of the top level starts at `offset`. Offsets must rise from call to call. */
      hasCommentAt(offset) {
        const { lexer, text } = this;
        while (lexer.end <= offset) {
          const kind = lexer.next();
          const { start } = lexer;
          if (kind === 0 /* End */) break;
          if (kind === 5 /* BlockComment */ && start === offset) return this.depth === 0;
          if (kind === 11 /* Punctuator */) this.follow(start);
          else if (kind === 6 /* Directive */) lexer.skipLine();
          else if (kind === 7 /* Identifier */ && opensLinkageBlock(text, start)) skipLinkageOpener(lexer);
        }
        return false;
      }
      follow(at) {
        const char = this.text[at];
        if (char === "{" || char === "(") this.depth++;
        else if (char === "}" || char === ")") this.depth = Math.max(this.depth - 1, 0);
        if (char === "}" && charAt(this.text, at - 1) === 10 /* LineFeed */) this.depth = 0;
      }
    };
  }
});

// src/kdoc/unread-comments.ts
function candidateFirstLines(text, comment) {
  if (!text.slice(comment.start, comment.end).includes("\n")) return [];
  const lines = new CommentLines(text, comment);
  let under;
  while (lines.next()) {
    under ??= { start: lines.start, end: lines.end };
    if (descriptionAt(text, lines, false)) return [besideOpener(text, comment), under];
  }
  return [];
}
function firstLineOf(text, comment) {
  const beside = besideOpener(text, comment);
  if (/[^*]/.test(text.slice(beside.start, beside.end))) {
    const end = Math.min(beside.end, comment.end - "*/".length);
    return { start: beside.start, end: Math.max(end, beside.start) };
  }
  const lines = new CommentLines(text, comment);
  while (lines.next()) if (!lines.isBlank) return { start: lines.start, end: lines.end };
  return beside;
}
function besideOpener(text, comment) {
  let start = skipBlanks(text, comment.start + OPENER.length);
  if (charAt(text, start) === 42 /* Star */) start = skipBlanks(text, start + 1);
  return { start, end: Math.max(skipBlanksBack(text, endOfLine(text, start)), start) };
}
var UnreadComments;
var init_unread_comments = __esm({
  "src/kdoc/unread-comments.ts"() {
    "use strict";
    init_positions();
    init_characters();
    init_lexer();
    init_parser();
    init_top_level();
    init_comment_lines();
    init_comment();
    init_finder();
    init_heading();
    init_pairing();
    init_tags();
    UnreadComments = class {
      constructor(text, macros) {
        this.text = text;
        this.macros = macros;
        this.weighedTo = 0;
      }
      /** Null unless it has an `@name:` line and names the top-level declaration after it. */
      at(start) {
        const { text } = this;
        if (start < this.weighedTo) return null;
        const span = { start, end: this.weighedTo = skipBlockComment(text, start) };
        const candidates2 = candidateFirstLines(text, span).flatMap((firstLine) => {
          const heading = parseHeading(text, firstLine);
          return heading?.name ? { heading, firstLine } : [];
        });
        if (candidates2.length === 0) return null;
        if (!(this.topLevel ??= new TopLevel(text)).hasCommentAt(start)) return null;
        const barrier = (at, insideBrackets) => !insideBrackets && text.startsWith(OPENER, at);
        const next = parseNext(text, span.end, this.macros, barrier);
        if (next.outcome !== "parsed") return null;
        for (const { heading, firstLine } of candidates2) {
          const declaration = next.declarations.find(
            (each) => each.kind !== "macro-call" && hasName(each, heading)
          );
          if (!declaration) continue;
          return { comment: emptyComment(span, firstLine, heading), declaration, end: next.end };
        }
        return null;
      }
    };
  }
});

// src/kdoc/entry.ts
function* entriesOf(text, macros, skip, onUnread) {
  const unread = new UnreadComments(text, macros);
  const onDamagedOpener = (start) => {
    const found = onUnread && unread.at(start);
    if (found) onUnread({ ...bareEntry(found.comment), ...found });
  };
  const elsewhere = new Elsewhere(text, macros);
  let failedTo = 0;
  const barrier = (start, insideBrackets) => (!insideBrackets || start < failedTo) && opensDocComment(text, start);
  for (let span = nextDocComment(text, 0, onDamagedOpener); span; ) {
    const skipped = skip?.(text, span);
    const comment = skipped ? null : parseComment(text, span);
    let { end } = skipped ?? span;
    if (comment) {
      const found = parseNext(text, end, macros, barrier);
      const next = found.outcome === "parsed" && found.loneCall || found;
      if (next.outcome === "unparsed") failedTo = Math.max(failedTo, next.readTo);
      const entry = entryOf(text, comment, next, elsewhere);
      if (next.outcome === "parsed" && comment.heading) end = next.end;
      yield entry;
    }
    span = nextDocComment(text, end, onDamagedOpener);
  }
}
function identityOf({ symbol, comment }, text) {
  const { start, end } = comment.firstLine;
  return symbol ?? `* ${text.slice(start, end).replace(/\s+/g, " ")}`;
}
function declarationsUnder({ discard, code: code2 }) {
  return discard?.reason === "not-kernel-doc" ? discard.following : code2?.declarations ?? [];
}
function entriesAt(text, macros, starts) {
  if (starts.size === 0) return [];
  const skip = (_, { start, end }) => starts.has(start) ? null : { symbol: "", end };
  return [...entriesOf(text, macros, skip)];
}
function bareEntry(comment) {
  return {
    start: comment.start,
    end: comment.end,
    comment,
    discard: null,
    symbol: comment.heading?.name?.text ?? null,
    declaration: null,
    code: null,
    isComparable: false,
    comparison: null,
    inline: null,
    descriptions: comment.descriptions,
    sections: comment.sections
  };
}
function entryOf(text, comment, next, elsewhere) {
  const following = next.outcome === "parsed" ? next.declarations : [];
  if (comment.heading?.isDoubtful && !following.some((each) => hasName(each, comment.heading))) {
    comment.heading = null;
  }
  const { heading } = comment;
  const entry = bareEntry(comment);
  if (!heading) {
    entry.discard = { reason: "not-kernel-doc", following };
  } else if (next.outcome === "absent") {
    entry.discard = { reason: "no-declaration", stop: next.start };
  } else if (next.outcome === "unparsed") {
    entry.end = next.end;
    entry.discard = {
      reason: "unparsed-declaration",
      at: next,
      why: next.reason,
      readTo: next.readTo
    };
  } else {
    entry.end = next.end;
    const { declaration, mismatch, isComparable } = pair(heading, following, entry, elsewhere);
    entry.declaration = declaration;
    entry.code = next;
    entry.discard = mismatch;
    entry.isComparable = isComparable;
    if (mismatch?.reason === "name-mismatch") entry.symbol = declaration.name?.text ?? entry.symbol;
    if (next.comments.length > 0) {
      entry.inline = readInlineComments(text, next.comments);
      entry.descriptions = comment.descriptions.concat(entry.inline.descriptions);
    }
    if (isComparable) entry.comparison = compare(declaration, entry.descriptions, !mismatch);
  }
  dropNestedRepeats(entry, text);
  moveReturnTags(entry);
  return entry;
}
function dropNestedRepeats(entry, text) {
  const { comparison, declaration, descriptions, discard } = entry;
  if (descriptions.length < 2 || comparison?.hasRepeats === false) return;
  entry.descriptions = withoutNestedRepeats(text, descriptions, comparison);
  if (comparison) entry.comparison = compare(declaration, entry.descriptions, !discard);
}
function moveReturnTags(entry) {
  if (!entry.descriptions.some(spellsReturn)) return;
  const matched = matchedDescriptions(entry.comparison);
  const meansReturn = (description) => spellsReturn(description) && !matched.has(description);
  entry.sections = entry.descriptions.filter(meansReturn).map((tag2) => ({ ...tag2, title: "Return" })).concat(entry.sections).sort((a, b) => a.start - b.start);
  entry.descriptions = entry.descriptions.filter((description) => !meansReturn(description));
}
var init_entry = __esm({
  "src/kdoc/entry.ts"() {
    "use strict";
    init_parser();
    init_comment();
    init_comparison();
    init_elsewhere();
    init_finder();
    init_inline_comments();
    init_nested_lists();
    init_pairing();
    init_tags();
    init_unread_comments();
  }
});

// src/kdoc/ignore-comment.ts
function ignoreComments(text) {
  const found = [];
  if (!text.includes(IGNORE_MARKER)) return found;
  const last = text.lastIndexOf(IGNORE_MARKER);
  const lexer = new Lexer(text);
  for (let startsLine3 = true; lexer.end <= last; ) {
    const kind = lexer.next();
    const { start } = lexer;
    const isComment = kind === 5 /* BlockComment */ || kind === 4 /* LineComment */;
    const list2 = isComment ? IGNORE.exec(lexer.spelling)?.[1] : void 0;
    if (list2 !== void 0) {
      const rules = rulesListed(list2);
      found.push({ start, rules, nextLine: startsLine3 ? endOfLine(text, start) + 1 : -1 });
    }
    if (kind !== 1 /* Whitespace */) startsLine3 = kind === 2 /* Newline */;
  }
  return found;
}
function rulesListed(list2) {
  return list2.split(/\*\/|\s--/, 1)[0].match(/[^\s,:]+/g) ?? [];
}
function ignoreFinder(text, all = ignoreComments(text)) {
  const byNextLine = new Map(all.map((each) => [each.nextLine, each]));
  return (offset) => all.length > 0 ? byNextLine.get(skipBlanksBack(text, offset)) : void 0;
}
var IGNORE_MARKER, IGNORE;
var init_ignore_comment = __esm({
  "src/kdoc/ignore-comment.ts"() {
    "use strict";
    init_positions();
    init_characters();
    init_lexer();
    IGNORE_MARKER = "kdoc-lint-ignore";
    IGNORE = new RegExp(String.raw`^/[*/][ \t]*${IGNORE_MARKER}(?![\w-])(.*)`);
  }
});

// node_modules/fastest-levenshtein/mod.js
var require_mod = __commonJS({
  "node_modules/fastest-levenshtein/mod.js"(exports) {
    "use strict";
    exports.__esModule = true;
    exports.distance = exports.closest = void 0;
    var peq = new Uint32Array(65536);
    var myers_32 = function(a, b) {
      var n = a.length;
      var m = b.length;
      var lst = 1 << n - 1;
      var pv = -1;
      var mv = 0;
      var sc = n;
      var i = n;
      while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
      }
      for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i = n;
      while (i--) {
        peq[a.charCodeAt(i)] = 0;
      }
      return sc;
    };
    var myers_x = function(b, a) {
      var n = a.length;
      var m = b.length;
      var mhc = [];
      var phc = [];
      var hsize = Math.ceil(n / 32);
      var vsize = Math.ceil(m / 32);
      for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
      }
      var j = 0;
      for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
          var eq = peq[a.charCodeAt(i)];
          var pb = phc[i / 32 | 0] >>> i & 1;
          var mb = mhc[i / 32 | 0] >>> i & 1;
          var xv = eq | mv_1;
          var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
          var ph = mv_1 | ~(xh | pv_1);
          var mh = pv_1 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i / 32 | 0] ^= 1 << i;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i / 32 | 0] ^= 1 << i;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv_1 = mh | ~(xv | ph);
          mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      var mv = 0;
      var pv = -1;
      var start = j * 32;
      var vlen = Math.min(32, m - start) + start;
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      var score = m;
      for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = phc[i / 32 | 0] >>> i & 1;
        var mb = mhc[i / 32 | 0] >>> i & 1;
        var xv = eq | mv;
        var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    var distance2 = function(a, b) {
      if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
    exports.distance = distance2;
    var closest3 = function(str, arr) {
      var min_distance = Infinity;
      var min_index = 0;
      for (var i = 0; i < arr.length; i++) {
        var dist = distance2(str, arr[i]);
        if (dist < min_distance) {
          min_distance = dist;
          min_index = i;
        }
      }
      return arr[min_index];
    };
    exports.closest = closest3;
  }
});

// src/base/spelling.ts
function ignoringCaseAndSeparators(name) {
  return name.toLowerCase().replace(/[-_]/g, "");
}
function typoDistance(first, second) {
  if (Math.max(first.length, second.length) > MAX_COMPARED_LENGTH) return Infinity;
  const [a, b] = [ignoringCaseAndSeparators(first), ignoringCaseAndSeparators(second)];
  const edits = (0, import_fastest_levenshtein.distance)(a, b);
  return edits === 2 && differBySwap(a, b) ? 1 : edits;
}
function differBySwap(a, b) {
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
function nearest(name, candidates2) {
  let best;
  let fewest = Math.floor(name.length / 3) + 1;
  for (const candidate of candidates2) {
    const edits = typoDistance(name, candidate);
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}
function areOpposites(a, b) {
  const sense = (name) => /^w?(no|un|ex|in|dis|en)/.exec(ignoringCaseAndSeparators(name))?.[1];
  const senses = [sense(a), sense(b)];
  if (senses[0] === senses[1]) return false;
  const isNegation = /(?:^|^-W|-)no-/.test(a) && senses[1] !== "no";
  return isNegation || ["ex in", "dis en", "in un"].includes(senses.sort().join(" "));
}
function didYouMean(name, candidates2, fallback) {
  const meant = nearest(
    name,
    [...candidates2].filter((each) => !areOpposites(name, each))
  );
  return meant === void 0 ? fallback : `did you mean '${meant}'?`;
}
var import_fastest_levenshtein, MAX_COMPARED_LENGTH;
var init_spelling = __esm({
  "src/base/spelling.ts"() {
    "use strict";
    import_fastest_levenshtein = __toESM(require_mod(), 1);
    MAX_COMPARED_LENGTH = 100;
  }
});

// src/fixes/misread.ts
function isFunctionTyped(part, text) {
  return text.startsWith("(", part.end);
}
function hasCallInSize(part, text) {
  const size = /\[[^\];(]*\(\w*\)/y;
  size.lastIndex = part.end;
  return size.test(text);
}
var init_misread = __esm({
  "src/fixes/misread.ts"() {
    "use strict";
  }
});

// src/fixes/prose-lines.ts
function proseLines(text, comment) {
  const found = [];
  for (const lines = new CommentLines(text, comment); lines.next(); ) {
    const { start, end, lineStart, margin } = lines;
    const column = columnAfter(text.slice(lineStart, start));
    const hasStar = margin === "star";
    found.push({ start, end, text: text.slice(start, end), index: found.length, column, hasStar });
  }
  return found;
}
function anyOf2(words) {
  return String.raw`\b(?:${words.trim().split(/\s+/).join("|")})\b`;
}
function mustGoOn({ text }) {
  return NEVER_LAST.test(text.slice(-TAIL));
}
function mayGoOn(line) {
  return mustGoOn(line) || SELDOM_LAST.test(line.text.slice(-TAIL));
}
function endsSentence({ text }) {
  return /[.!]["')]?$/.test(text.slice(-2)) && !/\b(?:e\.g|i\.e)\.$/.test(text.slice(-TAIL));
}
var NEVER_LAST, SELDOM_LAST, TAIL;
var init_prose_lines = __esm({
  "src/fixes/prose-lines.ts"() {
    "use strict";
    init_positions();
    init_comment_lines();
    NEVER_LAST = new RegExp(
      `(?:[,(+=/]| -|${anyOf2(`
    the an? and n?or but that which whose than if when whenever where whether while until unless once
    because since so then either neither both each every most least exactly plus minus`)})$`
    );
    SELDOM_LAST = new RegExp(
      `${anyOf2(`
    of to in on at by for from with without into onto via as after before between within over under
    above below is are was be has have uses? using see given only all it will must may can`)}$`
    );
    TAIL = 12;
  }
});

// src/fixes/near-labels.ts
function nearLabel(line) {
  const match = LABEL2.exec(line.text);
  if (!match) return null;
  const [whole, lead = "", direction = "", name = "", suffix, before, mark = "", after] = match;
  const mistake = mistakeIn(lead, suffix, mark);
  const words = line.text.slice(whole.length);
  const isPadded = /\t| {2}/.test(before);
  if (!mistake || words !== "" && mark !== ":" && before === "" && after === "") return null;
  if (mistake !== "doxygen" && !isPadded) {
    if (mark === "" && (!STARTS_TEXT.test(words) || CARRIES_ON.test(words))) return null;
    if (mark === ";" && CARRIES_ON.test(words)) return null;
    if (mark === "=" || mark === "-" && OPERAND.test(words) && !LISTS_VALUES.test(words))
      return null;
  }
  const mayBeSentence = mistake !== "doxygen" && !isPadded && (["", ";"].includes(mark) || !lead);
  const { start } = line;
  const size = suffix?.slice(1, -1) ?? "";
  return { start, end: start + whole.length, name, mistake, mark, direction, size, mayBeSentence };
}
function mistakeIn(lead, suffix, mark) {
  if (lead.includes("param")) return "doxygen";
  if (lead === "" || lead === "%") {
    const isLabel = !suffix && (mark === ":" || mark === "-");
    return isLabel ? lead === "" ? "no-at" : "percent" : null;
  }
  if (lead !== "@") return mark === "" ? null : "before-name";
  if (suffix) return mark === "" ? null : "after-name";
  return mark === ":" ? null : mark === "" ? "no-colon" : "other-mark";
}
function sharedLabel({ text, start }) {
  const whole = SHARED.exec(text)?.[0] ?? "";
  const end = start + whole.length;
  return (whole.match(/\w+/g) ?? []).map((name) => {
    return {
      start,
      end,
      name,
      mistake: "shared",
      mark: ":",
      direction: "",
      size: "",
      mayBeSentence: true
    };
  });
}
var LEAD, MARK, LABEL2, SHARED, STARTS_TEXT, CARRIES_ON, OPERAND, LISTS_VALUES;
var init_near_labels = __esm({
  "src/fixes/near-labels.ts"() {
    "use strict";
    init_prose_lines();
    LEAD = String.raw`[@\\]param ?(\[[a-z, ]+\])?:?[ \t]+@?|@[ \t]*\*{0,2}|%|`;
    MARK = String.raw`::?|;|(?:--?|=)(?![^ \t])|(?<=[ \t])-(?=[A-Z]?[a-z])|`;
    LABEL2 = new RegExp(
      String.raw`^(${LEAD})([A-Za-z_]\w*)(\[\w*\]|\(\))?([ \t]*)(${MARK})([ \t]*)`
    );
    SHARED = /^@\w+(?:[ \t]*,[ \t]*@?\w+)+[ \t]*:[ \t]*/;
    STARTS_TEXT = /^(?:$|[\w(["'%]|[-<&*]\w)/;
    CARRIES_ON = new RegExp(
      `^${anyOf2(`
    is are was were has have had does must will shall should would can cannot could may might needs
    and or but then otherwise else as at by for from in into of on to with which that bytes`)}`
    );
    OPERAND = /^(?:\d+(?:$|[ .,;)])|@|sizeof\b|[A-Z]+_[A-Z_]+(?:$|[.,;)]| bytes))/;
    LISTS_VALUES = /^\d+ (?:[-=:]|(?:if|for|to|means|when|on|or)\b)/;
  }
});

// src/fixes/near-descriptions.ts
function nearDescriptions(entry, text) {
  if (!entry.comparison?.missing.length) return NONE2;
  return ofMissingParts(entry, text, entry.comparison.missing);
}
function triesToDescribe(entry, { parts }, text) {
  if (entry.descriptions.length > 0) return true;
  if (entry.code.comments.some(({ start }) => text.startsWith(OPENER, start))) return true;
  const names = new Set(parts.map((part) => part.text));
  return inTopComment(entry, text, names).some(({ name }) => names.has(name));
}
function inTopComment({ comment }, text, missing) {
  const lines = proseLines(text, comment);
  const found = [];
  let setting = "head";
  let hasSeenProse = false;
  let open = null;
  for (let at = 1; at < lines.length; at++) {
    const [previous, line] = [lines[at - 1], lines[at]];
    if (line.text === "") open = null;
    if (line.text === "" || open && line.column > open.column + 1) continue;
    const label = nearLabel(line);
    const labels = label ? [label] : sharedLabel(line);
    const isBare = label?.mistake === "no-at" || label?.mistake === "percent";
    const isLabel = labels.length > 0 && (!isBare || missing.has(label.name) && !hasSeenProse) && startsAfresh(labels[0], previous, open ? "head" : setting);
    if (isLabel || descriptionAt(text, line, false)) {
      open = line;
      if (!isLabel) continue;
      const next = lines[at + 1];
      const isFixable = label !== null && line.hasStar && hasText2(label, line, next);
      found.push(...labels.map((each) => ({ ...each, line, lines, isFixable })));
    } else if ((sectionAt(text, line)?.title ?? "Description") !== "Description") {
      [setting, open, hasSeenProse] = ["section", null, true];
    } else if (previous.text === "") {
      [setting, hasSeenProse] = ["prose", true];
    }
  }
  withholdSentences(found, text);
  return found;
}
function startsAfresh(label, previous, setting) {
  if (label.mistake === "doxygen") return true;
  if (previous.text === "") return !label.mayBeSentence || setting === "head";
  if (setting === "section" || (label.mayBeSentence ? mayGoOn : mustGoOn)(previous)) return false;
  const introduces = previous.text.endsWith(":");
  return setting === "head" || introduces || endsSentence(previous) && !label.mayBeSentence;
}
function hasText2(label, line, next) {
  if (label.end < line.end) return true;
  return next !== void 0 && next.text !== "" && next.column > line.column + 1;
}
function withholdSentences(found, text) {
  const doubtful = found.filter(
    ({ mayBeSentence, mistake }) => mayBeSentence && mistake === "no-colon"
  );
  for (const near of doubtful) {
    const words = text.slice(near.end, near.line.end);
    if (/^(?:[A-Z[(]|(?:the|an?|pointer|number) )/.test(words)) continue;
    if (doubtful.length === 1 || /^[a-z]+(?:[^su]s|ed)\b/.test(words)) near.isFixable = false;
  }
}
function inBody({ code: code2, comparison }, text) {
  const { parts, kind } = comparison.list;
  if (kind === "param") return [];
  const found = [];
  let next = 0;
  for (const comment of code2.comments) {
    while (next < parts.length && parts[next].start < comment.end) next++;
    const lines = inlineLines(text, comment);
    const [line] = lines;
    const label = line?.hasStar ? nearLabel(line) : null;
    if (!label || label.name !== parts[next]?.text) continue;
    const isFixable = label.end < line.end || lines.some((each, at) => at > 0 && each.text);
    found.push({ ...label, line, lines, isFixable });
  }
  return found;
}
function inlineLines(text, comment) {
  if (!text.startsWith(OPENER, comment.start) || !startsLine(text, comment.start)) return [];
  if (endsLine2(text, comment.start + OPENER.length)) return proseLines(text, comment);
  const match = ONE_LINE.exec(text.slice(comment.start, comment.end));
  if (!match || !endsLine2(text, comment.end)) return [];
  const start = comment.start + match[1].length;
  const column = columnAfter(lineBefore(text, start));
  const words = match[2].trimEnd();
  return [{ start, end: start + words.length, text: words, index: 0, column, hasStar: true }];
}
var NONE2, ofMissingParts, ONE_LINE;
var init_near_descriptions = __esm({
  "src/fixes/near-descriptions.ts"() {
    "use strict";
    init_collections();
    init_positions();
    init_finder();
    init_tags();
    init_misread();
    init_near_labels();
    init_prose_lines();
    NONE2 = /* @__PURE__ */ new Map();
    ofMissingParts = memoize((entry, text, parts) => {
      const missing = new Set(parts.map((part) => part.text));
      const found = /* @__PURE__ */ new Map();
      for (const near of [...inTopComment(entry, text, missing), ...inBody(entry, text)]) {
        const rival = found.get(near.name);
        if (rival) rival.isFixable = false;
        else if (missing.has(near.name)) found.set(near.name, near);
      }
      for (const part of parts) {
        const near = found.get(part.text);
        if (near && isFunctionTyped(part, text)) near.isFixable = false;
        if (near?.size && !text.startsWith(`[${near.size}]`, part.end)) near.isFixable = false;
      }
      return found;
    });
    ONE_LINE = /^(\/\*\*[ \t]+)(\S.*)\*\/$/;
  }
});

// src/base/surrogates.ts
function isWellFormed(text) {
  return !LONE_SURROGATE.test(text);
}
function wellFormedSlice(text, start, end) {
  return text.slice(start, end).replace(/[\ud800-\udfff]/gu, "\uFFFD");
}
var LONE_SURROGATE;
var init_surrogates = __esm({
  "src/base/surrogates.ts"() {
    "use strict";
    LONE_SURROGATE = /[\ud800-\udfff]/u;
  }
});

// src/kdoc/phrases.ts
function quoted(text) {
  const cut = text.length > MAX_QUOTED_LENGTH;
  return `'${cut ? `${wellFormedSlice(text, 0, MAX_QUOTED_LENGTH)}...` : text}'`;
}
function keywordFor({ kind }) {
  return kind === "function" || kind === "macro" || kind === "macro-call" ? null : kind;
}
function headingFor(declaration) {
  const { kind, name, parts } = declaration;
  const keyword = keywordFor(declaration);
  if (!name) return kind;
  return keyword ? `${keyword} ${name.text}` : parts ? `${name.text}()` : name.text;
}
function named(declaration) {
  const { kind, name } = declaration;
  if (!name) return `an anonymous ${kind}`;
  return kind === "var" ? `the variable ${quoted(name.text)}` : quoted(headingFor(declaration));
}
function nameInComment({ comment }) {
  return comment.heading?.name ?? comment.heading ?? comment.firstLine;
}
function documented({ comment }, text) {
  const { start, end } = comment.heading ?? comment.firstLine;
  return quoted(text.slice(start, end));
}
var MAX_QUOTED_LENGTH;
var init_phrases = __esm({
  "src/kdoc/phrases.ts"() {
    "use strict";
    init_surrogates();
    MAX_QUOTED_LENGTH = 200;
  }
});

// src/base/typos.ts
function typoLikelihood(written2, declared2) {
  if (Math.abs(written2.length - declared2.length) > 3) return 0 /* No */;
  const distance2 = typoDistance(written2, declared2);
  if (distance2 === 0) return 3 /* Certain */;
  if (distance2 > 2 && written2.length !== declared2.length) return 0 /* No */;
  const isLongName = Math.min(written2.length, declared2.length) >= LONG_NAME;
  const [ours, theirs] = [wordsOf(written2), wordsOf(declared2)];
  if (ours.length !== theirs.length) {
    const isClose = distance2 <= (isLongName ? 2 : 1) && digitsOf(written2) === digitsOf(declared2);
    return isClose ? 2 /* Likely */ : 0 /* No */;
  }
  const [at, ...more] = [...ours.keys()].filter((index) => ours[index] !== theirs[index]);
  if (at === void 0 || more.length > 0)
    return isReordered(ours, theirs) ? 1 /* Possible */ : 0 /* No */;
  const [a, b] = [ours[at], theirs[at]];
  if (digitsOf(a) !== digitsOf(b)) {
    return distance2 === 1 && a.length !== b.length ? 1 /* Possible */ : 0 /* No */;
  }
  if (distance2 === 1) return afterOneEdit(a, b, ours.length === 1);
  if (distance2 > 2 || a[0] !== b[0] || Math.min(a.length, b.length) < LONG_WORD) return 0 /* No */;
  return isLongName ? 2 /* Likely */ : 1 /* Possible */;
}
function digitsOf(name) {
  return name.replace(/\D/g, "");
}
function wordsOf(name) {
  return name.split(/[_ ]+|(?<=[a-z])(?=[A-Z])/).filter(Boolean).map((word) => word.toLowerCase());
}
function isReordered(ours, theirs) {
  if (ours.slice(1, -1).some((word) => word === "to" || word === "from")) return false;
  return [...ours].sort().join() === [...theirs].sort().join();
}
function afterOneEdit(a, b, isWholeName) {
  if (Math.max(a.length, b.length) <= SHORT_WORD) {
    return a.length !== b.length || a[0] === b[0] ? 1 /* Possible */ : 0 /* No */;
  }
  if (a === `${b}s` || b === `${a}s`) return isWholeName ? 2 /* Likely */ : 3 /* Certain */;
  return mayChangeMeaning(a, b) ? 2 /* Likely */ : 3 /* Certain */;
}
function mayChangeMeaning(a, b) {
  const sortedLetters = (word) => [...word].sort().join("");
  if (sortedLetters(a) === sortedLetters(b)) return false;
  if (a.slice(1) === b || b.slice(1) === a) return true;
  const hasOtherDirection = a.replace(/[rt]x/g, "") === b.replace(/[rt]x/g, "");
  return a[0] !== b[0] || a.at(-1) !== b.at(-1) || hasOtherDirection;
}
var SHORT_WORD, LONG_WORD, LONG_NAME;
var init_typos = __esm({
  "src/base/typos.ts"() {
    "use strict";
    init_spelling();
    SHORT_WORD = 3;
    LONG_WORD = 7;
    LONG_NAME = 12;
  }
});

// src/base/file-names.ts
function escapedByte(char) {
  const byte = char.codePointAt(0) - ESCAPE_BASE;
  return byte >= 128 && byte <= 255 ? byte : void 0;
}
function nameToBytes(name) {
  if (isWellFormed(name)) return Buffer.from(name);
  return Buffer.concat(
    [...name].map((char) => {
      const byte = escapedByte(char);
      return byte === void 0 ? Buffer.from(char) : Buffer.of(byte);
    })
  );
}
function isCFile(path) {
  return path.endsWith(".c") || path.endsWith(".h");
}
var ESCAPE_BASE;
var init_file_names = __esm({
  "src/base/file-names.ts"() {
    "use strict";
    init_surrogates();
    ESCAPE_BASE = 56320;
  }
});

// src/base/paths.ts
function foldersAbove(path) {
  const folders = [""];
  for (let slash = 0; (slash = path.indexOf("/", slash + 1)) > 0; ) {
    folders.push(path.slice(0, slash));
  }
  return folders;
}
function folderOf(path) {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}
function asPrefix(folder) {
  return folder === "" ? "" : `${folder}/`;
}
var init_paths = __esm({
  "src/base/paths.ts"() {
    "use strict";
  }
});

// src/tree/tree.ts
function isVersion(found) {
  return typeof found === "object" && found !== null;
}
function overlayOf(versions) {
  return new Map(versions.map((version) => [version.path, version]));
}
var init_tree = __esm({
  "src/tree/tree.ts"() {
    "use strict";
    init_collections();
    init_paths();
  }
});

// src/tree/version.ts
function contentId(version) {
  return version.blob ?? (version.content ? version : `/${version.path}`);
}
function pathOf({ before, after }) {
  return (after ?? before).path;
}
var init_version = __esm({
  "src/tree/version.ts"() {
    "use strict";
  }
});

// src/names/block-file.ts
function* blockFileOf(blocks) {
  const directory = [];
  let offset = 0;
  for (const block of blocks) {
    directory.push(offset, block.length, checksumOf(block, directory.length / 3));
    offset += block.length;
    yield block;
  }
  yield Buffer.from(Uint32Array.from(directory).buffer);
  yield Buffer.from(Uint32Array.of(directory.length / 3).buffer);
}
function checksumOf(block, index) {
  let hash = 2166136261 ^ index;
  for (let at = 0; at < block.length; at++) hash = Math.imul(hash ^ block[at], 16777619);
  return hash >>> 0;
}
var ENTRY_BYTES, COUNT_BYTES, DamagedCache, BlockFile;
var init_block_file = __esm({
  "src/names/block-file.ts"() {
    "use strict";
    ENTRY_BYTES = 12;
    COUNT_BYTES = 4;
    DamagedCache = class extends Error {
    };
    BlockFile = class {
      constructor(file) {
        this.file = file;
        [this.count] = this.numbersAt(file.size - COUNT_BYTES, 1);
        this.directoryStart = file.size - COUNT_BYTES - this.count * ENTRY_BYTES;
      }
      read(index) {
        const [offset, length, checksum] = this.numbersAt(this.directoryStart + index * ENTRY_BYTES, 3);
        const block = this.bytesAt(offset, length);
        if (checksumOf(block, index) !== checksum) throw new DamagedCache();
        return block;
      }
      numbersAt(offset, count) {
        return [...new Uint32Array(Uint8Array.from(this.bytesAt(offset, 4 * count)).buffer)];
      }
      bytesAt(offset, length) {
        const bytes = offset >= 0 && offset + length <= this.file.size ? this.file.read(offset, length) : null;
        if (bytes?.length !== length) throw new DamagedCache();
        return bytes;
      }
    };
  }
});

// src/base/builtins.ts
var loadBuiltin;
var init_builtins = __esm({
  "src/base/builtins.ts"() {
    "use strict";
    loadBuiltin = __require;
  }
});

// src/base/text.ts
function pluralize(count, singular, plural = `${singular}s`) {
  return `${count} ${count === 1 ? singular : plural}`;
}
function compareText(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}
var init_text = __esm({
  "src/base/text.ts"() {
    "use strict";
  }
});

// src/names/pack.ts
function packOf(files, label) {
  return blockFileOf(
    blocksOf(
      [...files].sort((a, b) => compareText(a.path, b.path)),
      label
    )
  );
}
function* blocksOf(files, label) {
  const total = files.reduce((sum, { hashes }) => sum + hashes.length, 0);
  const bitsFor = (each) => Math.max(Math.ceil(Math.log2(total / each)), 0);
  const [bucketBits, sliceBits] = [bitsFor(HASHES_PER_BUCKET), bitsFor(HASHES_PER_SLICE)];
  const sizes = new Uint32Array(2 ** bucketBits);
  for (const { hashes } of files) {
    for (let at = 0; at < hashes.length; at++) sizes[bucketOf2(hashes[at], bucketBits)]++;
  }
  const bucketsPerSlice = 2 ** (bucketBits - sliceBits);
  const slices = Array.from(
    { length: 2 ** sliceBits },
    (_, at) => sizes.subarray(at * bucketsPerSlice, (at + 1) * bucketsPerSlice)
  );
  const room = new Float64Array(
    Math.max(...slices.map((slice) => slice.reduce((sum, size) => sum + size, 0)))
  );
  for (const [at, slice] of slices.entries()) {
    for (const entries of bucketsFrom(at * bucketsPerSlice, slice, files, bucketBits, room))
      yield encodeBucket(entries.sort());
  }
  const firstPaths = [];
  for (let at = 0; at < files.length; at += FILES_PER_BLOCK) {
    const some = files.slice(at, at + FILES_PER_BLOCK);
    firstPaths.push(some[0].path);
    yield asJson(some.map(({ path, blob, hashes }) => [path, blob, hashes.length]));
  }
  yield asJson({ ...label, bucketBits, firstPaths });
}
function bucketsFrom(first, sizes, files, bits, entries) {
  let total = 0;
  const starts = sizes.map((size) => (total += size) - size);
  const ends = starts.slice();
  files.forEach(({ hashes }, file) => {
    for (let at = 0; at < hashes.length; at++) {
      const bucket = bucketOf2(hashes[at], bits) - first;
      if (bucket >= 0 && bucket < ends.length)
        entries[ends[bucket]++] = (hashes[at] >>> 0) * FILE_NUMBERS + file;
    }
  });
  return Array.from(starts, (start, bucket) => entries.subarray(start, ends[bucket]));
}
function encodeBucket(sorted) {
  const bytes = [];
  const put = (value) => {
    for (; value >= 128; value >>>= 7) bytes.push(value & 127 | 128);
    bytes.push(value);
  };
  let previousHash = 0;
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    const hash = Math.floor(sorted[start] / FILE_NUMBERS);
    const isRepeat = (at) => at > start && sorted[at] === sorted[at - 1];
    let count = 0;
    for (; end < sorted.length && sorted[end] < (hash + 1) * FILE_NUMBERS; end++)
      if (!isRepeat(end)) count++;
    put(hash - previousHash);
    put(count);
    for (let at = start; at < end; at++) {
      if (!isRepeat(at)) put(sorted[at] - (at === start ? hash * FILE_NUMBERS : sorted[at - 1]));
    }
    previousHash = hash;
  }
  return Buffer.from(bytes);
}
function bucketOf2(hash, bits) {
  return bits === 0 ? 0 : hash >>> 32 - bits;
}
function asJson(value) {
  return Buffer.from(JSON.stringify(value));
}
var HASHES_PER_BUCKET, FILES_PER_BLOCK, HASHES_PER_SLICE, FILE_NUMBERS, Pack;
var init_pack = __esm({
  "src/names/pack.ts"() {
    "use strict";
    init_collections();
    init_text();
    init_block_file();
    HASHES_PER_BUCKET = 512;
    FILES_PER_BLOCK = 128;
    HASHES_PER_SLICE = 2e6;
    FILE_NUMBERS = 2 ** 21;
    Pack = class {
      /** This and every other method throws `DamagedCache` if the file is not as it was written. */
      constructor(file) {
        this.fileBlocks = /* @__PURE__ */ new Map();
        this.size = file.size;
        this.blocks = new BlockFile(file);
        this.header = this.readJson(this.blocks.count - 1);
      }
      has(path, blob) {
        const block = partitionPoint(this.header.firstPaths, (first) => first <= path) - 1;
        const files = block < 0 ? [] : this.filesInBlock(block);
        const found = files[partitionPoint(files, ([each]) => each < path)];
        return found?.[0] === path && found[1] === blob;
      }
      *filesWith(hash) {
        const wanted = hash >>> 0;
        const bytes = this.blocks.read(bucketOf2(wanted, this.header.bucketBits));
        let at = 0;
        const next = () => {
          let value = 0;
          for (let scale = 1; ; scale *= 128) {
            const byte = bytes[at++];
            value += (byte & 127) * scale;
            if (byte < 128) return value;
          }
        };
        for (let current = 0; at < bytes.length && current <= wanted; ) {
          current += next();
          for (let [left, file] = [next(), 0]; left > 0; left--) {
            file += next();
            if (current === wanted)
              yield this.filesInBlock(Math.floor(file / FILES_PER_BLOCK))[file % FILES_PER_BLOCK];
          }
        }
      }
      filesInBlock(block) {
        return getOrInsert(
          this.fileBlocks,
          block,
          () => this.readJson(2 ** this.header.bucketBits + block)
        );
      }
      readJson(block) {
        try {
          return JSON.parse(this.blocks.read(block).toString());
        } catch {
          throw new DamagedCache();
        }
      }
    };
  }
});

// src/names/pack-chain.ts
var MAX_PACKS, MAX_GROWTH, PackChain;
var init_pack_chain = __esm({
  "src/names/pack-chain.ts"() {
    "use strict";
    init_builtins();
    init_block_file();
    init_pack();
    MAX_PACKS = 12;
    MAX_GROWTH = 0.25;
    PackChain = class {
      constructor(folder) {
        this.folder = folder;
        this.packs = [];
        for (let pack; pack = this.open(this.packs.length); ) this.packs.push(pack);
        const [first, ...later] = this.packs;
        const growth = later.reduce((sum, { size }) => sum + size, 0);
        if (first && growth > MAX_GROWTH * first.size) this.packs = [];
        else if (this.packs.length > MAX_PACKS) this.packs = [first];
      }
      /** Writes one more pack. Returns false if that fails, as it does on a full disk. */
      add(files, chunks) {
        const number = this.packs.length;
        const label = { id: loadBuiltin("node:crypto").randomUUID(), previous: this.lastId, chunks };
        this.folder.write(`${number}.pack`, packOf(files, label));
        for (let later = number + 1; later <= MAX_PACKS; later++) this.folder.remove(`${later}.pack`);
        const pack = this.open(number);
        if (pack?.header.id !== label.id) return false;
        this.packs.push(pack);
        return true;
      }
      get lastId() {
        return this.packs.at(-1)?.header.id ?? "cea7a50c22cbed3194d3843498b807a7bd1367e0";
      }
      /**
       * Returns undefined if the pack is missing or damaged, or does not continue the ones before it.
       */
      open(number) {
        const file = this.folder.open(`${number}.pack`);
        try {
          const pack = file && new Pack(file);
          return pack?.header.previous === this.lastId ? pack : void 0;
        } catch (error) {
          if (error instanceof DamagedCache) return void 0;
          throw error;
        }
      }
    };
  }
});

// src/names/word-hashes.ts
function hashOf(word, role = 0 /* Word */) {
  let hash = SEED;
  for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), PRIME);
  return Math.imul(hash ^ role, PRIME);
}
function stemsOf(name) {
  const bare = name.replace(/^_+/, "");
  return [...bare.matchAll(/(?<!_)_|(?<=[a-z])[A-Z]/g)].map(({ index }) => bare.slice(0, index));
}
function hashesIn(bytes, isC) {
  const { length } = bytes;
  let hash = SEED;
  let quote = null;
  let isPasted = false;
  let isTopLevel = isC;
  let isFirstWord = isC;
  let inCall = false;
  let inDirective2 = false;
  for (let at = 0; at < length; ) {
    let char = bytes[at];
    let first = CLASSES[char];
    while (first === 0 /* Other */ && ++at < length) first = CLASSES[char = bytes[at]];
    if (first > 1 /* Mark */) {
      const start = at;
      hash = SEED;
      do
        hash = Math.imul(hash ^ char, PRIME);
      while (++at < length && CLASSES[char = bytes[at]] > 1 /* Mark */);
      if (isPasted) list.add(hash, 2 /* PastedOn */);
      isPasted = false;
      if (first === 4 /* Digit */) continue;
      list.add(hash, 0 /* Word */);
      if (isTopLevel && !inDirective2) list.add(hash, 5 /* Declared */);
      if (inCall) list.add(hash, 3 /* Argument */);
      else if (isTopLevel || isFirstWord && first === 3 /* Upper */) addStems(bytes, start, at);
      if (char === OPEN_PAREN && isC) {
        inCall ||= first === 2 /* Lower */ ? isTopLevel && isFirstWord : isTopLevel || isFirstWord;
        isTopLevel &&= first !== 2 /* Lower */;
      }
      isFirstWord = false;
      continue;
    }
    if (++at >= length || !isC) continue;
    const next = bytes[at];
    if (isLineEnd(char)) {
      quote = null;
      isFirstWord = true;
      inDirective2 = false;
      isTopLevel = next > 32 /* Space */;
    } else if (char === CLOSE_PAREN) {
      inCall = false;
    } else if (char === 35 /* Hash */) {
      if (next === 35 /* Hash */) list.add(hash, 1 /* PastedTo */);
      isPasted ||= next === 35 /* Hash */;
      inDirective2 = true;
    } else if (char === 47 /* Slash */) {
      const start = at;
      if (quote === null) at = pastComment(bytes, at);
      if (at > start) addMentions(bytes, start + 1, Math.min(at, length), next === 42 /* Star */);
    } else if (char === 92 /* Backslash */) {
      at = pastEscaped(bytes, at);
    } else {
      quote = quote === char ? null : quote ?? char;
    }
  }
  return list.take();
}
function mentionHashesIn(bytes) {
  addMentions(bytes, 0, bytes.length, false);
  return list.take();
}
function addMentions(bytes, start, end, isBlockComment) {
  const isWord2 = (at) => at < end && CLASSES[bytes[at]] > 1 /* Mark */;
  let inHeading = isBlockComment && bytes[start] === 42 /* Star */;
  let followsKeyword = false;
  for (let at = start, words = 0; at < end; ) {
    if (!isWord2(at)) {
      if (words > 0 && isLineEnd(bytes[at])) inHeading = false;
      at++;
      continue;
    }
    const first = at;
    let hash = SEED;
    let hasUnderscore = false;
    for (; isWord2(at); at++) {
      hash = Math.imul(hash ^ bytes[at], PRIME);
      hasUnderscore ||= CLASSES[bytes[at]] === 5 /* Underscore */;
    }
    if (inHeading && words++ < 3) list.add(hash, 7 /* Heading */);
    const isMarked = bytes[at] === OPEN_PAREN || MARKS_NAME.has(bytes[first - 1]);
    if (hasUnderscore || isMarked || followsKeyword) list.add(hash, 6 /* Mention */);
    followsKeyword = at - first <= "typedef".length && KEYWORDS2.has(Math.imul(hash, PRIME));
  }
}
function addStems(bytes, start, end) {
  while (start < end && CLASSES[bytes[start]] === 5 /* Underscore */) start++;
  let hash = SEED;
  let previous = 5 /* Underscore */;
  for (let at = start, parts = 0; at < end; at++) {
    const current = CLASSES[bytes[at]];
    const endsPart = current === 5 /* Underscore */ ? previous !== 5 /* Underscore */ : current === 3 /* Upper */ && previous === 2 /* Lower */;
    if (endsPart) {
      list.add(hash, 4 /* Stem */);
      if (++parts === MAX_STEM_PARTS) return;
    }
    hash = Math.imul(hash ^ bytes[at], PRIME);
    previous = current;
  }
}
function pastComment(bytes, at) {
  const { length } = bytes;
  if (bytes[at] === 47 /* Slash */) {
    while (at < length && !isLineEnd(bytes[at]))
      at = bytes[at] === 92 /* Backslash */ ? pastEscaped(bytes, at + 1) : at + 1;
  } else if (bytes[at] === 42 /* Star */) {
    for (at += 2; at < length; at++) {
      if (bytes[at] === 47 /* Slash */ && bytes[at - 1] === 42 /* Star */)
        return at + 1;
    }
  }
  return at;
}
function pastEscaped(bytes, at) {
  const isPair2 = bytes[at] === 13 /* Return */ && bytes[at + 1] === 10 /* LineFeed */;
  return at + (isPair2 ? 2 : 1);
}
var MAX_STEM_PARTS, SEED, PRIME, CLASSES, OPEN_PAREN, CLOSE_PAREN, RECENT_BITS, KEYS_PER_ARRAY, HashList, list, MARKS_NAME, KEYWORDS2;
var init_word_hashes = __esm({
  "src/names/word-hashes.ts"() {
    "use strict";
    init_characters();
    MAX_STEM_PARTS = 2;
    SEED = 2166136261 | 0;
    PRIME = 16777619;
    CLASSES = new Uint8Array(256).fill(2 /* Lower */, 97, 97 + 26).fill(3 /* Upper */, 65, 65 + 26).fill(4 /* Digit */, 48 /* Zero */, 57 /* Nine */ + 1);
    CLASSES["_".charCodeAt(0)] = 5 /* Underscore */;
    for (const mark of Buffer.from(`
\r/\\"'#)`)) CLASSES[mark] = 1 /* Mark */;
    OPEN_PAREN = 40;
    CLOSE_PAREN = 41;
    RECENT_BITS = 12;
    KEYS_PER_ARRAY = 1 << 21;
    HashList = class {
      constructor() {
        this.keys = new Int32Array(0);
        this.start = 0;
        this.end = 0;
        /**
         * For the first bits of a hash, the index at which such a hash was last stored. It finds repeats
         * cheaply.
         */
        this.recent = new Int32Array(1 << RECENT_BITS);
      }
      add(hash, role) {
        const key = Math.imul(hash ^ role, PRIME);
        const slot = key >>> 32 - RECENT_BITS;
        const at = this.recent[slot];
        if (at >= this.start && at < this.end && this.keys[at] === key) return;
        if (this.end === this.keys.length) this.moveOn();
        this.recent[slot] = this.end;
        this.keys[this.end++] = key;
      }
      take() {
        return this.keys.subarray(this.start, this.start = this.end);
      }
      /** Starts a new array when the current one is full, and moves the current file's hashes over. */
      moveOn() {
        const begun = this.take();
        const length = 2 * begun.length + KEYS_PER_ARRAY;
        this.keys = new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));
        this.keys.set(begun);
        [this.start, this.end] = [0, begun.length];
      }
    };
    list = new HashList();
    MARKS_NAME = new Set(Buffer.from("&%.>`@<~!"));
    KEYWORDS2 = new Set(["struct", "union", "enum", "typedef"].map((word) => hashOf(word)));
  }
});

// src/names/scans.ts
function asByteText(bytes) {
  return isByteText(bytes) ? bytes : Buffer.from(textOf(bytes));
}
function scanFor(path, isC = isCFile(path)) {
  if (isC) return WORDS_OF_C;
  if (path.endsWith(".rst")) return WORDS_OF_DOCUMENT;
  return NOT_CODE.test(path) ? null : WORDS_OF_OTHER;
}
var NOT_CODE, COMMENT2, GENERATED_DOCUMENT, HEAD_LENGTH, SAVED_REPORT, NO_HASHES, WORDS_OF_C, WORDS_OF_DOCUMENT, WORDS_OF_OTHER, NAME_SCANS;
var init_scans = __esm({
  "src/names/scans.ts"() {
    "use strict";
    init_encoding();
    init_file_names();
    init_word_hashes();
    NOT_CODE = new RegExp(
      [
        String.raw`(?<!CMakeLists)\.(?:rst|txt|md|adoc|html?|svg|tex|texi|info|pod|rtf|man)$`,
        String.raw`(?<![\d.])\.[1-9][a-z]{0,4}(?:\.in)?$`,
        String.raw`\.(?:patch|diff|mbox|mbx|eml|log|sarif|orig|rej|bak)$|[~#]$`,
        String.raw`(?:^|/)Documentation/(?!.*\.[ch]$)`,
        String.raw`(?:^|/)(?:README|NEWS|TODO|CHANGE)[^/.]*$`
      ].join("|"),
      "i"
    );
    COMMENT2 = new RegExp(
      [
        String.raw`^[-+ \t]*(?:\*|#(?![ \t]+define))[ \t].*`,
        String.raw`(?<![^\s+])(?:/\*\*?[ \t].*?(?:\*/|$)|//.*)`
      ].join("|"),
      "gm"
    );
    GENERATED_DOCUMENT = /^\.(?:TH|Dt) |<doxygen\b|<refentry\b/m;
    HEAD_LENGTH = 2e3;
    SAVED_REPORT = /\brefers to \\?'[^'\n]+\\?', but /;
    NO_HASHES = new Int32Array(0);
    WORDS_OF_C = {
      name: "words of C",
      ofBytes: (bytes) => hashesIn(asByteText(bytes), true)
    };
    WORDS_OF_DOCUMENT = {
      name: "words of a document",
      ofBytes: (bytes) => mentionHashesIn(asByteText(bytes))
    };
    WORDS_OF_OTHER = {
      name: "words of another language",
      ofBytes(bytes) {
        if (!isByteText(bytes)) return NO_HASHES;
        const text = bytes.toString("latin1");
        if (GENERATED_DOCUMENT.test(text.slice(0, HEAD_LENGTH))) return NO_HASHES;
        if (text.includes("-reference") && SAVED_REPORT.test(text)) return NO_HASHES;
        return hashesIn(Buffer.from(text.replace(COMMENT2, ""), "latin1"), false);
      }
    };
    NAME_SCANS = [WORDS_OF_C, WORDS_OF_DOCUMENT, WORDS_OF_OTHER];
  }
});

// src/names/known-files.ts
var FILES_WORTH_PACKING, WORTH_ANOTHER_PACK, CONTENTS_PER_PATH, FILTER_BITS, KnownFiles;
var init_known_files = __esm({
  "src/names/known-files.ts"() {
    "use strict";
    init_builtins();
    init_collections();
    init_errors();
    init_file_names();
    init_version();
    init_pack_chain();
    init_scans();
    FILES_WORTH_PACKING = 500;
    WORTH_ANOTHER_PACK = 16;
    CONTENTS_PER_PATH = 3;
    FILTER_BITS = 19;
    KnownFiles = class {
      constructor({ session, store }) {
        /** For each path, the hashes of its latest contents, or why one could not be read. */
        this.scanned = /* @__PURE__ */ new Map();
        this.hasList = false;
        /** The listings whose files are all known. */
        this.covered = /* @__PURE__ */ new WeakSet();
        const folder = session.indexCache?.(store.root);
        this.chain = folder && new PackChain(folder);
      }
      get hasWholeTree() {
        return this.hasList || this.hasPacks;
      }
      get hasPacks() {
        return (this.chain?.packs.length ?? 0) > 0;
      }
      /** Is called when a pack turns out to be damaged. The next `addList` then writes a new one. */
      dropPacks() {
        this.chain.packs = [];
        this.covered = /* @__PURE__ */ new WeakSet();
      }
      /** Scans those of some files that are not known yet. */
      async add(project, versions) {
        const { session, store, focus } = project;
        const named2 = new Set(focus.sources.filter((path) => !isCFile(path)));
        const unknown = versions.filter((version) => !version.isLink && !this.has(version));
        const byScan = groupBy(unknown, ({ path }) => scanFor(path, isCFile(path) || named2.has(path)));
        let done = byScan.get(null)?.length ?? 0;
        const onRead = () => session.onProgress?.(++done, unknown.length);
        for (const [scan, some] of byScan) {
          const results = scan ? await session.factStore.compute(
            scan,
            store,
            some,
            unknown.length >= FILES_WORTH_PACKING ? onRead : void 0
          ) : [];
          results.forEach((hashes, at) => {
            const contents = getOrInsert(this.scanned, some[at].path, () => /* @__PURE__ */ new Map());
            contents.set(contentId(some[at]), hashes);
            if (contents.size > CONTENTS_PER_PATH) contents.delete(contents.keys().next().value);
          });
        }
      }
      /**
       * Makes all files of a listing from git known. To look each one up would take too long for a
       * hook. So the listing is cut into chunks, and a chunk whose digest is in a pack is known to hold
       * nothing new.
       */
      async addList(project, list2) {
        if (this.covered.has(list2)) return;
        const { chain } = this;
        const { createHash } = loadBuiltin("node:crypto");
        const packed = new Set(chain?.packs.flatMap(({ header }) => header.chunks));
        const chunks = list2.chunks().map(({ bytes, versions: versions2 }) => ({
          digest: createHash("sha1").update(bytes).digest("base64"),
          versions: versions2
        })).filter(({ digest }) => !packed.has(digest)).map(({ digest, versions: versions2 }) => ({
          digest,
          versions: versions2().filter(({ isLink }) => !isLink)
        }));
        const versions = chunks.flatMap((chunk) => chunk.versions);
        await this.add(project, versions);
        this.covered.add(list2);
        this.hasList = true;
        const hashesOf = (version) => this.scanned.get(version.path)?.get(contentId(version));
        const files = versions.flatMap((version) => {
          const hashes = hashesOf(version);
          return hashes instanceof Int32Array ? { path: version.path, blob: version.blob, hashes } : [];
        });
        const whole = chunks.filter(
          (chunk) => !chunk.versions.some((each) => hashesOf(each) instanceof UserError)
        );
        const isWorthIt = this.hasPacks ? Math.max(files.length, whole.length) >= WORTH_ANOTHER_PACK : files.length >= FILES_WORTH_PACKING;
        if (isWorthIt && chain?.add(
          files,
          whole.map(({ digest }) => digest)
        )) {
          for (const { path, blob } of files) this.forget(path, blob);
        }
      }
      /** Finds the files with some hashes. */
      find(hashes, onFile) {
        const wanted = new Set(hashes);
        for (const hash of wanted) {
          for (const pack of this.chain?.packs ?? []) {
            for (const [path, blob, size] of wanted.has(hash) ? pack.filesWith(hash) : []) {
              if (onFile(hash, path, blob, size)) continue;
              wanted.delete(hash);
              break;
            }
          }
        }
        const shift = 32 - FILTER_BITS;
        const filter = this.filter ??= new Uint8Array(1 << FILTER_BITS);
        for (const hash of wanted) filter[hash >>> shift] = 1;
        this.scanned.forEach(
          (contents, path) => contents.forEach((own, content) => {
            if (wanted.size === 0 || own instanceof UserError) return;
            for (let at = 0; at < own.length; at++) {
              const hash = own[at];
              if (filter[hash >>> shift] === 1 && wanted.has(hash) && !onFile(hash, path, content, own.length))
                wanted.delete(hash);
            }
          })
        );
        for (const hash of hashes) filter[hash >>> shift] = 0;
      }
      /** Lists the contents that could not be read, with the reason. */
      *failures() {
        for (const [path, contents] of this.scanned) {
          for (const [content, own] of contents)
            if (own instanceof UserError) yield [path, content, own.message];
        }
      }
      has(version) {
        const { path, blob } = version;
        if (this.scanned.get(path)?.has(contentId(version))) return true;
        return blob !== null && (this.chain?.packs.some((pack) => pack.has(path, blob)) ?? false);
      }
      forget(path, content) {
        const contents = this.scanned.get(path);
        contents.delete(content);
        if (contents.size === 0) this.scanned.delete(path);
      }
    };
  }
});

// src/names/name-index.ts
function someFiles(project, versions) {
  const byPath = overlayOf(versions);
  return {
    scan: () => knownFilesOf(project.session, project).add(project, [...byPath.values()]),
    versionAt: (path) => byPath.get(path),
    countCFiles: () => [...byPath.keys()].filter(isCFile).length
  };
}
async function wholeTree(project) {
  const { files, session } = project;
  const tracked = await files.tracked?.();
  if (!tracked) return someFiles(project, files.list("", ""));
  const { list: list2, differing } = tracked;
  const lookups = /* @__PURE__ */ new Map();
  const versionAt = (path) => {
    const found = getOrInsert(lookups, path, () => (differing.has(path) ? files : list2).find(path));
    return isVersion(found) ? found : void 0;
  };
  const known = knownFilesOf(session, project);
  return {
    async scan() {
      await known.addList(project, list2);
      await known.add(
        project,
        [...differing].flatMap((path) => versionAt(path) ?? [])
      );
    },
    versionAt,
    countCFiles() {
      const gained2 = [...differing].filter(isCFile).map((path) => Number(!!versionAt(path)) - Number(isVersion(list2.find(path))));
      return gained2.reduce((sum, each) => sum + each, cFilesIn(list2));
    }
  };
}
var knownFilesOf, NameIndex, cFilesIn;
var init_name_index = __esm({
  "src/names/name-index.ts"() {
    "use strict";
    init_collections();
    init_file_names();
    init_tree();
    init_version();
    init_block_file();
    init_known_files();
    knownFilesOf = memoize((_, project) => new KnownFiles(project));
    NameIndex = class _NameIndex {
      constructor(project, files) {
        this.files = files;
        this.known = knownFilesOf(project.session, project);
      }
      static {
        /** Returns the index of a whole tree. Its files are read only once a word is looked up. */
        this.of = memoize(
          async (project) => new _NameIndex(project, await wholeTree(project))
        );
      }
      /** Returns an index of only some files, which spares reading the rest of the tree. */
      static among(project, versions) {
        return new _NameIndex(project, someFiles(project, versions));
      }
      /**
       * Whether the whole tree can be searched at little cost, as this run or an earlier one has read
       * it.
       */
      static isReady(project) {
        return knownFilesOf(project.session, project).hasWholeTree;
      }
      /** Returns the files that have each word. A word that none has is left out. */
      async filesWith(hashes, query = {}) {
        if (hashes.length === 0) return /* @__PURE__ */ new Map();
        try {
          return await this.search(hashes, query);
        } catch (error) {
          if (!(error instanceof DamagedCache)) throw error;
          this.known.dropPacks();
          this.scanning = void 0;
          return this.search(hashes, query);
        }
      }
      countCFiles() {
        return this.files.countCFiles();
      }
      /** For each C file whose words could not be read in the searches so far, the reason. */
      unreadFiles() {
        const failures = [...this.known.failures()].filter(
          ([path, content]) => isCFile(path) && this.versionWith(path, content)
        );
        return new Map(failures.map(([path, , reason]) => [path, reason]));
      }
      async search(hashes, { limit = Infinity, where }) {
        await (this.scanning ??= this.files.scan());
        const found = /* @__PURE__ */ new Map();
        this.known.find(hashes, (hash, path, content, size) => {
          const version = where?.(path, size) ?? true ? this.versionWith(path, content) : void 0;
          return !version || getOrInsert(found, hash, () => /* @__PURE__ */ new Map()).set(path, version).size < limit;
        });
        const inOrder = (files) => [...files.keys()].sort().map((path) => files.get(path));
        return new Map([...found].map(([hash, files]) => [hash, inOrder(files)]));
      }
      /**
       * Returns the file at a path, if it has that content here. Another tree may have had it instead.
       */
      versionWith(path, content) {
        const version = this.files.versionAt(path);
        return version && !version.isLink && contentId(version) === content ? version : void 0;
      }
    };
    cFilesIn = memoize(
      (list2) => list2.list("", ".c").length + list2.list("", ".h").length
    );
  }
});

// src/names/lookup.ts
function filesMentioning(project, names) {
  return filesWith(project, names, 6 /* Mention */);
}
function filesWithCode(project, names) {
  return filesWith(project, names, 0 /* Word */);
}
function filesDeclaring(project, names) {
  return filesWith(project, names, 5 /* Declared */);
}
function filesDocumenting(project, names) {
  return filesWith(project, names, 7 /* Heading */);
}
async function filesWith(project, names, role) {
  if (names.length === 0) return /* @__PURE__ */ new Map();
  const index = await NameIndex.of(project);
  const found = await index.filesWith(names.map((name) => hashOf(name, role)));
  return new Map(
    names.flatMap((name) => {
      const versions = found.get(hashOf(name, role));
      return versions ? [[name, versions.map(({ path }) => path)]] : [];
    })
  );
}
var init_lookup = __esm({
  "src/names/lookup.ts"() {
    "use strict";
    init_name_index();
    init_word_hashes();
    init_scans();
  }
});

// src/project/facts.ts
var TEXT, MAX_HELD_LENGTH;
var init_facts = __esm({
  "src/project/facts.ts"() {
    "use strict";
    init_collections();
    init_encoding();
    init_errors();
    init_version();
    TEXT = { of: (text) => text };
    MAX_HELD_LENGTH = 32 * 1024 * 1024;
  }
});

// src/change/entry-version.ts
function parseEntries(text, macros) {
  const read2 = new Map([...entriesOf(text, macros)].map((entry) => [entry.start, entry]));
  const topLevel = new TopLevel(text);
  const found = [];
  for (const comment of commentsWithStars(text)) {
    const entry = read2.get(comment.start);
    if (entry) found.push(fromEntry(entry, text, macros));
    else if (comment.start < (found.at(-1)?.end ?? 0)) continue;
    else if (opensDocComment(text, comment.start) || topLevel.hasCommentAt(comment.start))
      found.push(fromComment(comment, text, macros));
  }
  return found;
}
function commentsWithStars(text) {
  const comments = commentsWithOpener(text);
  for (const { index: start } of text.matchAll(/^\/\*\*\*/gm)) {
    comments.push({ start, end: skipBlockComment(text, start) });
  }
  return comments.sort((a, b) => a.start - b.start);
}
function fromEntry(entry, text, macros) {
  const { start, comment } = entry;
  const end = comment.heading ? entry.end : codeAfter(comment, text, macros)?.end ?? entry.end;
  const declarations = declarationsUnder(entry);
  return {
    start,
    end,
    commentEnd: comment.end,
    identity: identityOf(entry, text),
    documentedName: comment.heading?.name?.text ?? null,
    declarations,
    declaration: entry.declaration ?? declarations[0] ?? null,
    entry,
    isFreeText: false
  };
}
function fromComment(comment, text, macros) {
  const firstLine = firstLineOf(text, comment);
  const title = parseTitle(text, firstLine);
  const code2 = title ? null : codeAfter(comment, text, macros);
  const declarations = code2?.declarations ?? [];
  const heading = parseHeading(text, firstLine);
  const named2 = heading?.name && declarations.find((each) => hasName(each, heading));
  const name = named2 ? heading.name.text : null;
  return {
    start: comment.start,
    end: code2?.end ?? comment.end,
    commentEnd: comment.end,
    identity: name ?? `* ${text.slice(firstLine.start, firstLine.end)}`,
    documentedName: title?.text ?? name,
    declarations,
    declaration: named2 ?? declarations[0] ?? null,
    entry: null,
    isFreeText: title !== null
  };
}
function codeAfter(comment, text, macros) {
  const isNextComment = (at, inBrackets) => !inBrackets && text.startsWith(OPENER, at);
  const next = parseNext(text, comment.end, macros, isNextComment);
  return next.outcome === "parsed" ? next : null;
}
var parseVersion;
var init_entry_version = __esm({
  "src/change/entry-version.ts"() {
    "use strict";
    init_collections();
    init_lexer();
    init_parser();
    init_top_level();
    init_entry();
    init_finder();
    init_heading();
    init_ignore_comment();
    init_pairing();
    init_unread_comments();
    parseVersion = memoize(
      ({ text, followingCode }, macros) => parseEntries(text + followingCode, macros)[0]
    );
  }
});

// src/fixes/attempted-descriptions.ts
function attemptedNames(text) {
  const matches = DESCRIPTIONS.flatMap((pattern2) => [...text.matchAll(pattern2)]);
  return new Set(matches.map(([, first, second]) => first ?? second));
}
var DESCRIPTIONS, isBrief;
var init_attempted_descriptions = __esm({
  "src/fixes/attempted-descriptions.ts"() {
    "use strict";
    init_collections();
    init_positions();
    init_entry();
    init_near_descriptions();
    DESCRIPTIONS = [
      // `@param len`, `\param[in] len`
      /[@\\]param(?:[ \t]*\[[\w, ]*\])?[ \t:]+(\w+)/g,
      // `@len`, `len:` or `len - ` at the start of a line
      /^[ \t]*\/?\*+[ \t]*(?:@(\w+)|(\w+)(?=[ \t]*:|[ \t]+- ))/gm,
      // `int len; /**< text`
      /(\w+)(?:\[\w*\])?[ \t]*[;,][ \t]*\/\*[*!]</g
    ];
    isBrief = memoize((entry, text) => {
      if (entry.descriptions.length > 0) return false;
      const { comparison, inline } = entry;
      if (comparison && (triesToDescribe(entry, comparison.list, text) || inline?.nearMisses.size))
        return false;
      const attempted = attemptedNames(
        text.slice(endOfLine(text, entry.comment.firstLine.start), entry.end)
      );
      const parts = declarationsUnder(entry).flatMap((each) => each.parts?.parts ?? []);
      return !parts.some((part) => attempted.has(part.text));
    });
  }
});

// src/change/similarity.ts
var WORD, commentWithoutName, wordsOfComment, wordsOfCode;
var init_similarity = __esm({
  "src/change/similarity.ts"() {
    "use strict";
    init_collections();
    init_attempted_descriptions();
    WORD = /[\p{ID_Continue}$]+/gu;
    commentWithoutName = memoize((entry) => {
      const { comment, documentedName, isFreeText } = entry;
      const unnamed = isFreeText ? comment.replace(/DOC:.*/, "") : comment.replace(WORD, (word) => word === documentedName ? "\0" : word);
      return unnamed.replace(/[\s*]+/g, " ");
    });
    wordsOfComment = memoize(
      (entry) => new Set(commentWithoutName(entry).match(WORD))
    );
    wordsOfCode = memoize(
      ({ text, comment }) => new Set(text.slice(comment.length).match(WORD))
    );
  }
});

// src/change/pair-entries.ts
var init_pair_entries = __esm({
  "src/change/pair-entries.ts"() {
    "use strict";
    init_collections();
    init_similarity();
  }
});

// src/kdoc/part-types.ts
function typesIn(tokens, statement) {
  const types = /* @__PURE__ */ new Map();
  attempt(() => {
    const { hasType, end } = specifiers(tokens, statement);
    let shared = spell(tokens, { from: statement.from, to: end }, /* @__PURE__ */ new Set());
    for (const [index, piece] of tokens.split({ from: end, to: statement.to }, 44 /* Comma */).entries()) {
      const context = { hasType: hasType || index > 0, allowsFunction: true };
      const [reading] = declarator(tokens, piece, context);
      const own = spell(tokens, piece, new Set(reading ? namesIn(tokens, reading) : []));
      if (reading) types.set(tokens.start(reading.name), [...shared, ...own].join(" "));
      if (index === 0 && reading && !hasType) shared = [...shared, tokens.text(piece.from)];
      if (index === 0 && !reading) shared = [...shared, ...own];
    }
  });
  return types;
}
function namesIn(tokens, { name, derivations: derivations2 }) {
  const parameterNames = derivations2.filter(isFunction).flatMap((open) => {
    const list2 = attempt(() => parameters(tokens, open));
    return list2 instanceof Unreadable ? [] : list2.parts.map(({ start }) => start);
  });
  return [tokens.start(name), ...parameterNames];
}
function spell(tokens, { from, to }, omitted) {
  const words = [];
  for (let at = from; at < to; at++)
    if (!omitted.has(tokens.start(at))) words.push(tokens.text(at));
  return words;
}
var PartTypes;
var init_part_types = __esm({
  "src/kdoc/part-types.ts"() {
    "use strict";
    init_collections();
    init_codes();
    init_declarator();
    init_lexer();
    init_parts();
    init_specifiers();
    init_token_list();
    PartTypes = class {
      constructor(text, end) {
        this.text = text;
        this.end = end;
        /** `int a, *b;` is read once for both of its names. The key is where the statement starts. */
        this.statements = /* @__PURE__ */ new Map();
      }
      /**
       * Returns the tokens that declare a part, joined by blanks and without any name:
       * `int ( * ) ( int )` for `int (*read)(int len)`. Returns null for a macro's parameter and for an
       * enum value.
       */
      of(part) {
        const { statementStart: start, statementEnd: end } = part;
        if (start < 0) return null;
        if (start === part.start && end === part.end) return this.oldStyleTypeOf(part);
        const types = getOrInsert(this.statements, start, () => {
          const tokens = this.tokensIn({ start, end });
          return typesIn(tokens, { from: 0, to: tokens.length });
        });
        return types.get(part.start) ?? this.textWithout(part, { start, end });
      }
      /** A K&R definition lists bare names, and declares each after the `)`: `f(a) char *a; {`. */
      oldStyleTypeOf(part) {
        const tokens = this.tokensIn({
          start: this.text.indexOf(")", part.end) + 1,
          end: this.end
        });
        for (const statement of tokens.split({ from: 0, to: tokens.length }, 59 /* Semicolon */)) {
          for (const [offset, type] of typesIn(tokens, statement)) {
            if (/^\w+/.exec(this.text.slice(offset, this.end))?.[0] === part.text) return type;
          }
        }
        return null;
      }
      textWithout(name, { start, end }) {
        const text = this.text.slice(start, name.start) + this.text.slice(name.end, end);
        return text.replace(/\s+/g, "");
      }
      /** A span that cuts through a macro call can have brackets that do not pair. It ends there. */
      tokensIn({ start, end }) {
        const tokens = new TokenList(this.text);
        const lexer = new Lexer(this.text, start);
        attempt(() => {
          for (let kind = lexer.next(); kind !== 0 /* End */ && lexer.start < end; kind = lexer.next()) {
            if (kind === 6 /* Directive */) lexer.skipLine();
            if (kind <= 6 /* Directive */) continue;
            tokens.push(codeOf(kind, this.text, lexer.start, lexer.end), lexer.start, lexer.end);
          }
        });
        return tokens;
      }
    };
  }
});

// src/change/part-map.ts
var init_part_map = __esm({
  "src/change/part-map.ts"() {
    "use strict";
    init_part_types();
  }
});

// src/change/entry-map.ts
function placeKey({ path, start }) {
  return `${start} ${path}`;
}
var init_entry_map = __esm({
  "src/change/entry-map.ts"() {
    "use strict";
    init_collections();
    init_entry_version();
    init_pair_entries();
    init_part_map();
  }
});

// src/references/nearby.ts
import { posix } from "node:path";
function filesIn({ files }, folder) {
  return [".c", ".h"].flatMap((ending) => files.list(asPrefix(folder), ending)).filter(({ path }) => folderOf(path) === folder);
}
async function headersOf(project, paths) {
  const headers = /* @__PURE__ */ new Map();
  for (const [path, names] of await project.facts(INCLUDES, paths)) {
    const meant = (name) => {
      const namesakes = headersByName(project).get(posix.basename(name)) ?? [];
      return closestTo(
        path,
        namesakes.filter((each) => `/${each.path}`.endsWith(`/${name}`)),
        1
      );
    };
    headers.set(path, names.flatMap(meant));
  }
  return headers;
}
function closestTo(path, versions, count) {
  const rankOf = (other) => {
    let at = 0;
    while (at < path.length && path[at] === other[at]) at++;
    const shared = at === 0 ? 0 : path.lastIndexOf("/", at - 1) + 1;
    return 2 * shared + Number(other.endsWith(".h"));
  };
  return versions.map((version) => ({ version, rank: rankOf(version.path) })).sort((a, b) => b.rank - a.rank || compareText(a.version.path, b.version.path)).slice(0, count).map(({ version }) => version);
}
var INCLUDES, allFiles, headersByName;
var init_nearby = __esm({
  "src/references/nearby.ts"() {
    "use strict";
    init_collections();
    init_detached();
    init_paths();
    init_text();
    init_tree();
    INCLUDES = {
      of: (text) => [...text.matchAll(/^[ \t]*#[ \t]*include[ \t]*["<](?:\.+\/)*([^">\n]+)/gm)].map(
        ([, name]) => detached(name)
      )
    };
    allFiles = memoize(({ files }) => overlayOf(files.list("", "")));
    headersByName = memoize(
      ({ files }) => groupBy(files.list("", ".h"), ({ path }) => path.slice(path.lastIndexOf("/") + 1))
    );
  }
});

// src/references/references.ts
function referencesInEntry(text, commentEnd) {
  const references = [];
  const comment = { start: 0, end: commentEnd };
  if (isClosed(text, comment)) addReferences(text, comment, references);
  return references.concat(referencesIn(text, commentEnd));
}
function referencesIn(text, from = 0) {
  const references = [];
  let readTo = from;
  const add = (comment) => {
    if (isClosed(text, comment)) addReferences(text, comment, references);
    readTo = comment.end;
  };
  const onIndented = (start) => {
    MEMBER_COMMENT.lastIndex = start;
    if (start >= readTo && MEMBER_COMMENT.test(text))
      add({ start, end: skipBlockComment(text, start) });
  };
  for (let comment; comment = nextDocComment(text, readTo, onIndented); ) add(comment);
  return references;
}
function spelled({ kind, owner }, name) {
  if (owner) return `&${owner.name}.${name}`;
  if (kind === "function") return `${name}()`;
  if (kind === "constant") return `%${name}`;
  return kind === "path" ? name : `&${kind} ${name}`;
}
function addReferences(text, comment, references) {
  const whole = text.slice(comment.start, comment.end - "*/".length);
  const headingEnd = HEADING2.exec(whole)?.[0].length ?? 0;
  if (!MAY_REFER.test(whole.slice(headingEnd))) return;
  const lines = linesOf2(whole);
  REFERENCE.lastIndex = headingEnd;
  for (let found; found = REFERENCE.exec(whole); ) {
    const { type, constant, call, tag: tag2, owner, member: member2, path } = found.groups;
    const written2 = type ?? constant ?? call ?? member2 ?? path;
    const kind = kindOf(found.groups);
    const offset = found.index + found[0].lastIndexOf(written2);
    const nextLine = partitionPoint(lines, ({ start: start2 }) => start2 <= offset);
    const line = lines[nextLine - 1];
    if (line.text.length >= MAX_LINE_LENGTH) continue;
    const before = line.text.slice(0, Math.max(found.index - line.start, 0));
    const after = line.text.slice(REFERENCE.lastIndex - line.start);
    const name = detached(written2.replace(/\s+\*?\s*/g, ""));
    const isLoose = kind === "path" && LOOSE_PATH.test(written2 + after.slice(0, 1));
    const isSure = line.isProse && !isLoose && standsAlone(kind, before, after, line.above) && namesOneThing(name) && (kind === "path" || !isCreditedElsewhere(`${line.above} ${before}`, `${after} ${lines[nextLine]?.text ?? ""}`));
    const start = comment.start + offset;
    const end = start + written2.length;
    const reference = { kind, name, start, end, line: detached(line.text), isSure };
    if (owner) reference.owner = { name: detached(owner), hasKeyword: tag2 !== void 0 };
    references.push(reference);
  }
}
function kindOf({ keyword, constant, call, member: member2 }) {
  if (keyword) return keyword;
  return constant ? "constant" : call ? "function" : member2 ? "member" : "path";
}
function standsAlone(kind, before, after, above) {
  if (before.endsWith("*") && after.startsWith("*"))
    return standsAlone(kind, before.slice(0, -1), after.slice(1), above);
  const [precedes, follows2] = PART_OF_MORE[kind] ?? [null, CONTINUES_NAME];
  if (precedes?.test(before.slice(-LOOK_BACK)) || follows2.test(after)) return false;
  if (before === "" && ENDS_INSIDE_NAME.test(above)) return false;
  const lead = kind === "member" ? before.replace(/&[\w \t]*$/, "") : before;
  return !SAYS_NAME_IS_ABSENT.test(`${above} ${lead}`.slice(-LOOK_BACK));
}
function isCreditedElsewhere(before, after) {
  return PROJECT_BEFORE.test(before.slice(-LOOK_BACK)) || PROJECT_AFTER.test(after);
}
function namesOneThing(name) {
  return !MADE_ELSEWHERE.test(name) && !name.split(/[/.-]/).some((part) => PLACEHOLDER2.test(part));
}
function linesOf2(comment) {
  let literalBeyond = Infinity;
  let isFenced = false;
  let above = "";
  const lines = [];
  for (const { 0: whole, 1: margin, index } of comment.matchAll(LINE)) {
    const text = whole.slice(margin.length).trimEnd();
    if (text === "") continue;
    const indent = columnAfter(margin);
    const isLiteral = indent > literalBeyond;
    if (!isLiteral) literalBeyond = OPENS_LITERAL.test(text) ? indent : Infinity;
    if (!isLiteral && FENCE.test(text)) isFenced = !isFenced;
    const isProse = !isLiteral && !isFenced && !STATEMENT.test(text);
    lines.push({ start: index + margin.length, text, isProse, above });
    if (isProse) above = text;
  }
  return lines;
}
var DOCUMENTATION, MAX_LINE_LENGTH, NAME2, BREAK, REFERENCE, CONTINUES_NAME, PART_OF_MORE, LOOSE_PATH, MAY_REFER, PLACEHOLDER2, MADE_ELSEWHERE, SAYS_NAME_IS_ABSENT, PROJECT, PROJECT_BEFORE, PROJECT_AFTER, LOOK_BACK, HEADING2, MEMBER_COMMENT, LINE, OPENS_LITERAL, FENCE, STATEMENT, ENDS_INSIDE_NAME;
var init_references = __esm({
  "src/references/references.ts"() {
    "use strict";
    init_collections();
    init_detached();
    init_positions();
    init_lexer();
    init_comment_lines();
    init_finder();
    DOCUMENTATION = "Documentation/";
    MAX_LINE_LENGTH = 1e3;
    NAME2 = String.raw`[A-Za-z_]\w*`;
    BREAK = String.raw`[ \t]*\n[ \t]*\*?[ \t]*`;
    REFERENCE = new RegExp(
      [
        String.raw`&(?<keyword>struct|union|enum|typedef)(?:${BREAK}|[ \t]+)(?<type>${NAME2})`,
        // This looks back for the type, because `&struct oven.heat` refers to the struct as well.
        String.raw`(?:\.|->)(?<=(?<![\w&)\]])&(?<tag>(?:struct|union)(?:${BREAK}|[ \t]+))?(?<owner>${NAME2})(?:\.|->))(?<member>${NAME2})`,
        String.raw`%-?(?<constant>_*[A-Z][A-Z\d_]{2,})`,
        String.raw`\b(?<call>${NAME2})\(\)`,
        String.raw`(?<path>${DOCUMENTATION}(?:[\w/.+,@]|-(?!-)|(?<!\.\w*)${BREAK}(?=[\w/-]*\.\w)){0,${MAX_LINE_LENGTH}}\w)`
      ].join("|"),
      "g"
    );
    CONTINUES_NAME = /^(?:[\w$*{[<#\\\x80-\uffff]|-\w|\/\w|\.\.)/;
    PART_OF_MORE = {
      constant: [/[\w%]$/, CONTINUES_NAME],
      function: [
        // The name is a member or a parameter, or ends a pattern such as `oven_*_on()` or
        // `get/put_oven()`.
        /(?:[@$%&*\\.#>}\])\x80-\uffff]|[\w)]-|(?<!\(\))\/|::)$/,
        // The name goes on, or is called a callback. People name callbacks loosely.
        /^(?:[\w*]|(?: \w+)? (?:callback|hook|method|op)s?\b)/
      ],
      // The path is the end of a longer path or of a URL, or the start of a pattern.
      path: [/(?:[\w.-]|(?<!\bfile):|(?<!(?:^|\s)\.)\/)$/, /^(?:[/.+,@-]*[*{[<$]|-(?!-)|\/?\.\.)/]
    };
    LOOSE_PATH = /\.\.\.|\n|^\w+\/[a-z]+(?![\w/-]|\.\w)/;
    MAY_REFER = /\(\)|[&%]|Documentation\//;
    PLACEHOLDER2 = /_$|^_[a-z\d]+$|(?:^|_)(?:[xX]+|[yY]{2,}|[xX][yY][zZ]?|foo|FOO|baz|BAZ|N)(?:_|$)|[a-z]XX|XXX|[A-Z]_?[nx]$|[a-z][NX]$|^my_/;
    MADE_ELSEWHERE = /^(?:CONFIG|(?:compat_)?sys|SYS|__NR)_/;
    SAYS_NAME_IS_ABSENT = /\b(?:no(?: need for an?)?(?: matching| corresponding| such| separate)?|(?:old|former|removed|future|original)(?: [\w-]+){0,2}|formerly|used to be(?: called)?|renamed (?:to|from)|(?:(?:adapted|derived|taken|copied|ported) from|based on|todo|fixme|tbd|xxx)(?:[^.]|\.\w)*)[ `'"]*$/i;
    PROJECT = String.raw`(?:Linux(?: kernel)?|U-Boot|barebox|coreboot|EDK ?(?:2|II)|TF-A|GRUB|QEMU|(?:Free|Net|Open)BSD|Zephyr|glibc|musl|OpenSSL)`;
    PROJECT_BEFORE = new RegExp(
      String.raw`\b${PROJECT}(?:'s?)?(?: v?\d[\d.]*)?(?: function| macro)?[ \x60'"]+$`,
      "i"
    );
    PROJECT_AFTER = new RegExp(
      String.raw`^[\x60'"]*(?: function| macro)? \(?(?:from|in|of) (?:the )?${PROJECT}\b`,
      "i"
    );
    LOOK_BACK = 100;
    HEADING2 = /^\/\*\*\s*\n[ \t*]*(?:\w+[ \t*]+){0,8}\w+[ \t]*\(\)/;
    MEMBER_COMMENT = /\/\*\*[\s*]*@[\w.]+[ \t]*:/y;
    LINE = /^([ \t]*\*?[ \t]*).*/gm;
    OPENS_LITERAL = /::$|^\.\. +(?:code|code-block|sourcecode|parsed-literal)::|^Examples?:$/i;
    FENCE = /^(?:```[^`]*|[@\\](?:end)?(?:code|verbatim))$/;
    STATEMENT = /\);$|[{}]$/;
    ENDS_INSIDE_NAME = /(?:\w[_-]|->|\\)$/;
  }
});

// src/references/new-references.ts
async function writtenIn(map) {
  const entries = await map.entriesIn(map.sources.flatMap(({ after }) => after?.path ?? []));
  const gained2 = entries.added.flatMap(referencesOf);
  const lost = entries.removed.filter((entry) => !isIgnored2(entry)).flatMap(referencesOf);
  for (const { before, after } of entries.pairs) {
    const isUncovered = isIgnored2(before) && !isIgnored2(after);
    if (before.text === after.text && !isUncovered) continue;
    let [olds, news] = [isUncovered ? [] : referencesOf(before), referencesOf(after)];
    for (const keyOf3 of [byLine, byName2])
      [olds, news] = [subtractByKey(olds, news, keyOf3), subtractByKey(news, olds, keyOf3)];
    gained2.push(...news);
    if (!isIgnored2(before)) lost.push(...subtractByKey(olds, news, byRestOfLine));
  }
  return subtractByKey(gained2, lost, byLine);
}
function referencesOf({ path, start, text, comment }) {
  return referencesInEntry(text, comment.length).map((reference) => ({
    ...reference,
    path,
    start: start + reference.start,
    end: start + reference.end
  }));
}
async function allReferences(project) {
  const { files, focus } = project;
  const listed = focus.sources.length > MAX_SINGLE_LOOKUPS ? allFiles(project) : void 0;
  const versions = focus.sources.map((path) => listed?.get(path) ?? files.find(path)).filter(isVersion);
  const found = await project.session.factStore.get(REFERENCES, project.store, versions);
  return versions.flatMap(({ path }, at) => {
    const references = found[at];
    if (references instanceof UserError) return [];
    return references.filter(({ isSure }) => isSure).map((each) => ({ ...each, path }));
  });
}
var MAX_SINGLE_LOOKUPS, REFERENCES, newReferences, isIgnored2, byName2, byLine, byRestOfLine;
var init_new_references = __esm({
  "src/references/new-references.ts"() {
    "use strict";
    init_collections();
    init_encoding();
    init_errors();
    init_entry_map();
    init_finder();
    init_tree();
    init_nearby();
    init_references();
    MAX_SINGLE_LOOKUPS = 1e3;
    REFERENCES = {
      name: "references",
      ofBytes: (bytes) => mayContain(bytes, [mayOpenDocComment]) ? referencesIn(textOf(bytes)) : []
    };
    newReferences = memoize(async (maps) => {
      let common2;
      for (const map of maps) {
        const written2 = await writtenIn(map);
        const places = new Set(written2.map(placeKey));
        common2 = common2?.filter((each) => places.has(placeKey(each))) ?? written2;
        if (common2.length === 0) break;
      }
      return common2?.filter(({ isSure }) => isSure) ?? [];
    });
    isIgnored2 = ({ ignoredRules }) => ignoredRules.includes("broken-reference");
    byName2 = ({ name, owner }) => owner ? `.${name}` : name;
    byLine = ({ name, line }) => `${name} ${line}`;
    byRestOfLine = ({ name, line }) => line.replace(name, "");
  }
});

// src/references/families.ts
async function familiesAmong(names, words) {
  const candidates2 = names.filter((name) => /x$/i.test(name));
  const found = await words.filesWith(candidates2.flatMap(relativesOf), { limit: 1 });
  return new Set(
    candidates2.filter((name) => relativesOf(name).filter((hash) => found.has(hash)).length > 1)
  );
}
function relativesOf(name) {
  const endings = name.endsWith("X") ? ENDINGS.map((each) => each.toUpperCase()) : ENDINGS;
  return endings.map((ending) => hashOf(name.slice(0, -1) + ending));
}
var ENDINGS;
var init_families = __esm({
  "src/references/families.ts"() {
    "use strict";
    init_word_hashes();
    ENDINGS = [..."abcdefghijklmnopqrstuvwyz0123456789", "16", "32", "64"];
  }
});

// src/base/name-list.ts
function sortedBy(keyOf3, names) {
  return names.map((name) => ({ key: keyOf3(name), name })).sort((a, b) => compareText(a.key, b.key));
}
function reversedKey(name) {
  return [...ignoringCaseAndSeparators(name)].reverse().join("");
}
function* withKeyStart(sorted, start) {
  let at = partitionPoint(sorted, ({ key }) => key < start);
  for (; sorted[at]?.key.startsWith(start); at++) yield sorted[at].name;
}
function around(sorted, wanted) {
  const at = partitionPoint(sorted, ({ key }) => key < wanted);
  return sorted.slice(Math.max(at - NEIGHBOURS, 0), at + NEIGHBOURS).map(({ name }) => name);
}
function hashOfLetters(name) {
  let sum = 0;
  for (const letter of ignoringCaseAndSeparators(name)) sum += letter.charCodeAt(0) ** 4;
  return sum;
}
var NEIGHBOURS, NameList;
var init_name_list = __esm({
  "src/base/name-list.ts"() {
    "use strict";
    init_collections();
    init_spelling();
    init_text();
    NEIGHBOURS = 32;
    NameList = class {
      constructor(names) {
        this.names = names;
      }
      startingWith(start) {
        return withKeyStart(this.byStart(), ignoringCaseAndSeparators(start));
      }
      endingWith(end) {
        return withKeyStart(this.byEnd(), reversedKey(end));
      }
      /**
       * Returns the names of which `name` may be a misspelling. A typo leaves the start or the end
       * intact, so the right name sorts nearby when read from that side. Swapped words, as in
       * `oven_heat_get` for `oven_get_heat`, leave the same letters.
       */
      similarTo(name) {
        if (this.names.length <= 2 * NEIGHBOURS) return this.names;
        this.anagrams ??= groupBy(this.names, hashOfLetters);
        return [
          .../* @__PURE__ */ new Set([
            ...around(this.byStart(), ignoringCaseAndSeparators(name)),
            ...around(this.byEnd(), reversedKey(name)),
            ...this.anagrams.get(hashOfLetters(name))?.slice(0, NEIGHBOURS) ?? []
          ])
        ];
      }
      byStart() {
        return this.forwards ??= sortedBy(ignoringCaseAndSeparators, this.names);
      }
      byEnd() {
        return this.backwards ??= sortedBy(reversedKey, this.names);
      }
    };
  }
});

// src/references/declared-names.ts
function withoutIndexMarks(name) {
  return name.replace(/X+(?=_|$)/g, "");
}
var MAX_PARSED_LENGTH, DEFINE, DECLARED2;
var init_declared_names = __esm({
  "src/references/declared-names.ts"() {
    "use strict";
    init_collections();
    init_detached();
    init_name_list();
    init_declaration();
    init_outline();
    init_word_hashes();
    MAX_PARSED_LENGTH = 1024 * 1024;
    DEFINE = /^[ \t]*#[ \t]*define[ \t]+(\w+)(\()?/gm;
    DECLARED2 = {
      of(whole, macros) {
        const text = whole.length > MAX_PARSED_LENGTH ? "" : whole;
        const kinds = /* @__PURE__ */ new Map();
        const add = (name, kind) => getOrInsert(kinds, detached(name), () => []).push(kind);
        for (const { declarations } of outline(text, macros)) {
          for (const { kind, name, parts } of declarations) {
            if (kind === "enum") for (const part of parts?.parts ?? []) add(part.text, "constant");
            if (!name || kind === "macro-call" || kind === "macro") continue;
            if (parts || !isTag(kind)) add(name.text, kind);
          }
        }
        for (const [, name, call] of text.matchAll(DEFINE)) add(name, call ? "function" : "constant");
        const names = [...kinds.keys()];
        const unindexed = new Set(names.filter((name) => name.endsWith("X")).map(withoutIndexMarks));
        const [commonest] = [...groupBy(names, (name) => stemsOf(name)[0])].filter(([prefix]) => prefix !== void 0).sort(([, a], [, b]) => b.length - a.length);
        return { list: new NameList(names), kinds, unindexed, commonPrefix: commonest?.[0] };
      }
    };
  }
});

// src/references/members.ts
function addMembers({ parts, macroCalls: macroCalls2 }, members) {
  if (macroCalls2.length > 0) members.isComplete = false;
  for (const { text, alternatives, inner } of parts) {
    for (const name of [text, ...alternatives]) members.names.add(detached(name));
    if (inner) addMembers(inner, members);
  }
}
async function brokenMembers(project, references) {
  let suspects = references.map((reference) => ({ reference, definitions: [] }));
  const headers = await headersOf(
    project,
    references.map(({ path }) => path)
  );
  suspects = await withoutFound(project, suspects, ({ path }) => [
    path,
    ...(headers.get(path) ?? []).map((header) => header.path)
  ]);
  const pointers = await project.facts(
    POINTERS,
    suspects.map(({ reference }) => reference.path)
  );
  suspects = suspects.filter(
    ({ reference: { path, owner }, definitions }) => definitions.length > 0 || owner.hasKeyword || !pointers.get(path)?.has(owner.name)
  );
  for (const lookUp of [filesDocumenting, filesDeclaring]) {
    const paths = await lookUp(
      project,
      suspects.map(({ reference }) => reference.owner.name)
    );
    suspects = await withoutFound(project, suspects, ({ owner }) => {
      const { name, hasKeyword } = owner;
      if (hasKeyword) return paths.get(name) ?? [];
      if (lookUp === filesDeclaring && !name.includes("_")) return [];
      return paths.get(name)?.filter((path) => !path.endsWith(".c")) ?? [];
    });
  }
  const declared2 = await project.facts(
    DECLARED2,
    suspects.flatMap(({ definitions }) => definitions.map(({ path }) => path))
  );
  const lists = /* @__PURE__ */ new Map();
  return suspects.flatMap(({ reference, definitions }) => {
    const { name } = reference;
    const isAlias = definitions.some(
      ({ path }) => declared2.get(path)?.kinds.get(name)?.includes("constant")
    );
    if (definitions.length === 0 || isAlias) return [];
    const { members } = definitions[0];
    const list2 = getOrInsert(lists, members, () => new NameList([...members.names]));
    return { ...reference, meant: likelyMember(name, list2) };
  });
}
function likelyMember(name, members) {
  const isTypo = (other) => typoLikelihood(name, other) >= 1 /* Possible */;
  const [longer, rival] = [...members.endingWith(name)].filter((each) => each.endsWith(`_${name}`));
  return nearest(name, members.similarTo(name).filter(isTypo)) ?? (rival ? void 0 : longer);
}
async function withoutFound(project, suspects, pathsFor) {
  const likely = await project.facts(
    LIKELY_TYPES,
    suspects.flatMap(({ reference }) => pathsFor(reference))
  );
  const definers = suspects.map(
    ({ reference }) => pathsFor(reference).filter((path) => likely.get(path)?.has(reference.owner.name))
  );
  const types = await project.facts(MEMBERS, definers.flat());
  return suspects.filter(({ reference, definitions }, at) => {
    for (const path of definers[at]) {
      const members = types.get(path)?.get(reference.owner.name);
      if (members) definitions.push({ path, members });
    }
    return definitions.every(
      ({ members }) => members.isComplete && !members.names.has(reference.name)
    );
  });
}
var TYPE_NAME, LIKELY_TYPES, POINTERS, MEMBERS;
var init_members = __esm({
  "src/references/members.ts"() {
    "use strict";
    init_collections();
    init_detached();
    init_name_list();
    init_spelling();
    init_typos();
    init_outline();
    init_lookup();
    init_declared_names();
    init_nearby();
    TYPE_NAME = /\b(?:struct|union)\s(?:[\w\s]{0,80}\s)?(\w+)\s*(?:\/\*.*\s*)?\{|\}[ \t]*(\w+)/g;
    LIKELY_TYPES = {
      of: (text) => new Set([...text.matchAll(TYPE_NAME)].map(([, tag2, alias]) => detached(tag2 ?? alias))),
      isSmall: true
    };
    POINTERS = {
      of: (text) => new Set([...text.matchAll(/\*(\w+) ?[,;)=]/g)].map(([, name]) => detached(name)))
    };
    MEMBERS = {
      of(text, macros) {
        const types = /* @__PURE__ */ new Map();
        for (const { declarations } of outline(text, macros)) {
          const body2 = declarations.find(({ parts }) => parts?.kind === "member")?.parts;
          for (const { kind, name } of body2 ? declarations : []) {
            if (!name || kind === "var") continue;
            const empty = () => ({ names: /* @__PURE__ */ new Set(), isComplete: true });
            addMembers(body2, getOrInsert(types, detached(name.text), empty));
          }
        }
        return types;
      }
    };
  }
});

// src/references/pasting.ts
async function pastedAmong(names, words) {
  const splits = names.flatMap(splitsOf);
  const pasters = await words.filesWith(
    splits.flatMap(([start, , end]) => [...startKeysOf(start), endKeyOf(end)])
  );
  const possible = splits.flatMap((split) => {
    const [start, , end] = split;
    const starting = startKeysOf(start).flatMap((key) => pasters.get(key) ?? []);
    const ending = pasters.get(endKeyOf(end)) ?? [];
    const files = start === "" ? ending : starting.filter((each) => !end || ending.includes(each));
    return files.length > 0 ? { split, files } : [];
  });
  const middles = [...new Set(possible.flatMap(({ split }) => pairsOf(split[1]).flat()))];
  const asWords = middles.map((word) => hashOf(word));
  const anywhere = await words.filesWith(
    asWords.concat(middles.map((word) => hashOf(word, 3 /* Argument */))),
    { limit: 1 }
  );
  const pasting = new Set(possible.flatMap(({ files }) => files.map(({ path }) => path)));
  const users = await words.filesWith(asWords, { where: (path) => pasting.has(path) });
  const pasted = possible.filter(({ split: [start, middle, end], files }) => {
    const isShared = files.some(({ path }) => !path.endsWith(".c"));
    const role = /[^_]_+[^_]/.test(start + end) ? 0 /* Word */ : 3 /* Argument */;
    const isGiven = (word) => /^\d+$/.test(word) || isShared && anywhere.has(hashOf(word, role)) || (users.get(hashOf(word)) ?? []).some((each) => files.includes(each));
    const lists = start !== "" && role === 0 /* Word */ ? pairsOf(middle) : [[middle]];
    return lists.some((list2) => list2.every(isGiven));
  });
  return new Set(pasted.map(({ split }) => split.join("")));
}
function startKeysOf(start) {
  return [hashOf(start, 1 /* PastedTo */), ...start.endsWith("_") ? [hashOf(start)] : []];
}
function endKeyOf(end) {
  return hashOf(end, 2 /* PastedOn */);
}
function pairsOf(middle) {
  const joints = [...middle.matchAll(/_/g)].map(({ index }) => index);
  return [[middle], ...joints.map((at) => [middle.slice(0, at), middle.slice(at + 1)])];
}
function splitsOf(name) {
  const borders = [...name.matchAll(BORDER)].map(({ index }) => index).slice(0, MAX_BORDERS);
  return borders.flatMap(
    (from) => borders.filter((to) => to > from && name.length - (to - from) >= MIN_FIXED_LENGTH).map((to) => [name.slice(0, from), name.slice(from, to), name.slice(to)])
  );
}
var BORDER, MIN_FIXED_LENGTH, MAX_BORDERS;
var init_pasting = __esm({
  "src/references/pasting.ts"() {
    "use strict";
    init_word_hashes();
    BORDER = /(?<=_)|(?=_)|(?<=[a-z])(?=[A-Z])|(?<=\D)(?=\d)|(?<=\d)(?=\D)|^|$/g;
    MIN_FIXED_LENGTH = 3;
    MAX_BORDERS = 32;
  }
});

// src/project/likely-path.ts
import { posix as posix2 } from "node:path";
function filesOfKind(files, top, ending) {
  return getOrInsert(listedIn(files), `${top}\0${ending}`, () => {
    const paths = files.list(top, ending).map(({ path }) => path);
    const listOf = (some) => new NameList(some.map((path) => posix2.basename(path, ending)));
    return {
      byName: groupBy(paths, (path) => posix2.basename(path)),
      byFolder: new Map([...groupBy(paths, folderOf)].map(([at, some]) => [at, listOf(some)]))
    };
  });
}
function likelyPath(files, path, top = "") {
  const ending = posix2.extname(path);
  const { byName: byName3, byFolder } = filesOfKind(files, top, ending);
  const namesakes = byName3.get(posix2.basename(path)) ?? [];
  if (namesakes.length === 1) return namesakes[0];
  const [folder, stem] = [folderOf(path), posix2.basename(path, ending)];
  const near = nearest(stem, byFolder.get(folder)?.similarTo(stem) ?? []);
  return near === void 0 ? nearest(path, namesakes) : asPrefix(folder) + near + ending;
}
var listedIn;
var init_likely_path = __esm({
  "src/project/likely-path.ts"() {
    "use strict";
    init_collections();
    init_name_list();
    init_paths();
    init_spelling();
    listedIn = memoize(() => /* @__PURE__ */ new Map());
  }
});

// src/references/paths.ts
function brokenPaths(project, references) {
  const { files } = project;
  const known = /* @__PURE__ */ new Map();
  const documentsOf = (top) => getOrInsert(
    known,
    top,
    () => files.list(top + DOCUMENTATION, "").map(({ path }) => path.slice(top.length)).sort()
  );
  const hasPathStartingWith = (top, start) => {
    const paths = documentsOf(top);
    return paths[partitionPoint(paths, (path) => path < start)]?.startsWith(start) ?? false;
  };
  return references.flatMap((reference) => {
    const { name, path } = reference;
    const tops = foldersAbove(path).map(asPrefix);
    if (tops.some((top2) => project.exists(top2 + name))) return [];
    const projects = tops.filter((top2) => documentsOf(top2).length > 0);
    const isThere = (top2) => hasPathStartingWith(top2, `${name}/`) || hasPathStartingWith(top2, `${name}.`);
    if (projects.length === 0 || projects.some(isThere)) return [];
    const top = projects.at(-1);
    const converted = `${top}${name.replace(/\.\w+$/, "")}.rst`;
    const renamed2 = project.focus.change?.map.renamedFiles.get(top + name);
    const folder = top + DOCUMENTATION;
    const likely = renamed2 ?? likelyPath(files, top + name, folder) ?? likelyPath(files, converted, folder);
    const isDocument2 = likely?.startsWith(folder);
    return { ...reference, meant: isDocument2 ? likely.slice(top.length) : void 0 };
  });
}
var init_paths2 = __esm({
  "src/references/paths.ts"() {
    "use strict";
    init_collections();
    init_paths();
    init_likely_path();
    init_references();
  }
});

// src/references/likeness.ts
function sharesLongPrefix(name, declared2) {
  return sharesStem(name, 2, declared2);
}
function sharesStem(name, parts, declared2) {
  const stem = stemsOf(name)[parts - 1];
  const isRelative = (other) => stemsOf(other).includes(stem) && isUpperCase(other) === isUpperCase(name);
  if (stem === void 0) return false;
  return declared2.some(({ list: list2 }) => {
    for (const other of list2.startingWith(stem)) if (isRelative(other)) return true;
    return false;
  });
}
function likenessOf({ name, kind }, near, far, share) {
  const all = near.concat(far);
  const whole = withPrefix(name, kind, all);
  if (whole !== void 0 && sharesStem(whole, 1, near)) return { meant: whole };
  if (isShortFor(name, kind, all)) return null;
  const [prefix] = stemsOf(name);
  const isClose = (other) => typoLikelihood(name, other) >= 1 /* Possible */ && !(prefix === void 0 && mayBeLibraryName(name, other, kind));
  const meant = closest(
    name,
    all.flatMap(
      ({ list: list2, kinds }) => list2.similarTo(name).filter((other) => kinds.get(other).includes(kind) && isClose(other))
    )
  );
  if (prefix === void 0) return meant === void 0 ? null : { meant };
  if (sharesLongPrefix(name, all)) return { meant };
  if (COMMON_PREFIX.test(prefix) || FOREIGN_STYLE.test(name)) return null;
  const isLong = prefix.length >= MIN_FAR_PREFIX_LENGTH;
  const countsAnywhere = meant !== void 0 || isLong && share >= MIN_FAR_PREFIX_SHARE;
  if (sharesStem(name, 1, countsAnywhere ? all : near)) return { meant };
  const isMisspelt = meant !== void 0 && typoDistance(prefix, stemsOf(meant)[0] ?? "") > 0;
  return isLong && isMisspelt ? { meant } : null;
}
function isShortFor(name, kind, declared2) {
  if (declared2.some(({ unindexed }) => unindexed.has(withoutIndexMarks(name)))) return true;
  if (longerNames(name, declared2).length > 0) return true;
  return kind === "constant" && startsSeveral(`${name}_`, declared2);
}
function startsSeveral(head, declared2) {
  const found = /* @__PURE__ */ new Set();
  for (const { list: list2 } of declared2) {
    for (const name of list2.startingWith(head))
      if (name.startsWith(head) && found.add(name).size > 1) return true;
  }
  return false;
}
function longerNames(name, declared2) {
  const tail = `_${name}`;
  const names = declared2.flatMap(({ list: list2 }) => [...list2.endingWith(name)]);
  return [...new Set(names)].filter(
    (other) => other.endsWith(tail) && /[^_]/.test(other.slice(0, -tail.length))
  );
}
function withPrefix(name, kind, declared2) {
  if (!mayLackPrefix(name)) return void 0;
  const [whole, rival] = longerNames(name, declared2);
  if (whole === void 0 || rival !== void 0 || whole !== `${stemsOf(whole)[0]}_${name}`)
    return void 0;
  return declared2.some(({ kinds }) => kinds.get(whole)?.includes(kind)) ? whole : void 0;
}
function mayLackPrefix(name) {
  const [first] = stemsOf(name);
  return first !== void 0 && !COMMON_PREFIX.test(first);
}
function mayBeLibraryName(name, other, kind) {
  if (typoDistance(name, other) !== 1) return true;
  if (kind !== "function" && kind !== "constant") return name.length <= 2 || other.includes(name);
  return [...name].sort().join("") !== [...other].sort().join("");
}
function closest(name, candidates2) {
  const underscores = (each) => each.search(/[^_]/);
  const distanceOf = (other) => 2 * typoDistance(name, other) + Number(underscores(name) !== underscores(other));
  const [first, second] = [...new Set(candidates2)].sort((a, b) => distanceOf(a) - distanceOf(b));
  return second !== void 0 && distanceOf(second) === distanceOf(first) ? void 0 : first;
}
var COMMON_PREFIX, FOREIGN_STYLE, MIN_FAR_PREFIX_LENGTH, MIN_FAR_PREFIX_SHARE;
var init_likeness = __esm({
  "src/references/likeness.ts"() {
    "use strict";
    init_spelling();
    init_typos();
    init_shapes();
    init_declared_names();
    init_word_hashes();
    COMMON_PREFIX = new RegExp(
      `^(?:${[
        "get|set|put|is|has|do|to|on|in|un|re|no|new|add|del|read|write|open|close|init|exit|free|alloc",
        "create|destroy|start|stop|enable|disable|check|update|find|make|handle|process|register|remove",
        "send|recv|print|parse|load|max|min|num|default|test|[a-z]",
        "aio|atomic|clock|epoll|inet|if|mq|posix|pthread|sched|sem|shm|sockaddr|timer|va",
        "af|ai|at|char|dbl|fd|file|flt|host|u?int\\d*|ip|ipv6|ipproto|lc|line|log|u?l?long|map|msg|name",
        "path|pf|pipe|prot|rlimit|sa|seek|sig|s?size|so|sock|sol|tcp"
      ].join("|")})$`,
      "i"
    );
    FOREIGN_STYLE = /^[A-Z][a-z]+[A-Z][a-z\d]+$|^[a-z]+_[lrs]$/;
    MIN_FAR_PREFIX_LENGTH = 4;
    MIN_FAR_PREFIX_SHARE = 1 / 1e3;
  }
});

// src/references/relatives.ts
async function likelyLocalNames(project, missing, all) {
  const where = (path, size) => isCFile(path) && size < MAX_KEYS;
  const holders = await all.filesWith(
    missing.flatMap(({ name }) => stemKeysOf(name)),
    { where }
  );
  const declared2 = /* @__PURE__ */ new Map();
  const namesIn2 = (paths) => [...new Set(paths)].flatMap((path) => declared2.get(path) ?? []);
  const parse2 = async (some) => {
    const paths = some.flatMap(({ near, far }) => near.concat(far));
    for (const [path, names] of await project.facts(DECLARED2, paths)) declared2.set(path, names);
  };
  const withKey = ({ name }, parts) => holders.get(stemKeysOf(name)[parts - 1]) ?? [];
  const nearest2 = /* @__PURE__ */ new Map();
  const withStem = (each, parts) => [
    ...getOrInsert(
      nearest2,
      `${stemKeysOf(each.name)[parts - 1]} ${each.path}`,
      () => closest2(each.path, withKey(each, parts))
    )
  ];
  const suspects = missing.map((each) => ({ ...each, near: [each.path], far: withStem(each, 2) }));
  await parse2(suspects);
  const open = suspects.filter(
    ({ name, near, far }) => !sharesLongPrefix(name, namesIn2(near.concat(far)))
  );
  const headers = await headersOf(
    project,
    open.map(({ path }) => path)
  );
  const strangers = open.filter((each) => withKey(each, 1).length === 0);
  const spellers = await all.filesWith(
    strangers.flatMap(({ name }) => respelledKeysOf(name)),
    { where }
  );
  for (const suspect of open) {
    const { name, path, near, far } = suspect;
    const namesakes = withStem(suspect, 1);
    const keys = namesakes.length === 0 ? respelledKeysOf(name) : [];
    const respelled2 = keys.flatMap((key) => spellers.get(key) ?? []);
    near.push(...(headers.get(path) ?? []).map((each) => each.path));
    far.push(...namesakes, ...closest2(path, [...new Set(respelled2)]));
  }
  await parse2(open);
  const prefixed = /* @__PURE__ */ new Map();
  for (const suspect of suspects.filter(({ name }) => mayLackPrefix(name))) {
    const prefix = declared2.get(suspect.path)?.commonPrefix;
    if (prefix) prefixed.set(suspect, hashOf(`${prefix}_${suspect.name}`, 5 /* Declared */));
  }
  const declarers = await all.filesWith([...prefixed.values()], { where });
  for (const [{ path, far }, key] of prefixed) far.push(...closest2(path, declarers.get(key) ?? []));
  await parse2([...prefixed.keys()]);
  const cFiles = all.countCFiles();
  return suspects.flatMap(({ near, far, ...reference }) => {
    const share = withKey(reference, 1).length / cFiles;
    const likeness = likenessOf(reference, namesIn2(near), namesIn2(far), share);
    return likeness ? { ...reference, ...likeness } : [];
  });
}
function stemKeysOf(name) {
  return stemsOf(name).slice(0, MAX_STEM_PARTS).map((stem) => hashOf(stem, 4 /* Stem */));
}
function respelledKeysOf(name) {
  const start = name.search(/[^_]/);
  const end = Math.min(
    start + (stemsOf(name)[0] ?? name).length,
    name.length,
    MAX_RESPELLED_LENGTH
  );
  const letters = isUpperCase(name) ? LETTERS.toUpperCase() : LETTERS;
  const names = [];
  for (let at = start; at < end; at++) {
    const [before, own, after] = [name.slice(0, at), name[at], name.slice(at + 1)];
    names.push(before + after, before + after.charAt(0) + own + after.slice(1));
    for (const letter of letters)
      names.push(before + letter + after, before + letter + own + after);
  }
  return names.map((each) => hashOf(each));
}
function closest2(path, versions) {
  return closestTo(path, versions, FILES_PER_KEY).map((each) => each.path);
}
var FILES_PER_KEY, MAX_KEYS, MAX_RESPELLED_LENGTH, LETTERS;
var init_relatives = __esm({
  "src/references/relatives.ts"() {
    "use strict";
    init_collections();
    init_file_names();
    init_shapes();
    init_word_hashes();
    init_declared_names();
    init_likeness();
    init_nearby();
    FILES_PER_KEY = 3;
    MAX_KEYS = 2e4;
    MAX_RESPELLED_LENGTH = 20;
    LETTERS = "abcdefghijklmnopqrstuvwxyz";
  }
});

// src/references/search.ts
async function findMissingNames(project, references) {
  const pathsOf = (some) => [...new Set(some.map(({ path }) => path))];
  const isWorthLookingAround = pathsOf(references).length <= MAX_FILES_TO_LOOK_AROUND && !NameIndex.isReady(project);
  const areas = isWorthLookingAround ? NEARBY : [];
  let missing = references;
  for (let at = 0; at <= areas.length && missing.length > 0; at++) {
    const versions = await areas[at]?.(project, pathsOf(missing));
    const index = versions ? NameIndex.among(project, versions) : await NameIndex.of(project);
    const found = await index.filesWith(
      missing.map(({ name }) => hashOf(name)),
      { limit: 1 }
    );
    missing = missing.filter(({ name }) => !found.has(hashOf(name)));
  }
  return missing;
}
function foldersOf(paths) {
  return [...new Set(paths.map(folderOf))];
}
var MAX_FILES_TO_LOOK_AROUND, NEARBY;
var init_search = __esm({
  "src/references/search.ts"() {
    "use strict";
    init_paths();
    init_name_index();
    init_word_hashes();
    init_tree();
    init_nearby();
    MAX_FILES_TO_LOOK_AROUND = 200;
    NEARBY = [
      ({ files }, paths) => paths.map((path) => files.find(path)).filter(isVersion),
      async (project, paths) => [...(await headersOf(project, paths)).values()].flat(),
      (project, paths) => foldersOf(paths).flatMap((folder) => filesIn(project, folder)),
      ({ files }) => files.list("include/", ".h"),
      ({ files }, paths) => foldersOf(foldersOf(paths)).flatMap((above) => files.list(asPrefix(above), ""))
    ];
  }
});

// src/references/broken.ts
var broken_exports = {};
__export(broken_exports, {
  brokenAmong: () => brokenAmong
});
async function brokenAmong(project, references) {
  const paths = references.filter(({ kind }) => kind === "path");
  const members = references.filter(({ kind }) => kind === "member");
  const names = references.filter(({ kind }) => kind !== "path" && kind !== "member");
  return brokenPaths(project, paths).concat(
    await brokenNames(project, names),
    await brokenMembers(project, members)
  );
}
async function brokenNames(project, references) {
  const missing = await findMissingNames(project, references);
  if (missing.length === 0) return [];
  const words = await NameIndex.of(project);
  const names = [...new Set(missing.map(({ name }) => name))];
  const pasted = await pastedAmong(names, words);
  const families = await familiesAmong(names, words);
  const unmade = missing.filter(({ name }) => !pasted.has(name) && !families.has(name));
  const stale = await likelyLocalNames(project, unmade, words);
  for (const [path, reason] of stale.length > 0 ? words.unreadFiles() : [])
    project.notices.push({ path, message: `not searched for names: ${reason}` });
  return stale;
}
var init_broken = __esm({
  "src/references/broken.ts"() {
    "use strict";
    init_name_index();
    init_families();
    init_members();
    init_pasting();
    init_paths2();
    init_relatives();
    init_search();
  }
});

// src/kdoc/kernel-doc-version.ts
function kernelDocDoes(version, what) {
  return DIFFERENCES[what].includes(version ?? "python");
}
function renderersFor(version) {
  return version && version !== "python" ? [version] : ["perl", "python"];
}
var DIFFERENCES;
var init_kernel_doc_version = __esm({
  "src/kdoc/kernel-doc-version.ts"() {
    "use strict";
    DIFFERENCES = {
      "drops `_noprof` from a macro's name": ["perl", "python"],
      "refuses `var name`": ["perl"],
      "is sure to know `var name`": ["tokenizer"],
      "reads `typedef enum tag { \u2026 } name;` as an enum": ["perl", "python"],
      "skips a plain comment above an enum": ["perl", "python"],
      "reads a function's first line after `**`": ["tokenizer"],
      "wants a macro's `args...` described": ["tokenizer"],
      "takes `@args...:` for that": ["tokenizer"],
      "takes `@returns:` for `Return:`": ["tokenizer"],
      "counts an inline `@name:` with no text": ["tokenizer"],
      "ends `/* private: */` with its braces": ["tokenizer"],
      "knows `/* Private: */` with a capital": ["perl", "python"],
      "wants a `struct_group_tagged()` described": ["perl", "python"],
      "wants `@x_array:`, and no `@x_ex:`, for `VIRTIO_DECLARE_FEATURES(x)`": ["tokenizer"],
      "keeps the indent under `Return:`": ["perl"],
      "ends `@name:` and `Return:` at any blank line": ["python", "tokenizer"],
      "puts a blank line between sections of one title": ["tokenizer"],
      "takes `:export:` only from its globs, and drops `_noprof`": ["python", "tokenizer"]
    };
  }
});

// src/project/project.ts
function isLeftOut({ isExcluded, isIncluded }, source) {
  return isExcluded(source) || !isIncluded(source);
}
function withOldPaths(paths, { map }) {
  const all = new Set(paths);
  for (const [from, to] of map.renamedFiles) if (all.has(to)) all.add(from);
  return all;
}
var Project;
var init_project = __esm({
  "src/project/project.ts"() {
    "use strict";
    init_errors();
    init_tree();
    Project = class {
      constructor(session, store, files, focus, newlyChangedPaths) {
        this.session = session;
        this.store = store;
        this.files = files;
        this.focus = focus;
        this.newlyChangedPaths = newlyChangedPaths;
        /** Why a file that a rule asked for could not be read, by path. */
        this.failures = /* @__PURE__ */ new Map();
        /** Notes on anything else that a rule could not look at. */
        this.notices = [];
        /** The files that the summary counts as checked, in addition to the C files. */
        this.checked = /* @__PURE__ */ new Set();
      }
      exists(path) {
        return this.files.find(path) !== "absent";
      }
      /**
       * Returns a fact for each path. A file that is absent, unreadable or a symbolic link is left out.
       */
      facts(fact, paths) {
        const versions = [...new Set(paths)].map((path) => this.files.find(path)).filter(isVersion);
        return this.factsOf(
          fact,
          versions.filter(({ isLink }) => !isLink)
        );
      }
      async factsOf(fact, versions) {
        const values = await this.session.factStore.get(fact, this.store, versions);
        const facts = /* @__PURE__ */ new Map();
        values.forEach((value, at) => {
          const { path } = versions[at];
          if (value instanceof UserError) this.failures.set(path, value.message);
          else facts.set(path, value);
        });
        return facts;
      }
    };
  }
});

// src/sphinx/manual/inclusion.ts
function haveSameSelection(a, b) {
  const haveSameName = (x, y) => x.name === y.name;
  return a.document === b.document && a.namespace === b.namespace && a.directive.text === b.directive.text && arraysEqual(a.directive.ignored, b.directive.ignored, Object.is) && (a.source && b.source ? a.source.offersTheSameAs(b.source) : a.source === b.source) && arraysEqual(a.certain, b.certain, haveSameName) && arraysEqual(a.possible, b.possible, haveSameName);
}
function declaredBy(inclusions) {
  return inclusions.flatMap((inclusion) => {
    const scope = `${inclusion.manual}\0${inclusion.namespace}\0`;
    return inclusion.certain.filter(({ kind, name }) => kind !== "text" && name !== "").map((comment) => ({ inclusion, comment, key: scope + comment.name }));
  });
}
function isRendered({ inclusion, comment }) {
  return inclusion.source.outputFor(comment) === "rendered";
}
function whereAskedFor({ document, directive: directive3 }, name) {
  const word = "names" in directive3.filter && directive3.filter.names.find(({ text }) => text === name);
  return { path: document, at: word || directive3 };
}
var init_inclusion = __esm({
  "src/sphinx/manual/inclusion.ts"() {
    "use strict";
    init_collections();
  }
});

// src/rst/block.ts
function linesOf3(text) {
  const lines = [];
  for (let start = 0; start < text.length; ) {
    const end = endOfLine(text, start);
    lines.push(trimmed(text.slice(start, end), start, 0));
    start = end + 1;
  }
  return lines;
}
function partOf2(line, from, to) {
  return trimmed(line.text.slice(from, to), line.start + from, line.indent + from);
}
function isAscii2({ text }) {
  return !/[^ -~]/.test(text);
}
function trimmed(whole, offset, column) {
  const rest = whole.trimStart();
  const blanks = whole.length - rest.length;
  const text = rest.trimEnd();
  const start = offset + blanks;
  return { text, start, end: start + text.length, indent: column + blanks };
}
function leastIndent(lines) {
  let least = Infinity;
  for (const { text, indent } of lines) if (text !== "" && indent < least) least = indent;
  return least === Infinity ? 0 : least;
}
var Block;
var init_block = __esm({
  "src/rst/block.ts"() {
    "use strict";
    init_positions();
    Block = class _Block {
      constructor(lines, margin = leastIndent(lines)) {
        this.lines = lines;
        this.margin = margin;
        this.at = 0;
      }
      get line() {
        return this.lines[this.at];
      }
      get next() {
        return this.lines[this.at + 1];
      }
      /** The current line, if it has text at the margin. */
      get flushLine() {
        const { line } = this;
        return this.isFlush(line) ? line : void 0;
      }
      /** The current line, if no blank line parts it from what was just read. */
      get abruptLine() {
        return this.line?.text && this.lines[this.at - 1]?.text ? this.line : void 0;
      }
      isFlush(line) {
        return line !== void 0 && line.text !== "" && line.indent <= this.margin;
      }
      isIndented(line) {
        return line !== void 0 && line.text !== "" && line.indent > this.margin;
      }
      skipBlankLines() {
        while (this.line?.text === "") this.at++;
      }
      takeWhile(belongs) {
        const from = this.at;
        while (this.line && belongs(this.line)) this.at++;
        return this.lines.slice(from, this.at);
      }
      /** The indented and the blank lines from here on. */
      takeIndented() {
        return new _Block(this.takeWhile((line) => !this.isFlush(line)));
      }
      /** The text after the current line's marker, and the lines under it, however far indented. */
      takeAfter(marker) {
        const first = partOf2(this.lines[this.at++], marker);
        const { lines, margin } = this.takeIndented();
        return new _Block([{ ...first, indent: margin }, ...lines], margin);
      }
      /** The text after the current line's marker, and the lines that are indented as far as that. */
      takeAligned(marker) {
        const first = partOf2(this.line, marker);
        if (first.text === "") return this.takeAfter(marker);
        this.at++;
        const lines = this.takeWhile(({ text, indent }) => text === "" || indent >= first.indent);
        return new _Block([first, ...lines], first.indent);
      }
    };
  }
});

// src/rst/markers.ts
function markerOf(text) {
  if (/^[a-z]+ /i.test(text)) return { kind: "text", length: 0 };
  for (const [kind, pattern2] of PATTERNS) {
    const found = pattern2.exec(text);
    if (found) return { kind, length: found[0].length };
  }
  return optionsMarker(text) ?? { kind: isAdornment(text) ? "adornment" : "text", length: 0 };
}
function markerAt({ flushLine }, kind) {
  const marker = flushLine && markerOf(flushLine.text);
  return marker?.kind === kind ? marker.length : null;
}
function optionsMarker(text) {
  const option2 = /(?:[-+][a-z\d](?: ?(?:[a-z][\w-]*|<[^<>]+>))?|(?:--|\/)[a-z\d][\w-]*(?:[ =](?:[a-z][\w-]*|<[^<>]+>))?)(, | {2,}|$)/iy;
  for (let found; found = option2.exec(text); ) {
    if (found[1] !== ", ") return { kind: "option", length: option2.lastIndex };
  }
  return null;
}
function isAdornment(text) {
  for (let at = 1; at < text.length; at++) if (text[at] !== text[0]) return false;
  return startsWithPunctuation(text);
}
function startsWithPunctuation(text) {
  return /^[!-/:-@[-`{-~]/.test(text);
}
var PATTERNS;
var init_markers = __esm({
  "src/rst/markers.ts"() {
    "use strict";
    PATTERNS = [
      ["bullet", /^[-+*\u2022\u2023\u2043](?: +|$)/],
      ["enumerator", /^(?:\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)[.)](?: +|$)/],
      ["enumerator", /^\((?:\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)\)(?: +|$)/],
      ["field", /^:(?![: ])(?:[^:\\]|\\.|:(?![ `]|$)){0,500}(?<! ):(?: +|$)/],
      ["doctest", /^>>>(?: +|$)/],
      ["line-block", /^\|(?: +|$)/],
      ["grid-table", /^\+-[-+]+-\+$/],
      ["simple-table", /^=+ [ =]*=$/],
      ["explicit", /^(?:\.\.|__)(?: +|$)/]
    ];
  }
});

// src/rst/reading.ts
function normalizeName(name) {
  return name.trim().replace(/\s+/g, " ").toLowerCase();
}
var ANONYMOUS;
var init_reading = __esm({
  "src/rst/reading.ts"() {
    "use strict";
    ANONYMOUS = "__";
  }
});

// src/rst/explicit.ts
function explicitMarkup(block, reader) {
  for (let marker; marker = markerAt(block, "explicit"); ) construct(block, marker, reader);
  reader.expectBlankLine(block, "explicit markup");
}
function construct(block, marker, reader) {
  const line = block.line;
  const text = line.text.slice(marker);
  if (line.text.startsWith("__") || text.startsWith("_")) {
    block.at++;
    const lines = [text, ...block.takeWhile((each) => block.isIndented(each)).map(textOf2)];
    if (line.text.startsWith("__") || text.startsWith("__:")) reader.define("target", ANONYMOUS);
    else target(lines.join(" "), reader);
    return;
  }
  const label = /^\[#?([^\s\]]*)\](?: +|$)/.exec(text);
  if (label) {
    reader.define("target", normalizeName(label[1]));
    return reader.body(block.takeAfter(marker + label[0].length));
  }
  const name = /^([^\W_](?:[-.+:_]?[^\W_]){0,100}) ?::(?= |$)/.exec(text);
  if (name) return directive2(block, name[1].toLowerCase(), marker + name[0].length, reader);
  const substitution = /^\|([^\s|][^|]*)\|(?: |$)/.exec(text);
  if (substitution) reader.define("substitution", normalizeName(substitution[1]));
  if (text === "" && block.next?.text === "") block.at++;
  else block.takeAfter(marker);
}
function textOf2(line) {
  return line.text;
}
function target(text, reader) {
  const found = /^_(?:`([^`]+)`|((?:\\.|[^\\]){1,500}?)) ?:(?: |$)/.exec(text);
  const name = found?.[1] ?? found?.[2];
  if (name) reader.define("target", normalizeName(name.replace(/\\(.)/g, "$1")));
}
function directive2(block, name, marker, reader) {
  const first = block.line;
  const { start } = first;
  const rest = block.takeAfter(marker);
  const isOption = (line) => rest.isFlush(line) && markerOf(line.text).kind === "field";
  if (rest.line.text === "") rest.at++;
  const opening2 = rest.takeWhile((line) => line.text !== "" && !isOption(line));
  const head = new Block(
    rest.takeWhile((line) => line.text !== ""),
    rest.margin
  );
  const options = [];
  while (head.line && isOption(head.line)) options.push(option(head));
  const content = contentOf(name);
  const argument = content === "text" ? null : joined(opening2);
  reader.directives.push({ name, start, end: start + marker, argument, options });
  const below = opening2.find((line) => line.start >= first.end);
  if (below && /^(?:code|code-block|sourcecode)$/.test(name) && /\s/.test(argument.text)) {
    reader.report({ kind: "code-as-argument" }, below);
  }
  if (content === "verbatim") return;
  const lines = rest.lines.slice(rest.at);
  const body2 = new Block(content === "text" ? [...opening2, ...lines] : lines, rest.margin);
  if (content === "unknown") reader.unsureBody(body2);
  else reader.body(body2);
}
function contentOf(name) {
  if (/^(?:attention|caution|danger|error|hint|important|note|tip|warning|seealso)$/.test(name)) {
    return "text";
  }
  if (/^(?:c:\w+|container|admonition|topic|table|flat-table|list-table)$/.test(name))
    return "body";
  return /^(?:code|code-block|sourcecode|parsed-literal|raw|math|csv-table|toctree|graphviz|kernel-render|doctest|testcode)$/.test(
    name
  ) ? "verbatim" : "unknown";
}
function option(head) {
  const line = head.line;
  const { length } = markerOf(line.text);
  const { text, start, end } = partOf2(line, 0, length);
  const lines = head.takeAfter(length).lines.filter(textOf2);
  const words = lines.flatMap(
    (each) => [...each.text.matchAll(/\S+/g)].map(({ 0: word, index }) => ({
      text: word,
      start: each.start + index,
      end: each.start + index + word.length
    }))
  );
  return { name: text.slice(1, -1).toLowerCase(), start, end, value: joined(lines), words };
}
function joined(lines) {
  if (lines.length === 0) return null;
  return { text: lines.map(textOf2).join("\n"), start: lines[0].start, end: lines.at(-1).end };
}
var init_explicit = __esm({
  "src/rst/explicit.ts"() {
    "use strict";
    init_block();
    init_markers();
    init_reading();
  }
});

// src/rst/paragraph.ts
function paragraph(block, reader) {
  const lines = block.takeWhile((line) => block.isFlush(line));
  const last = lines[lines.length - 1];
  reader.text(lines);
  if (block.abruptLine) unexpectedIndent(block.abruptLine, reader, lines);
  if (announcesLiteral(last.text)) literalBlock(block, partOf2(last, last.text.length - 2), reader);
}
function unexpectedIndent(line, reader, above = []) {
  const list2 = above.slice(1).some(isItem) ? "above" : isItem(line) ? "here" : null;
  reader.report({ kind: "unexpected-indent", list: list2 }, line);
}
function isItem({ text }) {
  const { kind } = markerOf(text);
  return kind === "bullet" || kind === "enumerator";
}
function announcesLiteral(text) {
  if (!text.endsWith("::")) return false;
  let escapes = 0;
  while (text[text.length - 3 - escapes] === "\\") escapes++;
  return escapes % 2 === 0;
}
function literalBlock(block, colons, reader) {
  block.skipBlankLines();
  if (block.isIndented(block.line)) {
    block.takeIndented();
    return reader.expectBlankLine(block, "literal block");
  }
  const quote = block.line?.text[0] ?? "";
  if (!startsWithPunctuation(quote)) return reader.report({ kind: "no-literal-block" }, colons);
  block.takeWhile((line2) => block.isFlush(line2) && line2.text.startsWith(quote));
  const line = block.abruptLine;
  if (block.isIndented(line)) unexpectedIndent(line, reader);
  else if (line) reader.report({ kind: "uneven-quoting" }, line);
}
var init_paragraph = __esm({
  "src/rst/paragraph.ts"() {
    "use strict";
    init_block();
    init_markers();
  }
});

// src/rst/grid-table.ts
function gridTable(block, reader) {
  const start = block.at;
  const lines = block.takeWhile((line) => block.isFlush(line) && /^[+|]/.test(line.text));
  if (block.isIndented(block.line)) unexpectedIndent(block.line, reader);
  const isBorder = (line) => markerOf(line.text).kind === "grid-table";
  const bottom = lines.findLastIndex(isBorder);
  const isOpen = bottom < lines.length - 1 && bottom < 2;
  if (!isOpen) block.at = start + (lines.length = bottom + 1);
  const width = lines[0].text.length;
  const isPlain3 = lines.every(isAscii2);
  const ragged = lines.find(({ text }) => text.length !== width || !/[+|]$/.test(text));
  const wrong = isOpen ? lines.at(-1) : isPlain3 ? ragged : void 0;
  if (wrong) reader.report({ kind: "malformed-table" }, wrong);
  else if (isPlain3) gridCells(lines, reader);
  if (!block.isIndented(block.line)) reader.expectBlankLine(block, "table");
}
function gridCells(lines, reader) {
  const at = (row, column) => lines[row]?.text[column];
  const goesRight = (row, column) => at(row, column) === "+" && (at(row, column + 1) === "-" || at(row, column + 1) === "=");
  const goesDown = (row, column) => at(row, column) === "+" && at(row + 1, column) === "|";
  const width = lines[0].text.length;
  const depths = new Array(width).fill(0);
  for (let top = 0; top < lines.length - 1; top++) {
    for (let left = 0; left < width - 1; left++) {
      if (depths[left] !== top) continue;
      let right2 = left + 1;
      while (right2 < width && depths[right2 - 1] === top && !goesDown(top, right2)) right2++;
      let bottom = top + 1;
      while (bottom < lines.length && !goesRight(bottom, left)) bottom++;
      if (!goesDown(top, right2) || at(bottom, right2) !== "+") return;
      const cell = lines.slice(top + 1, bottom);
      if (cell.some(({ text }) => !"|+".includes(text[right2]))) return;
      reader.body(new Block(cell.map((line) => partOf2(line, left + 1, right2))));
      depths.fill(bottom, left, right2);
    }
  }
}
var init_grid_table = __esm({
  "src/rst/grid-table.ts"() {
    "use strict";
    init_block();
    init_markers();
    init_paragraph();
  }
});

// src/rst/enumerator.ts
function enumeratorAt(block, previous) {
  const enumerator2 = parse(block.line.text, previous?.sequence);
  if (!enumerator2 || previous && !follows(enumerator2, previous)) return null;
  if (!block.isFlush(block.next)) return enumerator2;
  const { text } = block.next;
  const next = text.includes(" ") ? parse(text, enumerator2.sequence) : null;
  return next && follows(next, enumerator2) ? enumerator2 : null;
}
function follows(next, { format, sequence, ordinal }) {
  if (next.format !== format) return false;
  return next.sequence === "#" || next.sequence === sequence && next.ordinal === ordinal + 1;
}
function parse(text, expected) {
  const { kind, length } = markerOf(text);
  if (kind !== "enumerator") return null;
  const marker = text.slice(0, length).trimEnd();
  const label = marker.replace(/[().]/g, "");
  const format = marker.replace(label, "");
  if (label === "#") return { format, sequence: "#", ordinal: 1 };
  if (/\d/.test(label)) return { format, sequence: "1", ordinal: Number(label) };
  const lower = label.toLowerCase();
  const [letters, numerals] = label === lower ? ["a", "i"] : ["A", "I"];
  const roman = romanValue(lower);
  const isRoman = label.length > 1 || (expected === numerals ? roman !== null : expected !== letters && lower === "i");
  if (!isRoman) return { format, sequence: letters, ordinal: parseInt(lower, 36) - 9 };
  return roman === null ? null : { format, sequence: numerals, ordinal: roman };
}
function romanValue(numeral) {
  if (!/^m{0,4}(?:c[md]|d?c{0,3})(?:x[cl]|l?x{0,3})(?:i[xv]|v?i{0,3})$/.test(numeral)) return null;
  const values = [...numeral].map(
    (digit) => [1, 5, 10, 50, 100, 500, 1e3]["ivxlcdm".indexOf(digit)]
  );
  return values.reduce(
    (sum, value, at) => sum + (value < (values[at + 1] ?? 0) ? -value : value),
    0
  );
}
var init_enumerator = __esm({
  "src/rst/enumerator.ts"() {
    "use strict";
    init_markers();
  }
});

// src/rst/lists.ts
function bulletList(block, reader) {
  const bullet = block.line.text[0];
  for (let marker; (marker = markerAt(block, "bullet")) && block.line.text.startsWith(bullet); ) {
    reader.body(block.takeAligned(marker));
  }
  reader.expectBlankLine(block, "bullet list");
}
function numberedList(block, reader) {
  let enumerator2 = enumeratorAt(block);
  if (!enumerator2) return false;
  while (enumerator2) {
    reader.body(block.takeAligned(markerAt(block, "enumerator")));
    enumerator2 = block.flushLine ? enumeratorAt(block, enumerator2) : null;
  }
  reader.expectBlankLine(block, "numbered list");
  return true;
}
function fieldList(block, reader) {
  for (let marker; marker = markerAt(block, "field"); ) {
    const line = block.line;
    reader.text([partOf2(line, 1, line.text.lastIndexOf(":", marker - 1))]);
    reader.body(block.takeAfter(marker));
  }
  reader.expectBlankLine(block, "field list");
}
function optionList(block, reader) {
  const start = block.at;
  for (let marker; marker = markerAt(block, "option"); ) {
    const { at } = block;
    const description = block.takeAfter(marker);
    if (description.lines.every(({ text }) => text === "")) {
      block.at = at;
      break;
    }
    reader.body(description);
  }
  if (block.at === start) return false;
  reader.expectBlankLine(block, "option list");
  return true;
}
function definitionList(block, reader) {
  do {
    reader.text([block.lines[block.at++]]);
    reader.body(block.takeIndented());
  } while (markerAt(block, "text") !== null && block.isIndented(block.next));
  reader.expectBlankLine(block, "definition list");
}
function lineBlock(block, reader) {
  for (let marker; marker = markerAt(block, "line-block"); ) {
    const first = partOf2(block.lines[block.at++], marker);
    reader.text([first, ...block.takeWhile((line) => block.isIndented(line))]);
  }
  reader.expectBlankLine(block, "line block");
}
var init_lists = __esm({
  "src/rst/lists.ts"() {
    "use strict";
    init_block();
    init_enumerator();
    init_markers();
  }
});

// src/rst/simple-table.ts
function simpleTable(block, reader) {
  const start = block.at++;
  const top = block.lines[start];
  const malformed = (line) => reader.report({ kind: "malformed-table" }, line);
  const isBorder = (line) => block.isFlush(line) && /^=[ =]*$/.test(line.text);
  for (let borders = 1; ; borders++) {
    const afterBorder = block.at;
    block.takeWhile((line) => !isBorder(line));
    const border = block.line;
    if (!border) {
      if (borders > 1) block.at = afterBorder;
      return malformed(block.lines[afterBorder - 1]);
    }
    block.at++;
    if (border.text.length !== top.text.length) return malformed(border);
    if (borders === 2 || !block.abruptLine) break;
  }
  const lines = block.lines.slice(start + 1, block.at);
  if (lines.every(isAscii2)) {
    const rows = rowsOf(top, lines);
    const wrong = rows.flatMap((row) => row.lines.filter((line) => overflows(line, row.columns)));
    if (wrong[0]) malformed(wrong[0]);
    else for (const cell of rows.flatMap(cellsOf)) reader.body(new Block(cell));
  }
  reader.expectBlankLine(block, "table");
}
function rowsOf(top, lines) {
  const columns = columnsOf(top);
  const rows = [];
  let row;
  for (const line of lines) {
    if (line.indent === top.indent && /^(?:-[- ]*|=[= ]*)$/.test(line.text)) {
      if (row) row.columns = columnsOf(line);
      row = void 0;
    } else if (line.text !== "" && line.indent < columns[0][1]) {
      rows.push(row = { lines: [line], columns });
    } else {
      row?.lines.push(line);
    }
  }
  return rows;
}
function columnsOf({ text, indent }) {
  return [...text.matchAll(/\S+/g)].map(({ 0: run, index }) => [
    indent + index,
    indent + index + run.length
  ]);
}
function reach({ text, indent }, columns) {
  const beyond = columns.findIndex(([from]) => from >= indent + text.length);
  return beyond < 0 ? columns.length : beyond;
}
function between(line, from, to = Infinity) {
  return partOf2(line, Math.max(from - line.indent, 0), Math.max(to - line.indent, 0));
}
function overflows(line, columns) {
  return columns.slice(0, Math.min(reach(line, columns), columns.length - 1)).some(([, to], at) => between(line, to, columns[at + 1][0]).text !== "");
}
function cellsOf({ lines, columns }) {
  const cells = [];
  lines.forEach((line, number) => {
    columns.slice(0, reach(line, columns)).forEach(([from], at) => {
      const cell = cells[at] ??= { lines: [], next: number };
      if (cell.next < number) cell.lines.push(partOf2(line, 0, 0));
      cell.lines.push(between(line, from, columns[at + 1]?.[0]));
      cell.next = number + 1;
    });
  });
  return cells.map((cell) => cell.lines);
}
var init_simple_table = __esm({
  "src/rst/simple-table.ts"() {
    "use strict";
    init_block();
  }
});

// src/rst/titles.ts
function addTitle(title, shortAdornment, reader) {
  if (shortAdornment) reader.report({ kind: "short-underline" }, shortAdornment);
  reader.text([title]);
  reader.define("target", normalizeName(withoutMarks(title.text)));
}
function withoutMarks(text) {
  return text.replace(/\\(.)|(?<!\w):[\w:]{1,40}:(?=`)|[`*]/g, "$1");
}
function widthOf({ text }) {
  return /[^ -~]/.test(text) ? [...text.replace(new RegExp("\\p{M}", "gu"), "")].length : text.length;
}
function underlinedTitle(block, isOutermost, reader) {
  const title = block.line;
  const underline = block.next;
  if (!underline || !block.isFlush(underline) || !isAdornment(underline.text)) return false;
  const isShort = widthOf(title) > underline.text.length;
  if (isShort && underline.text.length < SURE_LENGTH) return false;
  block.at += 2;
  if (isOutermost) addTitle(title, isShort ? underline : null, reader);
  else reader.report({ kind: "misplaced-title" }, underline);
  return true;
}
function overlinedTitle(block, isOutermost, reader) {
  const overline = block.line;
  const isSure = overline.text.length >= SURE_LENGTH;
  const title = block.next;
  if (!isOutermost || !title?.text) {
    if (!isSure) return false;
    if (!isOutermost) reader.report({ kind: "misplaced-rule" }, overline);
    block.at++;
    return true;
  }
  const hasText4 = !block.isFlush(title) || !isAdornment(title.text);
  const underline = block.lines[block.at + 2];
  const isMatched = hasText4 && block.isFlush(underline) && underline.text === overline.text;
  const isShort = title.indent - block.margin + widthOf(title) > overline.text.length;
  if (!isSure && (!isMatched || isShort)) return false;
  block.at += hasText4 ? 3 : 2;
  if (isMatched) addTitle(title, isShort ? overline : null, reader);
  else reader.report({ kind: "unmatched-overline" }, overline);
  return true;
}
var SURE_LENGTH;
var init_titles = __esm({
  "src/rst/titles.ts"() {
    "use strict";
    init_markers();
    init_reading();
    SURE_LENGTH = 4;
  }
});

// src/rst/body.ts
function readBody2(block, isOutermost, reader) {
  for (block.skipBlankLines(); block.line; block.skipBlankLines()) {
    if (block.isIndented(block.line)) blockQuote(block, reader);
    else element(block, isOutermost, reader);
  }
}
function element(block, isOutermost, reader) {
  switch (markerOf(block.line.text).kind) {
    case "bullet":
      return bulletList(block, reader);
    case "field":
      return fieldList(block, reader);
    case "line-block":
      return lineBlock(block, reader);
    case "grid-table":
      return gridTable(block, reader);
    case "simple-table":
      return simpleTable(block, reader);
    case "explicit":
      return explicitMarkup(block, reader);
    case "doctest":
      return void block.takeWhile(({ text }) => text !== "");
    case "enumerator":
      if (numberedList(block, reader)) return;
      break;
    case "option":
      if (optionList(block, reader)) return;
      break;
    case "adornment":
      if (overlinedTitle(block, isOutermost, reader)) return;
      break;
  }
  if (block.isIndented(block.next)) definitionList(block, reader);
  else if (!underlinedTitle(block, isOutermost, reader)) paragraph(block, reader);
}
function blockQuote(block, reader) {
  const quote = block.takeIndented();
  const { lines, margin } = quote;
  let from = 0;
  while (quote.line) {
    const { at } = quote;
    const [first, ...rest] = quote.takeWhile(({ text }) => text !== "");
    const dash = at > from && quote.isFlush(first) && /^(?:---?(?!-)|\u2014) *(?=\S)/.exec(first.text);
    quote.skipBlankLines();
    if (!dash || rest.some(({ indent }) => indent !== rest[0].indent)) continue;
    reader.body(new Block(lines.slice(from, at), margin));
    reader.text([partOf2(first, dash[0].length), ...rest]);
    from = quote.at;
  }
  reader.body(new Block(lines.slice(from), margin));
  reader.expectBlankLine(block, "block quote");
}
var init_body = __esm({
  "src/rst/body.ts"() {
    "use strict";
    init_block();
    init_explicit();
    init_grid_table();
    init_lists();
    init_markers();
    init_paragraph();
    init_simple_table();
    init_titles();
  }
});

// src/rst/collector.ts
var Collector;
var init_collector = __esm({
  "src/rst/collector.ts"() {
    "use strict";
    Collector = class {
      constructor() {
        this.faults = [];
        this.directives = [];
        this.references = [];
        this.targets = /* @__PURE__ */ new Set();
        this.substitutions = /* @__PURE__ */ new Set();
      }
      report(fault, { start, end }) {
        this.faults.push({ ...fault, start, end });
      }
      expectBlankLine({ abruptLine }, after) {
        if (abruptLine) this.report({ kind: "no-blank-line", after }, abruptLine);
      }
      define(kind, name) {
        this[`${kind}s`].add(name);
      }
    };
  }
});

// src/rst/boundaries.ts
function mayPrecede(char) {
  return char < "\x80" ? ` 
"'(<[{-/:`.includes(char) : /[\s\p{Ps}\p{Pi}\p{Pf}\p{Pd}\p{Po}]/u.test(char);
}
function mayFollow(char) {
  if (char === void 0) return true;
  return char < "\x80" ? ` 
\0"')>]}-/:\\.,;!?`.includes(char) : /[\s\p{Pe}\p{Pi}\p{Pf}\p{Pd}\p{Po}]/u.test(char);
}
function isPair(before, after) {
  if (before >= "\x80") {
    return after >= "\x80" && new RegExp("^(?!(\\p{Pi})\\1)[\\p{Ps}\\p{Pi}\\p{Pf}][\\p{Pe}\\p{Pi}\\p{Pf}]", "u").test(before + after);
  }
  const at = `"'(<[{`.indexOf(before);
  return at >= 0 && `"')>]}`[at] === after;
}
function isSpace(char) {
  return char !== void 0 && char.trim() === "";
}
function isAlphanumeric(char) {
  if (char === void 0) return false;
  return char < "\x80" ? /[a-z\d]/i.test(char) : /[\p{L}\p{N}]/u.test(char);
}
var ESCAPE;
var init_boundaries = __esm({
  "src/rst/boundaries.ts"() {
    "use strict";
    ESCAPE = "\0";
  }
});

// src/rst/source-map.ts
function withoutTabs(source, map = new SourceMap()) {
  return map.addReplaced(source, { start: 0, end: source.length }, /\t/g, (_, tab) => {
    let stop = tab;
    while (stop > 0 && source[stop - 1] !== "\n" && source[stop - 1] !== "	") stop--;
    return " ".repeat(tabWidthAt(tab - stop));
  });
}
var SourceMap;
var init_source_map = __esm({
  "src/rst/source-map.ts"() {
    "use strict";
    init_collections();
    init_positions();
    SourceMap = class {
      constructor() {
        /** Of the text so far. */
        this.length = 0;
        this.pieces = [];
      }
      addCopy(start, end) {
        this.add(end - start, { start, end });
      }
      /** Adds so many characters, which stand for a span of the source. */
      add(length, from) {
        if (length === 0) return;
        this.pieces.push({ start: this.length, from, isCopy: length === from.end - from.start });
        this.length += length;
      }
      /**
       * Adds a span of the source with each match of a global pattern replaced, and returns that text.
       */
      addReplaced(source, { start, end }, pattern2, replace) {
        const original = source.slice(start, end);
        let text = "";
        let copied = start;
        for (let found; found = pattern2.exec(original); ) {
          const from = { start: start + found.index, end: start + pattern2.lastIndex };
          const replacement = replace(found[0], from.start);
          this.addCopy(copied, from.start);
          this.add(replacement.length, from);
          text += source.slice(copied, from.start) + replacement;
          copied = from.end;
        }
        this.addCopy(copied, end);
        return copied === start ? original : text + source.slice(copied, end);
      }
      /** Where a span of the text, which is not empty, came from. */
      sourceOf({ start, end }) {
        return { start: this.originOf(start).start, end: this.originOf(end - 1).end };
      }
      originOf(offset) {
        const { pieces } = this;
        const { start, from, isCopy } = pieces[partitionPoint(pieces, (each) => each.start <= offset) - 1];
        const copied = from.start + offset - start;
        return isCopy ? { start: copied, end: copied + 1 } : from;
      }
    };
  }
});

// src/rst/inline.ts
function readInline(lines, collector) {
  if (lines.some(mayHaveMarkup)) new InlineReader(lines, collector).read();
}
function mayHaveMarkup({ text }) {
  return /[*`|]|_(?![^\W_])/.test(text);
}
function nameOf(escaped2) {
  return normalizeName(escaped2.replace(/\0\s?/g, ""));
}
var InlineReader;
var init_inline = __esm({
  "src/rst/inline.ts"() {
    "use strict";
    init_boundaries();
    init_reading();
    init_source_map();
    InlineReader = class {
      constructor(lines, collector) {
        this.lines = lines;
        this.collector = collector;
        /** The end of the last construct. What follows is read as if the text began there. */
        this.from = 0;
        /** Once the rest of the text has no closer for one opener, no later one needs to look. */
        this.neverClosed = [];
        const text = lines.length === 1 ? lines[0].text : lines.map((line) => line.text).join("\n");
        this.text = text.includes("\\") ? text.replace(/\\([^]?)/g, `${ESCAPE}$1`) : text;
      }
      read() {
        const marks = /\*\*?|``?|_`|\|(?!\|)|__?/g;
        for (let found; found = marks.exec(this.text); ) {
          const { 0: mark, index } = found;
          if (mark === "_" || mark === "__") this.reference(index, mark);
          else if (this.mayStartAt(index)) this.construct(index, mark);
          marks.lastIndex = Math.max(this.from, index + 1);
        }
      }
      mayStartAt(start) {
        return start === this.from || mayPrecede(this.text[start - 1]);
      }
      /** construct = opener text closer */
      construct(start, opener) {
        const { text } = this;
        const inner = start + opener.length;
        const first = text[inner];
        if (isSpace(first)) return;
        const isQuoted = start > this.from && (!first || isPair(text[start - 1], first));
        this.from = inner;
        if (isQuoted) return;
        const closer = this.closerOf(opener, inner);
        if (!closer || closer.start === inner) {
          return this.collector.report({ kind: "unclosed", opener }, this.spanFrom(start));
        }
        this.from = closer.end;
        if (opener.startsWith("*") || opener === "``") return;
        const content = text.slice(inner, closer.start);
        const suffix = text.slice(closer.start + 1, closer.end);
        if (opener === "_`") this.collector.define("target", nameOf(content));
        if (opener === "|") this.refer("substitution", content, start);
        if (opener === "|" && suffix === "_") this.refer("target", content, start);
        if (opener === "`" && (suffix === "_" || suffix === "__")) this.link(content, suffix, start);
      }
      closerOf(opener, from) {
        if (this.neverClosed.includes(opener)) return null;
        const { text } = this;
        const mark = opener === "_`" ? "`" : opener;
        for (let start = text.indexOf(mark, from); start >= 0; start = text.indexOf(mark, start + 1)) {
          const before = text[start - 1];
          const isEscapedSpace = opener === "`" && text[start - 2] === ESCAPE;
          if (isSpace(before) ? !isEscapedSpace : before === ESCAPE && opener !== "``") continue;
          const end = this.endOfCloser(opener, start + mark.length);
          if (end !== null) return { start, end };
        }
        this.neverClosed.push(opener);
        return null;
      }
      /** A closing `|` or backquote may have underscores after it, and a backquote a `:role:`. */
      endOfCloser(opener, end) {
        const { text } = this;
        if (opener === "`") {
          const role = /:[a-z\d][\w.+:-]{0,80}:/iy;
          role.lastIndex = end;
          if (role.test(text) && mayFollow(text[role.lastIndex])) return role.lastIndex;
        }
        const limit = opener === "`" || opener === "|" ? end + 2 : end;
        while (end < limit && text[end] === "_") end++;
        return mayFollow(text[end]) ? end : null;
      }
      /** link = "`" ( name | [ name ] "<" ( address | name "_" ) ">" ) "`" ( "_" | "__" ) */
      link(content, suffix, start) {
        const embedded = /(?:^|\s)<([^\s<>][^<>]*)>$/.exec(content);
        if (!embedded) return this.refer("target", suffix === "_" ? content : ANONYMOUS, start);
        const address = embedded[1];
        const isName = address.endsWith("_") && !/\0_$|[:@]/.test(address);
        if (isName) this.refer("target", address.slice(0, -1), start);
        const name = content.slice(0, embedded.index) || address;
        if (suffix === "_") this.collector.define("target", nameOf(name));
      }
      /** reference = name ( "_" | "__" ) | "[" label "]_". It is found by its end, to stay linear. */
      reference(end, mark) {
        const { text } = this;
        if (!mayFollow(text[end + mark.length])) return;
        const isFootnote = mark === "_" && text[end - 1] === "]";
        const start = isFootnote ? this.startOfFootnote(end - 1) : this.startOfName(end);
        if (start === null) return;
        this.from = end + mark.length;
        const name = isFootnote ? text.slice(start + 1, end - 1) : text.slice(start, end);
        this.refer("target", mark === "_" ? name : ANONYMOUS, start);
      }
      /** Only a numbered one: a citation's label may be defined anywhere in the manual. */
      startOfFootnote(bracket) {
        let start = bracket;
        while (start > this.from && /\d/.test(this.text[start - 1])) start--;
        const isLabel = start < bracket && this.text[start - 1] === "[";
        return isLabel && this.mayStartAt(start - 1) ? start - 1 : null;
      }
      /** name = word { ( "-" | "." | "_" | "+" | ":" ) word }, from the first word that may start it */
      startOfName(end) {
        const { text, from } = this;
        let start = null;
        for (let at = end; at > from && isAlphanumeric(text[at - 1]); at--) {
          while (at > from && isAlphanumeric(text[at - 1])) at--;
          if (this.mayStartAt(at)) start = at;
          if (at === from || !"-._+:".includes(text[at - 1])) break;
        }
        return start;
      }
      refer(kind, name, start) {
        this.collector.references.push({ kind, name: nameOf(name), ...this.spanFrom(start) });
      }
      /** Where the text from `start` to the end of the last construct lies in the lines. */
      spanFrom(start) {
        if (!this.map) {
          this.map = new SourceMap();
          for (const line of this.lines) this.map.addCopy(line.start, line.end + "\n".length);
        }
        return this.map.sourceOf({ start, end: this.from });
      }
    };
  }
});

// src/rst/reader.ts
var MAX_DEPTH, Reader;
var init_reader = __esm({
  "src/rst/reader.ts"() {
    "use strict";
    init_block();
    init_body();
    init_collector();
    init_inline();
    MAX_DEPTH = 32;
    Reader = class extends Collector {
      /** One that reads only the structure finds no fault, target or reference inside a paragraph. */
      constructor(scope = "all") {
        super();
        this.scope = scope;
        this.depth = 0;
      }
      /** The lines must be without tabs. */
      read(lines, place) {
        this.depth = place === "document" ? 0 : 1;
        this.body(place === "definition" ? new Block(lines) : new Block(lines, 0));
      }
      body(block) {
        if (this.depth > MAX_DEPTH) return;
        readBody2(block, this.depth++ === 0, this);
        this.depth--;
      }
      /** A body that may not be reStructuredText, and so cannot be wrong. */
      unsureBody(block) {
        const [faults, references] = [this.faults.length, this.references.length];
        this.body(block);
        this.faults.length = faults;
        this.references.length = references;
      }
      /** Lines that may hold inline markup. */
      text(lines) {
        if (this.scope === "all") readInline(lines, this);
      }
    };
  }
});

// src/rst/index.ts
function directivesOf(document) {
  const map = new SourceMap();
  const placed = (part) => ({ ...part, ...map.sourceOf(part) });
  const reader = new Reader("structure");
  reader.read(linesOf3(withoutTabs(document, map)), "document");
  return reader.directives.map((directive3) => ({
    ...placed(directive3),
    argument: directive3.argument && placed(directive3.argument),
    options: directive3.options.map((option2) => ({
      ...placed(option2),
      value: option2.value && placed(option2.value),
      words: option2.words.map(placed)
    }))
  }));
}
function definitionsOf(document) {
  const reader = new Reader();
  reader.read(linesOf3(withoutTabs(document)), "document");
  return { targets: reader.targets, substitutions: reader.substitutions };
}
var init_rst = __esm({
  "src/rst/index.ts"() {
    "use strict";
    init_block();
    init_reader();
    init_source_map();
    init_collector();
    init_reader();
    init_reading();
  }
});

// src/sphinx/manual/options.ts
function filterOf(options) {
  const byName3 = /* @__PURE__ */ new Map();
  for (const option2 of options) {
    const mistake = byName3.has(option2.name) ? "repeated" : mistakeIn2(option2);
    if (mistake) return { kind: "refused", option: option2, mistake };
    byName3.set(option2.name, option2);
  }
  for (const kind of ["export", "internal"]) {
    const globs = byName3.get(kind)?.words.map(({ text }) => text);
    if (globs) return { kind, globs };
  }
  const title = byName3.get("doc")?.value;
  if (title) return { kind: "doc", names: [title] };
  const names = (byName3.get("functions") ?? byName3.get("identifiers"))?.words;
  if (!names) return { kind: "everything" };
  return names.length > 0 ? { kind: "identifiers", names } : { kind: "declarations" };
}
function mistakeIn2({ name, value }) {
  if (name === "doc" && !value) return "empty";
  return !OPTIONS.includes(name) && nearest(name, OPTIONS) !== void 0 ? "misspelt" : null;
}
var OPTIONS;
var init_options = __esm({
  "src/sphinx/manual/options.ts"() {
    "use strict";
    init_spelling();
    OPTIONS = ["export", "internal", "doc", "functions", "identifiers", "no-identifiers"];
  }
});

// src/sphinx/manual/document.ts
function isDocument(path) {
  return path.endsWith(DOCUMENT_ENDING);
}
function documentOf(text) {
  const mentionsDirective = MENTION2.test(text);
  if (!mentionsDirective && !INCLUDE.test(text)) return null;
  const document = { directives: [], includes: [], mentionsDirective };
  const ignores = ignoresIn(text);
  let scopes = [];
  let isAbsolute = false;
  for (const directive3 of directivesOf(text)) {
    const { name, argument, options, start } = directive3;
    if (name === "c:namespace-pop") scopes.pop();
    if (!argument) continue;
    const scope = /^(?:NULL|0|nullptr)$/.test(argument.text) ? [] : [argument.text];
    const namespace = { name: scopes.join("."), isAbsolute };
    if (name === "c:namespace") [scopes, isAbsolute] = [scope, true];
    else if (name === "c:namespace-push") scopes.push(...scope);
    else if (name === "kernel-doc") {
      const ignored = ignores.get(start) ?? [];
      document.directives.push({ ...requestOf(text, directive3, argument), namespace, ignored });
    } else if (name === "include" && !options.some((each) => /^(?:literal|code)$/.test(each.name))) {
      document.includes.push({ argument: argument.text, namespace });
    }
  }
  return document;
}
function ignoresIn(text) {
  const found = [...text.matchAll(IGNORE2)];
  return new Map(found.map((each) => [each.index + each[0].length, rulesListed(each[1])]));
}
function requestOf(text, { start, options }, argument) {
  const [word] = argument.text.split(/\s/, 1);
  const path = { text: word, start: argument.start, end: argument.start + word.length };
  const last = options.at(-1);
  const without = options.find(({ name }) => name === "no-identifiers")?.words ?? [];
  return {
    start,
    end: path.end,
    path,
    filter: filterOf(options),
    without: without.map(({ text: text2 }) => text2),
    text: text.slice(start, (last?.value ?? last ?? path).end)
  };
}
function namespaceIn(outer, { name, isAbsolute }) {
  return isAbsolute ? name : [outer, name].filter(Boolean).join(".");
}
function globsOf({ filter }) {
  return "globs" in filter ? filter.globs : [];
}
var DOCUMENT_ENDING, MENTION2, INCLUDE, IGNORE2, DOCUMENT;
var init_document = __esm({
  "src/sphinx/manual/document.ts"() {
    "use strict";
    init_ignore_comment();
    init_rst();
    init_options();
    DOCUMENT_ENDING = ".rst";
    MENTION2 = /kernel-doc ?::\s+\S/i;
    INCLUDE = /include ?::/i;
    IGNORE2 = new RegExp(String.raw`^[ \t]*\.\. +${IGNORE_MARKER}(?![\w-])(.*)\s+`, "gm");
    DOCUMENT = { of: documentOf, cacheName: "documents" };
  }
});

// src/sphinx/manual/layout.ts
import { posix as posix3 } from "node:path";
function likeliestRoot(documents, written2, exists) {
  const holdsAll = (folder) => documents.every((path) => path.startsWith(asPrefix(folder)));
  const step = Math.ceil(written2.size / SAMPLE_SIZE);
  const paths = [...written2].sort().filter((_, at) => at % step === 0);
  let [best, most] = ["", 0];
  for (const folder of foldersAbove(documents[0] ?? "").filter(holdsAll)) {
    let found = 0;
    for (const path of paths) {
      const resolved = pathUnder(folder, path);
      if (resolved !== null && exists(resolved) && ++found > paths.length / 2) return folder;
    }
    if (found > most) [best, most] = [folder, found];
  }
  return best;
}
function isPlain(path) {
  return !/(?:^|\/)\.{0,2}(?:\/|$)/.test(path);
}
function pathUnder(folder, path) {
  if (isPlain(path)) return asPrefix(folder) + path;
  const joined2 = posix3.join(folder || ".", path);
  const climb = (each) => /^(?:\.\.(?:\/|$))*/.exec(each)[0].length;
  return climb(joined2) > climb(`${folder}/`) ? null : joined2;
}
function pathSuffixOf(written2) {
  return isPlain(written2) ? written2 : posix3.join("/", written2).slice(1);
}
function pathSuffixesOf(path) {
  return foldersAbove(path).map((folder) => path.slice(asPrefix(folder).length));
}
function pathInDirective(sourceRoot, path) {
  const prefix = asPrefix(sourceRoot);
  return path.startsWith(prefix) ? path.slice(prefix.length) : posix3.relative(sourceRoot, path);
}
var SAMPLE_SIZE;
var init_layout = __esm({
  "src/sphinx/manual/layout.ts"() {
    "use strict";
    init_paths();
    SAMPLE_SIZE = 100;
  }
});

// src/sphinx/manual/pages.ts
function hasWildcard(glob) {
  return /[*?[]/.test(glob);
}
function inReadingOrder(a, b) {
  const nameOf2 = (path) => isDocument(path) ? path.slice(0, -DOCUMENT_ENDING.length) : path;
  return compareText(nameOf2(a), nameOf2(b));
}
var ANY_SUFFIX, directivesBySuffix, PageIndex, indexOf, LINK_TARGET, Pages;
var init_pages = __esm({
  "src/sphinx/manual/pages.ts"() {
    "use strict";
    init_collections();
    init_paths();
    init_text();
    init_tree();
    init_document();
    init_layout();
    ANY_SUFFIX = "*";
    directivesBySuffix = memoize(({ directives }) => {
      const bySuffix = groupBy(directives, ({ path }) => pathSuffixOf(path.text));
      for (const directive3 of directives) {
        for (const glob of globsOf(directive3)) {
          getOrInsert(bySuffix, hasWildcard(glob) ? ANY_SUFFIX : pathSuffixOf(glob), () => []).push(
            directive3
          );
        }
      }
      return bySuffix;
    });
    PageIndex = class {
      constructor() {
        /** For each file, the pages that have included it, or would have if it had existed. */
        this.includers = /* @__PURE__ */ new Map();
        /** For each path suffix, the documents that have had a directive with it. */
        this.documentsBySuffix = /* @__PURE__ */ new Map();
        /** For each document that has had a directive, the content that was seen last. */
        this.documents = /* @__PURE__ */ new Map();
      }
      add(path, document) {
        if (document.directives.length === 0 || this.documents.get(path) === document) return;
        this.documents.set(path, document);
        for (const suffix of directivesBySuffix(document).keys()) {
          getOrInsert(this.documentsBySuffix, suffix, () => /* @__PURE__ */ new Set()).add(path);
        }
      }
    };
    indexOf = memoize(() => new PageIndex());
    LINK_TARGET = { of: (text) => text, cacheName: "links" };
    Pages = class {
      constructor(project) {
        this.project = project;
        /** The documents of the pages that have been loaded so far. */
        this.documents = /* @__PURE__ */ new Map();
        this.pages = /* @__PURE__ */ new Map();
        this.links = [];
        this.hasConfPy = /* @__PURE__ */ new Map();
        this.index = indexOf(project.session);
      }
      /**
       * Adds the documents that the index has not seen yet, and returns the pages that they belong to.
       */
      async updateIndex() {
        const { files, newlyChangedPaths, session } = this.project;
        const versions = newlyChangedPaths ? newlyChangedPaths.filter(isDocument).map((path) => files.find(path)).filter(isVersion) : files.list("", DOCUMENT_ENDING);
        const wanted = versions.filter(({ path }) => !session.isExcluded(path));
        this.links.push(...wanted.filter(({ isLink }) => isLink));
        const documents = await this.project.factsOf(
          DOCUMENT,
          wanted.filter(({ isLink }) => !isLink)
        );
        const paths = [...documents.keys()].filter((path) => documents.get(path));
        return this.load(paths.concat(this.candidatesFor(newlyChangedPaths ?? [])), documents);
      }
      /**
       * Returns the pages that each file is part of. Its own page comes first, then the others in
       * Sphinx's order.
       */
      async pagesContaining(paths) {
        const candidates2 = [...paths].map((path) => [path, this.candidatesFor([path])]);
        await this.load(candidates2.flatMap(([, pages]) => pages));
        return new Map(
          candidates2.map(([path, pages]) => [
            path,
            pages.map((page) => this.pages.get(page)).filter(({ files }) => files.has(path))
          ])
        );
      }
      /**
       * Returns the outermost folder above a page that has a conf.py. A tree may hold several manuals,
       * and the names of one do not collide with those of another.
       */
      manualOf(page) {
        const hasConf = (folder) => getOrInsert(this.hasConfPy, folder, () => this.project.exists(`${asPrefix(folder)}conf.py`));
        return foldersAbove(page).find(hasConf) ?? "";
      }
      /**
       * Returns the documents that are symbolic links, unless their target is checked under its own
       * name anyway.
       */
      async linksToElsewhere() {
        const targets = await this.project.factsOf(LINK_TARGET, this.links);
        const links = [];
        for (const [path, text] of targets) {
          const target2 = text.startsWith("/") ? null : pathUnder(folderOf(path), text);
          const isRead = target2 !== null && (await this.pagesContaining([target2])).get(target2).length > 0;
          if (!isRead) links.push(path);
        }
        return links;
      }
      /** Returns the pages that, by the index, may hold one of some files. */
      candidatesFor(paths) {
        return paths.flatMap((path) => [
          ...isDocument(path) ? [path] : [],
          ...[...this.index.includers.get(path) ?? []].sort(inReadingOrder)
        ]).filter((page) => !this.project.session.isExcluded(page));
      }
      /**
       * Loads pages. It reads one level of includes at a time for all of them, to need few git
       * processes.
       */
      async load(paths, known) {
        const fresh = [...new Set(paths)].filter((path) => !this.pages.has(path)).map((path) => ({ path, files: /* @__PURE__ */ new Map(), hasStandardSubstitutions: false }));
        for (const page of fresh) this.pages.set(page.path, page);
        const read2 = new Map(known);
        let open = fresh.map((page) => ({ page, path: page.path, namespace: "" }));
        while (open.length > 0) {
          const unread = open.map(({ path }) => path).filter((path) => !read2.has(path));
          for (const [path, document] of await this.project.facts(DOCUMENT, unread))
            read2.set(path, document);
          open = open.flatMap(({ page, path, namespace }) => {
            const document = read2.get(path);
            if (document === void 0 || page.files.has(path)) return [];
            page.files.set(path, namespace);
            if (!document) return [];
            this.documents.set(path, document);
            this.index.add(path, document);
            return document.includes.flatMap((include) => {
              const included = this.resolve(page, path, include.argument);
              return included ? { page, path: included, namespace: namespaceIn(namespace, include.namespace) } : [];
            });
          });
        }
        return fresh;
      }
      /** Returns the path of the file that an `.. include::` names, if the tree has it. */
      resolve(page, including, argument) {
        if (argument.startsWith("<")) {
          page.hasStandardSubstitutions = true;
          return void 0;
        }
        const folders = argument.startsWith("/") ? [this.manualOf(page.path)] : [folderOf(page.path), folderOf(including)];
        for (const folder of folders) {
          const path = pathUnder(folder, argument);
          if (path === null) continue;
          getOrInsert(this.index.includers, path, () => /* @__PURE__ */ new Set()).add(page.path);
          const found = this.project.files.find(path);
          if (!isVersion(found)) continue;
          if (found.isLink) this.links.push(found);
          return path;
        }
        return void 0;
      }
    };
  }
});

// src/sphinx/manual/selection.ts
function selectFromFile(directive3, file, exporters, kernelDoc = null) {
  if (!file) return { certain: [], possible: [] };
  const { filter } = directive3;
  const candidates2 = "names" in filter ? [...new Set(filter.names.flatMap(({ text }) => file.named(text)))].sort(
    (a, b) => a.start - b.start
  ) : file.comments;
  return selectAmong(candidates2, directive3, file, exporters, kernelDoc);
}
function selectAmong(comments, directive3, file, exporters, kernelDoc = null) {
  const { filter } = directive3;
  const without = new Set(directive3.without);
  const all = requestedBy(directive3, comments).filter(({ name }) => !without.has(name));
  if (!("globs" in filter)) return { certain: all, possible: all };
  const tests = renderersFor(kernelDoc).map((renderer) => {
    const isNewer = kernelDocDoes(
      renderer,
      "takes `:export:` only from its globs, and drops `_noprof`"
    );
    const files = isNewer && exporters.length > 0 ? exporters : [file, ...exporters];
    const exported = files.length === 1 ? files[0].exports : new Set(files.flatMap(({ exports }) => [...exports]));
    return ({ name, kind }) => {
      const isExported = exported.has(name) || isNewer && exported.has(`${name}_noprof`);
      return filter.kind === "export" ? isExported : !isExported || kind !== "function";
    };
  });
  return {
    certain: all.filter((comment) => tests.every((takes) => takes(comment))),
    possible: all.filter((comment) => tests.some((takes) => takes(comment)))
  };
}
function requestedBy({ filter }, comments) {
  if (filter.kind === "refused") return [];
  if (filter.kind === "everything") return comments;
  if (!("names" in filter)) return comments.filter(({ kind }) => kind !== "text");
  const names = new Set(filter.names.map(({ text }) => text));
  return comments.filter(({ name }) => names.has(name));
}
var init_selection = __esm({
  "src/sphinx/manual/selection.ts"() {
    "use strict";
    init_kernel_doc_version();
  }
});

// src/sphinx/manual/source-file.ts
function outputFor({ discard, declaration, comment }) {
  const kind = declaration?.kind;
  if (kind === "macro-call" || discard?.reason === "unparsed-declaration") return "unsure";
  if (!discard) return kind === "var" ? "unsure" : "rendered";
  const isRecord = (word) => word === "struct" || word === "union";
  const mixesRecords = isRecord(kind) && isRecord(comment.heading?.keyword);
  return discard.reason === "kind-mismatch" && mixesRecords ? "unsure" : "dropped";
}
var SOURCE, DOCUMENTED_NAMES, UNTITLED, EXPORT, SourceFile;
var init_source_file = __esm({
  "src/sphinx/manual/source-file.ts"() {
    "use strict";
    init_collections();
    init_detached();
    init_entry();
    init_headed_comments();
    init_ignore_comment();
    SOURCE = { of: (text, macros) => new SourceFile(text, macros) };
    DOCUMENTED_NAMES = {
      of: (text) => headedComments(text).map(({ name }) => detached(name)),
      cacheName: "headings"
    };
    UNTITLED = "Introduction";
    EXPORT = /^[ \t]*EXPORT_SYMBOL(?:_NS)?(?:_GPL)?[ \t]*\([ \t]*(\w+)[^;\n]{0,200};/gm;
    SourceFile = class {
      constructor(text, macros) {
        this.text = text;
        this.macros = macros;
        this.outputs = /* @__PURE__ */ new Map();
        this.comments = headedComments(text);
        for (const comment of this.comments) if (comment.kind === "text") comment.name ||= UNTITLED;
      }
      get exports() {
        return this.exported ??= new Set([...this.text.matchAll(EXPORT)].map(([, name]) => name));
      }
      named(name) {
        this.byName ??= groupBy(this.comments, (comment) => comment.name);
        return this.byName.get(name) ?? [];
      }
      /**
       * Returns a comment with the code up to the next one. If that is equal in two versions, they
       * render alike.
       */
      textFrom({ start, reach: reach2 }) {
        return this.text.slice(start, reach2);
      }
      /**
       * Returns the same together with the text above the comment, where an ignore comment may stand.
       */
      textAround({ lead, reach: reach2 }) {
        return this.text.slice(lead, reach2);
      }
      /** Returns the rules that an ignore comment above a comment turns off. */
      ignoredAt({ start }) {
        return (this.ignoreAbove ??= ignoreFinder(this.text))(start)?.rules ?? [];
      }
      /**
       * Whether another version of the file gives the manual the same names. Only edited comments are
       * parsed.
       */
      offersTheSameAs(other) {
        const isAlike = (comment, twin) => comment.name === twin.name && comment.kind === twin.kind && arraysEqual(this.ignoredAt(comment), other.ignoredAt(twin), Object.is) && (this.textFrom(comment) === other.textFrom(twin) || this.outputFor(comment) === other.outputFor(twin));
        return this === other || arraysEqual(this.comments, other.comments, isAlike);
      }
      outputFor(comment) {
        if (comment.kind === "text") return "rendered";
        if (!this.outputs.has(comment.start)) {
          const [entry] = entriesOf(this.textFrom(comment), this.macros);
          this.outputs.set(comment.start, entry ? outputFor(entry) : "unsure");
        }
        return this.outputs.get(comment.start);
      }
    };
  }
});

// node_modules/picomatch/lib/constants.js
var require_constants = __commonJS({
  "node_modules/picomatch/lib/constants.js"(exports, module) {
    "use strict";
    var WIN_SLASH = "\\\\/";
    var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
    var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
    var DOT_LITERAL = "\\.";
    var PLUS_LITERAL = "\\+";
    var QMARK_LITERAL = "\\?";
    var SLASH_LITERAL = "\\/";
    var ONE_CHAR = "(?=.)";
    var QMARK = "[^/]";
    var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
    var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
    var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
    var NO_DOT = `(?!${DOT_LITERAL})`;
    var NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
    var NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
    var NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
    var QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
    var STAR = `${QMARK}*?`;
    var SEP = "/";
    var POSIX_CHARS = {
      DOT_LITERAL,
      PLUS_LITERAL,
      QMARK_LITERAL,
      SLASH_LITERAL,
      ONE_CHAR,
      QMARK,
      END_ANCHOR,
      DOTS_SLASH,
      NO_DOT,
      NO_DOTS,
      NO_DOT_SLASH,
      NO_DOTS_SLASH,
      QMARK_NO_DOT,
      STAR,
      START_ANCHOR,
      SEP
    };
    var WINDOWS_CHARS = {
      ...POSIX_CHARS,
      SLASH_LITERAL: `[${WIN_SLASH}]`,
      QMARK: WIN_NO_SLASH,
      STAR: `${WIN_NO_SLASH}*?`,
      DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
      NO_DOT: `(?!${DOT_LITERAL})`,
      NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
      NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
      START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
      END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
      SEP: "\\"
    };
    var POSIX_REGEX_SOURCE = {
      __proto__: null,
      alnum: "a-zA-Z0-9",
      alpha: "a-zA-Z",
      ascii: "\\x00-\\x7F",
      blank: " \\t",
      cntrl: "\\x00-\\x1F\\x7F",
      digit: "0-9",
      graph: "\\x21-\\x7E",
      lower: "a-z",
      print: "\\x20-\\x7E ",
      punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
      space: " \\t\\r\\n\\v\\f",
      upper: "A-Z",
      word: "A-Za-z0-9_",
      xdigit: "A-Fa-f0-9"
    };
    module.exports = {
      DEFAULT_MAX_EXTGLOB_RECURSION,
      MAX_LENGTH: 1024 * 64,
      POSIX_REGEX_SOURCE,
      // regular expressions
      REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
      REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
      REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
      REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
      REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
      REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
      // Replace globs with equivalent patterns to reduce parsing time.
      REPLACEMENTS: {
        __proto__: null,
        "***": "*",
        "**/**": "**",
        "**/**/**": "**"
      },
      // Digits
      CHAR_0: 48,
      /* 0 */
      CHAR_9: 57,
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: 65,
      /* A */
      CHAR_LOWERCASE_A: 97,
      /* a */
      CHAR_UPPERCASE_Z: 90,
      /* Z */
      CHAR_LOWERCASE_Z: 122,
      /* z */
      CHAR_LEFT_PARENTHESES: 40,
      /* ( */
      CHAR_RIGHT_PARENTHESES: 41,
      /* ) */
      CHAR_ASTERISK: 42,
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: 38,
      /* & */
      CHAR_AT: 64,
      /* @ */
      CHAR_BACKWARD_SLASH: 92,
      /* \ */
      CHAR_CARRIAGE_RETURN: 13,
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: 94,
      /* ^ */
      CHAR_COLON: 58,
      /* : */
      CHAR_COMMA: 44,
      /* , */
      CHAR_DOT: 46,
      /* . */
      CHAR_DOUBLE_QUOTE: 34,
      /* " */
      CHAR_EQUAL: 61,
      /* = */
      CHAR_EXCLAMATION_MARK: 33,
      /* ! */
      CHAR_FORM_FEED: 12,
      /* \f */
      CHAR_FORWARD_SLASH: 47,
      /* / */
      CHAR_GRAVE_ACCENT: 96,
      /* ` */
      CHAR_HASH: 35,
      /* # */
      CHAR_HYPHEN_MINUS: 45,
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: 60,
      /* < */
      CHAR_LEFT_CURLY_BRACE: 123,
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: 91,
      /* [ */
      CHAR_LINE_FEED: 10,
      /* \n */
      CHAR_NO_BREAK_SPACE: 160,
      /* \u00A0 */
      CHAR_PERCENT: 37,
      /* % */
      CHAR_PLUS: 43,
      /* + */
      CHAR_QUESTION_MARK: 63,
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: 62,
      /* > */
      CHAR_RIGHT_CURLY_BRACE: 125,
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: 93,
      /* ] */
      CHAR_SEMICOLON: 59,
      /* ; */
      CHAR_SINGLE_QUOTE: 39,
      /* ' */
      CHAR_SPACE: 32,
      /*   */
      CHAR_TAB: 9,
      /* \t */
      CHAR_UNDERSCORE: 95,
      /* _ */
      CHAR_VERTICAL_LINE: 124,
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
      /* \uFEFF */
      /**
       * Create EXTGLOB_CHARS
       */
      extglobChars(chars) {
        return {
          "!": { type: "negate", open: "(?:(?!(?:", close: `))${chars.STAR})` },
          "?": { type: "qmark", open: "(?:", close: ")?" },
          "+": { type: "plus", open: "(?:", close: ")+" },
          "*": { type: "star", open: "(?:", close: ")*" },
          "@": { type: "at", open: "(?:", close: ")" }
        };
      },
      /**
       * Create GLOB_CHARS
       */
      globChars(win32) {
        return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
      }
    };
  }
});

// node_modules/picomatch/lib/utils.js
var require_utils = __commonJS({
  "node_modules/picomatch/lib/utils.js"(exports) {
    "use strict";
    var {
      REGEX_BACKSLASH,
      REGEX_REMOVE_BACKSLASH,
      REGEX_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_GLOBAL
    } = require_constants();
    exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
    exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
    exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
    exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
    exports.isWindows = () => {
      if (typeof navigator !== "undefined" && navigator.platform) {
        const platform = navigator.platform.toLowerCase();
        return platform === "win32" || platform === "windows";
      }
      if (typeof process !== "undefined" && process.platform) {
        return process.platform === "win32";
      }
      return false;
    };
    exports.removeBackslashes = (str) => {
      return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
        return match === "\\" ? "" : match;
      });
    };
    exports.escapeLast = (input, char, lastIdx) => {
      const idx = input.lastIndexOf(char, lastIdx);
      if (idx === -1) return input;
      if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
      return `${input.slice(0, idx)}\\${input.slice(idx)}`;
    };
    exports.removePrefix = (input, state = {}) => {
      let output = input;
      if (output.startsWith("./")) {
        output = output.slice(2);
        state.prefix = "./";
      }
      return output;
    };
    exports.wrapOutput = (input, state = {}, options = {}) => {
      const prepend = options.contains ? "" : "^";
      const append = options.contains ? "" : "$";
      let output = `${prepend}(?:${input})${append}`;
      if (state.negated === true) {
        output = `(?:^(?!${output}).*$)`;
      }
      return output;
    };
    exports.basename = (path, { windows } = {}) => {
      const segs = path.split(windows ? /[\\/]/ : "/");
      const last = segs[segs.length - 1];
      if (last === "") {
        return segs[segs.length - 2];
      }
      return last;
    };
  }
});

// node_modules/picomatch/lib/scan.js
var require_scan = __commonJS({
  "node_modules/picomatch/lib/scan.js"(exports, module) {
    "use strict";
    var utils = require_utils();
    var {
      CHAR_ASTERISK,
      /* * */
      CHAR_AT,
      /* @ */
      CHAR_BACKWARD_SLASH,
      /* \ */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_EXCLAMATION_MARK,
      /* ! */
      CHAR_FORWARD_SLASH,
      /* / */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_PLUS,
      /* + */
      CHAR_QUESTION_MARK,
      /* ? */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_RIGHT_SQUARE_BRACKET
      /* ] */
    } = require_constants();
    var isPathSeparator = (code2) => {
      return code2 === CHAR_FORWARD_SLASH || code2 === CHAR_BACKWARD_SLASH;
    };
    var depth = (token) => {
      if (token.isPrefix !== true) {
        token.depth = token.isGlobstar ? Infinity : 1;
      }
    };
    var scan = (input, options) => {
      const opts = options || {};
      const length = input.length - 1;
      const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
      const slashes = [];
      const tokens = [];
      const parts = [];
      let str = input;
      let index = -1;
      let start = 0;
      let lastIndex = 0;
      let isBrace = false;
      let isBracket = false;
      let isGlob = false;
      let isExtglob = false;
      let isGlobstar = false;
      let braceEscaped = false;
      let backslashes = false;
      let negated = false;
      let negatedExtglob = false;
      let finished = false;
      let braces = 0;
      let prev;
      let code2;
      let token = { value: "", depth: 0, isGlob: false };
      const eos = () => index >= length;
      const peek = () => str.charCodeAt(index + 1);
      const advance = () => {
        prev = code2;
        return str.charCodeAt(++index);
      };
      while (index < length) {
        code2 = advance();
        let next;
        if (code2 === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          code2 = advance();
          if (code2 === CHAR_LEFT_CURLY_BRACE) {
            braceEscaped = true;
          }
          continue;
        }
        if (braceEscaped === true || code2 === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          while (eos() !== true && (code2 = advance())) {
            if (code2 === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (code2 === CHAR_LEFT_CURLY_BRACE) {
              braces++;
              continue;
            }
            if (braceEscaped !== true && code2 === CHAR_DOT && (code2 = advance()) === CHAR_DOT) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (braceEscaped !== true && code2 === CHAR_COMMA) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (code2 === CHAR_RIGHT_CURLY_BRACE) {
              braces--;
              if (braces === 0) {
                braceEscaped = false;
                isBrace = token.isBrace = true;
                finished = true;
                break;
              }
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code2 === CHAR_FORWARD_SLASH) {
          slashes.push(index);
          tokens.push(token);
          token = { value: "", depth: 0, isGlob: false };
          if (finished === true) continue;
          if (prev === CHAR_DOT && index === start + 1) {
            start += 2;
            continue;
          }
          lastIndex = index + 1;
          continue;
        }
        if (opts.noext !== true) {
          const isExtglobChar = code2 === CHAR_PLUS || code2 === CHAR_AT || code2 === CHAR_ASTERISK || code2 === CHAR_QUESTION_MARK || code2 === CHAR_EXCLAMATION_MARK;
          if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
            isGlob = token.isGlob = true;
            isExtglob = token.isExtglob = true;
            finished = true;
            if (code2 === CHAR_EXCLAMATION_MARK && index === start) {
              negatedExtglob = true;
            }
            if (scanToEnd === true) {
              let parens = 0;
              while (eos() !== true && (code2 = advance())) {
                if (code2 === CHAR_BACKWARD_SLASH) {
                  backslashes = token.backslashes = true;
                  advance();
                  continue;
                }
                if (code2 === CHAR_LEFT_PARENTHESES) {
                  parens++;
                  continue;
                }
                if (code2 === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                  finished = true;
                  break;
                }
              }
              continue;
            }
            break;
          }
        }
        if (code2 === CHAR_ASTERISK) {
          if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code2 === CHAR_QUESTION_MARK) {
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code2 === CHAR_LEFT_SQUARE_BRACKET) {
          while (eos() !== true && (next = advance())) {
            if (next === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (next === CHAR_RIGHT_SQUARE_BRACKET) {
              isBracket = token.isBracket = true;
              isGlob = token.isGlob = true;
              finished = true;
              break;
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (opts.nonegate !== true && code2 === CHAR_EXCLAMATION_MARK && index === start) {
          negated = token.negated = true;
          start++;
          continue;
        }
        if (opts.noparen !== true && code2 === CHAR_LEFT_PARENTHESES) {
          isGlob = token.isGlob = true;
          if (scanToEnd === true) {
            let parens = 1;
            while (eos() !== true && (code2 = advance())) {
              if (code2 === CHAR_BACKWARD_SLASH) {
                backslashes = token.backslashes = true;
                advance();
                continue;
              }
              if (code2 === CHAR_LEFT_PARENTHESES) {
                parens++;
                continue;
              }
              if (code2 === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                finished = true;
                break;
              }
            }
            continue;
          }
          break;
        }
        if (isGlob === true) {
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
      }
      if (opts.noext === true) {
        isExtglob = false;
        isGlob = false;
      }
      let base = str;
      let prefix = "";
      let glob = "";
      if (start > 0) {
        prefix = str.slice(0, start);
        str = str.slice(start);
        lastIndex -= start;
      }
      if (base && isGlob === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob = str.slice(lastIndex);
      } else if (isGlob === true) {
        base = "";
        glob = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
        if (isPathSeparator(base.charCodeAt(base.length - 1))) {
          base = base.slice(0, -1);
        }
      }
      if (opts.unescape === true) {
        if (glob) glob = utils.removeBackslashes(glob);
        if (base && backslashes === true) {
          base = utils.removeBackslashes(base);
        }
      }
      const state = {
        prefix,
        input,
        start,
        base,
        glob,
        isBrace,
        isBracket,
        isGlob,
        isExtglob,
        isGlobstar,
        negated,
        negatedExtglob
      };
      if (opts.tokens === true) {
        state.maxDepth = 0;
        if (!isPathSeparator(code2)) {
          tokens.push(token);
        }
        state.tokens = tokens;
      }
      if (opts.parts === true || opts.tokens === true) {
        let prevIndex;
        for (let idx = 0; idx < slashes.length; idx++) {
          const n2 = prevIndex !== void 0 ? prevIndex + 1 : start;
          const i = slashes[idx];
          const value2 = input.slice(n2, i);
          if (opts.tokens) {
            if (idx === 0 && start !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value2;
            }
            depth(tokens[idx]);
            state.maxDepth += tokens[idx].depth;
          }
          if (i >= start) {
            parts.push(value2);
            prevIndex = i;
          }
        }
        const n = prevIndex !== void 0 ? prevIndex + 1 : start;
        const value = input.slice(n);
        parts.push(value);
        if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
          tokens[tokens.length - 1].value = value;
          depth(tokens[tokens.length - 1]);
          state.maxDepth += tokens[tokens.length - 1].depth;
        }
        state.slashes = slashes;
        state.parts = parts;
      }
      return state;
    };
    module.exports = scan;
  }
});

// node_modules/picomatch/lib/parse.js
var require_parse = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports, module) {
    "use strict";
    var constants = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH: MAX_LENGTH2,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants;
    var expandRange = (args, options) => {
      if (typeof options.expandRange === "function") {
        return options.expandRange(...args, options);
      }
      args.sort();
      const value = `[${args.join("-")}]`;
      try {
        new RegExp(value);
      } catch (ex) {
        return args.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value;
    };
    var syntaxError = (type, char) => {
      return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input) => {
      const parts = [];
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let value = "";
      let escaped2 = false;
      for (const ch of input) {
        if (escaped2 === true) {
          value += ch;
          escaped2 = false;
          continue;
        }
        if (ch === "\\") {
          value += ch;
          escaped2 = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          value += ch;
          continue;
        }
        if (quote === 0) {
          if (ch === "[") {
            bracket++;
          } else if (ch === "]" && bracket > 0) {
            bracket--;
          } else if (bracket === 0) {
            if (ch === "(") {
              paren++;
            } else if (ch === ")" && paren > 0) {
              paren--;
            } else if (ch === "|" && paren === 0) {
              parts.push(value);
              value = "";
              continue;
            }
          }
        }
        value += ch;
      }
      parts.push(value);
      return parts;
    };
    var isPlainBranch = (branch) => {
      let escaped2 = false;
      for (const ch of branch) {
        if (escaped2 === true) {
          escaped2 = false;
          continue;
        }
        if (ch === "\\") {
          escaped2 = true;
          continue;
        }
        if (/[?*+@!()[\]{}]/.test(ch)) {
          return false;
        }
      }
      return true;
    };
    var normalizeSimpleBranch = (branch) => {
      let value = branch.trim();
      let changed = true;
      while (changed === true) {
        changed = false;
        if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
          value = value.slice(2, -1);
          changed = true;
        }
      }
      if (!isPlainBranch(value)) {
        return;
      }
      return value.replace(/\\(.)/g, "$1");
    };
    var hasRepeatedCharPrefixOverlap = (branches) => {
      const values = branches.map(normalizeSimpleBranch).filter(Boolean);
      for (let i = 0; i < values.length; i++) {
        for (let j = i + 1; j < values.length; j++) {
          const a = values[i];
          const b = values[j];
          const char = a[0];
          if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
            continue;
          }
          if (a === b || a.startsWith(b) || b.startsWith(a)) {
            return true;
          }
        }
      }
      return false;
    };
    var parseRepeatedExtglob = (pattern2, requireEnd = true) => {
      if (pattern2[0] !== "+" && pattern2[0] !== "*" || pattern2[1] !== "(") {
        return;
      }
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let escaped2 = false;
      for (let i = 1; i < pattern2.length; i++) {
        const ch = pattern2[i];
        if (escaped2 === true) {
          escaped2 = false;
          continue;
        }
        if (ch === "\\") {
          escaped2 = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          continue;
        }
        if (quote === 1) {
          continue;
        }
        if (ch === "[") {
          bracket++;
          continue;
        }
        if (ch === "]" && bracket > 0) {
          bracket--;
          continue;
        }
        if (bracket > 0) {
          continue;
        }
        if (ch === "(") {
          paren++;
          continue;
        }
        if (ch === ")") {
          paren--;
          if (paren === 0) {
            if (requireEnd === true && i !== pattern2.length - 1) {
              return;
            }
            return {
              type: pattern2[0],
              body: pattern2.slice(2, i),
              end: i
            };
          }
        }
      }
    };
    var buildCharClassStar = (chars) => {
      const source = chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`;
      return `${source}*`;
    };
    var getStarExtglobSequenceChars = (pattern2) => {
      let index = 0;
      const chars = [];
      while (index < pattern2.length) {
        const match = parseRepeatedExtglob(pattern2.slice(index), false);
        if (!match || match.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match.body).map((branch2) => branch2.trim());
        if (branches.length !== 1) {
          return;
        }
        const branch = normalizeSimpleBranch(branches[0]);
        if (!branch || branch.length !== 1) {
          return;
        }
        chars.push(branch);
        index += match.end + 1;
      }
      if (chars.length < 1) {
        return;
      }
      return chars;
    };
    var repeatedExtglobRecursion = (pattern2) => {
      let depth = 0;
      let value = pattern2.trim();
      let match = parseRepeatedExtglob(value);
      while (match) {
        depth++;
        value = match.body.trim();
        match = parseRepeatedExtglob(value);
      }
      return depth;
    };
    var analyzeRepeatedExtglob = (body2, options) => {
      if (options.maxExtglobRecursion === false) {
        return { risky: false };
      }
      const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
      const branches = splitTopLevel(body2).map((branch) => branch.trim());
      if (branches.length > 1) {
        if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) {
          return { risky: true };
        }
      }
      const safeChars = [];
      let sawStarSequence = false;
      let combinable = true;
      for (const branch of branches) {
        const chars = getStarExtglobSequenceChars(branch);
        if (chars) {
          sawStarSequence = true;
          safeChars.push(...chars);
          continue;
        }
        const literal = normalizeSimpleBranch(branch);
        if (literal && literal.length === 1) {
          safeChars.push(literal);
          continue;
        }
        combinable = false;
        if (repeatedExtglobRecursion(branch) > max) {
          return { risky: true };
        }
      }
      if (sawStarSequence) {
        return combinable ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) } : { risky: true };
      }
      return { risky: false };
    };
    var parse2 = (input, options) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      input = REPLACEMENTS[input] || input;
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH2, opts.maxLength) : MAX_LENGTH2;
      let len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture = opts.capture ? "" : "?:";
      const PLATFORM_CHARS = constants.globChars(opts.windows);
      const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
      const {
        DOT_LITERAL,
        PLUS_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOT_SLASH,
        NO_DOTS_SLASH,
        QMARK,
        QMARK_NO_DOT,
        STAR,
        START_ANCHOR
      } = PLATFORM_CHARS;
      const globstar = (opts2) => {
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const nodot = opts.dot ? "" : NO_DOT;
      const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
      let star = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      if (typeof opts.noext === "boolean") {
        opts.noextglob = opts.noext;
      }
      const state = {
        input,
        index: -1,
        start: 0,
        dot: opts.dot === true,
        consumed: "",
        output: "",
        prefix: "",
        backtrack: false,
        negated: false,
        brackets: 0,
        braces: 0,
        parens: 0,
        quotes: 0,
        globstar: false,
        tokens
      };
      input = utils.removePrefix(input, state);
      len = input.length;
      const extglobs = [];
      const braces = [];
      const stack = [];
      let prev = bos;
      let value;
      const eos = () => state.index === len - 1;
      const peek = state.peek = (n = 1) => input[state.index + n];
      const advance = state.advance = () => input[++state.index] || "";
      const remaining = () => input.slice(state.index + 1);
      const consume = (value2 = "", num = 0) => {
        state.consumed += value2;
        state.index += num;
      };
      const append = (token) => {
        state.output += token.output != null ? token.output : token.value;
        consume(token.value);
      };
      const negate = () => {
        let count = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance();
          state.start++;
          count++;
        }
        if (count % 2 === 0) {
          return false;
        }
        state.negated = true;
        state.start++;
        return true;
      };
      const increment = (type) => {
        state[type]++;
        stack.push(type);
      };
      const decrement = (type) => {
        state[type]--;
        stack.pop();
      };
      const push = (tok) => {
        if (prev.type === "globstar") {
          const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
          const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
          if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
            state.output = state.output.slice(0, -prev.output.length);
            prev.type = "star";
            prev.value = "*";
            prev.output = star;
            state.output += prev.output;
          }
        }
        if (extglobs.length && tok.type !== "paren") {
          extglobs[extglobs.length - 1].inner += tok.value;
        }
        if (tok.value || tok.output) append(tok);
        if (prev && prev.type === "text" && tok.type === "text") {
          prev.output = (prev.output || prev.value) + tok.value;
          prev.value += tok.value;
          return;
        }
        tok.prev = prev;
        tokens.push(tok);
        prev = tok;
      };
      const extglobOpen = (type, value2) => {
        const token = { ...EXTGLOB_CHARS[value2], conditions: 1, inner: "" };
        token.prev = prev;
        token.parens = state.parens;
        token.output = state.output;
        token.startIndex = state.index;
        token.tokensIndex = tokens.length;
        const output = (opts.capture ? "(" : "") + token.open;
        increment("parens");
        push({ type, value: value2, output: state.output ? "" : ONE_CHAR });
        push({ type: "paren", extglob: true, value: advance(), output });
        extglobs.push(token);
      };
      const extglobClose = (token) => {
        const literal = input.slice(token.startIndex, state.index + 1);
        const body2 = input.slice(token.startIndex + 2, state.index);
        const analysis = analyzeRepeatedExtglob(body2, opts);
        if ((token.type === "plus" || token.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open = tokens[token.tokensIndex];
          open.type = "text";
          open.value = literal;
          open.output = safeOutput || utils.escapeRegex(literal);
          for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
            tokens[i].value = "";
            tokens[i].output = "";
            delete tokens[i].suffix;
          }
          state.output = token.output + open.output;
          state.backtrack = true;
          push({ type: "paren", extglob: true, value, output: "" });
          decrement("parens");
          return;
        }
        let output = token.close + (opts.capture ? ")" : "");
        let rest;
        if (token.type === "negate") {
          let extglobStar = star;
          if (token.inner && token.inner.length > 1 && token.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
            output = token.close = `)$))${extglobStar}`;
          }
          if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
            const expression = parse2(rest, { ...options, fastpaths: false }).output;
            output = token.close = `)${expression})${extglobStar})`;
          }
          if (token.prev.type === "bos") {
            state.negatedExtglob = true;
          }
        }
        push({ type: "paren", extglob: true, value, output });
        decrement("parens");
      };
      if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
        let backslashes = false;
        let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
          if (first === "\\") {
            backslashes = true;
            return m;
          }
          if (first === "?") {
            if (esc) {
              return esc + first + (rest ? QMARK.repeat(rest.length) : "");
            }
            if (index === 0) {
              return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
            }
            return QMARK.repeat(chars.length);
          }
          if (first === ".") {
            return DOT_LITERAL.repeat(chars.length);
          }
          if (first === "*") {
            if (esc) {
              return esc + first + (rest ? star : "");
            }
            return star;
          }
          return esc ? m : `\\${m}`;
        });
        if (backslashes === true) {
          if (opts.unescape === true) {
            output = output.replace(/\\/g, "");
          } else {
            output = output.replace(/\\+/g, (m) => {
              return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
            });
          }
        }
        if (output === input && opts.contains === true) {
          state.output = input;
          return state;
        }
        state.output = utils.wrapOutput(output, state, options);
        return state;
      }
      while (!eos()) {
        value = advance();
        if (value === "\0") {
          continue;
        }
        if (value === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value += "\\";
            push({ type: "text", value });
            continue;
          }
          const match = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match && match[0].length > 2) {
            slashes = match[0].length;
            state.index += slashes;
            if (slashes % 2 !== 0) {
              value += "\\";
            }
          }
          if (opts.unescape === true) {
            value = advance();
          } else {
            value += advance();
          }
          if (state.brackets === 0) {
            push({ type: "text", value });
            continue;
          }
        }
        if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value === ":") {
            const inner = prev.value.slice(1);
            if (inner.includes("[")) {
              prev.posix = true;
              if (inner.includes(":")) {
                const idx = prev.value.lastIndexOf("[");
                const pre = prev.value.slice(0, idx);
                const rest2 = prev.value.slice(idx + 2);
                const posix5 = POSIX_REGEX_SOURCE[rest2];
                if (posix5) {
                  prev.value = pre + posix5;
                  state.backtrack = true;
                  advance();
                  if (!bos.output && tokens.indexOf(prev) === 1) {
                    bos.output = ONE_CHAR;
                  }
                  continue;
                }
              }
            }
          }
          if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") {
            value = `\\${value}`;
          }
          if (value === "]" && (prev.value === "[" || prev.value === "[^")) {
            value = `\\${value}`;
          }
          if (opts.posix === true && value === "!" && prev.value === "[") {
            value = "^";
          }
          prev.value += value;
          append({ value });
          continue;
        }
        if (state.quotes === 1 && value !== '"') {
          value = utils.escapeRegex(value);
          prev.value += value;
          append({ value });
          continue;
        }
        if (value === '"') {
          state.quotes = state.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value });
          }
          continue;
        }
        if (value === "(") {
          increment("parens");
          push({ type: "paren", value });
          continue;
        }
        if (value === ")") {
          if (state.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value, output: state.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("closing", "]"));
            }
            value = `\\${value}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value });
          continue;
        }
        if (value === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          if (state.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("opening", "["));
            }
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value = `/${value}`;
          }
          prev.value += value;
          append({ value });
          if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
            continue;
          }
          const escaped2 = utils.escapeRegex(prev.value);
          state.output = state.output.slice(0, -prev.value.length);
          if (opts.literalBrackets === true) {
            state.output += escaped2;
            prev.value = escaped2;
            continue;
          }
          prev.value = `(${capture}${escaped2}|${prev.value})`;
          state.output += prev.value;
          continue;
        }
        if (value === "{" && opts.nobrace !== true) {
          increment("braces");
          const open = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state.output.length,
            tokensIndex: state.tokens.length
          };
          braces.push(open);
          push(open);
          continue;
        }
        if (value === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value, output: value });
            continue;
          }
          let output = ")";
          if (brace.dots === true) {
            const arr = tokens.slice();
            const range = [];
            for (let i = arr.length - 1; i >= 0; i--) {
              tokens.pop();
              if (arr[i].type === "brace") {
                break;
              }
              if (arr[i].type !== "dots") {
                range.unshift(arr[i].value);
              }
            }
            output = expandRange(range, opts);
            state.backtrack = true;
          }
          if (brace.comma !== true && brace.dots !== true) {
            const out = state.output.slice(0, brace.outputIndex);
            const toks = state.tokens.slice(brace.tokensIndex);
            brace.value = brace.output = "\\{";
            value = output = "\\}";
            state.output = out;
            for (const t of toks) {
              state.output += t.output || t.value;
            }
          }
          push({ type: "brace", value, output });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value });
          continue;
        }
        if (value === ",") {
          let output = value;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output = "|";
          }
          push({ type: "comma", value, output });
          continue;
        }
        if (value === "/") {
          if (prev.type === "dot" && state.index === state.start + 1) {
            state.start = state.index + 1;
            state.consumed = "";
            state.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value, output: SLASH_LITERAL });
          continue;
        }
        if (value === ".") {
          if (state.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value;
            prev.value += value;
            brace.dots = true;
            continue;
          }
          if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value, output: DOT_LITERAL });
          continue;
        }
        if (value === "?") {
          const isGroup = prev && prev.value === "(";
          if (!isGroup && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output = value;
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output = `\\${value}`;
            }
            push({ type: "text", value, output });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value, output: QMARK });
          continue;
        }
        if (value === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value);
              continue;
            }
          }
          if (opts.nonegate !== true && state.index === 0) {
            negate();
            continue;
          }
        }
        if (value === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
            push({ type: "plus", value });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value, output: "" });
            continue;
          }
          push({ type: "text", value });
          continue;
        }
        if (value !== "*") {
          if (value === "$" || value === "^") {
            value = `\\${value}`;
          }
          const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match) {
            value += match[0];
            state.index += match[0].length;
          }
          push({ type: "text", value });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value;
          prev.output = star;
          state.backtrack = true;
          state.globstar = true;
          consume(value);
          continue;
        }
        let rest = remaining();
        if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
          extglobOpen("star", value);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
            push({ type: "star", value, output: "" });
            continue;
          }
          const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value, output: "" });
            continue;
          }
          while (rest.slice(0, 3) === "/**") {
            const after = input[state.index + 4];
            if (after && after !== "/") {
              break;
            }
            rest = rest.slice(3);
            consume("/**", 3);
          }
          const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
          if (prior.type === "bos" && eos()) {
            prev.type = "globstar";
            prev.value += value;
            prev.output = globstar(opts);
            state.output = prev.output;
            state.globstar = true;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value;
            state.globstar = true;
            state.output += prior.output + prev.output;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
            const end = rest[1] !== void 0 ? "|$" : "";
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value;
            state.output += prior.output + prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest[0] === "/") {
            prev.type = "globstar";
            prev.value += value;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state.output = prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state.output = state.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value;
          state.output += prev.output;
          state.globstar = true;
          consume(value);
          continue;
        }
        const token = { type: "star", value, output: star };
        if (opts.bash === true) {
          token.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token.output = nodot + token.output;
          }
          push(token);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token.output = value;
          push(token);
          continue;
        }
        if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
          if (prev.type === "dot") {
            state.output += NO_DOT_SLASH;
            prev.output += NO_DOT_SLASH;
          } else if (opts.dot === true) {
            state.output += NO_DOTS_SLASH;
            prev.output += NO_DOTS_SLASH;
          } else {
            state.output += nodot;
            prev.output += nodot;
          }
          if (peek() !== "*") {
            state.output += ONE_CHAR;
            prev.output += ONE_CHAR;
          }
        }
        push(token);
      }
      while (state.brackets > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
        state.output = utils.escapeLast(state.output, "[");
        decrement("brackets");
      }
      while (state.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
        state.output = utils.escapeLast(state.output, "(");
        decrement("parens");
      }
      while (state.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
        state.output = utils.escapeLast(state.output, "{");
        decrement("braces");
      }
      if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) {
        push({ type: "maybe_slash", value: "", output: `${SLASH_LITERAL}?` });
      }
      if (state.backtrack === true) {
        state.output = "";
        for (const token of state.tokens) {
          state.output += token.output != null ? token.output : token.value;
          if (token.suffix) {
            state.output += token.suffix;
          }
        }
      }
      return state;
    };
    parse2.fastpaths = (input, options) => {
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH2, opts.maxLength) : MAX_LENGTH2;
      const len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      input = REPLACEMENTS[input] || input;
      const {
        DOT_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOTS,
        NO_DOTS_SLASH,
        STAR,
        START_ANCHOR
      } = constants.globChars(opts.windows);
      const nodot = opts.dot ? NO_DOTS : NO_DOT;
      const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
      const capture = opts.capture ? "" : "?:";
      const state = { negated: false, prefix: "" };
      let star = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star;
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*.*":
            return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*/*":
            return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
          default: {
            const match = /^(.*?)\.(\w+)$/.exec(str);
            if (!match) return;
            const source2 = create(match[1]);
            if (!source2) return;
            return source2 + DOT_LITERAL + match[2];
          }
        }
      };
      const output = utils.removePrefix(input, state);
      let source = create(output);
      if (source && opts.strictSlashes !== true) {
        source += `${SLASH_LITERAL}?`;
      }
      return source;
    };
    module.exports = parse2;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports, module) {
    "use strict";
    var scan = require_scan();
    var parse2 = require_parse();
    var utils = require_utils();
    var constants = require_constants();
    var isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch = (glob, options, returnState = false) => {
      if (Array.isArray(glob)) {
        const fns = glob.map((input) => picomatch(input, options, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state2 = isMatch(str);
            if (state2) return state2;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject(glob) && glob.tokens && glob.input;
      if (glob === "" || typeof glob !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options || {};
      const posix5 = opts.windows;
      const regex = isState ? picomatch.compileRe(glob, options) : picomatch.makeRe(glob, options, false, true);
      const state = regex.state;
      delete regex.state;
      let isIgnored3 = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored3 = picomatch(opts.ignore, ignoreOpts, returnState);
      }
      const matcher = (input, returnObject = false) => {
        const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix: posix5 });
        const result2 = { glob, state, regex, posix: posix5, input, output, match, isMatch };
        if (typeof opts.onResult === "function") {
          opts.onResult(result2);
        }
        if (isMatch === false) {
          result2.isMatch = false;
          return returnObject ? result2 : false;
        }
        if (isIgnored3(input)) {
          if (typeof opts.onIgnore === "function") {
            opts.onIgnore(result2);
          }
          result2.isMatch = false;
          return returnObject ? result2 : false;
        }
        if (typeof opts.onMatch === "function") {
          opts.onMatch(result2);
        }
        return returnObject ? result2 : true;
      };
      if (returnState) {
        matcher.state = state;
      }
      return matcher;
    };
    picomatch.test = (input, regex, options, { glob, posix: posix5 } = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options || {};
      const format = opts.format || (posix5 ? utils.toPosixSlashes : null);
      let match = input === glob;
      let output = match && format ? format(input) : input;
      if (match === false) {
        output = format ? format(input) : input;
        match = output === glob;
      }
      if (match === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match = picomatch.matchBase(input, regex, options, posix5);
        } else {
          match = regex.exec(output);
        }
      }
      return { isMatch: Boolean(match), match, output };
    };
    picomatch.matchBase = (input, glob, options, posix5 = options && options.windows) => {
      const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
      return regex.test(utils.basename(input, { windows: posix5 }));
    };
    picomatch.isMatch = (str, patterns2, options) => picomatch(patterns2, options)(str);
    picomatch.parse = (pattern2, options) => {
      if (Array.isArray(pattern2)) return pattern2.map((p) => picomatch.parse(p, options));
      return parse2(pattern2, { ...options, fastpaths: false });
    };
    picomatch.scan = (input, options) => scan(input, options);
    picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
      if (returnOutput === true) {
        return state.output;
      }
      const opts = options || {};
      const prepend = opts.contains ? "" : "^";
      const append = opts.contains ? "" : "$";
      let source = `${prepend}(?:${state.output})${append}`;
      if (state && state.negated === true) {
        source = `^(?!${source}).*$`;
      }
      const regex = picomatch.toRegex(source, options);
      if (returnState === true) {
        regex.state = state;
      }
      return regex;
    };
    picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
      if (!input || typeof input !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed = { negated: false, fastpaths: true };
      if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) {
        parsed.output = parse2.fastpaths(input, options);
      }
      if (!parsed.output) {
        parsed = parse2(input, options);
      }
      return picomatch.compileRe(parsed, options, returnOutput, returnState);
    };
    picomatch.toRegex = (source, options) => {
      try {
        const opts = options || {};
        return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err) {
        if (options && options.debug === true) throw err;
        return /$^/;
      }
    };
    picomatch.constants = constants;
    module.exports = picomatch;
  }
});

// node_modules/picomatch/index.js
var require_picomatch2 = __commonJS({
  "node_modules/picomatch/index.js"(exports, module) {
    "use strict";
    var pico = require_picomatch();
    var utils = require_utils();
    function picomatch(glob, options, returnState = false) {
      if (options && (options.windows === null || options.windows === void 0)) {
        options = { ...options, windows: utils.isWindows() };
      }
      return pico(glob, options, returnState);
    }
    Object.assign(picomatch, pico);
    module.exports = picomatch;
  }
});

// src/sphinx/manual/manual.ts
function fixedPartOf(glob) {
  return glob.slice(0, glob.lastIndexOf("/", glob.search(/[*?[]/)) + 1);
}
async function matcherFor(glob) {
  if (!hasWildcard(glob)) return (path) => path === glob;
  const prefix = fixedPartOf(glob);
  const { default: picomatch } = await Promise.resolve().then(() => __toESM(require_picomatch2(), 1));
  const plain = { nobrace: true, noextglob: true, noglobstar: true, nonegate: true };
  const matches = picomatch(glob.slice(prefix.length), { ...plain, posix: true, windows: false });
  return (path) => path.startsWith(prefix) && matches(path.slice(prefix.length));
}
var BEYOND_TREE, LINKED_SOURCE, MAX_REPEATED_COMMENTS, RunState, runStateOf, manualOf, Manual;
var init_manual = __esm({
  "src/sphinx/manual/manual.ts"() {
    "use strict";
    init_collections();
    init_project();
    init_tree();
    init_document();
    init_layout();
    init_pages();
    init_selection();
    init_source_file();
    BEYOND_TREE = "not read: it lies in a submodule or behind a symbolic link";
    LINKED_SOURCE = "not read: it is a symbolic link; name its target in the directive";
    MAX_REPEATED_COMMENTS = 1e5;
    RunState = class {
      constructor() {
        /**
         * For each manual, the folder that its directives' paths start from. A change and its parent use
         * the same one. Otherwise deleting a file could move the root, and with it every directive.
         */
        this.sourceRoots = /* @__PURE__ */ new Map();
        /** How many paths have changed since `sourceRoots` was last cleared. */
        this.changesSinceRoots = 0;
        /** For each name, the source files that have had a comment on it in any revision so far. */
        this.documenters = /* @__PURE__ */ new Map();
        /** The documents and source files that have changed since `documenters` was last updated. */
        this.unindexed = /* @__PURE__ */ new Set();
      }
    };
    runStateOf = memoize(() => new RunState());
    manualOf = memoize(async (project) => {
      const pages = new Pages(project);
      const state = runStateOf(project.session);
      for (const { files } of await pages.updateIndex())
        for (const path of files.keys()) state.unindexed.add(path);
      for (const path of project.newlyChangedPaths ?? []) state.unindexed.add(path);
      if (project.focus.change) {
        state.changesSinceRoots += project.newlyChangedPaths?.length ?? Infinity;
        if (2 * state.changesSinceRoots >= pages.index.documentsBySuffix.size) {
          state.sourceRoots.clear();
          state.changesSinceRoots = 0;
        }
      }
      return new Manual(project, pages);
    });
    Manual = class {
      constructor(project, pages) {
        this.project = project;
        this.pages = pages;
        this.placed = /* @__PURE__ */ new Map();
        this.inclusions = /* @__PURE__ */ new Map();
        /** For each source file, how many comments its directives have selected so far. */
        this.selectedCounts = /* @__PURE__ */ new Map();
        /** The source files that are past `MAX_REPEATED_COMMENTS`. */
        this.overused = /* @__PURE__ */ new Set();
        /**
         * Returns the directives that name one of some source files. The result is kept for that set, so
         * the set must not change afterwards.
         */
        this.directivesNaming = memoize(
          async (sources) => (await this.directivesWithSuffixes([...sources].flatMap(pathSuffixesOf))).filter(
            ({ path }) => sources.has(path)
          )
        );
        /**
         * Returns the directives that name one of some files or stand in one, with the comments that they
         * select.
         */
        this.inclusionsAt = memoize(async (paths) => {
          const directives = /* @__PURE__ */ new Set([
            ...await this.directivesNaming(paths),
            ...await this.directivesIn(paths)
          ]);
          return this.include([...directives]);
        });
      }
      /** Returns the directives that stand in some documents. */
      directivesIn(files) {
        return this.place([...files].map((file) => [file, null]));
      }
      allDirectives() {
        return this.directivesIn(this.pages.index.documents.keys());
      }
      /**
       * Returns the source files that a page names. Excluded files count too, as a link may lead into
       * them.
       */
      async sourcesNamedOn({ path, files }) {
        const directives = [...files.keys()].flatMap(
          (file) => this.pages.documents.get(file)?.directives ?? []
        );
        if (directives.length === 0) return [];
        const root = await this.sourceRootOf(this.pages.manualOf(path));
        return directives.flatMap((directive3) => pathUnder(root, directive3.path.text) ?? []);
      }
      /** Returns the directives whose `:export:` or `:internal:` patterns match one of some files. */
      async directivesSearching(files) {
        const found = [];
        for (const placed of await this.directivesWithSuffixes([
          ANY_SUFFIX,
          ...[...files].flatMap(pathSuffixesOf)
        ])) {
          const matchers = await Promise.all(placed.globs.map(matcherFor));
          if (matchers.some((matches) => [...files].some(matches))) found.push(placed);
        }
        return found;
      }
      /**
       * Reads the files that some directives name, and works out which comments each selects. The
       * result is in the order in which Sphinx reads them. A directive is left out if one of its files
       * cannot be read.
       */
      async include(directives) {
        if (directives.length === 0) return [];
        const { project, inclusions } = this;
        const fresh = /* @__PURE__ */ new Map();
        for (const placed of directives.filter((each) => !inclusions.has(each))) {
          fresh.set(
            placed,
            (await Promise.all(placed.globs.map((glob) => this.filesMatching(glob)))).flat()
          );
        }
        const sources = await project.facts(
          SOURCE,
          [...fresh].flatMap(([{ path }, more]) => [path, ...more])
        );
        for (const [placed, exportFiles] of fresh) {
          const source = sources.get(placed.path) ?? null;
          const exporters = exportFiles.flatMap((path) => sources.get(path) ?? []);
          for (const path of [placed.path, ...exportFiles])
            if (!sources.has(path)) this.noteUnread(path);
          const isKnown = source ? exporters.length === exportFiles.length : !project.exists(placed.path);
          if (!isKnown || this.overused.has(placed.path)) {
            inclusions.set(placed, null);
            continue;
          }
          const selection = selectFromFile(
            placed.directive,
            source,
            exporters,
            project.session.kernelDoc
          );
          const count = (this.selectedCounts.get(placed.path) ?? 0) + selection.possible.length;
          this.selectedCounts.set(placed.path, count);
          inclusions.set(placed, { ...placed, source, exportFiles, exporters, ...selection });
          if (source && count - source.comments.length > MAX_REPEATED_COMMENTS)
            this.overused.add(placed.path);
        }
        for (const { path, document } of directives) {
          if (!this.overused.has(path)) continue;
          const reason = `the manual repeats comments of ${path} more than ${MAX_REPEATED_COMMENTS} times; include each comment once, or exclude the document in .kdoc-lint.json`;
          project.failures.set(document, reason);
        }
        return directives.filter(({ path }) => !this.overused.has(path)).flatMap((placed) => inclusions.get(placed) ?? []).sort(
          (a, b) => inReadingOrder(a.document, b.document) || a.directive.start - b.directive.start
        );
      }
      /**
       * Returns the source files in the manual that may have a comment on one of some names. The caller
       * has read the `known` files itself, so those are not read here.
       */
      async sourcesDocumenting(names, known) {
        if (names.length === 0) return [];
        const { documenters, unindexed } = runStateOf(this.project.session);
        const directives = [
          ...await this.directivesIn(unindexed),
          ...await this.directivesNaming(new Set(unindexed))
        ];
        unindexed.clear();
        const unread = [];
        for (const { path } of directives) {
          if (known.has(path)) unindexed.add(path);
          else unread.push(path);
        }
        for (const [path, documented2] of await this.project.facts(DOCUMENTED_NAMES, unread)) {
          for (const name of documented2) getOrInsert(documenters, name, () => /* @__PURE__ */ new Set()).add(path);
        }
        return names.flatMap((name) => [...documenters.get(name) ?? []]);
      }
      /** A file that is absent is a finding, and one that failed to be read is reported already. */
      noteUnread(path) {
        const { files, notices } = this.project;
        const found = files.find(path);
        if (found === "unknown") notices.push({ path, message: BEYOND_TREE });
        else if (isVersion(found) && found.isLink) notices.push({ path, message: LINKED_SOURCE });
      }
      directivesWithSuffixes(suffixes) {
        const byFile = /* @__PURE__ */ new Map();
        for (const suffix of new Set(suffixes)) {
          for (const file of this.pages.index.documentsBySuffix.get(suffix) ?? [])
            getOrInsert(byFile, file, () => []).push(suffix);
        }
        return this.place([...byFile]);
      }
      /**
       * Resolves the paths of directives. It takes documents, each with the path suffixes whose
       * directives are wanted, or with null for all of its directives.
       */
      async place(wanted) {
        const { pages, project } = this;
        const listed = wanted.filter(
          ([file]) => pages.index.documents.has(file) && !project.session.isExcluded(file)
        );
        if (listed.length === 0) return [];
        const holders = await pages.pagesContaining(listed.map(([file]) => file));
        const found = /* @__PURE__ */ new Set();
        for (const [file, suffixes] of listed) {
          const [document, holding] = [pages.documents.get(file), holders.get(file)];
          if (!document || holding.length === 0) continue;
          const manual = pages.manualOf(holding[0].path);
          const sourceRoot = await this.sourceRootOf(manual);
          const known = getOrInsert(this.placed, file, () => /* @__PURE__ */ new Map());
          const directives = suffixes?.flatMap(
            (suffix) => directivesBySuffix(document).get(suffix) ?? []
          );
          for (const directive3 of directives ?? document.directives) {
            found.add(
              getOrInsert(
                known,
                directive3,
                () => this.placeOne(directive3, file, holding, manual, sourceRoot)
              )
            );
          }
        }
        return [...found].filter((placed) => placed !== null);
      }
      /**
       * Returns null if the directive's file is excluded or lies outside the project. A document that
       * several pages include counts once, with the namespace that it has on the first.
       */
      placeOne(directive3, document, pages, manual, sourceRoot) {
        const path = pathUnder(sourceRoot, directive3.path.text);
        if (path === null || isLeftOut(this.project.session, path)) return null;
        const namespace = namespaceIn(pages[0].files.get(document), directive3.namespace);
        const globs = globsOf(directive3).flatMap((glob) => pathUnder(sourceRoot, glob) ?? []);
        return { directive: directive3, document, pages, manual, sourceRoot, namespace, path, globs };
      }
      /** Returns the folder that the paths in a manual's directives start from. */
      async sourceRootOf(manual) {
        const { pages, project } = this;
        const { sourceRoots } = runStateOf(project.session);
        if (sourceRoots.has(manual)) return sourceRoots.get(manual);
        const holders = [...await pages.pagesContaining(pages.index.documents.keys())].filter(
          ([, [page]]) => page && pages.manualOf(page.path) === manual
        );
        const directives = holders.flatMap(([file]) => pages.documents.get(file)?.directives ?? []);
        const root = likeliestRoot(
          holders.map(([, [page]]) => page.path),
          new Set(directives.map(({ path }) => path.text)),
          (path) => project.exists(path) || project.focus.change?.before.exists(path) === true
        );
        sourceRoots.set(manual, root);
        return root;
      }
      async filesMatching(glob) {
        if (!hasWildcard(glob)) return this.project.exists(glob) ? [glob] : [];
        const paths = this.project.files.list(fixedPartOf(glob), "").map(({ path }) => path);
        return paths.filter(await matcherFor(glob));
      }
    };
  }
});

// src/sphinx/manual/affected.ts
function sourcesOf(directives) {
  return new Set(directives.map(({ path }) => path));
}
async function noteManualCoverage({ project, pages }) {
  const { change, isNamed } = project.focus;
  for (const [path, { mentionsDirective }] of pages.documents) {
    const isAtIssue = change ? change.paths.has(path) : isNamed(path);
    if (mentionsDirective && isAtIssue) project.checked.add(path);
  }
  for (const path of await pages.linksToElsewhere()) {
    const message2 = "not read: it is a symbolic link to something outside the manual's documents";
    project.notices.push({ path, message: message2 });
  }
  if (pages.index.documents.size > 0) return;
  const message = "--docs found no kernel-doc directive in any .rst file, so it had nothing to check";
  project.notices.push({ message });
}
async function sourcesWithNamesakes(project) {
  const { change } = project.focus;
  const { now, before } = await affectedInclusions(project);
  const isReported = ({ document }) => change?.paths.has(document) ?? true;
  const declared2 = declaredBy(now.filter(isReported));
  const isSame = (await sourcesOfChangedDirectives(project)).size === 0;
  if (isSame && declared2.length === 0) return /* @__PURE__ */ new Set();
  const added = isSame || !change ? [] : gained(declaredBy(now), declaredBy(before));
  const names = declared2.concat(added).map(({ comment }) => comment.name);
  const sources = await affectedSources(project);
  return /* @__PURE__ */ new Set([
    ...sources,
    ...await (await manualOf(project)).sourcesDocumenting(names, sources)
  ]);
}
function gained(now, before) {
  const asWritten = ({ key, inclusion, comment }) => key + inclusion.source.textAround(comment);
  const identityOf2 = ({ key, inclusion, comment }) => [key, inclusion.directive.ignored, inclusion.source.ignoredAt(comment)].join("\0");
  const rendered = (some, others) => subtractByKey(some, others, (each) => identityOf2(each) + asWritten(each)).filter(isRendered);
  return subtractByKey(rendered(now, before), rendered(before, now), identityOf2);
}
var affectedSources, affectedInclusions, sourcesOfChangedDirectives;
var init_affected = __esm({
  "src/sphinx/manual/affected.ts"() {
    "use strict";
    init_collections();
    init_project();
    init_inclusion();
    init_manual();
    affectedSources = memoize(async (project) => {
      const { change, isNamed } = project.focus;
      const now = await manualOf(project);
      await noteManualCoverage(now);
      if (!change) {
        const isAtIssue = ({ path, document, pages }) => [path, document, ...pages.map((page) => page.path)].some(isNamed);
        return sourcesOf((await now.allDirectives()).filter(isAtIssue));
      }
      const found = [];
      for (const manual of [now, await manualOf(change.before)]) {
        const pages = [...(await manual.pages.pagesContaining(change.paths)).values()].flat();
        const naming = await manual.directivesNaming(change.paths);
        found.push(naming, await manual.directivesSearching(change.paths));
        found.push(await manual.directivesIn(new Set(pages.flatMap(({ files }) => [...files.keys()]))));
        for (const { path } of manual === now ? naming : []) {
          if (!change.map.renamedFiles.has(path)) project.checked.add(path);
        }
      }
      return sourcesOf(found.flat());
    });
    affectedInclusions = memoize(
      async (project) => {
        const { change } = project.focus;
        const sources = await affectedSources(project);
        const now = await (await manualOf(project)).inclusionsAt(sources);
        if (!change) return { now, before: [] };
        return {
          now,
          before: await (await manualOf(change.before)).inclusionsAt(withOldPaths(sources, change))
        };
      }
    );
    sourcesOfChangedDirectives = memoize(
      async (project) => {
        const { now, before } = await affectedInclusions(project);
        return arraysEqual(now, before, haveSameSelection) ? /* @__PURE__ */ new Set() : affectedSources(project);
      }
    );
  }
});

// src/sphinx/manual/edits.ts
import { posix as posix4 } from "node:path";
function firstEdit(before, after, path, from = { before: 0, after: 0 }) {
  if (before === after) return void 0;
  let equal = 0;
  while (from.after + equal < after.length && before[from.before + equal] === after[from.after + equal])
    equal++;
  return { path, at: lineAround(after, from.after + equal) };
}
function lineAround(text, offset) {
  const start = startOfLine(text, Math.max(Math.min(offset, text.length - 1), 0));
  return { start, end: endOfLine(text, start) };
}
var editsOf, Edits;
var init_edits = __esm({
  "src/sphinx/manual/edits.ts"() {
    "use strict";
    init_collections();
    init_file_names();
    init_positions();
    init_manual();
    init_source_file();
    editsOf = memoize(async (project) => {
      const { change } = project.focus;
      if (!change) return new Edits(/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map(), null);
      const named2 = await (await manualOf(project)).directivesNaming(change.paths);
      const inManual = new Set(named2.map(({ path }) => path));
      const paths = [...change.paths].filter((path) => isCFile(path) || inManual.has(path));
      const news = await project.facts(SOURCE, paths);
      const olds = await change.before.facts(SOURCE, paths);
      const edited = /* @__PURE__ */ new Map();
      for (const { before, after } of change.map.changes) {
        const [old, now] = [before && olds.get(before.path), after && news.get(after.path)];
        if (now)
          edited.set(after.path, {
            before: old ? { path: before.path, source: old } : null,
            after: now
          });
      }
      return new Edits(edited, olds, await change.map.entriesIn(paths));
    });
    Edits = class {
      constructor(edited, oldSources, entries) {
        this.edited = edited;
        this.oldSources = oldSources;
        this.entries = entries;
        const hasArrived = ({ before, after }) => before.path !== after.path || before.documentedName !== after.documentedName;
        const moved = entries?.pairs.filter(hasArrived).map(({ after }) => after) ?? [];
        this.arrivals = groupBy([...moved, ...entries?.added ?? []], (entry) => entry.documentedName);
      }
      has(path) {
        return this.edited.has(path);
      }
      before(path) {
        return this.edited.get(path)?.before?.source ?? null;
      }
      /** Returns where the change put a comment on `name`, if it moved or added one. */
      newHomeOf(name) {
        const [entry] = this.arrivals.get(name) ?? [];
        const comment = entry && this.commentOf(entry);
        return comment && { path: entry.path, at: comment.nameAt };
      }
      /** Returns the comment in the same file that continues the old one on `name`. */
      successorOf(path, name) {
        const before = this.edited.get(path)?.before;
        const [old] = before?.source.named(name) ?? [];
        const entry = old && this.entries.successorOf({ path: before.path, start: old.start });
        return entry?.path === path ? this.commentOf(entry) : void 0;
      }
      /** For a path that has no file now, whether it was the change that removed it. */
      hasRemoved(path) {
        return this.oldSources.has(path);
      }
      /**
       * Returns the new file that took the place of a removed one. git sees no rename if that file is
       * not staged yet or was largely rewritten. Then its first comment, or else its name, gives it
       * away.
       */
      replacementOf(path) {
        const added = [...this.edited].filter(([, { before }]) => !before).map(([each]) => each);
        const [first] = this.oldSources.get(path)?.comments ?? [];
        const moved = first && this.entries.successorOf({ path, start: first.start });
        return added.find((each) => each === moved?.path) ?? added.find((each) => posix4.basename(each) === posix4.basename(path));
      }
      /** Returns a line to point at for a file that was added or moved. An edited line is preferred. */
      arrivalOf(path) {
        const text = this.edited.get(path)?.after.text;
        if (text === void 0) return void 0;
        return this.editAt(path) ?? { path, at: lineAround(text, 0) };
      }
      /**
       * Returns the first line that the change edited in a file or, given an old comment, near that.
       */
      editAt(path, old) {
        const file = this.edited.get(path);
        const from = old && this.entries?.anchorAbove(path, old.start);
        return file && firstEdit(file.before?.source.text ?? "", file.after.text, path, from);
      }
      commentOf({ path, start, documentedName }) {
        const namesakes = this.edited.get(path)?.after.named(documentedName ?? "");
        return namesakes?.find((comment) => comment.start === start);
      }
    };
  }
});

// src/change/segments.ts
function diffSegments(oldText, newText) {
  const diff = { unchanged: [], removed: [], added: [] };
  let failedSearches = 0;
  for (let [oldStart, start] = [0, 0]; start < newText.length || oldStart < oldText.length; ) {
    const difference = start + equalLength(oldText, oldStart, newText, start);
    const isEqualToEnd = difference === newText.length && newText.length - start === oldText.length - oldStart;
    const end = isEqualToEnd ? difference : Math.max(lastBoundary(newText, difference), start);
    if (end > start) diff.unchanged.push({ start, end, oldStart });
    if (isEqualToEnd) break;
    const oldEnd = oldStart + end - start;
    let [oldNext, next] = [-1, end];
    while (oldNext < 0 && (next = nextBoundary(newText, next)) < newText.length) {
      if (failedSearches < MAX_FAILED_SEARCHES) oldNext = findInOld(oldText, oldEnd, newText, next);
      if (oldNext < 0) failedSearches++;
    }
    if (oldNext < 0) oldNext = oldText.length;
    if (oldNext > oldEnd) diff.removed.push({ start: oldEnd, end: oldNext });
    if (next > end) diff.added.push({ start: end, end: next });
    [oldStart, start] = [oldNext, next];
  }
  return diff;
}
function equalLength(a, fromA, b, fromB) {
  const most = Math.min(a.length - fromA, b.length - fromB);
  let length = 0;
  for (let step = 4096; step >= 1; step /= 8) {
    while (length + step <= most && a.slice(fromA + length, fromA + length + step) === b.slice(fromB + length, fromB + length + step))
      length += step;
  }
  return length;
}
function lastBoundary(text, limit) {
  for (let at = limit; at > 0 && (at = text.lastIndexOf(BOUNDARY_START, at - 1)) >= 0; ) {
    BOUNDARY.lastIndex = at;
    if (BOUNDARY.test(text) && BOUNDARY.lastIndex <= limit) return at + 1;
  }
  return 0;
}
function nextBoundary(text, offset) {
  for (let at = offset; (at = text.indexOf(BOUNDARY_START, at)) >= 0; at++) {
    BOUNDARY.lastIndex = at;
    if (BOUNDARY.test(text)) return at + 1;
  }
  return text.length;
}
function findInOld(oldText, from, newText, boundary) {
  const previous = newText.lastIndexOf("/*", boundary - 1);
  const leadStart = previous < 0 ? -1 : newText.lastIndexOf("\n", previous);
  const lead = boundary - Math.max(leadStart, 0);
  const wanted = newText.slice(boundary - lead, boundary + HEADING_LENGTH);
  const found = oldText.indexOf(wanted, from - lead);
  return found < 0 || leadStart < 0 && found > 0 ? -1 : found + lead;
}
var BOUNDARY, BOUNDARY_START, HEADING_LENGTH, MAX_FAILED_SEARCHES;
var init_segments = __esm({
  "src/change/segments.ts"() {
    "use strict";
    BOUNDARY = /\n\/\*\*[ \t]*\n[\s*]*[^\s*@]/y;
    BOUNDARY_START = "\n/**";
    HEADING_LENGTH = 64;
    MAX_FAILED_SEARCHES = 256;
  }
});

// src/change/names.ts
function symbolKindOf(kind) {
  return isTag(kind) || kind === "typedef" || kind === "var" ? kind : "function";
}
var init_names = __esm({
  "src/change/names.ts"() {
    "use strict";
    init_collections();
    init_detached();
    init_declaration();
    init_outline();
    init_elsewhere();
    init_phrases();
    init_part_map();
    init_segments();
  }
});

// src/sphinx/manual/bare-declarations.ts
function keyOf(name, kind) {
  const isType = ["type", "struct", "union", "enum", "typedef"].includes(kind);
  return `${isType ? "type" : kind} ${name}`;
}
async function declarationsLeftBy(deleted, map, project) {
  if (deleted.length === 0) return [];
  const changed = map.sources.flatMap(({ after }) => after?.path ?? []);
  const changes = [...await map.namesIn([...changed, ...deleted.map(({ path }) => path)])];
  const arrivals = groupBy(
    changes.flatMap(([, { added }]) => added),
    ({ name, kind }) => keyOf(name, kind)
  );
  const renames = new Map(
    changes.flatMap(
      ([path, { removed }]) => removed.filter(({ isCertain }) => isCertain).map(({ name, kind, renamedTo }) => [`${keyOf(name, kind)} ${path}`, renamedTo])
    )
  );
  const places = deleted.map(({ path, comment: { name, kind } }) => {
    const key = keyOf(name, kind);
    const renamed2 = renames.get(`${key} ${path}`);
    return [{ path, name }, ...arrivals.get(key) ?? [], ...renamed2 ? [renamed2] : []];
  });
  const declared2 = await project.facts(
    DECLARATIONS,
    places.flat().map(({ path }) => path)
  );
  return deleted.map(
    ({ comment }, at) => places[at].flatMap(({ path, name }) => {
      const found = declared2.get(path)?.get(keyOf(name, comment.kind));
      return found ? { path, name, ...found } : [];
    }).at(0)
  );
}
var DECLARATIONS;
var init_bare_declarations = __esm({
  "src/sphinx/manual/bare-declarations.ts"() {
    "use strict";
    init_collections();
    init_declaration();
    init_outline();
    init_names();
    DECLARATIONS = {
      of(text, macros) {
        const places = /* @__PURE__ */ new Map();
        for (const { declarations, start, end } of outline(text, macros)) {
          for (const { kind, name, parts } of declarations) {
            if (!name || kind === "macro-call" || isTag(kind) && !parts) continue;
            places.set(keyOf(name.text, symbolKindOf(kind)), {
              at: name,
              span: { start, end },
              isMacro: kind === "macro"
            });
          }
        }
        return places;
      }
    };
  }
});

// src/sphinx/manual/dropped.ts
var dropped_exports = {};
__export(dropped_exports, {
  droppedComments: () => droppedComments
});
async function droppedComments(project) {
  const { session, store, files, focus } = project;
  let dropped = focus.change ? await droppedBy(focus.change, project) : [];
  const placeOf = ({ now }) => `${now.at.start} ${now.path}`;
  for (const change of focus.mergedChanges ?? []) {
    if (dropped.length === 0) break;
    const merged = new Project(session, store, files, { ...focus, change }, []);
    const places = new Set((await droppedBy(change, merged)).map(placeOf));
    dropped = dropped.filter((each) => places.has(placeOf(each)));
  }
  return dropped;
}
async function droppedBy(change, project) {
  if ((await sourcesOfChangedDirectives(project)).size === 0) return [];
  const { now, before } = await affectedInclusions(project);
  const suspects = noLongerNamed(before, now, change);
  if (suspects.length === 0) return [];
  const manual = await manualOf(project);
  const remainders = await remaindersOf(suspects, change, project);
  const paths = new Set([...remainders.values()].map(({ path }) => path));
  const naming = await manual.directivesNaming(paths);
  const included = await manual.include(naming);
  const inclusionsAt = groupBy(included, ({ path }) => path);
  const readable = new Set(included.map(({ directive: directive3 }) => directive3));
  const unknown = new Set(
    naming.flatMap((each) => readable.has(each.directive) ? [] : each.path)
  );
  const shown = new Set(included.flatMap((each) => each.possible.map((c2) => placeIn(each, c2))));
  const directiveFor = directiveFinder(before, now, change);
  const dropped = /* @__PURE__ */ new Map();
  for (const [old, remainder] of remainders) {
    const { path, name, span, hasComment } = remainder;
    const place = placeIn(remainder, span);
    if (unknown.has(path) || dropped.has(place) || hasComment && shown.has(place)) continue;
    if (inclusionsAt.get(path)?.some(({ directive: directive4 }) => directive4.without.includes(name))) continue;
    const hasMoved = path !== newPathOf(old.inclusion.path, change);
    const directive3 = directiveFor(old, hasMoved);
    if (directive3) dropped.set(place, { old, now: remainder, directive: directive3, hasMoved });
  }
  return withoutNamesakes([...dropped.values()], manual);
}
function newPathOf(oldPath, { map }) {
  return map.renamedFiles.get(oldPath) ?? oldPath;
}
function placeIn({ path }, { start }) {
  return `${start} ${path}`;
}
function noLongerNamed(before, now, change) {
  const keyOf3 = (path, { kind, name }) => `${kind} ${name}\0${path}`;
  const named2 = new Set(now.flatMap(({ path, possible }) => possible.map((c2) => keyOf3(path, c2))));
  return before.flatMap(
    (inclusion) => inclusion.certain.filter((comment) => !named2.has(keyOf3(newPathOf(inclusion.path, change), comment))).filter((comment) => inclusion.source.outputFor(comment) === "rendered").map((comment) => ({ inclusion, comment }))
  );
}
function directiveFinder(before, now, change) {
  const oldPaths = new Set(before.map(({ path }) => path));
  const byPath = groupBy(now, ({ path }) => path);
  const newByDocument = groupBy(
    now.filter(({ path }) => !oldPaths.has(path)),
    ({ document }) => document
  );
  return (old, hasMoved) => {
    const { path, document } = old.inclusion;
    const forItsFile = [path, newPathOf(path, change)].flatMap((each) => byPath.get(each) ?? []);
    const isSplitUp = hasMoved && forItsFile.length === 0;
    const candidates2 = isSplitUp ? newByDocument.get(newPathOf(document, change)) : forItsFile;
    return candidates2?.find((each) => asksFor(each, old));
  };
}
function asksFor({ directive: directive3 }, { inclusion, comment }) {
  const { source, exporters } = inclusion;
  return selectAmong([comment], directive3, source, exporters).possible.length > 0;
}
async function remaindersOf(olds, change, project) {
  const homeOf = ({ inclusion }) => newPathOf(inclusion.path, change);
  const entries = await change.map.entriesIn(olds.map(homeOf));
  const successorOf = ({ inclusion, comment }) => entries.successorOf({ path: inclusion.path, start: comment.start });
  const pathOf2 = (old) => successorOf(old)?.path ?? homeOf(old);
  const sources = await project.facts(SOURCE, olds.map(pathOf2));
  const remainders = /* @__PURE__ */ new Map();
  const deleted = [];
  for (const old of olds) {
    const [path, successor] = [pathOf2(old), successorOf(old)];
    const source = sources.get(path);
    const comment = successor ? source?.named(successor.documentedName ?? "").find(({ start }) => start === successor.start) : source && uneditedComment(old, path, source, entries);
    const isRenamed = successor?.isMatched && successor.documentedName !== old.comment.name;
    if (isRenamed || !successor && !comment) deleted.push(old);
    if (!comment || source.outputFor(comment) === "dropped") continue;
    const { name, kind, nameAt: at } = comment;
    remainders.set(old, { path, at, name, kind, span: comment, hasComment: true });
  }
  const wanted = deleted.map((old) => ({ path: homeOf(old), comment: old.comment }));
  for (const [at, bare] of (await declarationsLeftBy(wanted, change.map, project)).entries()) {
    const old = deleted[at];
    const isBare = !successorOf(old) || bare?.name === old.comment.name && !bare.isMacro;
    if (bare && isBare) remainders.set(old, { ...bare, kind: old.comment.kind, hasComment: false });
  }
  return remainders;
}
function uneditedComment({ comment }, path, source, entries) {
  return source.named(comment.name).find(({ start }) => entries.previous({ path, start })?.start === comment.start);
}
async function withoutNamesakes(dropped, manual) {
  const names = dropped.map(({ now }) => now.name);
  const sources = new Set(await manual.sourcesDocumenting(names, /* @__PURE__ */ new Set()));
  const keyOf3 = (inclusion, { kind, name }) => [inclusion.manual, inclusion.namespace, kind, name].join("\0");
  const declared2 = declaredBy(await manual.include(await manual.directivesNaming(sources)));
  const shown = new Set(declared2.map(({ inclusion, comment }) => keyOf3(inclusion, comment)));
  return dropped.filter(({ old, now }) => !shown.has(keyOf3(old.inclusion, now)));
}
var init_dropped = __esm({
  "src/sphinx/manual/dropped.ts"() {
    "use strict";
    init_collections();
    init_project();
    init_affected();
    init_bare_declarations();
    init_inclusion();
    init_manual();
    init_selection();
    init_source_file();
  }
});

// src/references/stale/past.ts
function isAboutThePast({ path, passage, text, at, before, after }) {
  if (path.endsWith(".rst") && CHANGELOG_FILE.test(path)) return true;
  const changelog = changelogStartIn(passage, text);
  if (changelog >= 0 && changelog <= at) return true;
  const opening2 = before.split(CLAUSE_END).at(-1).replace(MARKUP_BEFORE_NAME, "");
  return IN_SENTENCE.test(`${opening2} ${after.split(CLAUSE_END, 1)[0]}`) || SAYS_NAME_IS_ABSENT.test(opening2) && !NAMES_ACTOR.test(opening2) || JUST_BEFORE.test(opening2) || JUST_AFTER.test(after) || IN_TRACE.test(after);
}
var GONE, IN_SENTENCE, JUST_BEFORE, JUST_AFTER, NAMES_ACTOR, IN_TRACE, CLAUSE_END, MARKUP_BEFORE_NAME, CHANGELOG_FILE, CHANGELOG_LINE, changelogStartIn;
var init_past = __esm({
  "src/references/stale/past.ts"() {
    "use strict";
    init_collections();
    init_references();
    GONE = "(?:removed|renamed|replaced|deleted|dropped|superseded)";
    IN_SENTENCE = /\b(?:formerly|historically|originally|once upon|in the past|(?<!\b(?:is|are|be|been|being) )used to be|(?:older|earlier|previous) (?:kernels?|versions?|releases?)|commit [\da-f]{8,})\b/i;
    JUST_BEFORE = /\b(?:previously(?: called| named| known as)?[:,]?|(?:was|were) (?:called|named)|replace(?:s|ment (?:for|of))|successor (?:of|to)|\(was:?|(?:we|this|it|there) used to \w+)(?: the)?[ `'"]*$/i;
    JUST_AFTER = new RegExp(
      String.raw`^(?:\(\))?[\`'",]* (?:(?:function|macro|which|that) )*(?:(?:was|were|has been|have been) (?:\w+ )?${GONE}|is gone|no longer exists|does not exist|used to (?:do|have|take|return))\b`,
      "i"
    );
    NAMES_ACTOR = /\b(?:by|in|with|via|using|through|of|when|before|after)[ `]*$/i;
    IN_TRACE = /^\+0x[\da-f]/;
    CLAUSE_END = /[.!?;](?:\s|$)/;
    MARKUP_BEFORE_NAME = /(?:&?\b(?:struct|union|enum|typedef) +|:c:\w+:`|[&%@])$/;
    CHANGELOG_FILE = /(?:^|\/)(?:[\w-]*change-?logs?|changes|history|news|release(?:s|[-_]?notes))(?:\/|\.rst$|[-_.][^/]*\.rst$)/i;
    CHANGELOG_LINE = /^[ \t/*]*(?:(?:change ?log|changes|fixes|(?:\w+ )?history|revisions?)[ \t]*:?[ \t]*$|(?:change ?log|changes|fixes|history):|v\d+\.[\d.]+:|(?:\d{4}[-/.]\d\d[-/.]\d\d|\d\d?[-/]\w{1,3}[-/]\d\d(?:\d\d)?)\b)/im;
    changelogStartIn = memoize((_passage, text) => text.search(CHANGELOG_LINE));
  }
});

// src/references/stale/mentions.ts
function mentionsOf(names, path, text) {
  const passages = isDocument(path) ? paragraphsOf(text) : commentsOf2(text);
  const mentions = [];
  for (const passage of passages) {
    const own = text.slice(passage.start, passage.end);
    for (const { 0: name, index } of own.matchAll(WORD3)) {
      const mention = names.has(name) && mentionAt(path, passage, own, index, detached(name));
      if (mention) mentions.push(mention);
    }
  }
  return mentions;
}
function writtenAmong(mentions, olds) {
  let written2 = mentions;
  for (const sides of [[0, 1], [0], [1]]) {
    const keyOf3 = ({ name, neighbours: neighbours2 }) => [name, ...sides.map((side) => neighbours2[side])].join(" ");
    [olds, written2] = [subtractByKey(olds, written2, keyOf3), subtractByKey(written2, olds, keyOf3)];
  }
  return new Set(written2);
}
function paragraphsOf(text) {
  return [...text.matchAll(PARAGRAPH)].filter(([paragraph2]) => !DIRECTIVE.test(paragraph2)).map(({ 0: paragraph2, index }) => ({ start: index, end: index + paragraph2.length }));
}
function commentsOf2(text) {
  const comments = [];
  const lexer = new Lexer(text);
  let run;
  for (let kind; (kind = lexer.nextPastSpace()) !== 0 /* End */; ) {
    if (kind !== 5 /* BlockComment */ && kind !== 4 /* LineComment */) continue;
    const { start, end } = lexer;
    if (lexer.spelling.slice(2).trimStart().startsWith(IGNORE_MARKER)) continue;
    if (kind === 4 /* LineComment */ && run && /^\n[ \t]*$/.test(text.slice(run.end, start))) {
      run.end = end;
    } else {
      comments.push({ start, end });
      run = kind === 4 /* LineComment */ ? comments.at(-1) : void 0;
    }
  }
  return comments;
}
function withoutComments(text) {
  const comments = commentsOf2(text);
  const pieces = comments.map(({ start }, at) => text.slice(comments[at - 1]?.end ?? 0, start));
  return [...pieces, text.slice(comments.at(-1)?.end ?? 0)].join(" ");
}
function mentionAt(path, passage, text, at, name) {
  const linesBefore = text.slice(Math.max(at - REACH5, 0), at);
  const linesAfter = text.slice(at + name.length, at + name.length + REACH5);
  const [before, after] = [linesBefore.replace(MARGIN, " "), linesAfter.replace(MARGIN, " ")];
  const [, ownerMark, owner] = OWNER.exec(before) ?? [];
  const isMember2 = ownerMark !== void 0 || owner?.includes("_");
  const form = isMember2 ? "member" : formOf(name, before, after);
  if (!form) return null;
  const isJudgedElsewhere = text.startsWith("/**") && (HEADING3.test(linesBefore) || LABEL_START.test(linesBefore) && LABEL_END.test(linesAfter));
  const isPattern = /^\*(?!\/)/.test(after) && !before.endsWith("*") && form !== "tag";
  const isWhole = !isPattern && !STARTS_MORE.test(after) && (after.startsWith("()") || !INSIDE_MORE.test(before));
  const start = passage.start + at;
  return {
    start,
    end: start + name.length,
    name,
    form,
    owner: owner === void 0 ? null : detached(owner),
    passage,
    isMarkup: isDocument(path) || text.startsWith("/**"),
    neighbours: [detached(plainWords(before).at(-1) ?? ""), detached(plainWords(after)[0] ?? "")],
    counts: isWhole && !isJudgedElsewhere && !isAboutThePast({ path, passage, text, at, before, after })
  };
}
function formOf(name, before, after) {
  if (KEYWORD.test(before)) return "tag";
  if (before.endsWith("&") && /^\.\w/.test(after) && MARK2.test(before)) return "owner";
  if (after.startsWith("()") || MARK2.test(before) && name.length > 2) return "marked";
  if (PART_MARK.test(before)) return "part";
  return name.includes("_") && /[a-z]/i.test(name) ? "bare" : null;
}
function plainWords(text) {
  return text.match(/\b[a-z]+\b/gi) ?? [];
}
var REACH5, MARGIN, WORD3, PARAGRAPH, OWNER, KEYWORD, MARK2, PART_MARK, INSIDE_MORE, STARTS_MORE, HEADING3, LABEL_START, LABEL_END, DIRECTIVE;
var init_mentions = __esm({
  "src/references/stale/mentions.ts"() {
    "use strict";
    init_collections();
    init_detached();
    init_lexer();
    init_ignore_comment();
    init_document();
    init_past();
    REACH5 = 200;
    MARGIN = /[ \t]*\n[ \t]*(?:\*+(?!\/)|\/\/+)?[ \t]*/g;
    WORD3 = /\w+/g;
    PARAGRAPH = /\S.*(?:\n[ \t]*\S.*)*/g;
    OWNER = /(&|\b(?:struct|union|typedef) +|:c:\w+:`[^`]*?)?\b(\w+)(?:\.|->)$/;
    KEYWORD = /\b(?:struct|union|enum) +$/;
    MARK2 = /(?:(?<![\w&%])[&%]-?|&typedef +|:c:\w+:`(?:[~.]|[^`<]*<)?)$/;
    PART_MARK = /(?<![\w\\@])@$/;
    INSIDE_MORE = /(?:\w[*}>\]]|\w-|\$|:\/\/\S*|(?:^|[\s"'`(<])\.*\/\S*|\.\. _|:ref:`[^`]*)$/;
    STARTS_MORE = /^(?:[{$]|<\w+>|-\w+[-.]\w|[\w/-]*\.(?:[chSo]|ko|rst|txt|py|sh|yaml|dtsi?)\b)/;
    HEADING3 = /^\/\*\*[ \t]*\n[ \t*]*(?:(?:struct|union|enum|typedef)[ \t]+)?$/;
    LABEL_START = /(?:\n[ \t]*\*|^\/\*\*)[ \t]*@[\w.]*$/;
    LABEL_END = /^[\w.]*[ \t]*:/;
    DIRECTIVE = /^\.\. +kernel-doc ?::/m;
  }
});

// src/references/stale/lost-names.ts
function common(items, others, keyOf3) {
  const keys = new Set(others.map(keyOf3));
  return items.filter((item2) => keys.has(keyOf3(item2)));
}
function asOne(namesakes) {
  const renamed2 = namesakes.filter(({ renamedTo }) => renamedTo);
  const isAgreed = new Set(renamed2.map(({ renamedTo }) => renamedTo.name)).size === 1;
  if (!isAgreed) return { ...namesakes[0], renamedTo: null, isCertain: false };
  const inSources = namesakes.filter(({ path }) => path.endsWith(".c"));
  const isCertain = (inSources.length > 0 ? inSources : namesakes).every((each) => each.isCertain);
  const isDefined2 = namesakes.some((each) => each.isDefined);
  return {
    ...renamed2.find(({ path }) => path.endsWith(".h")) ?? renamed2[0],
    isCertain,
    isDefined: isDefined2
  };
}
async function renamedPartsIn(map) {
  if (!await map.hasChangedParts()) return [];
  const paths = map.sources.flatMap(({ after }) => after?.path ?? []).filter(isCFile);
  const entries = await map.entriesIn(paths);
  return entries.pairs.filter(({ before, after }) => before.partNames.some((name) => !after.partNames.includes(name))).flatMap((pair2) => renamedPartsOf(pair2, entries));
}
function renamedPartsOf(pair2, entries) {
  const { path, start, text } = pair2.after;
  const parts = entries.partsOf(pair2);
  const renames = parts.renames();
  if (renames.size === 0) return [];
  const { entry, declaration } = parseVersion(pair2.after, entries.macros);
  const { entry: oldEntry } = parseVersion(pair2.before, entries.macros);
  if (!entry || !oldEntry) return [];
  const [descriptions, oldDescriptions] = [
    descriptionsOf(entry, text),
    descriptionsOf(oldEntry, pair2.before.text)
  ];
  const code2 = codeOf2(pair2.after);
  const hasSameCode = arraysEqual(
    codeOf2(pair2.before),
    code2,
    (old, now) => old === now || renames.get(old) === now
  );
  const words = new Set(code2);
  const isStale = ({ name, form, owner, counts }) => {
    if (!counts || owner !== null) return false;
    if (form === "part") return !descriptions.has(name);
    return form === "bare" && !words.has(name);
  };
  const moved = (span) => ({ start: start + span.start, end: start + span.end });
  const names = new Set(renames.keys());
  const mentions = mentionsOf(names, path, text);
  const written2 = writtenAmong(mentions, mentionsOf(names, path, pair2.before.text));
  return mentions.filter((mention) => isStale(mention) && !written2.has(mention)).map((mention) => {
    const newName = renames.get(mention.name);
    const description = descriptions.get(newName);
    return {
      path,
      mention: { ...mention, ...moved(mention), passage: moved(mention.passage) },
      newName,
      at: moved(declaration.parts.parts[parts.after.positionOf(newName)]),
      // A part with another description, or one that is used otherwise, may mean something else.
      isCertain: hasSameCode && (description === void 0 || description === oldDescriptions.get(mention.name))
    };
  });
}
function descriptionsOf({ descriptions }, text) {
  return new Map(
    descriptions.map(({ name, textStart, textEnd }) => [
      name,
      text.slice(textStart, textEnd).replace(/[\s*]+/g, " ").trim()
    ])
  );
}
function codeOf2({ text, followingCode }) {
  const body2 = /^\s*\{/.test(followingCode) ? followingCode.split("\n}", 1)[0] : "";
  return withoutComments(text + body2).match(/\w+|\S/g) ?? [];
}
var lossesOf, nameKey, partKey;
var init_lost_names = __esm({
  "src/references/stale/lost-names.ts"() {
    "use strict";
    init_collections();
    init_file_names();
    init_entry_version();
    init_mentions();
    lossesOf = memoize(async ([first, ...others]) => {
      let names = (await first.removedNames()).filter(({ kind }) => kind !== "var");
      let parts = await renamedPartsIn(first);
      for (const map of others) {
        if (names.length > 0) names = common(names, await map.removedNames(), nameKey);
        if (parts.length > 0) parts = common(parts, await renamedPartsIn(map), partKey);
      }
      return { names: [...groupBy(names, nameKey).values()].map(asOne), parts };
    });
    nameKey = ({ owner, name }) => `${owner} ${name}`;
    partKey = ({ path, mention }) => `${mention.start} ${path}`;
  }
});

// src/references/stale/removal.ts
async function placeOfRemoval(project, { path: oldPath, at }) {
  const { before, map } = project.focus.change;
  const path = map.renamedFiles.get(oldPath) ?? oldPath;
  const text = (await project.facts(TEXT, [path])).get(path);
  const oldText = text && (await before.facts(TEXT, [oldPath])).get(oldPath);
  if (!text || !oldText) return void 0;
  return firstEdit(oldText, text, path, anchorAbove(oldText, at.start, text));
}
function anchorAbove(oldText, offset, text) {
  let end = startOfLine(oldText, offset);
  for (let tried = 0; tried < MAX_LINES_BACK && end > 0; tried++) {
    const start = startOfLine(oldText, end - 1);
    const line = oldText.slice(start, end);
    const isUniqueIn = (whole) => whole.includes(line) && whole.indexOf(line) === whole.lastIndexOf(line);
    if (/\w/.test(line) && isUniqueIn(text) && isUniqueIn(oldText))
      return { before: start, after: text.indexOf(line) };
    end = start;
  }
  return void 0;
}
var MAX_LINES_BACK;
var init_removal = __esm({
  "src/references/stale/removal.ts"() {
    "use strict";
    init_positions();
    init_facts();
    init_edits();
    MAX_LINES_BACK = 200;
  }
});

// src/references/stale/still-there.ts
async function newlyPasted(project, names) {
  if (names.length === 0) return /* @__PURE__ */ new Set();
  const { before, paths } = project.focus.change;
  const sources = [...paths].filter(isCFile);
  const pastedIn = async (tree, some) => {
    const own = sources.map((path) => tree.files.find(path)).filter(isVersion);
    const headers = [...(await headersOf(tree, sources)).values()].flat();
    return pastedAmong(some, NameIndex.among(tree, [...own, ...headers]));
  };
  const pasted = await pastedIn(project, names);
  if (pasted.size > 0) for (const name of await pastedIn(before, [...pasted])) pasted.delete(name);
  return pasted;
}
async function isStillDeclared(project, { name, kind }, owner, using) {
  const paths = using.get(name) ?? [];
  if (isTag(kind)) {
    const tag2 = new RegExp(String.raw`\b${kind}\s+(?:__\w+(?:\(.*\))?\s+)*${name}\b`);
    return someFile(project, paths, (text) => tag2.test(text) && tag2.test(withoutComments(text)));
  }
  const withOwner = new Set(using.get(owner));
  const { macros } = project.session;
  return someFile(
    project,
    paths.filter((path) => withOwner.has(path)),
    (text) => mayHaveMember(text, owner, name, macros)
  );
}
async function someFile(project, paths, passes) {
  for (let at = 0; at < paths.length; at += BATCH_SIZE) {
    const texts = await project.facts(TEXT, paths.slice(at, at + BATCH_SIZE));
    if ([...texts.values()].some(passes)) return true;
  }
  return false;
}
function mayHaveMember(text, owner, name, macros) {
  const definition = new RegExp(String.raw`\b${owner}\s*\{|\}[\w\s]*\b${owner}\s*;`);
  if (!definition.test(text)) return false;
  if (new RegExp(String.raw`#\s*define\s+${name}\b`).test(text)) return true;
  return [...outline(text, macros)].flatMap(({ declarations }) => declarations).some(
    ({ name: declared2, parts }) => declared2?.text === owner && parts?.kind === "member" && (parts.macroCalls.length > 0 || parts.parts.some((part) => part.text === name))
  );
}
var BATCH_SIZE;
var init_still_there = __esm({
  "src/references/stale/still-there.ts"() {
    "use strict";
    init_file_names();
    init_declaration();
    init_outline();
    init_name_index();
    init_facts();
    init_tree();
    init_nearby();
    init_pasting();
    init_mentions();
    BATCH_SIZE = 64;
  }
});

// src/references/stale/stale-mentions.ts
async function staleMentions(project, removed) {
  if (removed.length === 0) return [];
  const byName3 = groupBy(removed, ({ name }) => name);
  const ownerNow = ({ owner }) => byName3.get(owner)?.find(({ kind }) => kind !== "member")?.renamedTo?.name ?? owner;
  const suspects = (await oldMentionsOf(project, new Set(byName3.keys()))).flatMap((mention) => {
    const meant = meantBy(mention, byName3.get(mention.name), ownerNow);
    if (!meant) return [];
    const namesOwner = mention.form === "member" && hasOwner(meant, mention.owner, ownerNow);
    return { ...mention, removed: meant, namesOwner };
  });
  if (suspects.length === 0) return [];
  const words = suspects.flatMap(
    (each) => each.namesOwner ? [each.name, ownerNow(each.removed)] : each.name
  );
  const using = await filesWithCode(project, [...new Set(words)]);
  const verdicts = /* @__PURE__ */ new Map();
  const stale = [];
  for (const suspect of suspects) {
    const { name, form, removed: each } = suspect;
    const isDeclared = () => getOrInsert(verdicts, each, () => isStillDeclared(project, each, ownerNow(each), using));
    const namesType = form === "tag" || form === "owner" && suspect.isMarkup;
    const isExact = suspect.namesOwner || namesType && isTag(each.kind);
    if (!using.get(name)?.length || isExact && !await isDeclared()) stale.push(suspect);
  }
  const unexplained = stale.filter(({ removed: removed2 }) => !removed2.renamedTo).map(({ name }) => name);
  const pasted = await newlyPasted(project, [...new Set(unexplained)]);
  return withoutMembersOfLostTypes(stale.filter(({ name }) => !pasted.has(name)));
}
function hasOwner(member2, owner, ownerNow) {
  return member2.kind === "member" && (owner === member2.owner || owner === ownerNow(member2));
}
function meantBy(mention, namesakes, ownerNow) {
  const { name, form, owner, path } = mention;
  const members = namesakes.filter(({ kind }) => kind === "member");
  const other = namesakes.find(({ kind }) => kind !== "member");
  const named2 = form === "member" && members.find((each) => hasOwner(each, owner, ownerNow));
  if (named2) return named2;
  if (form === "tag") return other && (isTag(other.kind) || name.includes("_")) ? other : void 0;
  if ((form === "marked" || form === "owner") && other) return other;
  if (!name.includes("_")) return void 0;
  const meant = other ?? members[0];
  if (!isDocument(path) && !canSee(path, meant)) return void 0;
  const isAmbiguous = !other && members.length > 1;
  return isAmbiguous ? { ...meant, isCertain: false } : meant;
}
function canSee(path, { path: home, kind, phrase }) {
  const isFunction2 = kind === "function" && phrase.includes("()");
  if (isFunction2 || !home.endsWith(".c") || path === home) return true;
  return path.endsWith(".h") && folderOf(home) === folderOf(path);
}
function withoutMembersOfLostTypes(stale) {
  const ends = new Set(
    stale.filter(({ removed }) => !removed.renamedTo).map(({ path, end }) => `${end} ${path}`)
  );
  return stale.filter(
    ({ path, start, form }) => form !== "member" || [".", "->"].every((joint) => !ends.has(`${start - joint.length} ${path}`))
  );
}
async function oldMentionsOf(project, names) {
  const { session, focus } = project;
  const { before, paths: changed } = focus.change;
  const isChecked2 = (path) => isDocument(path) ? !session.isExcluded(path) : isCFile(path) && !isLeftOut(session, path);
  const candidates2 = [...(await filesMentioning(project, [...names])).values()].flat();
  for (const [path, reason] of (await NameIndex.of(project)).unreadFiles())
    project.notices.push({ path, message: `not searched for names: ${reason}` });
  const mentions = await mentionsInFiles(project, names, candidates2.filter(isChecked2));
  const inChanged = mentions.filter(({ path }) => changed.has(path));
  if (!inChanged.some(({ counts }) => counts)) return mentions.filter(({ counts }) => counts);
  const references = groupBy(await newReferences(focus.maps), ({ path }) => path);
  const isNewReference = ({ path, start }) => references.get(path)?.some((each) => each.start <= start && start < each.end) ?? false;
  const olds = await mentionsInFiles(before, names, [...changed].filter(isChecked2));
  const written2 = writtenAmong(
    inChanged.filter((each) => !isNewReference(each)),
    olds
  );
  return mentions.filter((each) => each.counts && !written2.has(each) && !isNewReference(each));
}
async function mentionsInFiles(project, names, paths) {
  const texts = await project.facts(TEXT, paths.sort());
  return [...texts].flatMap(
    ([path, text]) => mentionsOf(names, path, text).map((mention) => ({ ...mention, path }))
  );
}
var init_stale_mentions = __esm({
  "src/references/stale/stale-mentions.ts"() {
    "use strict";
    init_collections();
    init_file_names();
    init_paths();
    init_declaration();
    init_lookup();
    init_name_index();
    init_facts();
    init_project();
    init_document();
    init_new_references();
    init_mentions();
    init_still_there();
  }
});

// src/references/stale/leftovers.ts
var leftovers_exports = {};
__export(leftovers_exports, {
  leftoversIn: () => leftoversIn
});
async function leftoversIn(project) {
  const byPath = groupBy(await causesIn(project), ({ path }) => path);
  return [...await project.facts(TEXT, byPath.keys())].flatMap(([path, text]) => {
    const entries = isDocument(path) ? [] : [...entriesOf(text, project.session.macros)];
    const ignores = isDocument(path) ? ignoresIn(text) : void 0;
    return byPath.get(path).map((cause) => {
      const { passage } = cause.mention;
      const entry = text.startsWith("/**", passage.start) ? entryAround(entries, passage) : void 0;
      const ignored = ignores?.get(passage.start) ?? [];
      return {
        ...cause,
        entry,
        ignored,
        fits: fitsLayout(text, cause),
        namesBoth: namesBoth(text, cause)
      };
    });
  });
}
async function causesIn(project) {
  const { names, parts } = await lossesOf(project.focus.maps);
  const causes = /* @__PURE__ */ new Map();
  const removals = /* @__PURE__ */ new Map();
  for (const mention of await staleMentions(project, names)) {
    const { path, start, removed } = mention;
    const { owner, name, renamedTo } = removed;
    causes.set(`${start} ${path}`, {
      path,
      mention,
      phrase: owner ? quoted(`${owner}.${name}`) : removed.phrase,
      declaredIn: removed.path,
      newName: renamedTo?.name ?? null,
      isCertain: meansTheSame(removed, path),
      change: renamedTo ?? await getOrInsert(removals, removed, () => placeOfRemoval(project, removed))
    });
  }
  for (const { path, mention, newName, at, isCertain } of parts) {
    const phrase = quoted(mention.name);
    const cause = { path, mention, phrase, declaredIn: null, newName, isCertain };
    causes.set(`${mention.start} ${path}`, { ...cause, change: { path, at } });
  }
  return [...causes.values()];
}
function meansTheSame(removed, path) {
  const { name, renamedTo, isCertain, isDefined: isDefined2, isPrivate } = removed;
  if (!isCertain || isPrivate && removed.path !== path) return false;
  return isDefined2 || typoLikelihood(name, renamedTo.name) === 3 /* Certain */;
}
function entryAround(entries, { start }) {
  const entry = entries[partitionPoint(entries, (each) => each.start <= start) - 1];
  return entry && start < entry.end ? entry : void 0;
}
function namesBoth(text, { mention, newName }) {
  const { start, end, passage } = mention;
  const before = text.slice(Math.max(start - REACH5, passage.start), start);
  const after = text.slice(end, Math.min(end + REACH5, passage.end));
  const sentence2 = `${before.split(SENTENCE_END).at(-1)} ${after.split(SENTENCE_END, 1)[0]}`;
  return sentence2.split(/\W+/).some((word) => word === newName);
}
function fitsLayout(text, { path, mention, newName }) {
  const { name, end, passage, isMarkup } = mention;
  if (!isMarkup || newName === null || newName.length === name.length) return true;
  const lineEnd = endOfLine(text, end);
  const hasNextColumn = /(?:\S\t|[^\s.] {2})\s*[^\s*]/.test(text.slice(end - 1, lineEnd));
  if (hasNextColumn && isDocument(path)) return false;
  if (TABLE_BORDER.test(text.slice(passage.start, passage.end))) return false;
  const isTitle = UNDERLINE.test(text.slice(lineEnd, endOfLine(text, lineEnd + 1)));
  return !isTitle || newName.length < name.length;
}
var TABLE_BORDER, SENTENCE_END, UNDERLINE;
var init_leftovers = __esm({
  "src/references/stale/leftovers.ts"() {
    "use strict";
    init_collections();
    init_positions();
    init_typos();
    init_entry();
    init_phrases();
    init_facts();
    init_document();
    init_lost_names();
    init_mentions();
    init_removal();
    init_stale_mentions();
    TABLE_BORDER = /^[ \t*]*(?:\+[-=]{2,}[-=+]*|={2,}(?: +={2,})+)[ \t]*$/m;
    SENTENCE_END = /\.\s|\n[ \t*]*(?:\n|@[\w.]+:)/;
    UNDERLINE = /^\n([!-/:-@[-`{-~])\1{3,}$/;
  }
});

// src/index.ts
init_encoding();

// src/engine/file/fingerprint.ts
init_encoding();
init_characters();
var WINDOW = 100;
var END_OF_TEXT = 65535;
var SAMPLE_STEP = 20;
var buffer = new Uint16Array(0);
function asGitHubReads(bytes) {
  const { text, encoding } = decode(bytes);
  return encoding === "latin1" ? bytes.toString() : text;
}
function addFingerprints(findings, exactText) {
  if (findings.length === 0) return;
  const hashes = lineFingerprints(exactText, new Set(findings.map(({ line }) => line)));
  for (const finding of findings) finding.fingerprint = hashes.get(finding.line);
}
function lineFingerprints(text, lines) {
  const { dense, starts } = withoutBlanks(text, lines);
  const samples = new Set(starts.map((start) => sampleAt(dense, start)));
  const counts = new Map(starts.map((start) => [hashAt(dense, start), 0]));
  const fingerprints = /* @__PURE__ */ new Map();
  const lastStart = starts.at(-1) ?? -1;
  for (let line = 0, start = 0; start <= lastStart; start++) {
    if (start > 0 && dense[start - 1] !== 10 /* LineFeed */) continue;
    line++;
    if (!samples.has(sampleAt(dense, start))) continue;
    const hash = hashAt(dense, start);
    const count = counts.get(hash);
    if (count === void 0) continue;
    counts.set(hash, count + 1);
    if (lines.has(line)) fingerprints.set(line, `${hash}:${count + 1}`);
  }
  return fingerprints;
}
function withoutBlanks(text, lines) {
  if (buffer.length <= text.length + WINDOW) buffer = new Uint16Array(2 * (text.length + WINDOW));
  const dense = buffer;
  const starts = lines.has(1) ? [0] : [];
  let length = 0;
  let line = 1;
  for (let at = 0; at < text.length; ) {
    const char = charAt(text, at);
    if (char === 10 /* LineFeed */ || char === 13 /* Return */) {
      at = skipLineEnd(text, at);
      dense[length++] = 10 /* LineFeed */;
      if (lines.has(++line)) starts.push(length);
      if (starts.length === lines.size && length >= (starts.at(-1) ?? 0) + WINDOW) break;
    } else {
      at++;
      if (char !== 32 /* Space */ && char !== 9 /* Tab */) dense[length++] = char;
    }
  }
  dense.fill(0, length, length + WINDOW)[length] = END_OF_TEXT;
  return { dense, starts };
}
function sampleAt(dense, start) {
  let sample = 0;
  for (let at = start; at < start + WINDOW; at += SAMPLE_STEP) sample = sample * 31 + dense[at];
  return sample;
}
function hashAt(dense, start) {
  let high = 0;
  let low = 0;
  for (let at = start; at < start + WINDOW; at++) {
    const sum = low * 37 + dense[at];
    high = high * 37 + Math.floor(sum / 2 ** 32) >>> 0;
    low = sum >>> 0;
  }
  return high === 0 ? low.toString(16) : high.toString(16) + low.toString(16).padStart(8, "0");
}

// src/engine/file/linter.ts
init_detached();
init_encoding();
init_errors();

// src/c/exports.ts
init_lexer();
var EXPORT_PREFIX = "EXPORT_SYMBOL";
function exportedNames(text) {
  const names = [];
  const last = text.lastIndexOf(EXPORT_PREFIX);
  const lexer = new Lexer(text);
  const next = () => {
    let kind = lexer.nextOnLine();
    while (kind === 2 /* Newline */) kind = lexer.nextOnLine();
    return kind;
  };
  while (lexer.end <= last) {
    const kind = next();
    if (kind === 6 /* Directive */) lexer.skipLine();
    if (kind !== 7 /* Identifier */ || !text.startsWith(EXPORT_PREFIX, lexer.start)) continue;
    if (next() === 11 /* Punctuator */ && lexer.spelling === "(" && next() === 7 /* Identifier */) {
      names.push(lexer.name);
    }
  }
  return names;
}

// src/c/macro-table.ts
init_errors();

// src/c/builtin-macros.ts
function systemCalls(macro, prefix) {
  const table = {};
  for (let count = 0; count <= 6; count++) {
    const pairs = Array.from({ length: count }, (_, n) => [`type${n}`, `arg${n}`]);
    const parameters2 = pairs.map((pair2) => pair2.join(" ")).join(", ") || "void";
    table[`${macro}${count}(${["name", ...pairs.flat()].join(", ")})`] = `long ${prefix}##name(${parameters2})`;
  }
  return table;
}
var TRACEPOINT = "void name(proto) __kdoc_alias(trace_##name)";
var BUILTIN_MACROS = {
  "struct_group(name, members...)": "__kdoc_group struct { members } name",
  "struct_group_attr(name, attrs, members...)": "__kdoc_group struct { members } name",
  "struct_group_tagged(tag, name, members...)": "__kdoc_group struct tag { members } name",
  "__struct_group(tag, name, attrs, members...)": "__kdoc_group struct { members } name",
  "DECLARE_BITMAP(name, ...)": "long name[]",
  "DECLARE_HASHTABLE(name, ...)": "struct hlist_head name[]",
  "DECLARE_KFIFO(name, ...)": "struct kfifo name",
  "DECLARE_KFIFO_PTR(name, ...)": "struct kfifo name",
  "DECLARE_KHOSER_PTR(name, type)": "type name",
  "DECLARE_PHY_INTERFACE_MASK(name)": "long name[]",
  "__ETHTOOL_DECLARE_LINK_MODE_MASK(name)": "long name[]",
  "DEFINE_DMA_UNMAP_ADDR(name)": "long name",
  "DEFINE_DMA_UNMAP_LEN(name)": "int name",
  "DECLARE_PIDS(name, ...)": "struct pid *name[]",
  "DECLARE_FLEX_ARRAY(type, name)": "type name[]",
  "__DECLARE_FLEX_ARRAY(type, name)": "type name[]",
  "TRAILING_OVERLAP(type, name, array, members...)": "__kdoc_optional type name; members",
  "__TRAILING_OVERLAP(type, name, array, attrs, members...)": "__kdoc_optional type name; members",
  "VIRTIO_DECLARE_FEATURES(name)": "long name; __kdoc_optional long name##_array[], name##_ex[]",
  "__cacheline_group_begin(...)": "",
  "__cacheline_group_end(...)": "",
  "__cacheline_group_begin_aligned(...)": "",
  "__cacheline_group_end_aligned(...)": "",
  "context_lock_struct(name, ...)": "struct name",
  "DEFINE_IDTENTRY_IRQ(name)": "void name(struct pt_regs *regs, u32 vector)",
  "DECL_BUCKET_PARAMS(size, buckets)": "long size, void *buckets",
  ...systemCalls("SYSCALL_DEFINE", "sys_"),
  ...systemCalls("COMPAT_SYSCALL_DEFINE", "compat_sys_"),
  "TP_PROTO(...)": "__VA_ARGS__",
  "TRACE_EVENT(name, proto, ...)": TRACEPOINT,
  "TRACE_EVENT_FN(name, proto, ...)": TRACEPOINT,
  "TRACE_EVENT_CONDITION(name, proto, ...)": TRACEPOINT,
  "TRACE_EVENT_FN_COND(name, proto, ...)": TRACEPOINT,
  "DEFINE_EVENT(class, name, proto, ...)": TRACEPOINT,
  "DEFINE_EVENT_FN(class, name, proto, ...)": TRACEPOINT,
  "DEFINE_EVENT_CONDITION(class, name, proto, ...)": TRACEPOINT,
  "DEFINE_EVENT_PRINT(class, name, proto, ...)": TRACEPOINT
};

// src/c/macro-table.ts
init_codes();
init_define();
init_lexer();
init_token_list();
init_word_table();
function macroTable(own = {}) {
  for (const [head, body2] of Object.entries(own)) parseMacro(head, body2);
  const definitions = [...Object.entries(BUILTIN_MACROS), ...Object.entries(own)];
  return new WordTable(
    definitions.map(([head, body2]) => {
      let macro;
      return [head.split("(", 1)[0].trim(), () => macro ??= parseMacro(head, body2)];
    })
  );
}
function parseMacro(head, body2) {
  try {
    const lexer = new Lexer(head);
    const { parameters: parameters2, variadic } = macroHead(lexer);
    if (lexer.nextOnLine() !== 0 /* End */) throw new Unreadable("write it as NAME or NAME(a, b)");
    const names = parameters2?.map((parameter2) => parameter2.text) ?? null;
    if (variadic === "plain") names?.push("__VA_ARGS__");
    return { parameters: names, variadic: variadic !== "no", body: bodyTokens(body2) };
  } catch (error) {
    throw new UserError(`'${head}' is not a valid macro: ${reasonOf(error)}`);
  }
}
function bodyTokens(body2) {
  const lexer = new Lexer(`_ ${body2.replace(/[\r\n]/g, " ")}`);
  const tokens = new TokenList(lexer.text);
  lexer.next();
  for (let kind = lexer.nextOnLine(); kind !== 0 /* End */; kind = lexer.nextOnLine()) {
    tokens.push(codeOf(kind, lexer.text, lexer.start, lexer.end), lexer.start, lexer.end);
  }
  if (tokens.depth > 0) throw new Unreadable("a bracket in its body is never closed");
  return Array.from({ length: tokens.length }, (_, index) => ({
    code: tokens.code(index),
    text: tokens.text(index)
  }));
}

// src/fixes/spare-doxygen.ts
init_collections();

// src/kdoc/doxygen.ts
init_collections();
init_entry();
var WORDS2 = `
  addtogroup anchor arg attention author authors brief bug callergraph callgraph class code cond
  copybrief copydetails copydoc copyright date def defgroup deprecated details dir dot em endcode
  endcond enddot endinternal endlink endverbatim enum example exception extends file fn headerfile
  hideinitializer image implements include ingroup interface internal invariant li link mainpage
  memberof name namespace note overload page par paragraph param post pre private privatesection property
  public publicsection ref related relates remark remarks result return returns retval sa section
  see short showinitializer since snippet struct subpage subsection subsubsection test throw throws
  todo tparam typedef union var verbatim version warning weakgroup xrefitem`;
var FONT = String.raw`[abcep](?= +\w)`;
var COMMAND = new RegExp(
  String.raw`(?<![\w\\@])[@\\](?:[{}]|(${WORDS2.trim().split(/\s+/).join("|")}|${FONT})\b(?!\.\w|->))`,
  "g"
);
var COLON = /[ \t]*:/y;
function isDoxygen(entry, text) {
  return !hasOwnHeading(entry) && doxygenCommands(entry, text).length > 0;
}
function hasOwnHeading({ comment: { heading }, discard }) {
  if (discard?.reason !== "kind-mismatch") return !discard;
  return heading.keyword !== null || heading.isCall || heading.briefStart >= 0;
}
var doxygenCommands = memoize((entry, text) => {
  const { comment } = entry;
  const commands = [];
  let names;
  for (const match of text.slice(comment.start, comment.end).matchAll(COMMAND)) {
    const [written2, word] = match;
    const start = comment.start + match.index;
    const end = COLON.lastIndex = start + written2.length;
    if (word && written2.startsWith("@")) {
      names ??= /* @__PURE__ */ new Set([...partNames(entry), ...comment.descriptions.map(({ name }) => name)]);
      const opensBanner = word === "file" && start === comment.firstLine.start;
      if (opensBanner ? partNames(entry).has(word) : COLON.test(text) || names.has(word)) continue;
    }
    commands.push({ start, end });
  }
  return commands;
});
function partNames(entry) {
  const lists = new Set(declarationsUnder(entry).flatMap(({ parts }) => parts ?? []));
  for (const { parts } of lists) for (const { inner } of parts) if (inner) lists.add(inner);
  return new Set([...lists].flatMap(({ parts }) => parts.map((part) => part.text)));
}

// src/fixes/spare-doxygen.ts
init_entry();
function sparingDoxygen(fault, entry, file) {
  const { text, mixed } = file;
  const { fix } = fault;
  if (!fix) return fault;
  if (isDoxygen(entry, text)) return { ...fault, fix: void 0 };
  const rewritesCommand = doxygenCommands(entry, text).some(
    (command) => fix.replacements.some(({ start, end }) => start <= command.start && command.start < end)
  );
  const isGuess = rewritesCommand && (mixed || usesDoxygen(file));
  return isGuess ? { ...fault, fix: { ...fix, isGuess: true } } : fault;
}
var DOXYGEN_OPENER = /^[ \t]*\/\*(?:!\s|\*[ \t]+[@\\](?:brief|file)[ \t])/m;
var usesDoxygen = memoize(({ text, macros }) => {
  if (DOXYGEN_OPENER.test(text)) return true;
  for (const entry of entriesOf(text, macros)) if (isDoxygen(entry, text)) return true;
  return false;
});

// src/engine/file/linter.ts
init_entry();
init_finder();
init_ignore_comment();

// src/kdoc/other-styles.ts
init_comment_lines();
init_entry();
var LEADING_NAME = /(?:(?:struct|union|enum|typedef|var|define)[ \t]+)*([\p{ID_Continue}$]+)/uy;
function hasSignOfKernelDoc(entry, text) {
  const { comment, discard } = entry;
  if (discard?.reason === "not-kernel-doc" && isDoxygen(entry, text)) {
    const parts = partNames(entry);
    return comment.descriptions.some(({ name }) => parts.has(name));
  }
  if (!discard || comment.descriptions.length > 0) return true;
  const lines = new CommentLines(text, comment);
  while (lines.next() && lines.isBlank) ;
  LEADING_NAME.lastIndex = lines.start;
  const first = comment.heading?.name?.text ?? LEADING_NAME.exec(text)?.[1];
  return first !== void 0 && declarationsUnder(entry).some(({ name }) => name?.text === first);
}

// src/rules/index.ts
init_errors();
init_spelling();

// src/rules/bad-inline-comment.ts
init_near_descriptions();

// src/fixes/near-lines.ts
init_phrases();

// src/fixes/relabel.ts
init_collections();
init_positions();
init_tags();
init_prose_lines();
var REACH = 8;
var PADDING = /\t| {2}/;
var LABEL_AND_GAP = /^(?:[@\\]param\S* +)?(?:@ ?)?[^ \t]+([ \t]+(?:[-:]+[ \t]+)?)(?=[^ \t])/;
function relabel(line, textStart, label, lines) {
  const old = line.text.slice(0, textStart - line.start);
  const gap = textStart === line.end ? "" : gapFor(line, old, label, neighbours(line, lines));
  return { start: line.start, end: textStart, text: label + gap };
}
function realigned(old, name, comment, text) {
  const lines = linesOf(comment, text);
  const line = lines[partitionPoint(lines, ({ start: start2 }) => start2 < old.start)];
  if (line?.start !== old.start || old.textStart >= line.end) return [];
  const columnOfText = (each) => {
    const textStart = descriptionAt(text, each, false)?.textStart ?? each.start;
    return columnAfter(text.slice(each.start, textStart), each.column);
  };
  const column = columnOfText(line);
  if (!neighbours(line, lines).some((other) => columnOfText(other) === column)) return [];
  const colon = text.indexOf(":", old.end);
  const [start, end] = colon > old.end ? [old.end, colon] : [colon + 1, old.textStart];
  const label = `@${name}${text.slice(old.start + `@${old.name}`.length, start)}`;
  const gap = relabel(line, end, label, lines).text.slice(label.length);
  return gap === text.slice(start, end) ? [] : [{ start, end, text: gap }];
}
var linesOf = memoize((comment, text) => proseLines(text, comment));
function gapFor(line, old, label, others) {
  const from = line.column + label.length;
  const column = columnAfter(old, line.column);
  const runsOnBelow = others.some((other) => other.start > line.end && other.column === column);
  if (old.includes("	")) {
    const padded = runsOnBelow ? old : old.replace(/\t-+ $/, "	");
    return tabsBetween(from, columnAfter(padded, line.column));
  }
  const isAligned = runsOnBelow || PADDING.test(old) || others.some((other) => paddedColumn(other) === column);
  return " ".repeat(isAligned ? Math.max(column - from, 1) : 1);
}
function tabsBetween(from, to) {
  let tabs = "";
  while (columnAfter(`${tabs}	`, from) <= to) tabs += "	";
  const gap = tabs + " ".repeat(Math.max(to - columnAfter(tabs, from), 0));
  return gap || "	";
}
function paddedColumn({ text, column }) {
  const match = LABEL_AND_GAP.exec(text);
  return match && PADDING.test(match[1]) ? columnAfter(match[0], column) : null;
}
function neighbours(line, lines) {
  const near = lines.slice(Math.max(line.index - REACH, 0), line.index + REACH + 1);
  return near.filter((other) => other !== line && other.text !== "");
}

// src/fixes/near-lines.ts
var MISTAKES = {
  "no-colon": () => "has no colon after the name",
  "other-mark": ({ mark }) => `has ${quoted(mark)} in place of the colon`,
  "no-at": () => "has no '@' before the name",
  percent: () => "has '%' in place of '@'",
  "before-name": () => "has something between '@' and the name",
  "after-name": () => "has brackets after the name",
  doxygen: () => "is written for Doxygen",
  shared: () => "names several at once"
};
function nearLineAdvice(near) {
  const { line, lines, name, mistake, direction, start, end } = near;
  const written2 = line.text.slice(0, end - start).trimEnd();
  const label = `@${name}:`;
  const at = { start, end: start + written2.length };
  const related2 = { at, message: `this ${MISTAKES[mistake](near)}` };
  if (mistake === "shared") return { related: related2, remedy: `give ${quoted(label)} a line of its own` };
  const change = `${quoted(label)} in place of ${quoted(written2.replace(/\s+/g, " "))}`;
  if (!near.isFixable) {
    const remedy = end === line.end ? `write ${change}, and a description after it` : `if that line describes it, write ${change}`;
    return { related: related2, remedy };
  }
  const replacement = relabel(line, end, label, lines);
  if (direction) replacement.text += end === line.end ? ` ${direction}` : `${direction} `;
  const fix = { description: `Write ${change}`, replacements: [replacement] };
  const why = mistake === "no-colon" ? "its line needs a colon after the name, so " : "";
  return { related: related2, remedy: `${why}write ${change}`, fix };
}

// src/rules/rule.ts
init_collections();
var asPassage = memoize(({ start, end, name }) => ({
  start,
  end,
  identity: name,
  isFreeText: true
}));
var WHOLE_TREE = "the rest of the tree";
function c(strings) {
  return strings[0].slice(1);
}

// src/rules/bad-inline-comment.ts
var badInlineComment = {
  id: "bad-inline-comment",
  group: "default",
  summary: "A doc comment inside a documented body does not start with a member's name.",
  explanation: "Inside a documented struct, union or enum, a comment that opens with `/**` alone on its line describes one member, and must say which. Open any other comment with `/*`.",
  wrong: c`
/**
 * struct ring - a queue of fixed size
 * @head: next slot to fill
 */
struct ring {
	/**
	 * Only the writer changes this.
	 */
	int head;
};
`,
  right: c`
/**
 * struct ring - a queue of fixed size
 * @head: next slot to fill
 */
struct ring {
	/*
	 * Only the writer changes this.
	 */
	int head;
};
`,
  fixable: true,
  check(entry, report, text) {
    if (!entry.inline?.untagged.length) return;
    const nearLines = [...nearDescriptions(entry, text).values()];
    const byStart = new Map(nearLines.map((near) => [near.start, near]));
    for (const at of entry.inline.untagged) {
      const near = byStart.get(at.start);
      if (near) {
        const { remedy, fix } = nearLineAdvice(near);
        report({ at, problem: "this description is not read", remedy, fix });
        continue;
      }
      report({
        at,
        problem: at.isMisplaced ? "this description is not read" : "this inline comment does not say what it describes",
        remedy: at.isMisplaced ? "put it on the line directly after '/**', behind a '*'" : "start it with '@name:', or open it with '/*' if it is not kernel-doc"
      });
    }
  }
};

// src/base/fault.ts
function replacing({ start, end }, text, description) {
  return { description, replacements: [{ start, end, text }] };
}
function related(to, message) {
  return to && { path: to.path, at: to.at, message };
}

// src/fixes/banners.ts
init_finder();
var NOTICE = new RegExp(
  [
    String.raw`copyright:? ?(?:\(c\)|\xa9|\d{4})|(?:\(c\)|\xa9) ?(?:copyright|\d{4})|all rights reserved`,
    "SPDX-(?:license|file)|licensed (?:under|to)|is free software|general public licen[cs]e",
    "permission is hereby granted|redistribution and use in source|subject to the terms",
    String.raw`[@\\](?:file|copyright|license)\b`
  ].join("|"),
  "i"
);
var DOCUMENTS = /\bDOC:|\bReturns?:/;
var ABOUT_FILE = /^(?:file|authors?|date|version|brief|copyright|license)$/i;
var COMMENT = String.raw`\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/.*\n`;
var GUARD = String.raw`#[ \t]*ifndef[ \t]+(\w+)\s+#[ \t]*define[ \t]+\1(?:[ \t]+1)?[ \t]*\n`;
var ONLY_COMMENTS = new RegExp(String.raw`^(?:\s|${COMMENT})*$`);
var PREAMBLE = new RegExp(
  String.raw`^(?:\s|${COMMENT})*(?:#[ \t]*(?:include|pragma once|define _GNU_SOURCE)|${GUARD})`
);
var REACH2 = 4e3;
function holdsNotice(comment) {
  return NOTICE.test(comment);
}
function bannerAdvice(entry, text) {
  if (!isBanner(entry, text) || isDoxygen(entry, text)) return null;
  const { start } = entry;
  return {
    remedy: "open a licence or a file's banner with '/*'",
    fix: replacing({ start, end: start + OPENER.length }, "/*", "Open the comment with '/*'")
  };
}
function isBanner({ comment }, text) {
  const { start, end, heading, firstLine, descriptions } = comment;
  const source = text.slice(start, end);
  if (!source.endsWith("*/") || DOCUMENTS.test(source)) return false;
  if (descriptions.some(({ name }) => !ABOUT_FILE.test(name))) return false;
  const after = text.slice(end, end + REACH2);
  const isFirst = start < REACH2 && ONLY_COMMENTS.test(text.slice(0, start));
  if (!NOTICE.test(source)) return !heading && isFirst && PREAMBLE.test(after);
  if (PREAMBLE.test(after)) return true;
  const opensWithNotice = NOTICE.test(text.slice(firstLine.start, firstLine.end));
  const standsApart = /^[ \t]*(?:$|\n[ \t]*(?:$|\n|\/\*))/.test(after);
  return opensWithNotice ? isFirst || standsApart : !heading && isFirst && standsApart;
}

// src/fixes/heading-fix.ts
init_spelling();
init_typos();
init_shapes();
init_finder();
init_phrases();
var PLACEHOLDER = /^(?:[NXY]+|nn+|xx+)$/;
var DECLARED = /^(?:#[ \t]*define[ \t]+(\w+)|(?:struct|union|enum) (\w+) \{|(?=\w)[^\n(]*?\b(\w+)\()/gm;
var REACH3 = 1e3;
function mayBeProse({ comment }) {
  const { name, keyword, isCall } = comment.heading;
  return !keyword && !isCall && !name?.text.includes("_");
}
function headingFix(entry, now, text) {
  const old = entry.comment.heading.name.text;
  if (entry.declaration.pieces || !fitsDeclaration(entry, old, now)) return void 0;
  if (isPartOfHeading(entry, text) || isFamily(entry, old, now, text)) return void 0;
  const { start, end } = nameInComment(entry);
  if (mentionsCall(text.slice(end, entry.comment.end), now)) return void 0;
  return {
    description: `Rename ${quoted(old)} to ${quoted(now)} in the comment`,
    isGuess: typoLikelihood(old, now) !== 3 /* Certain */ || underscoresBefore(old) !== underscoresBefore(now),
    replacements: [{ start, end, text: now }]
  };
}
function underscoresBefore(name) {
  return name.search(/[^_]/);
}
function fitsDeclaration(entry, old, now) {
  const { comparison, descriptions, discard } = entry;
  if (!entry.isComparable || discard.isNameInUse) return false;
  const isNear = isUpperCase(old) === isUpperCase(now) && nearest(old, [now]) !== void 0;
  if (!isNear && mayBeProse(entry)) return false;
  if (!comparison) return isNear && descriptions.length === 0;
  return comparison.missing.length === 0 && comparison.excess.length === 0;
}
function isPartOfHeading({ comment }, text) {
  const { name, isDoubtful } = comment.heading;
  return isDoubtful || name !== null && /^::?\w+(?:\(| - )/.test(text.slice(name.end, comment.firstLine.end));
}
function isFamily(entry, old, now, text) {
  let head = 0;
  while (head < old.length && old[head] === now[head]) head++;
  let tail = 0;
  const room = Math.min(old.length, now.length) - head;
  while (tail < room && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const [prefix, suffix] = [old.slice(0, head), old.slice(old.length - tail)];
  const varies = old.slice(head, old.length - tail);
  const isMarked = !isUpperCase(old) && /^[A-Z]+$/.test(varies) && typoLikelihood(old, now) !== 3 /* Certain */;
  const instance = now.slice(head, now.length - tail);
  const isForNumber = /^[NXYnxy]+$/.test(varies) && /^\d+$/.test(instance);
  const isForWord = isMarked && varies.length > 1 && /^[a-z\d_]+$/.test(instance);
  if (isForNumber || isForWord) return true;
  if (PLACEHOLDER.test(varies) && (isMarked || varies.length > 1)) return true;
  if (varies.length > 1 && !isMarked) return false;
  const below = text.slice(entry.end, entry.end + REACH3).split(OPENER, 1)[0];
  return [...below.matchAll(DECLARED)].some(([, macro, tag2, callee]) => {
    const name = macro ?? tag2 ?? callee;
    return name !== now && name.startsWith(prefix) && name.endsWith(suffix);
  });
}
function mentionsCall(text, name) {
  const literal = name.replaceAll("$", "\\$");
  return new RegExp(String.raw`\b${literal}\(\)|\n[ \t]*\*[ \t]*${literal}[ \t]+- `).test(text);
}

// src/rules/shared/conflicts.ts
init_collections();

// src/base/conflicts.ts
var MARKER = /^(?:<{7} \S.*|\|{7}(?: .*)?|={7}|>{7} \S.*)$/gm;
function conflictMarkers(text) {
  const markers = [];
  let isOpen = false;
  for (const { 0: line, index } of text.matchAll(MARKER)) {
    if (line.startsWith("<")) isOpen = true;
    if (isOpen || line.startsWith(">")) markers.push({ start: index, end: index + line.length });
    if (line.startsWith(">")) isOpen = false;
  }
  return markers;
}

// src/rules/shared/conflicts.ts
var markersOf = memoize(({ text }) => conflictMarkers(text));
function conflictIn(file, { start, end }) {
  const markers = markersOf(file);
  const at = markers[partitionPoint(markers, (marker) => marker.start < start)];
  if (!at || at.start >= end) return void 0;
  return {
    at,
    problem: "the file has an unresolved merge conflict",
    remedy: "resolve it, and remove the lines that mark it"
  };
}

// src/rules/bad-line.ts
var DOXYGEN_EXAMPLE = /[@\\]end(?:code|verbatim)\b/;
var badLine = {
  id: "bad-line",
  group: "default",
  summary: "A line of a comment lacks its leading star, or runs into the closing mark.",
  explanation: "kernel-doc drops such a line from the documentation. Every line starts with `*`, an empty one too, and the closing `*/` goes on a line of its own. `--fix` adds a missing star, unless the comment is not kernel-doc.",
  wrong: c`
/**
 * ring_reset() - forget all items,
   and wake the writers
 */
void ring_reset(void);
`,
  right: c`
/**
 * ring_reset() - forget all items,
 * and wake the writers
 */
void ring_reset(void);
`,
  fixable: true,
  check(entry, report, text, file) {
    const { comment } = entry;
    if (comment.badLines.length === 0) return;
    const conflict = conflictIn(file, comment);
    if (conflict) return report(conflict);
    const mayHoldCode = text.slice(comment.start + 1, comment.end).includes("/*");
    const takesStars = !mayHoldCode && isKernelDoc(entry, text);
    for (const line of comment.badLines) {
      if (line.fault === "run-in") {
        report({
          at: line,
          problem: "this line's text runs into the closing '*/'",
          remedy: "put '*/' on a line of its own"
        });
      } else if (line.fault === "stray") {
        report({
          at: line,
          problem: "something stands before this line's leading '*'",
          remedy: "remove it"
        });
      } else {
        report({
          at: line,
          problem: "this line of the comment has no leading '*'",
          remedy: `start it with ' *'${mayHoldCode ? ", or close the comment above it" : ""}`,
          fix: takesStars ? addStar(line, text) : void 0
        });
      }
    }
  }
};
function isKernelDoc(entry, text) {
  const { comment, discard } = entry;
  const source = text.slice(comment.start, comment.end);
  if (!comment.heading || DOXYGEN_EXAMPLE.test(source)) return false;
  if (!discard || discard.reason === "kind-mismatch") return true;
  return !mayBeProse(entry) && !holdsNotice(source);
}
function addStar({ lineStart, start, end }, text) {
  if (text[start] === "#") return void 0;
  const indent = text.slice(lineStart, start);
  const kept = indent.replace(/^ {1,2}/, "");
  const margin = start === end ? " *" : ` *${kept || " "}`;
  return replacing({ start: lineStart, end: start }, margin, "Add the leading '*'");
}

// src/rules/bad-opener.ts
init_characters();

// src/fixes/closer.ts
init_characters();
init_comment_lines();
init_finder();
function closerOnItsOwnLine(text, comment) {
  const { textEnd } = new CommentLines(text, comment);
  const start = skipBlanksBack(text, textEnd);
  const hasText4 = !startsLine(text, text[start - 1] === "*" ? start - 1 : start);
  return hasText4 ? [{ start, end: textEnd, text: "\n " }] : [];
}

// src/rules/bad-opener.ts
init_comment_lines();
init_finder();
init_phrases();
var badOpener = {
  id: "bad-opener",
  group: "default",
  summary: "A comment is written as kernel-doc, but its opener keeps it from being read.",
  explanation: "kernel-doc reads a comment only if `/**` stands alone in the first column. Any other comment drops out of the documentation and of every check, without a warning. This is reported for a comment that names the top-level declaration after it and has an `@name:` line. `--fix` fixes the opener.",
  wrong: c`
/** ring_reset() - forget all items
 * @ring: ring to empty
 */
void ring_reset(struct ring *ring);
`,
  right: c`
/**
 * ring_reset() - forget all items
 * @ring: ring to empty
 */
void ring_reset(struct ring *ring);
`,
  fixable: true,
  checkUnread(entry, report, text) {
    const { start } = entry;
    const end = start + OPENER.length;
    const mistakes = [];
    if (skipBlanksBack(text, start) < start) mistakes.push("is indented");
    if (!endsLine2(text, end)) mistakes.push("has text after it");
    report({
      at: { start, end },
      problem: `kernel-doc does not read the comment on ${named(entry.declaration)}, as its '/**' ${mistakes.join(" and ")}`,
      remedy: "put '/**' alone in the first column, or open the comment with '/*'",
      fix: openerFix(entry, text)
    });
  }
};
function openerFix({ comment }, text) {
  const { start, firstLine } = comment;
  const lineStart = skipBlanksBack(text, start);
  const lines = new CommentLines(text, comment);
  lines.next();
  const isBeside = firstLine.start < lines.lineStart;
  if (!isBeside && !endsLine2(text, start + OPENER.length)) return void 0;
  const replacements = [
    isBeside ? { start: lineStart, end: firstLine.start, text: `${OPENER}
 * ` } : { start: lineStart, end: start, text: "" },
    ...unindented(text, comment.start, comment.end, text.slice(lineStart, start)),
    ...closerOnItsOwnLine(text, comment)
  ];
  return { description: "Put '/**' alone in the first column", replacements };
}
function unindented(text, start, end, indent) {
  if (indent === "") return [];
  const replacements = [];
  for (let at = start; (at = text.indexOf("\n", at) + 1) > 0 && at < end; ) {
    if (!text.startsWith(`${indent} *`, at)) return [];
    replacements.push({ start: at, end: at + indent.length, text: "" });
  }
  return replacements;
}

// src/rules/broken-reference.ts
init_collections();
init_entry();
init_headed_comments();
init_phrases();
init_lookup();
init_facts();
init_new_references();
init_references();
var brokenReference = {
  id: "broken-reference",
  group: "--enable",
  summary: "A comment refers to a name or a document that the tree does not have.",
  explanation: "It looks for each `&struct name`, `%CONSTANT`, `name()` and `Documentation/` path in the whole tree, outside comments. A name is reported only if it looks like one that the tree declares. A `&type.member` is looked up in the definition of its type. In a change, only the references that the change wrote are checked. The fix is a guess.",
  wrong: c`
/**
 * ring_pop() - undo the last ring_psuh()
 */
void ring_pop(void);
void ring_push(void);
`,
  right: c`
/**
 * ring_pop() - undo the last ring_push()
 */
void ring_pop(void);
void ring_push(void);
`,
  fixable: true,
  project: {
    scans: [REFERENCES, ...NAME_SCANS],
    isNeeded: async (maps) => (await newReferences(maps)).length > 0,
    findsOnlyNewFaults: true,
    affected: ({ focus }) => Promise.resolve(new Set(focus.sources)),
    async check(project, _, report) {
      const { brokenAmong: brokenAmong2 } = await Promise.resolve().then(() => (init_broken(), broken_exports));
      const stale = groupBy(
        await brokenAmong2(project, await referencesOf2(project)),
        ({ path }) => path
      );
      for (const [path, text] of await project.facts(TEXT, stale.keys())) {
        const comments = commentsOf(text, project.session);
        for (const reference of stale.get(path)) {
          const { start } = reference;
          const within = comments[partitionPoint(comments, (each) => each.start <= start) - 1];
          if (within && start < within.end && !isWrappedBy(within, reference))
            report(faultOf(reference, within));
        }
      }
    }
  }
};
async function referencesOf2(project) {
  const { maps, isNamed } = project.focus;
  if (maps.length === 0) return allReferences(project);
  return (await newReferences(maps)).filter(({ path }) => isNamed(path));
}
function commentsOf(text, { macros, mixed }) {
  const entries = [...entriesOf(text, macros)];
  return [
    ...freeTextsOf(text).map(asPassage),
    ...entries.filter((entry) => !mixed || hasSignOfKernelDoc(entry, text))
  ].sort((a, b) => a.start - b.start);
}
function isWrappedBy(within, { kind, name, meant }) {
  if (kind !== "function" || !meant?.endsWith(`_${name}`) || meant.startsWith("_")) return false;
  return "symbol" in within && within.symbol?.startsWith(meant) === true;
}
function whatIsMissing({ kind, owner }) {
  if (owner) return `${quoted(owner.name)} has no such member`;
  return kind === "path" ? "there is no such file" : "no code has that name";
}
function faultOf(reference, within) {
  const { path, start, end, kind, name, meant } = reference;
  const at = { start, end };
  const isPath = kind === "path";
  const fault = {
    path,
    within,
    at,
    symbol: "identity" in within ? within.identity : null,
    subject: name,
    involves: [WHOLE_TREE],
    problem: `the text refers to ${quoted(spelled(reference, name))}, but ${whatIsMissing(reference)}`,
    remedy: `correct the ${isPath ? "path" : "name"}, or remove the reference`
  };
  if (meant === void 0) return fault;
  const corrected = quoted(spelled(reference, meant));
  fault.remedy = `did you mean ${corrected}?`;
  fault.fix = {
    description: `Write ${corrected}`,
    isGuess: true,
    replacements: [{ ...at, text: meant }]
  };
  return fault;
}

// src/rules/copied-comment.ts
init_phrases();

// src/meaning/copies.ts
init_collections();
init_comment_lines();
init_headed_comments();
init_heading();
init_tags();

// src/meaning/opposites.ts
init_collections();
var PAIRS = `
  lock/unlock enable/disable get/set get/put read/write rd/wr tx/rx map/unmap register/unregister
  register/deregister start/stop open/close suspend/resume add/remove add/del add/delete alloc/free
  create/destroy attach/detach bind/unbind connect/disconnect load/unload pin/unpin mask/unmask
  set/clear push/pop enqueue/dequeue encode/decode encrypt/decrypt pack/unpack send/receive send/recv
  transmit/receive save/restore enter/exit init/exit init/deinit init/uninit min/max minimum/maximum
  first/last next/prev head/tail input/output src/dst src/dest source/destination
  inc/dec increment/decrement acquire/release activate/deactivate assert/deassert prepare/unprepare
  link/unlink freeze/thaw install/uninstall upper/lower high/low left/right width/height
  ingress/egress show/store compress/decompress request/response`;
var SPELLINGS = {
  tx: "transmit transmission",
  rx: "receive reception",
  rd: "read",
  wr: "write",
  alloc: "allocate",
  del: "delete",
  recv: "receive",
  min: "minimum",
  max: "maximum",
  prev: "previous",
  src: "source",
  dst: "destination",
  dest: "destination",
  inc: "increment",
  dec: "decrement",
  init: "initialize initialise"
};
var AMBIGUOUS = /^(?:set|lock|map|register|mask|link|pin|request|left|right)$/;
var opposites;
function oppositesOf(word) {
  if (!opposites) {
    opposites = /* @__PURE__ */ new Map();
    for (const pair2 of PAIRS.trim().split(/\s+/)) {
      const [one, other] = pair2.split("/");
      getOrInsert(opposites, one, () => []).push(other);
      getOrInsert(opposites, other, () => []).push(one);
    }
  }
  return opposites.get(word) ?? [];
}
var WORD2 = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g;
var MAX_NAME_LENGTH = 200;
function oppositeNames(name) {
  const found = [];
  if (name.length > MAX_NAME_LENGTH) return found;
  for (const { 0: word, index } of name.matchAll(WORD2)) {
    const own = word.toLowerCase();
    for (const opposite of oppositesOf(own)) {
      const other = name.slice(0, index) + opposite + name.slice(index + word.length);
      found.push({ name: other.toLowerCase(), own, opposite });
    }
  }
  return found;
}
var REVERSES = /(?:\b(?:un|de|dis)[-) ]|\/|\b(?:not?|undo|undoes|reverses?)\b[^]*)$/i;
var MAX_LEAD_LENGTH = 80;
function formsOf(word) {
  return [word, ...SPELLINGS[word]?.split(" ") ?? []].flatMap((each) => [
    each,
    `${each}s`,
    `${each}es`
  ]);
}
function oppositeWordIn(prose, name, { own, opposite }) {
  if (name.match(WORD2).some((word) => word.toLowerCase() === opposite)) return null;
  const [ownForms, oppositeForms] = [formsOf(own), formsOf(opposite)];
  const stems = ownForms.map((form) => form.replace(/e$/, ""));
  let found = null;
  for (const { 0: word, index } of prose.matchAll(WORD2)) {
    const lower = word.toLowerCase();
    if (oppositeForms.includes(lower)) found ??= { word, index };
    else if (stems.some((stem) => lower.startsWith(stem))) return null;
  }
  if (!found) return null;
  const before = prose.slice(Math.max(found.index - MAX_LEAD_LENGTH, 0), found.index);
  if (AMBIGUOUS.test(opposite) && !/(?:^\W*|\bto\s+)$/.test(before)) return null;
  return REVERSES.test(before) ? null : found;
}

// src/meaning/copies.ts
var MAX_TWINS = 4;
var END_LENGTH = 12;
var FIRST_DIGIT = 48;
var LOWER_CASE_BIT2 = 32;
var SMALL_INTEGER = 16777215;
var commentsByName = memoize(
  ({ text }) => groupBy(headedComments(text), ({ name }) => name.toLowerCase())
);
function copiedBrief({ comment, discard }, file) {
  const name = discard ? void 0 : comment.heading?.name?.text;
  const own = name && oppositeNames(name).length > 0 ? briefOf(file.text, comment) : null;
  const twinsNamed = (name2) => (commentsByName(file).get(name2) ?? []).slice(0, MAX_TWINS).flatMap((each) => briefOf(file.text, each) ?? []);
  return own && copyOf(own, twinsNamed, file.text);
}
function briefNamesOpposite(text, comment) {
  const own = briefOf(text, comment);
  if (!own) return false;
  const [name, prose] = [own.name.text, text.slice(own.prose.start, own.prose.end)];
  return oppositeNames(name).some((other) => oppositeWordIn(prose, name, other));
}
function copiedDescriptions({ descriptions, discard }, text) {
  if (discard || descriptions.length < 2) return [];
  const alike = groupBy(descriptions, ({ textStart, textEnd }) => endsOf(text, textStart, textEnd));
  return [...alike.values()].flatMap((some) => {
    if (some.length < 2) return [];
    const all = some.map(({ name, start, end, textStart, textEnd }) => ({
      name: { text: name, start, end },
      prose: { start: textStart, end: textEnd }
    }));
    const byName3 = groupBy(all, ({ name }) => name.text.toLowerCase());
    const twinsNamed = (name) => byName3.get(name)?.slice(0, MAX_TWINS) ?? [];
    return all.flatMap((each) => copyOf(each, twinsNamed, text) ?? []);
  });
}
function endsOf(text, start, end) {
  let hash = 0;
  for (const step of [1, -1]) {
    let count = 0;
    for (let at = step > 0 ? start : end - 1; at >= start && at < end && count < END_LENGTH; at += step) {
      const code2 = text.charCodeAt(at);
      if (code2 < FIRST_DIGIT) continue;
      hash = hash * 31 + (code2 | LOWER_CASE_BIT2) & SMALL_INTEGER;
      count++;
    }
  }
  return hash;
}
function copyOf({ name, prose }, twinsNamed, text) {
  for (const other of oppositeNames(name.text)) {
    const found = oppositeWordIn(text.slice(prose.start, prose.end), name.text, other);
    const twin = found && twinsNamed(other.name).find((each) => wordsOf2(text, each.prose) === wordsOf2(text, prose));
    if (!twin) continue;
    const start = prose.start + found.index;
    return {
      name: name.text,
      word: { text: found.word, start, end: start + found.word.length },
      twin: twin.name
    };
  }
  return null;
}
function wordsOf2(text, { start, end }) {
  return text.slice(start, end).toLowerCase().replace(/[\s*.]+/g, "");
}
function briefOf(text, comment) {
  const lines = new CommentLines(text, comment);
  const heading = lines.next() ? parseHeading(text, lines) : null;
  if (!heading?.name || heading.briefStart < 0) return null;
  let { end } = lines;
  while (lines.next() && !lines.isBlank && !descriptionAt(text, lines, false) && !sectionAt(text, lines))
    end = lines.end;
  return { name: heading.name, prose: { start: heading.briefStart, end } };
}

// src/rules/copied-comment.ts
var copiedComment = {
  id: "copied-comment",
  group: "--enable",
  summary: "A text was copied from its opposite, and still describes that.",
  explanation: "Two names differ in one pair of opposite words, such as lock and unlock or tx and rx. Both have the same text, and it names only one side. The rule compares the briefs of one file, and the parameters, members or values of one comment.",
  wrong: c`
/**
 * ring_lock() - lock the ring
 */
void ring_lock(void);

/**
 * ring_unlock() - lock the ring
 */
void ring_unlock(void);
`,
  right: c`
/**
 * ring_lock() - lock the ring
 */
void ring_lock(void);

/**
 * ring_unlock() - unlock the ring
 */
void ring_unlock(void);
`,
  readsOtherEntries: briefNamesOpposite,
  check(entry, report, text, file) {
    const tell = ({ name, word, twin }, what, subject) => report({
      at: word,
      subject,
      problem: `the ${what} of ${quoted(name)} says ${quoted(word.text)}, and is the same as that of ${quoted(twin.text)}`,
      remedy: `describe ${quoted(name)} itself`,
      related: { at: twin, message: `this has the same ${what}` }
    });
    const brief = copiedBrief(entry, file);
    if (brief) tell(brief, "brief");
    for (const copy of copiedDescriptions(entry, text)) tell(copy, "description", copy.name);
  }
};

// src/rules/duplicate-param.ts
init_collections();
init_comparison();
init_phrases();
var duplicateParam = {
  id: "duplicate-param",
  group: "--strict",
  summary: "One name is described twice.",
  explanation: "kernel-doc keeps only the last description of a parameter, member or value, and silently drops the others.",
  wrong: c`
/**
 * ring_reset() - forget all items
 * @ring: ring to empty
 * @ring: must not be in use
 */
void ring_reset(struct ring *ring);
`,
  right: c`
/**
 * ring_reset() - forget all items
 * @ring: ring to empty; must not be in use
 */
void ring_reset(struct ring *ring);
`,
  check({ comment, comparison, descriptions }, report) {
    if (!comment.heading) return;
    const matched = matchedDescriptions(comparison);
    const firsts = /* @__PURE__ */ new Map();
    for (const description of descriptions) {
      const { name } = description;
      if (comparison && !matched.has(description)) continue;
      const first = getOrInsert(firsts, name, () => description);
      if (first === description) continue;
      report({
        at: description,
        subject: name,
        problem: `${quoted(`@${name}`)} is described twice`,
        remedy: "merge the two descriptions, or correct the name of one",
        related: { at: first, message: "the first is here" }
      });
    }
  }
};

// src/rules/duplicate-section.ts
var duplicateSection = {
  id: "duplicate-section",
  group: "default",
  summary: "A comment has a second Return, Context, Note or Example section.",
  explanation: "Each of these sections may stand once. A line of prose that happens to start with `returns:` or `note:` opens one too; reflow or reword it.",
  wrong: c`
/**
 * ring_count() - count the rings
 * Return: the number of rings.
 * Return: 0 if there is none.
 */
int ring_count(void);
`,
  right: c`
/**
 * ring_count() - count the rings
 * Return: the number of rings, or 0 if there is none.
 */
int ring_count(void);
`,
  check({ sections }, report) {
    if (sections.length < 2) return;
    const firsts = /* @__PURE__ */ new Map();
    for (const section of sections) {
      const { title } = section;
      const first = firsts.get(title);
      if (!first) firsts.set(title, section);
      if (!first || title === "Description") continue;
      report({
        at: section,
        subject: title,
        problem: `the comment has a second '${title}:' section`,
        remedy: "merge it into the first",
        related: { at: first, message: "the first is here" }
      });
    }
  }
};

// src/rules/empty-description.ts
init_phrases();
init_tags();
var emptyDescription = {
  id: "empty-description",
  group: "--strict",
  summary: "A description has no text.",
  explanation: "A bare `@name:` silences kernel-doc and tells the reader nothing. In a top comment a blank line ends a description, so its text must start before one.",
  wrong: c`
/**
 * ring_reset() - forget all items
 * @ring:
 */
void ring_reset(struct ring *ring);
`,
  right: c`
/**
 * ring_reset() - forget all items
 * @ring: ring to empty
 */
void ring_reset(struct ring *ring);
`,
  check({ comment, descriptions }, report) {
    if (!comment.heading) return;
    for (const description of descriptions) {
      if (hasText(description)) continue;
      report({
        at: description,
        subject: description.name,
        problem: `the description of ${quoted(`@${description.name}`)} is empty`,
        remedy: "say after the colon what it is"
      });
    }
  }
};

// src/fixes/foreign-tags.ts
var SECTIONS = {
  "Return:": "ret retval retvals returnval returnvalue return_value",
  "Note:": "note notes remark remarks warning warnings attention caution important",
  "Example:": "example examples",
  "Context:": "locking",
  "Description:": "description details",
  "": "param params tparam brief see seealso since deprecated author authors copyright todo fixme bug pre post precondition postcondition invariant throw throws"
};
var SECTION_BY_TAG = new Map(
  Object.entries(SECTIONS).flatMap(
    ([section, tags]) => tags.split(" ").map((tag2) => [tag2, section])
  )
);
function sectionForTag(name) {
  return name === "Context" ? "Context:" : SECTION_BY_TAG.get(name.toLowerCase());
}

// src/rules/shared/parts.ts
init_near_descriptions();

// src/fixes/rename-fix.ts
init_codes();
init_phrases();

// src/fixes/mentions.ts
var MENTION = /(?<![\w\\@])@([A-Za-z_]\w*)/g;
function mentionsIn(text, comment) {
  return [...text.slice(comment.start, comment.end).matchAll(MENTION)].map((match) => {
    const start = comment.start + match.index + 1;
    return { text: match[1], start, end: start + match[1].length };
  });
}

// src/fixes/rename-fix.ts
init_misread();
init_near_descriptions();
var LOCAL = /^[ \t]+(?:const )?struct (\w+) \*(\w+) =/gm;
var REACH4 = 500;
function renameFix(entry, old, { name, part, certainty }, text) {
  if (certainty === "hint" || entry.discard?.reason === "name-mismatch") return void 0;
  if (certainty === "guess" && nearDescriptions(entry, text).size > 0) return void 0;
  if (certainty === "guess" && fitsLocal(entry, old, part, text)) return void 0;
  if (certainty === "guess" && mayTellResult(entry, old)) return void 0;
  const start = old.start + "@".length;
  const label = { start, end: start + old.name.length };
  const isBareInner = name.includes(".");
  if (isFunctionTyped(part, text) || isBareInner && hasCallInSize(part, text)) return void 0;
  const comment = old.isInline ? { start: old.start, end: old.textEnd } : entry.comment;
  const mentions = isBareInner ? [] : mentionsIn(text, comment);
  const isInOwnText = ({ start: start2 }) => start2 > old.textStart && start2 < old.textEnd;
  if (mentions.some((each) => each.text === name && isInOwnText(each))) return void 0;
  const others = mentions.filter((each) => each.text === old.name && each.start !== start);
  return {
    description: `Rename ${quoted(`@${old.name}`)} to ${quoted(`@${name}`)}`,
    isGuess: certainty === "guess",
    replacements: [label, ...others].map(({ start: start2, end }) => ({ start: start2, end, text: name })).concat(old.isInline ? [] : realigned(old, name, entry.comment, text)).sort((a, b) => a.start - b.start)
  };
}
function mayTellResult({ declaration, sections }, { name }) {
  const isUndescribed = !sections.some(({ title }) => title === "Return");
  return /^results?$/i.test(name) && declaration.returns === "value" && isUndescribed;
}
function fitsLocal({ code: code2 }, old, part, text) {
  if (code2?.terminator !== 123 /* OpenBrace */) return false;
  const body2 = text.slice(code2.end, code2.end + REACH4).split("\n}", 1)[0];
  const words = new Set(text.slice(old.textStart, old.textEnd).match(/\w+/g));
  return [...body2.matchAll(LOCAL)].some((local) => {
    const [whole, tag2, name] = local;
    const value = body2.slice(local.index + whole.length).split(";", 1)[0];
    const isDerived = value.split(/\W+/).includes(part.text);
    return isDerived && (name === old.name || tag2.includes("_") && words.has(tag2));
  });
}

// src/fixes/renames.ts
init_collections();
init_spelling();
init_typos();
init_comparison();
init_tags();
var MAX_PAIRS = 2500;
var findRenames = memoize((comparison) => {
  const renames = /* @__PURE__ */ new Map();
  const { list: list2, missing, hidden, matches } = comparison;
  const excess = comparison.excess.filter((description) => !hidden.has(description));
  if (excess.length === 0) return renames;
  const inner = innerMembers(list2);
  const described = new Set(matches.map(({ part }) => part));
  const claims = groupBy([...excess, ...matchedDescriptions(comparison)], ({ name }) => name);
  const excessNames = new Set(excess.map(({ name }) => name));
  const strays = [];
  for (const description of excess) {
    const [meant, rival] = (inner.get(description.name) ?? []).filter(
      ({ part }) => !described.has(part)
    );
    if (meant) renames.set(description, { ...meant, certainty: rival ? "hint" : "sure" });
    else if (sectionForTag(description.name) !== void 0) continue;
    else if (!excessNames.has(outerName(description))) strays.push(description);
  }
  if (strays.length * missing.length <= MAX_PAIRS) bySpelling(strays, missing, renames);
  if (strays.length === 1 && missing.length === 1) {
    const [description, part] = [strays[0], missing[0]];
    const bySpellingAlone = renames.get(description)?.certainty ?? "hint";
    const isGuess = bySpellingAlone === "hint" && inSamePosition(description, part, comparison);
    renames.set(description, {
      name: part.text,
      part,
      certainty: isGuess ? "guess" : bySpellingAlone
    });
  }
  for (const [description, rename] of renames) {
    if (claims.get(description.name).length > 1) rename.certainty = "hint";
  }
  return renames;
});
function innerMembers(list2) {
  const index = /* @__PURE__ */ new Map();
  const visits = /* @__PURE__ */ new Map();
  const visit = ({ parts }, prefix) => {
    for (const part of parts) {
      if (part.private) continue;
      const name = prefix + part.text;
      const known = index.get(part.text) ?? [];
      if (prefix !== "" && known.length < 2 && known[0]?.name !== name) {
        index.set(part.text, [...known, { name, part }]);
      }
      if (!part.inner) continue;
      const count = visits.get(part.inner) ?? 0;
      visits.set(part.inner, count + 1);
      if (count < 2) visit(part.inner, `${name}.`);
    }
  };
  visit(list2, "");
  return index;
}
function bySpelling(strays, missing, into) {
  const parts = new Map(missing.map((part) => [part.text, part]));
  for (const description of strays) {
    const name = nearest(description.name, parts.keys());
    if (name === void 0) continue;
    const hasNoRival = isLikelyTypo(description.name, name) && missing.every((part) => part.text === name || !isLikelyTypo(description.name, part.text)) && strays.every((other) => other === description || !isLikelyTypo(other.name, name));
    const isCertain = typoLikelihood(description.name, name) === 3 /* Certain */;
    const certainty = !hasNoRival ? "hint" : isCertain ? "sure" : "guess";
    into.set(description, { name, part: parts.get(name), certainty });
  }
}
function isLikelyTypo(written2, declared2) {
  return typoLikelihood(written2, declared2) >= 2 /* Likely */;
}
function inSamePosition(description, part, { matches }) {
  if (description.isVariadic || description.name.includes(".")) return false;
  let balance = 0;
  for (const { description: other, part: otherPart } of matches) {
    if (other.isInline !== description.isInline || other.name.includes(".")) continue;
    balance += Number(other.start < description.start) - Number(otherPart.start < part.start);
  }
  return balance === 0;
}

// src/fixes/stand-ins.ts
init_phrases();
init_tags();
function standInAdvice(entry, { standIn, namesake, isCutOff }, text) {
  if (!standIn) return null;
  const declaration = entry.declaration;
  const macro = declaration.call?.name;
  const follows2 = standIn === "bodiless" ? `${named(declaration)} follows without its body` : `a call of ${macro ? quoted(macro) : "a macro"} follows, which does not declare it`;
  const home = standIn === "bodiless" ? "the type's body" : "its own declaration";
  const isOpaque = standIn === "bodiless" && !namesake;
  const hasOwnComment = namesake && !isCutOff;
  const verb = standIn === "bodiless" ? "defined" : "declared";
  return {
    problem: `the comment documents ${documented(entry, text)}, but ${follows2}`,
    remedy: hasOwnComment ? `merge it with the comment above ${home}, or open it with '/*'` : `move the comment directly above ${home}${isOpaque ? ", or describe no members" : ""}`,
    related: namesake ? { at: namesake, message: `${quoted(namesake.text)} is ${verb} here` } : { at: declaration.name, message: "this is what follows" }
  };
}
function whyNothingIsDescribed({ declaration }, description) {
  if (!declaration?.parts) return ", which has none";
  const outer = outerName(description);
  const { parts } = declaration.parts;
  const part = outer && parts.length <= 1e3 && parts.find((each) => each.text === outer);
  return part && part.shape === "scalar" ? `, as ${quoted(outer)} has no members` : "";
}

// src/rules/shared/parts.ts
init_phrases();
var NOUNS = {
  param: "parameter",
  member: "member",
  "enum-value": "value"
};
var NEAR_MISS_REMEDIES = {
  "one-star": "its inline comment is read only if it opens with '/**'",
  "beside-code": "its inline comment is read only if no code shares its line",
  "text-on-opening-line": "an inline comment of several lines needs '/**' alone on the first",
  misplaced: "its inline comment is read only if the line after '/**' starts with '* @name:'",
  "no-colon": "its inline comment needs a colon after the name"
};
function checkMissing(kind) {
  return (entry, report, text) => {
    const { comparison } = entry;
    if (comparison?.kind !== kind || comparison.missing.length === 0) return;
    const renamed2 = /* @__PURE__ */ new Map();
    for (const pair2 of findRenames(comparison)) renamed2.set(pair2[1].part, pair2);
    const nearLines = nearDescriptions(entry, text);
    for (const part of comparison.missing) {
      const fault = {
        at: part,
        subject: part.text,
        problem: `${NOUNS[kind]} ${quoted(part.text)} of ${named(entry.declaration)} is not described`,
        remedy: `add a line ${quoted(`@${part.text}: ...`)} to the comment`,
        related: { at: nameInComment(entry), message: "the comment is here" }
      };
      const nearMiss = entry.inline?.nearMisses.get(part.text);
      const [description, rename] = renamed2.get(part) ?? [];
      const nearLine = nearLines.get(part.text);
      if (nearLine) {
        Object.assign(fault, nearLineAdvice(nearLine));
      } else if (nearMiss) {
        fault.remedy = NEAR_MISS_REMEDIES[nearMiss.reason];
        fault.related = { at: nearMiss, message: "this is not read as a description" };
      } else if (description && rename) {
        fault.remedy = `if ${tagOf(description)} describes it, rename that to ${quoted(`@${part.text}`)}`;
        fault.related = { at: description, message: `this names no ${NOUNS[kind]}` };
        fault.rename = { of: "part", from: description.name, to: rename.name };
        fault.fix = renameFix(entry, description, rename, text);
      }
      report(fault);
    }
  };
}
function checkExcess(kind) {
  return (entry, report, text) => {
    const { comparison } = entry;
    if (comparison?.kind !== kind || comparison.excess.length === 0) return;
    const renames = findRenames(comparison);
    for (const description of comparison.excess) {
      const fault = excessFault(entry, comparison, description);
      const rename = renames.get(description);
      if (rename && !hasOwnLine(entry, rename.part, text)) {
        fault.remedy = `did you mean ${quoted(`@${rename.name}`)}?`;
        fault.related = { at: rename.part, message: `this ${NOUNS[kind]} is not described` };
        fault.rename = { of: "part", from: description.name, to: rename.name };
        fault.fix = renameFix(entry, description, rename, text);
      }
      report(fault);
    }
  };
}
function hasOwnLine(entry, { text: name }, text) {
  return nearDescriptions(entry, text).has(name) || entry.inline?.nearMisses.has(name) === true;
}
function excessFault(entry, comparison, description) {
  const declaration = entry.declaration;
  const noun = NOUNS[comparison.kind];
  const place = { at: description, subject: description.name };
  const hidden = comparison.hidden.get(description);
  if (hidden) {
    return {
      ...place,
      problem: `${tagOf(description)} describes a private ${noun} of ${named(declaration)}`,
      remedy: `remove the description, or move the ${noun} out from under '/* private: */'`,
      related: { at: hidden, message: "this follows '/* private: */'" }
    };
  }
  return {
    ...place,
    problem: `${tagOf(description)} is not a ${noun} of ${named(declaration)}${whyNothingIsDescribed(entry, description)}`,
    remedy: excessRemedy(description),
    related: declaration.name ? { at: declaration.name, message: "declared here" } : void 0
  };
}
function excessRemedy({ name, isInline }) {
  const section = isInline ? void 0 : sectionForTag(name);
  if (section === void 0) return "remove the description, or correct its name";
  const instead = section ? `write ${quoted(section)}` : "write plain text or '@name:'";
  return `kernel-doc has no such tag, so ${instead} instead, or remove the description`;
}
function tagOf({ name }) {
  return quoted(`@${name}`);
}

// src/rules/enum-values.ts
var missingEnumValue = {
  id: "missing-enum-value",
  group: "default",
  summary: "A value of an enum has no description.",
  explanation: "Describe each value in the top comment, or above the value with `/** @NAME: text */`. Put a closing count, or another value that is not for users, after `/* private: */`.",
  wrong: c`
/**
 * enum ring_state - how full a ring is
 * @RING_EMPTY: nothing to read
 */
enum ring_state { RING_EMPTY, RING_STATES };
`,
  right: c`
/**
 * enum ring_state - how full a ring is
 * @RING_EMPTY: nothing to read
 */
enum ring_state { RING_EMPTY, /* private: */ RING_STATES };
`,
  fixable: true,
  lacks: "description",
  comparesWithDeclaration: true,
  check: checkMissing("enum-value")
};
var excessEnumValue = {
  id: "excess-enum-value",
  seeksName: true,
  group: "default",
  summary: "A description names no public value of the enum.",
  explanation: "The value was removed, renamed or made private, or its name is misspelt. `--fix` renames the description where only one value can be meant.",
  wrong: c`
/**
 * enum ring_state - how full a ring is
 * @RING_EMTPY: nothing to read
 */
enum ring_state { RING_EMPTY };
`,
  right: c`
/**
 * enum ring_state - how full a ring is
 * @RING_EMPTY: nothing to read
 */
enum ring_state { RING_EMPTY };
`,
  fixable: true,
  comparesWithDeclaration: true,
  check: checkExcess("enum-value")
};

// src/rules/excess-return.ts
init_phrases();
init_tags();
var LINE_BREAK = /\n[ \t*]*/g;
var SAYS_NONE = /\b(?:none?|nothing|void|nil|n[/.]?a|never|not return|doesn't return)\b|^\W*$/i;
var SAYS_NO_VALUE = /^\W*(?:(?:(?:there|it|this(?: \w+)?) (?:is|has|returns) |returns? )?no\b(?![ \t]+(?:if|when|on|or|for)\b)|not applicable|(?:not |un)used\W*$|without (?:a|any) (?:value|result))|\bno ?(?:return|retval)|, no (?:value|result)\W*$|(?:n't|cannot) return\b/i;
var THROUGH_PARAMETER = /\b(?:through|via|in|into)\s+(?:the\s+)?\*?@/;
var excessReturn = {
  id: "excess-return",
  group: "--strict",
  summary: "A void function describes a return value.",
  explanation: "The function no longer returns what its comment promises. A `Return:` section that says that there is no value, or that one comes back through a parameter, is fine.",
  wrong: c`
/**
 * ring_reset() - forget all items
 *
 * Return: 0 on success.
 */
void ring_reset(void);
`,
  right: c`
/**
 * ring_reset() - forget all items
 */
void ring_reset(void);
`,
  comparesWithDeclaration: true,
  check({ declaration, isComparable, sections }, report, text) {
    if (!isComparable || declaration?.returns !== "void") return;
    const section = sections.find((each) => each.title === "Return" && hasText(each));
    if (!section) return;
    const said = text.slice(section.textStart, section.textEnd).replace(LINE_BREAK, " ");
    if ([SAYS_NONE, SAYS_NO_VALUE, THROUGH_PARAMETER].some((excuse) => excuse.test(said))) return;
    report({
      at: section,
      subject: "Return",
      problem: `the comment describes a return value, but ${named(declaration)} returns none`,
      remedy: "remove the section, or move its text into the description",
      related: { at: declaration.name, message: "this returns void" }
    });
  }
};

// src/rules/kind-mismatch.ts
init_spelling();
init_declaration();
init_near_descriptions();
init_phrases();

// src/kdoc/standard-heading.ts
init_positions();
init_kernel_doc_version();
init_phrases();
var PLAIN_OPENER = "open the comment with '/*'";
var VARIABLE_MACROS = ["LIST_HEAD", "DECLARE_PER_CPU"];
function standardName({ kind, name }, kernelDoc) {
  const isDropped = kind === "function" || kind === "macro" && kernelDocDoes(kernelDoc, "drops `_noprof` from a macro's name");
  return isDropped ? name.text.replace(/(?<=.)_noprof$/, "") : name.text;
}
function standardHeading(declaration, kernelDoc) {
  const { name } = declaration;
  if (!name || !kernelDoc) return headingFor(declaration);
  const text = standardName(declaration, kernelDoc);
  return headingFor({ ...declaration, name: { ...name, text } });
}
function refusalOf(declaration, source) {
  return declaration.kind === "var" ? refusalOfVariable(declaration, source) : refusalOfEnum(declaration, source);
}
function refusalOfVariable(declaration, source) {
  const { text, kernelDoc } = source;
  const refusal = (why) => ({ why, remedy: PLAIN_OPENER });
  if (!kernelDoc) return null;
  if (kernelDocDoes(kernelDoc, "refuses `var name`"))
    return refusal("this tree's kernel-doc documents no variables");
  if (!kernelDocDoes(kernelDoc, "is sure to know `var name`"))
    return refusal("this tree's kernel-doc may not document variables");
  return findsVariable(declaration, text) ? null : refusal("kernel-doc finds no variable's name in these parentheses");
}
function findsVariable(declaration, text) {
  const { call, name } = declaration;
  if (!call) return !lineBefore(text, name.start).includes("(");
  const isOnlyArgument = text[name.start - 1] === "(" && text[name.end] === ")";
  return VARIABLE_MACROS.includes(call.name) || isOnlyArgument && call.name.includes("DEFINE_");
}
function refusalOfEnum(tag2, { text, kernelDoc }) {
  if (tag2.kind !== "enum" || !tag2.name || !tag2.parts) return null;
  if (kernelDocDoes(kernelDoc, "reads `typedef enum tag { \u2026 } name;` as an enum")) return null;
  if (!/\btypedef[ \t]+enum[ \t]+$/.test(lineBefore(text, tag2.name.start))) return null;
  return {
    why: "kernel-doc cannot read an enum that has both a tag and a typedef",
    remedy: `put the typedef after the enum, and start the comment with ${quoted(headingFor(tag2))}`
  };
}

// src/rules/name-mismatch.ts
init_phrases();
var nameMismatch = {
  id: "name-mismatch",
  seeksName: true,
  group: "default",
  summary: "A comment names something other than the declaration after it.",
  explanation: "The declaration was renamed, or something has come between it and its comment. kernel-doc discards the entry. `--fix` makes the comment follow the new name, unless the old one is declared elsewhere in the file or the descriptions do not fit. Unless the two names differ only by a typo, that is a guess.",
  wrong: c`
/**
 * ring_clear() - forget all items
 * @ring: ring to empty
 */
void ring_reset(struct ring *ring);
`,
  right: c`
/**
 * ring_reset() - forget all items
 * @ring: ring to empty
 */
void ring_reset(struct ring *ring);
`,
  fixable: true,
  discards: true,
  check(entry, report, text, file) {
    if (entry.discard?.reason !== "name-mismatch") return;
    const declaration = entry.declaration;
    const macro = declaration.call?.name;
    const follows2 = macro ? `a call of the macro ${quoted(macro)}` : named(declaration);
    report({
      at: nameInComment(entry),
      subject: entry.comment.heading.name?.text,
      problem: `the comment documents ${documented(entry, text)}, but ${follows2} follows`,
      ...entry.discard.isCutOff ? cutOff(entry.discard) : renamed(entry, declaration, file),
      ...standInAdvice(entry, entry.discard, text)
    });
  }
};
function cutOff({ namesake }) {
  return {
    remedy: "move the comment directly above its own declaration",
    related: { at: namesake, message: `${quoted(namesake.text)} is declared here` }
  };
}
function renamed(entry, declaration, file) {
  const { text, kernelDoc } = file;
  const { name, call } = declaration;
  const related2 = name ? { at: name, message: "this is what follows" } : void 0;
  const banner = bannerAdvice(entry, text);
  if (banner) return { ...banner, related: related2 };
  if (call) {
    const remedy2 = "name one of its arguments, or list the macro under 'macros' in .kdoc-lint.json";
    return { remedy: remedy2, related: related2 };
  }
  const otherwise = mayBeProse(entry) ? "open it with '/*' if it is not kernel-doc" : "move it to what it documents";
  const refusal = refusalOf(declaration, file);
  const remedy = !refusal ? `start the comment with ${quoted(standardHeading(declaration, kernelDoc))}, or ${otherwise}` : entry.isComparable ? `change the name to ${quoted(name.text)}, or ${otherwise}` : `${refusal.remedy}, or move it to what it documents`;
  const old = entry.comment.heading.name;
  if (!name || !old || entry.discard.standIn) return { remedy, related: related2 };
  const rename = { of: "heading", from: old.text, to: name.text };
  const now = standardName(declaration, kernelDoc);
  return { remedy, related: related2, rename, fix: headingFix(entry, now, text) };
}

// src/rules/kind-mismatch.ts
var MAX_COMPARED = 500;
var IF_VAR_IS_KNOWN = " if your kernel-doc knows 'var', or else open it with '/*'";
var kindMismatch = {
  id: "kind-mismatch",
  group: "default",
  summary: "A comment has the right name, but a wrong or missing keyword before it.",
  explanation: "A first line without `struct`, `union`, `enum`, `typedef` or `var` documents a function or a macro. With the wrong keyword kernel-doc discards the entry. `--fix` puts the right one in.",
  wrong: c`
/**
 * ring - a queue of fixed size
 * @head: next slot to fill
 */
struct ring { int head; };
`,
  right: c`
/**
 * struct ring - a queue of fixed size
 * @head: next slot to fill
 */
struct ring { int head; };
`,
  fixable: true,
  discards: true,
  check(entry, report, text, file) {
    const { discard } = entry;
    if (discard?.reason !== "kind-mismatch") return;
    const declaration = entry.declaration;
    const { keyword, name } = entry.comment.heading;
    const claim = `${documented(entry, text)}${keyword ? "" : " as a function"}`;
    report({
      at: nameInComment(entry),
      subject: name.text,
      problem: `the comment documents ${claim}, but ${named(declaration)} follows`,
      ...discard.isCutOff ? cutOff(discard) : {
        ...advice(entry, discard, file),
        related: { at: declaration.name, message: "declared here" },
        rename: { of: "heading", from: name.text, to: declaration.name.text }
      }
    });
  }
};
function advice(entry, { namesake }, file) {
  const meant = meantDeclaration(entry, file.text);
  const refusal = refusalOf(meant, file);
  if (refusal) return { remedy: `${refusal.remedy}, as ${refusal.why}` };
  const heading = standardHeading(meant, file.kernelDoc);
  const condition = meant.kind === "var" && !file.kernelDoc ? IF_VAR_IS_KNOWN : "";
  return {
    remedy: `start the comment with ${quoted(heading)}${condition}`,
    fix: namesake ? void 0 : correctKeyword(entry, meant, file)
  };
}
function meantDeclaration(entry, text) {
  const { comment, declaration, code: code2 } = entry;
  const { kind, parts } = declaration;
  if (kind !== "typedef" || !parts) return declaration;
  if (!isTag(comment.heading.keyword) && !triesToDescribe(entry, parts, text)) return declaration;
  return code2.declarations.find((each) => isTag(each.kind) && each.parts === parts) ?? declaration;
}
function correctKeyword(entry, meant, file) {
  const { text, kernelDoc } = file;
  if (isPartOfHeading(entry, text) || !fitsDescriptions(entry, meant, text)) return void 0;
  const { name } = entry.comment.heading;
  const asNamed = meant === entry.declaration ? { ...meant, name } : meant;
  return startWith(entry, standardHeading(asNamed, kernelDoc));
}
function startWith({ comment }, standard) {
  const heading = comment.heading;
  if (!heading.keyword && heading.name.start > heading.start) return void 0;
  return replacing(heading, standard, `Start the comment with ${quoted(standard)}`);
}
function fitsDescriptions(entry, { kind, parts }, text) {
  const { descriptions } = entry;
  if (kind === "var" && parts && parts.kind !== "param")
    return !triesToDescribe(entry, parts, text);
  if (descriptions.length === 0) return true;
  if (!parts) return false;
  const names = new Set(parts.parts.map((part) => part.text));
  const fits = ({ name }) => names.has(name.split(".", 1)[0]) || names.size <= MAX_COMPARED && nearest(name, names) !== void 0;
  return parts.unnamed > 0 || descriptions.slice(0, MAX_COMPARED).some(fits);
}

// src/rules/manual-dropped.ts
init_phrases();
init_affected();
init_document();
init_inclusion();
init_layout();

// src/sphinx/manual/other-files.ts
var USABLE = /\/\*\*|EXPORT_SYMBOL|^[ \t]*(?:\.\.|__)(?: |$)|_`|>`_/m;
var TITLE2 = /(?:^.*\n){0,3}^([^\w\s])\1*[ \t]*$/gm;
function editMayAffectManual({ path, before, after }) {
  if (before === "" && /(?:^|\/)conf\.py$/.test(path)) return true;
  if (USABLE.test(before) || USABLE.test(after)) return true;
  return before.match(TITLE2)?.join() !== after.match(TITLE2)?.join();
}

// src/rules/manual-missing-file.ts
init_likely_path();
init_layout();

// src/rules/shared/manual.ts
init_collections();
init_affected();
init_document();
init_edits();
init_manual();
var UNDER_DOCS = {
  needsDocs: true,
  reads: isDocument,
  isAffectedByOtherFile: editMayAffectManual
};
var MAX_SUGGESTIONS = 1e3;
function directiveCheck(find, word, affected2 = sourcesOfChangedDirectives) {
  return {
    ...UNDER_DOCS,
    affected: affected2,
    async check(project, paths, report) {
      const faults = find(await (await manualOf(project)).inclusionsAt(paths));
      if (faults.length === 0) return;
      const edits = await editsOf(project);
      faults.forEach((fault, index) => report(word(fault, edits, project, index)));
    }
  };
}
var inDirective = memoize(({ directive: directive3, document, path }) => {
  const { start, text: source, ignored } = directive3;
  const within = { start, end: start + source.length, identity: "..", about: path };
  return { path: document, within, involves: [path], ignored };
});

// src/rules/manual-missing-file.ts
var manualMissingFile = {
  id: "manual-missing-file",
  group: "--docs",
  summary: "A `kernel-doc` directive names a file that is not there.",
  explanation: "Sphinx warns that kernel-doc failed, and the page lacks all that it was to show. Mostly the file has been moved or deleted. Where git reports a rename, `--fix` writes the new path.",
  wrong: c`
.. kernel-doc:: lib/rings.c
`,
  right: c`
.. kernel-doc:: lib/ring.c
`,
  fixable: true,
  project: directiveCheck((inclusions) => inclusions.filter(({ source }) => !source), faultOf2)
};
function faultOf2(inclusion, edits, project, index) {
  const { directive: directive3, sourceRoot, path } = inclusion;
  const renamed2 = project.focus.change?.map.renamedFiles.get(path);
  const isWorthSearch = !edits.hasRemoved(path) && index < MAX_SUGGESTIONS;
  const meant = renamed2 ?? edits.replacementOf(path) ?? (isWorthSearch ? likelyPath(project.files, path) : void 0);
  const place = inDirective(inclusion);
  const fault = {
    ...place,
    // The path that it has is the fault, and must not follow a rename.
    within: { ...place.within, about: void 0 },
    at: directive3.path,
    subject: directive3.path.text,
    problem: `the manual asks for '${directive3.path.text}', but there is no such file`,
    remedy: "correct the path, or remove the directive"
  };
  if (meant === void 0) return fault;
  const text = pathInDirective(sourceRoot, meant);
  fault.remedy = renamed2 ? `it was renamed, so write '${text}'` : `did you mean '${text}'?`;
  fault.related = [related(edits.arrivalOf(meant), "the file is here now")];
  if (renamed2 && !/\s/.test(text)) {
    fault.fix = { description: `Write '${text}'`, replacements: [{ ...directive3.path, text }] };
  }
  return fault;
}

// src/rules/manual-missing-name.ts
init_spelling();
init_typos();
init_layout();
var manualMissingName = {
  id: "manual-missing-name",
  group: "--docs",
  summary: "A `kernel-doc` directive asks for a name or a `DOC:` title that its file lacks.",
  explanation: "The manual then goes without it. kernel-doc says so only if none of the directive's names is found, so most such losses pass unseen. Mostly the comment has been renamed, moved to another file or removed. In the examples, `lib/ring.c` documents `ring_push()` and `ring_pop()`.",
  wrong: c`
.. kernel-doc:: lib/ring.c
   :identifiers: ring_put
`,
  right: c`
.. kernel-doc:: lib/ring.c
   :identifiers: ring_push
`,
  project: directiveCheck(
    (inclusions) => inclusions.flatMap(
      (inclusion) => missingNames(inclusion).map((word) => ({ inclusion, word }))
    ),
    ({ inclusion, word }, edits, _, index) => {
      const { directive: directive3, source } = inclusion;
      const what = directive3.filter.kind === "doc" ? `'DOC: ${word.text}'` : `'${word.text}'`;
      const dropped = source.named(word.text);
      return {
        ...inDirective(inclusion),
        at: word,
        symbol: word.text,
        subject: word.text,
        ignored: [
          ...directive3.ignored,
          ...dropped.flatMap((comment) => source.ignoredAt(comment))
        ],
        problem: `the manual asks for ${what}, but ${directive3.path.text} has no such comment`,
        remedy: "name the file that documents it, or take it out",
        ...index < MAX_SUGGESTIONS && explained(inclusion, word.text, edits)
      };
    }
  )
};
var STRAY_WORD = /^(?:struct|union|enum|typedef|\\)$/;
function missingNames({ directive: { filter }, source }) {
  if (!source || !("names" in filter)) return [];
  return filter.names.filter(
    ({ text }) => (filter.kind === "doc" || !STRAY_WORD.test(text)) && source.named(text).every((comment) => source.outputFor(comment) === "dropped")
  );
}
function explained(inclusion, name, edits) {
  const { path, directive: directive3, sourceRoot } = inclusion;
  const source = inclusion.source;
  const old = edits.before(path)?.named(name)[0];
  const edit = old && edits.editAt(path, old);
  const [dropped] = source.named(name);
  if (dropped) {
    return {
      problem: `the manual asks for '${name}', but its comment does not match the declaration under it, so kernel-doc drops it`,
      remedy: `fix the comment in ${directive3.path.text}`,
      related: [
        related(edit, "changed here") ?? related({ path, at: dropped.nameAt }, "the comment is here")
      ]
    };
  }
  const moved = edits.newHomeOf(name);
  if (moved) {
    return {
      remedy: `it is now in ${pathInDirective(sourceRoot, moved.path)}, so ask for it in a directive for that file`,
      related: [related(moved, "it is documented here now")]
    };
  }
  const successor = edits.successorOf(path, name);
  if (successor) {
    return {
      remedy: `if it was renamed, write '${successor.name}'`,
      related: [related({ path, at: successor.nameAt }, "this stands in its place")]
    };
  }
  if (old) {
    return {
      remedy: "take it out of the manual too, or bring the comment back",
      related: [related(edit, "its comment was here")]
    };
  }
  const taken = new Set(inclusion.certain);
  const wantsTitle = directive3.filter.kind === "doc";
  const others = source.comments.filter(
    (comment) => !taken.has(comment) && comment.kind === "text" === wantsTitle
  );
  const meant = likelyName(name, [...new Set(others.map((comment) => comment.name))]);
  return meant === void 0 ? {} : { remedy: `did you mean '${meant}'?` };
}
function likelyName(name, names) {
  const near = nearest(name, names);
  if (near !== void 0 && typoLikelihood(name, near) >= 1 /* Possible */) return near;
  const longer = names.filter((each) => each.endsWith(`_${name}`) || each.startsWith(`${name}_`));
  return longer.length === 1 ? longer[0] : void 0;
}

// src/rules/manual-dropped.ts
var manualDropped = {
  id: "manual-dropped",
  group: "--enable",
  summary: "A change takes a comment out of the manual, although its declaration still exists.",
  explanation: "The comment moved to a file that no directive names, its function lost or gained an export, or it is no longer a doc comment. Sphinx warns of none of these. The rule needs a change to compare with, and `--docs` does not turn it on. If the loss is meant, list the name under `:no-identifiers:`. In the examples, a page showed `ring_pop()` before the change.",
  wrong: c`
/*
 * ring_pop() - take the oldest item
 */
void ring_pop(void);
`,
  right: c`
/**
 * ring_pop() - take the oldest item
 */
void ring_pop(void);
`,
  project: {
    reads: isDocument,
    isAffectedByOtherFile: editMayAffectManual,
    findsOnlyNewFaults: true,
    affected: async (project) => project.focus.change ? sourcesOfChangedDirectives(project) : /* @__PURE__ */ new Set(),
    async check(project, _, report) {
      if (!project.focus.change) return;
      const { droppedComments: droppedComments2 } = await Promise.resolve().then(() => (init_dropped(), dropped_exports));
      for (const dropped of await droppedComments2(project))
        if (!isReportedByOtherRule(dropped, project)) report(faultOf3(dropped));
    }
  }
};
function isReportedByOtherRule({ directive: directive3, old }, { session }) {
  if (!directive3.source) return session.projectRuleIds.has(manualMissingFile.id);
  const isListed = "names" in directive3.directive.filter;
  const isMissing = directive3.source.named(old.comment.name).length === 0;
  return isListed && isMissing && session.projectRuleIds.has(manualMissingName.id);
}
function faultOf3(dropped) {
  const { old, now, directive: directive3 } = dropped;
  const { path, at, name, kind, span } = now;
  const what = quoted(kind === "text" ? `DOC: ${name}` : name);
  const { cause, remedy } = explained2(dropped);
  return {
    path,
    at,
    within: { start: span.start, end: span.end, identity: name },
    symbol: name,
    subject: name,
    // No directive anywhere shows it, and that follows from the whole tree.
    involves: [old.inclusion.path, ...old.inclusion.exportFiles, WHOLE_TREE],
    ignored: directive3.directive.ignored,
    problem: `${directive3.pages[0].path} no longer shows ${what}, as ${cause}`,
    remedy,
    related: [related(whereAskedFor(directive3, old.comment.name), "this page showed it")]
  };
}
function explained2(dropped) {
  const { old, now, directive: directive3, hasMoved } = dropped;
  const optOut = "or list it under ':no-identifiers:' if that is meant";
  if (!now.hasComment) {
    return {
      cause: "it has no doc comment any more",
      remedy: `give it a comment that opens with '/**', ${optOut}`
    };
  }
  const file = pathInDirective(directive3.sourceRoot, now.path);
  if (hasMoved || directive3.path !== now.path) {
    return {
      cause: `its comment is now in ${file}`,
      remedy: `add a 'kernel-doc' directive for ${file} that selects it`
    };
  }
  const remedy = `add a second directive with ':identifiers: ${now.name}', ${optOut}`;
  switch (directive3.directive.filter.kind) {
    case "export":
      return { cause: "':export:' finds no export of it any more", remedy };
    case "internal":
      return { cause: "it is exported now, and ':internal:' leaves it out", remedy };
    default:
      return {
        cause: `the directive still asks for ${quoted(old.comment.name)}`,
        remedy: `write ${quoted(now.name)} there`
      };
  }
}

// src/rules/manual-duplicate.ts
init_collections();
init_affected();
init_inclusion();
var manualDuplicate = {
  id: "manual-duplicate",
  group: "--docs",
  summary: "The manual gets the same C name twice.",
  explanation: 'Sphinx warns of a "Duplicate C declaration". Either two directives select one comment, or two comments have one name: to Sphinx, a function and a struct of the same name collide too. Names in different namespaces (`.. c:namespace::`) do not.',
  wrong: c`
.. kernel-doc:: lib/ring.c
   :identifiers: ring_push

.. kernel-doc:: lib/ring.c
`,
  right: c`
.. kernel-doc:: lib/ring.c
   :identifiers: ring_push

.. kernel-doc:: lib/ring.c
   :no-identifiers: ring_push
`,
  project: directiveCheck(duplicates, faultOf4, sourcesWithNamesakes)
};
function duplicates(inclusions) {
  return [...groupBy(declaredBy(inclusions), ({ key }) => key).values()].flatMap((group) => {
    const [first, ...later] = group.length > 1 ? group.filter(isRendered) : [];
    return later.map((each) => [first, each]);
  });
}
function commentOf({ inclusion, comment }) {
  return { path: inclusion.path, at: comment.nameAt };
}
function faultOf4([first, later], edits) {
  const { inclusion, comment } = later;
  const { name } = comment;
  const request = whereAskedFor(first.inclusion, name);
  const identity = `..${inclusion.namespace}`;
  const fault = {
    subject: name,
    symbol: name,
    involves: [first, later].flatMap((each) => [each.inclusion.path, each.inclusion.document]),
    // Either of the two may be the one that is meant to be there twice.
    ignored: [first, later].flatMap((each) => [
      ...each.inclusion.directive.ignored,
      ...each.inclusion.source.ignoredAt(each.comment)
    ])
  };
  if (first.inclusion === inclusion) {
    return {
      ...fault,
      ...commentOf(later),
      within: { start: comment.start, end: comment.end, identity },
      problem: `the manual gets '${name}' twice, as this file has two comments on it`,
      remedy: "open one of them with '/*', or rename one of the two",
      related: [
        related(commentOf(first), "the first is here"),
        related(request, "the manual takes both here")
      ]
    };
  }
  const isOneComment = first.comment === comment && first.inclusion.path === inclusion.path;
  const causes = (isOneComment ? [later] : [later, first]).map((each) => {
    const { path, source } = each.inclusion;
    const before = edits.before(path);
    const olds = before?.named(name) ?? [];
    if (!edits.has(path)) return void 0;
    if (olds.length < source.named(name).length) {
      return related(commentOf(each), "this comment is new");
    }
    const isSame = before.textFrom(olds[0]) === source.textFrom(each.comment);
    return isSame ? void 0 : related(edits.editAt(path, olds[0]), "changed here");
  });
  const { start, end } = inDirective(inclusion).within;
  const from = isOneComment ? "" : ` from ${first.inclusion.directive.path.text}`;
  return {
    ...fault,
    ...whereAskedFor(inclusion, name),
    within: { start, end, identity },
    problem: `the manual gets '${name}' twice, as another directive has brought it in${from}`,
    remedy: `leave it out of one of them, as with ':no-identifiers: ${name}'`,
    related: [...causes, related(request, "first brought in here")]
  };
}

// src/rules/manual-empty.ts
init_spelling();
init_options();
var manualEmpty = {
  id: "manual-empty",
  group: "--docs",
  summary: "A `kernel-doc` directive selects no comment.",
  explanation: 'kernel-doc warns "no structured comments found" while the manual is built. Mostly the last comment or export has left the file, or the directive has `:export:` where it needs `:internal:`. Sphinx also refuses a directive with a misspelt or repeated option, or with an empty `:doc:`. In the examples, `lib/ring.c` exports nothing.',
  wrong: c`
.. kernel-doc:: lib/ring.c
   :export:
`,
  right: c`
.. kernel-doc:: lib/ring.c
   :internal:
`,
  project: directiveCheck((inclusions) => inclusions.filter(isEmpty), faultOf5)
};
function faultOf5(inclusion, edits) {
  const { directive: directive3, path, exportFiles, source, possible } = inclusion;
  const [reason, remedy] = whyEmpty(inclusion);
  return {
    ...inDirective(inclusion),
    at: "option" in directive3.filter ? directive3.filter.option : directive3,
    involves: [path, ...exportFiles],
    ignored: [...directive3.ignored, ...possible.flatMap((comment) => source.ignoredAt(comment))],
    problem: `the directive selects nothing from ${directive3.path.text}, ${reason}`,
    remedy,
    related: [related(causeOf(inclusion, edits), "changed here")]
  };
}
function isEmpty(inclusion) {
  const { source, possible } = inclusion;
  return source !== null && possible.every((comment) => source.outputFor(comment) === "dropped") && missingNames(inclusion).length === 0;
}
function whyRefused(name, mistake) {
  if (mistake === "empty") return ["as Sphinx refuses ':doc:' without a title", "add the title"];
  if (mistake === "repeated") return [`as Sphinx refuses a second ':${name}:'`, "merge the two"];
  const known = OPTIONS.map((option2) => `:${option2}:`);
  return [
    `as Sphinx refuses the unknown option ':${name}:'`,
    didYouMean(`:${name}:`, known, "remove it")
  ];
}
function whyEmpty({ source, possible, directive: directive3 }) {
  const { filter, without } = directive3;
  if (filter.kind === "refused") return whyRefused(filter.option.name, filter.mistake);
  const { comments } = source;
  if (comments.length === 0) {
    return ["which has no doc comment", "remove it, or name the file that has the comments"];
  }
  if (possible.length > 0) {
    return ["as no comment that it asks for matches its declaration", "fix the comments"];
  }
  if (comments.some(({ name }) => without.includes(name))) {
    return ["as ':no-identifiers:' leaves nothing over", "remove it"];
  }
  if ("names" in filter) return ["as it lists no name", "list the names, or remove it"];
  if (comments.every(({ kind }) => kind === "text")) {
    return ["which has only 'DOC:' blocks", "ask for those with ':doc:', or remove it"];
  }
  return filter.kind === "export" ? ["where nothing that is documented is exported", "write ':internal:', or remove it"] : ["where all that is documented is exported", "write ':export:', or remove it"];
}
function causeOf({ path, directive: directive3, exportFiles }, edits) {
  const before = edits.before(path);
  const last = before?.comments.findLast(
    ({ name }) => directive3.filter.kind !== "export" || before.exports.has(name)
  );
  return edits.editAt(path, last) ?? exportFiles.map((other) => edits.editAt(other)).find(Boolean);
}

// src/rules/shared/markup.ts
init_collections();
init_headed_comments();

// src/sphinx/manual/published-markup.ts
init_collections();
init_entry_map();
init_entry();

// src/sphinx/markup/file-markup.ts
init_comment_lines();
init_kernel_doc_version();

// src/sphinx/markup/names.ts
init_finder();
init_headed_comments();
init_rst();

// src/sphinx/markup/rendering.ts
init_rst();
init_source_map();

// src/sphinx/markup/highlights.ts
init_positions();
function rewrite(source, line, isProse, map) {
  const pattern2 = isProse ? /\t|%[\w*-]+|@\w+(?:->\S{1,200})?\(\)|[!~*]?@(?!\w+(?:->\S{1,200})?\(\))\w*(?:(?:\.|->)\w+){0,50}(?:\.\.\.)?|&\w+(?:\.|->)\w+(?:\(\))?|&(?:(?:struct|enum|union|typedef) +)?\w+/g : /\t/g;
  let tabStop = line.start - line.column;
  return map.addReplaced(source, line, pattern2, (found, offset) => {
    if (found !== "	") return markupFor(found);
    const width = tabWidthAt(offset - tabStop);
    tabStop = offset + 1;
    return " ".repeat(width);
  });
}
function markupFor(written2) {
  if (written2.startsWith("%")) return `\`\`${written2.slice(1)}\`\``;
  if (written2.startsWith("&")) return `:c:type:\`${written2.slice(1)}\``;
  return `**${written2.replace("@", "").replace("()", "\\(\\)")}**`;
}

// src/sphinx/markup/text-lines.ts
init_positions();
init_characters();
function textLinesOf(text, comment) {
  const lines = [];
  for (let end = endOfLine(text, comment.start); end < comment.end; ) {
    const lineStart = end + 1;
    end = endOfLine(text, lineStart);
    let star = lineStart;
    while (star < end && charAt(text, star) !== 42 /* Star */) star++;
    if (star === end || end >= comment.end) continue;
    const margin = columnAfter(text.slice(lineStart, star + 1));
    const start = skipBlanks(text, star + 1);
    const column = columnAfter(text.slice(star + 1, start), margin);
    lines.push({ start, end, column, indent: Math.max(column - margin - 1, 0) });
  }
  return lines;
}
function restOf(text, line, start) {
  const column = columnAfter(text.slice(line.start, start), line.column);
  return { start, end: line.end, column, indent: 0 };
}
function hasText3({ start, end }) {
  return start < end;
}

// src/sphinx/markup/rendering.ts
var Rendering = class {
  constructor(source) {
    this.source = source;
    this.reader = new Reader();
    /** The reader sees the written lines as one text. This maps its offsets back to the C source. */
    this.map = new SourceMap();
  }
  /**
   * Writes and reads one piece of a comment. kernel-doc leaves `@name` and its like alone in a
   * literal block, which it takes to start after a line that ends in `::`. `hasCaptionAfter` says
   * that another section follows.
   */
  add(lines, place, hasCaptionAfter = false) {
    const rendered = [];
    let literal = null;
    let last = "";
    for (const line of lines) {
      const text = this.source.slice(line.start, line.end);
      if (literal && hasText3(line) && line.indent < (literal.indent ??= line.indent))
        literal = null;
      rendered.push(this.lineFor(rewrite(this.source, line, !literal, this.map), line.indent));
      if (!literal && announcesLiteral2(text, line.indent)) literal = { indent: null };
      last = rendered[rendered.length - 1].text || last;
    }
    if (hasCaptionAfter && last.endsWith("::")) {
      const caption = "**Caption**";
      this.map.add(caption.length, lines[0]);
      rendered.push(this.lineFor("", 0), this.lineFor(caption, 0));
    }
    this.reader.read(rendered, place);
  }
  /** Writes and reads a brief, whose lines kernel-doc joins into one. */
  addJoined(lines) {
    const texts = lines.filter(hasText3).map((line, at) => {
      if (at > 0) this.map.add(" ".length, line);
      return rewrite(this.source, line, true, this.map);
    });
    this.reader.read([this.lineFor(texts.join(" "), 0)], "container");
  }
  /** Makes a line for the reader out of the text that was last added to the map. */
  lineFor(whole, indent) {
    const text = whole.trimEnd();
    const start = this.map.length - whole.length;
    return { text, start, end: start + text.length, indent };
  }
};
function announcesLiteral2(text, indent) {
  if (indent === 0 && text.startsWith(".")) return /^\.\. +code-block::/.test(text);
  return text.endsWith("::") && indent + text.length > 2;
}

// src/sphinx/markup/names.ts
function namesDefinedIn(text) {
  const rendering = new Rendering(text);
  for (const comment of commentsWithOpener(text)) {
    if (endsLine2(text, comment.start + OPENER.length))
      rendering.add(textLinesOf(text, comment), "document");
  }
  const { targets, substitutions } = rendering.reader;
  for (const { name } of freeTextsOf(text)) targets.add(normalizeName(name));
  return { targets, substitutions };
}

// src/sphinx/markup/parts.ts
init_collections();
init_positions();
init_characters();
init_kernel_doc_version();
function commentPartsOf(text, entry, renderer) {
  const { comment } = entry;
  const { briefStart, keyword } = comment.heading;
  const lines = textLinesOf(text, comment);
  const first = lines.shift();
  const hasBrief = first !== void 0 && briefStart >= first.start && briefStart <= first.end;
  const brief = hasBrief ? [restOf(text, first, skipBlanks(text, briefStart))] : [];
  const described = /* @__PURE__ */ new Map();
  const sections = /* @__PURE__ */ new Map();
  const separates = kernelDocDoes(renderer, "puts a blank line between sections of one title");
  const section = (title) => {
    const earlier = getOrInsert(sections, title, () => []);
    const last = earlier.at(-1);
    if (last && separates) earlier.push({ ...last, start: last.end, indent: 0 });
    return earlier;
  };
  const descriptionIn = tagFinder(comment.descriptions);
  const sectionIn = tagFinder(entry.sections);
  let open = hasBrief ? brief : section("Description");
  let flow = null;
  for (const line of lines) {
    const tag2 = sectionIn(line) ?? descriptionIn(line);
    if (tag2) {
      if ("title" in tag2) open = section(keyOf2(text, tag2));
      else described.set(tag2.name, open = []);
      flow = new ContinuationLines("title" in tag2 ? tag2.title : "@", renderer);
      open.push(restOf(text, line, afterColon(text, tag2)));
    } else if (open === brief && isEmpty2(line)) {
      open = section("Description");
    } else if (flow?.endsAt(line)) {
      flow = null;
      open = section("Description");
      if (hasText3(line)) open.push(line);
    } else {
      open.push(flow ? flow.dedented(line) : line);
    }
  }
  for (const description of entry.inline?.descriptions ?? []) {
    described.set(description.name, inlineLines2(text, description));
  }
  const descriptions = [];
  for (const { name } of shownDescriptions(entry)) {
    const shown = described.get(name);
    if (described.delete(name)) descriptions.push(shown);
  }
  const isCallable = keyword === null || entry.comparison?.kind === "param";
  return { brief, descriptions, sections: [...sections.values()], isCallable };
}
function tagFinder(tags) {
  let next = 0;
  return ({ start, end }) => {
    while (next < tags.length && tags[next].start < start) next++;
    return next < tags.length && tags[next].start < end ? tags[next] : void 0;
  };
}
function keyOf2(text, { title, start, end }) {
  return title === "Note" || title === "Example" ? text.slice(start, end) : title;
}
function afterColon(text, label) {
  return skipBlanks(text, text.indexOf(":", label.end) + 1);
}
function isEmpty2(line) {
  return !hasText3(line) && line.indent === 0;
}
var ContinuationLines = class {
  constructor(tag2, renderer) {
    this.renderer = renderer;
    this.hasBlankLine = false;
    this.removed = null;
    const keepsIndent = kernelDocDoes(renderer, "keeps the indent under `Return:`");
    const endsEarly = kernelDocDoes(renderer, "ends `@name:` and `Return:` at any blank line");
    this.isDedented = tag2 === "@" || tag2 === "Context" || tag2 === "Return" && !keepsIndent;
    this.endsAtBlankLine = tag2 === "Context" || endsEarly && (tag2 === "@" || tag2 === "Return");
    this.endsAtFlushLine = !endsEarly && tag2 !== "Description";
  }
  endsAt(line) {
    if (hasText3(line)) return this.endsAtFlushLine && this.hasBlankLine && line.indent === 0;
    if (this.renderer === "perl" && !isEmpty2(line)) return false;
    this.hasBlankLine = true;
    return this.endsAtBlankLine;
  }
  /**
   * kernel-doc removes the indent of the first continuation line from all that are indented as far.
   */
  dedented(line) {
    if (!this.isDedented || isEmpty2(line)) return line;
    this.removed ??= line.indent;
    if (this.renderer !== "perl") this.removed = Math.min(this.removed, line.indent);
    return line.indent < this.removed ? line : { ...line, indent: line.indent - this.removed };
  }
};
function inlineLines2(text, description) {
  const start = afterColon(text, description);
  const lineStart = startOfLine(text, start);
  const end = text.indexOf("*/", description.end);
  const whole = { start: lineStart, end: Math.min(endOfLine(text, start), end), column: 0 };
  return [restOf(text, whole, start), ...textLinesOf(text, { start, end: end + 2 })];
}
function shownDescriptions({ comparison, declaration, descriptions }) {
  const isPlainType = declaration.kind === "typedef" || declaration.kind === "var";
  if (!comparison || isPlainType && comparison.kind !== "param") return [];
  const shown = comparison.matches.map(({ description }) => description);
  return comparison.list.variadic ? shown.concat(descriptions.filter(({ isVariadic }) => isVariadic)) : shown;
}

// src/sphinx/markup/file-markup.ts
var FileMarkup = class {
  constructor(text, kernelDoc = null) {
    this.text = text;
    this.kernelDoc = kernelDoc;
  }
  /** Checks a `DOC:` block. Every version of kernel-doc passes those on in the same way. */
  ofFreeText(comment) {
    if (!isClosed(this.text, comment)) return [];
    const rendering = new Rendering(this.text);
    rendering.add(textLinesOf(this.text, comment).slice(1), "document");
    return this.faultsOf(rendering);
  }
  /**
   * Checks an entry. If two versions of kernel-doc may build the manual, it must fail under both.
   */
  ofEntry(entry) {
    if (entry.discard) return [];
    const [renderer, other] = renderersFor(this.kernelDoc);
    const faults = this.faultsUnder(renderer, entry);
    if (!other || faults.length === 0) return faults;
    const others = new Set(this.faultsUnder(other, entry).map(({ start }) => start));
    const shared = faults.filter(({ start }) => others.has(start));
    return shared.length > 0 || others.size === 0 ? shared : faults;
  }
  faultsUnder(renderer, entry) {
    const { brief, descriptions, sections, isCallable } = commentPartsOf(
      this.text,
      entry,
      renderer
    );
    const rendering = new Rendering(this.text);
    rendering.addJoined(brief);
    for (const lines of descriptions) rendering.add(lines, "definition");
    const place = isCallable ? "container" : "document";
    sections.forEach((lines, at) => rendering.add(lines, place, at < sections.length - 1));
    return this.faultsOf(rendering);
  }
  faultsOf({ reader, map }) {
    const undefinedOnes = reader.references.filter(
      (reference) => !isDefined(reference, reader) && !isDefined(reference, this.names ??= namesDefinedIn(this.text))
    );
    const faults = [...reader.faults, ...undefinedOnes].map((fault) => ({
      ...fault,
      ...map.sourceOf(fault)
    }));
    return faults.filter(
      ({ kind, start }, at) => start !== faults[at - 1]?.start || kind !== faults[at - 1].kind
    );
  }
};
function isDefined({ kind, name }, { targets, substitutions }) {
  if (kind === "target") return targets.has(name);
  return substitutions.has(name) || ["version", "release", "today"].includes(name);
}

// src/sphinx/manual/published-markup.ts
init_affected();
init_inclusion();

// src/sphinx/manual/link-targets.ts
init_collections();
init_facts();
init_rst();
init_edits();
init_manual();
init_source_file();
var IN_DOCUMENT = { of: definitionsOf };
var IN_SOURCE = { of: namesDefinedIn };
var definitionsOn = memoize(async (page, manual) => {
  const sources = await manual.sourcesNamedOn(page);
  return [
    ...(await manual.project.facts(IN_DOCUMENT, page.files.keys())).values(),
    ...(await manual.project.facts(IN_SOURCE, sources)).values()
  ];
});
async function isDefinedOn(page, manual, { kind, name }) {
  if (kind === "substitution" && page.hasStandardSubstitutions) return true;
  return (await definitionsOn(page, manual)).some((all) => all[`${kind}s`].has(name));
}
var pagesWithLostNames = memoize(
  async (project) => {
    const lost = /* @__PURE__ */ new Map();
    const { change } = project.focus;
    if (!change) return lost;
    const [now, before] = [await manualOf(project), await manualOf(change.before)];
    const successorOf = (path) => change.map.renamedFiles.get(path) ?? path;
    const blame = async (oldPath, pages) => {
      const path = successorOf(oldPath);
      const old = (await change.before.facts(TEXT, [oldPath])).get(oldPath) ?? "";
      const text = (await project.facts(TEXT, [path])).get(path);
      for (const page of pages)
        lost.set(successorOf(page.path), text === void 0 ? text : firstEdit(old, text, path));
    };
    const naming = await before.directivesNaming(change.paths);
    const olds = await change.before.facts(
      SOURCE,
      naming.map(({ path }) => path)
    );
    const news = await project.facts(SOURCE, [...olds.keys()].map(successorOf));
    for (const [path, old] of olds) {
      const source = news.get(successorOf(path));
      const gone = definedOnlyIn(old, source);
      if (gone.targets.size + gone.substitutions.size === 0) continue;
      if (!lacksAny(definedOnlyIn(source, old), gone)) continue;
      await blame(
        path,
        naming.flatMap((each) => each.path === path ? each.pages : [])
      );
    }
    for (const [path, pages] of await before.pages.pagesContaining(change.paths)) {
      const named2 = await Promise.all(pages.map((page) => before.sourcesNamedOn(page)));
      if (named2.flat().length === 0) continue;
      const successor = successorOf(path);
      const old = (await change.before.facts(IN_DOCUMENT, [path])).get(path);
      const definitions = (await project.facts(IN_DOCUMENT, [successor])).get(successor);
      const kept = new Set(argumentsIn(now, successor));
      const isLoss = !definitions || lacksAny(definitions, old);
      if (isLoss || argumentsIn(before, path).some((each) => !kept.has(each)))
        await blame(path, pages);
    }
    return lost;
  }
);
function argumentsIn({ pages }, path) {
  const { includes = [], directives = [] } = pages.documents.get(path) ?? {};
  return [...includes.map(({ argument }) => argument), ...directives.map(({ path: path2 }) => path2.text)];
}
function definedOnlyIn(file, other) {
  const passagesOf = (each) => each?.comments.map((comment) => each.textFrom(comment)) ?? [];
  return namesDefinedIn(subtractByKey(passagesOf(file), passagesOf(other), String).join("\n"));
}
function lacksAny(names, wanted) {
  return ["targets", "substitutions"].some(
    (kind) => [...wanted[kind]].some((name) => !names[kind].has(name))
  );
}

// src/sphinx/manual/published-markup.ts
init_manual();
var sourcesWithNewMarkup = memoize(async (project) => {
  const { change } = project.focus;
  if (!change) return affectedSources(project);
  const { now, before } = await affectedInclusions(project);
  const shownBefore = new Set(
    before.flatMap(({ path, certain }) => certain.map(({ start }) => placeKey({ path, start })))
  );
  const byPath = groupBy(now, (each) => each.path);
  const files = await change.map.filesAt(byPath.keys());
  const paths = /* @__PURE__ */ new Set();
  for (const [path, inclusions] of byPath) {
    const isOld = ({ start }) => {
      const oldStart = files.has(path) ? files.get(path).uneditedOffset(start) : start;
      return oldStart !== void 0 && shownBefore.has(placeKey({ path, start: oldStart }));
    };
    const comments = selectedBy(inclusions).filter((comment) => !isOld(comment));
    if (comments.length > 0 && faultsIn(inclusions[0].source, comments, project).length > 0)
      paths.add(path);
  }
  const manual = await manualOf(project);
  const lost = await pagesWithLostNames(project);
  for (const [page] of (await manual.pages.pagesContaining(lost.keys())).values()) {
    for (const path of page ? await manual.sourcesNamedOn(page) : []) paths.add(path);
  }
  return paths.size > 0 ? /* @__PURE__ */ new Set([...paths, ...await affectedSources(project)]) : paths;
});
function selectedBy(inclusions) {
  return [...new Set(inclusions.flatMap(({ certain }) => certain))];
}
var publishedFaultsIn = memoize(
  (project) => memoize((paths) => findPublishedFaults(project, paths))
);
async function findPublishedFaults(project, paths) {
  const manual = await manualOf(project);
  const inclusions = await manual.include(await manual.directivesNaming(paths));
  const lost = await pagesWithLostNames(project);
  const isChanged = ({ document }) => project.focus.change?.paths.has(document) === true;
  const published = [];
  for (const ofFile of groupBy(inclusions, ({ path }) => path).values()) {
    const { source } = ofFile[0];
    for (const found of source ? faultsIn(source, selectedBy(ofFile), project) : []) {
      const { fault, comment } = found;
      const taking = ofFile.filter(({ certain }) => certain.includes(comment));
      const inclusion = taking.find(isChanged) ?? taking[0];
      let isDefined2 = false;
      let loss;
      if (fault.kind === "target" || fault.kind === "substitution") {
        for (const page of new Set(ofFile.flatMap(({ pages }) => pages))) {
          isDefined2 ||= await isDefinedOn(page, manual, fault);
          loss ??= related(lost.get(page.path), "changed here");
        }
      }
      const request = related(
        whereAskedFor(inclusion, comment.name),
        "the manual takes the comment in here"
      );
      published.push({ ...found, inclusion, isDefined: isDefined2, related: [loss, request] });
    }
  }
  return published;
}
var knownUnder = /* @__PURE__ */ new Map();
function faultsIn(source, comments, project) {
  const { kernelDoc } = project.session;
  const known = getOrInsert(knownUnder, kernelDoc, () => /* @__PURE__ */ new WeakMap());
  const markup = new FileMarkup(source.text, kernelDoc);
  const unread = new Map(
    comments.filter((each) => !known.has(each)).map((each) => [each.start, each])
  );
  for (const entry of entriesAt(source.text, source.macros, new Set(unread.keys()))) {
    const comment = unread.get(entry.start);
    known.set(
      comment,
      markup.ofEntry(entry).map((fault) => ({ fault, comment, entry }))
    );
  }
  return comments.flatMap(
    (comment) => getOrInsert(
      known,
      comment,
      () => comment.kind === "text" ? markup.ofFreeText(comment).map((fault) => ({ fault, comment, entry: null })) : []
    )
  );
}

// src/rules/shared/markup.ts
var IF_DRAWING = "if this is a drawing, indent all of it under a line that ends in '::' and a blank line";
var markupOf = memoize(({ text, kernelDoc }) => new FileMarkup(text, kernelDoc));
var faultsOfEntry = memoize((entry, file) => markupOf(file).ofEntry(entry));
var faultsOfFreeTexts = memoize(
  (file) => freeTextsOf(file.text).map((comment) => ({
    comment,
    faults: markupOf(file).ofFreeText(comment)
  }))
);
function markupChecks(describe) {
  return {
    check(entry, report, text, file) {
      for (const at of faultsOfEntry(entry, file)) {
        const words = describe(at, text);
        if (words) report({ at, ...words });
      }
    },
    checkFile(file, report) {
      for (const { comment, faults } of faultsOfFreeTexts(file)) {
        for (const at of faults) {
          const words = describe(at, file.text);
          if (words) report({ at, ...words, symbol: comment.name, within: asPassage(comment) });
        }
      }
    },
    project: {
      ...UNDER_DOCS,
      affected: sourcesWithNewMarkup,
      async check(project, paths, report) {
        for (const found of await publishedFaultsIn(project)(paths)) {
          const { fault: at, comment, entry, inclusion, related: related2 } = found;
          const words = describe(at, inclusion.source.text);
          if (!words) continue;
          const { path, document, directive: directive3 } = inclusion;
          const within = entry ?? asPassage(comment);
          const context = {
            involves: [document],
            ignored: directive3.ignored,
            isFalseAlarm: found.isDefined
          };
          report({ ...words, ...context, path, at, within, symbol: comment.name, related: related2 });
        }
      }
    }
  };
}

// src/rules/markup-block.ts
var markupBlock = {
  id: "markup-block",
  group: "--markup",
  summary: "Sphinx would warn of a comment's indentation, or of a list, title or table in it.",
  explanation: "Sphinx reads a comment's text as reStructuredText, where indentation has a meaning. The lines of a paragraph start in one column, and a list or an indented part needs a blank line before and after it. To keep code or a drawing as it is, end the text above it with `::`, leave a blank line and indent it.",
  wrong: c`
/**
 * ring_drain() - drop all items
 *
 * The caller must make sure of two things
 * before it drains the ring:
 *  - no reader is left
 *  - the lock is held
 */
void ring_drain(void);
`,
  right: c`
/**
 * ring_drain() - drop all items
 *
 * The caller must make sure of two things
 * before it drains the ring:
 *
 *  - no reader is left
 *  - the lock is held
 */
void ring_drain(void);
`,
  ...markupChecks((fault) => {
    const words = wordsFor(fault);
    return words && { problem: words[0], remedy: words[1] };
  })
};
var WORDS3 = {
  "no-literal-block": [
    "'::' announces a literal block, and nothing indented follows",
    "indent the block, or write one colon"
  ],
  "uneven-quoting": [
    "the literal block that '::' announces is not indented, and breaks off at this line",
    "indent the whole block"
  ],
  "code-as-argument": [
    "this code stands right under its directive, so it reads as the language's name",
    "leave a blank line before it"
  ],
  "misplaced-title": [
    "this line makes a title of the one above, and no title may stand here",
    "remove the line, and write the title as **bold** text"
  ],
  "misplaced-rule": ["a line of punctuation marks may not stand here", `remove it; ${IF_DRAWING}`],
  "short-underline": ["this line is shorter than its title", "make it as long as the title"],
  "unmatched-overline": [
    "this line reads as the top of a title, and no line like it stands under the title",
    `add that line or remove this one; ${IF_DRAWING}`
  ],
  "malformed-table": [
    "this line reads as part of a table, whose borders do not fit",
    `line the borders up with the columns; ${IF_DRAWING}`
  ]
};
function wordsFor(fault) {
  if (fault.kind === "unexpected-indent") return unexpectedIndent2(fault.list);
  if (fault.kind === "no-blank-line") return noBlankLine(fault.after);
  return WORDS3[fault.kind] ?? null;
}
function unexpectedIndent2(list2) {
  if (list2 === "here") {
    return ["this list starts right under a paragraph", "leave a blank line before this list"];
  }
  if (list2 === "above") {
    return [
      "this line is indented, and the list above it reads as part of a paragraph",
      "leave a blank line before the list's first item"
    ];
  }
  return [
    "this line is indented further than the paragraph above it",
    "align it with the line above, or leave a blank line before it"
  ];
}
function noBlankLine(after) {
  const orBlankLine = "or leave a blank line before it";
  switch (after) {
    case "block quote":
    case "definition list":
      return [
        "this line is indented less than the one above it, with no blank line between",
        "align the two lines, or leave a blank line between them"
      ];
    case "bullet list":
    case "numbered list":
      return [
        `this line follows a ${after}, and is neither its next item nor part of the last one`,
        `align it with the text of the item above, ${orBlankLine}`
      ];
    case "line block":
      return [
        "this line comes right under one that starts with '|', and does not start so itself",
        `leave a blank line before it; ${IF_DRAWING}`
      ];
    case "option list":
    case "field list":
      return [
        `the lines above read as ${after === "option list" ? "a list of command options" : "a list of ':name:' fields"}, and this one is not part of it`,
        `indent it further, ${orBlankLine}`
      ];
    case "explicit markup":
      return [
        "this line comes right under a block that starts with '..' or '__'",
        `indent it, ${orBlankLine}`
      ];
    case "literal block":
    case "table":
      return [`this line comes right under a ${after}`, "leave a blank line before it"];
  }
}

// src/rules/markup-inline.ts
init_surrogates();
init_phrases();
var MAX_WORD_LENGTH = 80;
var markupInline = {
  id: "markup-inline",
  group: "--markup",
  summary: "A star, a backquote or a bar in a comment opens markup that nothing closes.",
  explanation: "In reStructuredText, `*`, `**`, a backquote or `|` at the start of a word opens markup, which must close in the same paragraph, before a blank or punctuation. kernel-doc makes such markup of `@name`, `%NAME` and `&name` too, so `@buf[0]` and `%MAX+1` never close. Put C expressions between double backquotes.",
  wrong: c`
/**
 * ring_peek() - copy the next item to *item
 * @item: where it goes
 */
void ring_peek(int *item);
`,
  right: c`
/**
 * ring_peek() - copy the next item to \`\`*item\`\`
 * @item: where it goes
 */
void ring_peek(int *item);
`,
  ...markupChecks((fault, text) => {
    if (fault.kind !== "unclosed") return null;
    const source = text.slice(fault.start, fault.end);
    const word = wordAt(text, fault);
    if (source !== fault.opener) return { subject: source, ...highlighted(text, fault, word) };
    return { subject: /^.[*`]?\w*/.exec(word)[0], ...written(fault.opener, word) };
  })
};
function written(opener, word) {
  const problem = (what) => `${quoted(word)} opens ${what} that nothing closes`;
  if (opener === "``") {
    return {
      problem: problem("a literal"),
      remedy: "close it with `` right after its text, and put a blank or punctuation after that"
    };
  }
  if (opener === "`" || opener === "_`") {
    return {
      problem: problem(opener === "`" ? "a quotation in backquotes" : "a link target"),
      remedy: "close it with a backquote before a blank or punctuation, or use plain quotes"
    };
  }
  const remedy = /\w/.test(word) && !/`|&\w/.test(word) ? `write ${asLiteral(word)} as a literal` : `write ${quoted(opener.replace(/./g, "\\$&"))} for ${quoted(opener)}`;
  return opener === "|" ? { problem: problem("a substitution"), remedy: `${remedy}; ${IF_DRAWING}` } : { problem: problem(opener === "*" ? "emphasis" : "bold text"), remedy };
}
function highlighted(text, at, word) {
  const source = text.slice(at.start, at.end);
  const after = text.slice(at.end, at.end + MAX_WORD_LENGTH);
  const problem = `kernel-doc makes markup of ${quoted(source)}, which does not close`;
  if (!/\w/.test(source)) {
    const orReword = `reword the text without the ${quoted(source)}`;
    return {
      problem,
      remedy: /^[ \t]+\w/.test(after) ? `remove the blank between it and the name, or ${orReword}` : orReword
    };
  }
  const asCode = `write ${asLiteral(word)} as a literal`;
  const isLabel = source.startsWith("@") && startsLine2(text, at) && /^[[(].*:/.test(after);
  return {
    problem: /^\S/.test(after) ? `${problem} with ${quoted([...after][0])} right after it` : problem,
    remedy: isLabel ? `to describe it, leave out the brackets before the ':'; else ${asCode}` : asCode
  };
}
function startsLine2(text, { start }) {
  return /\n[ \t]*\*[ \t]*$/.test(text.slice(Math.max(start - MAX_WORD_LENGTH, 0), start));
}
function asLiteral(word) {
  return `\`\`${word.replace(/@(?=\w)|%(?=[\w*-])|^&/g, "")}\`\``;
}
function wordAt(text, { start }) {
  const rest = /^[^\n"']*/.exec(wellFormedSlice(text, start, start + MAX_WORD_LENGTH))[0];
  let end = 0;
  let depth = 0;
  for (; end < rest.length && (depth > 0 || /\S/.test(rest[end])); end++) {
    if ("([{".includes(rest[end])) depth++;
    else if (")]}".includes(rest[end]) && --depth < 0) break;
  }
  const word = depth > 0 ? /^\S*/.exec(rest)[0] : rest.slice(0, end);
  return word.replace(/[.,;:]+$/, "");
}

// src/rules/markup-target.ts
init_phrases();
var markupTarget = {
  id: "markup-target",
  seeksName: true,
  group: "--markup",
  summary: "A word in a comment reads as a link or a substitution that nothing defines.",
  explanation: "In reStructuredText, a word that ends in `_` is a link, and `|word|` stands for a text that is defined elsewhere. Put such a word between double backquotes. A link is fine if the file, a document that pulls the file in, or one of that document's other files has its target: a label, a title or a `DOC:` block of that name.",
  wrong: c`
/**
 * ring_flags() - get the RING_ bits
 */
void ring_flags(void);
`,
  right: c`
/**
 * ring_flags() - get the \`\`RING_\`\` bits
 */
void ring_flags(void);
`,
  ...markupChecks((fault, text) => {
    if (fault.kind !== "target" && fault.kind !== "substitution") return null;
    const source = text.slice(fault.start, fault.end).replace(/\n[ \t]*\**/g, " ").replace(/\s+/g, " ");
    const what = fault.kind === "target" ? "a link" : "a substitution";
    return {
      subject: fault.name,
      problem: `${quoted(source)} reads as ${what}, and nothing defines it`,
      remedy: remedyFor(source)
    };
  })
};
function remedyFor(source) {
  if (/^[`[]/.test(source)) return "correct the name, or define its target";
  if (source.startsWith("|") && !/^\|\w{1,78}\|$/.test(source)) {
    return `write '\\|' for the first '|'; ${IF_DRAWING}`;
  }
  return source.length > 80 ? "write it as a literal" : `write \`\`${source}\`\` as a literal`;
}

// src/rules/members.ts
var missingMember = {
  id: "missing-member",
  group: "default",
  summary: "A member of a struct or union has no description.",
  explanation: "Describe each member in the top comment, or above the member with `/** @name: text */`. Members after `/* private: */` need no description, nor do those of a named inner struct.",
  wrong: c`
/**
 * struct ring - a queue of fixed size
 * @head: next slot to fill
 */
struct ring {
	int head;
	int tail;
};
`,
  right: c`
/**
 * struct ring - a queue of fixed size
 * @head: next slot to fill
 */
struct ring {
	int head;
	/** @tail: next slot to empty */
	int tail;
};
`,
  fixable: true,
  lacks: "description",
  comparesWithDeclaration: true,
  check: checkMissing("member")
};
var excessMember = {
  id: "excess-member",
  seeksName: true,
  group: "default",
  summary: "A description names no public member.",
  explanation: "The member was removed, renamed or made private, or its name is misspelt. A member of a named inner struct is described as `@outer.inner:`. `--fix` renames the description where only one member can be meant.",
  wrong: c`
/**
 * struct ring - a queue of fixed size
 * @stats: counters
 * @drops: items lost
 */
struct ring {
	struct { int drops; } stats;
};
`,
  right: c`
/**
 * struct ring - a queue of fixed size
 * @stats: counters
 * @stats.drops: items lost
 */
struct ring {
	struct { int drops; } stats;
};
`,
  fixable: true,
  comparesWithDeclaration: true,
  check: checkExcess("member")
};

// src/rules/missing-brief.ts
init_phrases();
var missingBrief = {
  id: "missing-brief",
  group: "-Wall",
  summary: "A comment has no brief description.",
  explanation: "The brief follows the name and a dash, and may begin on the next line. Indexes and manual pages show it beside the name. `-Wshort-desc` turns on this rule alone.",
  wrong: c`
/**
 * ring_reset()
 */
void ring_reset(void);
`,
  right: c`
/**
 * ring_reset() - forget all items
 */
void ring_reset(void);
`,
  check(entry, report, text) {
    const { heading, hasBrief } = entry.comment;
    if (!heading || hasBrief) return;
    report({
      at: nameInComment(entry),
      problem: `the comment on ${documented(entry, text)} has no brief description`,
      remedy: heading.briefStart < 0 ? "add ' - ' and a few words after the name" : "add a few words"
    });
  }
};

// src/fixes/near-returns.ts
init_tags();
init_prose_lines();

// src/fixes/return-wording.ts
init_part_types();
init_prose_lines();
var CONSTANT = String.raw`(?:^|\s)[-<>=!]*[%'"(]?(?:[01]\b|-\d|-?%?E[A-Z]{2,}|IRQ_[A-Z])`;
var OUTCOME = anyOf2(`
  true false TRUE FALSE NULL zero nonzero success SUCCESS failure errors? errno negative`);
var STARTS_WITH_VALUE = new RegExp(`^(?:an? |non-|[<>=!]+ )?%?(?:${CONSTANT}|${OUTCOME})`);
var NAMES_VALUE = new RegExp(`${CONSTANT}|${OUTCOME}`);
var NAMES_NOTHING = new RegExp(
  `^(?:[^\\w%@&<>=!'"(*-]|[a-z]+s are\\b|${anyOf2(`
    when once after before until if as with without while to from in into on at by via through back
    immediately early only right straight control values? codes? status is are of for that`)})`,
  "i"
);
var RECEIVER = String.raw`(?<!(?:pointer|ptr|reference|handle|index|offset|ing|ed|relative|equal|closest|up)s?) to (?:(?:the|its|an?|user)\b|@)`;
var PLACE = String.raw`\bin (?:the )?(?:\*@|@\*|(?:\w+ )?(?:buffer|argument|parameter)\b)`;
var GOES_ELSEWHERE = new RegExp(`${RECEIVER}|${PLACE}|${anyOf2("back into via through")}`);
var QUANTITY = new RegExp(
  `^(?:\\S+ ){0,3}${anyOf2("number count amount length size index offset bytes codes?")}`
);
var RECORD = new RegExp(
  `^(?:\\S+ ){0,3}${anyOf2("information info statistics stats settings contents details list name string copy")}`
);
var SCALAR = String.raw`char|short|int|long|bool|unsigned|signed|(?:__)?(?:[us]|le|be)\d+|\w+_t|enum \w+`;
var TAKES_NUMBER = new RegExp(String.raw`^(?:(?:${SCALAR}) )+\*$|\* \*$`);
var WRITABLE = /^(?!const ).*(?:\*|\])$/;
function startsWithValue(words) {
  return STARTS_WITH_VALUE.test(words);
}
function tellsOfValue(words, entry, text) {
  const [sentence2 = ""] = words.split(/\.(?: |$)/, 1);
  if (NAMES_NOTHING.test(sentence2)) return false;
  if (NAMES_VALUE.test(sentence2)) return true;
  if (GOES_ELSEWHERE.test(sentence2)) return false;
  const { name, parts } = entry.declaration;
  if (text.slice(entry.comment.end, name.start).trimEnd().endsWith("*")) return true;
  const isRecord = RECORD.test(sentence2);
  const types = new PartTypes(text, entry.end);
  return !parts?.parts.some((part, at) => {
    const type = types.of(part) ?? "";
    if (TAKES_NUMBER.test(type)) return true;
    const mayReceive = at > 0 || isRecord || sentence2.includes(` in @${part.text}`);
    return mayReceive && WRITABLE.test(type) && !QUANTITY.test(sentence2);
  });
}

// src/fixes/near-returns.ts
var OPENING = /^(?:([@\\])(?:returns?|retval)|(returns?)( (?:values?|codes?|status)(?=[ \t]*(?:$|:|- )))?)\b(?:[ \t]*(:|;|--?(?=$|[ \t]+(?!E[A-Z]{2}))))?(?:[ \t]+|$|(?<=:)(?!:))/i;
var MAY_OPEN = /(?:\*|^)[ \t]*[@\\]?ret(?:urn|val)/im;
var TAG = /^[@\\]/;
var VERB = /^returns?\b/i;
var CALLBACK = /\bcall-?back\b|\b(?:function|handler|method|predicate)\b|^@(?:\w+_)?(?:fn|cb|func)\b/i;
var MAX_LINES = 6;
function nearReturn(entry, text) {
  if (!MAY_OPEN.test(text.slice(entry.start, entry.comment.end))) return null;
  const all = candidates(entry, text);
  const telling = all.filter(({ isHeading, words }) => isHeading || startsWithValue(words));
  const rivals = telling.length > 0 ? telling : all;
  const [best] = rivals;
  if (!best) return null;
  const first = best.isHeading ? best : all.find(({ paragraph: paragraph2 }) => paragraph2 === best.paragraph);
  const isAlone = rivals.every(({ paragraph: paragraph2 }) => paragraph2 === first.paragraph);
  first.isFixable &&= isAlone && !leavesSentenceOut(first, text) && (telling.includes(first) || tellsOfValue(first.words, entry, text));
  return first;
}
function leavesSentenceOut({ line, lines }, text) {
  if (TAG.test(line.text)) return false;
  const below = lines.slice(line.index + 1);
  const end = below.findIndex((each) => sectionAt(text, each) ?? descriptionAt(text, each, false));
  if (line.index === 1 && /[-:][ \t]+returns?\b/i.test(lines[0].text)) return true;
  const outside = [...lines.slice(1, line.index), ...end < 0 ? [] : below.slice(end)];
  return outside.some((each) => VERB.test(each.text) && !mustGoOn(lines[each.index - 1]));
}
function candidates({ comment }, text) {
  const lines = proseLines(text, comment);
  const found = [];
  const body2 = lines.find((line, at) => at > 0 && line.text !== "" && lines[at - 1].text === "");
  const margin = Math.max(lines[0].column, body2?.column ?? 0) + 1;
  let paragraph2 = 0;
  let open = null;
  let isInExample = false;
  for (let at = 1; at < lines.length; at++) {
    const [previous, line] = [lines[at - 1], lines[at]];
    if (previous.text === "") [paragraph2, open] = [at, null];
    const section = sectionAt(text, line);
    if (section) isInExample = section.title === "Example";
    if (section || descriptionAt(text, line, false)) open = line;
    const isBrief2 = at === 1 && !(comment.hasBrief && !comment.lateBrief);
    const near = open === line || isBrief2 ? null : opening(line, lines, paragraph2);
    if (!near) continue;
    const isTag2 = TAG.test(line.text);
    const limit = open ? open.column + 1 : margin;
    if (!isTag2 && (isInExample || line.column > limit)) continue;
    if (!isTag2 && !startsSentence(near, previous, open !== null || at === 1)) continue;
    if (!near.isHeading && open && CALLBACK.test(open.text)) near.isFixable = false;
    found.push(near);
  }
  return found;
}
function opening(line, lines, paragraph2) {
  const match = OPENING.exec(line.text);
  if (!match) return null;
  const [whole, sign, verb = "", noun, mark] = match;
  const end = line.start + whole.length;
  const isHeading = Boolean(sign ?? noun ?? mark) || end === line.end;
  const below = lines.slice(line.index + 1, line.index + MAX_LINES);
  const stop = below.findIndex(({ text }) => text === "" || /^@\w+:/.test(text));
  const rest = below.slice(0, stop < 0 ? void 0 : stop).map(({ text }) => text);
  const words = [line.text.slice(whole.length), ...rest].join(" ").trim().slice(0, 1e3);
  if (!isHeading && (line.text.endsWith(";") || /^(?:nothing|void|none)\b/i.test(words)))
    return null;
  const label = sign ? "Return:" : `R${verb.slice(1)}:`;
  const isFixable = line.hasStar && words !== "" && !/^.retval/.test(line.text);
  return { start: line.start, end, line, lines, label, isHeading, isFixable, words, paragraph: paragraph2 };
}
function startsSentence({ line, words, isHeading }, previous, mayLackStop) {
  if (previous.text === "") return true;
  const isCapital = line.text.startsWith("R");
  if (endsSentence(previous)) return isCapital || startsWithValue(words);
  if (!isCapital || mayGoOn(previous) || previous.text.endsWith(":")) return false;
  return isHeading || mayLackStop || startsWithValue(words);
}

// src/rules/missing-return.ts
init_phrases();
init_tags();
var missingReturn = {
  id: "missing-return",
  group: "-Wall",
  summary: "A function returns a value that its comment does not describe.",
  explanation: "A function or function typedef that returns anything but `void` needs a `Return:` section with some text. Macros are exempt. `-Wreturn` turns on this rule alone. `--fix` makes the section from `@return text`, or from a paragraph that starts with `Returns`.",
  wrong: c`
/**
 * ring_count() - count the rings
 *
 * Returns the number of rings in use.
 */
int ring_count(void);
`,
  right: c`
/**
 * ring_count() - count the rings
 *
 * Return: the number of rings in use.
 */
int ring_count(void);
`,
  fixable: true,
  lacks: "return",
  comparesWithDeclaration: true,
  check(entry, report, text) {
    const { declaration, sections } = entry;
    if (!entry.isComparable || declaration?.returns !== "value") return;
    const returns = sections.filter(({ title }) => title === "Return");
    if (returns.some(hasText)) return;
    const near = returns.length === 0 ? nearReturn(entry, text) : null;
    report({
      at: returns[0] ?? nameInComment(entry),
      problem: `the return value of ${named(declaration)} is not described`,
      remedy: returns[0] ? "say after the colon what it returns" : "add a 'Return:' section",
      related: { at: declaration.name, message: "this returns a value" },
      ...near && nearReturnAdvice(near)
    });
  }
};
function nearReturnAdvice(near) {
  const { line, lines, label, start, end } = near;
  const written2 = line.text.slice(0, end - start).trimEnd();
  const message = `this starts no section, as it is not ${quoted(label)}`;
  const related2 = { at: { start, end: start + written2.length }, message };
  if (!near.isFixable) {
    return { related: related2, remedy: "if this text is about the return value, put it under 'Return:'" };
  }
  const change = `${quoted(label)} in place of ${quoted(written2.replace(/\s+/g, " "))}`;
  const replacements = [relabel(line, end, label, lines)];
  return {
    related: related2,
    remedy: `write ${change}`,
    fix: { description: `Write ${change}`, replacements }
  };
}

// src/rules/no-declaration.ts
init_comment_lines();
init_finder();
init_phrases();
var noDeclaration = {
  id: "no-declaration",
  group: "default",
  summary: "No declaration follows a comment.",
  explanation: "The file ends, or another doc comment comes first. The declaration was removed or moved without its comment. Text that documents no declaration starts with `DOC: title`.",
  wrong: c`
/**
 * ring_reset() - forget all items
 */
`,
  right: c`
/**
 * ring_reset() - forget all items
 */
void ring_reset(void);
`,
  discards: true,
  check(entry, report, text) {
    if (entry.discard?.reason !== "no-declaration") return;
    const at = nameInComment(entry);
    const comment = `the comment on ${documented(entry, text)}`;
    if (!isClosed(text, entry.comment)) {
      report({ at, problem: `${comment} is never closed`, remedy: "end it with '*/'" });
      return;
    }
    const { stop } = entry.discard;
    const atEnd = stop === text.length;
    const next = { start: stop, end: stop + OPENER.length };
    report({
      at,
      problem: `${comment} is followed by ${atEnd ? "the end of the file" : "another doc comment"}, not by a declaration`,
      remedy: "move it directly above its declaration, or open it with '/*'",
      related: atEnd ? void 0 : { at: next, message: "the next comment starts here" }
    });
  }
};

// src/rules/nonstandard-form/heading.ts
init_characters();
init_codes();
init_declaration();
init_kernel_doc_version();
init_phrases();
function checkHeading(entry, report, file) {
  const { keyword } = entry.comment.heading;
  const objection = (keyword === "var" ? toVariable : keyword ? toType : toFunction)(entry, file);
  if (!objection) return;
  const at = nameInComment(entry);
  const problem = `${documented(entry, file.text)} is not the standard form, as ${objection.why}`;
  if ("remedy" in objection) return report({ at, problem, remedy: objection.remedy });
  const remedy = `start the comment with ${quoted(objection.standard)}`;
  report({ at, problem, remedy, fix: startWith(entry, objection.standard) });
}
function toVariable({ declaration }, file) {
  const isSure = kernelDocDoes(file.kernelDoc, "refuses `var name`") || kernelDocDoes(file.kernelDoc, "is sure to know `var name`");
  return isSure ? refusalOfVariable(declaration, file) : null;
}
function toFunction(entry, file) {
  const { text, kernelDoc } = file;
  const { kind, call, pieces, isObject } = entry.declaration;
  const { name: written2, isCall } = entry.comment.heading;
  const name = written2.text;
  const spelled2 = (word) => isCall ? `${word}()` : word;
  if (kind === "typedef") {
    return { why: "a typedef follows, not a function", standard: `typedef ${name}` };
  }
  if (kind === "var" && isBlank(charAt(text, entry.code.start - 1))) return null;
  if (kind === "var" || call && call.name !== name && makesVariable(entry)) {
    const asVariable = `start it with ${quoted(`var ${name}`)}${kernelDoc ? "" : " if your kernel-doc knows 'var'"}`;
    const remedy = refusalOfVariable(entry.declaration, file)?.remedy ?? `${PLAIN_OPENER}, or ${asVariable}`;
    return { why: `a ${call ? "variable" : "function pointer"} follows, not a function`, remedy };
  }
  if (call && isObject && entry.code.terminator === 0 /* None */) {
    const remedy = `move the comment to what it documents, or ${PLAIN_OPENER}`;
    return { why: `a call of ${quoted(call.name)} follows, not a function`, remedy };
  }
  if (call) return null;
  const standard = pieces ? name : standardName(entry.declaration, kernelDoc);
  if (standard !== name) {
    const habit = standard.length < name.length ? "drops '_noprof' from a" : "keeps '_noprof' in a macro's";
    return { why: `kernel-doc ${habit} name`, standard: spelled2(standard) };
  }
  const event = entry.code.declarations[0].name?.text;
  if (name === `trace_${event}` && entry.code.declarations[0].kind === "function") {
    return { why: "kernel-doc adds the 'trace_' itself", standard: spelled2(event) };
  }
  return null;
}
function makesVariable({ code: code2, declaration, descriptions, sections }) {
  const isStatement = code2.terminator === 59 /* Semicolon */ || code2.terminator === 61 /* Equals */;
  const speaksOfFunction = descriptions.length > 0 || sections.some(({ title }) => title === "Return");
  return isStatement && (declaration.isObject || !speaksOfFunction);
}
function toType({ code: code2, declaration }, file) {
  const { kind, name, parts, pieces } = declaration;
  if (pieces || !(isTag(kind) || kind === "typedef" && parts && parts.kind !== "param"))
    return null;
  const { declarations } = code2;
  const typedef = declarations.find((each) => each.kind === "typedef")?.name?.text;
  if (!parts) {
    const why = `${named(declaration)} has no body here`;
    if (!typedef) return { why, remedy: `move the comment above the body, or ${PLAIN_OPENER}` };
    return typedef === name.text ? { why, standard: `typedef ${typedef}` } : { why, remedy: `start the comment with ${quoted(`typedef ${typedef}`)}` };
  }
  const body2 = file.text.indexOf("{", code2.start);
  const isTagName = (each) => each.name !== null && each.name.start < body2;
  if (kind === "typedef" || !name) {
    if (!typedef || name && !isTagName(declaration)) return null;
    return { why: `the typedef is named ${quoted(typedef)}`, standard: `${kind} ${typedef}` };
  }
  if (isTagName(declaration)) return refusalOfEnum(declaration, file);
  const tag2 = declarations.find((each) => isTag(each.kind) && isTagName(each));
  if (tag2) {
    const why = `the ${kind} goes by its tag`;
    return refusalOfEnum(tag2, file) ?? { why, standard: `${kind} ${tag2.name.text}` };
  }
  if (typedef) return null;
  const remedy = `give the ${kind} a tag, and name that in the comment`;
  return { why: "that is the name of a variable", remedy };
}

// src/rules/nonstandard-form/layout.ts
init_positions();
init_lexer();
init_parser();
init_kernel_doc_version();
init_phrases();
var LINKAGE = /extern[ \t]*"C(?:\+\+)?"/y;
function checkLayout(entry, report, file) {
  const { text, kernelDoc } = file;
  const { keyword } = entry.comment.heading;
  if (keyword || !kernelDocDoes(kernelDoc, "reads a function's first line after `**`"))
    checkMargin(entry, report, text);
  checkCloser(entry, report, text);
  if (!keyword) checkMarker(entry, report);
  checkGap(entry, report, text);
  checkLinesBetween(entry, report, file);
  if (keyword === "enum") checkUnderlyingType(entry, report, text);
  const { lateBrief } = entry.comment;
  if (lateBrief) {
    report({
      at: lateBrief,
      problem: "kernel-doc with -Wall misses a brief description that begins on the second line",
      remedy: "begin it on the first line, after the name and a dash"
    });
  }
}
function checkMargin({ comment }, report, text) {
  const end = comment.firstLine.start;
  const lineStart = text.lastIndexOf("\n", end) + 1;
  const match = /^([ \t]*)(\*{2,})[ \t]*$/.exec(text.slice(lineStart, end));
  if (!match) return;
  const start = lineStart + match[1].length;
  const stars = { start, end: start + match[2].length };
  report({
    at: stars,
    problem: "kernel-doc does not read a first line that starts with more than one '*'",
    remedy: "start it with ' *'",
    fix: replacing({ start: lineStart, end: stars.end }, " *", "Start the line with one '*'")
  });
}
function checkCloser({ comment }, report, text) {
  const lastLine = startOfLine(text, comment.end);
  const labels = [comment.firstLine, comment.descriptions.at(-1), comment.sections.at(-1)];
  if (!labels.some((label) => label && label.start >= lastLine)) return;
  if (comment.badLines.at(-1)?.lineStart === lastLine) return;
  report({
    at: { start: comment.end - "*/".length, end: comment.end },
    problem: "kernel-doc misses a '*/' on this line, and reads on into the code",
    remedy: "put '*/' on a line of its own",
    fix: {
      description: "Put '*/' on a line of its own",
      replacements: closerOnItsOwnLine(text, comment)
    }
  });
}
function checkGap({ comment, code: code2 }, report, text) {
  const gap = { start: comment.end, end: code2.start };
  const between2 = text.slice(gap.start, gap.end);
  if (between2.includes("\n")) return;
  report({
    at: { start: comment.end - "*/".length, end: comment.end },
    problem: "kernel-doc does not read the code on the line of this '*/'",
    remedy: "start the declaration on the next line",
    fix: between2.trim() ? void 0 : replacing(gap, "\n", "Start the declaration on the next line")
  });
}
function checkLinesBetween(entry, report, { text, kernelDoc }) {
  const { comment, code: code2 } = entry;
  const { keyword } = comment.heading;
  const skipsComments = keyword !== "enum" || text.startsWith("typedef", code2.start) || kernelDocDoes(kernelDoc, "skips a plain comment above an enum");
  const lexer = new Lexer(text, comment.end);
  for (let kind; (kind = lexer.nextPastSpace()) !== 0 /* End */ && lexer.start < code2.start; ) {
    const { start, end } = lexer;
    const obstacle = opensLinkageBlock(text, start) && quoted('extern "C" {') || kind === 6 /* Directive */ && keyword && quoted(`#${lexer.directiveName}`) || kind === 5 /* BlockComment */ && !skipsComments && "plain comment";
    if (obstacle) {
      return report({
        at: { start, end },
        problem: `kernel-doc does not find the declaration after this ${obstacle}`,
        remedy: "move the doc comment directly above the declaration",
        related: { at: nameInComment(entry), message: "the comment is here" }
      });
    }
    if (kind === 6 /* Directive */) lexer.skipLine();
  }
  checkLinkage(entry, report, text);
}
function checkLinkage(entry, report, text) {
  const { keyword } = entry.comment.heading;
  if (keyword === "struct" || keyword === "union" || keyword === "enum") return;
  const { start } = entry.code;
  LINKAGE.lastIndex = start;
  const [linkage] = LINKAGE.exec(text) ?? [];
  if (!linkage) return;
  report({
    at: { start, end: start + linkage.length },
    problem: `kernel-doc cannot read a declaration that starts with ${quoted(linkage)}`,
    remedy: "move this above the doc comment",
    related: { at: nameInComment(entry), message: "the comment is here" }
  });
}
function checkUnderlyingType({ code: code2, declaration }, report, text) {
  if (!declaration.parts) return;
  const lexer = new Lexer(text, code2.start);
  while (lexer.nextPastSpace() !== 0 /* End */ && lexer.start < code2.end && lexer.spelling !== "{") {
    if (lexer.spelling !== ":") continue;
    return report({
      at: { start: lexer.start, end: lexer.end },
      problem: "kernel-doc cannot read an enum with an underlying type",
      remedy: `remove the type, or ${PLAIN_OPENER}`
    });
  }
}
function checkMarker(entry, report) {
  const { code: code2, declaration, descriptions } = entry;
  const marker = code2.declarations.find(
    (each) => each.kind === "macro" && each.name.start < code2.start
  );
  if (!marker || marker === declaration) return;
  const name = marker.name.text;
  if (name === entry.symbol && descriptions.length === 0) return;
  report({
    at: marker.name,
    problem: `kernel-doc takes the comment for that of ${quoted(`#define ${name} ${name}`)}`,
    remedy: "move this line above the comment, or below the declaration",
    related: { at: nameInComment(entry), message: "the comment is here" }
  });
}

// src/rules/nonstandard-form/parts.ts
init_declaration();
init_visibility();
init_kernel_doc_version();
init_phrases();
init_tags();
var NAMES_THE_REST = /^_*(?:va_?|var_?)?(?:args?|arguments|varargs|rest)_*$/i;
var FEATURES_CALL = /\bVIRTIO_DECLARE_FEATURES\s*\(\s*$/;
var FURTHER_PARAGRAPH = /\n[ \t*]*\n/;
var MOVE_TEXT_OUT = "move its text out of the list of members";
function checkTags(entry, report, { text, kernelDoc }) {
  const returns = entry.sections.filter(({ title }) => title === "Return");
  for (const section of returns) {
    const label = text.slice(section.start, section.end);
    if (!label.startsWith("@") || label === "@return") continue;
    if (kernelDocDoes(kernelDoc, "takes `@returns:` for `Return:`")) break;
    const isCertain = returns.length === 1 && !FURTHER_PARAGRAPH.test(text.slice(section.end, section.textEnd));
    report(
      respelled(section, "Return", "Return", "it takes that for a parameter", text, isCertain)
    );
  }
  if (!isChecked(entry)) return;
  for (const description of entry.comparison.foreign) {
    const outer = description.name.slice(0, description.name.lastIndexOf("."));
    const remedy = `describe the member above its own type, or in the text of ${quoted(`@${outer}`)}`;
    report(refused(description, `the members of ${quoted(outer)} are not defined here`, remedy));
  }
}
function checkParameters(entry, report, file) {
  const { text, kernelDoc } = file;
  const { comparison, declaration, descriptions } = entry;
  if (comparison?.kind !== "param") return;
  const { list: list2, matches, forDots } = comparison;
  const described = new Set(list2.unnamed > 0 ? descriptions.map(({ name: name2 }) => name2) : []);
  for (const type of list2.unnamedTypes ?? []) {
    if (described.has(type.text)) continue;
    report({
      at: type,
      problem: `kernel-doc wants a name and a description for this parameter of ${named(declaration)}`,
      remedy: "name the parameter, and describe it by that name"
    });
  }
  const last = list2.variadic ? list2.parts.at(-1) : void 0;
  for (const { description, part } of matches) {
    if (!description.isVariadic) continue;
    const isRest = part === last && part.optional;
    if (isRest && kernelDocDoes(kernelDoc, "takes `@args...:` for that")) continue;
    const why2 = "a name is written without dots";
    report(respelled(description, description.name, `@${part.text}`, why2, text, isRest));
  }
  const isWanted = last?.optional && kernelDocDoes(kernelDoc, "wants a macro's `args...` described");
  if (isWanted && !forDots && !matches.some(({ part }) => part === last))
    report(undescribed2(last, "the variadic parameter"));
  const standard = last?.optional ? last.text : "...";
  if (!forDots || forDots.name.replace(/^\.+$/, "...") === standard) return;
  const { name, isVariadic } = forDots;
  const isCertain = (isVariadic || NAMES_THE_REST.test(name)) && !descriptions.some((other) => other.name === standard) && (name === "..." || text.slice(entry.start, entry.comment.end).split(`@${name}`).length === 2);
  const why = `the variadic part goes by ${quoted(standard)}`;
  report(respelled(forDots, name, `@${standard}`, why, text, isCertain));
}
function checkMembers(entry, report, file) {
  const { comparison, code: code2 } = entry;
  const { text, kernelDoc } = file;
  if (!isChecked(entry) || comparison.kind === "param") return;
  if (!kernelDocDoes(kernelDoc, "counts an inline `@name:` with no text"))
    checkEmpty(comparison, report);
  checkGroups(comparison, report, file);
  if (kernelDocDoes(kernelDoc, "wants `@x_array:`, and no `@x_ex:`, for `VIRTIO_DECLARE_FEATURES(x)`"))
    checkFeatures(comparison, report, text);
  checkLabels(comparison, code2.comments, report, file);
}
function checkEmpty({ matches }, report) {
  const isRead = ({ description }) => !description.isInline || hasText(description);
  if (matches.every(isRead)) return;
  const described = new Set(matches.filter(isRead).map(({ part }) => part));
  for (const { description, part } of matches) {
    if (described.has(part) || description.name.includes(".")) continue;
    report({
      at: description,
      subject: description.name,
      problem: `kernel-doc does not count the inline ${tagOf(description)}, as it has no text`,
      remedy: "say after the colon what it is"
    });
  }
}
function checkGroups({ list: list2, matches }, report, file) {
  const groups = list2.parts.filter(({ shape }) => shape === "group" || shape === "tagged-group");
  if (groups.length === 0) return;
  const shapes = new Map(groups.map(({ text, shape }) => [text, shape]));
  for (const { description } of matches) {
    const [outer = "", inner] = description.name.split(".", 2);
    if (shapes.get(outer) !== "group" && !(shapes.has(outer) && inner)) continue;
    const remedy = inner ? `write ${quoted(`@${inner}`)}` : MOVE_TEXT_OUT;
    report(refused(description, `${quoted(outer)} is only a group of members`, remedy));
  }
  if (!kernelDocDoes(file.kernelDoc, "wants a `struct_group_tagged()` described")) return;
  const described = new Set(matches.map(({ part }) => part));
  for (const group of groups) {
    if (group.shape !== "tagged-group" || group.private || described.has(group)) continue;
    report(undescribed2(group, "the tagged group"));
  }
}
function checkFeatures({ list: list2, matches }, report, text) {
  const added = list2.parts.filter((part) => part.optional && !part.private);
  if (added.length === 0) return;
  const descriptions = new Map(matches.map(({ part, description }) => [part.text, description]));
  for (const part of added) {
    if (!FEATURES_CALL.test(text.slice(Math.max(part.start - 64, 0), part.start))) continue;
    const description = descriptions.get(part.text);
    if (!description && part.text.endsWith("_array")) report(undescribed2(part, "the member"));
    if (description && part.text.endsWith("_ex"))
      report(refused(description, "it does not know that member", MOVE_TEXT_OUT));
  }
}
function checkLabels({ matches }, comments, report, { text, kernelDoc }) {
  const knowsCapitals = kernelDocDoes(kernelDoc, "knows `/* Private: */` with a capital");
  let hasPrivate = false;
  for (const comment of comments) {
    const label = labelAt(text, comment.start);
    hasPrivate ||= label?.isPrivate === true;
    if (!label || !hasPrivate) continue;
    const opening2 = { start: comment.start, end: label.end };
    const written2 = text.slice(opening2.start, opening2.end);
    if (!label.isBracketed && (knowsCapitals || written2 === written2.toLowerCase())) continue;
    const standard = `/* ${label.isPrivate ? "private" : "public"}: */`;
    const hasText4 = text.slice(label.end, comment.end).trim() !== "*/";
    const inFull = hasText4 ? void 0 : writing(comment, standard);
    report({
      at: comment,
      problem: `kernel-doc does not know ${quoted(text.slice(comment.start, comment.end))}`,
      remedy: `write ${quoted(standard)}`,
      fix: label.isBracketed ? inFull : writing(opening2, written2.toLowerCase())
    });
  }
  if (!hasPrivate || kernelDocDoes(kernelDoc, "ends `/* private: */` with its braces")) return;
  const unscoped = new Visibility(text, comments);
  const parts = matches.map(({ part }) => part).sort((a, b) => a.start - b.start);
  const hidden = parts.find((part) => unscoped.isPrivateAt(part.start));
  if (!hidden) return;
  report({
    at: hidden,
    subject: hidden.text,
    problem: `kernel-doc takes ${quoted(hidden.text)} for private, as '/* private: */' does not end with its braces there`,
    remedy: "put '/* public: */' before the closing brace"
  });
}
function isChecked({ comparison, declaration }) {
  return comparison !== null && (comparison.kind === "param" || isTag(declaration.kind));
}
function refused(description, why, remedy) {
  const problem = `kernel-doc refuses ${tagOf(description)}, as ${why}`;
  return { at: description, subject: description.name, problem, remedy };
}
function undescribed2(part, what) {
  return {
    at: part,
    subject: part.text,
    problem: `kernel-doc wants a description of ${what} ${quoted(part.text)}`,
    remedy: `add a line ${quoted(`@${part.text}: ...`)} to the comment`
  };
}
function respelled(label, subject, standard, why, text, isCertain) {
  return {
    at: label,
    subject,
    problem: `kernel-doc refuses ${quoted(text.slice(label.start, label.end))}, as ${why}`,
    remedy: `write ${quoted(`${standard}:`)}`,
    fix: isCertain ? writing(label, standard) : void 0
  };
}
function writing(at, text) {
  return replacing(at, text, `Write ${quoted(text)}`);
}

// src/rules/nonstandard-form/index.ts
var CHECKS = [checkHeading, checkLayout, checkTags, checkParameters, checkMembers];
var nonstandardForm = {
  id: "nonstandard-form",
  group: "--pedantic",
  summary: "A comment is true, but written in a form that makes kernel-doc warn.",
  explanation: "The other rules accept whatever can be true. kernel-doc, which the kernel's test robot runs, knows only one spelling of most things: `@...:` for a bare `...`, `typedef name` for a function typedef, a name for every parameter. The rule follows the tree's own version of kernel-doc. Each finding gives the standard spelling, and `--fix` writes it where it is certain. kernel-doc's failures on macros and attributes are not reported, as no comment can fix them.",
  wrong: c`
/**
 * ring_visitor - called for each item
 * @item: the item
 */
typedef void (*ring_visitor)(void *item);
`,
  right: c`
/**
 * typedef ring_visitor - called for each item
 * @item: the item
 */
typedef void (*ring_visitor)(void *item);
`,
  fixable: true,
  check(entry, report, _text, file) {
    if (!entry.discard) for (const check of CHECKS) check(entry, report, file);
  }
};

// src/rules/not-kernel-doc.ts
init_phrases();
var notKernelDoc = {
  id: "not-kernel-doc",
  group: "default",
  summary: "A comment opens like kernel-doc, but its first line names nothing.",
  explanation: "`/**` alone on a line is reserved for kernel-doc, whose first line is `name() - brief`, `struct name - brief` or the like, or `DOC: title`. Open any other comment with `/*`. `--fix` does that for a licence or a file's banner, and leaves Doxygen and other prose to their authors. `--mixed` skips those.",
  wrong: c`
/**
 * Forgets all items of all rings.
 */
void ring_reset(void);
`,
  right: c`
/**
 * ring_reset() - forget all items of all rings
 */
void ring_reset(void);
`,
  fixable: true,
  discards: true,
  check(entry, report, text, file) {
    const { comment, discard } = entry;
    if (discard?.reason !== "not-kernel-doc") return;
    const { firstLine } = comment;
    const words = new Set(text.slice(firstLine.start, firstLine.end).match(/\w+/g));
    const meant = discard.following.find(
      ({ kind, name }) => kind !== "macro-call" && name && words.has(name.text)
    );
    const isEmpty3 = firstLine.start === comment.start;
    const form = quoted(`${meant ? standardHeading(meant, file.kernelDoc) : "name()"} - brief`);
    const isForMixed = !file.mixed && isDoxygen(entry, text) && !hasSignOfKernelDoc(entry, text);
    const otherwise = isForMixed ? "use --mixed to skip Doxygen comments such as this" : "open it with '/*'";
    report({
      at: firstLine,
      problem: `the comment opens with '/**', but its first line is ${isEmpty3 ? "empty" : "not kernel-doc"}`,
      remedy: (meant && refusalOf(meant, file)?.remedy) ?? `start it with ${form}, or ${otherwise}`,
      ...bannerAdvice(entry, text)
    });
  }
};

// src/rules/param-order.ts
init_phrases();
var paramOrder = {
  id: "param-order",
  group: "--strict",
  summary: "Parameters are described in another order than they are declared.",
  explanation: "A reader of the source takes the order of the descriptions for the order of the arguments. Only the first description that is out of place is reported. Members may come in any order.",
  wrong: c`
/**
 * ring_move() - move all items
 * @from: ring to empty
 * @to: ring to fill
 */
void ring_move(struct ring *to, struct ring *from);
`,
  right: c`
/**
 * ring_move() - move all items
 * @to: ring to fill
 * @from: ring to empty
 */
void ring_move(struct ring *to, struct ring *from);
`,
  check({ comparison, declaration }, report) {
    if (comparison?.kind !== "param") return;
    const positions = new Map(comparison.list.parts.map((part, index) => [part, index]));
    const seen = /* @__PURE__ */ new Set();
    let previous;
    for (const { description, part } of comparison.matches) {
      if (seen.has(part)) continue;
      seen.add(part);
      if (previous && positions.get(part) < positions.get(previous)) {
        const [tag2, before] = [quoted(`@${description.name}`), quoted(`@${previous.text}`)];
        report({
          at: description,
          subject: description.name,
          problem: `${tag2} is described after ${before}, but comes before it in ${named(declaration)}`,
          remedy: "describe the parameters in the order of the declaration",
          related: { at: part, message: "declared here" }
        });
        return;
      }
      previous = part;
    }
  }
};

// src/rules/params.ts
var right = c`
/**
 * ring_push() - add an item
 * @ring: ring to add to
 * @flags: how to wait for room
 */
void ring_push(struct ring *ring, int flags);
`;
var missingParam = {
  id: "missing-param",
  group: "default",
  summary: "A parameter has no description.",
  explanation: "Each named parameter of a function, a function typedef or a macro needs a line `@name: text`. A variadic part and a parameter without a name need none.",
  wrong: c`
/**
 * ring_push() - add an item
 * @ring: ring to add to
 */
void ring_push(struct ring *ring, int flags);
`,
  right,
  fixable: true,
  lacks: "description",
  comparesWithDeclaration: true,
  check: checkMissing("param")
};
var excessParam = {
  id: "excess-param",
  seeksName: true,
  group: "default",
  summary: "A description names no parameter.",
  explanation: "The parameter was removed or renamed, or its name is misspelt. `--fix` renames the description, and the comment's mentions of it, where only one parameter can be meant.",
  wrong: c`
/**
 * ring_push() - add an item
 * @ring: ring to add to
 * @mode: how to wait for room
 */
void ring_push(struct ring *ring, int flags);
`,
  right,
  fixable: true,
  comparesWithDeclaration: true,
  check: checkExcess("param")
};

// src/rules/shared/published.ts
init_collections();
init_file_names();
init_entry();
init_affected();
init_manual();
init_selection();
function mayHide({ session }, path) {
  return session.mixed || !isCFile(path);
}
var affected = memoize(
  async (project) => new Set([...await affectedSources(project)].filter((path) => mayHide(project, path)))
);
var hiddenEntriesIn = memoize(
  (project) => memoize((paths) => findHiddenEntries(project, paths))
);
async function findHiddenEntries(project, paths) {
  const manual = await manualOf(project);
  const hiding = new Set([...paths].filter((path) => mayHide(project, path)));
  const inclusions = await manual.include(await manual.directivesNaming(hiding));
  return [...groupBy(inclusions, ({ path }) => path).values()].flatMap(hiddenIn);
}
function hiddenIn(inclusions) {
  const { path, source } = inclusions[0];
  if (!source) return [];
  const hidden = [...entriesOf(source.text, source.macros)].filter((entry) => !isCFile(path) || !hasSignOfKernelDoc(entry, source.text)).flatMap((entry) => {
    const { comment, discard, symbol } = entry;
    const below = discard?.reason === "not-kernel-doc" ? discard.following[0]?.name?.text : symbol;
    const kind = comment.heading?.keyword ? "type" : "function";
    const names = /* @__PURE__ */ new Set([comment.heading?.name?.text ?? below, below]);
    return [...names].map((name) => ({ entry, name: name ?? "", kind }));
  });
  const selected = inclusions.flatMap(
    (inclusion) => selectAmong(hidden, inclusion.directive, source, inclusion.exporters).certain.map(
      ({ entry }) => [entry, inclusion]
    )
  );
  return [...new Map(selected)];
}
function alsoWherePublished(rule) {
  if (!rule.check || rule.project) return rule;
  const project = {
    ...UNDER_DOCS,
    affected,
    async check(project2, paths, report) {
      const { macros, kernelDoc, mixed } = project2.session;
      for (const [within, { path, source, document }] of await hiddenEntriesIn(project2)(paths)) {
        const file = { text: source.text, macros, kernelDoc, mixed };
        const place = { path, within, involves: [document] };
        const placed = ({ related: related2, ...fault }) => report({
          ...sparingDoxygen(fault, within, file),
          ...place,
          related: [related2 && { ...related2, path }]
        });
        rule.check(within, placed, file.text, file);
      }
    }
  };
  return { ...rule, project };
}

// src/rules/stale-reference.ts
init_phrases();
init_scans();
init_lost_names();
init_document();
var staleReference = {
  id: "stale-reference",
  group: "--enable",
  summary: "A comment or a document still mentions a name that the change renamed or removed.",
  explanation: "It looks in the comments of every C file and in every `.rst` file, also in those that the change did not touch. A name that other code still has is not reported, nor is text about the past. It needs a change to look at. After a rename, the fix writes the new name. In the examples, the change has renamed `ring_put()` to `ring_push()`.",
  wrong: c`
/* Pairs with the barrier in ring_put(). */
int ring_is_ready;
void ring_push(void);
`,
  right: c`
/* Pairs with the barrier in ring_push(). */
int ring_is_ready;
void ring_push(void);
`,
  fixable: true,
  project: {
    reads: isDocument,
    scans: NAME_SCANS,
    async isNeeded(maps) {
      const { names, parts } = await lossesOf(maps);
      return names.length + parts.length > 0;
    },
    findsOnlyNewFaults: true,
    supersedes: "unknown-reference",
    affected: ({ focus }) => Promise.resolve(focus.change?.paths ?? /* @__PURE__ */ new Set()),
    async check(project, _, report) {
      if (!project.focus.change) {
        project.notices.push({
          message: "'stale-reference' was not checked, as it needs a change; try --base REV"
        });
        return;
      }
      const { leftoversIn: leftoversIn2 } = await Promise.resolve().then(() => (init_leftovers(), leftovers_exports));
      for (const leftover of await leftoversIn2(project)) report(faultOf6(leftover));
    }
  }
};
function faultOf6(leftover) {
  const { path, mention, phrase, declaredIn, newName, isCertain, change, entry } = leftover;
  const at = { start: mention.start, end: mention.end };
  const fault = {
    path,
    at,
    within: entry ?? { ...mention.passage, identity: mention.name },
    subject: mention.name,
    involves: declaredIn === null ? [] : [WHOLE_TREE, declaredIn],
    ignored: leftover.ignored,
    problem: `the text mentions ${phrase}, which this change removes from ${declaredIn}`,
    remedy: "name what took its place, or rewrite the text",
    related: [related(change, newName === null ? "it was removed here" : "the new name is here")]
  };
  if (newName === null) return fault;
  const write = `write ${quoted(newName)}`;
  const verb = isCertain ? "renames to" : "seems to replace by";
  fault.problem = `the text mentions ${phrase}, which this change ${verb} ${quoted(newName)}`;
  if (leftover.namesBoth)
    return { ...fault, remedy: "rewrite the sentence, which has the new name already" };
  fault.remedy = isCertain ? write : `if the text holds for that too, ${write}`;
  if (leftover.fits)
    fault.fix = { ...replacing(at, newName, `Write ${quoted(newName)}`), isGuess: !isCertain };
  else fault.remedy += ", and adjust the table or the underline";
  return fault;
}

// src/rules/undocumented-api.ts
init_positions();
init_declaration();
init_outline();
init_phrases();
var undocumentedApi = {
  id: "undocumented-api",
  seeksName: true,
  group: "--enable",
  summary: "A declaration in a header has no doc comment.",
  explanation: "Each function, struct, union, enum and typedef in a header needs a comment in that header. Names that start with `_` and types without a body need none, and `.c` files are not checked. Where a change is checked, only a new declaration or a deleted comment counts, so a library can turn this on before its old declarations are documented.",
  wrong: c`
void ring_reset(void);
`,
  right: c`
/**
 * ring_reset() - forget all items
 */
void ring_reset(void);
`,
  onlyInHeaders: true,
  lacks: "comment",
  alsoInFilesWith: "",
  checkFile({ text, macros, commented }, report) {
    const told = /* @__PURE__ */ new Set();
    for (const { declarations, start } of outline(text, macros)) {
      if (declarations.some(({ name: name2 }) => name2 && commented.has(name2.text))) continue;
      const declaration = declarations.find(({ kind }) => kind !== "var");
      if (!declaration || !isApi(declaration, declarations)) continue;
      const name = declaration.name;
      if (told.has(name.text)) continue;
      told.add(name.text);
      report({
        at: name,
        symbol: name.text,
        within: { start, end: endOfLine(text, name.end), identity: name.text },
        problem: `${named(declaration)} has no doc comment`,
        remedy: "add a kernel-doc comment above it"
      });
    }
  }
};
function isApi({ kind, name, parts }, readings) {
  if (!name || name.text.startsWith("_")) return false;
  if (isTag(kind)) return parts !== null;
  if (kind === "typedef") return parts !== null || !readings.some((other) => isTag(other.kind));
  return kind === "function" && readings[0].kind === "function";
}

// src/rules/undocumented-export.ts
init_file_names();

// src/meaning/exports.ts
init_detached();
init_encoding();
init_positions();
init_codes();
init_outline();
init_entry();
init_headed_comments();
init_phrases();
init_lookup();
init_facts();
init_version();

// src/meaning/definitions.ts
init_codes();
init_outline();
function isStatic(text, code2, { name }) {
  return /\bstatic\b/.test(text.slice(code2.start, name?.start));
}
function functionsDefinedIn(text, macros, places) {
  return [...outline(text, macros, places)].flatMap((code2) => {
    const declaration = code2.declarations.find(({ kind }) => kind === "function");
    if (!declaration || code2.terminator !== 123 /* OpenBrace */) return [];
    return { name: declaration.name.text, declaration, code: code2 };
  });
}

// src/meaning/exports.ts
function documentedNames(name) {
  return [.../* @__PURE__ */ new Set([name, name.replace(/_noprof$/, "")])];
}
function bareExports(text, macros, documented2) {
  const bare = exportedNames(text).filter(
    (name) => !documentedNames(name.text).some((each) => documented2.has(each))
  );
  const pending = new Map(bare.map((name) => [name.text, name]));
  if (pending.size === 0) return [];
  return [...outline(text, macros)].flatMap(({ declarations, terminator, start }) => {
    const definition = declarations.find(
      ({ kind, name: name2 }) => kind === "function" && pending.has(name2.text)
    );
    if (!definition || terminator !== 123 /* OpenBrace */) return [];
    const name = definition.name;
    const exported = pending.get(name.text);
    pending.delete(name.text);
    return {
      name: detached(name.text),
      phrase: detached(named(definition)),
      at: { start: name.start, end: name.end },
      head: { start, end: endOfLine(text, name.end) },
      exportedAt: { start: exported.start, end: exported.end }
    };
  });
}
function bareExportsOf(text, macros) {
  if (!text.includes(EXPORT_PREFIX)) return [];
  const symbols = [...entriesOf(text, macros)].map((entry) => identityOf(entry, text));
  return bareExports(text, macros, new Set(symbols));
}
var BARE_EXPORTS = { of: bareExportsOf, isSmall: true };
var MAY_EXPORT = {
  name: "may export",
  isSmall: true,
  ofBytes: (bytes) => mayContain(bytes, [containing(EXPORT_PREFIX)])
};
async function bareExportsIn(project, paths) {
  const exporting = [...await project.facts(MAY_EXPORT, paths)].filter(
    ([, mayExport]) => mayExport
  );
  return project.facts(
    BARE_EXPORTS,
    exporting.map(([path]) => path)
  );
}
async function hasBareExport(map) {
  let isFound = false;
  await map.readSources((_, { text }) => {
    isFound ||= bareExportsOf(text, map.macros).length > 0;
  });
  return isFound;
}
async function namesThatLostComment(map) {
  const { pairs, removed } = await map.entriesIn(map.sources.map(pathOf));
  const renamed2 = pairs.filter(
    ({ before, after }) => before.documentedName !== after.documentedName || before.isUnread !== after.isUnread
  );
  return [...removed, ...renamed2.map(({ before }) => before)].flatMap(
    ({ documentedName }) => documentedName ?? []
  );
}
async function documentedAnywhere(project, names) {
  const wanted = new Set(names);
  const paths = [...(await filesDocumenting(project, [...wanted])).values()].flat();
  const found = /* @__PURE__ */ new Set();
  for (const [path, text] of await project.facts(TEXT, paths)) {
    const comments = headedComments(text).filter(
      ({ kind, name }) => kind === "function" && wanted.has(name)
    );
    const starts = new Set(path.endsWith(".c") ? comments.map(({ start }) => start) : []);
    const onStatic = entriesAt(text, project.session.macros, starts).filter(
      ({ code: code2, declaration }) => code2 && declaration && isStatic(text, code2, declaration)
    );
    const unrelated = new Set(onStatic.map(({ start }) => start));
    for (const { name, start } of comments) if (!unrelated.has(start)) found.add(name);
  }
  return found;
}

// src/rules/undocumented-export.ts
init_lookup();
init_project();
var undocumentedExport = {
  id: "undocumented-export",
  group: "--enable",
  summary: "An exported function has no doc comment.",
  explanation: "A function that is defined in a file and passed to `EXPORT_SYMBOL*()` there is an interface for others. Its comment may stand in that file or in any other of the tree, such as a header.",
  wrong: c`
void ring_reset(void) { }
EXPORT_SYMBOL(ring_reset);
`,
  right: c`
/**
 * ring_reset() - forget all items
 */
void ring_reset(void) { }
EXPORT_SYMBOL(ring_reset);
`,
  lacks: "comment",
  alsoInFilesWith: EXPORT_PREFIX,
  checkFile({ text, macros, documented: documented2 }, report) {
    for (const bare of bareExports(text, macros, documented2)) report(faultOf7(bare));
  },
  project: {
    scans: [MAY_EXPORT, ...NAME_SCANS],
    isNeeded: async ([map]) => await hasBareExport(map) || (await namesThatLostComment(map)).length > 0,
    async affected(project) {
      const { change, sources } = project.focus;
      const lost = change ? await namesThatLostComment(change.map) : [];
      const defining = await filesDeclaring(
        project,
        lost.flatMap((name) => [name, `${name}_noprof`])
      );
      const others = [...defining.values()].flat().filter((path) => !isLeftOut(project.session, path));
      return /* @__PURE__ */ new Set([...sources, ...others]);
    },
    async check(project, paths, report) {
      const isSource = new Set(project.focus.sources);
      const files = await bareExportsIn(
        project,
        [...paths].filter((path) => isCFile(path) || isSource.has(path))
      );
      const names = [...files.values()].flat().flatMap(({ name }) => documentedNames(name));
      const documented2 = await documentedAnywhere(project, names);
      for (const [path, some] of files) {
        for (const bare of some) {
          const fault = faultOf7(bare);
          const isFalseAlarm = documentedNames(bare.name).some((name) => documented2.has(name));
          report({ ...fault, path, related: [{ ...fault.related, path }], isFalseAlarm });
        }
      }
    }
  }
};
function faultOf7({ name, phrase, at, head, exportedAt }) {
  return {
    at,
    symbol: name,
    within: { ...head, identity: name },
    problem: `${phrase} is exported, but has no doc comment`,
    remedy: "add a kernel-doc comment above it",
    related: { at: exportedAt, message: "exported here" }
  };
}

// src/rules/unknown-reference.ts
init_spelling();
init_shapes();
init_phrases();
var MAX_PARAMETERS_FOR_SUGGESTION = 50;
var NO_PARAMETER = /^(?:true|false|current|returns?|retval|param|brief|note|see|ref)$/i;
var NAMED_AS_OTHER = /^(?:\(|::|\s+(?:callback|function|method|hook|op|member|field|struct|flag|implementation|(?:parameter|argument) (?:to|of))s?\b)/;
var unknownReference = {
  id: "unknown-reference",
  seeksName: true,
  group: "--strict",
  summary: "A function's text mentions a parameter that it does not have.",
  explanation: "`@name` in a function's comment refers to one of its parameters. Write a member as `@param->member` or `&struct name.member`, a constant as `%NAME` and a function as `name()`. A name that the function's code uses, or that is plainly a constant or a callback, is let pass.",
  wrong: c`
/**
 * ring_fill() - add @count empty items
 * @len: how many
 */
void ring_fill(int len);
`,
  right: c`
/**
 * ring_fill() - add @len empty items
 * @len: how many
 */
void ring_fill(int len);
`,
  check(entry, report, text) {
    const { comment, comparison, declaration } = entry;
    if (comparison?.kind !== "param") return;
    const { parts, macroCalls: macroCalls2, unnamed } = comparison.list;
    if (macroCalls2.length > 0 || unnamed > 0) return;
    const names = parts.map((part) => part.text);
    const known = /* @__PURE__ */ new Set([...names, ...comment.descriptions.map(({ name }) => name)]);
    const candidates2 = names.length <= MAX_PARAMETERS_FOR_SUGGESTION ? names : [];
    const suspects = mentionsIn(text, comment).filter(
      (mention) => !known.has(mention.text) && readsAsParameter(mention, text)
    );
    if (suspects.length === 0) return;
    const passed = wordsOfCode2(entry, text);
    for (const mention of suspects) {
      if (passed.has(mention.text)) continue;
      passed.add(mention.text);
      const meant = nearest(mention.text, candidates2);
      if (!meant && mention.text.split("_").length > 2) continue;
      report({
        at: { start: mention.start - "@".length, end: mention.end },
        subject: mention.text,
        problem: `the text mentions ${quoted(`@${mention.text}`)}, which is not a parameter of ${named(declaration)}`,
        remedy: meant ? `did you mean ${quoted(`@${meant}`)}?` : "correct the name, or drop the '@'"
      });
    }
  }
};
function readsAsParameter({ text: name, start, end }, text) {
  if (isUpperCase(name) || NO_PARAMETER.test(name)) return false;
  return !/[.>]@$/.test(text.slice(start - 2, start)) && !NAMED_AS_OTHER.test(text.slice(end, end + 24));
}
function wordsOfCode2({ comment, declaration, end }, text) {
  const body2 = declaration.kind === "macro" ? /(?:.*\\\n)*.*/y : /\s*\{[^]*?(?=\n\}|\n\/\*\*|$)/y;
  body2.lastIndex = end;
  return new Set(text.slice(comment.end, body2.test(text) ? body2.lastIndex : end).match(/\w+/g));
}

// src/rules/unparsed-declaration.ts
init_phrases();
var unparsedDeclaration = {
  id: "unparsed-declaration",
  group: "default",
  summary: "What follows a comment cannot be read as a declaration.",
  explanation: "The comment stands above a statement or an initializer's field, or the declaration is unfinished. If a macro gives the declaration an unusual shape, list it under `macros` in `.kdoc-lint.json`. Nesting deeper than 256 levels and a macro that expands without end are reported so too.",
  wrong: c`
/**
 * ring_reset() - forget all items
 */
void ring_reset(void;
`,
  right: c`
/**
 * ring_reset() - forget all items
 */
void ring_reset(void);
`,
  discards: true,
  check(entry, report, text, file) {
    if (entry.discard?.reason !== "unparsed-declaration") return;
    const { at, why, readTo } = entry.discard;
    const conflict = conflictIn(file, { start: at.start, end: readTo });
    if (conflict) return report(conflict);
    report({
      at,
      problem: `what follows the comment on ${documented(entry, text)} cannot be read as a declaration: ${why}`,
      remedy: "put the comment directly above a whole declaration, or open it with '/*'",
      related: { at: nameInComment(entry), message: "the comment is here" }
    });
  }
};

// src/meaning/changed-functions.ts
init_collections();
init_entry_version();
init_segments();

// src/meaning/return-contradictions.ts
init_phrases();

// src/meaning/body.ts
init_codes();
init_lexer();
init_finder();
var OPENERS = new Set("([{");
var CLOSERS = new Set(")]}");
var Body = class _Body {
  constructor(tokens, closers) {
    this.tokens = tokens;
    this.closers = closers;
  }
  /** Returns null for a prototype, and for a body that has a directive in it or never ends. */
  static of(text, { end, terminator }) {
    if (terminator !== 123 /* OpenBrace */) return null;
    const tokens = [];
    const closers = /* @__PURE__ */ new Map();
    const open = [];
    const lexer = new Lexer(text, end);
    for (let kind = lexer.nextPastSpace(); kind !== 0 /* End */; kind = lexer.nextPastSpace()) {
      if (kind === 5 /* BlockComment */ && opensDocComment(text, lexer.start)) return null;
      if (kind === 6 /* Directive */) return null;
      if (kind < 6 /* Directive */) continue;
      const token = lexer.name;
      if (tokens.length === 0 && token.text !== "{") continue;
      const at = tokens.push(token) - 1;
      if (OPENERS.has(token.text)) open.push(at);
      if (!CLOSERS.has(token.text)) continue;
      closers.set(open.pop(), at);
      if (open.length === 0) return new _Body(tokens, closers);
    }
    return null;
  }
  /** The spelling of a token, which is empty outside the body. */
  text(at) {
    return this.tokens[at]?.text ?? "";
  }
  /** The index after a token or, if that opens a bracket, after the closing one. */
  skip(at) {
    return (this.closers.get(at) ?? at) + 1;
  }
  /** The index of the first token in a range that is one of `wanted`, outside brackets, or -1. */
  find({ from, to }, ...wanted) {
    for (let at = from; at < to; at = this.skip(at)) if (wanted.includes(this.text(at))) return at;
    return -1;
  }
};

// src/meaning/claimed-values.ts
function pattern(source) {
  return new RegExp(source.replaceAll(" ", String.raw`\s+`), "d");
}
var START = String.raw`^\s*(?:[-*] )?(?:[Ee]ither )?`;
var LEAD2 = String.raw`(?:[,;.]|\n\s*[-*]|\b(?:or|and|else|[Oo]therwise|[Rr]eturns?)) `;
var CONDITION = String.raw`\s*(?:[-:]\s|\(?(?:on|upon|if|when|for|in case|in the (?:case|event)|otherwise)\b)`;
var ARTICLE = String.raw`(?:(?:[Aa]n?|[Tt]he) )?`;
var NOT_IN_CONDITION = String.raw`(?<!\b(?:if|when|whether|unless|is|be|are)\b[^.;]*)`;
var END = String.raw`\s*(?:[.,;]|$)`;
function clause(value) {
  return pattern(
    `${START}${ARTICLE}(${value})|(?:${LEAD2}|\\n\\s*)${ARTICLE}(${value})(?=${CONDITION})|\\b(?:otherwise|else),? ${ARTICLE}(${value})(?=${END})|\\bor${NOT_IN_CONDITION} ${ARTICLE}(${value})(?=${END})`
  );
}
var SUCCESS = String.raw`(?:(?:on|upon|for|if|in case of|when) |[-:=]\s*)(?:[Ss]uccess(?:ful)?|SUCCESS|OK|ok)\b`;
var CLAUSES = {
  null: clause(String.raw`%?NULL\b(?![-\s]*terminat)`),
  "error-pointer": clause(String.raw`(?:%?ERR_PTR\b(?:\([-%\w]*\))?|error pointer\b)`),
  "minus-one": clause(String.raw`%?-1\b(?![.,]\d)`),
  errno: clause(
    String.raw`(?:%?-%?E[A-Z]{2,}\b|-errno\b|[Nn]egative (?:errno|error|value|number)(?: (?:code|value|number))?\b|<\s*0\b)`
  ),
  pointer: pattern(String.raw`${START}${ARTICLE}(?:valid )?([Pp]ointer) to\b`),
  "zero-on-success": pattern(
    String.raw`(?:${START}|${LEAD2}|: )(%?(?:0|[Zz]ero) (?:${SUCCESS}|if (?:\w+ ){1,3}succeed\w*))`
  )
};
function claimOf(statements, value) {
  for (const { words, offset } of statements) {
    const [start, end] = CLAUSES[value].exec(words)?.indices.slice(1).find(Boolean) ?? [];
    if (start === void 0 || end === void 0) continue;
    return {
      text: words.slice(start, end).replace(/\s+/g, " "),
      start: offset + start,
      end: offset + end
    };
  }
  return null;
}

// src/meaning/return-statements.ts
init_prose_lines();
init_tags();
var MAX_LENGTH = 600;
var MAX_STATEMENTS = 8;
var OUTCOME2 = String.raw`(?:on|upon) (?:success|failure|error),? `;
var SUBJECT = String.raw`(?:(?:this|the) (?:function|routine|helper|call|api)|this|it|function|routine) (?:will |always )?`;
var OPENING2 = new RegExp(
  String.raw`(?<=^|[.!]\s+)(?:${OUTCOME2})?(${SUBJECT}|\w+\(\) )?(returns?)(?: values?(?=\s*[:-]))?(?:\s*(?::|-(?=\s)))?(?:\s+|$)`,
  "gi"
);
var OTHER_FUNCTION = new RegExp(
  String.raw`\w\(\)|@(?:\w+_)?(?:fn|cb|func|function)\b|${anyOf2("call-?backs? handlers? hooks? predicate")}`,
  "i"
);
function returnStatements(entry, text) {
  const lines = proseLines(text, entry.comment);
  const found = [];
  const add = (start, offset, line, isSection) => {
    const words = paragraphFrom(offset, line, lines, text);
    found.push({ at: { start, end: line.end }, words, offset, isSection });
  };
  for (const section of entry.sections.filter(({ title }) => title === "Return").slice(0, MAX_STATEMENTS)) {
    const line = lines.find(({ end }) => end > section.textStart);
    if (line && hasText(section)) add(section.start, section.textStart, line, true);
  }
  if (entry.sections.some(({ title }) => title === "Return")) return found;
  let hasOtherSubject = false;
  let tag2 = null;
  let isInExample = false;
  for (const line of lines.slice(1)) {
    const previous = lines[line.index - 1];
    if (line.text === "")
      [hasOtherSubject, tag2] = [hasOtherSubject && previous.text.endsWith(":"), null];
    const section = sectionAt(text, line);
    if (section) isInExample = section.title === "Example";
    if (descriptionAt(text, line, false)) [hasOtherSubject, tag2] = [false, line];
    const isInDescription = tag2 !== null && (tag2 === line || line.column > tag2.column);
    for (const match of isInExample || isInDescription ? [] : line.text.slice(0, MAX_LENGTH).matchAll(OPENING2)) {
      const { 0: whole, 1: subject = "", index } = match;
      if (subject.endsWith("() ") && subject !== `${entry.symbol}() `) continue;
      if (index === 0 && !startsSentence2(line, previous)) continue;
      if (hasOtherSubject || OTHER_FUNCTION.test(line.text.slice(0, index))) continue;
      if (line.text.endsWith(";") || found.length === MAX_STATEMENTS) continue;
      add(line.start + index, line.start + index + whole.length, line, false);
    }
    hasOtherSubject ||= OTHER_FUNCTION.test(line.text.replace(`${entry.symbol}()`, ""));
  }
  return found;
}
function startsSentence2(line, previous) {
  if (previous.text === "" || previous.text.endsWith(".")) return true;
  return /^[A-Z]/.test(line.text) && !mayGoOn(previous) && !previous.text.endsWith(":");
}
function paragraphFrom(offset, first, lines, text) {
  let words = text.slice(offset, first.end);
  for (let at = first.index + 1; at < lines.length && words.length < MAX_LENGTH; at++) {
    const line = lines[at];
    if (line.text === "" || sectionAt(text, line) || descriptionAt(text, line, false)) break;
    words = `${words}
`.padEnd(line.start - offset) + line.text;
  }
  return words.slice(0, MAX_LENGTH);
}

// src/meaning/return-type.ts
init_lexer();
var BOOL = /^(?:bool|_Bool)$/;
var INTEGER = /^(?:char|short|int|signed|unsigned|ssize_t|(?:__)?[us](?:8|16|32)|u?int(?:8|16|32)_t)$/;
var WIDE_INTEGER = /^(?:long|size_t|(?:__)?[us]64|u?int64_t)$/;
function returnTypeOf(text, start, { name, returns }) {
  const lexer = new Lexer(text, start);
  let type = null;
  let depth = 0;
  for (let kind = lexer.next(); kind !== 0 /* End */ && lexer.start < name.start; kind = lexer.next()) {
    if (kind === 6 /* Directive */) return null;
    const word = lexer.spelling;
    if (word === "(") depth++;
    else if (word === ")") depth--;
    const own = depth === 0 ? kindOf2(word) : null;
    if (own === null) continue;
    const isLong = own === "integer" && type?.kind === "wide-integer";
    type = { kind: isLong ? "wide-integer" : own, start: lexer.start, end: lexer.end };
  }
  if (depth !== 0 || type?.kind === "void" !== (returns === "void")) return null;
  return type;
}
function kindOf2(word) {
  if (word === "*") return "pointer";
  if (word === "void") return "void";
  if (BOOL.test(word)) return "bool";
  if (INTEGER.test(word)) return "integer";
  return WIDE_INTEGER.test(word) ? "wide-integer" : null;
}

// src/meaning/returned-values.ts
init_collections();
var MAX_EXPRESSION_TOKENS = 200;
var WORD4 = /^[A-Za-z_]\w*$/;
var ERRNO = /^E[A-Z0-9]{2,}$/;
var MAKES_ERROR_POINTER = /^(?:\w+_)?ERR_(?:PTR|CAST)$/;
var CHANGES_OPERAND = /^(?:\+\+|--|(?:[-+*/%&|^]|<<|>>)=)$/;
var MAY_ASSIGN = /^[A-Z_0-9]+$|for_?each|swap|get_user|poll/;
var NOT_A_TYPE = /^(?:return|else|do|goto|case|sizeof)$/;
function returnedValues(body2) {
  return new ValueReader(body2).read();
}
var ValueReader = class {
  constructor(body2) {
    this.body = body2;
    this.values = { certain: /* @__PURE__ */ new Map(), possible: /* @__PURE__ */ new Set() };
    /** For each token, the index of the nearest `return` from there on. */
    this.nextReturn = [];
    this.labels = /* @__PURE__ */ new Map();
    /** For each token, the index of the innermost parenthesis around it. */
    this.enclosing = [];
    this.pending = [];
    this.variables = /* @__PURE__ */ new Set();
    this.places = groupBy(body2.tokens.keys(), (at) => body2.text(at));
    const open = [];
    body2.tokens.forEach(({ text }, at) => {
      if (text === ")") open.pop();
      this.enclosing[at] = open.at(-1);
      if (text === "(") open.push(at);
      if (text === "return") while (this.nextReturn.length <= at) this.nextReturn.push(at);
      if (text === ":" && ";{}:".includes(body2.text(at - 2)))
        this.labels.set(body2.text(at - 1), at);
    });
  }
  read() {
    const { pending } = this;
    for (const at of this.places.get("return") ?? []) pending.push(this.expressionAt(at + 1));
    for (const range of pending) if (!range || !this.readExpression(range)) return null;
    return this.values;
  }
  expressionAt(from) {
    const to = this.body.find({ from, to: from + MAX_EXPRESSION_TOKENS }, ";", ",", ")", "}");
    return to > from && to - from < MAX_EXPRESSION_TOKENS ? { from, to } : null;
  }
  /** Returns false if the value is unknown. */
  readExpression(range) {
    const { body: body2, pending } = this;
    const { from, to } = range;
    const question = body2.find(range, "?");
    if (question >= 0) {
      const end = body2.find({ from: question + 1, to }, ":", "?");
      if (body2.text(end) !== ":" || end === question + 1) return false;
      pending.push({ from: question + 1, to: end }, { from: end + 1, to });
      return true;
    }
    const [first, second] = [body2.text(from), body2.text(from + 1)];
    if (first === "(") {
      const after = body2.skip(from);
      const isCast = body2.text(after - 2) === "*";
      pending.push(
        after === to ? { from: from + 1, to: to - 1 } : isCast ? { from: after, to } : null
      );
      return true;
    }
    if (to - from === 1) {
      if (first === "NULL" || first === "nullptr" || first === "0") return this.add("null", range);
      return /^[\d"]/.test(first) || WORD4.test(first) && this.readVariable(first);
    }
    if (first === "-" && to - from === 2) {
      if (second === "1" || second === "EPERM") return this.add("minus-one", range);
      return ERRNO.test(second) && this.add("errno", range);
    }
    if (MAKES_ERROR_POINTER.test(first) && body2.skip(from + 1) === to)
      return this.add(body2.text(from + 2) === "0" ? "null" : "error-pointer", range);
    return first === "&";
  }
  add(failure, { from, to }) {
    const { certain, possible } = this.values;
    const { tokens } = this.body;
    possible.add(failure);
    if (!certain.has(failure))
      certain.set(failure, { start: tokens[from].start, end: tokens[to - 1].end });
    return true;
  }
  readVariable(name) {
    if (this.variables.has(name)) return true;
    this.variables.add(name);
    const { body: body2 } = this;
    const uses = this.places.get(name).filter((at) => !/^(?:\.|->|struct)$/.test(body2.text(at - 1)));
    let hasUnknownValue = !this.isDeclaredAt(uses[0]);
    let initial = null;
    for (const at of uses) {
      const [before, after] = [body2.text(at - 1), body2.text(at + 1)];
      if (after === "=" && (before !== "*" || at === uses[0])) {
        const value = this.expressionAt(at + 2);
        if (!value || !this.isLiteral(value)) hasUnknownValue = true;
        else if (at === uses[0]) initial = value;
        else this.pending.push(value);
      } else if (after !== "->" && this.mayChangeAt(at)) {
        hasUnknownValue = true;
      }
    }
    if (!hasUnknownValue) return initial === null || this.readExpression(initial);
    if (initial)
      this.values.possible.add(
        MAKES_ERROR_POINTER.test(body2.text(initial.from)) ? "error-pointer" : "null"
      );
    return this.readTests(name, uses);
  }
  isDeclaredAt(at) {
    const { body: body2 } = this;
    if (this.enclosing[at] !== void 0) return false;
    let before = at - 1;
    while (body2.text(before) === "*") before--;
    const word = body2.text(before);
    return word === "," || WORD4.test(word) && !NOT_A_TYPE.test(word);
  }
  isLiteral({ from, to }) {
    const first = this.body.text(from);
    if (to - from === 1) return /^(?:NULL$|nullptr$|\d)/.test(first);
    return first === "-" || first === "&" || MAKES_ERROR_POINTER.test(first);
  }
  /** Whether a variable is counted up, has its address taken, or is given to a macro. */
  mayChangeAt(at) {
    const { body: body2 } = this;
    const before = body2.text(at - 1);
    if (before === "&" || before === "++" || before === "--") return true;
    if (CHANGES_OPERAND.test(body2.text(at + 1))) return true;
    const open = this.enclosing[at];
    return open !== void 0 && MAY_ASSIGN.test(body2.text(open - 1));
  }
  /**
   * The way in which a body tests a pointer shows how the call that gave it fails. After
   * `if (!ring) return ERR_PTR(-ENOMEM);` the variable is neither NULL nor an error, while
   * `if (IS_ERR(ring)) return ring;` passes an error on. Returns false if there is no such test.
   */
  readTests(name, uses) {
    const { body: body2, values } = this;
    let isTested = false;
    for (const test of uses.flatMap((at) => this.testAt(at) ?? [])) {
      const branch = this.branchTakenAfter(test);
      const returned = branch === null ? null : this.returnAfter(branch);
      isTested ||= returned !== null;
      if (returned !== null && (body2.text(returned) !== name || body2.text(returned + 1) !== ";"))
        continue;
      for (const failure of test.failures) values.possible.add(failure);
      if (returned !== null && test.failures.length === 1) this.add(test.failures[0], test);
    }
    values.possible.add("minus-one").add("errno");
    return isTested;
  }
  /** Returns where the branch of an `if` starts, if a true test is enough to take that branch. */
  branchTakenAfter(test) {
    const { body: body2 } = this;
    let open = this.enclosing[test.from];
    if (open === void 0 || body2.text(test.from - 1) === "!") return null;
    if (body2.text(open - 1) === "unlikely" && body2.text(open - 2) === "(") open -= 2;
    const end = body2.skip(open);
    if (body2.text(open - 1) !== "if" || end - open > MAX_EXPRESSION_TOKENS) return null;
    return body2.tokens.slice(open, end).some(({ text }) => text === "&&") ? null : end;
  }
  /**
   * Reads `!ring`, `ring == NULL`, `IS_ERR(ring)` and `IS_ERR_OR_NULL(ring)` around the variable.
   */
  testAt(at) {
    const { body: body2 } = this;
    const after = body2.text(at + 1);
    if (after === "==" && body2.text(at + 2) === "NULL")
      return { from: at, to: at + 3, failures: ["null"] };
    if (after !== ")" && after !== "||" && after !== "&&") return null;
    if (body2.text(at - 1) === "!") return { from: at - 1, to: at + 1, failures: ["null"] };
    const call = { from: at - 2, to: at + 2 };
    const callee = body2.text(at - 1) === "(" ? body2.text(at - 2) : "";
    if (callee === "IS_ERR") return { ...call, failures: ["error-pointer"] };
    return callee === "IS_ERR_OR_NULL" ? { ...call, failures: ["null", "error-pointer"] } : null;
  }
  /**
   * Returns where the value starts that the branch of an `if` returns, at once or after a `goto`.
   * Returns null if the branch does neither.
   */
  returnAfter(branch) {
    const { body: body2 } = this;
    const isBlock = body2.text(branch) === "{";
    const from = isBlock ? branch + 1 : branch;
    const to = isBlock ? Math.min(body2.skip(branch), from + MAX_EXPRESSION_TOKENS) : from + 1;
    const jump = body2.find({ from, to }, "return", "goto", "if");
    if (jump < 0 || body2.text(jump) === "if") return null;
    const target2 = body2.text(jump) === "goto" ? this.labels.get(body2.text(jump + 1)) : jump;
    const found = target2 === void 0 ? void 0 : this.nextReturn[target2];
    return found === void 0 ? null : found + 1;
  }
};

// src/meaning/return-contradictions.ts
var RIVALS = {
  null: "error-pointer",
  "error-pointer": "null",
  "minus-one": "errno",
  errno: "minus-one"
};
var FAILURE_NAMES = {
  null: "NULL",
  "error-pointer": "an ERR_PTR()",
  "minus-one": "-1",
  errno: "a negative error code"
};
var MENTIONS_ERROR = /ERR_PTR|PTR_ERR|IS_ERR|-%?E[A-Z]{2}|\bE[A-Z]{4,}\b|\b(?:[Ee]rr(?:or|no)?[-\s*]+(?:[Pp]ointer|ptr|code|value|number)|errno|[Nn]egative|encoded)/;
var MENTIONS_NULL = /\bnull\b|_OR_NULL/i;
var MENTIONS_POINTER = /pointer|ptr|\bnull\b|address|handle/i;
var MENTIONS_TRUE = /\b(?:1|one|true|false|non-?\s?zero)\b/i;
var THROUGH_PARAMETER2 = /\b(?:through|via|in|into)\s+(?:the\s+)?(?:\*?@|\*\w|(?:\w+\s+){0,2}(?:argument|param))|\*@|@\*|\b(?:set|stored|written|filled)\s+(?:to|in|with)\b/;
var FAILS_WITH_NUMBER = /negative|errno|-%?E[A-Z]|-1\b|<\s*0|non-?\s?zero|\b(?:an|or|else)\s+error|error\s+(?:code|value|number)/i;
var NO_RESULT = /\b(?:nothing|void|none|callback)\b/i;
var STARTS_WITH_NOUN = /^(?:an? )?(?:E[A-Z]{2,}|errors?|zero|NULL|negative)[- ](?!(?:on|upon|if|when|for|in|or|and|otherwise|always|code|value|number|errno|error)s?\b|-)/;
var GOES_TO_OTHERS = /^%?-?%?E[A-Z]+ to (?:all|any|each|every|the(?! caller))\b/;
var NAMES_RESULT = /^(?:(?:an?|the) )?(?:pointer|number of)\b/i;
var MAY_CONFLICT = {
  void: /return/i,
  pointer: /NULL|ERR_PTR|pointer|success|\bok\b/i,
  bool: /NULL|ERR_PTR|ointer|egative|-%?[E1e]|<|uccess|SUCCESS|OK|ok/,
  integer: /NULL|ERR_PTR|ointer|-1/,
  "wide-integer": /-1/
};
function mayClaimFailure(comment) {
  if (!/return/i.test(comment)) return false;
  if (!MENTIONS_ERROR.test(comment)) return /NULL|-1\b/.test(comment);
  return /ERR_PTR|error[\s*]+pointer/.test(comment);
}
function verdictOn(entry, text) {
  const { declaration, code: code2, comment } = entry;
  if (entry.discard || !entry.isComparable || declaration?.kind !== "function") return {};
  const said = text.slice(comment.start, comment.end);
  if (!/return/i.test(said)) return {};
  const type = returnTypeOf(text, code2.start, declaration);
  if (!type || !MAY_CONFLICT[type.kind].test(said)) return {};
  const statements = returnStatements(entry, text);
  const fault = (at, claim2, actual2) => ({
    at,
    subject: "Return",
    problem: `the comment says that ${named(declaration)} returns ${claim2}, but it returns ${actual2}`,
    remedy: type.kind === "void" ? "remove the sentence" : "describe what it returns",
    related: { at: type, message: `this returns ${actual2}` }
  });
  if (type.kind === "void") {
    const statement = statements.find((each) => promisesValue(each, entry, text));
    return { fault: statement && fault(statement.at, "a value", "void") };
  }
  const impossible = impossibleClaim(statements, type);
  if (!impossible) return { claim: failureClaim(statements, type, said) };
  const actual = type.kind === "integer" ? "an integer" : `a ${type.kind}`;
  const claim = /^pointer$/i.test(impossible.text) ? "a pointer" : quoted(impossible.text);
  return { fault: fault(impossible, claim, actual) };
}
function promisesValue({ words, isSection }, entry, text) {
  const paragraph2 = words.replace(/\s+/g, " ").replace(/^ ?(?:[-*] )?/, "");
  const [sentence2 = ""] = paragraph2.split(/\.(?: |$)/, 1);
  if (isSection || THROUGH_PARAMETER2.test(sentence2) || NO_RESULT.test(sentence2)) return false;
  if (startsWithValue(sentence2))
    return !STARTS_WITH_NOUN.test(sentence2) && !GOES_TO_OTHERS.test(sentence2);
  return NAMES_RESULT.test(sentence2) && tellsOfValue(sentence2, entry, text);
}
function impossibleClaim(statements, { kind }) {
  const words = statements.map((each) => each.words).join("\n");
  const firstOf = (...values) => values.map((value) => claimOf(statements, value)).find(Boolean) ?? null;
  if (kind === "wide-integer") return null;
  const zero = firstOf("zero-on-success");
  if (kind === "pointer") {
    const failsWithNumber = FAILS_WITH_NUMBER.test(words) || /\bsuccess\w*\W*$/i.test(words);
    return failsWithNumber && !MENTIONS_POINTER.test(words) ? zero : null;
  }
  const asPointer = zero ? firstOf("error-pointer") : firstOf("pointer", "null", "error-pointer");
  if (asPointer && !THROUGH_PARAMETER2.test(words)) return asPointer;
  if (kind === "integer") return null;
  return firstOf("errno", "minus-one") ?? (MENTIONS_TRUE.test(words) ? null : zero);
}
function failureClaim(statements, { kind }, comment) {
  const claim = (claimed) => {
    const at = claimOf(statements, claimed);
    return at ? { at, claimed } : void 0;
  };
  if (kind === "bool" || !mayClaimFailure(comment)) return void 0;
  if (!MENTIONS_ERROR.test(comment)) return claim(kind === "pointer" ? "null" : "minus-one");
  if (kind !== "pointer" || statements.some(({ words }) => MENTIONS_NULL.test(words)))
    return void 0;
  return claim("error-pointer");
}
function refutationsBy(text, code2) {
  const body2 = Body.of(text, code2);
  const values = body2 && returnedValues(body2);
  const refuted = /* @__PURE__ */ new Map();
  for (const [failure, at] of values?.certain ?? [])
    if (!values.possible.has(RIVALS[failure])) refuted.set(RIVALS[failure], at);
  return refuted;
}
function describeRefuted({ at, claimed }, entry) {
  const actual = FAILURE_NAMES[RIVALS[claimed]];
  const fault = {
    at,
    subject: "Return",
    problem: `the comment says that ${named(entry.declaration)} returns ${quoted(at.text)}, but it fails with ${actual}`,
    remedy: "correct the comment or the code"
  };
  return { fault, evidence: `this is ${actual}` };
}

// src/meaning/changed-functions.ts
var suspectFunctions = memoize(async (map) => {
  const changes = [await claimChanges(map), await refutationChanges(map)];
  return new Set(
    changes.flatMap(
      ({ gained: gained2, lost }) => gained2.filter((each) => !lost.has(each)).map((each) => each.split(" ")[0])
    )
  );
});
async function claimChanges(map) {
  const headers = map.sources.flatMap(
    ({ after }) => after?.path.endsWith(".h") ? after.path : []
  );
  const { pairs, added, removed } = await map.entriesIn(headers);
  const claimsOf = (version) => {
    if (!mayClaimFailure(version.comment) || version.ignoredRules.includes("wrong-return"))
      return [];
    const { entry } = parseVersion(version, map.macros);
    const claim = entry && verdictOn(entry, version.text + version.followingCode).claim;
    return claim ? [`${version.identity} ${claim.claimed}`] : [];
  };
  const news = [...added, ...pairs.map(({ after }) => after)];
  const gained2 = news.filter(({ path }) => path.endsWith(".h")).flatMap(claimsOf);
  const olds = gained2.length > 0 ? [...removed, ...pairs.map(({ before }) => before)] : [];
  return { gained: gained2, lost: new Set(olds.flatMap(claimsOf)) };
}
async function refutationChanges(map) {
  const changes = { gained: [], lost: /* @__PURE__ */ new Set() };
  await map.readSources((before, after) => {
    const { removed, added } = diffSegments(before.text, after.text);
    const olds = functionsIn(before, removed, map.macros);
    const news = functionsIn(after, added, map.macros);
    for (const [source, refuted] of olds) {
      if (!news.has(source)) for (const each of refuted()) changes.lost.add(each);
    }
    for (const [source, refuted] of news) if (!olds.has(source)) changes.gained.push(...refuted());
  });
  return changes;
}
function functionsIn({ path, text: whole }, segments, macros) {
  const found = /* @__PURE__ */ new Map();
  for (const { start, end } of path.endsWith(".c") ? segments : []) {
    const text = whole.slice(start, end);
    functionsDefinedIn(text, macros).forEach(({ name, declaration, code: code2 }, at, all) => {
      if (isStatic(text, code2, declaration)) return;
      found.set(
        text.slice(code2.start, all[at + 1]?.code.start),
        () => [...refutationsBy(text, code2).keys()].map((claimed) => `${name} ${claimed}`)
      );
    });
  }
  return found;
}

// src/meaning/header-claims.ts
init_collections();
init_codes();
init_entry();
init_headed_comments();
init_lookup();
init_facts();
init_project();

// src/meaning/header-scans.ts
init_encoding();
init_finder();
init_headed_comments();
var NO_COMMENTS = { names: "", starts: [] };
var PROTOTYPE = /^[^{;]*;/;
var HEADER_SUMMARY = {
  name: "comments on prototypes",
  isSmall: true,
  ofBytes(bytes) {
    if (!mayContain(bytes, [mayOpenDocComment])) return NO_COMMENTS;
    const text = textOf(bytes);
    const comments = headedComments(text).filter(({ kind }) => kind === "function");
    const claiming = comments.filter(
      ({ start, end, reach: reach2 }) => mayClaimFailure(text.slice(start, end)) && PROTOTYPE.test(text.slice(end, reach2))
    );
    return {
      names: comments.map(({ name }) => name).join(" "),
      starts: claiming.map(({ start }) => start)
    };
  }
};
var UNINDENTED_LINE = /\n(?!static |EXPORT_|MODULE_)[A-Za-z_][^\n(]*\(.*/g;
var BEFORE_PARENTHESIS = /\b\w+(?=[ \t]*\()/g;
var EXTERNAL_FUNCTIONS = {
  name: "external functions",
  isSmall: true,
  ofBytes(bytes) {
    const lines = `
${textOf(bytes)}`.match(UNINDENTED_LINE) ?? [];
    return lines.join("").match(BEFORE_PARENTHESIS)?.join(" ") ?? "";
  }
};

// src/meaning/header-claims.ts
var isHeader = (path) => path.endsWith(".h");
async function headersToCheck(project) {
  const { change, sources } = project.focus;
  if (!change) return new Set(sources.filter(isHeader));
  const found = await filesDocumenting(project, [...await suspectFunctions(change.map)]);
  return new Set([...found.values()].flat().filter(isHeader));
}
async function refutedClaimsIn(project, paths) {
  const { change } = project.focus;
  const suspects = change && await suspectFunctions(change.map);
  const claims = (await claimsIn(project, paths)).filter(({ name }) => suspects?.has(name) ?? true);
  const definitions = await definitionsOf2(
    project,
    claims.map(({ name }) => name)
  );
  const refuted = claims.flatMap((claim) => {
    const [only, ...others] = definitions.get(claim.name) ?? [];
    if (!only || others.length > 0 || signatureOf(only.text, only) !== claim.signature) return [];
    const at = refutationsBy(only.text, only.code).get(claim.claim.claimed);
    if (!at || countComments(only.text, claim.name) > 0) return [];
    return [{ ...claim, evidence: { path: only.path, at } }];
  });
  const documenting = await headersDocumenting(
    project,
    refuted.map(({ name }) => name)
  );
  const texts = await project.facts(TEXT, [...documenting.values()].flat());
  return refuted.filter(({ name, path }) => {
    const others = documenting.get(name)?.filter((each) => each !== path) ?? [];
    return others.every((each) => countComments(texts.get(each) ?? "", name) === 0);
  });
}
async function claimsIn(project, paths) {
  const { session } = project;
  const headers = [...paths].filter((path) => isHeader(path) && !isLeftOut(session, path));
  const summaries = await project.facts(HEADER_SUMMARY, headers);
  const claiming = headers.filter((path) => summaries.get(path)?.starts.length);
  return [...await project.facts(TEXT, claiming)].flatMap(
    ([path, text]) => entriesAt(text, session.macros, new Set(summaries.get(path).starts)).flatMap((entry) => {
      const { claim } = verdictOn(entry, text);
      const { code: code2, declaration, symbol } = entry;
      if (!claim || code2?.terminator !== 59 /* Semicolon */ || isStatic(text, code2, declaration))
        return [];
      if (session.mixed && !hasSignOfKernelDoc(entry, text)) return [];
      const signature = signatureOf(text, { code: code2, declaration });
      return { name: symbol, path, entry, claim, signature };
    })
  );
}
function signatureOf(text, { code: code2, declaration }) {
  const { parts } = declaration;
  const count = parts ? parts.parts.length + parts.unnamed : 0;
  return `${returnTypeOf(text, code2.start, declaration)?.kind} ${count}`;
}
function countComments(text, name) {
  return headedComments(text).filter((each) => each.kind === "function" && each.name === name).length;
}
async function definitionsOf2(project, names) {
  const found = hasBase(project) ? await filesDeclaring(project, names) : await scanFor2(project, names, ".c", EXTERNAL_FUNCTIONS, (words) => words);
  const namesByPath = /* @__PURE__ */ new Map();
  for (const [name, paths] of found) {
    for (const path of paths.filter((each) => each.endsWith(".c")))
      getOrInsert(namesByPath, path, () => /* @__PURE__ */ new Set()).add(name);
  }
  const all = [...await project.facts(TEXT, namesByPath.keys())].flatMap(
    ([path, text]) => externalFunctions(text, namesByPath.get(path), project.session.macros).map((each) => ({
      ...each,
      path,
      text
    }))
  );
  return groupBy(all, ({ name }) => name);
}
function externalFunctions(text, names, macros) {
  const mention = new RegExp(
    String.raw`\b(?:${[...names].join("|").replaceAll("$", "\\$")})\s*\(`,
    "g"
  );
  const places = [...text.matchAll(mention)].map(({ index }) => index);
  return functionsDefinedIn(text, macros, places).filter(
    ({ name, code: code2, declaration }) => names.has(name) && !isStatic(text, code2, declaration)
  );
}
async function headersDocumenting(project, names) {
  if (!hasBase(project))
    return scanFor2(project, names, ".h", HEADER_SUMMARY, (summary) => summary.names);
  const found = await filesDocumenting(project, names);
  return new Map([...found].map(([name, paths]) => [name, paths.filter(isHeader)]));
}
function hasBase({ focus }) {
  return focus.change !== null || focus.sources.length === 0;
}
async function scanFor2(project, names, ending, scan, wordsOf3) {
  const found = /* @__PURE__ */ new Map();
  if (names.length === 0) return found;
  const wanted = new Set(names);
  const versions = project.files.list("", ending).filter(({ isLink }) => !isLink);
  for (const [path, result2] of await project.factsOf(scan, versions)) {
    for (const word of wordsOf3(result2).split(" "))
      if (wanted.has(word)) getOrInsert(found, word, () => []).push(path);
  }
  return found;
}

// src/rules/wrong-return.ts
init_lookup();
var wrongReturn = {
  id: "wrong-return",
  group: "--enable",
  summary: "A function cannot return what its comment says.",
  explanation: "The comment promises a value from a void function, a pointer from an integer, or an error code from a bool. Or it names one way to fail, such as `NULL`, while the body fails only in another, such as `ERR_PTR()`. A value that comes from a call proves nothing. A `Return:` section on a void function is left to `excess-return`.",
  wrong: c`
/**
 * ring_first() - find the first ring
 *
 * Return: the ring, or %NULL if there is none.
 */
struct ring *ring_first(void)
{
	return count ? &rings[0] : ERR_PTR(-ENOENT);
}
`,
  right: c`
/**
 * ring_first() - find the first ring
 *
 * Return: the ring, or an ERR_PTR() if there is none.
 */
struct ring *ring_first(void)
{
	return count ? &rings[0] : ERR_PTR(-ENOENT);
}
`,
  comparesWithDeclaration: true,
  check(entry, report, text) {
    const { fault, claim } = verdictOn(entry, text);
    if (fault) report(fault);
    const at = claim && refutationsBy(text, entry.code).get(claim.claimed);
    if (!at) return;
    const refuted = describeRefuted(claim, entry);
    report({ ...refuted.fault, related: { at, message: refuted.evidence } });
  },
  project: {
    scans: [HEADER_SUMMARY, EXTERNAL_FUNCTIONS, ...NAME_SCANS],
    isNeeded: async ([map]) => (await suspectFunctions(map)).size > 0,
    affected: headersToCheck,
    async check(project, paths, report) {
      for (const { path, entry, claim, evidence } of await refutedClaimsIn(project, paths)) {
        const refuted = describeRefuted(claim, entry);
        report({
          ...refuted.fault,
          path,
          within: entry,
          related: [{ ...evidence, message: refuted.evidence }]
        });
      }
    }
  }
};

// src/rules/index.ts
var RULES = [
  missingParam,
  excessParam,
  missingMember,
  excessMember,
  missingEnumValue,
  excessEnumValue,
  duplicateSection,
  badLine,
  badInlineComment,
  badOpener,
  nameMismatch,
  kindMismatch,
  notKernelDoc,
  noDeclaration,
  unparsedDeclaration,
  missingReturn,
  missingBrief,
  duplicateParam,
  emptyDescription,
  paramOrder,
  excessReturn,
  unknownReference,
  nonstandardForm,
  markupBlock,
  markupInline,
  markupTarget,
  manualMissingFile,
  manualMissingName,
  manualEmpty,
  manualDuplicate,
  manualDropped,
  undocumentedExport,
  undocumentedApi,
  brokenReference,
  wrongReturn,
  copiedComment,
  staleReference
].map(alsoWherePublished);
var RULE_IDS = RULES.map(({ id }) => id);
function unknownRule(id) {
  return `unknown rule '${id}'; ${didYouMean(id, RULE_IDS, "'kdoc-lint rules' lists them")}`;
}
var RULES_BY_ID = new Map(RULES.map((rule) => [rule.id, rule]));
function ruleById(id) {
  const rule = RULES_BY_ID.get(id);
  if (!rule) throw new UserError(unknownRule(id));
  return rule;
}

// src/engine/result.ts
init_encoding();
init_errors();
var NeedlessFile = class extends UserError {
};
var EMPTY_RESULT = { findings: [], entries: 0, symbols: [], exports: [] };
function failedResult(error) {
  return {
    ...EMPTY_RESULT,
    failure: reasonOf(error),
    isBinary: error instanceof BinaryFile,
    ...error instanceof NeedlessFile && { isNeedless: true }
  };
}
function runFindingOf(finding, path, step) {
  return {
    rule: finding.rule,
    level: "warning",
    message: `${finding.problem}; ${finding.remedy}`,
    path,
    line: finding.line,
    column: finding.column,
    endLine: finding.endLine,
    endColumn: finding.endColumn,
    symbol: finding.symbol,
    subject: finding.subject,
    discarded: finding.discarded,
    status: "new",
    related: finding.related,
    fix: finding.fix,
    commit: step?.commit,
    commitSubject: step?.commitSubject,
    patch: step?.patch,
    fingerprint: finding.fingerprint,
    problem: finding.problem,
    remedy: finding.remedy,
    excerpts: finding.excerpts,
    site: finding.site,
    rename: finding.rename,
    project: finding.project,
    isInBriefEntry: finding.isInBriefEntry,
    isTouched: true,
    counts: true
  };
}
function setRemedy(finding, remedy) {
  finding.remedy = remedy;
  finding.message = `${finding.problem}; ${remedy}`;
}
function publicFinding(finding) {
  const { rule, level, message, path, line, column, endLine, endColumn } = finding;
  const { symbol, subject, discarded, status, related: related2, fix, fingerprint } = finding;
  const { commit, commitSubject, patch } = finding;
  return {
    ...{ rule, level, message, path, line, column, endLine, endColumn },
    ...{ symbol, subject, discarded, status },
    ...related2 && { related: related2 },
    ...fix && { fix },
    ...commit !== void 0 && { commit },
    ...commitSubject !== void 0 && { commitSubject },
    ...patch && { patch },
    ...fingerprint !== void 0 && { fingerprint }
  };
}

// src/engine/file/digest.ts
init_builtins();
function digestOf(normalizedText) {
  return loadBuiltin("node:crypto").createHash("sha1").update(normalizedText).digest("base64");
}

// src/engine/file/finding-sink.ts
init_detached();
init_errors();
init_positions();
init_surrogates();
init_attempted_descriptions();
init_entry();
init_ignore_comment();
var MAX_FINDINGS = 1e5;
var MAX_EXCERPT_LENGTH = 160;
var FindingSink = class {
  constructor(text, settings) {
    this.text = text;
    this.settings = settings;
    this.findings = [];
    this.lines = new LineIndex(text);
    this.ignores = ignoreComments(text);
    this.ignoreAbove = ignoreFinder(text, this.ignores);
  }
  /** Adds a fault that lies in an entry. */
  add(rule, fault, entry) {
    const site = this.siteOf(entry, () => ({
      commentStart: entry.start,
      identity: detached(identityOf(entry, this.text))
    }));
    const finding = this.push(rule, fault, entry.symbol, entry.start, site);
    finding.discarded = entry.discard !== null;
    if (this.settings.marksBriefEntries && rule.lacks === "description")
      finding.isInBriefEntry = isBrief(entry, this.text);
    const { rename } = fault;
    if (rename)
      finding.rename = { ...rename, from: detached(rename.from), to: detached(rename.to) };
    return finding;
  }
  /** Adds a fault that lies in other text, such as a `DOC:` block or a directive. */
  addInPassage(rule, fault, symbol, passage) {
    const { start, end, about, isFreeText } = passage;
    const site = this.siteOf(passage, () => {
      const identity = detached(passage.identity);
      if (isFreeText) return { commentStart: start, identity };
      return { commentStart: null, identity, about, text: detached(this.text.slice(start, end)) };
    });
    return this.push(rule, fault, symbol, start, site);
  }
  /**
   * Adds a related place in this text to a finding. `path` is this text's, and is given only if the
   * finding lies in another file.
   */
  relate(finding, { at, message }, path) {
    const { line, column, endLine, endColumn } = this.lines.region(at);
    const related2 = {
      message: detached(message),
      ...path !== void 0 && { path },
      line,
      column,
      endLine,
      endColumn
    };
    (finding.related ??= []).push(related2);
    finding.excerpts.push(this.excerpt(related2));
  }
  siteOf(span, describe) {
    if (this.lastSite?.span !== span) {
      const { line, endLine } = this.lines.region(span);
      this.lastSite = { span, site: Object.assign(describe(), { line, endLine }) };
    }
    return this.lastSite.site;
  }
  push(rule, fault, symbol, siteStart, site) {
    const { lines } = this;
    const { subject, problem, remedy, related: related2, fix } = fault;
    const region = lines.region(fault.at);
    const finding = {
      rule: rule.id,
      line: region.line,
      column: region.column,
      endLine: region.endLine,
      endColumn: region.endColumn,
      symbol: symbol && detached(symbol),
      subject: subject ? detached(subject) : subject ?? null,
      discarded: false,
      site,
      problem: detached(problem),
      remedy: detached(remedy),
      excerpts: [this.excerpt(region)],
      related: void 0,
      fix: void 0
    };
    if (related2) this.relate(finding, related2);
    const ignore = this.ignoreAbove(siteStart);
    if (ignore)
      finding.ignore = { line: lines.lineOf(ignore.start), rules: ignore.rules.map(detached) };
    if (fix) {
      const edits = fix.replacements.map((each) => {
        const { line, column, endLine, endColumn } = lines.region(each);
        return { line, column, endLine, endColumn, text: detached(each.text) };
      });
      finding.fix = {
        description: detached(fix.description),
        isGuess: fix.isGuess === true,
        edits
      };
    }
    if (this.findings.push(finding) > MAX_FINDINGS) {
      throw new UserError(
        `it has more than the limit of ${MAX_FINDINGS} findings; exclude it in .kdoc-lint.json`
      );
    }
    return finding;
  }
  excerpt({ line, column }) {
    const text = this.lines.lineText(line);
    if (text.length <= MAX_EXCERPT_LENGTH) return { text: detached(text), column: 1, isCut: false };
    const start = Math.max(column - 1 - MAX_EXCERPT_LENGTH / 2, 0);
    const end = start + MAX_EXCERPT_LENGTH;
    return {
      text: detached(wellFormedSlice(text, start, end)),
      column: start + 1,
      isCut: end < text.length
    };
  }
};

// src/engine/file/linter.ts
var Linter = class {
  constructor(settings) {
    this.settings = settings;
    /** A file in which none of these finds anything has no finding, and is not even decoded. */
    this.probes = [mayOpenDocComment];
    /**
     * A large file is read in pieces. If this is false for every piece, the file need not be kept.
     */
    this.mayMatter = (piece) => !isByteText(piece) || this.probes.some((probe) => probe(piece));
    this.macros = macroTable(settings.macros);
    this.rules = RULES.filter(({ id }) => id in settings.levels);
    const checks = (name) => this.rules.flatMap((rule) => rule[name] ? [{ rule, check: rule[name] }] : []);
    this.entryChecks = checks("check");
    this.unreadChecks = checks("checkUnread");
    this.checksWholeFiles = this.rules.some((rule) => rule.checkFile);
    this.readsOtherEntries = this.rules.flatMap((rule) => rule.readsOtherEntries ?? []);
    if (settings.findsStrayIgnores) this.probes.push(containing(IGNORE_MARKER));
    if (settings.listsExports) this.probes.push(containing(EXPORT_PREFIX));
    for (const { alsoInFilesWith } of this.rules) {
      if (alsoInFilesWith !== void 0) this.probes.push(containing(alsoInFilesWith));
    }
  }
  /**
   * Checks a file's bytes, and keeps no reference to them. It never throws, because one bad file,
   * or even a bug of ours, must not keep the other files from being checked.
   */
  lintBytes(bytes, skip) {
    if (bytes instanceof UserError) return failedResult(bytes);
    try {
      if (!mayContain(bytes, this.probes)) return EMPTY_RESULT;
      const text = textOf(bytes);
      const result2 = this.lintText(text, skip);
      const { fingerprints, digests } = this.settings;
      if (fingerprints && result2.findings.length > 0)
        addFingerprints(result2.findings, asGitHubReads(bytes));
      if (digests) result2.digest = digestOf(text);
      return result2;
    } catch (error) {
      if (error instanceof UserError) return failedResult(error);
      return failedResult(`kdoc-lint failed on it, which is a bug: ${reasonOf(error)}`);
    }
  }
  /** The text must have LF line ends and no byte-order mark. Skipped entries are only counted. */
  lintText(text, skip) {
    const { settings, checksWholeFiles } = this;
    const sink = new FindingSink(text, settings);
    const { kernelDoc = null, mixed = false } = settings;
    const file = { text, macros: this.macros, kernelDoc, mixed };
    const ignoresAboveEntries = /* @__PURE__ */ new Set();
    const symbols = [];
    const commented = /* @__PURE__ */ new Set();
    let entries = 0;
    let otherComments = 0;
    const run = (checks, entry) => {
      if (checksWholeFiles) for (const name of namesOf2(entry)) commented.add(name);
      if (sink.ignores.length > 0) ignoresAboveEntries.add(sink.ignoreAbove(entry.start));
      let at = 0;
      const report = (fault) => void sink.add(checks[at].rule, sparingDoxygen(fault, entry, file), entry);
      for (; at < checks.length; at++) checks[at].check(entry, report, text, file);
    };
    const onUnread = (entry) => run(this.unreadChecks, entry);
    const skipAndCount = (_, comment) => {
      const skipped = sink.ignoreAbove(comment.start) ? null : skip(text, comment);
      if (!skipped) return null;
      entries++;
      symbols.push(skipped.symbol);
      return skipped;
    };
    for (const entry of entriesOf(text, this.macros, skip && skipAndCount, onUnread)) {
      if (mixed && !hasSignOfKernelDoc(entry, text)) {
        otherComments++;
        continue;
      }
      entries++;
      if (settings.listsSymbols || checksWholeFiles) symbols.push(identityOf(entry, text));
      run(this.entryChecks, entry);
    }
    if (checksWholeFiles) {
      const withEntries = Object.assign(file, { documented: new Set(symbols), commented });
      for (const rule of this.rules) {
        rule.checkFile?.(
          withEntries,
          (fault) => sink.addInPassage(rule, fault, fault.symbol, fault.within)
        );
      }
    }
    return {
      findings: sink.findings,
      entries,
      otherComments: mixed ? otherComments : void 0,
      symbols: settings.listsSymbols ? symbols.map(detached) : [],
      exports: settings.listsExports ? exportedNames(text).map((name) => detached(name.text)) : [],
      ignores: sink.ignores.map(
        (ignore) => this.recordOf(
          ignore,
          ignoresAboveEntries.has(ignore),
          text,
          sink.lines.lineOf(ignore.start)
        )
      )
    };
  }
  recordOf(ignore, isAboveEntry, text, line) {
    const { nextLine } = ignore;
    const rules = ignore.rules.map(detached);
    const isAboveComment = text.startsWith(OPENER, nextLine) && opensDocComment(text, nextLine);
    const isAboutCode = RULES.some(({ id, lacks }) => lacks === "comment" && rules.includes(id));
    const needsOtherFiles = ({ check, project }) => check !== void 0 && project !== void 0 && !project.needsDocs;
    const ranHere = (id) => this.rules.some(
      (rule) => rule.id === id && (rule.check ?? rule.checkFile ?? rule.checkUnread) && !needsOtherFiles(rule)
    );
    return {
      line,
      rules,
      applies: isAboveEntry || nextLine >= 0 && (isAboveComment || isAboutCode),
      rulesRun: rules.filter(ranHere)
    };
  }
};
function namesOf2(entry) {
  const named2 = [entry.comment.heading, entry.declaration, ...declarationsUnder(entry)];
  return named2.flatMap((each) => each?.name?.text ?? []);
}

// src/engine/ignores.ts
init_ignore_comment();
function isNotIgnored({ rule, ignore, project }) {
  return !ignore?.rules.includes(rule) && !project?.ignored.includes(rule) && !project?.isFalseAlarm;
}

// src/engine/levels.ts
init_errors();
var RULE_SETTINGS = ["off", "note", "warning", "error"];
var MUST_BE_A_LEVEL = 'must be "off", "note", "warning" or "error"';
function ruleLevels(configured, switches) {
  const { wall, strict, pedantic, markup, docs, werror, select: select2, disable = [] } = switches;
  const enable = [...select2 ?? [], ...switches.enable ?? []];
  for (const id of [...Object.keys(configured), ...enable, ...disable]) ruleById(id);
  for (const [id, level] of Object.entries(configured)) {
    if (!RULE_SETTINGS.includes(level)) throw new UserError(`'${id}' ${MUST_BE_A_LEVEL}`);
  }
  const isOn = {
    default: true,
    "-Wall": wall || strict,
    "--strict": strict,
    "--pedantic": pedantic,
    "--markup": markup,
    "--docs": docs,
    "--enable": false
  };
  const levels = {};
  for (const { id, group, discards } of RULES) {
    if (select2 && !enable.includes(id) && !discards) continue;
    let level = configured[id] ?? (isOn[group] ? "warning" : "off");
    if (level === "off" && enable.includes(id)) level = "warning";
    if (level === "warning" && werror) level = "error";
    if (level !== "off" && !disable.includes(id)) levels[id] = level;
  }
  return levels;
}

// src/engine/select.ts
init_text();
function select(findings, {
  show = "new",
  quiet,
  linkage,
  symbols = [],
  notSymbols = [],
  allowsBrief,
  fixesOnly
}, levelsAt, exported) {
  const passesFilters = ({ discarded, symbol }) => {
    if (discarded) return true;
    const name = symbol ?? "";
    const isExported = linkage && (exported.has(name) || exported.has(`${name}_noprof`));
    if (linkage && isExported !== (linkage === "exported")) return false;
    return !notSymbols.includes(name) && (symbols.length === 0 || symbols.includes(name));
  };
  const selected = { shown: [], new: 0, existing: 0 };
  for (const finding of findings.filter(passesFilters)) {
    const { path, rule, project, doubt } = finding;
    const level = levelsAt(path, project !== void 0)[rule];
    const { onlyInHeaders, discards } = ruleById(rule);
    if (level === void 0 || onlyInHeaders && path.endsWith(".c")) continue;
    if (finding.isInBriefEntry && allowsBrief?.(path)) continue;
    if (fixesOnly && !fixesOnly.includes(rule)) finding.fix = void 0;
    finding.level = doubt === void 0 ? level : "note";
    if (doubt !== void 0)
      setRemedy(finding, `${finding.remedy}; this is only a note, as ${doubt}`);
    selected[finding.status]++;
    finding.counts = finding.status === "new" || show === "all" || show === "touched" && finding.isTouched;
    if (finding.counts || !quiet && discards) selected.shown.push(finding);
  }
  selected.shown.sort(byPlace);
  return selected;
}
function byPlace(a, b) {
  return compareText(a.path, b.path) || a.line - b.line || a.column - b.column || compareText(a.rule, b.rule);
}

// src/report/sarif.ts
init_collections();
init_file_names();
init_text();

// src/base/version.ts
var VERSION = "0.1.0";

// src/report/printable.ts
init_file_names();
var UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029\p{Cs}]/gu;
var MAX_PLAIN_LENGTH = 1e4;
var PLAIN = /^[ -"$-9;-~]*(?:[#:][ -"$-9;-~]+)*[#:]?$/;
function isPlain2(text) {
  return text.length < MAX_PLAIN_LENGTH && PLAIN.test(text);
}
function unicodeEscape(char) {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
function escaped(char) {
  const code2 = escapedByte(char) ?? char.charCodeAt(0);
  return code2 <= 255 ? `\\x${code2.toString(16).padStart(2, "0")}` : unicodeEscape(char);
}
function printable(text) {
  if (isPlain2(text)) return text;
  return text.replace(UNSAFE, escaped).replaceAll("##[", "##\\x5b").replace(/^(\s*):(?=:)/, "$1\\x3a");
}
function printableJson(value, indent) {
  return JSON.stringify(value, null, indent).replace(/[\x7f-\x9f\p{Bidi_Control}\u2028\u2029]/gu, unicodeEscape).replaceAll("##[", "##\\u005b");
}

// src/report/rule-help.ts
var WRAP_WIDTH = 80;
function wrap(text) {
  return text.replace(new RegExp(`(\\S.{0,${WRAP_WIDTH - 1}})(?: +|$)`, "g"), "$1\n").trimEnd();
}
function helpAsText({ summary, explanation, wrong, right: right2 }) {
  const indented = (code2) => code2.trimEnd().replace(/^(?=.)/gm, "    ");
  const parts = [summary, explanation].map(wrap);
  return [...parts, "Wrong:", indented(wrong), "Right:", indented(right2)].join("\n\n");
}
function helpAsMarkdown({ group, summary, explanation, wrong, right: right2 }) {
  const language = group === "--docs" ? "rst" : "c";
  const fenced = (code2) => `\`\`\`${language}
${code2}\`\`\``;
  return [`${summary} ${explanation}`, "Wrong:", fenced(wrong), "Right:", fenced(right2)].join(
    "\n\n"
  );
}

// src/report/short.ts
function formatNotice({ path, line, message }) {
  const where = path === void 0 ? "" : `${path}${line === void 0 ? "" : `:${line}`}: `;
  return printable(where + message);
}

// src/report/sarif.ts
var MAX_MENTIONS2 = 20;
function formatSarif(findings, options = {}) {
  const { category, hasBase: hasBase2 = false, errors = [], summary } = options;
  const byAlert = groupBy(findings, alertOf);
  const run = {
    tool: { driver: { name: "kdoc-lint", semanticVersion: VERSION, rules: RULES.map(descriptor) } },
    // GitHub takes all before the last slash for the category.
    ...category && { automationDetails: { id: category.replace(/\/?$/, "/") } },
    invocations: [invocation(errors, summary?.files !== 0)],
    columnKind: "utf16CodeUnits",
    results: findings.map((finding) => result(finding, byAlert.get(alertOf(finding)), hasBase2))
  };
  const log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [run]
  };
  return `${printableJson(log, 2)}
`;
}
function descriptor(rule) {
  return {
    id: rule.id,
    name: rule.id.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase()),
    shortDescription: { text: rule.summary },
    fullDescription: { text: `${rule.summary} ${rule.explanation}` },
    help: { text: helpAsText(rule), markdown: helpAsMarkdown(rule) },
    defaultConfiguration: { level: "warning", enabled: rule.group === "default" },
    properties: { tags: ["documentation", "kernel-doc"], precision: "very-high" }
  };
}
function invocation(errors, hasCheckedAny) {
  if (errors.length === 0) return { executionSuccessful: true };
  const toolExecutionNotifications = errors.map((error) => ({
    level: hasCheckedAny ? "warning" : "error",
    message: { text: messageText(formatNotice(error)) }
  }));
  return { executionSuccessful: hasCheckedAny, toolExecutionNotifications };
}
function alertOf({ commit, patch, path, rule, line }) {
  return [commit, patch?.file, patch?.number, path, rule, line].join("\0");
}
function mentionOfOthers(finding, onItsLine) {
  const count = onItsLine.length - 1;
  if (count === 0) return "";
  const names = onItsLine.slice(0, MAX_MENTIONS2 + 1).filter((each) => each !== finding).slice(0, MAX_MENTIONS2).flatMap(({ subject, symbol }) => subject ?? symbol ?? []).map((name) => `'${name}'`);
  const list2 = names.length > 0 ? `, for ${names.join(", ")}${names.length < count ? " and others" : ""}` : "";
  return messageText(` This line has ${pluralize(count, "more such finding")}${list2}.`);
}
function result(finding, onItsLine, hasBase2) {
  const { rule, level, message, path, related: related2 = [], fix, status, fingerprint } = finding;
  const { symbol, subject, discarded, commit, commitSubject, patch } = finding;
  const artifactLocation = { uri: uriOf(path) };
  const links = related2.map(({ path: other = path, line }, index) => {
    const label = other === path ? `line ${line}` : messageText(`${other}:${line}`);
    return ` See [${label}](${index + 1}).`;
  });
  return {
    ruleId: rule,
    ruleIndex: RULE_IDS.indexOf(rule),
    level,
    message: {
      text: messageText(sentence(message)) + links.join("") + mentionOfOthers(finding, onItsLine)
    },
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(finding) } }],
    ...related2.length > 0 && {
      relatedLocations: related2.map((each, index) => ({
        id: index + 1,
        message: { text: messageText(sentence(each.message)) },
        physicalLocation: {
          artifactLocation: { uri: uriOf(each.path ?? path) },
          region: regionOf(each)
        }
      }))
    },
    ...fingerprint && { partialFingerprints: { primaryLocationLineHash: fingerprint } },
    ...hasBase2 && { baselineState: status === "new" ? "new" : "unchanged" },
    ...fix && {
      fixes: [
        {
          description: { text: messageText(fix.description + (fix.isGuess ? " (a guess)" : "")) },
          artifactChanges: [
            {
              artifactLocation,
              replacements: fix.edits.map((edit) => ({
                deletedRegion: regionOf(edit),
                insertedContent: { text: edit.text }
              }))
            }
          ]
        }
      ]
    },
    properties: { symbol, subject, discarded, commit, commitSubject, patch }
  };
}
function regionOf({ line, column, endLine, endColumn }) {
  return { startLine: line, startColumn: column, endLine, endColumn };
}
function sentence(clause2) {
  return clause2.replace(/^./, (first) => first.toUpperCase()).replace(/(?<![.?])$/, ".");
}
function messageText(text) {
  return printable(text).replace(/[{}]/g, "$&$&").replace(/[[\]]/g, "\\$&");
}
function uriOf(path) {
  const percent = (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return nameToBytes(path).toString("latin1").replace(/[^\w./~-]/g, percent);
}

// src/c/tokenize.ts
init_lexer();
var KIND_NAMES = {
  [1 /* Whitespace */]: "whitespace",
  [2 /* Newline */]: "newline",
  [3 /* Continuation */]: "continuation",
  [4 /* LineComment */]: "comment",
  [5 /* BlockComment */]: "comment",
  [6 /* Directive */]: "directive",
  [7 /* Identifier */]: "identifier",
  [8 /* Number */]: "number",
  [9 /* String */]: "string",
  [10 /* Character */]: "character",
  [11 /* Punctuator */]: "punctuator",
  [12 /* Unknown */]: "unknown"
};
function* tokenize(source) {
  const lexer = new Lexer(source);
  let line = 1;
  let lineStart = source.startsWith("\uFEFF") ? 1 : 0;
  let depth = 0;
  for (let kind = lexer.next(); kind !== 0 /* End */; kind = lexer.next()) {
    const { spelling: text, start: offset } = lexer;
    if (kind === 11 /* Punctuator */ && depth > 0 && ")]}".includes(text)) depth--;
    const column = Math.max(offset - lineStart, 0) + 1;
    yield { kind: KIND_NAMES[kind], text, offset, line, column, depth };
    if (kind === 11 /* Punctuator */ && "([{".includes(text)) depth++;
    if (!text.includes("\n") && !text.includes("\r")) continue;
    for (const lineEnd of text.matchAll(/\r\n?|\n/g)) {
      line++;
      lineStart = offset + lineEnd.index + lineEnd[0].length;
    }
  }
}

// src/index.ts
function lint(source, options = {}) {
  if (typeof source !== "string")
    throw new TypeError("the source must be a string; decode it first");
  const { path = "<source>", strict, pedantic, kernelDoc, rules = {}, macros = {} } = options;
  const levels = ruleLevels(rules, { strict, pedantic });
  const file = new Linter({ levels, macros, kernelDoc }).lintText(normalize(source));
  addFingerprints(file.findings, source);
  const findings = file.findings.filter(isNotIgnored).map((finding) => runFindingOf(finding, path));
  return select(findings, {}, () => levels, /* @__PURE__ */ new Set()).shown.map(publicFinding);
}
function formatSarif2(findings, options = {}) {
  return formatSarif(findings, { category: options.category });
}
export {
  formatSarif2 as formatSarif,
  lint,
  tokenize
};
