// For the scripts that measure kdoc-lint on a Linux tree.

import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";

export const CLI = resolve(import.meta.dirname, "../../dist/cli.js");

export function linuxTree(given, usage) {
  const tree = resolve(given ?? "");
  const kernelDoc = join(tree, "scripts/kernel-doc");
  if (given !== undefined && existsSync(kernelDoc)) return { tree, kernelDoc };
  console.error(`usage: ${usage}\nTREE is a Linux source tree, with scripts/kernel-doc.`);
  process.exit(2);
}

export function cFiles(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.[ch]$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/** As many files as fit on one command line. */
export function batches(files, size = 1000) {
  return Array.from({ length: Math.ceil(files.length / size) }, (_, n) =>
    files.slice(n * size, (n + 1) * size),
  );
}
