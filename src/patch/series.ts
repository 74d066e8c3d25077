// From the files that were given to their patches, in the order in which they apply.

import { UserError } from "../base/errors.js";
import { COLOURED_DIFF, COMMIT_HEADING, isMail, startsWith } from "./detect.js";
import { DIFFSTAT_TOTAL, type FileDiff, parseDiffs } from "./diff.js";
import { type Part, readMail, splitMailbox } from "./mail.js";
import { parseSubject, type Subject } from "./subject.js";

/** A mail, a commit or a bare diff. */
export interface Message {
  /** The input that holds it. */
  file: string;
  subject: Subject | null;
  diffs: FileDiff[];
  /** The commit that it was made from, where it says so. */
  commit?: string | undefined;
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
    const headings = [...text.matchAll(new RegExp(COMMIT_HEADING, "gm"))];
    return commits.map((logged, at) => {
      const title = fromUtf8(/^ {4}(.*)/m.exec(logged)?.[1] ?? "");
      const subject = { ...parseSubject(""), title };
      const commit = /\b[0-9a-f]{7,}/.exec(headings[at]![0])?.[0];
      return { file, subject, commit, diffs: parseDiffs(logged, false), isLogged: true };
    });
  }
  const diffs = parseDiffs(text, false);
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
  const messages: Message[][] = [];
  for (const { raw, commit } of splitMailbox(text)) {
    const { subject, parts } = await readMail(raw);
    const isAttachedMail = ({ text }: Part): boolean => depth < MAX_DEPTH && isMail(text);
    const [body, ...others] = parts;
    const attached = others.filter(isAttachedMail);
    const own = [body!, ...others.filter((part) => !isAttachedMail(part))];
    messages.push([{ ...messageOf(file, subject, own, attached.length === 0), commit }]);
    for (const part of attached) messages.push(await mailed(file, part.text, depth + 1));
  }
  return messages.flat();
}

function messageOf(file: string, subjectLine: string, parts: Part[], isAlone: boolean): Message {
  const texts = parts.filter(({ isHtml }) => !isHtml).map(({ text }) => text);
  const firstMatch = (pattern: RegExp): string | undefined =>
    texts.flatMap((text) => pattern.exec(text)?.[1] ?? [])[0];
  const [outer, inner] = [parseSubject(subjectLine), firstMatch(INNER_SUBJECT)];
  const subject = inner === undefined ? outer : withInner(outer, parseSubject(fromUtf8(inner)));
  // The diff of a cover letter compares two versions of the series.
  const isCover = subject.position?.number === 0;
  const diffs = isCover ? [] : texts.flatMap((text) => parseDiffs(text, true));
  const mustHaveDiff = isAlone && !isCover && /^\[[^\]]{0,80}PATCH/.test(subjectLine);
  if (mustHaveDiff && diffs.length === 0 && parts.some(({ text }) => showsDiff(text))) {
    throw new UserError(
      `the diff of '${subject.title}' is cut off or mangled; get it as plain text`,
    );
  }
  const baseCommit = firstMatch(BASE_COMMIT);
  return { file, subject: subject.title === "" ? null : subject, diffs, baseCommit };
}

/** A diffstat below `---`, or the head of a hunk. */
function showsDiff(text: string): boolean {
  return (/^---$/m.test(text) && DIFFSTAT_TOTAL.test(text)) || /@@ -\d[\d,]{0,20} \+\d/.test(text);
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
