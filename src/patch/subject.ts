// Reads the subject line of a mail.

/** What a line such as `Re: [PATCH net v2 3/7] ring: add flags` says. */
export interface Subject {
  title: string;
  /** The `3/7`, or null if there is none. A cover letter is number 0. */
  position: { number: number; total: number } | null;
  version: number;
  /** The tags that say which tree it is for, such as `net` or `6.1`, sorted and in lower case. */
  target: string;
  /**
   * Whether its tags say `PATCH` or `RFC`. Numbers alone do not tell, as pull requests have them
   * too.
   */
  isTagged: boolean;
  isReply: boolean;
}

/** Matches `3/7`, but not `5.10/5.15`, which names two stable trees. */
const POSITION = /(?<![\d./])(\d{1,6})(?:\/| of )(\d{1,6})(?![\w/]|\.\w)/;
const VERSION = /(?:\b|_|PATCH|RFC)v(\d{1,3})(?![\w.])/i;
/**
 * These tags say how a patch is sent and not what it is for, so they may differ between its
 * versions.
 */
const STATUS = /\b(?:re:|fwd?:|(?:patch(?:es|set)?|rf[ct]|re-?sen[dt]|repost|wip)\b)/gi;

const MAX_TAGS_LENGTH = 1000;

export function parseSubject(line: string): Subject {
  const text = line.replace(/\s+/g, " ").trim();
  let prefix = "";
  let hasPatchTag = false;
  for (const [tag] of text.slice(0, MAX_TAGS_LENGTH).matchAll(/(?:re:|fwd?:|\[[^\]]*\]) ?/giy)) {
    // The commit's own subject follows `[PATCH]`, and may start with a tag such as `[media]`. That
    // is kept.
    const isSendersTag = prefix.endsWith("]") || POSITION.test(tag) || VERSION.test(tag);
    if (hasPatchTag && !(tag.startsWith("[") && isSendersTag)) break;
    prefix += tag;
    hasPatchTag ||= /PATCH/i.test(tag);
  }
  const [, number, total] = POSITION.exec(prefix) ?? [];
  const otherTags = prefix.replace(POSITION, " ").replace(VERSION, " ").replace(STATUS, " ");
  return {
    title: text.slice(prefix.length),
    position: number === undefined ? null : { number: Number(number), total: Number(total) },
    version: Number(VERSION.exec(prefix)?.[1] ?? 1),
    target: (otherTags.toLowerCase().match(/\w[\w.]*/g) ?? []).sort().join(" "),
    isTagged: hasPatchTag || /\bRFC\b/i.test(prefix),
    isReply: /(?:^|\] ?)re:/i.test(prefix),
  };
}

/**
 * Combines a mail's subject with one from its text or attachment. The inner title wins. The outer
 * tags win unless they are a reply's or say less, since their numbers give the order of the thread.
 */
export function withInner(outer: Subject, inner: Subject): Subject {
  const hasBetterTags = inner.position
    ? outer.isReply || !outer.position?.number
    : inner.isTagged && (outer.isReply || !(outer.isTagged || outer.position));
  const title = inner.title || outer.title;
  return { ...(hasBetterTags ? inner : outer), title, isReply: outer.isReply };
}
