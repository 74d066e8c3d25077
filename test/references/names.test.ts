// Which references of one tree are reported, and what is suggested for them.

import { expect, test } from "vitest";
import { brokenReference } from "../../src/rules/broken-reference.js";
import { folder } from "../support/sandbox.js";
import { doc } from "../support/source.js";
import { ENABLE, OVEN_H, saying } from "./support.js";

const TREE = {
  "include/oven.h": OVEN_H,
  "lib/macros.h": `#define GETTER(n) int oven_read_##n(void)
#define SHOWER(n) int n##_show(void)
#define PAIR(a, b) oven_pin_##a##_##b
#define CODE(n) OVEN_##n
#define HOOK(n) GLUE(oven_hook_, n)
`,
  "lib/uses.c": `GETTER(door);
SHOWER(oven_fan);
HOOK(beep);
enum {
\tCODE(WARM),
};
struct timeval;
struct state { int a; };
int strlcpy(void);
int clock_init(void);
int get_tray(void);
int tray_eject(void);
int ovenPreheat(void);
#define TPM2_CC_STARTUP 1
#define OVEN_RACKX_TEMPX(rack, n) 1
/* oven_in_comment() */
// oven_in_line_comment()
void use(void)
{
\tcurl_easy_init("/*", "oven_in_string", PAIR(left, top));
}
`,
  "arch/boot.S": `/* oven_above_label */ ENTRY(oven_in_assembly) // oven_beside_label
# define OVEN_IN_ASSEMBLY 1
`,
  Makefile: "# oven_in_remark\n",
  "CMakeLists.txt": "set(OVEN_IN_CMAKE 1)\n",
  series: "+/**\n+ * f() - see oven_in_patch()\n+ */\n",
  Kconfig: "config OVEN_FAN\n",
  "README.md": "Call oven_in_readme().\n",
  "Documentation/kitchen/oven.rst": "oven_in_manual()\n",
  "Documentation/tray.rst": "text\n",
  "tools/Documentation/tool.txt": "text\n",
};

/** For each text in a comment of its own, the names that are reported, each with its suggestion. */
function verdicts(texts, tree = TREE) {
  const files = texts.map((text, at) => [`src/${at}.c`, saying(`f${at}`, ...text.split("\n"))]);
  const { findings } = folder({ ...tree, ...Object.fromEntries(files) }).json([...ENABLE, "."]);
  const told = ({ subject, fix }) => (fix ? `${subject} > ${fix.edits[0].text}` : subject);
  return texts.map((text, at) => [
    text,
    findings
      .filter(({ path }) => path === `src/${at}.c`)
      .map(told)
      .join(", "),
  ]);
}

const expectVerdicts = (rows) => expect(verdicts(rows.map(([text]) => text))).toEqual(rows);
const expectSilence = (texts, tree) =>
  expect(verdicts(texts, tree).filter(([, found]) => found)).toEqual([]);

test("the examples, of which the fix makes the right one", () => {
  const { id, wrong, right } = brokenReference;
  const dir = folder({ "a.c": wrong });
  expect(dir.findings("--strict", "--docs", "a.c")).toEqual([]);
  expect(dir.json([...ENABLE, "a.c"]).findings).toMatchObject([
    { rule: id, line: 2, column: 31, endColumn: 40, symbol: "ring_pop", fix: { isGuess: true } },
  ]);
  expect(dir.run([...ENABLE, "--fix", "a.c"]).status).toBe(0);
  expect(dir.read("a.c")).toBe(right);
});

