// Reads a file that the user gave, and returns the mails, commits or bare diff in it as messages.
// It also decides whether each mail is a patch, a cover letter or mere discussion.

import { decodeWords } from "postal-mime";
import { UserError } from "../base/errors.js";
import { INDENTED_HUNK, knownDamageIn } from "./damage.js";
import { COMMIT_HEADING, HUNK_HEAD, isMail, MAILBOX_SEPARATOR, startsWith } from "./detect.js";
import { DIFFSTAT_TOTAL, type FileDiff, parseDiffs } from "./diff.js";
import { type Mail, type MimePart, readMail, splitMailbox } from "./mail.js";
import { parseSubject, type Subject, withInner } from "./subject.js";

/** A mail, a commit or a bare diff. */
export interface Message extends Partial<Pick<Mail, "id" | "threadId">> {
  /** The file that holds it, as the user named it. */
  file: string;
  subject: Subject | null;
  /** A mail's subject as it was sent. */
  subjectLine?: string;
  diffs: FileDiff[];
  /** The diffs inside its commit message. `git am` applies those too. */
  quoted?: FileDiff[];
  /** Set if it should have a diff, but none can be read. It says why. */
  whyUnreadable?: string | undefined;
  /**
   * Whether it is a reply, a pull request or the like. Its diff is checked only if no real patch
   * was given.
   */
  isDiscussion?: boolean;
  /** The commit that it was made from, if it says so. */
  commit?: string | undefined;
  baseCommit?: string | undefined;
  /** Whether it came from `git log`, which may list commits in either order and leave some out. */
  isLogged?: boolean;
}

const BASE_COMMIT = /^base-commit: ([0-9a-f]{7,64})\b/m;
/**
 * As in `git am`, a `Subject:` line at the start of the text or below a `-- >8 --` line replaces
 * the mail's.
 */
const INNER_SUBJECT =
  /(?:^|\n-[- ]{0,80}(?:>8|8<)[->8< ]{0,200}\r?\n)(?:>?(?:From|Date)\b.*\r?\n(?:[ \t].*\r?\n){0,3}|\r?\n){0,6}(?:Subject:|(?=\[PATCH\] ))(.*(?:\r?\n[ \t].*){0,9})/i;
/** A patch may be attached to a mail that is itself attached. Mails are opened to this depth. */
const MAX_DEPTH = 3;

/** Matches the start of a shortlog, or of what `git request-pull` writes. */
const SUMMARY_OF_SERIES = /^(?:\S.{0,200} \(\d+\):\r?\n {2}|The following changes since commit )/m;
/**
 * Matches the heading of an interdiff in a cover letter. In a patch git indents it, so it is no
 * diff there.
 */
const INTERDIFF = /^interdiff.*\n(?! {2}diff )/im;
const DIFFSTAT_ROW = /^ \S.{0,300} \| +\d+ [-+]+\r?$/m;
const SIGNED_OFF = /^Signed-off-by: /m;
const END_OF_MESSAGE = /^[\w-]{1,40}-by: .*\r?\n---\r?$/m;
/** Matches the note that a pipermail archive puts in the place of an attached patch. */
const SCRUBBED_PATCH = /was scrubbed\.\.\.\r?\nName: .*\.(?:patch|diff)\r?$/m;

export async function messagesOf(file: string, text: string): Promise<Message[]> {
  if (isMail(text)) return messagesInMailbox(file, text, []);
  if (startsWith(text, COMMIT_HEADING)) {
    const commits = text.split(COMMIT_HEADING).slice(1);
    const headings = [...text.matchAll(new RegExp(COMMIT_HEADING, "gm"))];
    return commits.map((logged, at) => {
      const title = fromUtf8(/^ {4}(.*)/m.exec(logged)?.[1] ?? "");
      const subject = { ...parseSubject(""), title };
      const commit = /\b[0-9a-f]{7,}/.exec(headings[at]![0])?.[0];
      return { file, subject, commit, diffs: parseDiffs(logged).diffs, isLogged: true };
    });
  }
  const { diffs } = parseDiffs(text);
  if (diffs.length > 0 || text.trim() === "") {
    return [{ file, subject: null, diffs, baseCommit: BASE_COMMIT.exec(text)?.[1] }];
  }
  throw new UserError(
    knownDamageIn(text) ??
      "it holds no mail and no unified diff; make it with 'git format-patch', 'git diff' or 'diff -u'",
  );
}

/**
 * If these mails were attachments, `carriers` are the subjects of the mails around them, innermost
 * first.
 */
