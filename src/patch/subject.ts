/** What a line such as `Re: [PATCH net v2 3/7] ring: add flags` says. */
export interface Subject {
  title: string;
  /** Null unless it has both numbers. A cover letter is number 0. */
  position: { number: number; total: number } | null;
  version: number;
  /** The tags that say which tree it is for, such as `net` or `6.1`, in one spelling. */
  target: string;
  /** Whether its tags call it a patch. Pull requests and reports have numbers too. */
  isTagged: boolean;
  isReply: boolean;
}

/** Not `5.10/5.15`, which names two stable trees. */
const POSITION = /(?<![\d./])(\d{1,6})(?:\/| of )(\d{1,6})(?![\w/]|\.\w)/;
const VERSION = /(?:\b|_|PATCH|RFC)v(\d{1,3})(?![\w.])/i;
/** These tell how a patch is sent, and change from one version to the next. */
const STATUS = /\b(?:re:|fwd?:|(?:patch(?:es|set)?|rf[ct]|re-?sen[dt]|repost|wip)\b)/gi;

const MAX_TAGS_LENGTH = 1000;

export function parseSubject(line: string): Subject {
  const text = line.replace(/\s+/g, " ").trim();
  let prefix = "";
  let hasPatchTag = false;
  for (const [tag] of text.slice(0, MAX_TAGS_LENGTH).matchAll(/(?:re:|fwd?:|\[[^\]]*\]) ?/giy)) {
    // After git's own tag comes the commit's subject, which may start with `[media]`.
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

/** The subject of a mail whose text or attachment has one of its own. The thread's numbers hold. */
export function withInner(outer: Subject, inner: Subject): Subject {
  const hasBetterTags = inner.position
    ? outer.isReply || !outer.position?.number
    : inner.isTagged && (outer.isReply || !(outer.isTagged || outer.position));
  const title = inner.title || outer.title;
  return { ...(hasBetterTags ? inner : outer), title, isReply: outer.isReply };
}
