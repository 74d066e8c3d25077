import { createRequire as requireFor } from "node:module"; const require = requireFor(import.meta.url);
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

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
    var closest = function(str, arr) {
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
    exports.closest = closest;
  }
});

// src/base/errors.ts
var UserError = class extends Error {
};
var SYSTEM_REASONS = {
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only"
};
function errorCode(error) {
  return error?.code;
}
function reasonOf(error) {
  const known = SYSTEM_REASONS[errorCode(error) ?? ""];
  return known ?? (error instanceof Error ? error.message : String(error));
}

// src/base/encoding.ts
var MAX_FILE_BYTES = 64 * 1024 * 1024;
function markLength(text) {
  if (text.startsWith("\uFEFF")) return 1;
  return text.startsWith("\xEF\xBB\xBF") ? 3 : 0;
}
function normalize(text) {
  const unmarked = text.slice(markLength(text));
  return unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked;
}

// src/base/detached.ts
function detached(text) {
  return ` ${text}`.slice(1);
}

// src/c/characters.ts
var ASCII_WORD = new Uint8Array(128 /* FirstNonAscii */).map(
  (_, code2) => Number(/[\w$]/.test(String.fromCharCode(code2)))
);
var OTHER_LETTER = new RegExp("\\p{ID_Continue}", "uy");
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
      OTHER_LETTER.lastIndex = offset;
      if (!OTHER_LETTER.test(text)) return offset;
      offset = OTHER_LETTER.lastIndex;
    }
  }
  return offset;
}
function skipLineEnd(text, offset) {
  const isPair = charAt(text, offset) === 13 /* Return */ && charAt(text, offset + 1) === 10 /* LineFeed */;
  return offset + (isPair ? 2 : 1);
}

// src/c/lexer.ts
var STARTS = new Uint8Array(128 /* FirstNonAscii */).map((_, code2) => {
  const char = String.fromCharCode(code2);
  if (isBlank(code2)) return 2 /* Blank */;
  if (isLineEnd(code2)) return 3 /* LineEnd */;
  if ("()[]{},;?~".includes(char)) return 4 /* LonePunctuator */;
  return !isDigit(code2) && skipWord(char, 0) > 0 ? 1 /* Letter */ : 0 /* Other */;
});
var OPERATOR = /\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||##|::|[-+/%&|^!=<>]=?|[.:#]/y;
var LITERAL_PREFIX = /^(?:[LuU]|u8)$/;
var Lexer = class {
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
        this.end = start + 1;
        return 11 /* Punctuator */;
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
  /** As `next`, but it passes over most blanks and line ends, which are every other token. */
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
  quoted(opening, closer) {
    const { text } = this;
    let offset = opening + 1;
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

// src/c/exports.ts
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
      names.push({ text: lexer.spelling, start: lexer.start, end: lexer.end });
    }
  }
  return names;
}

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
  "struct_group_tagged(tag, name, members...)": "__kdoc_group struct { members } name",
  "__struct_group(tag, name, attrs, members...)": "__kdoc_group struct { members } name",
  "DECLARE_BITMAP(name, ...)": "long name[]",
  "DECLARE_HASHTABLE(name, ...)": "struct hlist_head name[]",
  "DECLARE_KFIFO(name, ...)": "struct kfifo name",
  "DECLARE_KFIFO_PTR(name, ...)": "struct kfifo name",
  "DECLARE_PHY_INTERFACE_MASK(name)": "long name[]",
  "__ETHTOOL_DECLARE_LINK_MODE_MASK(name)": "long name[]",
  "DEFINE_DMA_UNMAP_ADDR(name)": "long name",
  "DEFINE_DMA_UNMAP_LEN(name)": "int name",
  "DECLARE_FLEX_ARRAY(type, name)": "type name[]",
  "__DECLARE_FLEX_ARRAY(type, name)": "type name[]",
  "VIRTIO_DECLARE_FEATURES(name)": "long name; __kdoc_optional long name##_array[], name##_ex[]",
  "__cacheline_group_begin(...)": "",
  "__cacheline_group_end(...)": "",
  "__cacheline_group_begin_aligned(...)": "",
  "__cacheline_group_end_aligned(...)": "",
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

