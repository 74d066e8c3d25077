// Reads a file that the user gave, and returns the mails, commits or bare diff in it as messages.
// It also decides whether each mail is a patch, a cover letter or mere discussion.

import { decodeWords } from "postal-mime";
import { UserError } from "../base/errors.js";
import type { AttachmentReader } from "./attachments.js";
import { INDENTED_HUNK, knownDamageIn, WIDE_HUNK } from "./damage.js";
import {
  COMMIT_HEADING,
  DIFFSTAT_TOTAL,
  HUNK_HEAD,
  isMail,
  MAILBOX_SEPARATOR,
  NORMAL_HUNK,
  startsWith,
} from "./detect.js";
import { type FileDiff, type ParsedDiffs, parseDiffs } from "./diff.js";
import { type Mail, type MimePart, readMail, splitMailbox } from "./mail.js";
import { parsePullRequest, PULL_REQUEST_START, type PullRequest } from "./pull-request.js";
import { parseSubject, type Subject, withInner } from "./subject.js";

/** A mail, a commit or a bare diff. */
export interface Message extends Partial<Pick<Mail, "id" | "threadId" | "sender">> {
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
  /** Set for a pull request that has no diff. */
  pull?: PullRequest;
  /** The commit that it was made from, if it says so. */
  commit?: string | undefined;
  baseCommit?: string | undefined;
  /** Whether it says that other patches lie between its base and itself. */
  hasPrerequisites?: boolean;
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
/** Matches the last line of a mail that was cut off just below or above its `---` line. */
const CUT_AT_DASHES = /^(?:---|[\w-]{1,40}-by: .*)$/;
const PREREQUISITE = /^(prerequisite-[\w-]+): /m;
/** Matches the note that a pipermail archive puts in the place of an attached patch. */
const SCRUBBED_PATCH = /was scrubbed\.\.\.\r?\nName: .*\.(?:patch|diff)\r?$/m;

export async function messagesOf(
  file: string,
  text: string,
  attachments: AttachmentReader,
): Promise<Message[]> {
  if (isMail(text)) return messagesInMailbox(file, text, [], attachments);
  if (startsWith(text, COMMIT_HEADING)) return messagesInLog(file, text);
  const diffs = diffsOf([parseDiffs(text)]);
  if (diffs.length > 0 || text.trim() === "") {
    return [{ file, subject: null, diffs, baseCommit: BASE_COMMIT.exec(text)?.[1] }];
  }
  // `git request-pull` writes no mail headers.
  if (PULL_REQUEST_START.test(text))
    return [{ file, subject: null, ...asPullRequest(text, false) }];
  throw new UserError(
    knownDamageIn(text) ??
      "it holds no mail and no unified diff; make it with 'git format-patch', 'git diff' or 'diff -u'",
  );
}

/** Reads what `git show` or `git log` printed. An empty commit or a merge may have no diff. */
function messagesInLog(file: string, text: string): Message[] {
  const headings = [...text.matchAll(new RegExp(COMMIT_HEADING, "gm"))];
  const commits = text.split(COMMIT_HEADING).slice(1);
  const advice = "make it with 'git show' or 'git log -p', or use --base and --head";
  const messages = commits.map((logged, at): Message => {
    const title = fromUtf8(/^ {4}(.*)/m.exec(logged)?.[1] ?? "");
    const subject = { ...parseSubject(""), title };
    const commit = /\b[0-9a-f]{7,}/.exec(headings[at]![0])?.[0];
    const diffs = diffsOf([parseDiffs(logged, { hasMessage: true })]);
    const lacksDiff = diffs.length === 0 && !/^Merge:/.test(logged) && DIFFSTAT_TOTAL.test(logged);
    const whyUnreadable = lacksDiff ? `the commit '${title}' has no diff; ${advice}` : undefined;
    return { file, subject, commit, diffs, whyUnreadable, isLogged: true };
  });
  if (messages.some(({ diffs }) => diffs.length > 0)) return messages;
  throw new UserError(knownDamageIn(text) ?? `it shows commits without their diffs; ${advice}`);
}

/**
 * If these mails were attachments, `carriers` are the subjects of the mails around them, innermost
 * first.
 */
async function messagesInMailbox(
  file: string,
  text: string,
  carriers: Subject[],
  attachments: AttachmentReader,
): Promise<Message[]> {
  const messages: Message[] = [];
  for (const { raw, commit } of splitMailbox(text)) {
    const { subject: line, parts: stored, ...ids } = await readMail(raw);
    const sent = parseSubject(line);
    const parts = stored.map((part) => attachments.open(part, sent.isTagged && !sent.isReply));
    const attached = carriers.length < MAX_DEPTH ? parts.filter(isAttachedMail) : [];
    const own = parts.filter((part) => !attached.includes(part));
    const texts = own.filter(({ type }) => type !== "text/html").map(({ text }) => text);
    const firstMatch = (pattern: RegExp): string | undefined =>
      texts.flatMap((text) => pattern.exec(text)?.[1] ?? [])[0];
    const inner = decodeWords(fromUtf8(firstMatch(INNER_SUBJECT) ?? ""));
    const stated = withInner(sent, parseSubject(inner));
    const subject = carriers[0] ? withInner(carriers[0], stated) : stated;

    // If the empty line below the headers got lost, the whole mail reads as headers, and only `raw`
    // has the diff.
    const shown = texts.join("\n") || (own[0]?.text ?? raw);
    const content = withUnreadParts(contentOf(subject, texts, shown), own, subject);
    if (attached.length === 0 || content.diffs.length > 0 || own.some(isLostPatch)) {
      const hasPrerequisites = firstMatch(PREREQUISITE) !== undefined;
      const baseCommit = firstMatch(BASE_COMMIT);
      const named = subject.title === "" ? null : subject;
      messages.push({
        file,
        subject: named,
        subjectLine: line,
        commit,
        baseCommit,
        hasPrerequisites,
        ...ids,
        ...content,
      });
    }
    for (const part of attached) {
      messages.push(
        ...(await messagesInMailbox(file, part.text, [subject, ...carriers], attachments)),
      );
    }
  }
  return messages;
}

/** A mail's own text may start with `From:` too, to name the author. */
function isAttachedMail({ text, type }: MimePart, index: number): boolean {
  const isOwnText = index === 0 && type === "text/plain";
  return isOwnText ? startsWith(text, MAILBOX_SEPARATOR) : isMail(text);
}

type MailContent = Pick<Message, "diffs" | "quoted" | "whyUnreadable" | "isDiscussion" | "pull">;

/** Whether a part that cannot be read is named like a patch. Any other may be a log or the like. */
function isLostPatch({ name = "", whyUnreadable }: MimePart): boolean {
  return whyUnreadable !== undefined && /\.(?:patch|diff)\b/i.test(name);
}

/** An attachment that cannot be read counts if it is named like a patch, or if no diff is left. */
function withUnreadParts(content: MailContent, parts: MimePart[], subject: Subject): MailContent {
  const lacksDiff = content.diffs.length === 0 && subject.position?.number !== 0;
  const lost = parts.find((part) => isLostPatch(part) || (lacksDiff && part.whyUnreadable));
  if (!lost) return content;
  return { ...content, whyUnreadable: lost.whyUnreadable, isDiscussion: subject.isReply };
}

/** Where there is a diff to check, the indented ones beside it are reported as unreadable. */
function diffsOf(parsed: ParsedDiffs[]): FileDiff[] {
  const diffs = parsed.flatMap(({ diffs }) => diffs);
  return diffs.length === 0 ? [] : diffs.concat(parsed.flatMap(({ indented }) => indented));
}

/**
 * Decides what a mail's diffs mean. `shown` is all of its text, also what could not be read as a
 * diff.
 */
function contentOf(subject: Subject, texts: string[], shown: string): MailContent {
  const parsed = texts.map((text, at) => parseDiffs(text, { isMail: true, hasMessage: at === 0 }));
  const diffs = diffsOf(parsed);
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
  const { title, position, isTagged, isReply } = subject;
  // The patches follow a pull request that is numbered 0, so it is a cover letter.
  if (PULL_REQUEST_START.test(text) && position?.number !== 0) return asPullRequest(text, isReply);
  if (isCover(subject, text)) return { diffs: [] };
  const unquoted = text.replace(/^[ \t]*(?:>|&gt;).*/gm, "");
  const isUnread = [HUNK_HEAD, WIDE_HUNK, NORMAL_HUNK, SCRUBBED_PATCH].some((sign) =>
    sign.test(unquoted),
  );
  const hasDiffstat = DIFFSTAT_TOTAL.test(unquoted) || DIFFSTAT_ROW.test(unquoted);
  const isSigned = SIGNED_OFF.test(unquoted);
  const isPatch = !isReply && (isTagged || (isSigned && (hasDiffstat || isUnread)));
  if (!isUnread && !hasDiffstat && endsBeforeDiff(subject, text)) {
    const whyUnreadable = `the diff of '${title}' is cut off; get the whole mail`;
    return { diffs: [], whyUnreadable };
  }
  if (!isUnread && !(isPatch && (hasDiffstat || HUNK_HEAD.test(text)))) return { diffs: [] };

  // A cover letter has a diffstat too, and a question may quote a hunk by indenting it. So it takes
  // a number in the subject, or a sign-off, to be certain that such a mail was a patch.
  const isAmbiguous = !isUnread || INDENTED_HUNK.test(unquoted);
  const isCertain = !isAmbiguous || ((isUnread || hasDiffstat) && (position !== null || isSigned));
  const cause = knownDamageIn(unquoted) ?? "get it as plain text";
  const whyUnreadable = `the diff of '${title}' is cut off or mangled; ${cause}`;
  return { diffs: [], whyUnreadable, isDiscussion: !(isPatch && isCertain) };
}

/** Whether a mail without any trace of a diff is the start of a patch. */
function endsBeforeDiff({ position, isTagged, isReply }: Subject, text: string): boolean {
  // The mail of an empty commit has no `---` line, and git's signature shows that it is whole.
  if (isReply || (/^-- \r?$/m.test(text) && !/^---\r?$/m.test(text))) return false;
  const trimmed = text.trimEnd();
  const lastLine = trimmed.slice(trimmed.lastIndexOf("\n") + 1);
  const isSigned = SIGNED_OFF.test(text);
  if (!isTagged) return isSigned && lastLine === "---";
  // Not every reply has `Re:`, but such a reply quotes what it answers.
  if (/^>/m.test(text) && !isSigned) return false;
  return position !== null || CUT_AT_DASHES.test(lastLine) || END_OF_MESSAGE.test(text);
}

function asPullRequest(text: string, isReply: boolean): MailContent {
  const pull = parsePullRequest(text);
  if (pull) return { diffs: [], pull, isDiscussion: isReply };
  const whyUnreadable =
    "this pull request does not name its last commit; fetch it, and use --base and --head";
  return { diffs: [], whyUnreadable, isDiscussion: true };
}

function fromUtf8(text: string): string {
  return Buffer.from(text, "latin1").toString();
}
