import { loadBuiltin } from "../../base/builtins.js";

/** Tells two texts apart without keeping either. */
export function digestOf(normalizedText: string): string {
  return loadBuiltin("node:crypto").createHash("sha1").update(normalizedText).digest("base64");
}
