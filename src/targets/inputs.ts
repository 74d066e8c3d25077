// Which of the named paths are patches.

import { readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { MAX_FILE_BYTES } from "../base/encoding.js";
import { errorCode, reasonOf, UserError, withErrorContext } from "../base/errors.js";
import { isCFile } from "../base/file-names.js";
import { asText, hasPatchEnding, isPatch, TOO_LARGE } from "../patch/detect.js";
import { borrowFile, readStandardInput, statusOf } from "../tree/disk.js";

export interface PatchInputs {
  /** The text of each patch, by its path as given. */
  patches: Map<string, string>;
  /** The folders whose mails are among the patches. */
  maildirs: Set<string>;
  /** What came from pipes and was no patch. It cannot be read again. */
  piped: Map<string, Buffer>;
}

const BOXES = ["cur", "new", "tmp"];
/** How many files of a folder are opened to see whether it holds mail. */
const MAX_SAMPLES = 10;

/**
 * Reads maildirs and the paths that are no folders. One that cannot be read is left to the check of
 * C files.
 */
export async function readInputs(folder: string, paths: string[]): Promise<PatchInputs> {
  const inputs: PatchInputs = { patches: new Map(), maildirs: new Set(), piped: new Map() };
  let total = 0;
  const add = async (path: string, mustBePatch: boolean, isPipe: boolean): Promise<void> => {
    let bytes: Buffer;
    try {
      bytes = path === "-" ? await readStandardInput() : borrowFile(resolve(folder, path));
    } catch (error) {
      const isTooLarge = error instanceof UserError;
      if (isTooLarge && isPipe) {
        throw new UserError("the input is larger than the limit of 64 MiB; check it in parts");
      }
      if (!mustBePatch) return;
      throw new UserError(`${path}: ${isTooLarge ? TOO_LARGE : reasonOf(error)}`);
    }
    const text = withErrorContext(path, () => asText(bytes));
    if (mustBePatch || isPatch(text)) {
      if ((total += text.length) > MAX_FILE_BYTES) throw new UserError(TOO_LARGE);
      inputs.patches.set(path, text);
    } else if (isPipe && path !== "-") inputs.piped.set(path, Buffer.from(bytes));
  };

  for (const path of new Set(paths)) {
    const status = path === "-" ? undefined : statusOf(resolve(folder, path));
    if (status?.isDirectory()) {
      for (const mail of mailsIn(resolve(folder, path))) {
        inputs.maildirs.add(path);
        await add(join(path, mail), true, false);
      }
    } else if (status || path === "-") await add(path, hasPatchEnding(path), !status?.isFile());
  }
  return inputs;
}

/** The mails of a maildir, whose names start with their time. None for any other folder. */
function mailsIn(folder: string): string[] {
  const mails = pathsIn(folder, ["cur", "new"]);
  if (mails.length === 0) return [];
  // Sources may have folders of those names too.
  const maySource = (path: string): boolean =>
    isCFile(path) ||
    (!BOXES.includes(path) && statusOf(join(folder, path))?.isDirectory() === true);
  if ([...namesIn(folder), ...mails].some(maySource) || !somePatch(folder, mails)) return [];
  const order = new Intl.Collator("en", { numeric: true });
  return mails.sort((a, b) => order.compare(basename(a), basename(b)));
}

function somePatch(folder: string, paths: string[]): string | undefined {
  return paths.slice(0, MAX_SAMPLES).find((path) => isPatch(textIn(join(folder, path))));
}

/** A pattern that names the patches in a folder or one level below, if there are any. */
export function patternOfPatches(folder: string): string | undefined {
  const names = namesIn(folder);
  const below = pathsIn(folder, names);
  const named = [...names, ...below].find(hasPatchEnding);
  if (named) return named.replace(/[^/]*(?=\.\w+\.gz$)|[^/]*(?=\.\w+$)/, "*");
  return (somePatch(folder, names) ?? somePatch(folder, below))?.replace(/[^/]*$/, "*");
}

/** Empty for whatever is no regular file, or cannot be read. */
export function textIn(path: string): string {
  try {
    return statusOf(path)?.isFile() ? asText(borrowFile(path)) : "";
  } catch {
    return "";
  }
}

function pathsIn(folder: string, subfolders: string[]): string[] {
  return subfolders.flatMap((sub) => namesIn(join(folder, sub)).map((name) => `${sub}/${name}`));
}

/** Without the hidden ones. */
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => !name.startsWith("."));
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return [];
    throw new UserError(`${folder}: ${reasonOf(error)}`);
  }
}
