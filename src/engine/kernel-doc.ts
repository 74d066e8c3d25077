// Finds out which version of the kernel-doc script a tree has, by looking for that version's files.

import { type KernelDocVersion, VERSION_MARKERS } from "../kdoc/kernel-doc-version.js";
import { isVersion } from "../tree/tree.js";
import type { Revision } from "./revision.js";

const MARKERS = new Set(VERSION_MARKERS.map(([path]) => path));

export interface KernelDoc {
  version: KernelDocVersion;
  /** Ends the sentence "following this version, as …" that `--verbose` prints. */
  reason: string;
}

export async function kernelDocOf({ tree }: Revision): Promise<KernelDoc> {
  const files = await tree.filesAt([...MARKERS]);
  const [path, version = null] =
    VERSION_MARKERS.find(([path]) => isVersion(files.find(path))) ?? [];
  return { version, reason: `the tree has ${path ?? "none"}` };
}

/**
 * Whether a revision adds, edits or removes one of those files, so that the version may have
 * changed.
 */
export function touchesKernelDoc({ parents, differsFromPreviousAt = [] }: Revision): boolean {
  const isMarker = (path = ""): boolean => MARKERS.has(path);
  return (
    differsFromPreviousAt.some(isMarker) ||
    parents.some((changes) =>
      changes.some(({ before, after }) => isMarker(before?.path) || isMarker(after?.path)),
    )
  );
}
