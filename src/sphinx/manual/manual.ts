// Answers questions about the `kernel-doc` directives of one tree, such as which of them name some
// file.
// It resolves only the directives that a question is about, since a manual may have thousands.

import { getOrInsert, memoize } from "../../base/collections.js";
import { isLeftOut, type PathTest, type Project, type Session } from "../../project/project.js";
import { isVersion } from "../../tree/tree.js";
import { type Directive, globsOf, namespaceIn } from "./document.js";
import type { Inclusion, PlacedDirective } from "./inclusion.js";
import { likeliestRoot, pathSuffixesOf, pathUnder } from "./layout.js";
import {
  ANY_SUFFIX,
  directivesBySuffix,
  hasWildcard,
  inReadingOrder,
  type Page,
  Pages,
} from "./pages.js";
import { selectFromFile } from "./selection.js";
import { DOCUMENTED_NAMES, SOURCE } from "./source-file.js";

const BEYOND_TREE = "not read: it lies in a submodule or behind a symbolic link";
const LINKED_SOURCE = "not read: it is a symbolic link; name its target in the directive";

/**
 * A file with N comments that is included M times gives N * M of them, and as many duplicates. This
 * limits how many more comments the directives may take from a file than it has.
 */
const MAX_REPEATED_COMMENTS = 100_000;

/** What is known about the manual from one revision of a run to the next. */
class RunState {
  /**
   * For each manual, the folder that its directives' paths start from. A change and its parent use
   * the same one. Otherwise deleting a file could move the root, and with it every directive.
   */
  readonly sourceRoots = new Map<string, string>();
  /** How many paths have changed since `sourceRoots` was last cleared. */
  changesSinceRoots = 0;
  /** For each name, the source files that have had a comment on it in any revision so far. */
  readonly documenters = new Map<string, Set<string>>();
  /** The documents and source files that have changed since `documenters` was last updated. */
  readonly unindexed = new Set<string>();
}

const runStateOf = memoize<Session, [], RunState>(() => new RunState());

/** Returns the manual of a tree, after bringing the run's indexes up to date with that tree. */
export const manualOf = memoize(async (project: Project): Promise<Manual> => {
  const pages = new Pages(project);
  const state = runStateOf(project.session);
  for (const { files } of await pages.updateIndex())
    for (const path of files.keys()) state.unindexed.add(path);
  for (const path of project.newlyChangedPaths ?? []) state.unindexed.add(path);
  if (project.focus.change) {
    state.changesSinceRoots += project.newlyChangedPaths?.length ?? Infinity;
    // Finding a root means looking at every directive. The root is what most paths agree on, and a
    // few changes cannot move that. So it is found again only when half of the paths may have
    // changed.
    if (2 * state.changesSinceRoots >= pages.index.documentsBySuffix.size) {
      state.sourceRoots.clear();
      state.changesSinceRoots = 0;
    }
  }
  return new Manual(project, pages);
});

export class Manual {
  private readonly placed = new Map<string, Map<Directive, PlacedDirective | null>>();
  private readonly inclusions = new Map<PlacedDirective, Inclusion | null>();
  /** For each source file, how many comments its directives have selected so far. */
  private readonly selectedCounts = new Map<string, number>();
  /** The source files that are past `MAX_REPEATED_COMMENTS`. */
  private readonly overused = new Set<string>();

  constructor(
    readonly project: Project,
    readonly pages: Pages,
  ) {}

  /** Returns the directives that stand in some documents. */
  directivesIn(files: Iterable<string>): Promise<PlacedDirective[]> {
    return this.place([...files].map((file) => [file, null]));
  }

  allDirectives(): Promise<PlacedDirective[]> {
    return this.directivesIn(this.pages.index.documents.keys());
  }

  /**
   * Returns the directives that name one of some source files. The result is kept for that set, so
   * the set must not change afterwards.
   */
  readonly directivesNaming = memoize(
    async (sources: ReadonlySet<string>): Promise<PlacedDirective[]> =>
      (await this.directivesWithSuffixes([...sources].flatMap(pathSuffixesOf))).filter(({ path }) =>
        sources.has(path),
      ),
  );

  /**
   * Returns the source files that a page names. Excluded files count too, as a link may lead into
   * them.
   */
  async sourcesNamedOn({ path, files }: Page): Promise<string[]> {
    const directives = [...files.keys()].flatMap(
      (file) => this.pages.documents.get(file)?.directives ?? [],
    );
    if (directives.length === 0) return [];
    const root = await this.sourceRootOf(this.pages.manualOf(path));
    return directives.flatMap((directive) => pathUnder(root, directive.path.text) ?? []);
  }

