// Input that stands for a change must be checked or refused, even if it holds no diff that we read.

import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { folder, repository } from "../support/sandbox.js";
import { entry } from "../support/source.js";
import { AFTER, BEFORE, BROKEN, broken, bytes, faultsIn, mailOf } from "./support.js";
import { piped, refusal, ring } from "./support.js";

const mail = (subject, body, headers = "") =>
  `From mboxrd@z Thu Jan  1 00:00:00 1970\nFrom: a@example.com\nSubject: ${subject}\n${headers}\n${body}\n`;
const DIFF = "--- a/new.c\n+++ b/new.c\n@@ -0,0 +1 @@\n+int a;\n";
const indented = (text) => text.replace(/^(?=.)/gm, "  ");
const diffIn = (text) => text.slice(text.indexOf("diff --git"), text.indexOf("-- \n"));

test("what git prints in the place of a diff is refused", () => {
  const { repo } = broken();
  const shown = ["--stat", "--name-only", "-s", "--oneline --stat"].map((flags) => `show ${flags}`);
  const listed = ["--stat", "--numstat", "--raw", "--name-status"].map((f) => `diff HEAD^ ${f}`);
  for (const command of [...shown, ...listed]) {
    const text = repo.exec("git", command.split(" ")).stdout;
    expect(refusal(repo, text), command).toMatch(/make it with 'git/);
  }
  const both = `${repo.git("show", "--stat")}\n\n${repo.git("show", "HEAD^")}\n`;
  expect(refusal(repo, both)).toContain("the commit 'ring: add b' has no diff");
  repo.git("commit", "-q", "--allow-empty", "-m", `empty\n\n${DIFF}`);
  expect(faultsIn(repo, repo.exec("git", ["log", "-p", "-2"]).stdout)).toEqual(BROKEN);
});

test("diff without -u is refused, but C that quotes it is C", () => {
  const dir = folder({ "old/a.c": ring(), "new/a.c": ring("a b") });
  const diff = (...args) => dir.exec("diff", args).stdout;
  const normal = diff("old/a.c", "new/a.c");
  for (const text of [normal, diff("-e", "old/a.c", "new/a.c"), diff("-rq", "old", "new")])
    expect(refusal(dir, text)).toContain("'diff -u'");
  expect(refusal(dir, DIFF + diff("-r", "old", "new"))).toMatch(/a.c: .*no unified diff/);
  expect(refusal(dir, mail("[PATCH] a", normal))).toContain("no unified diff");
  expect(faultsIn(dir, `/*\n${normal} 1 file changed\n*/\n${entry("f", "", "x")}`)).toHaveLength(1);
});

test("a diff of two copies is about their original", () => {
  const dir = folder({ "a.c": ring(), "a.c.orig": ring(), "a.c.new": ring("a b") });
  const text = dir.exec("diff", ["-u", "a.c.orig", "a.c.new"]).stdout;
  expect(faultsIn(dir, text)).toEqual(["a.c missing-param b"]);
  expect(refusal(folder(), text)).toContain("the tree has no file a.c");
  const template = text.replace("a.c.orig", "a.c.in.orig").replace("a.c.new", "a.c.in");
  expect(faultsIn(dir, template)).toEqual([]);
});

test("a patch that is cut off near its --- line is refused, and other mail passes", () => {
  const dir = folder(BEFORE);
  const signed = "Why.\n\nSigned-off-by: A <a@example.com>\n";
  for (const text of [
    mail("[PATCH] a", "Why.\n---"),
    mail("[PATCH] a", signed),
    mail("[PATCH] a", `${signed}---\nv2: less`),
    mail("[PATCH 2/3] a", "Wh"),
    mail("a", `${signed}---`),
  ])
    expect(refusal(dir, text), text).toContain("the diff of 'a' is cut off");
  for (const text of [
    mail("[PATCH 0/3] a", `${signed}---`),
    mail("Re: [PATCH 2/3] a", `${signed}---`),
    mail("[PATCH 2/3] a", "> Why.\n\nReviewed-by: B <b@example.com>"),
    mailOf(repository(BEFORE), {}, `empty\n\n${signed}`, ["--always", "--numbered"]),
    mail("[RFC] a", "What do you think?"),
  ])
    expect(faultsIn(dir, text), text).toEqual([]);
});

test("a packed or UTF-16 attachment is read or refused", () => {
  const { mail: patch } = broken();
  const dir = folder(BEFORE);
  const attached = (subject, name, content, text = "See there.") =>
    mail(
      subject,
      `--cut\n\n${text}\n--cut\nContent-Type: application/octet-stream; name="${name}"\n` +
        `Content-Transfer-Encoding: base64\n\n${content.toString("base64")}\n--cut--`,
      'Content-Type: multipart/mixed; boundary="cut"\n',
    );
  const wide = Buffer.from(`\ufeff${diffIn(patch)}`, "utf16le");
  for (const content of [gzipSync(patch), gzipSync(diffIn(patch)), wide]) {
    expect(faultsIn(dir, attached("[PATCH] a", "fix", content))).toEqual(BROKEN);
    expect(faultsIn(dir, attached("a crash", "fix.diff.gz", content))).toEqual(BROKEN);
  }
  const cut = gzipSync(patch).subarray(0, 50);
  expect(refusal(dir, attached("[PATCH] a", "a.gz", cut))).toContain("cannot be unpacked");
  expect(refusal(dir, attached("a", "a.patch.xz", bytes("\xfd7z"), DIFF))).toContain("unpack it");
  expect(refusal(dir, attached("[PATCH] a", "a.diff", wide.subarray(2), DIFF))).toContain("UTF-16");
  expect(faultsIn(dir, attached("Re: [PATCH] a", "config.gz", cut))).toEqual([]);
  expect(faultsIn(dir, attached("[PATCH] a", "log.xz", cut, diffIn(patch)))).toEqual(BROKEN);
});

test("an indented diff beside a readable one is refused, unless it is a quotation", () => {
  const lost = indented(diffIn(broken().mail));
  const dir = folder(BEFORE);
  const patch = (body) => mail("[PATCH] a", body);
  for (const text of [DIFF + lost, lost + DIFF, patch(`---\n${lost}${DIFF}`), patch(DIFF + lost)])
    expect(refusal(dir, text), text).toMatch(/lib\/ring.c: not checked: .*indented/);
  for (const text of [
    patch(`As in:\n${lost}---\n${DIFF}`),
    patch(`---\nSince v1:\n${lost} 1 file changed\n${DIFF}`),
    patch(`---\nInterdiff against v1:\n${lost}${DIFF}`),
    patch(`---\n${DIFF}\nRange-diff against v1:\n${lost}`),
    `As in:\n${lost}---\n${DIFF}`,
  ])
    expect(faultsIn(dir, text), text).toEqual([]);
});

describe("a pull request", () => {
  function requested() {
    const repo = repository(BEFORE);
    const maintainer = folder();
    maintainer.git("clone", "-q", repo.path, ".");
    const patch = mailOf(repo, AFTER);
    mailOf(repo, { Makefile: "all:\n" }, "build");
    const text = `${repo.git("request-pull", "HEAD~2", repo.path, "main")}\n`;
    return { repo, maintainer, patch, text };
  }

  test("is checked once the printed command has fetched it", () => {
    const { repo, maintainer, text } = requested();
    const request = mail("[GIT PULL] ring", text);
    const [, command] = /run '(git fetch .*)'/.exec(refusal(maintainer, request));
    expect(command).toBe(`git fetch ${repo.path} main`);
    expect(refusal(folder(BEFORE), request)).toContain("in a clone of the project");
    maintainer.must("sh", ["-c", command]);
    for (const input of [request, text]) {
      expect(piped(maintainer, input)).toMatchObject({
        findings: [{ subject: "b", commitSubject: "ring: add b" }],
        summary: { patches: { checked: 2, withFindings: 1, notChecked: 0 } },
      });
    }
  });

  test("names no command that a shell or git would read otherwise", () => {
    const { repo, maintainer, text } = requested();
    for (const source of ["$(id) main", "--upload-pack=x main", "ext::x main", "/a main:main"]) {
      const request = text.replace(`${repo.path} main`, () => source);
      expect(refusal(maintainer, request)).toContain("fetch them from where the mail says");
    }
    expect(refusal(repo, text.slice(0, text.indexOf("for you")))).toContain("its last commit");
  });

  test("needs no commits as a cover letter, or when a reply quotes it", () => {
    const { maintainer, patch, text } = requested();
    expect(faultsIn(maintainer, mail("[PATCH 0/2] ring", text))).toEqual([]);
    expect(faultsIn(maintainer, mail("Re: [GIT PULL] a", text.replace(/^/gm, "> ")))).toEqual([]);
    const request = mail("[GIT PULL] ring", text, "Message-ID: <1@example.com>\n");
    const inThread = patch.replace("Subject:", "In-Reply-To: <1@example.com>\n$&");
    expect(faultsIn(maintainer, request + inThread.replace("PATCH", "$& 1/1"))).toEqual(BROKEN);
    expect(refusal(maintainer, request + inThread)).toContain("git fetch");
    expect(refusal(maintainer, request + patch)).toContain("git fetch");
  });
});
