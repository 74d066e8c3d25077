// Under a comment that describes nothing, the missing names are the parts that the parser found.

import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { describing, faults } from "../support/source.js";

function expectParts(heading, code, names, options) {
  const bare = lint(describing(heading) + code, options);
  expect(bare.map((f) => (f.rule.startsWith("missing-") ? f.subject : f.rule)).join(" ")).toBe(
    names,
  );
  expect(faults(describing(heading, names) + code, options)).toEqual([]);
}

describe("functions", () => {
  test.each([
    ["int f(void);", ""],
    ["int f();", ""],
    ["static inline u32\nf(u32 a,\n\tconst char *const b)\n{\n\treturn 0;\n}", "a b"],
    ["struct ring *f(struct ring **a, enum mode b, unsigned c) { }", "a b c"],
    ["struct ring f(int a) { }", "a"],
    ["void f(int a[], char b[N(1, 2)], int (*c)[4], int d[static 2]);", "a b c d"],
    ["void f(int (*a)(int x, int y), void b(int z), u8 (*c)(void));", "a b c"],
    ["void (*f(int a, void (*b)(int)))(int c);", "a b"],
    ["int (f)(int a);", "a"],
    ["extern int EXPORT f OF((stream_t a, int b));", "a b"],
    ["void f(int UNUSED(a), char *__unused(b), void c(size_t));", "a b c"],
    ["__printf(1, 2) int __init f(const char *a, ...) __THROW __nonnull((1));", "a"],
    ["MY_EXPORT status_t MY_CALL f(handle_t a);", "a"],
    ["[[nodiscard]] int f([[maybe_unused]] int a);", "a"],
    ["void f(int __maybe_unused a, u8 b __maybe_unused, char __user *c);", "a b c"],
    ["void f(struct s *a) __acquires(a->lock) __releases(&b) { }", "a"],
    ['__attribute__((section(".x"))) void f(int a) asm("g");', "a"],
    ["typeof(x + 1) f(typeof(y) a, _Atomic(int) b);", "a b"],
    ["int f(int __pad, u8 __reserved);", "__pad __reserved"],
    ["int f(int, char *, u8, int b);", "b"],
    ["int f(int a /* , int x */, // int y,\n int b);", "a b"],
    ["int f(int a,\n#ifdef X\n int b,\n#else\n int c,\n#endif\n int d);", "a b c d"],
    ["#ifdef X\nint f(int a)\n#else\nlong f(long a)\n#endif\n{ }", "a"],
    ["int f_noprof(int a);", "a"],
    ["#define f f\nint f(int a);", "a"],
    ["\n/* note */\n// note\n#include <x.h>\nint f(int a);", "a"],
    ['extern "C" {\nint f(int a);', "a"],
    ["int f(a, b)\nint a;\nint b;\n{ }", "a b"],
    ["static char *\nf(a, b, c) FILE *b; /* out */ size_t a, c; { }", "a b c"],
    ["int f(a, b) int a; struct s { int x; union { int y; } u; } *b; { }", "a b"],
    ["int f(a, b) struct { int x; } *a; enum e { A, B } b; { }", "a b"],
    ["int f(u8, u16) __THROW;\nstruct s { int x; };\nint g(void) { }", ""],
    ['#ifdef X\nextern "C"\n{\n#endif\nint f(int a);', "a"],
    ['extern "C" { int f(int a); }', "a"],
    ["f(a, b) char **b; { }", "a b"],
    ["API(status_t) f(a, b) LIST_OF(node) a, b; { }", "a b"],
    ["struct ring f(a) struct ring a; { }", "a"],
    ["void (*f(a, b))() int a; void (*b)(); { }", "a b"],
    ["int f(a, b)\nint a;\n#ifdef X\nint b;\n#endif\n{ }", "a b"],
    ["int f(u8, u16) __THROW;\nint g(void) { }", ""],
    ["int f(u8) __THROW;\nint g(a) int a; { }", ""],
    ["void f [[deprecated]] [[gnu::cold]] (int a [[maybe_unused]], int b [[x]] [2]) [[y]];", "a b"],
    ["int *[[x]] (*f [[y(1)]])(int a);", "a"],
    ["int (*f)(int a);", "a"],
    ["typedef int (*f)(int a);", "a"],
    ["typedef void f(int a);", "a"],
    ["int f(DECL_BUCKET_PARAMS(a, b), gfp_t c);", "a b c"],
  ])("%s", (code, names) => expectParts("f()", code, names));
});

describe("macros", () => {
  test.each([
    ["#define f(a, b) ((a) + (b))", "a b"],
    ["# define f(a, \\\n\tb) \\\n\tdo { } while (0)", "a b"],
    ["#define f(a, ...) g(a, __VA_ARGS__)", "a"],
    ["#define f(a, rest...) g(a, rest)", "a"],
    ["#define f (a)", ""],
    ["#define f()", ""],
  ])("%s", (code, names) => expectParts("f()", code, names));
});

