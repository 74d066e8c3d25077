import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { doc, faults } from "../support/source.js";

const OPTIONS = { rules: { "wrong-return": "warning" } };

function source(type, said, body?) {
  const comment = doc("f() - brief", "@a: text", "", ...said.split("\n"));
  return `${comment}${type} f(int a)${body === undefined ? ";" : `\n{\n\t${body}\n}`}\n`;
}

const isReported = (...given) => faults(source(...given), OPTIONS).includes("wrong-return Return");

describe("against the type", () => {
  test.each([
    ["void", "Returns 0 on success."],
    ["static void", "It empties the ring. Returns\nzero on success."],
    ["void", "This function returns true if it is empty."],
    ["void", "f() returns -EIO if it is broken."],
    ["void", "Returns the number of items."],
    ["void", "Return value:\n0 on success"],
    ["int", "Return: a pointer to the ring."],
    ["static __printf(1, 2) int", "Return: the ring, or %NULL."],
    ["u32", "Returns the ring if there is one, NULL\notherwise."],
    ["int", "Return: 0 on success, or an ERR_PTR() on failure."],
    ["bool", "Return: the ring if it is there, otherwise NULL."],
    ["bool", "Return:\n* 0 - it is ready\n* -EBUSY - it is not"],
    ["bool", "Return: 0 on success."],
    ["struct ring *", "Returns 0 on success, -errno on failure."],
    ["void *", "Returns 0 on success."],
  ])("%s contradicts %j", (type, said) => {
    expect(isReported(type, said)).toBe(true);
  });

  test.each([
    ["void", "Returns when the queue is empty."],
    ["void", "Returns the buffer to the pool."],
    ["void", "Returns -EAGAIN to all waiters."],
    ["void", "Returns EEPROM contents."],
    ["void", "Returns error counters."],
    ["void", "Returns 0 in @a if it is empty."],
    ["void", "Return: nothing"],
    ["void", "It goes on until the visitor\nreturns 0."],
    ["void", "The callback gets each item. It returns 0 to go on."],
    ["void", "This calls g(). It returns 0 on success."],
    ["void", "g() returns 0 after this."],
    ["void", "Example:\n\nreturn 0"],
    ["int", "Return: 1 if @a is empty or NULL."],
    ["int", "Return: the length of the string, NULL-terminated or not."],
    ["int", "Return: a pointer to the ring in @a."],
    ["int", "Returns 0 if the search succeeded.\nReturns a pointer to the ring."],
    ["unsigned long int", "Return: the address, or NULL."],
    ["handle_t", "Return: the handle, or NULL."],
    ["bool", "Return: 0 on success, 1 on failure."],
    ["bool", "Return: true if @a is 0, -1 or 1."],
    ["struct ring *", "Return: the ring, or -ENOMEM."],
    ["struct ring *", "Return: the ring, or 0 on failure."],
    ["struct ring *", "Returns 0 on success, or the ring that is in the way."],
    ["#ifdef A\nint\n#else\nvoid *\n#endif\n", "Return: the ring, or NULL."],
  ])("%s allows %j", (type, said) => {
    expect(isReported(type, said)).toBe(false);
  });

  test("what stands under a parameter describes that", () => {
    const comment = doc("f() - brief", "@a: is called for each item.", "    Returns 0 to go on.");
    expect(faults(`${comment}void f(visitor a);`, OPTIONS)).toEqual([]);
  });

  test.each([
    ["Return: 0 on success.", ["excess-return Return"]],
    ["Returns 0 on success.", ["wrong-return Return"]],
    ["Returns 0 on success.\n\nReturn: 0 on success.", ["excess-return Return"]],
  ])("a void function with %j has one finding", (said, expected) => {
    expect(faults(source("void", said), { ...OPTIONS, strict: true })).toEqual(expected);
  });
});

