// Finds the markup faults in the comments that the manual shows. `--docs` checks only these,
// because Sphinx never sees the others.

import { getOrInsert, groupBy, memoize } from "../../base/collections.js";
import { related, type RelatedLocation } from "../../base/fault.js";
import { placeKey } from "../../change/entry-map.js";
import { entriesAt, type Entry } from "../../kdoc/entry.js";
import type { HeadedComment } from "../../kdoc/headed-comments.js";
import type { KernelDocVersion } from "../../kdoc/kernel-doc-version.js";
import type { Project } from "../../project/project.js";
import { FileMarkup, type MarkupFault } from "../markup/file-markup.js";
import { affectedInclusions, affectedSources } from "./affected.js";
import { type Inclusion, whereAskedFor } from "./inclusion.js";
import { isDefinedOn, pagesWithLostNames } from "./link-targets.js";
import { manualOf } from "./manual.js";
import type { SourceFile } from "./source-file.js";

interface FaultInComment {
  fault: MarkupFault;
  comment: HeadedComment;
  /** It is null for a `DOC:` block. */
  entry: Entry | null;
}

export interface PublishedFault extends FaultInComment {
  /** The directive that brings the comment into the manual. */
  inclusion: Inclusion;
  /**
   * Whether it is a link whose target is defined elsewhere on the page. It is then no fault after
   * all.
   */
  isDefined: boolean;
  related: (RelatedLocation | undefined)[];
}

/**
 * Returns the source files in which a comment that the manual shows may have a new markup fault.
 */
export const sourcesWithNewMarkup = memoize(async (project: Project): Promise<Set<string>> => {
  const { change } = project.focus;
  if (!change) return affectedSources(project);
  const { now, before } = await affectedInclusions(project);
  const shownBefore = new Set(
    before.flatMap(({ path, certain }) => certain.map(({ start }) => placeKey({ path, start }))),
  );
  const byPath = groupBy(now, (each) => each.path);
  const files = await change.map.filesAt(byPath.keys());
  const paths = new Set<string>();
  for (const [path, inclusions] of byPath) {
    // A comment that is unedited and was in the manual before has only the faults that it had then.
    const isOld = ({ start }: HeadedComment): boolean => {
      const oldStart = files.has(path) ? files.get(path)!.uneditedOffset(start) : start;
      return oldStart !== undefined && shownBefore.has(placeKey({ path, start: oldStart }));
    };
    const comments = selectedBy(inclusions).filter((comment) => !isOld(comment));
    if (comments.length > 0 && faultsIn(inclusions[0]!.source!, comments, project).length > 0)
      paths.add(path);
  }
  // A link in an unedited comment breaks when its page loses the target.
  const manual = await manualOf(project);
  const lost = await pagesWithLostNames(project);
  for (const [page] of (await manual.pages.pagesContaining(lost.keys())).values()) {
    for (const path of page ? await manual.sourcesNamedOn(page) : []) paths.add(path);
  }
  // A comment may have moved here with its faults. To see that they are old, its former file is
  // checked too.
  return paths.size > 0 ? new Set([...paths, ...(await affectedSources(project))]) : paths;
});

function selectedBy(inclusions: Inclusion[]): HeadedComment[] {
  return [...new Set(inclusions.flatMap(({ certain }) => certain))];
}

/** The three markup rules ask about the same set of paths, so the answer is worked out once. */
export const publishedFaultsIn = memoize((project: Project) =>
  memoize((paths: ReadonlySet<string>) => findPublishedFaults(project, paths)),
);

async function findPublishedFaults(
  project: Project,
  paths: ReadonlySet<string>,
): Promise<PublishedFault[]> {
  const manual = await manualOf(project);
  const inclusions = await manual.include(await manual.directivesNaming(paths));
  const lost = await pagesWithLostNames(project);
  const isChanged = ({ document }: Inclusion): boolean =>
    project.focus.change?.paths.has(document) === true;
  const published: PublishedFault[] = [];
  for (const ofFile of groupBy(inclusions, ({ path }) => path).values()) {
    const { source } = ofFile[0]!;
    for (const found of source ? faultsIn(source, selectedBy(ofFile), project) : []) {
      const { fault, comment } = found;
      const taking = ofFile.filter(({ certain }) => certain.includes(comment));
      // If several directives show the comment, a changed one is the likelier cause of a new
      // finding.
      const inclusion = taking.find(isChanged) ?? taking[0]!;
      let isDefined = false;
      let loss: RelatedLocation | undefined;
      if (fault.kind === "target" || fault.kind === "substitution") {
        for (const page of new Set(ofFile.flatMap(({ pages }) => pages))) {
          isDefined ||= await isDefinedOn(page, manual, fault);
          loss ??= related(lost.get(page.path), "changed here");
        }
      }
      const request = related(
        whereAskedFor(inclusion, comment.name),
        "the manual takes the comment in here",
      );
      published.push({ ...found, inclusion, isDefined, related: [loss, request] });
    }
  }
  return published;
}

/** The faults of each comment that has been checked. They depend on the version of kernel-doc. */
const knownUnder = new Map<KernelDocVersion, WeakMap<HeadedComment, FaultInComment[]>>();

/** Returns the markup faults in some comments of a file. Only those comments are parsed. */
function faultsIn(
  source: SourceFile,
  comments: HeadedComment[],
  project: Project,
): FaultInComment[] {
  const { kernelDoc } = project.session;
  const known = getOrInsert(knownUnder, kernelDoc, () => new WeakMap());
  const markup = new FileMarkup(source.text, kernelDoc);
  const unread = new Map(
    comments.filter((each) => !known.has(each)).map((each) => [each.start, each]),
  );
  for (const entry of entriesAt(source.text, source.macros, new Set(unread.keys()))) {
    const comment = unread.get(entry.start)!;
    known.set(
      comment,
      markup.ofEntry(entry).map((fault) => ({ fault, comment, entry })),
    );
  }
  return comments.flatMap((comment) =>
    getOrInsert(known, comment, () =>
      comment.kind === "text"
        ? markup.ofFreeText(comment).map((fault) => ({ fault, comment, entry: null }))
        : [],
    ),
  );
}