  /** Returns the directives whose `:export:` or `:internal:` patterns match one of some files. */
  async directivesSearching(files: ReadonlySet<string>): Promise<PlacedDirective[]> {
    const found: PlacedDirective[] = [];
    for (const placed of await this.directivesWithSuffixes([
      ANY_SUFFIX,
      ...[...files].flatMap(pathSuffixesOf),
    ])) {
      const matchers = await Promise.all(placed.globs.map(matcherFor));
      if (matchers.some((matches) => [...files].some(matches))) found.push(placed);
    }
    return found;
  }

  /**
   * Returns the directives that name one of some files or stand in one, with the comments that they
   * select.
   */
  readonly inclusionsAt = memoize(async (paths: ReadonlySet<string>): Promise<Inclusion[]> => {
    const directives = new Set([
      ...(await this.directivesNaming(paths)),
      ...(await this.directivesIn(paths)),
    ]);
    return this.include([...directives]);
  });

  /**
   * Reads the files that some directives name, and works out which comments each selects. The
   * result is in the order in which Sphinx reads them. A directive is left out if one of its files
   * cannot be read.
   */
  async include(directives: PlacedDirective[]): Promise<Inclusion[]> {
    if (directives.length === 0) return [];
    const { project, inclusions } = this;
    const fresh = new Map<PlacedDirective, string[]>();
    for (const placed of directives.filter((each) => !inclusions.has(each))) {
      fresh.set(
        placed,
        (await Promise.all(placed.globs.map((glob) => this.filesMatching(glob)))).flat(),
      );
    }
    const sources = await project.facts(
      SOURCE,
      [...fresh].flatMap(([{ path }, more]) => [path, ...more]),
    );
    for (const [placed, exportFiles] of fresh) {
      const source = sources.get(placed.path) ?? null;
      const exporters = exportFiles.flatMap((path) => sources.get(path) ?? []);
      for (const path of [placed.path, ...exportFiles])
        if (!sources.has(path)) this.noteUnread(path);
      const isKnown = source
        ? exporters.length === exportFiles.length
        : !project.exists(placed.path);
      if (!isKnown || this.overused.has(placed.path)) {
        inclusions.set(placed, null);
        continue;
      }
      const selection = selectFromFile(
        placed.directive,
        source,
        exporters,
        project.session.kernelDoc,
      );
      const count = (this.selectedCounts.get(placed.path) ?? 0) + selection.possible.length;
      this.selectedCounts.set(placed.path, count);
      inclusions.set(placed, { ...placed, source, exportFiles, exporters, ...selection });
      if (source && count - source.comments.length > MAX_REPEATED_COMMENTS)
        this.overused.add(placed.path);
    }
    for (const { path, document } of directives) {
      if (!this.overused.has(path)) continue;
      const reason =
        `the manual repeats comments of ${path} more than ${MAX_REPEATED_COMMENTS} times; ` +
        "include each comment once, or exclude the document in .kdoc-lint.json";
      project.failures.set(document, reason);
    }
    return directives
      .filter(({ path }) => !this.overused.has(path))
      .flatMap((placed) => inclusions.get(placed) ?? [])
      .sort(
        (a, b) => inReadingOrder(a.document, b.document) || a.directive.start - b.directive.start,
      );
  }

  /**
   * Returns the source files in the manual that may have a comment on one of some names. The caller
   * has read the `known` files itself, so those are not read here.
   */
  async sourcesDocumenting(names: string[], known: ReadonlySet<string>): Promise<string[]> {
    if (names.length === 0) return [];
    const { documenters, unindexed } = runStateOf(this.project.session);
    const directives = [
      ...(await this.directivesIn(unindexed)),
      ...(await this.directivesNaming(new Set(unindexed))),
    ];
    unindexed.clear();
    const unread: string[] = [];
    for (const { path } of directives) {
      if (known.has(path)) unindexed.add(path);
      else unread.push(path);
    }
    for (const [path, documented] of await this.project.facts(DOCUMENTED_NAMES, unread)) {
      for (const name of documented) getOrInsert(documenters, name, () => new Set()).add(path);
    }
    return names.flatMap((name) => [...(documenters.get(name) ?? [])]);
  }

  /** A file that is absent is a finding, and one that failed to be read is reported already. */
  private noteUnread(path: string): void {
    const { files, notices } = this.project;
    const found = files.find(path);
    if (found === "unknown") notices.push({ path, message: BEYOND_TREE });
    else if (isVersion(found) && found.isLink) notices.push({ path, message: LINKED_SOURCE });
  }

