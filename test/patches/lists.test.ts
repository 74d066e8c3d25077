// Mail as the lists carry it. What `git am` makes of the same mails is the right answer.

import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { createTwoFilesPatch } from "diff";
import { describe, expect, test } from "vitest";
import { getOrInsert } from "../../src/base/collections.js";
import { requestFromFlags } from "../../src/cli/request-from-flags.js";
import { run } from "../../src/run/run.js";
import { folder, repository } from "../support/sandbox.js";
import { entry } from "../support/source.js";
import { BEFORE, bytes, ring } from "./support.js";

const OTHER = { "other.c": entry("pull", "a") };
const TREE = { ...BEFORE, ...OTHER };
const STAT = " lib/ring.c | 2 +-\n 1 file changed, 1 insertion(+), 1 deletion(-)\n\n";
const SHORTLOG = `A (2):\n  one\n  two\n\n${STAT}`;
const AUTHOR = "From: B <b@example.com>\n";

function diff(before, after, path = "lib/ring.c") {
  const id = (text) => createHash("sha1").update(`blob ${text.length}\0${text}`).digest("hex");
  const whole = createTwoFilesPatch(`a/${path}`, `b/${path}`, before, after, undefined, undefined, {
    context: 3,
  });
  const index = `index ${id(before)}..${id(after)} 100644`;
  return `diff --git a/${path} b/${path}\n${index}\n${whole.slice(whole.indexOf("--- "))}`;
}

const ADD_B = diff(ring(), ring("a b"));
const ADD_C = diff(ring("a b"), ring("a b c"));
const ADD_Z = diff(ring(), ring("a z"));
const ADD_P = diff(OTHER["other.c"], entry("pull", "a", "a p"), "other.c");

function mail(subject, body, headers = "") {
  const separator = "From mboxrd@z Thu Jan  1 00:00:00 1970\n";
  return `${separator}From: A <a@example.com>\nSubject: ${subject}\n${headers}\n${body}\n`;
}

function patch(subject, change, { lead = "", headers, end = "-- \n2.39.5\n" } = {}) {
  const message = `${lead}Why.\n\nSigned-off-by: A <a@example.com>\n---\n`;
  return mail(subject, message + STAT + change + end, headers);
}

const bare = (text) => text.slice(text.indexOf("\n") + 1);

async function check(dir, paths, flags = {}) {
  const { result } = await run({ ...requestFromFlags(flags, paths), folder: dir.path });
  const messages = (remarks) => remarks.map(({ message }) => message).join("\n");
  return {
    findings: result.findings
      .filter(({ status }) => status === "new")
      .map((f) => `${f.path}:${f.line} ${f.subject} in ${f.patch?.subject ?? f.commitSubject}`)
      .sort(),
    numbers: result.findings.flatMap(({ patch }) =>
      patch ? `${patch.number}/${patch.total}` : [],
    ),
    errors: messages(result.errors),
    skipped: messages(result.blindSpots),
    notes: messages(result.notices),
  };
}

/** Checks some files where there is no repository, and so no blob to fall back on. */
function checkFiles(files, paths = Object.keys(files)) {
  return check(folder({ ...TREE, ...files }), paths);
}

const checkMailbox = (...mails) => checkFiles({ "t.mbox": mails.join("") });

const answers = new Map();

/** The findings of the commits that `git am` makes. */
function afterGitAm(files, paths = Object.keys(files)) {
  return getOrInsert(answers, JSON.stringify(files), () => applyAndCheck(files, paths));
}

async function applyAndCheck(files, paths) {
  const repo = repository(TREE).write(files);
  const base = repo.git("rev-parse", "HEAD");
  repo.git("am", "-q", ...paths);
  const { findings } = await check(repo, [], { base, "each-commit": true });
  expect(findings).not.toEqual([]);
  return { findings, errors: "" };
}

test.each([
  ["its author", { lead: `${AUTHOR}\n` }],
  ["its author, with no empty line", { lead: AUTHOR }],
  [
    "a folded author and a date",
    { lead: "From: B\n <b@example.com>\nDate: Mon, 1 Jun 2026 10:00:00 +0000\n\n" },
  ],
  [
    "a subject",
    { lead: `${AUTHOR}Subject: [PATCH 7/9] =?UTF-8?q?gr=C3=B6=C3=9Fer?=\n and more\n\n` },
  ],
  ["a subject without its header", { lead: "[PATCH] inner\n\n" }],
  [
    "a whole pasted mail",
    {
      lead: `>From ${"1".repeat(40)} Mon Sep 17 00:00:00 2001\n${AUTHOR}Subject: [PATCH] inner\n\n`,
    },
  ],
  ["a diff in its message", { lead: `First this:\n\n${ADD_P}\n` }],
  ["a list's footer", { end: "_______\nThe list\n" }],
  ["a boxed footer", { end: "+------+\n| The list |\n" }],
  ["a scrubbed signature", { end: "-------------- next part --------------\nScrubbed.\n" }],
])("a patch with %s", async (_, form) => {
  const text = patch("[PATCH 2/3] outer", ADD_B, form);
  const report = await checkMailbox(text);
  expect(report).toMatchObject(await afterGitAm({ "t.mbox": text }));
  expect(new Set(report.numbers)).toEqual(new Set(["2/3"]));
});

