// Picks the patches to check from all the messages that were given, and puts them in order. A saved
// thread also holds replies, duplicates and older versions of the series, and those are left out.

import { groupBy } from "../base/collections.js";
import { isCFile } from "../base/file-names.js";
import type { Message } from "./messages.js";

export interface Patch extends Message {
  number: number;
  /**
   * Patches that were sent together have the same number here. All that did not come by mail have
   * -1.
   */
  series: number;
  /**
   * Patches with the same number here follow each other without a gap. The number goes up where
   * some patch may be missing, as between 1/5 and 4/5, or where the next patch is for another tree.
   */
  segment: number;
  /** The `base-commit:` of its own series. `baseCommit` may be borrowed from another. */
  statedBase: string | undefined;
  /** Whether its number shows that some earlier patch of its series was not given. */
  lacksEarlierPart: boolean;
}

export interface Thread {
  patches: Patch[];
  /** The pull requests that did not come with their patches. */
  pulls: Message[];
  /** The messages that should be patches, but have no diff that can be read. */
  unreadable: Message[];
  /** Maps each patch that was skipped to a message of the later version that replaces it. */
  superseded: Map<Message, Message>;
  /** The replies and other discussion that were skipped although they hold a diff. */
  skippedDiscussion: Message[];
}

/**
 * The messages of one series in order, cover letter first. A message without a number is a series
 * by itself.
 */
type Series = Message[];

export function threadOf(given: Message[]): Thread {
  const messages = withoutCopies(given);
  const hasPatches = messages.some((each) => isPatch(each) && !each.isDiscussion);
  const isSkipped = (message: Message): boolean =>
    isPatch(message)
      ? hasPatches && Boolean(message.isDiscussion)
      : Boolean(message.subject?.isReply);
  const all = seriesOf(messages.filter((each) => !isSkipped(each)));
  const superseded = supersededIn(all);
  const current = withReplacements(all, superseded);
  const patches = numbered(current);
  // A patch without a number under a pull request is a follow-up, and not what it asks to merge.
  const threadsOfPatches = new Set(
    patches.map(({ subject, threadId }) => subject?.position && threadId),
  );
  return {
    patches,
    pulls: current.flat().filter(({ pull, id = "" }) => pull && !threadsOfPatches.has(id)),
    unreadable: current.flat().filter(({ whyUnreadable }) => whyUnreadable !== undefined),
    superseded: new Map([...superseded].filter(([message]) => isPatch(message))),
    skippedDiscussion: messages.filter(
      (each) => isSkipped(each) && (each.diffs.length > 0 || each.pull),
    ),
  };
}

function isPatch({ diffs, whyUnreadable, pull }: Message): boolean {
  return diffs.length > 0 || whyUnreadable !== undefined || pull !== undefined;
}

/** Drops duplicates. A mail that was sent to two lists is in the mailbox twice. */
function withoutCopies(messages: Message[]): Message[] {
  const latest = new Map<string, Message>();
  return messages.filter((message) => {
    const { id, subject, diffs } = message;
    if (id === undefined && !subject?.position) return true;
    const key = JSON.stringify([id, subject]);
    const twin = latest.get(key);
    latest.set(key, message);
    return !twin || JSON.stringify(twin.diffs) !== JSON.stringify(diffs);
  });
}

/**
 * Groups messages by version, length and target tree. A number that comes again starts another
 * series.
 */
function seriesOf(messages: Message[]): Series[] {
  const keyOf = ({ subject }: Message): string | undefined =>
    subject?.position
      ? `${subject.version} ${subject.position.total} ${subject.target}`
      : undefined;
  // Two series of the same length may arrive interleaved, so each thread's mails are put together
  // first.
  const byThread = groupBy(messages, (each) =>
    each.threadId && keyOf(each) ? each.threadId + keyOf(each) : each,
  );
  const all: Map<number, Message>[] = [];
  const open = new Map<string | undefined, Map<number, Message>>();
  for (const message of [...byThread.values()].flat()) {
    const [key, number] = [keyOf(message), message.subject?.position?.number ?? 0];
    if (open.get(key)?.has(number) ?? true) {
      open.set(key, new Map());
      all.push(open.get(key)!);
    }
    open.get(key)!.set(number, message);
  }
  return all.map((series) => [...series].sort(([a], [b]) => a - b).map(([, message]) => message));
}

function isComplete(series: Series): boolean {
  const total = series[0]!.subject?.position?.total ?? 0;
  const numbers = series.map(({ subject }) => subject?.position?.number ?? 0);
  return (
    series.some(isPatch) &&
    total > 0 &&
    numbers.filter((n) => n >= 1 && n <= total).length === total
  );
}

/**
 * Makes a lookup. Given a message, it finds the one with the highest version that is for the same
 * tree and shares a name with it. It finds nothing unless that version is above the message's own.
 */
