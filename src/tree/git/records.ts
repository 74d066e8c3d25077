import { isUtf8 } from "node:buffer";
import { nameFromBytes } from "../../base/file-names.js";
import { opaqueAt, type Version } from "../version.js";

/** The fields of output that git printed with `-z`. */
export function nulSeparated(output: Buffer): string[] {
  if (isUtf8(output)) return output.toString().split("\0").slice(0, -1);
  const fields = output.toString("latin1").split("\0").slice(0, -1);
  return fields.map((field) => nameFromBytes(Buffer.from(field, "latin1")));
}

/** Null for nothing. An id of zeros stands for the file on disk. */
export function versionOf(mode: string, id: string, path: string): Version | null {
  const blob = /^0+$/.test(id) ? null : id;
  if (mode.startsWith("100")) return { path, blob };
  if (mode === "160000") return opaqueAt(path);
  return mode === "120000" ? { path, blob, isLink: true } : null;
}
