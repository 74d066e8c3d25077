import { describe, expect, test } from "vitest";
import { parseSubject } from "../../src/patch/subject.js";
import { folder, repository } from "../support/sandbox.js";
import { AFTER, BEFORE, BROKEN, broken, bytes, faultsIn, mailOf } from "./support.js";
import { piped, refusal, ring } from "./support.js";

const base64 = (text) => bytes(text).toString("base64").replace(/.{76}/g, "$&\n");
const quoted = (text) =>
  text
    .replace(/[^\n!-<>-~]/g, (c) => `=${bytes(c).toString("hex").toUpperCase()}`)
    .replace(/(?:=..|[^=\n]){20}(?=.)/g, "$&=\n");

function bodyOf(mail) {
  return mail.slice(mail.indexOf("\n\n") + 2);
}

function message(body, ...headers) {
  const all = ["From: A <a@example.com>", "Subject: [PATCH] ring: add b", ...headers];
  return `${all.join("\n")}\n\n${body}`;
}

function multipart(...parts) {
  const body = `${parts.map((part) => `--cut\n${part}\n`).join("")}--cut--\n`;
  return message(body, 'Content-Type: multipart/mixed; boundary="cut"');
}

const UTF8 = "Content-Type: text/plain; charset=UTF-8";
const FORMS = {
  "as git writes it": (mail) => mail,
  "with CRLF": (mail) => mail.replaceAll("\n", "\r\n"),
  "quoted-printable": (mail) =>
    message(quoted(bodyOf(mail)), UTF8, "Content-Transfer-Encoding: quoted-printable"),
  base64: (mail) => message(base64(bodyOf(mail)), UTF8, "Content-Transfer-Encoding: BASE64"),
  "base64 of CRLF": (mail) =>
    message(base64(bodyOf(mail).replaceAll("\n", "\r\n")), "Content-Transfer-Encoding: base64"),
  "with a list's footer": (mail) => multipart(`${UTF8}\n\n${bodyOf(mail)}`, "\nUnsubscribe"),
  "attached to a note": (mail) =>
    multipart(
      "\nSee the attachment.",
      `Content-Type: application/octet-stream\nContent-Transfer-Encoding: base64\n\n${base64(mail)}`,
    ),
  forwarded: (mail) => multipart(`Content-Type: message/rfc822\n\n${message(bodyOf(mail))}`),
  "with its subject in the text": (mail) =>
    message(`Try this.\n\n-- >8 --\nSubject: [PATCH] ring: add b\n\n${bodyOf(mail)}`).replace(
      "[PATCH] ring: add b",
      "Re: a crash",
    ),
};

describe.each([
  ["Latin-1", (text) => bytes(text.replace("push() - brief", "push() - \xe9t\xe9"))],
  ["UTF-8 and CRLF", (text) => text.replace("push() - brief", "$& …").replaceAll("\n", "\r\n")],
])("a mail that patches a source in %s", (_, encoded) => {
  test.each(Object.entries(FORMS))("%s", (_, form) => {
    const old = { "lib/ring.c": encoded(ring()) };
    const mail = mailOf(repository(old), { "lib/ring.c": encoded(ring("a b")) });
    expect(piped(folder(old), form(mail)).findings).toMatchObject([
      { path: "lib/ring.c", line: 18, subject: "b", patch: { number: 1, subject: "ring: add b" } },
    ]);
  });
});

test.each(["--attach", "--inline", "--no-stat", "--no-prefix", "-U0", "--full-index"])(
  "git format-patch %s",
  (flag) => {
    const { mail } = broken(undefined, [flag]);
    expect(faultsIn(folder(BEFORE), mail)).toEqual(BROKEN);
    expect(faultsIn(folder(AFTER), mail)).toEqual(BROKEN);
  },
);

test("flowed text is unwrapped", () => {
  const stuffed = bodyOf(broken().mail)
    .replace(/^ (?=.)/gm, "  ")
    .replace(/^ $/gm, "");
  const mail = message(stuffed.replace("int a, int b", "int a, \nint b"), `${UTF8}; format=flowed`);
  expect(faultsIn(folder(BEFORE), mail)).toEqual(BROKEN);
});

