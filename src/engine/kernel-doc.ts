// Tells which kernel-doc a tree has.

import { type KernelDocVersion, VERSION_MARKERS } from "../kdoc/kernel-doc-version.js";
import { isVersion } from "../tree/tree.js";
import { sidesOf } from "../tree/version.js";
import type { Revision } from "./revision.js";

const MARKERS = VERSION_MARKERS.map(([path]) => path);

export interface KernelDoc {
  version: KernelDocVersion;
  /** Why, as a clause. */
  reason: string;
}

export async function kernelDocOf({ tree }: Revision): Promise<KernelDoc> {
  const files = await tree.filesAt(MARKERS);
  const [path, version = null] =
    VERSION_MARKERS.find(([path]) => isVersion(files.find(path))) ?? [];
  return { version, reason: `the tree has ${path ?? "none"}` };
}

/** Whether a step of a series may have another than the step before it. */
export function touchesKernelDoc({ parents, sinceLast = [] }: Revision): boolean {
  const changed = parents.flat().flatMap(sidesOf);
  return MARKERS.some(
    (marker) => sinceLast.includes(marker) || changed.some(({ path }) => path === marker),
  );
}
