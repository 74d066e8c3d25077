// Reads the mail that `git request-pull` writes. It names commits instead of holding a diff.

export interface PullRequest {
  base: string;
  head: string;
  /** The `git fetch` that brings its commits, unless the mail names a source of an unusual form. */
  fetchCommand: string | undefined;
}

export const PULL_REQUEST_START = /^The following changes since commit\s+([0-9a-f]{7,64})\b/m;
const HEAD = /^for you to fetch changes up to\s+([0-9a-f]{7,64})\b/m;
const SOURCE = /^are available in the git repository at:\s+(\S+)(?:\s+(?!for you )(\S+))?/im;

/**
 * The user is asked to run a command with these words, which a stranger wrote. So they may hold
 * nothing that a shell or git would act on, such as `$(…)`, an option, `ext::` or a refspec's colon.
 */
const PLAIN_URL = /^(?!.*::)[\w/][\w.@:/~+%-]{0,500}$/;
const PLAIN_REF = /^\w[\w./+@-]{0,500}$/;

/** Returns undefined unless the text names both ends of a range. */
export function parsePullRequest(text: string): PullRequest | undefined {
  const [base, head] = [PULL_REQUEST_START.exec(text)?.[1], HEAD.exec(text)?.[1]];
  if (base === undefined || head === undefined) return undefined;
  const [, url = "", ref = "HEAD"] = SOURCE.exec(text) ?? [];
  const isPlain = PLAIN_URL.test(url) && PLAIN_REF.test(ref);
  return { base, head, fetchCommand: isPlain ? `git fetch ${url} ${ref}` : undefined };
}
