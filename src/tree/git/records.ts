import { isUtf8 } from "node:buffer";
import { nameFromBytes } from "../../base/file-names.js";

/** The fields of output that git printed with `-z`. */
export function nulSeparated(output: Buffer): string[] {
  if (isUtf8(output)) return output.toString().split("\0").slice(0, -1);
  const fields = output.toString("latin1").split("\0").slice(0, -1);
  return fields.map((field) => nameFromBytes(Buffer.from(field, "latin1")));
}

/** Not a symbolic link, a submodule or nothing. */
export function isRegularFile(mode: string): boolean {
  return mode.startsWith("100");
}
