// Patches that were made for a tree that the maintainer does not have.

import { expect, test } from "vitest";
import { chainFrom, editsOf } from "../../src/patch/edits.js";
import { folder, repository } from "../support/sandbox.js";
import { entry } from "../support/source.js";
import { BEFORE, broken, filler, mailOf, refusal, ring } from "./support.js";

const PLAIN = filler("a");
const OTHER = { "a.c": filler("b") };
const patchTo = (after, before = PLAIN) => mailOf(repository({ "a.c": before }), { "a.c": after });

test("a file without a doc comment need not apply, unless a rule needs it", () => {
  const input = patchTo(`${PLAIN}int f(void);\nEXPORT_SYMBOL(f);\n`);
  const dir = folder(OTHER);
  expect(dir.run(["-"], { input })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("note: a.c: the patch does not apply, but no known version"),
  });
  expect(dir.run(["--quiet", "--docs", "-"], { input })).toMatchObject({ status: 0, stderr: "" });
  for (const rule of ["undocumented-export", "undocumented-api", "broken-reference"])
    expect(refusal(dir, input, "--enable", rule)).toContain("a.c: not checked");
  dir.write({ "index.rst": ".. kernel-doc:: a.c\n" });
  expect(refusal(dir, input, "--docs")).toContain("a.c: not checked");
});

test("it must apply if any version may have a doc comment", () => {
  const plain = patchTo(`${PLAIN}int z;\n`);
  const comment = `/**\n${" * Text.\n".repeat(5)} * @a: text\n */\n`;
  const repo = repository({ "a.c": PLAIN });
  const second = mailOf(repo, { "a.c": `${PLAIN}int z;\n` });
  const third = mailOf(repo, { "a.c": `${PLAIN}int z;\n${entry("f", "", "x")}` });
  for (const [files, text] of [
    [{ "a.c": entry("f", "") }, plain],
    [{}, plain],
    [OTHER, patchTo(PLAIN + entry("f", ""))],
    [OTHER, patchTo(`${comment}int f(int a, int b);\n`, `${comment}int f(int a);\n`)],
    [OTHER, plain.replace("[PATCH]", "[PATCH 2/2]")],
    [OTHER, `${plain}prerequisite-patch-id: 1234567\n`],
    [OTHER, second + third],
  ])
    expect(refusal(folder(files), text), text).toContain("a.c: not checked");
});

test("the advice names the mail's own base, and a missing part only if there is one", () => {
  const { mail } = broken();
  const repo = repository({ "lib/ring.c": ring("z", "z") });
  const head = repo.git("rev-parse", "HEAD");
  const adviceOn = (text, dir = repo) =>
    /lib\/ring.c: not checked: .*?; (.*)/.exec(dir.write({ m: text }).run(["m"]).stderr)[1];
  const based = (id) => `${mail}base-commit: ${id}\n`;
  const missing = "1".repeat(40);
  expect(adviceOn(mail)).toBe("name the commit that it was made for with --base");
  expect(adviceOn(based(missing))).toBe("fetch its base-commit, 111111111111");
  expect(adviceOn(based(missing), folder())).toContain("its base-commit, 111111111111");
  expect(adviceOn(based(head))).toContain(`does not fit its base-commit, ${head.slice(0, 12)}`);
  expect(adviceOn(`${based(head)}prerequisite-patch-id: 1\n`)).toContain("prerequisite patches");
  const second = based(missing).replace("[PATCH]", "[PATCH 2/2]");
  expect(adviceOn(second)).toBe("give the whole series, and fetch its base-commit, 111111111111");
  const first = patchTo("int a;\n").replace("[PATCH]", "[PATCH 1/2]");
  expect(adviceOn(second + first)).toBe("fetch its base-commit, 111111111111");
  const stranger = `${patchTo("int a;\n")}base-commit: ${missing}\n`;
  expect(adviceOn(stranger + mail)).not.toContain("base-commit");
});

test("--docs reads this project's manual for a folder of patches elsewhere", () => {
  const repo = repository({ ...BEFORE, "index.rst": ".. kernel-doc:: lib/ring.c\n" });
  const { stderr } = repo.run(["--docs", folder({ "1.patch": broken().mail }).path]);
  expect(stderr).toContain("to check its patches, name them");
  expect(stderr).not.toContain("directive");
  expect(repo.run(["--docs", folder({ "a.c": "" }).path]).stderr).toContain("directive");
});

test("unrelated patches to one file are each searched for at most twice", () => {
  const patches = Array.from({ length: 100 }, (_, series) => ({
    series,
    diffs: [{ hunks: [{}], oldId: "aaaa", newId: "bbbb" }],
  }));
  const edits = editsOf(patches, () => ({ from: "a.c", to: "a.c" })).flat();
  expect(edits.flatMap(chainFrom)).toHaveLength(199);
});
