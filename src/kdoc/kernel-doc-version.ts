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

/**
 * What only some versions do. A test holds the table in docs/kernel-doc.md to this one. Copies of
 * the `python` version vary, so it is held to Perl's forms, but for `var`.
 */
export const DIFFERENCES = {
  "drops `_noprof` from a macro's name": ["perl", "python"],
  "refuses `var name`": ["perl"],
  "is sure to know `var name`": ["tokenizer"],
  "reads `typedef enum tag { … } name;` as an enum": ["perl", "python"],
  "skips a plain comment above an enum": ["perl", "python"],
  "reads a function's first line after `**`": ["tokenizer"],
  "wants a macro's `args...` described": ["tokenizer"],
  "takes `@args...:` for that": ["tokenizer"],
  "takes `@returns:` for `Return:`": ["tokenizer"],
  "counts an inline `@name:` with no text": ["tokenizer"],
  "ends `/* private: */` with its braces": ["tokenizer"],
  "knows `/* Private: */` with a capital": ["perl", "python"],
  "wants a `struct_group_tagged()` described": ["perl", "python"],
  "wants `@x_array:`, and no `@x_ex:`, for `VIRTIO_DECLARE_FEATURES(x)`": ["tokenizer"],
  "keeps the indent under `Return:`": ["perl"],
  "ends `@name:` and `Return:` at any blank line": ["python", "tokenizer"],
  "puts a blank line between sections of one title": ["tokenizer"],
  "takes `:export:` only from its globs, and drops `_noprof`": ["python", "tokenizer"],
} satisfies Record<string, KernelDocVersion[]>;

/** A tree without kernel-doc is treated as one with the `python` version. */
export function kernelDocDoes(version: KernelDocVersion, what: keyof typeof DIFFERENCES): boolean {
  return (DIFFERENCES[what] as KernelDocVersion[]).includes(version ?? "python");
}

export type Renderer = NonNullable<KernelDocVersion>;

/** The versions that a tree's manual may be built with. Only what fails under all is reported. */
export function renderersFor(version: KernelDocVersion): Renderer[] {
  return version && version !== "python" ? [version] : ["perl", "python"];
}
