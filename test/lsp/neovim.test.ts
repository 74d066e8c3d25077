// The manual's lines for Neovim, in the real one.

import { expect, test } from "vitest";
import { describeWith, toolPath } from "../hooks/tools.js";
import { recipe } from "../support/recipes.js";
import { commandOnPath, folder, repository } from "../support/sandbox.js";
import { doc, entry } from "../support/source.js";

const NEOVIM = "nvim-0.12.2";

describeWith(NEOVIM, () => {
  test("a parameter is added, marked, given its line, and committed", () => {
    const old = entry("old", "", "x");
    const repo = repository({ "a.h": old + entry("f", "a") });
    const init = folder({ "init.lua": recipe("Neovim", "editors.md") }).at("init.lua");
    const session = `luafile ${import.meta.dirname}/session.lua`;
    const args = [
      "--headless",
      "-i",
      "NONE",
      "-n",
      "-u",
      init,
      "a.h",
      "-c",
      session,
      "-c",
      "cquit",
    ];
    const seen = repo.must(toolPath(NEOVIM), args, { env: commandOnPath() });

    expect(seen.split("\n")).toEqual([
      "HINT missing-param x",
      "HINT missing-param x, WARN missing-param b",
      "HINT missing-param x, WARN empty-description @b",
      "completes: a b",
      "HINT missing-param x, HINT empty-description @b",
    ]);
    const code = "void f(int a, /* 😀 */ int b);\n\n";
    expect(repo.read("a.h")).toBe(old + doc("f() - brief", "@a: text", "@b:") + code);
  });
});