describe("structs", () => {
  test.each([
    ["int a, *b, c[2][3];", "a b c"],
    ["u8 a:1, :2, b:3; int :4; u32 :1;", "a b"],
    ["int (*a)(int x, int y); void *(*b[2])(void); u8 (*c)[4];", "a b c"],
    ["u8 a[] __counted_by(b); int b __guarded_by(&lock); u64 c __aligned(8);", "a b c"],
    ["struct x __rcu *a; __aligned(8) u64 b; spinlock_t c ____cacheline_aligned;", "a b c"],
    ["__u32 __pad; __le16 __reserved[2];", "__pad __reserved"],
    ["union { int a; struct { int b; }; } __packed; int c;", "a b c"],
    ["struct { int x; } a, b; union u { int y; } c;", "a b c"],
    ["struct { u8 x[BIT(2)]; } a;", "a"],
    ["enum { X, Y } a;", "a"],
    ["int a;\n#ifdef X\n int b;\n#else\n long b;\n#endif\n#define M 1\n int c;", "a b c"],
    ["LIST_ENTRY(node) a; STAILQ_HEAD(, node) b;", "a b"],
    ["COMMON_FIELDS; int a;", "a"],
    ["\nCOMMON_FIELDS\nint a;", "a"],
    ['int a; static_assert(1, "x"); ;', "a"],
    ["int a; /* private: */ int x; /* public: more */ int b;", "a b"],
    ["int a; /*< private >*/ int x; /* PUBLIC: */ int b;", "a b"],
    ["union { int a; /* private: */ int x; }; int b;", "a b"],
    ["/* private: */ union { int x; /* public: */ int a; }; int y;", "a"],
    ["struct_group(g, int a; /* private: */ int x;); int b;", "a b"],
    ["struct_group_attr(g, __aligned(8), int a, b;);", "a b"],
    ["struct_group_tagged(t, g, struct_group(h, int a;); int b;);", "a b"],
    ["__struct_group(/* no tag */, g, , int a;);", "a"],
    ["DECLARE_BITMAP(a, MAX(1, 2)); DECLARE_HASHTABLE(b, 4);", "a b"],
    ["DECLARE_KHOSER_PTR(a, struct x *); DECLARE_KHOSER_PTR(b, other_t);", "a b"],
    ["DECLARE_KFIFO(a, struct x *, 8); DECLARE_KFIFO_PTR(b, int);", "a b"],
    ["DECLARE_PHY_INTERFACE_MASK(a); __ETHTOOL_DECLARE_LINK_MODE_MASK(b);", "a b"],
    ["DEFINE_DMA_UNMAP_ADDR(a); DEFINE_DMA_UNMAP_LEN(b);", "a b"],
    ["DECLARE_FLEX_ARRAY(struct x, a); __DECLARE_FLEX_ARRAY(u8, b);", "a b"],
    ["TRAILING_OVERLAP(struct x, a, data, int b, c; u8 d[4];);", "b c d"],
    ["__TRAILING_OVERLAP(struct x, a, data, __packed, int b;);", "b"],
    ["DECLARE_PIDS(a, PIDTYPE_TGID);", "a"],
    ["int a [[deprecated]] [2], b [[x]] : 1; void (*c [[x]])(int y);", "a b c"],
    ["EITHER(int (*a)(int x, int y); u8 b, c;); int d;", "a b c d"],
    ["either(u8 a, b; OUTER(union { int c; }; int :2;); int d)\nint e;", "a b c d e"],
    ["GROUP(struct x, g, 8, __aligned(8), int a, b;, int c;, h);", "a b c"],
    ["GROUP(int a; /* private: */ int x;); int b;", "a b"],
    ["GROUP(int a;) __packed __aligned(8); ONE(int b;) __TWO(int c;) int d;", "a b c d"],
    ["RECORD(int x;) a __packed; RECORD(int y;) *b;", "a b"],
    ["RECORD(int x; int y;) a;", "a"],
    ["VIRTIO_DECLARE_FEATURES(a);", "a"],
    ["__cacheline_group_begin(x); int a; __cacheline_group_end_aligned(x, 8);", "a"],
  ])("%s", (body, names) => expectParts("struct s", `struct s { ${body} };`, names));
});

describe("enums", () => {
  test.each([
    ["A, B = 2, C,", "A B C"],
    ["A = F(1, 2), B = ',', C = sizeof((int[]){1, 2}) /* , X */", "A B C"],
    ["A __deprecated = 1, B [[deprecated]]", "A B"],
    ["A,\n#ifdef X\nB,\n#endif\n#define A A\nC", "A B C"],
    ["A, /* private: */ X, /* public: */ B", "A B"],
    ["A, VALUES(x), B", "A B"],
  ])("%s", (body, names) => expectParts("enum e", `enum e { ${body} };`, names));
});

