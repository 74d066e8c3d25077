import { loadBuiltin } from "../../base/builtins.js";

/** Hashes a text, so that `--fix` can see whether a file has changed without keeping all of it. */
export function digestOf(normalizedText: string): string {
  return loadBuiltin("node:crypto").createHash("sha1").update(normalizedText).digest("base64");
}