const ONE = patch("[PATCH 1/2] one", ADD_B, { lead: `${AUTHOR}\n` });
const TWO = patch("[PATCH 2/2] two", ADD_C, { headers: "In-Reply-To: <1@example.com>\n" });
const tagged = (text, tags) => text.replace(/\[PATCH/, `[PATCH ${tags}`);
const inThread = (id, text) => text.replace("Subject:", `References: <${id}@example.com>\n$&`);

/**
 * The mails as they came, those that their author means, and what the line on skipped ones says.
 */
const THREADS = {
  "out of order": [
    [TWO, ONE],
    [ONE, TWO],
  ],
  "for stable trees": [[TWO, ONE].map((each) => tagged(each, "5.10/5.15")), [ONE, TWO]],
  "numbered from 0": [
    [patch("[PATCH 1/1] two", ADD_C), patch("[PATCH 0/1] one", ADD_B)],
    [ONE, TWO],
  ],
  "sent to two lists": [
    [ONE, ONE, TWO, TWO],
    [ONE, TWO],
  ],
  "mixed with a series like it": [
    [inThread("x", TWO), inThread("y", patch("[PATCH 1/2] p", ADD_P)), inThread("x", ONE)],
    [ONE, TWO, patch("p", ADD_P)],
  ],
  "with a later version": [
    [patch("[PATCH v2] one", ADD_B), patch("[RFC PATCH] one", ADD_Z)],
    [ONE],
    '"one" of v1, superseded by v2',
  ],
  "with one patch sent again": [
    [patch("[PATCH 1/2] one", ADD_Z), TWO, tagged(ONE, "v2")],
    [ONE, TWO],
    '"one" of v1',
  ],
  "with one patch sent again without its number": [
    [patch("[PATCH 1/2] one", ADD_Z), TWO, patch("[PATCH v2] one", ADD_B)],
    [ONE, TWO],
    '"one" of v1',
  ],
  "with a later series that drops a patch": [
    [ONE, patch("[PATCH 2/2] p", ADD_P), patch("[PATCH v3 1/1] one", ADD_B)],
    [ONE],
    '"one", "p" of v1, superseded by v3',
  ],
  "with a later series under the same cover": [
    [
      mail("[PATCH 0/1] all", SHORTLOG),
      patch("[PATCH 1/1] z", ADD_Z),
      ...[mail("[PATCH 0/2] all", SHORTLOG), ONE, TWO].map((each) => tagged(each, "v2")),
    ],
    [ONE, TWO],
    '"z" of v1',
  ],
  "with a later series under new titles": [
    [
      patch("[PATCH] z", ADD_Z, { headers: "Message-ID: <z@example.com>\n" }),
      ...[ONE, TWO].map((each) => inThread("z", tagged(each, "v2"))),
    ],
    [ONE, TWO],
    '"z" of v1',
  ],
  "with a lone v2 under a new title": [
    [
      ONE.replace("Subject:", "Message-ID: <1@example.com>\n$&"),
      TWO,
      inThread("1", patch("[PATCH v2 1/1] p", ADD_P)),
    ],
    [ONE, TWO, patch("p", ADD_P)],
  ],
  "with a later series that is not all there": [
    [ONE, patch("[PATCH 2/2] p", ADD_P), patch("[PATCH v2 1/3] one", ADD_B)],
    [ONE, patch("p", ADD_P)],
    '"one" of v1',
  ],
  "with a v2 of something else": [
    [ONE, TWO, patch("[PATCH v2 1/1] p", ADD_P)],
    [ONE, TWO, patch("p", ADD_P)],
  ],
  "with a cut-off version that was sent again": [
    [patch("[PATCH 1/2] one", ""), tagged(ONE, "v2")],
    [ONE],
    '"one" of v1',
  ],
  "with a sketch in a reply": [
    [ONE, mail("[list] RE: [PATCH 1/2] one", `Or:\n\n${ADD_Z}`), TWO],
    [ONE, TWO],
    '"Re: one"',
  ],
  "with only a sketch": [[mail("Re: one", `Or:\n\n${ADD_B}`), mail("Re: one", "Yes.")], [ONE]],
  "with an interdiff": [
    [mail("[PATCH 0/2] all", `---\nInterdiff against v1:\n${STAT}${ADD_Z}`), ONE, TWO],
    [ONE, TWO],
  ],
  "with the whole diff in its cover letter": [
    [mail("[PATCH 0/2] all", `---\n${SHORTLOG}${ADD_Z}`), ONE, TWO],
    [ONE, TWO],
  ],
  "with a cover letter that has no number": [
    [mail("[PATCH net] all", `Hello.\n---\n${STAT}`), ONE],
    [ONE],
  ],
  "with a pull request": [
    [
      mail("[GIT PULL] all", `The following changes since commit 1234567:\n\n${SHORTLOG}${ADD_Z}`),
      ONE,
    ],
    [ONE],
    '"all"',
  ],
  "with a numbered pull request and a robot's report": [
    [mail("[GIT PULL 1/3] all", SHORTLOG), mail("[tree:next 12/34] a warning", STAT), ONE],
    [ONE],
  ],
  "with an indented diff": [[mail("[PATCH] a question", ADD_Z.replace(/^/gm, "  ")), ONE], [ONE]],
  "with a quoted diff": [[mail("[PATCH] a question", ADD_Z.replace(/^/gm, "> ")), ONE], [ONE]],
};

test.each(Object.entries(THREADS))("a thread %s", async (_, [given, meant, skipped]) => {
  const expected = {
    ...(await afterGitAm({ "t.mbox": meant.join("") })),
    skipped: skipped ? expect.stringContaining(skipped) : "",
  };
  expect(await checkMailbox(...given)).toMatchObject(expected);
  const files = Object.fromEntries(given.map((text, at) => [`mail-${at}`, bare(text)]));
  expect(await checkFiles(files)).toMatchObject(expected);
});

test.each([
  ["for another tree", "[PATCH 6.1] one", "[PATCH 6.6 v2] one"],
  ["of the same version", "[PATCH] one", "[PATCH RESEND] one"],
])("a patch %s supersedes nothing, and starts from the same files", async (_, first, second) => {
  const both = patch(first, ADD_B) + patch(second, ADD_Z);
  for (const text of [both, both.replace(/^index .*\n/gm, "")]) {
    expect(await checkMailbox(text)).toMatchObject({
      findings: ["lib/ring.c:18 b in one", "lib/ring.c:18 z in one"],
      errors: "",
      skipped: "",
    });
  }
});

test.each([
  patch("[PATCH 2/2] lost", ""),
  patch("[PATCH] lost", ""),
  patch("lost", ""),
  patch("[PATCH] lost", "", { lead: SHORTLOG }),
  mail("[PATCH 2/2] lost", "Why.\n\n lib/ring.c | 2 +-"),
  patch("[PATCH] lost", ADD_C.replace(/^/gm, "  ")),
  mail("[PATCH] lost", "A non-text attachment was scrubbed...\nName: 0001-lost.patch"),
])("a patch that has lost its diff fails the thread, whose rest is checked (%#)", async (lost) => {
  expect(await checkMailbox(ONE, lost)).toMatchObject({
    findings: ["lib/ring.c:18 b in one"],
    errors: expect.stringContaining("the diff of 'lost' is cut off"),
  });
});

test("a shared title supersedes nothing between series that are otherwise unrelated", async () => {
  const listed = diff("a\n", "b\n", "MAINTAINERS");
  const first = patch("[PATCH 1/2] one", ADD_B) + patch("[PATCH 2/2] add entry", listed);
  const second = patch("[PATCH v2 1/2] p", ADD_P) + patch("[PATCH v2 2/2] add entry", listed);
  const byStranger = (text) => text.replaceAll("From: A <a@", "From: B <b@");
  const findings = ["lib/ring.c:18 b in one", expect.stringContaining("other.c")];
  expect(await checkMailbox(first, byStranger(second))).toMatchObject({ findings, skipped: "" });
  expect(await checkMailbox(first, second)).toMatchObject({ findings });
  const namesake = byStranger(patch("[PATCH v2] one", ADD_P));
  expect(await checkMailbox(first, namesake)).toMatchObject({ findings, skipped: "" });
  // Someone who takes a patch over changes the same file.
  const takenOver = await checkMailbox(first, byStranger(patch("[PATCH v2] one", ADD_Z)));
  expect(takenOver.findings).toEqual(["lib/ring.c:18 z in one"]);
});

test("--quiet drops the line on what was skipped", () => {
  const dir = folder({ ...TREE, "t.mbox": ONE + tagged(ONE, "v2") });
  expect(dir.run(["t.mbox"]).stderr).toBe(
    'kdoc-lint: note: skipped "one" of v1, superseded by v2\n',
  );
  expect(dir.run(["--quiet", "t.mbox"])).toMatchObject({ status: 1, stderr: "" });
});

describe("what people download", () => {
  const SERIES = ONE + TWO;
  const FOUND = { findings: ["lib/ring.c:18 b in one", "lib/ring.c:18 c in two"], errors: "" };
  const sender = `From a at ${"long.".repeat(9)}example.com  Mon Jun  1 10:00:00 2026`;
  const pipermail = SERIES.replace(/^From m.*/gm, sender).replaceAll("@example", " at example");

  test.each([
    ["t.mbox.gz", gzipSync(SERIES)],
    ["2026-June.txt", pipermail],
    ["2026-June.txt.gz", gzipSync(pipermail)],
    ["blank-lines", `\r\n \n\n${bare(ONE)}${TWO.replace("\n", "\n\n")}`],
    ["utf-16", Buffer.from(`\ufeff${SERIES.replaceAll("\n", "\r\n")}`, "utf16le")],
  ])("%s", async (name, content) => {
    expect(await checkFiles({ [name]: content })).toMatchObject(FOUND);
  });

  test("a maildir, but not sources in folders of the same names", async () => {
    const files = {
      "box/new/9": bare(patch("one", ADD_B)),
      "box/new/10": bare(patch("two", ADD_C)),
      "box/cur/.keep": "",
      "box/tmp/1": ADD_Z,
    };
    expect(await checkFiles(files, ["box"])).toMatchObject(await afterGitAm(files, ["box"]));
    const withSource = await checkFiles({ ...files, "box/a.c": entry("f", "", "x") }, ["box"]);
    expect(withSource.findings).toEqual([expect.stringContaining("box/a.c")]);
  });

  test("a damaged archive and a compression bomb are refused", async () => {
    const cut = gzipSync(SERIES).subarray(0, 99);
    await expect(checkFiles({ "t.gz": cut })).rejects.toThrow("t.gz: it cannot be unpacked");
    const bomb = Buffer.concat(Array(4096).fill(gzipSync(Buffer.alloc(2 ** 20))));
    await expect(checkFiles({ "t.gz": bomb })).rejects.toThrow("limit of 64 MiB");
  });

  test.each([
    ["out/0001-one.patch", "out/*.patch"],
    ["out/v2/t.mbox.gz", "out/v2/*.mbox.gz"],
    ["out/1", "out/*"],
    ["out/inbox/1", "out/inbox/*"],
  ])("a folder with %s and no C file says how to name it", async (name, pattern) => {
    expect((await checkFiles({ [name]: ONE }, ["out"])).notes).toMatch(`name them: ${pattern}`);
    expect((await checkFiles({ [name]: ONE, "out/a.c": "" }, ["out"])).notes).toBe("");
  });
});

describe.each([
  ["a blank after each line", (text) => text.replaceAll("\n", " \n"), "a blank was added"],
  ["an empty line after each", (text) => text.replaceAll("\n", "\n\n"), "adds lines"],
  ["doubled carriage returns", (text) => text.replaceAll("\n", "\r\r\n"), "carriage returns"],
  ["no line feeds", (text) => text.replaceAll("\n", "\r"), "carriage returns"],
  ["no-break spaces", (text) => text.replace(/(?<=^[-+@ ].*) /gm, "\xc2\xa0"), /no-break|damaged/],
  ["a mark after each line", (text) => text.replaceAll("\n", "^M\n"), "mangled"],
  ["an indent", (text) => text.replace(/^/gm, "    "), "indented"],
  ["a graph", (text) => `* commit 1234567\n${text.replace(/^/gm, "| ")}`, "--graph"],
  ["UTF-16 without its mark", (text) => Buffer.from(text, "utf16le").toString("latin1"), "UTF-16"],
])("%s is read or refused", (_, mangled, cause) => {
  test.each([
    ["a diff of git", mangled(ADD_B)],
    ["a plain diff", mangled(ADD_B.slice(ADD_B.indexOf("--- ")))],
    ["a mail", mangled(ONE)],
    ["a mail without a tag or a separator", mangled(bare(patch("one", ADD_B)))],
    ["a mail's diff", patch("[PATCH] one", mangled(ADD_B))],
  ])("%s", async (_, text) => {
    for (const name of ["x.patch", "x"]) {
      const { findings, errors } = await checkFiles({ [name]: bytes(text) });
      if (findings.length === 0) expect(errors).toMatch(cause);
      else expect(findings).toEqual([expect.stringContaining("lib/ring.c:18 b")]);
    }
  });
});

test("a hunk whose heading ends as its file's name does is not taken for padded", async () => {
  const { findings } = await checkMailbox(
    patch("one", ADD_B.replace(/^@@.*/m, "$& see lib/ring.c")),
  );
  expect(findings).toEqual(["lib/ring.c:18 b in one"]);
});