  private directivesWithSuffixes(suffixes: string[]): Promise<PlacedDirective[]> {
    const byFile = new Map<string, string[]>();
    for (const suffix of new Set(suffixes)) {
      for (const file of this.pages.index.documentsBySuffix.get(suffix) ?? [])
        getOrInsert(byFile, file, () => []).push(suffix);
    }
    return this.place([...byFile]);
  }

  /**
   * Resolves the paths of directives. It takes documents, each with the path suffixes whose
   * directives are wanted, or with null for all of its directives.
   */
  private async place(
    wanted: [file: string, suffixes: string[] | null][],
  ): Promise<PlacedDirective[]> {
    const { pages, project } = this;
    const listed = wanted.filter(
      ([file]) => pages.index.documents.has(file) && !project.session.isExcluded(file),
    );
    if (listed.length === 0) return [];
    const holders = await pages.pagesContaining(listed.map(([file]) => file));
    const found = new Set<PlacedDirective | null>();
    for (const [file, suffixes] of listed) {
      const [document, holding] = [pages.documents.get(file), holders.get(file)!];
      if (!document || holding.length === 0) continue;
      const manual = pages.manualOf(holding[0]!.path);
      const sourceRoot = await this.sourceRootOf(manual);
      const known = getOrInsert(this.placed, file, () => new Map());
      const directives = suffixes?.flatMap(
        (suffix) => directivesBySuffix(document).get(suffix) ?? [],
      );
      for (const directive of directives ?? document.directives) {
        found.add(
          getOrInsert(known, directive, () =>
            this.placeOne(directive, file, holding, manual, sourceRoot),
          ),
        );
      }
    }
    return [...found].filter((placed) => placed !== null);
  }

  /**
   * Returns null if the directive's file is excluded or lies outside the project. A document that
   * several pages include counts once, with the namespace that it has on the first.
   */
  private placeOne(
    directive: Directive,
    document: string,
    pages: Page[],
    manual: string,
    sourceRoot: string,
  ): PlacedDirective | null {
    const path = pathUnder(sourceRoot, directive.path.text);
    if (path === null || isLeftOut(this.project.session, path)) return null;
    const namespace = namespaceIn(pages[0]!.files.get(document)!, directive.namespace);
    const globs = globsOf(directive).flatMap((glob) => pathUnder(sourceRoot, glob) ?? []);
    return { directive, document, pages, manual, sourceRoot, namespace, path, globs };
  }

  /** Returns the folder that the paths in a manual's directives start from. */
  private async sourceRootOf(manual: string): Promise<string> {
    const { pages, project } = this;
    const { sourceRoots } = runStateOf(project.session);
    if (sourceRoots.has(manual)) return sourceRoots.get(manual)!;
    const holders = [...(await pages.pagesContaining(pages.index.documents.keys()))].filter(
      ([, [page]]) => page && pages.manualOf(page.path) === manual,
    );
    const directives = holders.flatMap(([file]) => pages.documents.get(file)?.directives ?? []);
    const root = likeliestRoot(
      holders.map(([, [page]]) => page!.path),
      new Set(directives.map(({ path }) => path.text)),
      (path) => project.exists(path) || project.focus.change?.before.exists(path) === true,
    );
    sourceRoots.set(manual, root);
    return root;
  }

  private async filesMatching(glob: string): Promise<string[]> {
    if (!hasWildcard(glob)) return this.project.exists(glob) ? [glob] : [];
    const paths = this.project.files.list(fixedPartOf(glob), "").map(({ path }) => path);
    return paths.filter(await matcherFor(glob));
  }
}

/** Returns the folders before a pattern's first wildcard: `lib/` for `lib/*.c`. */
function fixedPartOf(glob: string): string {
  return glob.slice(0, glob.lastIndexOf("/", glob.search(/[*?[]/)) + 1);
}

/** Compiles a pattern as Python's `glob` reads it, since that is what Sphinx uses. */
async function matcherFor(glob: string): Promise<PathTest> {
  if (!hasWildcard(glob)) return (path) => path === glob;
  const prefix = fixedPartOf(glob);
  const { default: picomatch } = await import("picomatch");
  const plain = { nobrace: true, noextglob: true, noglobstar: true, nonegate: true };
  const matches = picomatch(glob.slice(prefix.length), { ...plain, posix: true, windows: false });
  return (path) => path.startsWith(prefix) && matches(path.slice(prefix.length));
}