async function messagesInMailbox(
  file: string,
  text: string,
  carriers: Subject[],
): Promise<Message[]> {
  const messages: Message[] = [];
  for (const { raw, commit } of splitMailbox(text)) {
    const { subject: line, parts, ...ids } = await readMail(raw);
    const attached = carriers.length < MAX_DEPTH ? parts.filter(isAttachedMail) : [];
    const own = parts.filter((part) => !attached.includes(part));
    const texts = own.filter(({ type }) => type !== "text/html").map(({ text }) => text);
    const firstMatch = (pattern: RegExp): string | undefined =>
      texts.flatMap((text) => pattern.exec(text)?.[1] ?? [])[0];
    const inner = decodeWords(fromUtf8(firstMatch(INNER_SUBJECT) ?? ""));
    const stated = withInner(parseSubject(line), parseSubject(inner));
    const subject = carriers[0] ? withInner(carriers[0], stated) : stated;

    // If the empty line below the headers got lost, the whole mail reads as headers, and only `raw`
    // has the diff.
    const shown = texts.join("\n") || (own[0]?.text ?? raw);
    const content = contentOf(subject, texts, shown);
    if (attached.length === 0 || content.diffs.length > 0) {
      const baseCommit = firstMatch(BASE_COMMIT);
      const named = subject.title === "" ? null : subject;
      messages.push({
        file,
        subject: named,
        subjectLine: line,
        commit,
        baseCommit,
        ...ids,
        ...content,
      });
    }
    for (const part of attached) {
      messages.push(...(await messagesInMailbox(file, part.text, [subject, ...carriers])));
    }
  }
  return messages;
}

/** A mail's own text may start with `From:` too, to name the author. */
function isAttachedMail({ text, type }: MimePart, index: number): boolean {
  const isOwnText = index === 0 && type === "text/plain";
  return isOwnText ? startsWith(text, MAILBOX_SEPARATOR) : isMail(text);
}

type MailContent = Pick<Message, "diffs" | "quoted" | "whyUnreadable" | "isDiscussion">;

/**
 * Decides what a mail's diffs mean. `shown` is all of its text, also what could not be read as a
 * diff.
 */
function contentOf(subject: Subject, texts: string[], shown: string): MailContent {
  const parsed = texts.map((text) => parseDiffs(text, true));
  const diffs = parsed.flatMap(({ diffs }) => diffs);
  if (diffs.length === 0) return withoutDiff(subject, shown);

  const { preamble } = parsed.find(({ diffs }) => diffs.length > 0)!;
  const above = texts.length > 1 ? `${texts[0]}\n${preamble}` : preamble;
  const quoted = parsed.flatMap(({ quoted }) => quoted);
  if (!isCover(subject, above)) return { diffs, quoted, isDiscussion: subject.isReply };

  // A diff in a cover letter mostly compares two versions of the series, and must not be applied.
  // It is the mail's own patch only if it follows a `---` line that has no shortlog under it.
  const [, ...belowDashes] = above.split(/^---\r?$/m);
  const isOwn = belowDashes.length > 0 && !SUMMARY_OF_SERIES.test(belowDashes.join(""));
  const isInterdiff = INTERDIFF.test(preamble) || preamble.trimEnd().endsWith(":");
  if (isInterdiff || (subject.position?.number === 0 && !isOwn)) return { diffs: [] };
  return { diffs, isDiscussion: subject.isReply || !isOwn };
}

/** Whether a mail looks like a cover letter or a pull request. */
function isCover({ position, isTagged }: Subject, text: string): boolean {
  if (position?.number === 0) return true;
  // A commit that imports another project may have a shortlog in its message, so the message is
  // left out.
  const rest = isTagged ? text.slice(Math.max(text.search(END_OF_MESSAGE), 0)) : text;
  return !(position && isTagged) && SUMMARY_OF_SERIES.test(rest) && DIFFSTAT_TOTAL.test(rest);
}

/**
 * Tells a mail that needs no diff, such as a reply, from a patch whose diff was cut off or mangled.
 */
function withoutDiff(subject: Subject, text: string): MailContent {
  if (isCover(subject, text)) return { diffs: [] };
  const { title, position, isTagged, isReply } = subject;
  const unquoted = text.replace(/^[ \t]*(?:>|&gt;).*/gm, "");
  const isUnread = HUNK_HEAD.test(unquoted) || SCRUBBED_PATCH.test(unquoted);
  const hasDiffstat = DIFFSTAT_TOTAL.test(unquoted) || DIFFSTAT_ROW.test(unquoted);
  const isSigned = SIGNED_OFF.test(unquoted);
  const isPatch = !isReply && (isTagged || (isSigned && (hasDiffstat || isUnread)));
  if (!isUnread && !(isPatch && (hasDiffstat || HUNK_HEAD.test(text)))) return { diffs: [] };

  // A cover letter has a diffstat too, and a question may quote a hunk by indenting it. So it takes
  // a number in the subject, or a sign-off, to be certain that such a mail was a patch.
  const isAmbiguous = !isUnread || INDENTED_HUNK.test(unquoted);
  const isCertain = !isAmbiguous || ((isUnread || hasDiffstat) && (position !== null || isSigned));
  const cause = knownDamageIn(unquoted) ?? "get it as plain text";
  const whyUnreadable = `the diff of '${title}' is cut off or mangled; ${cause}`;
  return { diffs: [], whyUnreadable, isDiscussion: !(isPatch && isCertain) };
}

function fromUtf8(text: string): string {
  return Buffer.from(text, "latin1").toString();
}