test("what leads nowhere", () => {
  expectVerdicts([
    ["Call oven_strat().", "oven_strat > oven_start"],
    ["__oven_start()", "__oven_start > oven_start"],
    [
      "oven_heat_get() or oven_regsiter()",
      "oven_heat_get > oven_get_heat, oven_regsiter > oven_register",
    ],
    ["``oven_explode()`` and tray_load()", "oven_explode, tray_load"],
    ["ovenPrehet()", "ovenPrehet > ovenPreheat"],
    ["&struct oven_timr.left", "oven_timr > oven_timer"],
    ["ovne_start(), &struct owen", "ovne_start > oven_start, owen > oven"],
    ["&union oven_wrd &enum oven_modes", "oven_wrd > oven_word, oven_modes > oven_mode"],
    ["&typedef oven_heet_t", "oven_heet_t > oven_heat_t"],
    ["%OVEN_HTO or %-MODE_GRIL", "OVEN_HTO > OVEN_HOT, MODE_GRIL > MODE_GRILL"],
    ["oven_in_comment() oven_in_line_comment()", "oven_in_comment, oven_in_line_comment"],
    ["oven_in_readme() oven_in_manual()", "oven_in_readme, oven_in_manual"],
    ["See Documentation/oven.rst.", "Documentation/oven.rst > Documentation/kitchen/oven.rst"],
    ["(Documentation/oven.txt)", "Documentation/oven.txt > Documentation/kitchen/oven.rst"],
    ["Documentation/trays.rst", "Documentation/trays.rst > Documentation/tray.rst"],
    [
      "Documentation/fridge/ and Documentation/tool.txt",
      "Documentation/fridge, Documentation/tool.txt",
    ],
    ["oven_above_label() oven_beside_label()", "oven_above_label, oven_beside_label"],
    ["oven_in_remark() oven_in_patch()", "oven_in_remark, oven_in_patch"],
    ["a &struct\noven_timr", "oven_timr > oven_timer"],
    [
      "oven_start()/oven_halt(), **oven_bold()**, Note:oven_near()",
      "oven_halt, oven_bold, oven_near",
    ],
    [
      "<file:Documentation/a.rst> ./Documentation/b.rst",
      "Documentation/a.rst, Documentation/b.rst",
    ],
    ["OVEN_RACK_LOAD()", "OVEN_RACK_LOAD"],
    ["Documentation/gone.rst--it helps", "Documentation/gone.rst"],
    ["Documentation/gone.rst\nor oven.c", "Documentation/gone.rst"],
    // Beside each kind of text that is skipped.
    ["As in::\n\n  oven_quoted()\n\nThen oven_after().", "oven_after"],
    ["Do not call oven_early().", "oven_early"],
    ["It is based on heat. See oven_next().", "oven_next"],
    ["oven_read_window() and oven_lamp_show()", "oven_read_window, oven_lamp_show"],
    // A suggestion must not mean something else.
    ["oven_set_heat() oven_deregister()", "oven_set_heat, oven_deregister"],
    ["&enum oven_timr", "oven_timr"],
    [
      "Documentation/trap/fry.rst Documentation/fry.rst",
      "Documentation/trap/fry.rst, Documentation/fry.rst",
    ],
  ]);
});

test("what exists, or may", () => {
  expectSilence([
    "oven_start(), &struct oven, %OVEN_HOT, &enum oven_mode, %MODE_BAKE, &typedef oven_heat_t",
    "oven_in_string(), oven_in_assembly(), oven_ring(), %OVEN_IN_ASSEMBLY, %OVEN_IN_CMAKE",
    "Documentation/tray.rst, Documentation/kitchen/, Documentation/kitchen/oven",
    // From outside the tree.
    "memcpy(), strcpy(), memset_s(), %NULL, %-EINVAL, &struct timeval, &struct stat",
    "curl_easy_perform(), clock_gettime(), get_nprocs(), TPM2_GetRandom()",
    "https://example.com/Documentation/gone.rst, linux/Documentation/gone.rst",
    // Made by macros or by the build.
    "oven_read_door(), oven_fan_show(), oven_pin_left_top(), oven_hook_beep(), %OVEN_WARM",
    "%CONFIG_OVEN_LAMP, %OVEN_FAN, sys_oven()",
    // Members and parameters.
    "ops->oven_cool(), .oven_cool(), @oven_cool(), oven.oven_cool(), ops::oven_cool()",
    "its oven_cool() callback",
    // Patterns and short forms.
    "foo(), oven_foo(), oven_xxx(), %OVEN_XXX, %OVEN_, %OVEN_L*, %OVEN_T{1,2}, %OVEN_LED",
    "oven_*_cool(), get/oven_cool(), oven_pin()_cfg, get_heat(), split_\noven_cool()",
    "Documentation/kitchen/*.rst, Documentation/ov*, Documentation/<name>.rst, Documentation/foo.rst",
    "*_oven_cool(), OVEN_PIN()*, OVEN_RACK_TEMP(), Documentation/.../oven.rst, Documentation/comments are needed",
    "Documentation/kitchen/ov\nen.rst, Documentation/tray.rst--it helps",
    "%d, %02X, %LX, %pOF, 100%OVEN_COLD, %%OVEN_COLD",
    // Code.
    "As in::\n\n  oven_cool()\n\n  %OVEN_COLD",
    ".. code-block:: c\n\n\toven_cool()",
    "Example:\n  oven_cool()",
    "```\noven_cool()\n```",
    "x = oven_cool();",
    // Known to be absent.
    "There is no need for a matching\noven_stop(). It replaces the old oven_halt().",
    "TODO: write oven_stop()",
  ]);
});

test("a name that only lacks the prefix of its file", () => {
  const dir = folder({
    "lib/door.c":
      "void oven_door_open(void);\nvoid oven_get_door(void);\nvoid car_door_lock(void);\n",
    "src/a.c":
      saying("oven_bake", "door_open(), door_lock(), get_door(), open()") +
      saying("oven_fan_stop", "A safe fan_stop()"),
  });
  const { findings } = dir.json([...ENABLE, "."]);
  expect(findings.map(({ subject, fix }) => [subject, fix.edits[0].text])).toEqual([
    ["door_open", "oven_door_open"],
  ]);
});

test("a last x stands for a family, but not for a single name", () => {
  const tree = {
    "a.h": "void ring_writeb(void);\nvoid ring_writew(void);\nint ring_readb(void);\n",
  };
  const found = verdicts(["ring_writex()", "ring_readx()", "ring_writel()"], tree);
  expect(found.map(([, told]) => told.split(" ")[0])).toEqual(["", "ring_readx", "ring_writel"]);
});

