/** What a line such as `Re: [PATCH net v2 3/7] ring: add flags` says. */
export interface Subject {
  title: string;
  /** Null unless it has both numbers. A cover letter is number 0. */
  position: { number: number; total: number } | null;
  version: string;
  isReply: boolean;
}

export function parseSubject(line: string): Subject {
  const text = line.replace(/\s+/g, " ").trim();
  let prefix = "";
  for (const [tag] of text.matchAll(/(?:re:|fwd?:|\[[^\]]*\]) ?/giy)) {
    prefix += tag;
    // What follows git's own tag is the commit's subject, brackets and all.
    if (/^\[.*PATCH/i.test(tag)) break;
  }
  const [, number, total] = /(?<![\d/])(\d{1,6})\/(\d{1,6})(?![\d/])/.exec(prefix) ?? [];
  return {
    title: text.slice(prefix.length),
    position: number === undefined ? null : { number: Number(number), total: Number(total) },
    version: /(?:\b|PATCH)v(\d{1,3})(?![\w.])/i.exec(prefix)?.[1] ?? "1",
    isReply: /(?:^|\] ?)re:/i.test(prefix),
  };
}
