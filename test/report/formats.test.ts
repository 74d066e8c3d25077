import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { formatSarif, lint } from "../../src/index.js";
import { RULES } from "../../src/rules/index.js";
import { folder, repository } from "../support/sandbox.js";
import { resultsOf, sarifMistakes } from "../support/sarif.js";
import { describing, entry } from "../support/source.js";

const SOURCE = `${describing("f()", "a old")}void f(int a,\n\t/* 幅 */\tint fresh);\n`;
const output = (format, files = { "a.c": SOURCE }) =>
  folder(files).run(["--format", format, "."]).stdout;

test("text aligns its underlines after tabs and wide characters", () => {
  expect(output("text")).toMatchInlineSnapshot(`
    "warning[excess-param]: '@old' is not a parameter of 'f()'
     --> a.c:4:4
      |
    4 |  * @old: text
      |    ^^^^
    ...
    7 |         /* 幅 */        int fresh);
      |                             ----- this parameter is not described
      = help: did you mean '@fresh'?
      = fixable: rename '@old' to '@fresh' (a guess, so read it)

    warning[missing-param]: parameter 'fresh' of 'f()' is not described
     --> a.c:7:14
      |
    4 |  * @old: text
      |    ---- this names no parameter
    ...
    7 |         /* 幅 */        int fresh);
      |                             ^^^^^
      = help: if '@old' describes it, rename that to '@fresh'
      = fixable: rename '@old' to '@fresh' (a guess, so read it)

    2 findings in 1 file (1 comment); 2 fixable with --fix (2 by a guess).
    "
  `);
});

test("short", () => {
  expect(output("short")).toMatchInlineSnapshot(`
    "a.c:4:4: warning: '@old' is not a parameter of 'f()'; did you mean '@fresh'? [excess-param]
    a.c:7:14: warning: parameter 'fresh' of 'f()' is not described; if '@old' describes it, rename that to '@fresh' [missing-param]
    "
  `);
});

test("github", () => {
  expect(output("github", { "a,b:%.c": SOURCE })).toMatchInlineSnapshot(`
    "::warning file=a%2Cb%3A%25.c,line=4,endLine=4,col=4,endColumn=8,title=kdoc-lint (excess-param)::'@old' is not a parameter of 'f()'; did you mean '@fresh'?
    ::warning file=a%2Cb%3A%25.c,line=7,endLine=7,col=14,endColumn=19,title=kdoc-lint (missing-param)::parameter 'fresh' of 'f()' is not described; if '@old' describes it, rename that to '@fresh'
    "
  `);
});

test("json", () => {
  expect(output("json", { "a.c": entry("f", "", "a") })).toMatchInlineSnapshot(`
    "{
      "version": 1,
      "findings": [
        {
          "rule": "missing-param",
          "level": "warning",
          "message": "parameter 'a' of 'f()' is not described; add a line '@a: ...' to the comment",
          "path": "a.c",
          "line": 4,
          "column": 12,
          "endLine": 4,
          "endColumn": 13,
          "symbol": "f",
          "subject": "a",
          "discarded": false,
          "status": "new",
          "related": [
            {
              "message": "the comment is here",
              "line": 2,
              "column": 4,
              "endLine": 2,
              "endColumn": 5
            }
          ]
        }
      ],
      "summary": {
        "files": 1,
        "entries": 1,
        "new": 1,
        "existing": 0
      }
    }
    "
  `);
});

test.each(["text", "short", "json", "sarif", "github", "gitlab"])(
  "in %s, no source text or file name acts on a terminal or a runner",
  (format) => {
    const nasty = "\x1b[2J\x9b\u202e##[error]";
    const text = output(format, { [`::error::${nasty}\n::stop.c`]: `/**\n * ${nasty}\n */\n` });
    expect(text).toContain("not-kernel-doc");
    for (const piece of ["\x1b", "\x9b", "\u202e", "##["]) expect(text).not.toContain(piece);
    expect(text.match(/^\s*::/gm) ?? []).toHaveLength(format === "github" ? 1 : 0);
  },
);

test("--output - is standard output", () => {
  const dir = folder({ "a.c": SOURCE });
  expect(dir.run(["--format", "json", "--output", "-", "."]).stdout).toBe(output("json"));
  expect(readdirSync(dir.path)).toEqual(["a.c"]);
});

