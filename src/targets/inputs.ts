// Which of the named paths are patches.

import { resolve } from "node:path";
import { MAX_FILE_BYTES } from "../base/encoding.js";
import { reasonOf, UserError } from "../base/errors.js";
import { asText, hasPatchEnding, isPatch } from "../patch/detect.js";
import { borrowFile, readStandardInput, statusOf } from "../tree/disk.js";

export interface Inputs {
  /** The text of each patch, by its path as given. */
  patches: Map<string, string>;
  /** What came from pipes and was no patch. It cannot be read again. */
  piped: Map<string, Buffer>;
}

const TOO_LARGE = "the patches are larger than the limit of 64 MiB; check fewer at a time";

/** Reads the paths that are no folders. One that cannot be read is left to the check of C files. */
export async function readInputs(folder: string, paths: string[]): Promise<Inputs> {
  const inputs: Inputs = { patches: new Map(), piped: new Map() };
  let total = 0;
  for (const path of new Set(paths)) {
    const status = path === "-" ? undefined : statusOf(resolve(folder, path));
    if (path !== "-" && (!status || status.isDirectory())) continue;
    let bytes: Buffer;
    try {
      bytes = path === "-" ? await readStandardInput() : borrowFile(resolve(folder, path));
    } catch (error) {
      const isTooLarge = error instanceof UserError;
      if (isTooLarge && !status?.isFile()) {
        throw new UserError("the input is larger than the limit of 64 MiB; check it in parts");
      }
      if (!hasPatchEnding(path)) continue;
      throw new UserError(`${path}: ${isTooLarge ? TOO_LARGE : reasonOf(error)}`);
    }
    const text = asText(bytes);
    if (hasPatchEnding(path) || isPatch(text)) {
      if ((total += bytes.length) > MAX_FILE_BYTES) throw new UserError(TOO_LARGE);
      inputs.patches.set(path, text);
    } else if (status && !status.isFile()) inputs.piped.set(path, Buffer.from(bytes));
  }
  return inputs;
}
