// To find a duplicate, --docs needs the names in every file that the manual pulls in. They are kept
// by blob id, which git derives from the content, so none can go stale.

import type { ReadHeadings } from "../../targets/source.js";
import { cacheFile, readCache, writeCache } from "./cache-files.js";

/** Fewer files are soon read again, and a small project should not push a large one out. */
export const FILES_WORTH_KEEPING = 100;

/** Content that is only in memory has an id of another form, which holds for one run. */
const GIT_ID = /^[0-9a-f]+$/;

type Kept = [blob: string | null, words: string[]][];

export function keepingHeadings(read: ReadHeadings): ReadHeadings {
  const file = cacheFile("headings.bin");
  if (file === undefined) return read;
  return async (versions) => {
    if (versions.length < FILES_WORTH_KEEPING) return read(versions);
    const kept = new Map(JSON.parse(readCache(file)?.toString() ?? "[]") as Kept);
    const headings = await read(versions.filter(({ blob }) => !kept.has(blob)));
    const isWorthKeeping = headings.size >= FILES_WORTH_KEEPING;
    const toKeep: Kept = [];
    for (const { path, blob } of versions) {
      const words = kept.get(blob) ?? headings.get(path);
      if (words) headings.set(path, words);
      if (words && GIT_ID.test(blob ?? "")) toKeep.push([blob, words]);
    }
    if (isWorthKeeping) writeCache(file, Buffer.from(JSON.stringify(toKeep)));
    return headings;
  };
}
