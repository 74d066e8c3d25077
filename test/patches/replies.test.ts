import { expect, test } from "vitest";
import { folder, repository } from "../support/sandbox.js";
import { doc, entry } from "../support/source.js";
import { AFTER, BEFORE, broken, filler, mailOf, ring } from "./support.js";

const reply = (dir, input, ...flags) => dir.run(["--format", "mail", ...flags, "-"], { input });

const REPLY = `Subject: Re: [PATCH v2] ring: add b

> +++ b/lib/ring.c
> @@ -15,7 +15,7 @@
>   * push() - brief
>   * @a: text
>   */
> -void push(int a);
> +void push(int a, int b);

warning: parameter 'b' of 'push()' is not described; add a line '@b:
...' to the comment [missing-param]
`;

test("a finding stands under its line, wherever the hunk applied", () => {
  const { mail } = broken(undefined, ["-v2"]);
  for (const text of [ring(), filler("top", 40) + ring(), ring().replace(filler("gap"), "")]) {
    const dir = folder({ "lib/ring.c": text });
    expect(reply(dir, mail)).toMatchObject({ status: 1, stdout: REPLY });
  }
});

test("each hunk has an offset of its own, also at the top of a file", () => {
  const file = (declared, gap) =>
    entry("f", "", declared) + filler("a") + gap + filler("b") + entry("g", "", declared);
  const mail = mailOf(repository({ "a.c": `int x;\n${file("", "")}` }), { "a.c": file("p", "") });
  const { stdout } = reply(folder({ "a.c": `int x;\n${file("", filler("new"))}` }), mail);
  expect(stdout).toContain("> +void f(int p);\n\nwarning: parameter 'p' of 'f()'");
  expect(stdout).toContain("> +void g(int p);\n\nwarning: parameter 'p' of 'g()'");
});

test("a finding outside the hunks quotes its source line and its path from the root", () => {
  const comment = doc("struct s - brief", "@gone: text", ...Array(9).fill("Text."));
  const repo = repository({ "lib/s.h": `${comment}struct s {\n\tint gone;\n};\n` });
  const mail = mailOf(repo, { "lib/s.h": `${comment}struct s {\n};\n` });
  expect(reply(repo.sub("lib"), mail).stdout).toContain(
    "\n\nIn lib/s.h, line 3:\n>  * @gone: text\n\nwarning: ",
  );
});

test("replies come in the order of the series, and only for patches with findings", () => {
  const repo = repository(BEFORE);
  const base = repo.git("rev-parse", "HEAD");
  const mails = [
    mailOf(repo, { "z.c": filler("z", 30) + entry("f", "", "x y") }, `one ${"long ".repeat(20)}`),
    mailOf(repo, { "m.c": "int m;\n" }, "two"),
    mailOf(repo, AFTER, "three"),
  ];
  const { stdout, stderr } = reply(repo, mails.join(""));
  expect(stdout.match(/(?<=^Subject: Re: \[PATCH\] )\w+/gm)).toEqual(["one", "three"]);
  expect(stdout).toContain("@@\n[...]\n> +int z_23;");
  expect(stdout.match(/void f/g)).toHaveLength(1);
  expect(stdout).not.toMatch(/.{73}/);
  expect(stderr).toContain("3 patches: 3 checked, 2 with findings, 0 not checked.");
  const ofCommits = repo.run(["--format", "mail", "--base", base, "--each-commit"]).stdout;
  expect(ofCommits.match(/(?<=^Subject: Re: )\w+/gm)).toEqual(["one", "three"]);
});

test("quoted code keeps its tabs and letters, and loses its control characters", () => {
  const source = entry("f", "", "x").replace("void f", "/* é\x1b[2J */\tvoid f");
  const repo = repository(BEFORE);
  repo.commit({ "a.c": source.replaceAll("\n", "\r\n") });
  const { stdout } = reply(repo, repo.exec("git", ["show"]).stdout);
  expect(stdout).toContain("> +/* é\\x1b[2J */\tvoid f(int x);\n\nwarning");
});

test("old discarded entries go to the reviewer, and not into the reply", () => {
  const prose = doc("Just prose.");
  const repo = repository({ "a.c": `${prose}int a;\n${prose}int b;\n` });
  const mail = mailOf(repo, { "a.c": `${prose}int a;\n${prose}int b;\nint c;\n` });
  expect(reply(repo, mail)).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringContaining("a.c: existing: 2 discarded entries"),
  });
});

test("the summary counts each patch once", () => {
  const repo = repository({ ...BEFORE, "b.c": entry("g", "a") });
  const mails = [
    mailOf(repo, AFTER),
    mailOf(repo, { Makefile: "all:\n" }, "no C"),
    mailOf(repo, { "b.c": entry("g", "a", "a b") }, "does not apply"),
    mailOf(repo, { "b.c": entry("g", "a", "a b c") }, "nor does this"),
    mailOf(repo, { "c.c": "int c;\n" }, "cut off").replace(/diff --git[^]*/, "Signed-off-by: A\n"),
  ];
  const dir = folder({ ...BEFORE, "b.c": entry("g", "z"), "t.mbox": mails.join("") });
  expect(dir.json(["t.mbox"]).summary.patches).toEqual({
    checked: 2,
    withFindings: 1,
    notChecked: 3,
  });
  expect(dir.run(["t.mbox"]).stdout).toContain(
    "\n5 patches: 2 checked, 1 with findings, 3 not checked.\n",
  );
  expect(dir.json(["b.c"]).summary).not.toHaveProperty("patches");
});