test("a name that the text credits to another project", () => {
  expectSilence([
    "It matches Linux oven_cool(), and glibc's ``oven_thaw()``.",
    "A copy of oven_cool() from\nLinux 3.18",
  ]);
  expectVerdicts([
    ["On Linux, oven_cool() does it.", "oven_cool"],
    ["Call oven_cool() from a thread. Linux does.", "oven_cool"],
  ]);
});

test("a typo is recognised among very many names", () => {
  const names = Array.from({ length: 500 }, (_, at) => `void oven_bake_${at}_loaves(void);\n`);
  const texts = ["oven_bkae_250_loaves()", "oven_bake_250_laves()", "oven_250_bake_loaves()"];
  for (const [text, told] of verdicts(texts, { "a.h": names.join("") }))
    expect(told).toBe(`${text.slice(0, -2)} > oven_bake_250_loaves`);
});

test("a path is foreign to a tree without its top folder", () => {
  expectSilence(["Documentation/oven.rst"], { "doc/oven.rst": "text\n" });
});

test("without a near spelling, a short prefix counts only in the file and its headers", () => {
  const source = saying("f", "ov_gone(), ov_strat()");
  const dir = folder({
    "include/ov.h": "void ov_start(void);\n",
    "src/a.c": `#include <ov.h>\n${source}`,
    "src/b.c": source,
  });
  expect(
    dir.json([...ENABLE, "src"]).findings.map(({ path, message }) => `${path}: ${message}`),
  ).toEqual([
    "src/a.c: the text refers to 'ov_gone()', but no code has that name; correct the name, or remove the reference",
    "src/a.c: the text refers to 'ov_strat()', but no code has that name; did you mean 'ov_start()'?",
    "src/b.c: the text refers to 'ov_strat()', but no code has that name; did you mean 'ov_start()'?",
  ]);
});

test("in a large tree, a prefix that one far file has is chance", () => {
  const filler = Array.from({ length: 1000 }, (_, at) => [`lib/${at}.c`, ""]);
  const tree = { ...TREE, ...Object.fromEntries(filler) };
  expect(verdicts(["tray_load(), tray_ejct()"], tree)[0][1]).toBe("tray_ejct > tray_eject");
});

test("which comments are read", () => {
  const source = [
    doc("DOC: Overview", "", "oven_in_overview()"),
    `${doc("struct s - brief")}struct s {\n\t/** @a: see oven_in_member() */\n\tint a;\n};\n`,
    "/* oven_in_plain() */\n",
    `${doc("oven_misnamed() - brief")}void oven_named(void);\n`,
    `/* kdoc-lint-ignore broken-reference */\n${saying("g", "oven_ignored()")}`,
    `/* kdoc-lint-ignore broken-reference */\n${doc("DOC: More", "", "oven_ignored()")}`,
    `${doc("\\brief Doxygen's oven_in_other_style()")}void h(void);\n`,
  ].join("\n");
  const dir = folder({ "oven.h": OVEN_H, "a.c": source.replaceAll("\n", "\r\n") });
  expect(dir.findings(...ENABLE, "--mixed", "--disable", "name-mismatch", ".")).toEqual([
    "a.c broken-reference oven_in_overview",
    "a.c broken-reference oven_in_member",
  ]);
});

test("neither standard input's own comment nor a saved report makes a name exist", () => {
  const dir = folder({ "oven.h": OVEN_H });
  const check = () => dir.json([...ENABLE, "-"], { input: saying("f", "oven_gone()") });
  dir.write({ "report.json": JSON.stringify(check()) });
  expect(check().findings).toMatchObject([{ subject: "oven_gone" }]);
});

test("an excluded file is searched, and one that cannot be is named", () => {
  const dir = folder({
    "vendor/oven.h": Buffer.from(`\ufeff${OVEN_H}`, "utf16le"),
    "vendor/binary.c": "\0",
    "a.c": saying("f", "oven_start(), oven_gone()"),
  });
  const { stdout, stderr } = dir.run([
    ...ENABLE,
    "--exclude",
    "vendor/**",
    "--format",
    "short",
    ".",
  ]);
  expect((stdout + stderr).match(/oven_\w+/g)).toEqual(["oven_gone"]);
  expect(stderr).toMatch(/vendor\/binary\.c.*not searched for names: it is binary/);
});

test("threads find the same names, and the same unreadable files", () => {
  const sources = Array.from({ length: 200 }, (_, at) => [
    `src/${at}.c`,
    saying(`oven_f${at}`, `oven_f${(at * 7) % 220}(), oven_in_assembly()`),
  ]);
  const dir = folder({ ...TREE, ...Object.fromEntries(sources), "vendor/binary.c": "\0" });
  const [one, three] = ["1", "3"].map((threads) =>
    dir.run([...ENABLE, "--exclude", "vendor", "--format", "short", "--threads", threads, "."]),
  );
  expect(one.stdout).toMatch(/'oven_f203\(\)'/);
  expect(one.stderr).toMatch(/binary\.c.*it is binary/);
  expect(three).toEqual(one);
});
