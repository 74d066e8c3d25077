// The built server, over real pipes and on real repositories.

import { symlinkSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { describeWith, toolPath } from "../hooks/tools.js";
import { CLI, ENV, folder, repository } from "../support/sandbox.js";
import { doc, entry } from "../support/source.js";
import { edited, Editor } from "./editor.js";

const GOOD = entry("f", "a");
const BAD = entry("f", "a", "a b");
const OLD = entry("old", "", "x");
const CONFIG = ".kdoc-lint.json";
const SEVERITIES = [null, "error", "warning", "note", "hint"];

async function start(where, flags = [], params = {}, node = process.execPath) {
  const editor = new Editor([node, CLI, "--lsp", ...flags], { cwd: where.path, env: ENV });
  onTestFinished(() => {
    editor.server.stdin.end();
    expect(editor.stderr).toBe("");
  });
  await editor.initialize(params);
  return editor;
}

const uriOf = (where, name) => pathToFileURL(where.at(name)).href;
const briefly = (all) => all?.map(({ severity, code }) => `${SEVERITIES[severity]} ${code}`);
const expectNow = async (answer, ...expected) => expect(briefly(await answer)).toEqual(expected);
const expectSoon = (editor, uri, ...expected) =>
  expect
    .poll(() => briefly(editor.diagnostics.get(uri)), { timeout: 60_000, interval: 10 })
    .toEqual(expected);

describe("diagnostics", () => {
  test("what is new has its level, and what HEAD had is a hint", async () => {
    const repo = repository({ "ä b.c": OLD + GOOD });
    const uri = uriOf(repo, "ä b.c");
    const capabilities = { textDocument: { publishDiagnostics: { relatedInformation: true } } };
    const editor = await start(repo, ["--stdio"], { capabilities });
    await expectNow(editor.open(uri, OLD + GOOD), "hint missing-param");

    const [old, added] = await editor.change(uri, OLD + BAD.replace("int b", "/* 😀 */ int b"));
    const on = (line, start, end) => ({
      start: { line, character: start },
      end: { line, character: end },
    });
    expect(old.severity).toBe(4);
    expect(added).toEqual({
      range: on(9, 27, 28),
      severity: 2,
      source: "kdoc-lint",
      code: "missing-param",
      message: expect.stringContaining("parameter 'b' of 'f()'"),
      relatedInformation: [{ location: { uri, range: on(6, 3, 4) }, message: expect.any(String) }],
    });
    await expectNow(editor.change(uri, GOOD));

    const burst = [BAD, GOOD, OLD, BAD].map((text) => editor.change(uri, text));
    await expectNow(burst.at(-1), "warning missing-param");
    editor.close(uri);
    await expectSoon(editor, uri);
  });

  test("a fault stays old when its file is renamed or its entry moved, as at the commit", async () => {
    const padding = `/* ${"x".repeat(300_000)} */\n`;
    const repo = repository({ "a.c": OLD, "b.c": entry("g", "", "y") + padding, "c.c": GOOD });
    repo.git("mv", "a.c", "moved.c");
    const editor = await start(repo);
    await expectNow(editor.open(uriOf(repo, "moved.c"), OLD), "hint missing-param");

    const [from, to] = [uriOf(repo, "b.c"), uriOf(repo, "c.c")];
    await editor.open(from, repo.read("b.c"));
    await expectNow(editor.open(to, GOOD + entry("g", "", "y")), "warning missing-param");
    await editor.change(from, padding);
    await expectNow(editor.change(to, GOOD + entry("g", "", "y")), "hint missing-param");
    await expectNow(editor.open("untitled:1", entry("g", "", "y")), "warning missing-param");
  });

  test("in a merge, the other side's fault is old", async () => {
    const repo = repository({ "a.c": GOOD });
    repo.git("checkout", "-qb", "side");
    repo.commit({ "a.c": BAD });
    repo.git("checkout", "-q", "main");
    repo.git("merge", "-q", "--no-ff", "--no-commit", "side");
    const editor = await start(repo);
    const answer = editor.open(uriOf(repo, "a.c"), BAD + OLD);
    await expectNow(answer, "hint missing-param", "warning missing-param");
  });

  test("they follow a commit, a checkout and the configuration, with no word from the editor", async () => {
    const repo = repository({ "a.c": GOOD });
    const uri = uriOf(repo, "a.c");
    const editor = await start(repo);
    const [first] = await editor.open(uri, BAD);
    expect(first).not.toHaveProperty("relatedInformation");
    repo.commit({ "a.c": BAD });
    await expectSoon(editor, uri, "hint missing-param");
    repo.git("checkout", "-q", "HEAD~");
    await expectNow(editor.change(uri, BAD), "warning missing-param");

    repo.write({ [CONFIG]: '{"rules": {"missing-params": "error"}}' });
    await expectNow(editor.change(uri, BAD));
    await expectNow(editor.change(uri, BAD));
    await expectNow(editor.save(uri));
    repo.write({ [CONFIG]: '{"rules": {"missing-param": "error"}}' });
    await expectSoon(editor, uri, "error missing-param");
    expect(editor.shown).toEqual([expect.stringMatching(/\.kdoc-lint\.json: .*'missing-params'/)]);
  });

  test("each buffer has its own project, whatever its address", async () => {
    const one = repository({ "a.c": BAD });
    const other = repository({
      "sub/a.c": GOOD,
      [CONFIG]: '{"exclude": ["vendor/**"], "rules": {"missing-param": "note"}}',
    });
    const plain = folder({ [CONFIG]: '{"rules": {"missing-param": "error"}}' });
    symlinkSync(one.path, plain.at("link"));
    const editor = await start(folder());
    await Promise.all([
      expectNow(editor.open(uriOf(plain, "link/a.c"), BAD), "hint missing-param"),
      expectNow(editor.open(uriOf(other, "sub/a.c"), BAD), "note missing-param"),
      expectNow(editor.open(uriOf(other, "vendor/a.c"), BAD)),
      expectNow(editor.open(uriOf(other, "a.java"), BAD, "java")),
      expectNow(editor.open(uriOf(plain, "not/saved.c"), BAD), "error missing-param"),
      expectNow(editor.open(uriOf(repository(), "a.c"), BAD), "warning missing-param"),
      expectNow(editor.open("untitled:1", BAD), "warning missing-param"),
      expectNow(editor.open("untitled:2", BAD, "markdown")),
      expectNow(editor.open("file://", BAD)),
    ]);
    expect(await editor.actions(uriOf(other, "vendor/a.c"), 4)).toEqual([]);
    expect(editor.shown).toEqual([]);
  });

  test("what cannot be checked is told once, and half-typed code is a finding at most", async () => {
    const dir = folder();
    const uri = uriOf(dir, "a.c");
    const editor = await start(dir);
    await expectNow(editor.open(uri, BAD + " ".repeat(64 * 1024 * 1024)));
    await expectNow(editor.change(uri, `\0${BAD}`));
    await expectNow(editor.change(uri, `\0\0${BAD}`));
    for (let length = 0; length < BAD.length; length += 3) {
      await editor.change(uri, BAD.slice(0, length));
      await editor.actions(uri, 4);
    }
    const [notice] = await editor.change(uri, `/* kdoc-lint-ignore missing-parm */\n${GOOD}`);
    expect(notice.message).toContain("'missing-parm'");
    expect(editor.shown).toEqual([
      expect.stringMatching(/a\.c: not checked: .*64 MiB/),
      expect.stringMatching(/a\.c: not checked: it is binary/),
    ]);
  });

  test("under --docs, a rename shows in a document that is not open, until it is undone", async () => {
    const page = "Title\n=====\n\n.. kernel-doc:: a.c\n   :identifiers: f g\n";
    const g = entry("g", "");
    const repo = repository({ "a.c": GOOD + g, "doc/index.rst": page });
    const [source, document] = [uriOf(repo, "a.c"), uriOf(repo, "doc/index.rst")];
    const editor = await start(repo, ["--docs"]);
    await expectNow(editor.open(source, GOOD + g));
    await editor.change(source, entry("h", "a") + g);
    repo.write({ "a.c": entry("h", "a") + g });
    await editor.save(source);
    await expectSoon(editor, document, "warning manual-missing-name");
    await editor.change(source, GOOD + g);
    await editor.save(source);
    await expectSoon(editor, document);

    // Between saves, a finding keeps to its line.
    const [found] = await editor.open(document, page.replace("f g", "f gg"), "rst");
    const [moved] = await editor.change(document, `\n\n${page.replace("f g", "f gg")}`);
    expect([found, moved].map(({ range }) => range.start.line)).toEqual([4, 6]);
    await expectNow(editor.change(document, page));
  });
});

describe("editing", () => {
  test("fixes, with guesses marked and left out of fixAll", async () => {
    const dir = folder();
    const uri = uriOf(dir, "a.c");
    const crlf = (text) => text.replaceAll("\n", "\r\n");
    const slip = `${doc("g() - brief", "@len - text")}void g(int len);\n`;
    const text = crlf(entry("f", "from", "to") + slip);
    const editor = await start(dir);
    await editor.open(uri, text);

    const [rename, line, all, ...rest] = await editor.actions(uri, 4);
    expect(rest).toEqual([]);
    expect(rename).toMatchObject({ kind: "quickfix", isPreferred: false });
    expect(rename.title).toMatch(/'@to'.* \(a guess\)$/);
    expect(rename.result).toBe(crlf(entry("f", "to") + slip));
    expect(line.result).toBe(text.replace(" * @from", " * @to:\r\n * @from"));
    expect(all.result).toBe(text.replace("@len -", "@len:"));
    expect(await editor.actions(uri, 0, ["source"])).toEqual([all]);
    const [safe] = await editor.actions(uri, 10, ["quickfix"]);
    expect(safe).toMatchObject({ isPreferred: true, result: all.result });
    expect(safe.title).not.toContain("guess");
  });

  test("a fix in a document follows its line, though it is from the last save", async () => {
    const page = ".. kernel-doc:: a.c\n";
    const repo = repository({ "a.c": GOOD, "index.rst": page });
    repo.git("mv", "a.c", "b.c");
    const uri = uriOf(repo, "index.rst");
    const editor = await start(repo, ["--docs"]);
    await expectNow(editor.open(uri, page, "rst"), "warning manual-missing-file");
    await editor.change(uri, `\n${page}`);
    const [{ result }] = await editor.actions(uri, 1);
    expect(result).toBe("\n.. kernel-doc:: b.c\n");
    await expectNow(editor.change(uri, result));
  });

  test("a skeleton stays marked until it is filled in, with the project's macros", async () => {
    const dir = folder({ [CONFIG]: '{"macros": {"ARGS": "int a, int b"}}' });
    const uri = uriOf(dir, "a.c");
    const editor = await start(dir);
    await editor.open(uri, "\ufeffint f(ARGS);\n");
    const [{ result }] = await editor.actions(uri, 0);
    expect(result).toBe(`\ufeff${doc("f() -", "@a:", "@b:", "", "Return:")}int f(ARGS);\n`);
    const filled = result.replace("@a:", "@a: text");
    await expectNow(editor.change(uri, filled), "warning empty-description");

    const typed = filled.replace("@b:", "@");
    await editor.change(uri, typed);
    const position = { line: 3, character: 4 };
    const items = await editor.request("textDocument/completion", {
      textDocument: { uri },
      position,
    });
    items.sort((a, b) => a.sortText.localeCompare(b.sortText));
    expect(items.map(({ label }) => label)).toEqual(["b", "a"]);
    expect(edited(typed, [items[0].textEdit])).toBe(filled.replace("@b:", "@b: "));

    dir.write({ [CONFIG]: '{"rules": {"empty-description": "off"}}' });
    await expectNow(editor.change(uri, `${doc("f() -", "@a:")}void f(int a);\n`));
  });
});

describe("starting and ending", () => {
  test.each([
    [["--stdio"], "--stdio needs --lsp"],
    [["--lsp", "--fix"], "--lsp cannot be combined with --fix"],
    [["--lsp", "a.c"], "--lsp takes no path"],
    [["--lsp", "--enable", "missing-parm"], "did you mean 'missing-param'"],
    [["install-hook", "--", "--lsp"], "cannot run --lsp"],
  ])("%j is refused", (args, message) => {
    const stderr = expect.stringContaining(message);
    expect(repository().run(args)).toEqual({ status: 2, stdout: "", stderr });
  });

  test("it ends when it is told to, and when its input closes", async () => {
    const [told, closed] = await Promise.all([start(folder()), start(folder())]);
    await told.request("shutdown");
    told.notify("exit");
    closed.server.stdin.end();
    expect([await told.ended, await closed.ended]).toEqual([0, 1]);
  });

  describeWith("node-18.19.0", () => {
    test("it runs, with the rule flags", async () => {
      const repo = repository({ "a.c": OLD });
      const editor = await start(repo, ["-Wall", "-Werror"], {}, toolPath("node-18.19.0"));
      const text = `${OLD}${doc("f() - brief", "", "@return one")}int f(void);\n`;
      const uri = uriOf(repo, "a.c");
      await expectNow(editor.open(uri, text), "hint missing-param", "error missing-return");
      expect((await editor.actions(uri, 0))[0].result).toContain("Return: one");
    });
  });
});