// src/c/word-table.ts
var WordTable = class {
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
function bucketOf(text, start, end) {
  return (end - start) * 131 + text.charCodeAt(start) * 17 + text.charCodeAt(end - 1) & 1023;
}

// src/c/codes.ts
var KEYWORDS = new WordTable(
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

// src/c/token-list.ts
var MAX_NESTING = 256;
var Unreadable = class extends Error {
};
var TokenList = class {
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
  /** The spelling of a token that a macro made. */
  madeSpelling(index) {
    return this.spellings?.get(index);
  }
  text(index) {
    return this.spellings?.get(index) ?? this.source.slice(this.starts[index], this.ends[index]);
  }
  name(index) {
    return { text: this.text(index), start: this.starts[index], end: this.ends[index] };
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
  /** The pieces between separators that stand outside all inner brackets. Empty ones are left out. */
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

// src/c/define.ts
function macroHead(lexer) {
  if (lexer.nextOnLine() !== 7 /* Identifier */) throw new Unreadable("the macro has no name");
  const name = currentName(lexer);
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
    else if (kind === 7 /* Identifier */ && !afterName) parameters2.push(currentName(lexer));
    else if (spelling !== "," || !afterName) break;
    afterName = kind === 7 /* Identifier */;
  }
  throw new Unreadable("the macro's parameter list is malformed");
}
function currentName(lexer) {
  return { text: lexer.spelling, start: lexer.start, end: lexer.end };
}

// src/c/macro-table.ts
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

// src/c/declaration.ts
function newDeclaration(kind, name, parts, returns = null, call = null) {
  return { kind, name, parts, returns, call };
}
function emptyPartList(kind) {
  return { kind, parts: [], macroCalls: [], unnamed: 0, variadic: false, isVoid: false };
}
var NO_WORDS = [];
function newPart(name) {
  const { text, start, end } = name;
  return { text, start, end, alternatives: NO_WORDS, optional: false, private: false, inner: null };
}

// src/c/shapes.ts
function isUpperCase(name) {
  return !/[a-z]/.test(name);
}
function isReserved(name) {
  return name.startsWith("__");
}
function isAttributeList(tokens, index) {
  return tokens.code(index) === 91 /* OpenBracket */ && tokens.code(index + 1) === 91 /* OpenBracket */;
}
function isSuffix(tokens, index) {
  const code2 = tokens.code(index);
  return code2 === 40 /* OpenParen */ || code2 === 91 /* OpenBracket */ && !isAttributeList(tokens, index);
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
    else if (!isAttributeList(tokens, at) && (atStart || !isSuffix(tokens, at))) return "no";
    atStart = false;
  }
  return certain ? "yes" : "maybe";
}
function endOfTagHead(tokens, keyword) {
  let named2 = false;
  for (let at = keyword + 1; ; ) {
    const code2 = tokens.code(at);
    if (code2 === 134 /* Identifier */ && tokens.code(at + 1) === 40 /* OpenParen */) {
      if (named2 && holdsParameters(tokens, at + 1) !== "no") return at;
      at = tokens.afterCall(at);
    } else if (code2 === 143 /* Attribute */) {
      at = tokens.afterCall(at);
    } else if (isWord(code2) && !isTagKeyword(code2) || code2 === 58 /* Colon */) {
      named2 = true;
      at++;
    } else if (isAttributeList(tokens, at)) {
      at = tokens.after(at);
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

// src/c/declaration-tokens.ts
var REUSED = new TokenList("");
function declarationTokens(lexer, kind, barrier) {
  const tokens = REUSED.clear(lexer.text);
  const comments = [];
  const depthsAtIf = [];
  let tagKeyword = -1;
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
        if (endsDeclaration(code2, tokens, tagKeyword))
          return { tokens, comments, terminator: code2 };
        if (code2 === 123 /* OpenBrace */) tagKeyword = -1;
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
        piece.push(all.code(i), all.start(i), all.end(i), all.madeSpelling(i));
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

// src/c/expand.ts
var WORK_PER_TOKEN = 2 * MAX_NESTING;
var MAX_WORK = 8e6;
var MAX_PASTED_LENGTH = 1024;
function expandMacros(tokens, macros) {
  if (!mentionsMacro(tokens, macros)) return tokens;
  const pending = [];
  for (let i = tokens.length - 1; i >= 0; i--) {
    pending.push({ code: tokens.code(i), ...tokens.name(i) });
  }
  const output = new TokenList(tokens.source);
  let allowance = Math.min(tokens.length * WORK_PER_TOKEN, MAX_WORK);
  for (let item = pending.pop(); item; item = pending.pop()) {
    const macro = item.code === 134 /* Identifier */ ? macros.find(item.text)?.() : void 0;
    if (!macro || macro.parameters && pending.at(-1)?.code !== 40 /* OpenParen */) {
      output.push(item.code, item.start, item.end, item.text);
      continue;
    }
    const call = macro.parameters ? takeArguments(pending, macro) : { args: [], end: item.end };
    const replacement = substitute(macro, call.args, item.start, call.end);
    allowance -= replacement.length + 1;
    if (allowance < 0) throw new Unreadable(`the macro ${item.text} expands without end`);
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
  for (let item = pending.pop(); item; item = pending.pop()) {
    if (closerOf(item.code) !== 0 /* None */) depth++;
    else if (isCloser(item.code) && depth-- === 0) return { args, end: item.end };
    if (item.code === 44 /* Comma */ && depth === 0 && args.length < most) args.push([]);
    else args.at(-1).push(item);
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
    for (const [index, item] of items.entries()) {
      const joined = index === 0 && pasting && !leftIsEmpty && paste(result2.at(-1), item);
      if (joined) result2[result2.length - 1] = joined;
      else result2.push(item);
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

// src/c/specifiers.ts
function specifiers(tokens, { from, to }) {
  const result2 = {
    hasType: false,
    isVoid: false,
    isTypedef: false,
    marker: 0 /* None */,
    tag: null,
    end: from
  };
  for (let at = from; at < to; ) {
    const code2 = tokens.code(at);
    const isCall2 = tokens.code(at + 1) === 40 /* OpenParen */;
    if (code2 === 135 /* Void */ || code2 === 136 /* BasicType */ || code2 === 137 /* Typeof */ && isCall2) {
      result2.isVoid = code2 === 135 /* Void */;
      result2.hasType = true;
      result2.end = at = code2 === 137 /* Typeof */ ? tokens.afterCall(at) : at + 1;
    } else if (isTagKeyword(code2)) {
      result2.end = at = tag(tokens, at, result2);
      result2.hasType = true;
    } else if (code2 === 134 /* Identifier */ || code2 === 143 /* Attribute */) {
      if (isCall2 && result2.hasType && code2 === 134 /* Identifier */) break;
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
      return isAttributeList(tokens, index);
  }
}
function tag(tokens, keyword, result2) {
  const headEnd = endOfTagHead(tokens, keyword);
  const body2 = tokens.code(headEnd) === 123 /* OpenBrace */ ? headEnd : -1;
  const names = [];
  result2.tag = { kind: tokens.text(keyword), names, body: body2 };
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
    if (tokens.code(at) === 134 /* Identifier */ && tokens.afterCall(at) === at + 1) names.push(at);
  }
  if (names.length > 1) {
    const oddness = (index) => isReserved(tokens.text(index)) ? 2 : Number(isUpperCase(tokens.text(index)));
    names.reverse().sort((a, b) => oddness(a) - oddness(b));
  }
  return tokens.after(body2);
}

// src/c/declarator.ts
var MAX_READINGS = 16;
var POINTER = -1;
var ARRAY = -2;
function declarator(tokens, { from, to }, { hasType, allowsFunction }) {
  let words = [];
  let isPointer = false;
  for (let at = from; at < to; ) {
    const code2 = tokens.code(at);
    if (code2 === 58 /* Colon */ || code2 === 61 /* Equals */) break;
    if (code2 === 42 /* Star */) {
      isPointer = hasType = true;
      words = [];
      at++;
    } else if (code2 === 134 /* Identifier */) {
      const isFirst = !hasType && words.length === 0;
      words.push(at);
      at = wrapsDeclarator(tokens, at + 1, isFirst) ? at + 1 : tokens.afterCall(at);
    } else if (code2 === 40 /* OpenParen */) {
      return nestedDeclarator(tokens, at, isPointer, hasType || words.length > 1);
    } else if (code2 === 143 /* Attribute */ || code2 === 147 /* Alias */) {
      at = tokens.afterCall(at);
    } else if (code2 === 91 /* OpenBracket */ || isIgnored(tokens, at)) {
      at = tokens.after(at);
    } else if (isWord(code2) && words.length > 0) {
      break;
    } else {
      throw tokens.unexpected(at);
    }
  }
  return likelyNames(tokens, hasType ? words : afterTypedefName(tokens, words), allowsFunction).map(
    (name) => ({ name, derivations: derivations(tokens, name + 1, isPointer, allowsFunction) })
  );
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
  const readings = inner.slice(0, MAX_READINGS).flatMap((range) => declarator(tokens, range, context)).slice(0, MAX_READINGS);
  if (mayFollowMacro && first !== 42 /* Star */ && tokens.code(open - 1) === 134 /* Identifier */) {
    readings.push({ name: open - 1, derivations: [] });
  }
  const outer = derivations(tokens, tokens.after(open), isPointer, true);
  for (const reading of readings) reading.derivations.push(...outer);
  return readings;
}
function derivations(tokens, suffix, isPointer, allowsFunction) {
  const result2 = [];
  if (tokens.code(suffix) === 40 /* OpenParen */ && allowsFunction) result2.push(suffix);
  else if (allowsFunction && wrapsParameters(tokens, suffix)) result2.push(suffix + 2);
  else if (isSuffix(tokens, suffix)) result2.push(ARRAY);
  if (isPointer) result2.push(POINTER);
  return result2;
}
function wrapsParameters(tokens, word) {
  const opens = (at) => tokens.code(at) === 40 /* OpenParen */;
  if (tokens.code(word) !== 134 /* Identifier */ || !opens(word + 1) || !opens(word + 2)) return false;
  const isWhole = tokens.after(word + 2) === tokens.after(word + 1) - 1;
  return isWhole && holdsParameters(tokens, word + 2) === "yes";
}
function afterTypedefName(tokens, words) {
  if (words.length <= 2) return words.slice(1);
  const isOrdinary = (word) => {
    const text = tokens.text(word);
    return !isReserved(text) && !isUpperCase(text);
  };
  const first = words.findIndex(isOrdinary);
  const another = words.findLastIndex(isOrdinary) > first;
  return words.slice(another ? first + 1 : 1);
}
function likelyNames(tokens, words, allowsFunction) {
  if (words.length === 1 && tokens.code(words[0] + 1) !== 40 /* OpenParen */) return words;
  const ranked = words.slice(-MAX_READINGS).map((word) => ({ word, rank: rankAsName(tokens, word, allowsFunction) })).filter(({ rank }) => rank > 0).sort((a, b) => b.rank - a.rank);
  const isSettled = (ranked[0]?.rank ?? 0) >= SHAPED_LIKE_A_NAME;
  return ranked.map(({ word }) => word).filter((word) => !isSettled || hasSuffix(tokens, word));
}
var SHAPED_LIKE_A_NAME = 10;
function hasSuffix(tokens, word) {
  return isSuffix(tokens, word + 1) || tokens.code(word + 1) === 58 /* Colon */;
}
function rankAsName(tokens, word, allowsFunction) {
  const text = tokens.text(word);
  const spelling = isReserved(text) ? 2 : isUpperCase(text) ? 4 : 6;
  if (tokens.code(word + 1) !== 40 /* OpenParen */) {
    return hasSuffix(tokens, word) ? SHAPED_LIKE_A_NAME + spelling : spelling;
  }
  const parameters2 = allowsFunction ? holdsParameters(tokens, word + 1) : "no";
  if (parameters2 === "no") return 0;
  if (parameters2 === "yes") return SHAPED_LIKE_A_NAME + spelling;
  return spelling === 6 ? spelling + 1 : spelling - 1;
}

// src/c/parts.ts
function parameters(tokens, open) {
  const list = emptyPartList("param");
  for (const range of tokens.split(tokens.inside(open), 44 /* Comma */, 132 /* Branch */)) {
    const first = tokens.code(range.from);
    if (first === 128 /* Ellipsis */) list.variadic = true;
    else if (first === 135 /* Void */ && range.to === range.from + 1) list.isVoid = true;
    else parameter(tokens, range, list);
  }
  return list;
}
function parameter(tokens, range, list) {
  const { hasType, end } = specifiers(tokens, range);
  const readings = declarator(
    tokens,
    { from: end, to: range.to },
    { hasType, allowsFunction: true }
  );
  if (readings.length > 0) {
    list.parts.push(
      partOf(
        tokens,
        readings.flatMap((each) => withWrappedName(tokens, each))
      )
    );
  } else if (isCall(tokens, range.from) && tokens.afterCall(range.from) === range.to) {
    list.macroCalls.push(macroCallAt(tokens, range.from, range.to));
  } else {
    list.unnamed++;
  }
}
function withWrappedName(tokens, reading) {
  const { name } = reading;
  const hasOneWord = isCall(tokens, name) && tokens.afterCall(name) === name + 4 && tokens.code(name + 2) === 134 /* Identifier */;
  const isWrapper = hasOneWord && (isUpperCase(tokens.text(name)) || isReserved(tokens.text(name)));
  return isWrapper ? [{ name: name + 2, derivations: [] }, reading] : [reading];
}
function body(tokens, tag2, visibility) {
  const inside = tokens.inside(tag2.body);
  const braces = { start: tokens.start(tag2.body), end: tokens.end(inside.to) };
  return visibility.scoped(braces, () => {
    const isEnum = tag2.kind === "enum";
    const list = emptyPartList(isEnum ? "enum-value" : "member");
    const ranges = isEnum ? tokens.split(inside, 44 /* Comma */, 132 /* Branch */) : tokens.split(inside, 59 /* Semicolon */);
    for (const range of ranges) {
      range.from = leadingMacros(tokens, range, list);
      if (range.from < range.to) (isEnum ? enumerator : member)(tokens, range, visibility, list);
    }
    return list;
  });
}
function leadingMacros(tokens, { from, to }, list) {
  while (from < to) {
    const code2 = tokens.code(from);
    if (code2 === 133 /* Include */) list.macroCalls.push({ name: null, words: [] });
    if (code2 === 133 /* Include */ || code2 === 132 /* Branch */) {
      from++;
      continue;
    }
    if (code2 !== 134 /* Identifier */) break;
    const next = tokens.afterCall(from);
    const standsAlone = list.kind === "enum-value" ? next > from + 1 || endsLine(tokens, next, to) && tokens.code(next) === 134 /* Identifier */ : endsLine(tokens, next, to) && isUpperCase(tokens.text(from)) && isMember(tokens, next, to);
    if (!standsAlone) break;
    list.macroCalls.push(macroCallAt(tokens, from, next));
    from = next;
  }
  return from;
}
function endsLine(tokens, next, to) {
  return next < to && tokens.source.slice(tokens.end(next - 1), tokens.start(next)).includes("\n");
}
function isMember(tokens, from, to) {
  const second = tokens.code(from + 1);
  const isLoneName = from + 1 === to || second === 91 /* OpenBracket */ || second === 58 /* Colon */;
  return tokens.code(from) >= 134 /* Identifier */ && !isLoneName;
}
function enumerator(tokens, range, visibility, list) {
  const isRest = tokens.code(range.from - 1) === 41 /* CloseParen */ || followsBranch(tokens, range);
  if (tokens.code(range.from) !== 134 /* Identifier */) {
    if (isRest) return;
    throw tokens.unexpected(range.from);
  }
  const part = newPart(tokens.name(range.from));
  part.private = visibility.isPrivateAt(part.start);
  list.parts.push(part);
}
function followsBranch(tokens, range) {
  return tokens.code(range.from - 1) === 132 /* Branch */;
}
function member(tokens, range, visibility, list) {
  const type = specifiers(tokens, range);
  const { tag: tag2, marker } = type;
  const inner = tag2 && tag2.body >= 0 && tag2.kind !== "enum" ? body(tokens, tag2, visibility) : null;
  const pieces = tokens.split({ from: type.end, to: range.to }, 44 /* Comma */);
  const parts = [];
  for (const piece of pieces) {
    const hasType = type.hasType || piece !== pieces[0];
    const readings = declarator(tokens, piece, { hasType, allowsFunction: false });
    if (readings.length === 0) continue;
    const part = partOf(tokens, readings);
    part.inner = inner;
    part.optional = marker !== 0 /* None */;
    part.private = visibility.isPrivateAt(part.start);
    parts.push(part);
  }
  const [first] = parts;
  const mayBeUnnamed = inner !== null || !type.hasType && isCall(tokens, range.from);
  const isUnnamed = !first || mayBeUnnamed && isLoneAttribute(tokens, first, range);
  if (first && isUnnamed) first.optional = true;
  if (inner && (isUnnamed || marker === 146 /* Group */)) adopt(list, inner);
  else if (isUnnamed) unnamedMember(tokens, range, type, list);
  for (const part of parts) list.parts.push(part);
}
function isLoneAttribute(tokens, part, { to }) {
  const last = tokens.code(to - 1);
  return isReserved(part.text) && (last === 134 /* Identifier */ || last === 41 /* CloseParen */);
}
function adopt(list, inner) {
  for (const part of inner.parts) list.parts.push(part);
  for (const call of inner.macroCalls) list.macroCalls.push(call);
}
function unnamedMember(tokens, range, type, list) {
  if (type.tag?.body === -1 && type.end === range.to) {
    list.macroCalls.push({ name: null, words: [] });
  } else if (!type.hasType) {
    let name = range.from;
    while (tokens.code(name) === 142 /* Qualifier */) name++;
    if (tokens.code(name) === 134 /* Identifier */ && tokens.code(name + 1) !== 58 /* Colon */) {
      list.macroCalls.push(macroCallAt(tokens, name, tokens.afterCall(name)));
    }
  }
}
function isCall(tokens, index) {
  return tokens.code(index) === 134 /* Identifier */ && tokens.code(index + 1) === 40 /* OpenParen */;
}
function partOf(tokens, readings) {
  const part = newPart(tokens.name(readings[0].name));
  if (readings.length > 1)
    part.alternatives = readings.slice(1).map(({ name }) => tokens.text(name));
  return part;
}

// src/c/external-declaration.ts
function externalDeclaration(tokens, visibility) {
  let typed = [];
  try {
    typed = typedDeclarations(tokens, visibility);
  } catch (error) {
    if (!(error instanceof Unreadable) || leadingCall(tokens) < 0) throw error;
  }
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
      named2.push(declared(tokens, type, reading));
    }
  }
  if (!tag2 || !members && named2.length > 0 && !type.isTypedef) {
    addAliases(tokens, named2);
    return named2;
  }
  return withTag(tokens, tag2, members, named2, type.isTypedef);
}
function declared(tokens, type, reading) {
  const { derivations: derivations2 } = reading;
  const position = derivations2[0] === POINTER ? 1 : 0;
  const open = derivations2[position] ?? -1;
  const isFunction = open >= 0 && position === 0;
  const kind = type.isTypedef ? "typedef" : isFunction ? "function" : "var";
  const name = tokens.name(reading.name);
  if (open < 0) return newDeclaration(kind, name, null);
  const isVoid = type.isVoid || !type.hasType && followsWrappedVoid(tokens, reading.name);
  const returns = isVoid && derivations2.length === position + 1 ? "void" : "value";
  return newDeclaration(kind, name, parameters(tokens, open), returns);
}
function followsWrappedVoid(tokens, name) {
  const expected = [40 /* OpenParen */, 135 /* Void */, 41 /* CloseParen */];
  return expected.every((code2, at) => tokens.code(name - expected.length + at) === code2);
}
function withTag(tokens, tag2, members, named2, isTypedef) {
  const tagNames = tag2.names.map((index) => tokens.name(index));
  const asKind = (kind, names) => names.map((name) => newDeclaration(kind, name, members));
  const plain = named2.filter((declaration) => declaration.returns === null);
  for (const declaration of plain) declaration.parts = members;
  if (!isTypedef || plain.length === 0) {
    if (!members && named2.length > 0) return named2;
    const tags2 = asKind(tag2.kind, tagNames.length > 0 ? tagNames : [null]);
    const lent = tagNames.length > 0 ? [] : plain.filter(({ name }) => !isReserved(name.text));
    return [...asKind(tag2.kind, namesOf(lent)), ...tags2, ...named2];
  }
  const tags = asKind(tag2.kind, [...tagNames, ...namesOf(plain)]);
  if (!members) return [...named2, ...tags];
  const anonymous = tagNames.length > 0 ? [] : asKind(tag2.kind, [null]);
  return [...named2, ...tags, ...asKind("typedef", tagNames), ...anonymous];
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
function leadingCall(tokens) {
  for (let at = 0; ; at++) {
    const code2 = tokens.code(at);
    if (code2 === 134 /* Identifier */ && tokens.code(at + 1) === 40 /* OpenParen */) return at;
    const isAttribute = code2 === 134 /* Identifier */ && isReserved(tokens.text(at));
    if (code2 !== 142 /* Qualifier */ && !isAttribute) return -1;
  }
}
function macroCalls(tokens, isAlone) {
  const found = [];
  const leading = isAlone ? leadingCall(tokens) : -1;
  for (let at = 0; at < tokens.length; at = tokens.after(at)) {
    if (tokens.code(at) !== 134 /* Identifier */ || tokens.code(at + 1) !== 40 /* OpenParen */) continue;
    if (at !== leading && !isUpperCase(tokens.text(at))) continue;
    const call = macroCallAt(tokens, at, tokens.afterCall(at));
    const declare = (index) => {
      found.push(newDeclaration("macro-call", tokens.name(index), null, null, call));
    };
    for (const { from, to } of tokens.split(tokens.inside(at + 1), 44 /* Comma */)) {
      if (to === from + 1 && tokens.code(from) === 134 /* Identifier */) declare(from);
    }
    if (at === leading) found.push(withoutType(tokens, at, call));
  }
  return found;
}
function withoutType(tokens, at, call) {
  const name = tokens.name(at);
  return isUpperCase(name.text) || holdsParameters(tokens, at + 1) !== "yes" ? newDeclaration("macro-call", name, null, null, call) : newDeclaration("function", name, parameters(tokens, at + 1));
}

// src/c/visibility.ts
var LABEL = /\/\*\s*(?:(private|public):|<\s*(private|public)\s*>)/iy;
var Visibility = class {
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
      LABEL.lastIndex = start;
      const label = LABEL.exec(this.source);
      if (label) this.isPrivate = (label[1] ?? label[2]).toLowerCase() === "private";
    }
    return this.isPrivate;
  }
  /** Braces inherit the state around them, and a change made inside ends with them. */
  scoped(braces, parse) {
    const outer = this.isPrivateAt(braces.start);
    const result2 = parse();
    this.isPrivateAt(braces.end);
    this.isPrivate = outer;
    return result2;
  }
};

// src/c/parser.ts
var LINKAGE_BLOCK = /extern\s*"C"\s*\{/y;
function opensLinkageBlock(text, offset) {
  LINKAGE_BLOCK.lastIndex = offset;
  return text[offset] === "e" && LINKAGE_BLOCK.test(text);
}
function parseNext(text, offset, macros, barrier) {
  const lexer = new Lexer(text, offset);
  const markers = [];
  for (; ; ) {
    const kind = lexer.next();
    const { start, end } = lexer;
    if (kind === 0 /* End */ || kind === 5 /* BlockComment */ && barrier(start, false)) {
      return markers[0] ?? { outcome: "absent", start };
    }
    if (kind < 6 /* Directive */) continue;
    if (kind === 6 /* Directive */ ? lexer.directiveName !== "define" : opensLinkageBlock(text, start)) {
      lexer.skipLine();
      continue;
    }
    try {
      const parsed = kind === 6 /* Directive */ ? define(lexer) : code(lexer, kind, macros, barrier);
      if (kind === 6 /* Directive */ && isMarker(lexer, parsed.declarations[0])) {
        markers.push(parsed);
        continue;
      }
      for (const marker of markers) parsed.declarations.push(...marker.declarations);
      return parsed;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      return { outcome: "unparsed", start, end, reason: error.message, readTo: lexer.end };
    }
  }
}
function define(lexer) {
  const { start } = lexer;
  const head = macroHead(lexer);
  const declarations = [newDeclaration("macro", head.name, macroParameters(head))];
  const { end } = lexer;
  return { outcome: "parsed", start, end, declarations, comments: [], terminator: 0 /* None */ };
}
function macroParameters({ parameters: parameters2, variadic }) {
  if (!parameters2) return null;
  const list = emptyPartList("param");
  list.parts = parameters2.map((name) => newPart(name));
  list.variadic = variadic !== "no";
  if (variadic === "named") list.parts.at(-1).optional = true;
  return list;
}
function isMarker(lexer, { name, parts }) {
  if (parts || lexer.nextOnLine() !== 7 /* Identifier */ || lexer.spelling !== name.text)
    return false;
  return lexer.nextOnLine() <= 2 /* Newline */;
}
function code(lexer, first, macros, barrier) {
  const { start, text } = lexer;
  const { tokens, comments, terminator } = declarationTokens(lexer, first, barrier);
  const expanded = expandMacros(tokens, macros);
  const isUnfinished = terminator === 0 /* None */ && expanded === tokens;
  const declarations = isUnfinished ? macroCalls(tokens, true) : expanded === tokens ? externalDeclaration(tokens, new Visibility(text, comments)) : expansion(expanded, comments);
  if (declarations.length === 0) throw new Unreadable("it ends without a ';' or a body");
  const end = tokens.end(tokens.length - 1);
  return { outcome: "parsed", start, end, declarations, comments, terminator };
}
function expansion(tokens, comments) {
  const visibility = new Visibility(tokens.source, comments);
  let failure = new Unreadable("its macros expand to nothing");
  const found = splitDeclarations(tokens).flatMap((piece) => {
    try {
      return externalDeclaration(piece, visibility);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      failure = error;
      return [];
    }
  });
  if (found.length === 0) throw failure;
  return found;
}

// src/base/positions.ts
function endOfLine(text, offset) {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}
var LineIndex = class {
  constructor(text) {
    this.text = text;
    /**
     * Grows on demand: most files have no finding, or none near their end. A plain array of a file's
     * millions of empty lines would fill the heap.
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
    let low = 0;
    let high = this.count - 1;
    while (high - low > 1) {
      const middle = low + high >>> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }
  /** The text of a line that `lineOf` has returned, without its line end. */
  lineText(line) {
    return this.text.slice(this.startOf(line), this.startOf(line + 1) - 1);
  }
  startOf(line) {
    return this.starts[line - 1];
  }
};

// src/kdoc/comment-lines.ts
var STRAY_MARK = /[^\s*]{1,2} ?(?=\*\s)/y;
var CommentLines = class {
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
function isClosed(text, comment) {
  return comment.end - comment.start >= 4 && text.startsWith("*/", comment.end - 2);
}

// src/kdoc/heading.ts
var NAME = String.raw`[\p{ID_Continue}$]+`;
var PREFIX = String.raw`(struct|union|enum|typedef|var)[ \t]+|define[ \t]+|\w+[ \t]*\*[ \t]*`;
var HEADING = new RegExp(
  String.raw`^(${PREFIX})?(${NAME})((?:[ \t]*\(\w*\))?)(?:[ \t]*([-:])|$)`,
  "u"
);
var NEEDS_NAME = /^(?:struct|union|typedef)$/;
function parseHeading(text, line) {
  const match = HEADING.exec(text.slice(line.start, line.end));
  if (!match) return null;
  const [whole, prefix = "", keyword, word = "", parentheses = "", dash] = match;
  if (prefix === "" && NEEDS_NAME.test(word)) return null;
  const isAnonymous = prefix === "" && word === "enum";
  const start = line.start + prefix.length;
  const name = { text: word, start, end: start + word.length };
  return {
    start: line.start,
    end: name.end + parentheses.length,
    keyword: isAnonymous ? "enum" : keyword ?? null,
    name: isAnonymous ? null : name,
    isCall: parentheses !== "",
    briefStart: dash === void 0 ? -1 : line.start + whole.length
  };
}

// src/kdoc/tags.ts
var TITLE = /(?:description|context|returns?|notes?|examples?)(?=[ \t]*:(?!:))/iy;
var LOWER_CASE_BIT = 32;
var TITLES = new Map(
  ["Description", "Context", "Return", "Note", "Example"].map((title) => [
    title.charCodeAt(0) | LOWER_CASE_BIT,
    title
  ])
);
function hasText(tag2) {
  return tag2.textEnd > tag2.textStart;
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

// src/kdoc/comment.ts
function parseComment(text, span) {
  const lines = new CommentLines(text, span);
  const hasLines = lines.next();
  if (hasLines && text.startsWith("DOC:", lines.start)) return null;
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
    descriptions: [],
    sections: [],
    badLines: []
  };
}
function readBody(text, lines, comment) {
  let awaitsBrief = comment.heading !== null && comment.heading.briefStart >= 0;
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
    } else if (awaitsBrief) {
      comment.hasBrief = true;
    }
    awaitsBrief = false;
  }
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

// src/kdoc/comparison.ts
var NONE_HIDDEN = /* @__PURE__ */ new Map();
function compare(declaration, descriptions) {
  const list = declaration.parts;
  return list && (inStep(list, descriptions) ?? byName(declaration, list, descriptions));
}
function inStep(list, descriptions) {
  const { kind, parts } = list;
  if (parts.length !== descriptions.length) return null;
  const matches = [];
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at];
    const description = descriptions[at];
    if (part.private || part.text !== description.name) return null;
    matches.push({ description, part });
  }
  return { kind, list, matches, missing: [], excess: [], hidden: NONE_HIDDEN };
}
function byName(declaration, list, descriptions) {
  const index = new PartIndex();
  const matches = [];
  const hidden = /* @__PURE__ */ new Map();
  const unmatched = [];
  for (const description of descriptions) {
    const part = index.find(list, description.name);
    if (part === "unknowable") continue;
    if (part && !part.private) matches.push({ description, part });
    else if (part) hidden.set(description, part);
    if (part ? part.private : !spellsReturn(description)) unmatched.push(description);
  }
  const isRequired = list.kind === "param" || !["typedef", "var"].includes(declaration.kind);
  const missing = isRequired ? undescribed(list, matches) : [];
  const unexcused = list.kind === "param" ? excuseUnnamed(list, unmatched, descriptions) : unmatched;
  const excess = unexcused.filter((each) => hidden.has(each) || !index.excuses(list, each.name));
  return { kind: list.kind, list, matches, missing, excess, hidden };
}
function matchedDescriptions(comparison) {
  return new Set(comparison?.matches.map(({ description }) => description));
}
function undescribed(list, matches) {
  const seen = /* @__PURE__ */ new Set();
  for (const { description, part } of matches)
    if (!description.name.includes(".")) seen.add(part.text);
  return list.parts.filter((part) => {
    if (part.optional || part.private || seen.has(part.text)) return false;
    seen.add(part.text);
    return true;
  });
}
function excuseUnnamed(list, unmatched, all) {
  if (unmatched.length === 0) return unmatched;
  const last = all.findLast((description) => !spellsReturn(description));
  const endsInBareDots = list.variadic && !list.parts.at(-1)?.optional;
  const forDots = list.variadic ? unmatched.find((each) => each.isVariadic) ?? (endsInBareDots ? last : void 0) : void 0;
  let spare = list.unnamed;
  return unmatched.filter((description) => {
    if (description === forDots || list.isVoid && description.name === "void") return false;
    return spare-- <= 0;
  });
}
var PartIndex = class {
  constructor() {
    this.byName = /* @__PURE__ */ new Map();
    this.excusers = /* @__PURE__ */ new Map();
  }
  /** What `outer.inner` names is unknowable if the type of `outer` is defined somewhere else. */
  find(list, path) {
    const dot = path.indexOf(".");
    if (dot < 0) return this.named(list, path)[0];
    const rest = path.slice(dot + 1);
    for (const outer of this.named(list, path.slice(0, dot))) {
      if (outer.private) return outer;
      if (!outer.inner) return "unknowable";
      const found = this.find(outer.inner, rest);
      if (found) return found;
      if (this.excuses(outer.inner, rest)) return "unknowable";
    }
    return void 0;
  }
  /** Whether an unknown macro in the list may bring a part of that name. */
  excuses(list, name) {
    if (list.macroCalls.length === 0) return false;
    if (!this.excusers.has(list)) this.excusers.set(list, excuser(list.macroCalls));
    return this.excusers.get(list)(name);
  }
  /** The parts that go by a name, public ones first. */
  named(list, name) {
    let index = this.byName.get(list);
    if (!index) this.byName.set(list, index = indexByName(list.parts));
    return index.get(name) ?? [];
  }
};
function indexByName(parts) {
  const index = /* @__PURE__ */ new Map();
  const add = (name, part) => {
    const known = index.get(name);
    if (known) known.push(part);
    else index.set(name, [part]);
  };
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

// src/c/outline.ts
var AFTER_BODY = /;|(?=\n\n|\nEXPORT_)/y;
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

// src/kdoc/finder.ts
var OPENER = "/**";
var OPENER_BYTES = Buffer.from(OPENER);
function endsOpenerOtherwise(char) {
  return char === 42 /* Star */ || char === 47 /* Slash */ || char === 60 /* Less */;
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

// src/kdoc/elsewhere.ts
var MAX_SEARCHES = 16;
var MAX_PARTIAL_OUTLINES = 3;
var MAX_MENTIONS = 1e3;
var MAX_DECLARATIONS_PER_NAME = 16;
var Elsewhere = class {
  constructor(text, macros) {
    this.text = text;
    this.macros = macros;
    this.searches = 0;
    this.partialOutlines = 0;
  }
  /** The declarations of `name` outside an entry, and the macro calls that may be one. */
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
    this.documented ??= this.indexComments();
    return this.documented.get(name) ?? 0;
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
      for (const { kind, name, returns } of declarations) {
        if (!name) continue;
        const known = index.get(name.text) ?? [];
        if (known.length < MAX_DECLARATIONS_PER_NAME) {
          known.push(newDeclaration(kind, name, null, returns));
        }
        index.set(name.text, known);
      }
    }
    return index;
  }
  indexComments() {
    const { text } = this;
    const counts = /* @__PURE__ */ new Map();
    for (let span = nextDocComment(text, 0); span; span = nextDocComment(text, span.end)) {
      const name = parseComment(text, span)?.heading?.name?.text;
      if (name !== void 0) counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    return counts;
  }
};

// src/kdoc/inline-comments.ts
var LEADING_MENTION = /[\s*<]*@([\w.]*\w)/y;
function readInlineComments(text, comments) {
  const found = { descriptions: [], untagged: [], nearMisses: /* @__PURE__ */ new Map() };
  for (const comment of comments) {
    const flaw = read(text, comment, found);
    if (!flaw) continue;
    LEADING_MENTION.lastIndex = comment.start + 2;
    const name = LEADING_MENTION.exec(text)?.[1];
    if (name === void 0) continue;
    const end = LEADING_MENTION.lastIndex;
    found.nearMisses.set(name, { flaw, start: end - name.length - 1, end });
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
  while (lines.next()) {
    if (lines.isBlank) continue;
    if (description) {
      extend(description, lines);
      continue;
    }
    description = descriptionAt(text, lines, true);
    if (!description) {
      found.untagged.push({ start: lines.start, end: lines.end });
      return "no-colon";
    }
    found.descriptions.push(description);
  }
  return null;
}

// src/kdoc/pairing.ts
function pair(heading, declarations, entry, elsewhere) {
  const { keyword } = heading;
  const named2 = declarations.filter((declaration2) => hasName(declaration2, heading));
  const match = named2.find((declaration2) => suits(keyword, declaration2));
  if (match) return { declaration: match, mismatch: null, isComparable: true };
  const reason = heading.name && named2.length > 0 ? "kind-mismatch" : "name-mismatch";
  const declaration = reason === "kind-mismatch" ? named2[0] : likeliestRenamed(keyword, declarations);
  const possible = heading.name ? elsewhere.declarationsOf(heading.name.text, entry) : [];
  const others = possible.filter(({ kind }) => kind !== "macro-call");
  const suited = others.findLast((other) => suits(keyword, other));
  const namesake = (reason === "kind-mismatch" ? suited : suited ?? others[0])?.name ?? null;
  const isCutOff = namesake !== null && elsewhere.commentsOn(namesake.text) === 1;
  const lacksKeyword = reason === "kind-mismatch" && keyword === null;
  return {
    declaration,
    mismatch: { reason, namesake, isCutOff, isNameInUse: possible.length > 0 },
    isComparable: !isCutOff && (lacksKeyword || areAlike(keyword, declaration))
  };
}
function hasName({ name }, { name: documented2 }) {
  if (!name || !documented2) return name === documented2;
  return name.text === documented2.text || name.text === `${documented2.text}_noprof`;
}
function suits(keyword, { kind, returns }) {
  if (kind === "macro-call") return true;
  if (keyword !== null) return kind === keyword;
  return kind === "function" || kind === "macro" || returns !== null;
}
function likeliestRenamed(keyword, declarations) {
  const typed = declarations.filter(({ kind }) => kind !== "macro-call");
  return typed.find((declaration) => suits(keyword, declaration)) ?? declarations[0];
}
function areAlike(keyword, declaration) {
  const isRecord = (kind) => kind === "struct" || kind === "union";
  return suits(keyword, declaration) || isRecord(keyword) && isRecord(declaration.kind);
}

// src/c/top-level.ts
var TopLevel = class {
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
      else if (kind === 7 /* Identifier */ && opensLinkageBlock(text, start)) lexer.skipLine();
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

// src/kdoc/unread-comments.ts
var UnreadComments = class {
  constructor(text, macros) {
    this.text = text;
    this.macros = macros;
    this.weighedTo = 0;
  }
  /** Null unless it has an `@name:` line and names the top-level declaration after it. */
  at(start) {
    const { text } = this;
    if (start < this.weighedTo) return null;
    const comment = { start, end: this.weighedTo = skipBlockComment(text, start) };
    const candidates = candidateFirstLines(text, comment).flatMap((firstLine) => {
      const heading = parseHeading(text, firstLine);
      return heading?.name ? { heading, firstLine } : [];
    });
    if (candidates.length === 0) return null;
    if (!(this.topLevel ??= new TopLevel(text)).hasCommentAt(start)) return null;
    const barrier = (at, insideBrackets) => !insideBrackets && text.startsWith(OPENER, at);
    const next = parseNext(text, comment.end, this.macros, barrier);
    if (next.outcome !== "parsed") return null;
    for (const { heading, firstLine } of candidates) {
      const declaration = next.declarations.find(
        (each) => each.kind !== "macro-call" && hasName(each, heading)
      );
      if (!declaration) continue;
      return { ...comment, heading, firstLine, declaration, declarationEnd: next.end };
    }
    return null;
  }
};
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
function besideOpener(text, comment) {
  let start = skipBlanks(text, comment.start + OPENER.length);
  if (charAt(text, start) === 42 /* Star */) start = skipBlanks(text, start + 1);
  return { start, end: Math.max(skipBlanksBack(text, endOfLine(text, start)), start) };
}

// src/kdoc/entry.ts
function* entriesOf(text, macros, skip, onUnread) {
  const unread = new UnreadComments(text, macros);
  const onDamagedOpener = (start) => {
    const comment = onUnread && unread.at(start);
    if (comment) onUnread(unreadEntry(comment));
  };
  const elsewhere = new Elsewhere(text, macros);
  let failedTo = 0;
  const barrier = (start, insideBrackets) => (!insideBrackets || start < failedTo) && opensDocComment(text, start);
  for (let span = nextDocComment(text, 0, onDamagedOpener); span; ) {
    const comment = skip?.(text, span) ? null : parseComment(text, span);
    let { end } = span;
    if (comment) {
      const next = parseNext(text, end, macros, barrier);
      if (next.outcome === "unparsed") failedTo = Math.max(failedTo, next.readTo);
      const entry = entryOf(text, comment, next, elsewhere);
      if (next.outcome === "parsed" && comment.heading) end = next.end;
      yield entry;
    }
    span = nextDocComment(text, end, onDamagedOpener);
  }
}
function bareEntry(comment) {
  return {
    start: comment.start,
    end: comment.end,
    comment,
    discard: null,
    symbol: comment.heading?.name?.text ?? null,
    declaration: null,
    isComparable: false,
    comparison: null,
    inline: null,
    descriptions: comment.descriptions,
    sections: comment.sections
  };
}
function unreadEntry(unread) {
  const entry = bareEntry(emptyComment(unread, unread.firstLine, unread.heading));
  entry.end = unread.declarationEnd;
  entry.declaration = unread.declaration;
  return entry;
}
function entryOf(text, comment, next, elsewhere) {
  const { heading } = comment;
  const entry = bareEntry(comment);
  if (!heading) {
    const following = next.outcome === "parsed" ? next.declarations : [];
    entry.discard = { reason: "not-kernel-doc", following };
  } else if (next.outcome === "absent") {
    entry.discard = { reason: "no-declaration", stop: next.start };
  } else if (next.outcome === "unparsed") {
    entry.end = next.end;
    entry.discard = { reason: "unparsed-declaration", at: next, why: next.reason };
  } else {
    entry.end = next.end;
    const { declaration, mismatch, isComparable } = pair(
      heading,
      next.declarations,
      entry,
      elsewhere
    );
    entry.declaration = declaration;
    entry.discard = mismatch;
    entry.isComparable = isComparable;
    if (mismatch?.reason === "name-mismatch") entry.symbol = declaration.name?.text ?? entry.symbol;
    if (next.comments.length > 0) {
      entry.inline = readInlineComments(text, next.comments);
      entry.descriptions = comment.descriptions.concat(entry.inline.descriptions);
    }
    if (isComparable) entry.comparison = compare(declaration, entry.descriptions);
  }
  moveReturnTags(entry);
  return entry;
}
function moveReturnTags(entry) {
  if (!entry.descriptions.some(spellsReturn)) return;
  const matched = matchedDescriptions(entry.comparison);
  const meansReturn = (description) => spellsReturn(description) && !matched.has(description);
  entry.sections = entry.descriptions.filter(meansReturn).map((description) => ({ ...description, title: "Return" })).concat(entry.sections).sort((a, b) => a.start - b.start);
  entry.descriptions = entry.descriptions.filter((description) => !meansReturn(description));
}

// src/kdoc/ignore-comment.ts
var IGNORE_MARKER = "kdoc-lint-ignore";
var IGNORE = new RegExp(String.raw`^\s*/[*/]\s*${IGNORE_MARKER}(?![\w-])(.*)`);
function ignoredRules(text, commentStart) {
  const lineEnd = skipBlanksBack(text, commentStart) - 1;
  if (lineEnd < IGNORE_MARKER.length) return null;
  const list = IGNORE.exec(text.slice(text.lastIndexOf("\n", lineEnd - 1) + 1, lineEnd))?.[1];
  if (list === void 0) return null;
  return list.split(/\*\/|\s--/, 1)[0].match(/[^\s,:]+/g) ?? [];
}

// src/base/spelling.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
var MAX_COMPARED_LENGTH = 100;
function folded(name) {
  return name.toLowerCase().replace(/[-_]/g, "");
}
function slipsBetween(first, second) {
  if (Math.max(first.length, second.length) > MAX_COMPARED_LENGTH) return Infinity;
  const [a, b] = [folded(first), folded(second)];
  const edits = (0, import_fastest_levenshtein.distance)(a, b);
  return edits === 2 && differBySwap(a, b) ? 1 : edits;
}
function differBySwap(a, b) {
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
function nearest(name, candidates) {
  let best;
  let fewest = Math.floor(name.length / 3) + 1;
  for (const candidate of candidates) {
    const slips = slipsBetween(name, candidate);
    if (slips < fewest) [best, fewest] = [candidate, slips];
  }
  return best;
}
function didYouMean(name, candidates, fallback) {
  const meant = nearest(name, candidates);
  return meant === void 0 ? fallback : `did you mean '${meant}'?`;
}

// src/rules/rule.ts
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
  check({ inline }, report) {
    for (const at of inline?.untagged ?? []) {
      report({
        at,
        problem: "this inline comment does not say what it describes",
        remedy: "start it with '@name:', or open it with '/*' if it is not kernel-doc"
      });
    }
  }
};

// src/rules/bad-line.ts
var badLine = {
  id: "bad-line",
  group: "default",
  summary: "A line of a comment lacks its leading star, or runs into the closing mark.",
  explanation: "kernel-doc drops such a line from the documentation. Every line starts with `*`, an empty one too, and the closing `*/` goes on a line of its own. `--fix` adds a missing star.",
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
  check({ comment }, report, text) {
    if (comment.badLines.length === 0) return;
    const mayHoldCode = text.slice(comment.start + 1, comment.end).includes("/*");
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
          fix: mayHoldCode ? void 0 : addStar(line, text)
        });
      }
    }
  }
};
function addStar({ lineStart, start, end }, text) {
  const indent = text.slice(lineStart, start);
  const kept = indent.replace(/^ {1,2}/, "");
  const margin = start === end ? " *" : ` *${kept || " "}`;
  return {
    description: "Add the leading '*'",
    replacements: [{ start: lineStart, end: start, text: margin }]
  };
}

// src/rules/closer.ts
function closerOnItsOwnLine(text, comment) {
  const { textEnd } = new CommentLines(text, comment);
  const start = skipBlanksBack(text, textEnd);
  const hasText2 = !startsLine(text, text[start - 1] === "*" ? start - 1 : start);
  return hasText2 ? [{ start, end: textEnd, text: "\n " }] : [];
}

// src/base/surrogates.ts
var LONE_SURROGATE = /[\ud800-\udfff]/u;
function isWellFormed(text) {
  return !LONE_SURROGATE.test(text);
}
function wellFormedSlice(text, start, end) {
  return text.slice(start, end).replace(/[\ud800-\udfff]/gu, "\uFFFD");
}

// src/rules/phrases.ts
var MAX_QUOTED_LENGTH = 200;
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

// src/rules/bad-opener.ts
var badOpener = {
  id: "bad-opener",
  group: "default",
  summary: "A comment is written as kernel-doc, but its opener keeps it from being read.",
  explanation: "kernel-doc reads a comment only if `/**` stands alone in the first column. Any other comment drops out of the documentation and of every check, without a warning. This is reported for a comment that names the top-level declaration after it and has an `@name:` line. `--fix` mends the opener.",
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
    const flaws = [];
    if (skipBlanksBack(text, start) < start) flaws.push("is indented");
    if (!endsLine2(text, end)) flaws.push("has text after it");
    report({
      at: { start, end },
      problem: `kernel-doc does not read the comment on ${named(entry.declaration)}, as its '/**' ${flaws.join(" and ")}`,
      remedy: "put '/**' alone in the first column, or open the comment with '/*'",
      fix: mendOpener(entry, text)
    });
  }
};
function mendOpener({ comment }, text) {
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

// src/rules/duplicate-param.ts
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
      const first = firsts.get(name);
      if (!first) {
        firsts.set(name, description);
        continue;
      }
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

// src/kdoc/renames.ts
var MAX_PAIRS = 2500;
var LONG_NAME = 12;
var SHORT_WORD = 3;
var latest;
function findRenames(comparison) {
  if (latest?.comparison !== comparison) latest = { comparison, renames: renamesOf(comparison) };
  return latest.renames;
}
function renamesOf(comparison) {
  const renames = /* @__PURE__ */ new Map();
  const { list, missing, hidden, matches } = comparison;
  const excess = comparison.excess.filter((description) => !hidden.has(description));
  if (excess.length === 0) return renames;
  const inner = innerMembers(list);
  const described = new Set(matches.map(({ part }) => part));
  const claims = countNames([...excess, ...matches.map(({ description }) => description)]);
  const strays = [];
  for (const description of excess) {
    const [meant, rival] = (inner.get(description.name) ?? []).filter(
      ({ part }) => !described.has(part)
    );
    if (meant) renames.set(description, { ...meant, isCertain: !rival });
    else if (!isUnderExcess(description, claims, excess)) strays.push(description);
  }
  if (strays.length * missing.length <= MAX_PAIRS) bySpelling(strays, missing, renames);
  if (strays.length === 1 && missing.length === 1) {
    const [description, part] = [strays[0], missing[0]];
    const isCertain = renames.get(description)?.isCertain || inSamePosition(description, part, comparison);
    renames.set(description, { name: part.text, part, isCertain });
  }
  for (const [description, rename] of renames) {
    if (claims.get(description.name) > 1) rename.isCertain = false;
  }
  return renames;
}
function countNames(descriptions) {
  const counts = /* @__PURE__ */ new Map();
  for (const { name } of descriptions) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}
function isUnderExcess({ name }, claims, excess) {
  const outer = name.slice(0, Math.max(name.indexOf("."), 0));
  return claims.has(outer) && excess.length <= MAX_PAIRS && excess.some((e) => e.name === outer);
}
function innerMembers(list) {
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
  visit(list, "");
  return index;
}
function bySpelling(strays, missing, into) {
  const parts = new Map(missing.map((part) => [part.text, part]));
  for (const description of strays) {
    const name = nearest(description.name, parts.keys());
    if (name === void 0) continue;
    const isCertain = isSlip(description.name, name) && missing.every((part) => part.text === name || !isSlip(description.name, part.text)) && strays.every((other) => other === description || !isSlip(other.name, name));
    into.set(description, { name, part: parts.get(name), isCertain });
  }
}
function isSlip(written, declared2) {
  const [ours, theirs] = [written, declared2].map((name) => name.toLowerCase().split("_"));
  const isOtherShortWord = (word, at) => word !== theirs[at] && Math.max(word.length, theirs[at].length) <= SHORT_WORD;
  if (ours.length === theirs.length && ours.some(isOtherShortWord)) return false;
  const digits = (name) => name.replace(/\D/g, "");
  const allowed = Math.min(written.length, declared2.length) >= LONG_NAME ? 2 : 1;
  return digits(written) === digits(declared2) && slipsBetween(written, declared2) <= allowed;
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

// src/rules/mentions.ts
var MENTION = /(?<![\w\\@])@([A-Za-z_]\w*)/g;
function mentionsIn(text, comment) {
  return [...text.slice(comment.start, comment.end).matchAll(MENTION)].map((match) => {
    const start = comment.start + match.index + 1;
    return { text: match[1], start, end: start + match[1].length };
  });
}

// src/rules/parts.ts
var NOUNS = {
  param: "parameter",
  member: "member",
  "enum-value": "value"
};
var FLAW_REMEDIES = {
  "one-star": "its inline comment is read only if it opens with '/**'",
  "beside-code": "its inline comment is read only if no code shares its line",
  "text-on-opening-line": "an inline comment of several lines needs '/**' alone on the first",
  "no-colon": "its inline comment needs a colon after the name"
};
function checkMissing(kind) {
  return (entry, report, text) => {
    const { comparison } = entry;
    if (comparison?.kind !== kind || comparison.missing.length === 0) return;
    const renamed2 = /* @__PURE__ */ new Map();
    for (const pair2 of findRenames(comparison)) renamed2.set(pair2[1].part, pair2);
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
      if (nearMiss) {
        fault.remedy = FLAW_REMEDIES[nearMiss.flaw];
        fault.related = { at: nearMiss, message: "this is not read as a description" };
      } else if (description && rename) {
        fault.remedy = `if ${tagOf(description)} describes it, rename that to ${quoted(`@${part.text}`)}`;
        fault.related = { at: description, message: `this names no ${NOUNS[kind]}` };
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
      if (rename) {
        fault.remedy = `did you mean ${quoted(`@${rename.name}`)}?`;
        fault.related = { at: rename.part, message: `this ${NOUNS[kind]} is not described` };
        fault.fix = renameFix(entry, description, rename, text);
      }
      report(fault);
    }
  };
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
    problem: `${tagOf(description)} is not a ${noun} of ${named(declaration)}`,
    remedy: "remove the description, or correct its name",
    related: declaration.name ? { at: declaration.name, message: "declared here" } : void 0
  };
}
function tagOf({ name }) {
  return quoted(`@${name}`);
}
function renameFix(entry, old, rename, text) {
  if (!rename.isCertain || entry.discard?.reason === "name-mismatch") return void 0;
  const start = old.start + "@".length;
  const label = { start, end: start + old.name.length };
  const isBareInner = rename.name.includes(".");
  const comment = old.isInline ? { start: old.start, end: old.textEnd } : entry.comment;
  const mentions = isBareInner ? [] : mentionsIn(text, comment).filter((each) => each.text === old.name && each.start !== start);
  return {
    description: `Rename ${tagOf(old)} to ${quoted(`@${rename.name}`)}`,
    replacements: [label, ...mentions].map(({ start: start2, end }) => ({ start: start2, end, text: rename.name })).sort((a, b) => a.start - b.start)
  };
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
  check: checkMissing("enum-value")
};
var excessEnumValue = {
  id: "excess-enum-value",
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
  check: checkExcess("enum-value")
};

// src/rules/excess-return.ts
var SAYS_NONE = /\b(?:none?|nothing|void|n\/?a|never|not return|doesn't return)\b|^\W*$/i;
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
  check({ declaration, isComparable, sections }, report, text) {
    if (!isComparable || declaration?.returns !== "void") return;
    const section = sections.find((each) => each.title === "Return" && hasText(each));
    if (!section) return;
    const said = text.slice(section.textStart, section.textEnd);
    if (SAYS_NONE.test(said) || THROUGH_PARAMETER.test(said)) return;
    report({
      at: section,
      subject: "Return",
      problem: `the comment describes a return value, but ${named(declaration)} returns none`,
      remedy: "remove the section, or move its text into the description",
      related: { at: declaration.name, message: "this returns void" }
    });
  }
};

// src/rules/name-mismatch.ts
var nameMismatch = {
  id: "name-mismatch",
  group: "default",
  summary: "A comment names something other than the declaration after it.",
  explanation: "The declaration was renamed, or something has come between it and its comment. kernel-doc discards the entry. `--fix` makes the comment follow the new name, unless the old one is declared elsewhere in the file or the descriptions do not fit.",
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
  check(entry, report, text) {
    if (entry.discard?.reason !== "name-mismatch") return;
    const declaration = entry.declaration;
    const macro = declaration.call?.name;
    const follows = macro ? `a call of the macro ${quoted(macro)}` : named(declaration);
    report({
      at: nameInComment(entry),
      subject: entry.comment.heading.name?.text,
      problem: `the comment documents ${documented(entry, text)}, but ${follows} follows`,
      ...entry.discard.isCutOff ? cutOff(entry.discard) : renamed(entry, declaration)
    });
  }
};
function cutOff({ namesake }) {
  return {
    remedy: "move the comment directly above its own declaration",
    related: { at: namesake, message: `${quoted(namesake.text)} is declared here` }
  };
}
function renamed(entry, declaration) {
  const { name, call } = declaration;
  const related = name ? { at: name, message: "this is what follows" } : void 0;
  if (call) {
    const remedy2 = "name one of its arguments, or list the macro under 'macros' in .kdoc-lint.json";
    return { remedy: remedy2, related };
  }
  const otherwise = mayBeProse(entry) ? "open it with '/*' if it is not kernel-doc" : "move it to what it documents";
  const remedy = `start the comment with ${quoted(headingFor(declaration))}, or ${otherwise}`;
  if (!name || !isSurelyRenamed(entry, declaration)) return { remedy, related };
  const { start, end } = nameInComment(entry);
  const text = name.text.replace(/_noprof$/, "");
  const description = `Name ${quoted(text)} in the comment`;
  return { remedy, related, fix: { description, replacements: [{ start, end, text }] } };
}
function mayBeProse({ comment }) {
  const { name, keyword, isCall: isCall2 } = comment.heading;
  return !keyword && !isCall2 && !name?.text.includes("_");
}
function isSurelyRenamed(entry, declaration) {
  const { comment, comparison, descriptions, discard } = entry;
  const old = comment.heading.name?.text;
  const now = declaration.name.text;
  if (!old || !entry.isComparable || discard.isNameInUse) return false;
  const isNear = isUpperCase(old) === isUpperCase(now) && nearest(old, [now]) !== void 0;
  if (!isNear && mayBeProse(entry)) return false;
  if (!comparison) return isNear && descriptions.length === 0;
  return comparison.missing.length === 0 && comparison.excess.length === 0;
}

// src/rules/kind-mismatch.ts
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
  check(entry, report, text) {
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
        remedy: `start the comment with ${quoted(headingFor(declaration))}`,
        related: { at: declaration.name, message: "declared here" },
        fix: discard.namesake ? void 0 : correctKeyword(entry, declaration)
      }
    });
  }
};
function correctKeyword({ comment, descriptions }, declaration) {
  const { start, end, keyword, name } = comment.heading;
  if (!keyword && name.start > start) return void 0;
  if (descriptions.length > 0 && !declaration.parts) return void 0;
  const text = headingFor({ ...declaration, name });
  return {
    description: `Start the comment with ${quoted(text)}`,
    replacements: [{ start, end, text }]
  };
}

// src/rules/manual.ts
var MANUAL_RULES = [];

// src/rules/markup.ts
var MARKUP_RULES = [];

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
  check: checkMissing("member")
};
var excessMember = {
  id: "excess-member",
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
  check: checkExcess("member")
};

// src/rules/missing-brief.ts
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

// src/rules/missing-return.ts
var missingReturn = {
  id: "missing-return",
  group: "-Wall",
  summary: "A function returns a value that its comment does not describe.",
  explanation: "A function or function typedef that returns anything but `void` needs a `Return:` section with some text. Macros are exempt. `-Wreturn` turns on this rule alone.",
  wrong: c`
/**
 * ring_count() - count the rings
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
  check(entry, report) {
    const { declaration, sections } = entry;
    if (!entry.isComparable || declaration?.returns !== "value") return;
    const returns = sections.filter(({ title }) => title === "Return");
    if (returns.some(hasText)) return;
    report({
      at: returns[0] ?? nameInComment(entry),
      problem: `the return value of ${named(declaration)} is not described`,
      remedy: returns[0] ? "say after the colon what it returns" : "add a 'Return:' section",
      related: { at: declaration.name, message: "this returns a value" }
    });
  }
};

// src/rules/no-declaration.ts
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

// src/rules/not-kernel-doc.ts
var notKernelDoc = {
  id: "not-kernel-doc",
  group: "default",
  summary: "A comment opens like kernel-doc, but its first line names nothing.",
  explanation: "`/**` alone on a line is reserved for kernel-doc, whose first line is `name() - brief`, `struct name - brief` or the like, or `DOC: title`. Open any other comment with `/*`.",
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
  check({ comment, discard }, report, text) {
    if (discard?.reason !== "not-kernel-doc") return;
    const { firstLine } = comment;
    const words = new Set(text.slice(firstLine.start, firstLine.end).match(/\w+/g));
    const meant = discard.following.find(
      ({ kind, name }) => kind !== "macro-call" && name && words.has(name.text)
    );
    const isEmpty = firstLine.start === comment.start;
    const form = quoted(`${meant ? headingFor(meant) : "name()"} - brief`);
    report({
      at: firstLine,
      problem: `the comment opens with '/**', but its first line is ${isEmpty ? "empty" : "not kernel-doc"}`,
      remedy: `start it with ${form}, or open it with '/*'`
    });
  }
};

// src/rules/param-order.ts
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
  check: checkMissing("param")
};
var excessParam = {
  id: "excess-param",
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
  check: checkExcess("param")
};

// src/rules/undocumented-export.ts
var undocumentedExport = {
  id: "undocumented-export",
  group: "--enable",
  summary: "An exported function has no doc comment in its file.",
  explanation: "A function that is defined in a file and passed to `EXPORT_SYMBOL*()` there is an interface for others. Its comment may stand in a header, which this rule does not see, so enable it only where comments are kept with the definitions.",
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
  checkFile({ text, macros, documented: documented2 }, report) {
    const isDocumented = (name) => documented2.has(name) || documented2.has(name.replace(/_noprof$/, ""));
    const bare = exportedNames(text).filter((name) => !isDocumented(name.text));
    const pending = new Map(bare.map((name) => [name.text, name]));
    if (pending.size === 0) return;
    for (const { declarations, terminator } of outline(text, macros)) {
      const definition = declarations.find(
        ({ kind, name: name2 }) => kind === "function" && pending.has(name2.text)
      );
      if (!definition || terminator !== 123 /* OpenBrace */) continue;
      const name = definition.name;
      report({
        at: name,
        symbol: name.text,
        problem: `${named(definition)} is exported, but has no doc comment`,
        remedy: "add a kernel-doc comment above it",
        related: { at: pending.get(name.text), message: "exported here" }
      });
      pending.delete(name.text);
    }
  }
};

