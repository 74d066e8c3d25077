import type { PathTest } from "../../project/project.js";

/**
 * Matches paths from the root much as `.gitignore` does: a folder takes all that is in it, a pattern
 * without a slash holds at any depth, and the last pattern that matches decides, against if it has a `!`.
 */
export async function pathMatcher(patterns: string[]): Promise<PathTest> {
  if (patterns.length === 0) return () => false;
  const { default: picomatch } = await import("picomatch");
  const matchers = patterns.map((pattern) => {
    const isNegated = pattern.startsWith("!");
    const bare = pattern.slice(Number(isNegated)).replace(/\/+$/, "");
    const anchored = bare.replace(/^(?:\.?\/|\.$)+/, "");
    const glob = anchored === "" ? "**" : bare.includes("/") ? anchored : `**/${bare}`;
    return { isNegated, matches: picomatch([glob, `${glob}/**`], { dot: true, windows: false }) };
  });
  return (path) => matchers.findLast(({ matches }) => matches(path))?.isNegated === false;
}
