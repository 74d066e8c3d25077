// From the files that were given to their patches, in the order in which they apply.

import { UserError } from "../base/errors.js";
import { COLOURED_DIFF, COMMIT_HEADING, isMail, startsWith } from "./detect.js";
import { type FileDiff, parseDiffs } from "./diff.js";
import { readMail, splitMailbox } from "./mail.js";
import { parseSubject, type Subject } from "./subject.js";

/** A mail, a commit or a bare diff. */
export interface Message {
  /** The input that holds it. */
  file: string;
  subject: Subject | null;
  diffs: FileDiff[];
  baseCommit?: string;
  /** From `git log`, which may list commits in either order, and leave some out. */
  isLogged?: boolean;
}

export interface Patch extends Message {
  number: number;
  /** Goes up wherever patches may have been left out. */
  stretch: number;
}

const BASE_COMMIT = /^base-commit: ([0-9a-f]{7,64})\b/m;
/** A subject in the text, at its start or below scissors, replaces the mail's. */
const INNER_SUBJECT =
  /(?:^|\n-[- ]{0,80}(?:>8|8<)[->8< ]{0,200}\r?\n)(?:(?:From|Date)\b.*\r?\n|\r?\n){0,6}Subject: (.*(?:\r?\n .*){0,9})/;
/** A patch may be attached to a mail that is itself attached. */
const MAX_DEPTH = 3;

export async function messagesOf(file: string, text: string): Promise<Message[]> {
  if (isMail(text)) {
    const messages = await mailed(file, text, 0);
    // In a thread, a diff in a reply is a reviewer's idea.
    const own = messages.filter(({ subject }) => !subject?.isReply);
    return own.some(({ diffs }) => diffs.length > 0) ? own : messages;
  }
  if (startsWith(text, COMMIT_HEADING)) {
    const commits = text.split(COMMIT_HEADING).slice(1);
    return commits.map((commit) => {
      const title = fromUtf8(/^ {4}(.*)/m.exec(commit)?.[1] ?? "");
      const subject = { ...parseSubject(""), title };
      return { file, subject, diffs: parseDiffs(commit, false).files, isLogged: true };
    });
  }
  const diffs = parseDiffs(text, false).files;
  if (diffs.length > 0 || text.trim() === "") {
    return [{ file, subject: null, diffs, baseCommit: BASE_COMMIT.exec(text)?.[1] }];
  }
  throw new UserError(
    COLOURED_DIFF.test(text)
      ? "the diff is coloured; make it with --no-color"
      : "it holds no mail and no unified diff; make it with 'git format-patch', 'git diff' or 'diff -u'",
  );
}

async function mailed(file: string, text: string, depth: number): Promise<Message[]> {
  const messages: Message[] = [];
  for (const raw of splitMailbox(text)) {
    const mail = await readMail(raw);
    const attached: Message[] = [];
    const message: Message = { file, subject: null, diffs: [] };
    let subject = parseSubject(mail.subject);
    let isAnnounced = false;
    for (const [index, part] of mail.parts.entries()) {
      if (index > 0 && depth < MAX_DEPTH && isMail(part)) {
        for (const inner of await mailed(file, part, depth + 1)) attached.push(inner);
        continue;
      }
      const inner = INNER_SUBJECT.exec(part)?.[1];
      if (inner !== undefined) subject = withInner(subject, parseSubject(fromUtf8(inner)));
      const found = parseDiffs(part, true);
      message.diffs = message.diffs.concat(found.files);
      message.baseCommit ??= BASE_COMMIT.exec(part)?.[1];
      isAnnounced ||= found.isAnnounced;
    }
    if (subject.title !== "") message.subject = subject;
    // The diff of a cover letter compares two versions of the series.
    if (subject.position?.number === 0) message.diffs = [];
    else if (isAnnounced && message.diffs.length + attached.length === 0 && isSent(mail.subject)) {
      throw new UserError(`'${subject.title}' has a diffstat but no diff; get the patch again`);
    }
    messages.push(message);
    for (const each of attached) messages.push(each);
  }
  return messages;
}

function isSent(subject: string): boolean {
  return /^\[[^\]]{0,80}PATCH/.test(subject);
}

function withInner(outer: Subject, inner: Subject): Subject {
  return inner.position ? inner : { ...outer, title: inner.title };
}

function fromUtf8(text: string): string {
  return Buffer.from(text, "latin1").toString();
}

/** Leaves out what has no diff. Neighbours that are numbered as one series go by their numbers. */
export function inOrder(messages: Message[]): Patch[] {
  const groups: Map<number, Message>[] = [];
  let lastKey: string | null = null;
  for (const message of messages.filter(({ diffs }) => diffs.length > 0)) {
    const { position, version } = message.subject ?? {};
    const key = position ? `${version}/${position.total}` : null;
    const number = position?.number ?? 0;
    if (key === null || key !== lastKey || groups.at(-1)!.has(number)) groups.push(new Map());
    groups.at(-1)!.set(number, message);
    lastKey = key;
  }
  let stretch = 0;
  let lastNumber = 0;
  return groups
    .flatMap((group) => [...group].sort(([a], [b]) => a - b))
    .map(([stated, message], index) => {
      if (message.isLogged || (stated > 1 && stated !== lastNumber + 1)) stretch++;
      lastNumber = stated;
      return { ...message, number: stated || index + 1, stretch };
    });
}
