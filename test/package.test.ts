// The package as users install it, outside the checkout.

import { expect, test } from "vitest";
import { Editor } from "./lsp/editor.js";
import { npmEnv, releasedProject } from "./support/project.js";
import { ENV, Folder, folder, PROJECT, repository } from "./support/sandbox.js";
import { sarifMistakes } from "./support/sarif.js";
import { entry } from "./support/source.js";

const BAD = entry("f", "a", "a b");

/**
 * With the real manifest. npm is offline here, so it fails if it wants the development packages.
 */
function clonable() {
  const repo = releasedProject();
  repo.commit({ "package.json": new Folder(PROJECT).read("package.json") });
  return repo;
}

function installed(from) {
  const dir = folder({ "package.json": '{"type": "module"}' });
  const env = npmEnv(folder());
  const spec =
    from === "git"
      ? `git+file://${clonable().path}`
      : `./${dir.must("npm", ["pack", "--silent", PROJECT], { env })}`;
  dir.must("npm", ["install", "--no-audit", spec], { env });
  return dir;
}

test.each(["a tarball", "git"])("from %s, the command, hook and server work", async (from) => {
  const command = installed(from).at("node_modules/.bin/kdoc-lint");
  const repo = repository({ "a.c": entry("f", "a") }).stage({ "a.c": BAD });
  expect(repo.exec(command, ["--staged"]).stdout).toContain("1 new finding");
  repo.must(command, ["install-hook"]);
  expect(repo.exec("git", ["commit", "-m", "x"]).stderr).toContain("missing-param");

  const editor = new Editor([command, "--lsp"], { cwd: repo.path, env: ENV });
  await editor.initialize();
  expect(await editor.open("untitled:1", BAD)).toMatchObject([{ code: "missing-param" }]);
  editor.server.stdin.end();
});

test("the library works in JavaScript and has types", () => {
  const dir = installed("a tarball").write({
    "use.js": `
      import * as library from "kdoc-lint";
      const findings = library.lint(${JSON.stringify(BAD)}, { path: "a.c" });
      const log = JSON.parse(library.formatSarif(findings));
      const [first] = library.tokenize("int x;");
      console.log(JSON.stringify({ exports: Object.keys(library), findings, log, first }));`,
    "use.ts": `
      import { type Finding, formatSarif, lint, type Token, tokenize } from "kdoc-lint";
      const findings: Finding[] = lint("", { rules: { "bad-line": "off" } });
      export const log: string = formatSarif(findings, { category: "x" });
      export const tokens: Token[] = [...tokenize("")];
      // @ts-expect-error: this is no level
      lint("", { rules: { "bad-line": "loud" } });
      // @ts-expect-error: a line is a number
      export const line: string = findings[0].line;`,
  });
  const { log, ...rest } = JSON.parse(dir.must(process.execPath, ["use.js"]));
  expect(rest).toMatchObject({
    exports: ["formatSarif", "lint", "tokenize"],
    findings: [{ path: "a.c", rule: "missing-param", subject: "b" }],
    first: { kind: "identifier", text: "int" },
  });
  expect(sarifMistakes(log)).toEqual([]);

  const tsc = `${PROJECT}/node_modules/typescript/bin/tsc`;
  const args = [tsc, "--strict", "--noEmit", "--module", "nodenext", "use.ts"];
  expect(dir.exec(process.execPath, args)).toMatchObject({ status: 0, stdout: "" });
});

test("the lock file names no registry, and all in it runs on Node.js 20", () => {
  const { packages } = JSON.parse(new Folder(PROJECT).read("package-lock.json"));
  const isUnfit = ({ resolved, engines }) =>
    resolved || /^>=? ?(?:2[1-9]|[3-9]\d)[\d.]*$/.test(engines?.node);
  expect(Object.keys(packages).filter((name) => isUnfit(packages[name]))).toEqual([]);
});