describe("sarif", () => {
  test("a finding of every rule is valid", () => {
    const needChange = ["stale-reference", "manual-dropped"];
    const rules = RULES.filter(({ id, group }) => group !== "--docs" && !needChange.includes(id));
    // Other examples document `ring_reset()`, which would count for this one too.
    const exampleOf = ({ id, wrong }) =>
      id === "undocumented-export" ? wrong.replaceAll("ring_reset", "ring_bare") : wrong;
    const dir = folder(
      Object.fromEntries(rules.map((rule) => [`${rule.id} é#.h`, exampleOf(rule)])),
    );
    const switches = rules.flatMap(({ id }) => ["--enable", id]);
    const args = [...switches, "--format", "sarif", "."];
    const log = JSON.parse(dir.run(args).stdout);
    expect(sarifMistakes(log)).toEqual([]);
    expect(new Set(log.runs[0].results.map(({ ruleId }) => ruleId)).size).toBe(rules.length);
    expect(resultsOf(log)[0]).toBe("bad-inline-comment%20%C3%A9%23.h:7 bad-inline-comment null");

    log.runs[0].results[0].level = "fatal";
    expect(sarifMistakes(log)).not.toEqual([]);
  });

  test("a result has its related place, its fix and its standing", () => {
    const repo = repository({}).write({ "a.c": SOURCE });
    const [result] = JSON.parse(repo.run(["--format", "sarif"]).stdout).runs[0].results;
    const deletedRegion = { startLine: 4, startColumn: 5, endLine: 4, endColumn: 8 };
    expect(result).toMatchObject({
      baselineState: "new",
      message: { text: expect.stringContaining("[line 7](1)") },
      relatedLocations: [{ id: 1, physicalLocation: { region: { startLine: 7 } } }],
      fixes: [
        {
          artifactChanges: [
            { replacements: [{ deletedRegion, insertedContent: { text: "fresh" } }] },
          ],
        },
      ],
    });
  });

  test("a related place may lie in another file", () => {
    const [finding] = lint(entry("f", "", "a"), { path: "a.rst" });
    finding.related[0].path = "lib/[b] c.c";
    const [{ message, relatedLocations }] = JSON.parse(formatSarif([finding])).runs[0].results;
    expect(message.text).toContain("See [lib/\\[b\\] c.c:2](1).");
    expect(relatedLocations[0].physicalLocation.artifactLocation.uri).toBe("lib/%5Bb%5D%20c.c");
  });

  test("a result keeps its line's fingerprint as others on the line are fixed, and names them", () => {
    const results = (source) => JSON.parse(formatSarif(lint(source))).runs[0].results;
    const [{ fingerprint }] = lint(entry("f", "a b", "a b c"));
    for (const described of ["", "a", "b", "a b", "b c"]) {
      for (const { partialFingerprints } of results(entry("f", described, "a b c")))
        expect(partialFingerprints).toEqual({ primaryLocationLineHash: fingerprint });
    }
    expect(results(entry("f", "", "a b c"))[1].message.text).toMatch(
      / This line has 2 more such findings, for 'a', 'c'\.$/,
    );
    expect(results(entry("f", "a", "a b"))[0].message.text).not.toContain("This line");
  });

  test("a file that cannot be checked does not get the others' results rejected", () => {
    const { invocations, results } = JSON.parse(output("sarif", { "a.c": SOURCE, "b.c": "\0" }))
      .runs[0];
    expect(results).toHaveLength(2);
    expect(invocations).toMatchObject([
      { executionSuccessful: true, toolExecutionNotifications: [{ level: "warning" }] },
    ]);
  });

  test("braces and brackets in a message are no placeholders or links", () => {
    const log = JSON.parse(output("sarif", { "{0}[a](1).c": "\0" }));
    expect(sarifMistakes(log)).toEqual([]);
    const [{ executionSuccessful, toolExecutionNotifications }] = log.runs[0].invocations;
    expect(executionSuccessful).toBe(false);
    expect(toolExecutionNotifications[0].message.text).toContain("{{0}}\\[a\\](1).c");
  });
});