describe("against the body", () => {
  const NULL = ["struct r *", "Return: the ring, or %NULL if there is none."];
  const ERROR = ["struct r *", "Return: the ring, or an ERR_PTR() on failure."];
  const MINUS_ONE = ["int", "Return: 0 on success, -1 on failure."];
  const FAIL = "if (a) return ERR_PTR(-EIO);";

  test.each([
    [NULL, `${FAIL} return &all[a];`],
    [NULL, "return a ? (struct r *)ERR_PTR(-EIO) : (&one);"],
    [NULL, "struct r *r = &one; if (a) r = ERR_PTR(-EIO); return r;"],
    [NULL, "struct r *r = g(); if (unlikely(!r)) return ERR_PTR(-ENOMEM); return r;"],
    [NULL, "struct r *r = g(); if (!r) { h(); goto out; } return r; out: return ERR_PTR(a);"],
    [NULL, "struct r *r = g(); if (IS_ERR(r)) return r; r->a = a; return r;"],
    [ERROR, "if (a) return NULL; return &one;"],
    [ERROR, "struct r *r = g(); if (IS_ERR(r)) return NULL; return r;"],
    [MINUS_ONE, "if (a) return -EINVAL; return 0;"],
    [MINUS_ONE, "int b, ret = 0; if (a) ret = -EINVAL; return ret;"],
  ])("%j is refuted by %s", ([type, said], body) => {
    expect(isReported(type, said, body)).toBe(true);
  });

  test.each([
    [NULL, `${FAIL} return g();`],
    [NULL, `${FAIL} return NOTHING;`],
    [NULL, `${FAIL} return one.next;`],
    [NULL, `${FAIL} return current;`],
    [NULL, `${FAIL} return 0;`],
    [NULL, `struct r *r = NULL; ${FAIL} return r;`],
    [NULL, `struct r *r = g(); ${FAIL} return r;`],
    [NULL, `struct r *r = &one; ${FAIL} g(&r); return r;`],
    [NULL, `struct r *r = &one; ${FAIL} for_each_ring(r) h(); return r;`],
    [NULL, `struct r *r = g(); ${FAIL} if (!r) goto out; h(); out: return r;`],
    [NULL, "struct r *r = g(); if (!r && a) return ERR_PTR(-EIO); return r;"],
    [NULL, `${FAIL}\n#ifdef A\n\th();\n#endif\n\treturn &one;`],
    [NULL, "/* return ERR_PTR(-EIO); */ return &one;"],
    [
      ["struct r *", "Return: the ring, or NULL.\n\nCheck it with IS_ERR()."],
      `${FAIL} return &one;`,
    ],
    [ERROR, "struct r *r = NULL; if (!r) r = g(); return r;"],
    [ERROR, `${FAIL} return NULL;`],
    [MINUS_ONE, "if (a) return -EPERM; return 0;"],
    [MINUS_ONE, "if (a) return -EINVAL; return g();"],
    [MINUS_ONE, "int ret = g(); if (!ret) return -EINVAL; return ret;"],
    [MINUS_ONE, "int ret = 0; if (a) return -EINVAL; ret--; return ret;"],
  ])("%j is not refuted by %s", ([type, said], body) => {
    expect(isReported(type, said, body)).toBe(false);
  });

  test("the finding points at the claim and at the statement", () => {
    const [finding] = lint(source(...NULL, `${FAIL} return &one;`), OPTIONS);
    expect(finding).toMatchObject({ line: 5, column: 25, endColumn: 30 });
    expect(finding.related).toMatchObject([{ line: 9, column: 16, endColumn: 29 }]);
  });

  test("a body that is cut off or has stray brackets is no error", () => {
    const whole = source(
      ...NULL,
      `struct r *r = g(); if (!r) { goto out; } ${FAIL} out: return r;`,
    );
    for (let at = whole.indexOf("{"); at < whole.length; at++) {
      for (const tail of ["", ")}", "]]}", whole.slice(at + 1)])
        expect(() => lint(whole.slice(0, at) + tail, OPTIONS)).not.toThrow();
    }
  });
});
