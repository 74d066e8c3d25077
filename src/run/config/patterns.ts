import type { PathTest } from "../../project/project.js";

/**
 * Compiles patterns that work much as in `.gitignore`. A folder matches all that is in it, and a
 * pattern without a slash matches at any depth. The last pattern that matches a path decides. If
 * that one starts with `!`, the path does not match.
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
