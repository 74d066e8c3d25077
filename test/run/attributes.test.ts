import { expect, test } from "vitest";
import { repository } from "../support/sandbox.js";
import { entry } from "../support/source.js";

const OLD = entry("old", "a", "a stale");
const FRESH = entry("fresh", "", "b");

function converting(attribute, filter = {}) {
  const repo = repository();
  for (const [key, command] of Object.entries(filter))
    repo.git("config", `filter.x.${key}`, command);
  return repo.write({ ".gitattributes": `*.c ${attribute}\n` });
}

test.each([
  ["an encoding", "working-tree-encoding=UTF-16LE", {}, (text) => Buffer.from(text, "utf16le")],
  [
    "a clean filter",
    "filter=x",
    { clean: "sed s/LOCAL/stale/" },
    (text) => text.replace("stale", "LOCAL"),
  ],
])("under %s, like is compared with like", (_, attribute, filter, inWorkTree) => {
  const repo = converting(attribute, filter);
  repo.commit({ 'lib/a "b".c': inWorkTree(OLD), "plain.h": OLD });
  const objects = repo.git("count-objects");
  const env = { EDITOR: "vi", PREFIX: "/usr", GIT_SSH_COMMAND: "ssh", GIT_ASKPASS: "true" };
  repo.write({ 'lib/a "b".c': inWorkTree(`${OLD}int x;\n`), "plain.h": `${OLD}\n` });
  expect(repo.sub("lib").run([], { env })).toMatchObject({ status: 0, stderr: "" });
  repo.write({
    'lib/a "b".c': inWorkTree(OLD + FRESH),
    "new.c": inWorkTree(FRESH.replaceAll("fresh", "g")),
  });
  expect(repo.findings()).toEqual(['lib/a "b".c missing-param b', "new.c missing-param b"]);
  expect(repo.json(["--all"]).summary).toMatchObject({ files: 2, new: 3 });
  expect(repo.git("count-objects")).toBe(objects);
});

test("a file that a filter stores as binary gets a note, and stops nothing", () => {
  const repo = converting("filter=x", { clean: "gzip -n", smudge: "gunzip" });
  repo.commit({ "a.c": OLD });
  repo.stage({ "a.c": `${OLD}int x;\n` });
  for (const args of [[], ["--hook"]]) {
    expect(repo.run(args)).toMatchObject({
      status: 0,
      stderr: "kdoc-lint: note: a.c: not checked: git's filter 'x' stores it as binary\n",
    });
  }
  repo.stage({ "b.h": "\0" });
  expect(repo.run(["--hook"]).status).toBe(2);
});

test.each([
  ["credential.helper", "store"],
  ["core.sshCommand", "ssh -v"],
  ["url.https://example.com/a b/.insteadOf", "x:"],
  ["made.up", "1"],
  ["core.safecrlf", "true"],
])("the user's setting of %s stops nothing, however it is given", (key, value) => {
  // The filter abbreviates an option, as git allows.
  const repo = converting("filter=x text", {
    clean: "git stripspace --strip-comm",
    required: "true",
  });
  repo.commit({ "a.c": OLD });
  repo.write({ "a.c": `${OLD}int x;\r\n${FRESH}` });
  for (const env of [
    { GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: key, GIT_CONFIG_VALUE_0: value },
    { GIT_CONFIG_PARAMETERS: `'${key}=${value}'` },
  ]) {
    expect(repo.run([], { env })).toMatchObject({ status: 1, stderr: "" });
  }
});
