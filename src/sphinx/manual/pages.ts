// Finds the files that make up the manual. A page is a .rst file together with all that it
// includes.

import { getOrInsert, groupBy, memoize } from "../../base/collections.js";
import { asPrefix, folderOf, foldersAbove } from "../../base/paths.js";
import { compareText } from "../../base/text.js";
import type { Fact } from "../../project/facts.js";
import type { Project, Session } from "../../project/project.js";
import { isVersion } from "../../tree/tree.js";
import type { Version } from "../../tree/version.js";
import {
  type Directive,
  DOCUMENT,
  type Document,
  DOCUMENT_ENDING,
  globsOf,
  isDocument,
  namespaceIn,
} from "./document.js";
import { pathSuffixOf, pathUnder } from "./layout.js";

export interface Page {
  path: string;
  /**
   * The page's own file and the files that it includes, each with the C namespace that it starts
   * in.
   */
  files: Map<string, string>;
  /**
   * Whether it includes one of docutils' own lists, such as `<isonum.txt>`. We cannot read those,
   * so any substitution may then be defined.
   */
  hasStandardSubstitutions: boolean;
}

/** A pattern with a wildcard may match any path, so it is indexed under this suffix. */
export const ANY_SUFFIX = "*";

export function hasWildcard(glob: string): boolean {
  return /[*?[]/.test(glob);
}

/**
 * Indexes a document's directives by the suffix of each path that they name or search for exports.
 */
export const directivesBySuffix = memoize(({ directives }: Document): Map<string, Directive[]> => {
  const bySuffix = groupBy(directives, ({ path }) => pathSuffixOf(path.text));
  for (const directive of directives) {
    for (const glob of globsOf(directive)) {
      getOrInsert(bySuffix, hasWildcard(glob) ? ANY_SUFFIX : pathSuffixOf(glob), () => []).push(
        directive,
      );
    }
  }
  return bySuffix;
});

/**
 * Says which documents may have to do with a file, so that a change need not read the whole manual.
 *
 * One index serves all the trees of a run. Each step of a series adds to it, and nothing is
 * removed. So it may name too many documents, and each answer has to be confirmed in the tree at
 * hand.
 */
class PageIndex {
  /** For each file, the pages that have included it, or would have if it had existed. */
  readonly includers = new Map<string, Set<string>>();
  /** For each path suffix, the documents that have had a directive with it. */
  readonly documentsBySuffix = new Map<string, Set<string>>();
  /** For each document that has had a directive, the content that was seen last. */
  readonly documents = new Map<string, Document>();

  add(path: string, document: Document): void {
    if (document.directives.length === 0 || this.documents.get(path) === document) return;
    this.documents.set(path, document);
    for (const suffix of directivesBySuffix(document).keys()) {
      getOrInsert(this.documentsBySuffix, suffix, () => new Set()).add(path);
    }
  }
}

const indexOf = memoize<Session, [], PageIndex>(() => new PageIndex());

const LINK_TARGET: Fact<string> = { of: (text) => text, cacheName: "links" };

/** The pages of one tree. Each is loaded when it is first asked for. */
export class Pages {
  readonly index: PageIndex;
  /** The documents of the pages that have been loaded so far. */
  readonly documents = new Map<string, Document>();
  private readonly pages = new Map<string, Page>();
  private readonly links: Version[] = [];
  private readonly hasConfPy = new Map<string, boolean>();

  constructor(private readonly project: Project) {
    this.index = indexOf(project.session);
  }

  /**
   * Adds the documents that the index has not seen yet, and returns the pages that they belong to.
   */
  async updateIndex(): Promise<Page[]> {
    const { files, newlyChangedPaths, session } = this.project;
    const versions = newlyChangedPaths
      ? newlyChangedPaths
          .filter(isDocument)
          .map((path) => files.find(path))
          .filter(isVersion)
      : files.list("", DOCUMENT_ENDING);
    const wanted = versions.filter(({ path }) => !session.isExcluded(path));
    this.links.push(...wanted.filter(({ isLink }) => isLink));
    const documents = await this.project.factsOf(
      DOCUMENT,
      wanted.filter(({ isLink }) => !isLink),
    );
    const paths = [...documents.keys()].filter((path) => documents.get(path));
    return this.load(paths.concat(this.candidatesFor(newlyChangedPaths ?? [])), documents);
  }

  /**
   * Returns the pages that each file is part of. Its own page comes first, then the others in
   * Sphinx's order.
   */
  async pagesContaining(paths: Iterable<string>): Promise<Map<string, Page[]>> {
    const candidates = [...paths].map((path) => [path, this.candidatesFor([path])] as const);
    await this.load(candidates.flatMap(([, pages]) => pages));
    return new Map(
      candidates.map(([path, pages]) => [
        path,
        pages.map((page) => this.pages.get(page)!).filter(({ files }) => files.has(path)),
      ]),
    );
  }

  /**
   * Returns the outermost folder above a page that has a conf.py. A tree may hold several manuals,
   * and the names of one do not collide with those of another.
   */
  manualOf(page: string): string {
    const hasConf = (folder: string): boolean =>
      getOrInsert(this.hasConfPy, folder, () => this.project.exists(`${asPrefix(folder)}conf.py`));
    return foldersAbove(page).find(hasConf) ?? "";
  }

  /**
   * Returns the documents that are symbolic links, unless their target is checked under its own
   * name anyway.
   */
  async linksToElsewhere(): Promise<string[]> {
    const targets = await this.project.factsOf(LINK_TARGET, this.links);
    const links: string[] = [];
    for (const [path, text] of targets) {
      const target = text.startsWith("/") ? null : pathUnder(folderOf(path), text);
      const isRead =
        target !== null && (await this.pagesContaining([target])).get(target)!.length > 0;
      if (!isRead) links.push(path);
    }
    return links;
  }

  /** Returns the pages that, by the index, may hold one of some files. */
  private candidatesFor(paths: readonly string[]): string[] {
    return paths
      .flatMap((path) => [
        ...(isDocument(path) ? [path] : []),
        ...[...(this.index.includers.get(path) ?? [])].sort(inReadingOrder),
      ])
      .filter((page) => !this.project.session.isExcluded(page));
  }

  /**
   * Loads pages. It reads one level of includes at a time for all of them, to need few git
   * processes.
   */
  private async load(paths: string[], known?: Map<string, Document | null>): Promise<Page[]> {
    const fresh = [...new Set(paths)]
      .filter((path) => !this.pages.has(path))
      .map((path): Page => ({ path, files: new Map(), hasStandardSubstitutions: false }));
    for (const page of fresh) this.pages.set(page.path, page);
    const read = new Map(known);
    let open = fresh.map((page) => ({ page, path: page.path, namespace: "" }));
    while (open.length > 0) {
      const unread = open.map(({ path }) => path).filter((path) => !read.has(path));
      for (const [path, document] of await this.project.facts(DOCUMENT, unread))
        read.set(path, document);
      open = open.flatMap(({ page, path, namespace }) => {
        const document = read.get(path);
        if (document === undefined || page.files.has(path)) return [];
        page.files.set(path, namespace);
        if (!document) return [];
        this.documents.set(path, document);
        this.index.add(path, document);
        return document.includes.flatMap((include) => {
          const included = this.resolve(page, path, include.argument);
          return included
            ? { page, path: included, namespace: namespaceIn(namespace, include.namespace) }
            : [];
        });
      });
    }
    return fresh;
  }

  /** Returns the path of the file that an `.. include::` names, if the tree has it. */
  private resolve(page: Page, including: string, argument: string): string | undefined {
    if (argument.startsWith("<")) {
      page.hasStandardSubstitutions = true;
      return undefined;
    }
    // Within an included file, Sphinx resolves a path from the page and docutils from that file.
    // Both are tried.
    const folders = argument.startsWith("/")
      ? [this.manualOf(page.path)]
      : [folderOf(page.path), folderOf(including)];
    for (const folder of folders) {
      const path = pathUnder(folder, argument);
      if (path === null) continue;
      getOrInsert(this.index.includers, path, () => new Set()).add(page.path);
      const found = this.project.files.find(path);
      if (!isVersion(found)) continue;
      if (found.isLink) this.links.push(found);
      return path;
    }
    return undefined;
  }
}

/** Sphinx reads documents sorted by name, and a document's name does not include its `.rst`. */
export function inReadingOrder(a: string, b: string): number {
  const nameOf = (path: string): string =>
    isDocument(path) ? path.slice(0, -DOCUMENT_ENDING.length) : path;
  return compareText(nameOf(a), nameOf(b));
}
