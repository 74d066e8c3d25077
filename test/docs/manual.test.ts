// Keeps the manual in step with the code. `npm test -- -u` rewrites the generated files.

import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { COMMANDS, OPTIONS } from "../../src/cli/options.js";
import { lint } from "../../src/index.js";
import { GROUP_PHRASES, helpAsMarkdown } from "../../src/report/rule-help.js";
import { RULES } from "../../src/rules/index.js";
import { Folder, folder, PROJECT } from "../support/sandbox.js";
import { doc } from "../support/source.js";
import { picture } from "./picture.js";

const project = new Folder(PROJECT);
const PAGES = readdirSync(project.at("docs")).filter((name) => name.endsWith(".md"));

/** The first cells of the table under a heading. */
function firstCells(page, heading) {
  const section = project.read(`docs/${page}`).split(`\n## ${heading}\n`)[1].split("\n## ")[0];
  return section.match(/(?<=^\| )`.*?(?= \| )/gm).join(" ");
}

function blocks(page, language) {
  return project.read(`docs/${page}`).match(new RegExp(`(?<=\`\`\`${language}\\n)[^\`]*`, "g"));
}

test("the flags and commands", () => {
  const flags = firstCells("command-line.md", "Flags").match(/(?<=`--)[\w-]+/g);
  expect(flags.sort()).toEqual(Object.keys(OPTIONS).sort());
  const commands = firstCells("command-line.md", "Commands").match(/(?<=`)\w[\w-]+/g);
  expect(commands.sort()).toEqual(Object.keys(COMMANDS).sort());
});

test("the Action's inputs and outputs", () => {
  const { inputs, outputs } = parse(project.read("action.yml"));
  expect(firstCells("action.md", "Inputs").match(/[\w-]+/g)).toEqual(Object.keys(inputs));
  expect(firstCells("action.md", "Outputs").match(/[\w-]+/g)).toEqual(Object.keys(outputs));
});

test("the rules page", async () => {
  const rows = RULES.map(
    ({ id, group, fixable, summary }) =>
      `| [\`${id}\`](#${id}) | ${group === "default" ? group : `\`${group}\``} | ${fixable ? "yes" : ""} | ${summary} |`,
  );
  const page = [
    "# Rules",
    "<!-- Generated from src/rules by `npm test -- -u`. -->",
    ["| rule | on with | fix | reports |", "| --- | --- | --- | --- |", ...rows].join("\n"),
    ...RULES.map(
      (rule) => `## ${rule.id}\n\n${GROUP_PHRASES[rule.group]}. ${helpAsMarkdown(rule)}`,
    ),
  ];
  await expect(`${page.join("\n\n")}\n`).toMatchFileSnapshot(project.at("docs/rules.md"));
});

test("the README's picture is the sample's output", async () => {
  const { stdout } = project.run(["--color", "docs/ring.c"]);
  const drawn = picture(`$ kdoc-lint docs/ring.c\n${stdout}`, 92);
  await expect(drawn).toMatchFileSnapshot(project.at("docs/output.svg"));
});

test("the examples of the differences from kernel-doc", () => {
  for (const example of blocks("kernel-doc.md", "c")) {
    const source = example.replace(/^\/\*\* (.*?) \*\/\s/gm, (_, lines) =>
      doc(...lines.split(" | ")),
    );
    const rules = {
      "missing-return": "warning",
      "missing-brief": "warning",
      "nonstandard-form": "warning",
    };
    const found = lint(source, { rules }).map(({ rule }) => rule);
    expect(`// ${found.join(", ") || "no finding"}`, example).toBe(example.split("\n").at(-2));
  }
});

test("the example of a configuration", () => {
  const dir = folder({
    ".kdoc-lint.json": blocks("configuration.md", "json")[0],
    "include/README": "",
    "src/a.c": blocks("configuration.md", "c")[0],
  });
  expect(dir.run(["src"])).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("1 file"),
  });
});

test("the README lists each page, and every link leads somewhere", () => {
  for (const page of PAGES) expect(project.read("README.md")).toContain(`](docs/${page})`);
  for (const file of ["README.md", ...PAGES.map((page) => `docs/${page}`)]) {
    for (const [, path, anchor] of project.read(file).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)) {
      const target = path === "" ? file : join(dirname(file), path);
      expect(existsSync(project.at(target)), target).toBe(true);
      if (!anchor) continue;
      const heading = new RegExp(`^#+ ${anchor.replaceAll("-", "[- ]")}$`, "im");
      expect(project.read(target)).toMatch(heading);
    }
  }
});