function laterVersions(
  messages: Message[],
  namesOf: (message: Message) => string[],
): (message: Message, names?: string[]) => Message | undefined {
  const versionOf = (message?: Message): number => message?.subject?.version ?? -1;
  const keyOf = ({ subject }: Message, name: string): string => `${subject?.target}\n${name}`;
  const newest = new Map<string, Message>();
  for (const each of messages) {
    for (const key of namesOf(each).map((name) => keyOf(each, name)))
      if (versionOf(each) > versionOf(newest.get(key))) newest.set(key, each);
  }
  return (message, names = namesOf(message)) => {
    let latest = message;
    for (const rival of names.map((name) => newest.get(keyOf(message, name))))
      if (versionOf(rival) > versionOf(latest)) latest = rival!;
    return latest === message ? undefined : latest;
  };
}

function cFilesOf({ diffs }: Message): string[] {
  return diffs.flatMap(({ paths }) => paths.slice(0, 1)).filter(isCFile);
}

/**
 * Lists the names under which another version of a message is found. A title alone is not enough,
 * as strangers may choose the same one. The thread, the sender or a C file must be the same too.
 */
function titlesOf(message: Message, bySender = true): string[] {
  const { subject, threadId, sender = "" } = message;
  if (!subject?.title) return [];
  const ties = [threadId ?? [], bySender ? `from ${sender}` : [], cFilesOf(message)].flat();
  return ties.map((tie) => `${tie}\n${subject.title}`);
}

/**
 * Finds the messages that a later version replaces. A patch is replaced by a later one with its
 * title. A whole series is replaced by a later, complete series that shares a title with it or was
 * sent as a reply to it.
 */
function supersededIn(all: Series[]): Map<Message, Message> {
  const complete = all.filter(isComplete);
  const laterPatch = laterVersions(all.flat().filter(isPatch), titlesOf);
  // Even two series of one sender may both have a patch such as "MAINTAINERS: add entry".
  const byTitle = laterVersions(complete.flat(), (each) =>
    titlesOf(each, each.diffs.length === 0 || cFilesOf(each).length > 0),
  );
  // A single patch sent as a reply may replace just one of the old patches, so it replaces no whole
  // series.
  const longer = complete.filter((series) => series.length > 1);
  const byThread = laterVersions(longer.flat(), ({ threadId }) => (threadId ? [threadId] : []));

  const superseded = new Map<Message, Message>();
  for (const series of all) {
    const successor = series
      .map((each) => byTitle(each) ?? (each.id ? byThread(each, [each.id]) : undefined))
      .find(Boolean);
    for (const message of series) {
      const later = (isPatch(message) ? laterPatch(message) : undefined) ?? successor;
      if (later) superseded.set(message, later);
    }
  }
  return superseded;
}

/**
 * If only some patches of a series were sent again, this puts each in the place of its old version.
 */
function withReplacements(all: Series[], superseded: Map<Message, Message>): Series[] {
  const loose = new Set(all.filter((series) => !isComplete(series)).flat());
  const moved = new Set<Message>();
  const replaced = all.map((series) => {
    const isAlive = series.some((each) => isPatch(each) && !superseded.has(each));
    return series.flatMap((message) => {
      const later = superseded.get(message);
      if (!later) return message;
      if (!isAlive || superseded.has(later) || !loose.delete(later)) return [];
      moved.add(later);
      const position = later.subject!.position ?? message.subject!.position;
      return { ...later, subject: { ...later.subject!, position } };
    });
  });
  return replaced.map((series) => series.filter((message) => !moved.has(message)));
}

/**
 * Keeps the messages that have diffs, and gives each its number, series, segment and base commit.
 */
function numbered(all: Series[]): Patch[] {
  const baseOf = (messages: Message[]): string | undefined =>
    messages.find(({ baseCommit }) => baseCommit)?.baseCommit;
  const anyBase = baseOf(all.flat());
  const patches: Patch[] = [];
  let [segment, lastNumber] = [0, 0];
  for (const [index, members] of all.entries()) {
    const ownBase = baseOf(members);
    const seriesBase = ownBase ?? anyBase;
    const hasPrerequisites = members.some((each) => each.hasPrerequisites);
    let parts = 0;
    for (const message of members.filter(({ diffs }) => diffs.length > 0)) {
      const { subject, isLogged, baseCommit = seriesBase } = message;
      const stated = subject?.position?.number;
      const hasGap = stated !== undefined && stated > 1 && stated !== lastNumber + 1;
      if (isLogged || hasGap || subject?.target !== patches.at(-1)?.subject?.target) segment++;
      lastNumber = stated ?? 0;
      if (stated !== 0) parts++;
      const series = subject && !isLogged ? index : -1;
      patches.push({
        ...message,
        baseCommit,
        number: stated ?? patches.length + 1,
        series,
        segment,
        statedBase: message.baseCommit ?? ownBase,
        hasPrerequisites,
        lacksEarlierPart: (stated ?? 0) > parts,
      });
    }
  }
  return patches;
}