describe("other heads", () => {
  test.each([
    ["struct s", "struct __packed s { int a; } __aligned(4);", "a"],
    ["struct s", "typedef struct s { int a; } s_t;", "a"],
    ["struct s_t", "typedef struct s { int a; } s_t;", "a"],
    ["union u_t", "typedef union { int a; } u_t, *u_p;", "a"],
    ["enum e_t", "typedef enum { A } e_t;", "A"],
    ["enum e", "enum e : unsigned char { A };", "A"],
    ["enum", "enum { A };", "A"],
    ["struct s", "struct s;", ""],
    ["struct s", "struct [[deprecated]] s { int a; };", "a"],
    ["struct s", "context_lock_struct(s) { int a; void (*b)(int x); };", "a b"],
    ["struct s", "typedef context_lock_struct(s, __packed) { int a; } s_t;", "a"],
    ["h()", "DEFINE_IDTENTRY_IRQ(h)\n{\n}", "regs vector"],
    ["struct s", "static const struct s { int a; } table[] = { { 1 } };", "a"],
    ["typedef t", "typedef struct { int a; } t;", ""],
    ["typedef t", "typedef unsigned int __bitwise t;", ""],
    ["typedef t", "typedef struct x *(*t)(int a);", "a"],
    ["var v", "static const char *const v[] __initconst = { 0 };", ""],
    ["var v", "static LIST_HEAD(v);", ""],
    ["var v", "DEFINE_PER_CPU(int, v) = 1;", ""],
    ["glue_bake()", "void GLUE(bake)(int a) { }", "a"],
    ["oven_bake()", "static u32 glue(oven_, bake)(int a);", "a"],
    ["load_u8()", "int glue(load_, SUFFIX)(int a);", "a"],
    ["var my_count", "static int PREFIXED(count) = 0;", ""],
    ["typedef my_done", "typedef void (*PREFIXED(done))(int a);", "a"],
    ["struct my_oven", "struct PREFIXED(oven) { int a; };", "a"],
    ["h()", "DEFINE_HANDLER(h)\n{\n}", ""],
    ["sys_x()", "SYSCALL_DEFINE2(x, int, a, char __user *, b) { }", "a b"],
    ["compat_sys_x()", "COMPAT_SYSCALL_DEFINE0(x) { }", ""],
    ["trace_t()", "TRACE_EVENT(t, TP_PROTO(int a, u8 *b), TP_ARGS(a, b));", "a b"],
    ["t()", "DEFINE_EVENT(class, t, TP_PROTO(int a), TP_ARGS(a));", "a"],
  ])("%s: %s", expectParts);
});

test.each([
  ["f()", "a", "int f(a, b) int a; struct { int x; } *b; { }", ["missing-param b"]],
  ["struct s", "", "struct s { DECLARE_KHOSER_PTR(a, other_t); };", ["missing-member a"]],
  ["f()", "a gone", "int f(a) int a; { }", ["excess-param gone"]],
  ["struct s", "a gone", "struct s { EITHER(int a;); };", ["excess-member gone"]],
  ["struct s", "rx rx.a a b", "struct s { GROUP(rx, int a;); };", ["excess-member b"]],
  ["struct s", "h a b", "struct s { TRAILING_OVERLAP(T, h, d, int a;); };", ["excess-member b"]],
])("%s with %j on %s", (heading, names, code, expected) => {
  expect(faults(describing(heading, names) + code)).toEqual(expected);
});

test("the parameters of a K&R definition are no declarations of the file", () => {
  const source = `int g(a, len) int a; int len; { }\n${describing("len()")}void f(void);`;
  expect(lint(source)[0].message).toContain("start the comment with 'f()'");
});

describe("a project's macros", () => {
  test("one may stand for the head of a struct, or of a function that returns one", () => {
    const macros = { "RECORD(name)": "struct name" };
    expectParts("struct s", "RECORD(s) { int a; };", "a", { macros });
    expectParts("f()", "RECORD(s) f(int a) { int b; }", "a", { macros });
  });

  test.each([
    [{ "RING(name, type, n)": "type name[n]" }, "RING(a, int, F(1, 2));", "a"],
    [{ "PAIR(x)": "int x##_lo, x##_hi" }, "PAIR(a);", "a_lo a_hi"],
    [{ "GROUP(...)": "struct { __VA_ARGS__ }" }, "GROUP(int a, b;);", "a b"],
    [{ HEAD: "int a; TAIL", TAIL: "int b" }, "HEAD;", "a b"],
    [{ "DECLARE_BITMAP(n, name)": "long name" }, "DECLARE_BITMAP(x, a);", "a"],
  ])("%j", (macros, body, names) => {
    expectParts("struct s", `struct s { ${body} };`, names, { macros });
  });

  test("one that is malformed is refused by name", () => {
    expect(() => lint("", { macros: { "A(b": "" } })).toThrow("'A(b' is not a valid macro");
    expect(() => lint("", { macros: { A: "f(" } })).toThrow("never closed");
  });
});
