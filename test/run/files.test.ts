import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { CLI, folder, repository } from "../support/sandbox.js";
import { describing, entry } from "../support/source.js";

const BAD = entry("f", "a", "a b");

describe("paths", () => {
  test("a folder gives its C files, and a named file is checked whatever its ending", () => {
    const dir = folder({ "x/a.c": BAD, "x/b.h": BAD, "x/c.inc": BAD, "d.inc": BAD });
    expect(dir.json(["x", "d.inc"]).findings.map(({ path }) => path)).toEqual([
      "d.inc",
      "x/a.c",
      "x/b.h",
    ]);
  });

  test("a walk skips ignored files, unless they are named", () => {
    const repo = repository({ ".gitignore": "out/\n" }).write({ "out/a.c": BAD, ".git/b.c": BAD });
    expect(repo.findings(".")).toEqual([]);
    expect(repo.findings("out")).toEqual(["out/a.c missing-param b"]);
  });

  test("a file that is named in several ways is checked once", () => {
    const dir = folder({ "x/a.c": BAD });
    fs.symlinkSync("x/a.c", dir.at("link.c"));
    const ways = ["link.c", "x/a.c", "./x/../x/a.c", dir.at("x/a.c"), "x", "."];
    expect(dir.findings(...ways)).toEqual(["x/a.c missing-param b"]);
  });

  test("a walk takes a link only if its file is not there already", () => {
    const dir = folder({ "x/a.c": BAD, "out.c": BAD });
    for (const [link, target] of Object.entries({ b: "a.c", d: "../out.c", c: "../out.c" })) {
      fs.symlinkSync(target, dir.at(`x/${link}.c`));
    }
    expect(dir.findings("x")).toEqual(["x/a.c missing-param b", "x/c.c missing-param b"]);
  });

  test("a comment is found wherever it lies in a large file", () => {
    const piece = 512 * 1024;
    const offsets = [
      0,
      piece - 513,
      piece - 512,
      piece - 3,
      piece - 2,
      piece - 1,
      piece,
      3 * piece,
    ];
    const files = offsets.map((at) => [`${at}.c`, "\n".repeat(at) + BAD + "\n".repeat(piece)]);
    const dir = folder({ ...Object.fromEntries(files), "bare.c": "\n".repeat(2 * piece) });
    dir.write({ "wide.c": Buffer.from(`\ufeff${"\n".repeat(piece)}${BAD}`, "utf16le") });
    expect(dir.json(["."]).summary).toMatchObject({ files: 10, new: 9 });
  });

  test("- is standard input", () => {
    expect(folder().json(["-"], { input: BAD }).findings).toMatchObject([{ path: "<stdin>" }]);
  });

  test("a pipe is read whole, and once", () => {
    const script = `"$0" "$1" --threads 2 a.c <(head -c 30 a.c; sleep 1; tail -c +31 a.c)`;
    const { stdout } = folder({ "a.c": BAD }).exec("bash", ["-c", script, process.execPath, CLI]);
    expect(stdout).toContain("2 findings in 2 files");
  });

  test("a named pipe is opened once, though threads start before the walk ends", () => {
    const files = Array.from({ length: 2500 }, (_, n) => [`x/${n}.c`, ""]);
    const repo = repository({}).write({ ...Object.fromEntries(files), bad: BAD, "y/a.c": "" });
    // A slow git keeps the walk of the second folder waiting.
    const git = repo.must("sh", ["-c", "command -v git"]);
    repo.write({ "bin/git": `#!/bin/sh\nsleep 1\nexec ${git} "$@"` });
    const script = `chmod +x bin/git; mkfifo p.c; cat bad > p.c &
      PATH=$PWD/bin:$PATH timeout 20 "$0" "$1" --threads 2 p.c x y`;
    const { stdout } = repo.exec("sh", ["-c", script, process.execPath, CLI]);
    expect(stdout).toContain("1 finding in 2502 files");
  });

  test("the output is the same on any number of threads", () => {
    const files = Array.from({ length: 5000 }, (_, n) => [
      `${n}.c`,
      [entry(`f${n}`, "", "a"), entry(`é${n}`, "a"), entry(`f${n}`, "a"), "int x;"][n % 4],
    ]);
    const dir = folder(Object.fromEntries(files));
    const alone = dir.run(["--threads", "1", "."]);
    expect(alone.stdout).toContain("1250 findings in 5000 files (3750 comments)");
    for (const threads of ["2", "3"]) expect(dir.run(["--threads", threads, "."])).toEqual(alone);
  });
});