// src/rules/unknown-reference.ts
var MAX_PARAMETERS_FOR_SUGGESTION = 50;
var NO_PARAMETER = /^(?:true|false|current|returns?|retval|param|brief|note|see|ref)$/i;
var NAMED_AS_OTHER = /^(?:\(|::|\s+(?:callback|function|method|hook|op|member|field|struct|flag|implementation|(?:parameter|argument) (?:to|of))s?\b)/;
var unknownReference = {
  id: "unknown-reference",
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
  readsBody: true,
  check(entry, report, text) {
    const { comment, comparison, declaration } = entry;
    if (comparison?.kind !== "param") return;
    const { parts, macroCalls: macroCalls2, unnamed } = comparison.list;
    if (macroCalls2.length > 0 || unnamed > 0) return;
    const names = parts.map((part) => part.text);
    const known = /* @__PURE__ */ new Set([...names, ...comment.descriptions.map(({ name }) => name)]);
    const candidates = names.length <= MAX_PARAMETERS_FOR_SUGGESTION ? names : [];
    const suspects = mentionsIn(text, comment).filter(
      (mention) => !known.has(mention.text) && readsAsParameter(mention, text)
    );
    if (suspects.length === 0) return;
    const passed = wordsOfCode(entry, text);
    for (const mention of suspects) {
      if (passed.has(mention.text)) continue;
      passed.add(mention.text);
      const meant = nearest(mention.text, candidates);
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
function wordsOfCode({ comment, declaration, end }, text) {
  const body2 = declaration.kind === "macro" ? /(?:.*\\\n)*.*/y : /\s*\{[^]*?(?=\n\}|\n\/\*\*|$)/y;
  body2.lastIndex = end;
  return new Set(text.slice(comment.end, body2.test(text) ? body2.lastIndex : end).match(/\w+/g));
}

// src/rules/unparsed-declaration.ts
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
  check(entry, report, text) {
    if (entry.discard?.reason !== "unparsed-declaration") return;
    const { at, why } = entry.discard;
    report({
      at,
      problem: `what follows the comment on ${documented(entry, text)} cannot be read as a declaration: ${why}`,
      remedy: "put the comment directly above a whole declaration, or open it with '/*'",
      related: { at: nameInComment(entry), message: "the comment is here" }
    });
  }
};

// src/rules/index.ts
var DISCARDING_RULES = [
  nameMismatch,
  kindMismatch,
  notKernelDoc,
  noDeclaration,
  unparsedDeclaration
];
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
  ...DISCARDING_RULES,
  missingReturn,
  missingBrief,
  duplicateParam,
  emptyDescription,
  paramOrder,
  excessReturn,
  unknownReference,
  undocumentedExport,
  ...MARKUP_RULES,
  ...MANUAL_RULES
];
var RULE_IDS = RULES.map(({ id }) => id);
function unknownRule(id) {
  return `unknown rule '${id}'; ${didYouMean(id, RULE_IDS, "'kdoc-lint rules' lists them")}`;
}
function ruleById(id) {
  const rule = RULES.find((each) => each.id === id);
  if (!rule) throw new UserError(unknownRule(id));
  return rule;
}

// src/check/finding-sink.ts
var MAX_FINDINGS = 1e5;
var MAX_EXCERPT_LENGTH = 160;
function identityOf({ symbol, comment }, text) {
  const { start, end } = comment.firstLine;
  return symbol ?? `* ${text.slice(start, end).replace(/\s+/g, " ")}`;
}
var FindingSink = class {
  constructor(text, levels, keepsRecords) {
    this.text = text;
    this.levels = levels;
    this.keepsRecords = keepsRecords;
    this.findings = [];
    this.notices = [];
    this.lines = new LineIndex(text);
  }
  add(rule, fault, entry) {
    const finding = this.push(rule, fault, entry.symbol, entry.discard !== null);
    if (this.keepsRecords) finding.entry = this.recordOf(entry);
  }
  addOutsideEntry(rule, fault, symbol) {
    const finding = this.push(rule, fault, symbol, false);
    if (!this.keepsRecords) return;
    const { line, endLine } = finding;
    const text = detached(this.lines.lineText(line));
    finding.entry = {
      identity: detached(symbol),
      documentedName: null,
      text,
      commentLength: 0,
      line,
      endLine
    };
  }
  noticeAbove(entry, message) {
    this.notices.push({ message: detached(message), line: this.lines.lineOf(entry.start) - 1 });
  }
  push(rule, fault, symbol, discarded) {
    const { lines } = this;
    const { subject, problem, remedy, related, fix } = fault;
    const region = lines.region(fault.at);
    const other = related && { message: detached(related.message), ...lines.region(related.at) };
    const finding = {
      rule: rule.id,
      level: this.levels[rule.id],
      line: region.line,
      column: region.column,
      endLine: region.endLine,
      endColumn: region.endColumn,
      symbol: symbol && detached(symbol),
      subject: subject ? detached(subject) : subject ?? null,
      discarded,
      problem: detached(problem),
      remedy: detached(remedy),
      excerpts: other ? [this.excerpt(region), this.excerpt(other)] : [this.excerpt(region)],
      related: other && [other]
    };
    if (fix) {
      const edits = fix.replacements.map((each) => ({
        ...lines.region(each),
        text: detached(each.text)
      }));
      finding.fix = { description: detached(fix.description), edits };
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
  recordOf(entry) {
    if (this.recorded?.entry === entry) return this.recorded.record;
    const { line, endLine } = this.lines.region(entry);
    const name = entry.comment.heading?.name;
    const record = {
      identity: detached(identityOf(entry, this.text)),
      documentedName: name ? detached(name.text) : null,
      text: detached(this.text.slice(entry.start, entry.end)),
      commentLength: entry.comment.end - entry.start,
      line,
      endLine
    };
    this.recorded = { entry, record };
    return record;
  }
};

// src/check/checker.ts
var Checker = class {
  constructor(settings) {
    this.settings = settings;
    this.macros = macroTable(settings.macros);
    this.rules = RULES.filter(({ id }) => id in settings.levels);
    this.checksWholeFiles = this.rules.some((rule) => rule.checkFile);
    this.looksBeyondEntries = this.checksWholeFiles || this.rules.some((rule) => rule.readsBody);
  }
  /** The text must be normalized. */
  check(text, skip) {
    const { settings } = this;
    const sink = new FindingSink(text, settings.levels, settings.entryRecords === true);
    const identities = [];
    let entries = 0;
    const keepsIdentities = settings.identities || this.checksWholeFiles;
    const onUnread = (entry) => this.checkEntry(entry, text, sink, "checkUnread");
    for (const entry of entriesOf(text, this.macros, skip, onUnread)) {
      entries++;
      if (keepsIdentities) identities.push(identityOf(entry, text));
      this.checkEntry(entry, text, sink, "check");
    }
    for (const rule of this.rules) {
      if (!rule.checkFile) continue;
      const file = { text, macros: this.macros, documented: new Set(identities) };
      rule.checkFile(file, (fault) => sink.addOutsideEntry(rule, fault, fault.symbol));
    }
    const { findings, notices } = sink;
    return {
      findings,
      entries,
      identities: settings.identities ? identities.map(detached) : [],
      exports: settings.exports ? exportedNames(text).map((name) => detached(name.text)) : [],
      notices
    };
  }
  checkEntry(entry, text, sink, check) {
    const ignored = ignoredRules(text, entry.start);
    if (ignored) {
      const mistakes = ignored.filter((id) => !RULE_IDS.includes(id)).map(unknownRule);
      if (ignored.length === 0) mistakes.push("it names no rule, so it turns none off");
      for (const mistake of mistakes) sink.noticeAbove(entry, `${IGNORE_MARKER}: ${mistake}`);
    }
    let rule;
    const report = (fault) => sink.add(rule, fault, entry);
    for (rule of this.rules) if (!ignored?.includes(rule.id)) rule[check]?.(entry, report, text);
  }
};

// src/check/fingerprint.ts
var WINDOW = 100;
var END_OF_TEXT = 65535;
var SAMPLE_STEP = 20;
var room = new Uint16Array(0);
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
  if (room.length <= text.length + WINDOW) room = new Uint16Array(2 * (text.length + WINDOW));
  const dense = room;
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

// src/check/levels.ts
var RULE_SETTINGS = ["off", "note", "warning", "error"];
var MUST_BE_A_LEVEL = 'must be "off", "note", "warning" or "error"';
function ruleLevels(configured, { wall, strict, pedantic, markup, docs, werror, enable = [], disable = [] }) {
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
  for (const { id, group } of RULES) {
    let level = configured[id] ?? (isOn[group] ? "warning" : "off");
    if (level === "off" && enable.includes(id)) level = "warning";
    if (level === "warning" && werror) level = "error";
    if (level !== "off" && !disable.includes(id)) levels[id] = level;
  }
  return levels;
}

// src/check/result.ts
var NOTHING = {
  findings: [],
  entries: 0,
  identities: [],
  exports: [],
  notices: []
};
function publicFinding(finding) {
  const { rule, level, message, path, line, column, endLine, endColumn } = finding;
  const { symbol, subject, discarded, status, related, fix, fingerprint } = finding;
  const { commit, commitSubject, patch } = finding;
  return {
    ...{ rule, level, message, path, line, column, endLine, endColumn },
    ...{ symbol, subject, discarded, status },
    ...related && { related },
    ...fix && { fix },
    ...commit !== void 0 && { commit },
    ...commitSubject !== void 0 && { commitSubject },
    ...patch && { patch },
    ...fingerprint !== void 0 && { fingerprint }
  };
}

// src/base/words.ts
function compareText(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}

// src/check/select.ts
var DISCARDING_IDS = new Set(DISCARDING_RULES.map(({ id }) => id));
function select(findings, { show = "new", quiet, linkage, symbols = [], notSymbols = [] }, exported) {
  const passesFilters = ({ discarded, symbol }) => {
    if (discarded) return true;
    const name = symbol ?? "";
    const isExported = linkage && (exported.has(name) || exported.has(`${name}_noprof`));
    if (linkage && isExported !== (linkage === "exported")) return false;
    return !notSymbols.includes(name) && (symbols.length === 0 || symbols.includes(name));
  };
  const selected = { shown: [], new: 0, existing: 0 };
  for (const finding of findings.filter(passesFilters)) {
    selected[finding.status]++;
    finding.counts = finding.status === "new" || show === "all" || show === "touched" && finding.isTouched;
    if (finding.counts || !quiet && DISCARDING_IDS.has(finding.rule))
      selected.shown.push(finding);
  }
  selected.shown.sort(byPlace);
  return selected;
}
function byPlace(a, b) {
  return compareText(a.path, b.path) || a.line - b.line || a.column - b.column || compareText(a.rule, b.rule);
}

// src/check/baseline.ts
function excused(current, oldFiles, files) {
  const standings = /* @__PURE__ */ new Map();
  let olds = oldFiles.flatMap((file) => oldFindings(file, files));
  let open = current;
  const pass = (key, isEligible = () => true) => {
    if (open.length === 0) return;
    const waiting = /* @__PURE__ */ new Map();
    for (const old of olds.filter(isEligible).reverse()) {
      const shared = key(old.finding, old.successor);
      if (waiting.has(shared)) waiting.get(shared).push(old);
      else if (shared !== null) waiting.set(shared, [old]);
    }
    const used = /* @__PURE__ */ new Set();
    open = open.filter((finding) => {
      const old = waiting.get(key(finding, finding.path))?.pop();
      if (!old) return true;
      used.add(old);
      standings.set(finding, textOf(old.finding) === textOf(finding) ? "untouched" : "touched");
      return false;
    });
    olds = olds.filter((old) => !used.has(old));
  };
  const textOf = numbering((entry) => entry.text);
  const commentOf = numbering(withoutName);
  const symbolOf = numbering((entry) => entry.identity);
  const same = (f) => `${f.rule}\0${f.subject}\0${symbolOf(f)}`;
  pass((finding, path) => `${path}\0${same(finding)}\0${textOf(finding)}`);
  pass((finding, path) => `${path}\0${same(finding)}\0${finding.excerpts[0].text.trim()}`);
  pass((finding, path) => `${path}\0${same(finding)}`);
  pass(same, (old) => old.hasVanished);
  pass(
    (finding) => {
      const name = finding.entry.documentedName;
      const subject = finding.subject === name ? "" : finding.subject;
      return name === null ? null : `${finding.rule}\0${subject}\0${commentOf(finding)}`;
    },
    (old) => old.hasVanished
  );
  return standings;
}
function oldFindings({ checked, successor }, files) {
  if (checked.findings.length === 0) return [];
  const losses = /* @__PURE__ */ new Map();
  for (const identity of checked.identities) losses.set(identity, (losses.get(identity) ?? 0) + 1);
  const now = successor === null ? [] : files.get(successor).identities;
  for (const identity of now) losses.set(identity, (losses.get(identity) ?? 0) - 1);
  return checked.findings.map((finding) => {
    const hasVanished = (losses.get(finding.entry.identity) ?? 1) > 0;
    return { finding, successor, hasVanished };
  });
}
function numbering(textOf) {
  const byText = /* @__PURE__ */ new Map();
  const byEntry = /* @__PURE__ */ new Map();
  return ({ entry }) => {
    let number = byEntry.get(entry);
    if (number === void 0) {
      const text = textOf(entry);
      byText.set(text, number = byText.get(text) ?? byText.size);
      byEntry.set(entry, number);
    }
    return number;
  };
}
function withoutName({ text, commentLength, documentedName }) {
  return text.slice(0, commentLength).replace(/[\p{ID_Continue}$]+/gu, (word) => word === documentedName ? "\0" : word).replace(/[\s*]+/g, " ");
}

// src/check/withheld-fixes.ts
function needsTexts({ findings }) {
  return findings.some(({ fix }) => fix);
}
function withholdFixes(findings, oldFiles, files) {
  if (![...files.values()].some(needsTexts)) return;
  const renames = findings.filter(({ rule, fix }) => rule === "name-mismatch" && fix);
  const had = new Map(oldFiles.map((old) => [old.successor, new Set(old.checked.identities)]));
  for (const finding of renames) {
    const names = had.get(finding.path);
    if (names?.has(finding.symbol) && names.has(finding.subject)) finding.fix = void 0;
  }
}

// src/check/snapshot.ts
function diagnosticOf(finding, path, origin) {
  return {
    rule: finding.rule,
    level: finding.level,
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
    commit: origin?.commit,
    commitSubject: origin?.commitSubject,
    patch: origin?.patch,
    fingerprint: finding.fingerprint,
    problem: finding.problem,
    remedy: finding.remedy,
    excerpts: finding.excerpts,
    entry: finding.entry,
    isTouched: true,
    counts: true
  };
}
function checkedAt({ files }, path) {
  return files.get(path) ?? NOTHING;
}
function diagnose({ files, reported, parents, origin }) {
  const all = [];
  for (const [path, { findings }] of files) {
    for (const finding of findings) all.push(diagnosticOf(finding, path, origin));
  }
  for (const oldFiles of parents) {
    withholdFixes(all, oldFiles, files);
    for (const [finding, standing] of excused(all, oldFiles, files)) {
      finding.status = "existing";
      if (standing === "untouched") finding.isTouched = false;
    }
  }
  if (parents.length === 0) return all;
  const wanted = new Set(reported);
  return all.filter(({ path }) => wanted.has(path));
}

// src/check/tally.ts
var Tally = class {
  constructor(selection, exportedElsewhere) {
    this.selection = selection;
    this.findings = /* @__PURE__ */ new Set();
    /** The findings of earlier steps, so that one which lasts through a series is told once. */
    this.earlier = /* @__PURE__ */ new Map();
    this.checked = { files: 0, entries: 0 };
    /** In a series, each file counts once, as its last step has it. */
    this.entriesByPath = /* @__PURE__ */ new Map();
    this.identities = /* @__PURE__ */ new Set();
    this.errors = /* @__PURE__ */ new Map();
    this.notices = /* @__PURE__ */ new Map();
    this.exported = new Set(exportedElsewhere);
  }
  add(snapshot) {
    const needsIdentities = (this.selection.symbols?.length ?? 0) > 0;
    for (const path of snapshot.reported) {
      const { entries, identities, exports, notices, failure } = checkedAt(snapshot, path);
      if (failure === void 0) this.count(path, entries, snapshot.origin !== void 0);
      else this.errors.set(path, { path, message: `not checked: ${failure}` });
      if (notices.length > 0) this.notices.set(path, notices);
      if (needsIdentities) for (const identity of identities) this.identities.add(identity);
      for (const name of exports) this.exported.add(name);
    }
    const findings = diagnose(snapshot);
    if (snapshot.origin !== void 0) this.addFromStep(findings);
    else for (const finding of findings) this.findings.add(finding);
    return this;
  }
  result(hasBase) {
    const { shown, ...counts } = select([...this.findings], this.selection, this.exported);
    const notices = [...this.notices].flatMap(([path, all]) => all.map((n) => ({ ...n, path })));
    const byPath = (a, b) => compareText(a.path, b.path);
    return {
      findings: shown,
      summary: { ...this.checked, ...counts },
      hasBase,
      errors: [...this.errors.values()].sort(byPath),
      notices: [...notices.sort(byPath), ...this.unmatchedSymbols(shown)]
    };
  }
  count(path, entries, isInSeries) {
    const before = isInSeries ? this.entriesByPath.get(path) : void 0;
    if (isInSeries) this.entriesByPath.set(path, entries);
    if (before === void 0) this.checked.files++;
    this.checked.entries += entries - (before ?? 0);
  }
  addFromStep(findings) {
    const occurrences = /* @__PURE__ */ new Map();
    for (const finding of findings) {
      const kind = [finding.path, finding.rule, finding.subject, finding.entry.identity].join(
        "\0"
      );
      occurrences.set(kind, (occurrences.get(kind) ?? 0) + 1);
      const key = `${kind}\0${occurrences.get(kind)}`;
      const told = finding.status === "existing" ? this.earlier.get(key) : void 0;
      if (told && (told.isTouched || !finding.isTouched)) continue;
      if (told) this.findings.delete(told);
      this.findings.add(finding);
      this.earlier.set(key, finding);
    }
  }
  unmatchedSymbols(shown) {
    const isMisnamed = (name) => shown.some(({ rule, subject }) => rule === "name-mismatch" && subject === name);
    return [...new Set(this.selection.symbols)].filter((name) => !this.identities.has(name) && !isMisnamed(name)).map((name) => {
      const advice = didYouMean(name, this.identities, "check the name and the files");
      return { message: `no comment in the checked files documents '${name}'; ${advice}` };
    });
  }
};

// src/base/file-names.ts
var ESCAPE_BASE = 56320;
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

// src/base/version.ts
var VERSION = "0.1.0";

// src/report/printable.ts
var UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029\p{Cs}]/gu;
var SUSPECT = /[^ -~]|##|::/;
function escaped(char) {
  const code2 = escapedByte(char) ?? char.charCodeAt(0);
  return code2 <= 255 ? `\\x${code2.toString(16).padStart(2, "0")}` : `\\u${code2.toString(16).padStart(4, "0")}`;
}
function printable(text) {
  if (!SUSPECT.test(text)) return text;
  return text.replace(UNSAFE, escaped).replaceAll("##[", "##\\x5b").replace(/^(\s*):(?=:)/, "$1\\x3a");
}
function printableJson(value, indent) {
  const unicodeEscape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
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
function helpAsMarkdown({ summary, explanation, wrong, right: right2 }) {
  const fenced = (code2) => `\`\`\`c
${code2}\`\`\``;
  return [`${summary} ${explanation}`, "Wrong:", fenced(wrong), "Right:", fenced(right2)].join(
    "\n\n"
  );
}

// src/report/short.ts
function formatRemark({ path, line, message }) {
  const where = path === void 0 ? "" : `${path}${line === void 0 ? "" : `:${line}`}: `;
  return printable(where + message);
}

// src/report/sarif.ts
function formatSarif(findings, options = {}) {
  const { category, hasBase = false, errors = [] } = options;
  const run = {
    tool: { driver: { name: "kdoc-lint", semanticVersion: VERSION, rules: RULES.map(descriptor) } },
    // GitHub takes all before the last slash for the category.
    ...category && { automationDetails: { id: category.replace(/\/?$/, "/") } },
    invocations: [invocation(errors)],
    columnKind: "utf16CodeUnits",
    results: findings.map((finding) => result(finding, hasBase))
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
function invocation(errors) {
  if (errors.length === 0) return { executionSuccessful: true };
  const toolExecutionNotifications = errors.map((error) => ({
    level: "error",
    message: { text: messageText(formatRemark(error)) }
  }));
  return { executionSuccessful: false, toolExecutionNotifications };
}
function result(finding, hasBase) {
  const { rule, level, message, related = [], fix, fingerprint, status } = finding;
  const { symbol, subject, discarded, commit, commitSubject, patch } = finding;
  const artifactLocation = { uri: uriOf(finding.path) };
  const links = related.map(({ line }, index) => ` See [line ${line}](${index + 1}).`);
  return {
    ruleId: rule,
    ruleIndex: RULE_IDS.indexOf(rule),
    level,
    message: { text: messageText(sentence(message)) + links.join("") },
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(finding) } }],
    ...related.length > 0 && {
      relatedLocations: related.map((each, index) => ({
        id: index + 1,
        message: { text: messageText(sentence(each.message)) },
        physicalLocation: { artifactLocation, region: regionOf(each) }
      }))
    },
    ...fingerprint && { partialFingerprints: { primaryLocationLineHash: fingerprint } },
    ...hasBase && { baselineState: status === "new" ? "new" : "unchanged" },
    ...fix && {
      fixes: [
        {
          description: { text: messageText(fix.description) },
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
function sentence(clause) {
  return clause.replace(/^./, (first) => first.toUpperCase()).replace(/(?<![.?])$/, ".");
}
function messageText(text) {
  return printable(text).replace(/[{}]/g, "$&$&").replace(/[[\]]/g, "\\$&");
}
function uriOf(path) {
  const percent = (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return nameToBytes(path).toString("latin1").replace(/[^\w./~-]/g, percent);
}

// src/c/tokenize.ts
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
  const { path = "<source>", strict, pedantic, rules = {}, macros = {} } = options;
  const levels = ruleLevels(rules, { strict, pedantic });
  const checked = new Checker({ levels, macros }).check(normalize(source));
  addFingerprints(checked.findings, source);
  const snapshot = { files: /* @__PURE__ */ new Map([[path, checked]]), reported: [path], parents: [] };
  return new Tally({}, []).add(snapshot).result(false).findings.map(publicFinding);
}
function formatSarif2(findings, options = {}) {
  return formatSarif(findings, { category: options.category });
}
export {
  formatSarif2 as formatSarif,
  lint,
  tokenize
};
