// Works out which of a file's comments a directive brings into the manual.

import type { HeadedComment } from "../../kdoc/headed-comments.js";
import {
  kernelDocDoes,
  type KernelDocVersion,
  renderersFor,
} from "../../kdoc/kernel-doc-version.js";
import type { Directive } from "./document.js";
import type { SourceFile } from "./source-file.js";

type Named = Pick<HeadedComment, "name" | "kind">;

/**
 * The versions of kernel-doc differ in what counts as exported, and we may not know which one
 * builds the manual. So there are two answers.
 */
export interface SelectedComments<Comment = HeadedComment> {
  /** The comments that every possible version selects, in the order of the file. */
  certain: Comment[];
  /** The comments that at least one version selects. */
  possible: Comment[];
}

/** `exporters` are the files that the patterns after `:export:` or `:internal:` match. */
export function selectFromFile(
  directive: Directive,
  file: SourceFile | null,
  exporters: SourceFile[],
  kernelDoc: KernelDocVersion = null,
): SelectedComments {
  if (!file) return { certain: [], possible: [] };
  const { filter } = directive;
  // A large file may have a directive for each of its names, so names are looked up, not searched.
  const candidates =
    "names" in filter
      ? [...new Set(filter.names.flatMap(({ text }) => file.named(text)))].sort(
          (a, b) => a.start - b.start,
        )
      : file.comments;
  return selectAmong(candidates, directive, file, exporters, kernelDoc);
}

export function selectAmong<Comment extends Named>(
  comments: Comment[],
  directive: Directive,
  file: SourceFile,
  exporters: SourceFile[],
  kernelDoc: KernelDocVersion = null,
): SelectedComments<Comment> {
  const { filter } = directive;
  const without = new Set(directive.without);
  const all = requestedBy(directive, comments).filter(({ name }) => !without.has(name));
  if (!("globs" in filter)) return { certain: all, possible: all };

  const tests = renderersFor(kernelDoc).map((renderer) => {
    const isNewer = kernelDocDoes(
      renderer,
      "takes `:export:` only from its globs, and drops `_noprof`",
    );
    const files = isNewer && exporters.length > 0 ? exporters : [file, ...exporters];
    const exported =
      files.length === 1
        ? files[0]!.exports
        : new Set(files.flatMap(({ exports }) => [...exports]));
    return ({ name, kind }: Named): boolean => {
      const isExported = exported.has(name) || (isNewer && exported.has(`${name}_noprof`));
      // `:internal:` leaves out only exported functions. It shows a struct even if a function of
      // its name is exported.
      return filter.kind === "export" ? isExported : !isExported || kind !== "function";
    };
  });
  return {
    certain: all.filter((comment) => tests.every((takes) => takes(comment))),
    possible: all.filter((comment) => tests.some((takes) => takes(comment))),
  };
}

/** Applies the options that go by name or by kind. Exports are not looked at yet. */
function requestedBy<Comment extends Named>({ filter }: Directive, comments: Comment[]): Comment[] {
  if (filter.kind === "refused") return [];
  if (filter.kind === "everything") return comments;
  if (!("names" in filter)) return comments.filter(({ kind }) => kind !== "text");
  // kernel-doc treats the title of a `DOC:` block like any other name, so either option can select
  // both.
  const names = new Set(filter.names.map(({ text }) => text));
  return comments.filter(({ name }) => names.has(name));
}
