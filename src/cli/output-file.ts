// `--output *.patch`, with the file name forgotten, must not cost the user a file.

import { basename } from "node:path";
import { UserError } from "../base/errors.js";
import { isCFile } from "../base/file-names.js";
import { hasPatchEnding, isMail, isPatch } from "../patch/detect.js";
import { CONFIG_FILE } from "../run/config/config.js";
import { isDocument } from "../sphinx/manual/document.js";
import { textIn } from "../targets/inputs.js";
import { realPath, statusOf } from "../tree/disk.js";
import type { Flags } from "./options.js";

/** No line of a report starts like these. */
const C_SOURCE = /^(?:\/\*|\/\/ |#[ \t]*(?:include[ \t]*["<]|define |ifn?def ))/m;
const BARE_DIFF = /^(?:diff|---) /;
const DIRECTIVE = /^[ \t]*\.\. kernel-doc::/m;

export function refuseToOverwrite(output: string, flags: Flags, paths: string[]): void {
  const what = kindOfFile(output, flags, paths);
  if (what) throw new UserError(`--output would overwrite ${what} ${output}; name another file`);
}

/** Undefined if the file may be replaced. */
function kindOfFile(output: string, flags: Flags, paths: string[]): string | undefined {
  const status = statusOf(output);
  if (!status?.isFile()) return undefined;
  const real = realPath(output);
  const text = textIn(real);
  if (isMail(text)) return "the mail";
  // It may be too large to read.
  if (text === "" && status.size > 0 && hasPatchEnding(real)) return "the patch";
  const isJson = /^(?:\{|\[\s*[{\]])/.test(text);
  if (!isJson && isPatch(text)) {
    if (!flags.diff || !BARE_DIFF.test(text)) return "the patch";
  } else if (isCFile(real) || C_SOURCE.test(text)) return "the source file";
  else if (DIRECTIVE.test(text)) return "the document";
  if (isDocument(real)) return "the document";

  const isSame = (path: string): boolean => {
    const other = statusOf(path);
    return other?.ino === status.ino && other.dev === status.dev;
  };
  const named = [paths, flags.config ?? [], flags["export-file"] ?? []].flat();
  const isRead = named.some((path) => isSame(path === "-" ? "/dev/stdin" : path));
  return isRead || basename(real) === CONFIG_FILE ? "the input" : undefined;
}