test("a diff in the message that fits no file is not a part of the patch", () => {
  const diff = "--- a/gone.c\n+++ b/gone.c\n@@ -1,3 +1,3 @@\n-a\n+b\n";
  const text = `ring: add b\n\n${diff}\nFrom here on:\ndiff --git a/x.c b/x.c\n${diff.replace(/^/gm, "> ")}`;
  const { repo, mail } = broken(text);
  expect(faultsIn(repo, mail)).toEqual(BROKEN);
  expect(faultsIn(repo, broken().mail.replace("\n---\n", `$&${diff}\n`))).toEqual(BROKEN);
});

test("an encoded and folded subject is read, and stays text", () => {
  const subject = `ring: größer ${"und länger ".repeat(8)}\x1b[2J`;
  const { repo, mail } = broken(subject);
  expect(piped(repo, mail).findings[0].patch.subject).toBe(subject);
  expect(repo.run(["-"], { input: mail }).stdout).toContain('länger \\x1b[2J")');
});

test.each([
  ["[PATCH] a: b", { title: "a: b", position: null, version: 1, isReply: false }],
  [
    "[RFC PATCH net v12 03/10] a",
    { position: { number: 3, total: 10 }, version: 12, target: "net" },
  ],
  ["[list] [PATCHv2 1/2] [media] a", { title: "[media] a", version: 2 }],
  ["[PATCH 6.1 012/200] 3/4 of a", { title: "3/4 of a", position: { number: 12 } }],
  ["[PATCH 5.10/5.15 1/2] a", { position: { number: 1, total: 2 }, target: "5.10 5.15" }],
  ["[PATCH AUTOSEL 7.0/6.18] a", { position: null, version: 1 }],
  ["[PATCH v6.1.y] a", { version: 1, target: "v6.1.y" }],
  ["[net-next,V3,2/4] a", { position: { number: 2 }, version: 3, target: "net next" }],
  ["[RESEND PATCH/RFC] [v2] [media] a", { title: "[media] a", version: 2, target: "" }],
  ["[PATCH][next] a", { title: "a", target: "next" }],
  ["[PATCH 2 of 3] a", { position: { number: 2, total: 3 } }],
  ["[PATCH] Re: a", { isReply: false }],
  ["Re: [PATCH 1/2] a", { title: "a", isReply: true }],
])("the subject %s", (line, parsed) => {
  expect(parseSubject(line)).toMatchObject(parsed);
});

test("a thread goes by its numbers, without the diffs of its cover letter and replies", () => {
  const repo = repository(BEFORE);
  const first = mailOf(repo, AFTER, "one").replace("[PATCH]", "[PATCH v2 1/2]");
  const second = mailOf(repo, { "lib/ring.c": ring("a b c") }, "two");
  const as = (tag) => second.replace("[PATCH]", tag);
  const cover = as("[PATCH v2 0/2]").replace("diff --git", "Interdiff against v1:\n$&");
  const thread = [as("[PATCH v2 2/2]"), as("Re: [PATCH v2 1/2]"), first, cover];
  expect(piped(folder(BEFORE), thread.join("")).findings).toMatchObject([
    { subject: "b", patch: { number: 1, total: 2, subject: "one", file: "<stdin>" } },
    { subject: "c", patch: { number: 2, total: 2, subject: "two" } },
  ]);
});

test("an mbox's escaped line is restored", () => {
  const { mail } = broken();
  const body = bodyOf(mail).replace("+void push", "+/* =\n>From x */ void push");
  const encoded = message(body, "Content-Transfer-Encoding: quoted-printable");
  const mailbox = `From mboxrd@z Thu Jan  1 00:00:00 1970\n${encoded}`;
  expect(piped(folder(BEFORE), mailbox).findings).toMatchObject([{ column: 35 }]);
});

test("a damaged patch does not pass", () => {
  const { repo, mail } = broken();
  for (const damaged of [
    mail.replace("int a, int b", "int a,\nint b"),
    mail.slice(0, mail.indexOf("+void")),
    mail.slice(0, mail.indexOf("@@")),
    mail.slice(0, mail.indexOf("--- a/")),
    mail.replace("\n-- \n", "\n+more$&"),
    mail.replace("@@ -", "@@ -x"),
  ]) {
    expect(refusal(repo, damaged)).toMatch(/lib\/ring.c: .*patch 1 in <stdin>: hunk 1 is damaged/);
  }
  expect(refusal(repo, mail.slice(0, mail.indexOf("diff --git")))).toContain("cut off");
  const html = message(`<p>${bodyOf(mail).replaceAll("\n", "<br>")}`, "Content-Type: text/html");
  expect(refusal(repo, html)).toContain("get it as plain text");
});