describe("files as people save them", () => {
  const clean = `${describing("f()", "old")}/* é */ void f(int fresh);\n`;
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  const forms = {
    "a byte-order mark": (text) => `\ufeff${text}`,
    "Latin-1": (text) => Buffer.from(text, "latin1"),
    "UTF-16 LE": utf16,
    "UTF-16 BE": (text) => utf16(text).swap16(),
    CRLF: (text) => text.replaceAll("\n", "\r\n"),
    CR: (text) => text.replaceAll("\n", "\r"),
    "mixed line ends": (text) => text.replace("\n", "\r\n").replace("text\n", "text\r"),
    "trailing blanks": (text) => text.replaceAll("\n", " \t\n"),
    "form feeds": (text) => `\f${text.replace("*/\n", "*/\f\n")}`,
    "no final newline": (text) => text.trimEnd(),
  };

  test.each(Object.entries(forms))("%s", (_, save) => {
    const repo = repository({}).stage({ "a.c": save(clean) });
    for (const mode of ["a.c", "--staged"]) {
      expect(repo.json([mode]).findings).toMatchObject([
        { subject: "old", line: 3, column: 4, endColumn: 8 },
        { subject: "fresh", line: 5, column: 20, endColumn: 25 },
      ]);
    }
    expect(repo.run(["--fix", "a.c"]).status).toBe(0);
    expect(repo.read("a.c", null)).toEqual(Buffer.from(save(clean.replace("@old", "@fresh"))));
  });
});

describe("a file that cannot be checked gets one line, and the rest are checked", () => {
  const makers = {
    binary: [(path) => fs.writeFileSync(path, "\x7fELF\0\0"), "it is binary"],
    "large and binary": [(path) => fs.writeFileSync(path, Buffer.alloc(2e6)), "it is binary"],
    "a dangling link": [
      (path) => fs.symlinkSync("nowhere", path),
      "it is a symbolic link to nothing",
    ],
    "a link loop": [(path) => fs.symlinkSync("x.c", path), "its symbolic links form a loop"],
    missing: [() => undefined, "no such file or folder"],
    "too large": [
      (path) => fs.writeFileSync(path, Buffer.alloc(64 * 1024 * 1024 + 1, " ")),
      "it is larger than the limit of 64 MiB",
    ],
    unreadable: [(path) => fs.writeFileSync(path, "", { mode: 0 }), "permission denied"],
  };

  test.each(Object.entries(makers))("%s", (_, [make, reason]) => {
    const dir = folder({ "a.c": BAD });
    make(dir.at("x.c"));
    const { status, stdout, stderr } = dir.runUnprivileged(["--exit-zero", "x.c", "a.c"]);
    expect(stderr).toMatch(new RegExp(`^kdoc-lint: error: x\\.c: not checked: ${reason}.*\\n$`));
    expect(stdout).toContain("missing-param");
    expect(status).toBe(2);
  });

  test("too large, in git", () => {
    const repo = repository({});
    makers["too large"][0](repo.at("0.c"));
    expect(repo.stage({ "a.c": BAD }).json(["--staged"])).toMatchObject({
      findings: [{ path: "a.c" }],
      errors: [{ path: "0.c", message: expect.stringContaining("64 MiB") }],
    });
  });
});

describe("input past reason, under a small heap", () => {
  const nested = (depth) => `struct s ${"{ struct ".repeat(depth - 1)}{ ${"}; ".repeat(depth)}`;
  const names = (prefix) => Array.from({ length: 10_000 }, (_, n) => prefix + n);
  const struct = describing("struct s");

  test.each([
    ["256 levels", struct + nested(256), {}, {}],
    ["257 levels", struct + nested(257), {}, { "unparsed-declaration": 1 }],
    ["a macro that loops", `${struct}A;`, { A: "B", B: "A" }, { "unparsed-declaration": 1 }],
    ["one that doubles", `${struct}A(x);`, { "A(x)": "A(x x)" }, { "unparsed-declaration": 1 }],
    ["unfinished", `${struct}struct s {\n`.repeat(10_000), {}, { "unparsed-declaration": 10_000 }],
    [
      "a misnamed enum",
      `${describing("enum e", names("OLD_").join(" "))}enum e { ${names("NEW_")} };`,
      {},
      { "excess-enum-value": 10_000, "missing-enum-value": 10_000 },
    ],
    [
      "mismatched names",
      names("f")
        .map((name) => `${describing(`${name}_old()`)}void ${name}(void);\n`)
        .join(""),
      {},
      { "name-mismatch": 10_000 },
    ],
    [
      "a long line",
      `${struct}struct s { ${" ".repeat(1e6)} int a; };`,
      {},
      { "missing-member": 1 },
    ],
    [
      "an unclosed comment",
      `/**\n * f() - x\n${"int a;\n".repeat(1e5)}`,
      {},
      { "no-declaration": 1 },
    ],
  ])("%s", (_, source, macros, expected) => {
    const dir = folder({ "a.c": source, ".kdoc-lint.json": JSON.stringify({ macros }) });
    const args = ["--max-old-space-size=512", CLI, "--format", "short", "a.c"];
    const { stdout, stderr } = dir.exec(process.execPath, args);
    const counts = {};
    for (const [, rule] of stdout.matchAll(/\[([a-z-]+)\]$/gm))
      counts[rule] = (counts[rule] ?? 0) + 1;
    expect({ counts, stderr }).toEqual({ counts: expected, stderr: "" });
  });
});

test("millions of lines and blanks before a finding take no room on the heap", () => {
  const dir = folder({ "a.c": " \n".repeat(10_000_000) + BAD });
  const args = ["--max-old-space-size=48", CLI, "--format", "sarif", "a.c"];
  expect(dir.exec(process.execPath, args)).toMatchObject({
    stdout: expect.stringContaining('"startLine": 10000005'),
    stderr: "",
  });
});
