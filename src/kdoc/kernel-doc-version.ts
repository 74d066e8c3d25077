/** The kernel-doc that a tree has. Null if it has none. */
export type KernelDocVersion = (typeof KERNEL_DOC_VERSIONS)[number] | null;

export const KERNEL_DOC_VERSIONS = ["perl", "python", "tokenizer"] as const;

/** The first of these files that a tree has tells its version. */
export const VERSION_MARKERS: readonly [path: string, version: KernelDocVersion][] = [
  ["tools/lib/python/kdoc/c_lex.py", "tokenizer"],
  ["tools/lib/python/kdoc/kdoc_parser.py", "python"],
  ["scripts/lib/kdoc/kdoc_parser.py", "python"],
  ["scripts/kernel-doc", "perl"],
];
