// Which files make up the manual. A page is a .rst file with all that it includes.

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
  /** Itself and what it includes, each with the C namespace that it starts in. */
  files: Map<string, string>;
  /** Whether it includes a list such as docutils' `<isonum.txt>`, which is not at hand. */
  hasStandardSubstitutions: boolean;
}

/** Stands for the suffix of every pattern with a wildcard. */
export const ANY_SUFFIX = "*";

export function hasWildcard(glob: string): boolean {
  return /[*?[]/.test(glob);
}

/** A document's directives, by the suffixes of the paths that they name or search for exports. */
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
 * Where to look. It only grows, and so serves every tree of a run: a series adds what each step
 * changed, and what the index suggests is then looked up in the tree at hand.
 */
class PageIndex {
  /** The pages that have included a file, or tried to. */
  readonly includers = new Map<string, Set<string>>();
  /** The files that have had a directive with some suffix. */
  readonly documentsBySuffix = new Map<string, Set<string>>();
  /** The latest content of each file that has had a directive. */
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

export class Pages {
  readonly index: PageIndex;
  /** Of the pages that have been loaded. */
  readonly documents = new Map<string, Document>();
  private readonly pages = new Map<string, Page>();
  private readonly links: Version[] = [];
  private readonly hasConfPy = new Map<string, boolean>();

  constructor(private readonly project: Project) {
    this.index = indexOf(project.session);
  }

  /** Adds to the index what it has not seen, and returns the pages of that. */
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

  /** For each of some files the pages that hold it: its own first, and then as Sphinx reads them. */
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

  /** The outermost folder above a page that has a conf.py. Each manual has its own names. */
  manualOf(page: string): string {
    const hasConf = (folder: string): boolean =>
      getOrInsert(this.hasConfPy, folder, () => this.project.exists(`${asPrefix(folder)}conf.py`));
    return foldersAbove(page).find(hasConf) ?? "";
  }

  /** The documents that are symbolic links to something that is not read under its own name. */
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

  private candidatesFor(paths: readonly string[]): string[] {
    return paths
      .flatMap((path) => [
        ...(isDocument(path) ? [path] : []),
        ...[...(this.index.includers.get(path) ?? [])].sort(inReadingOrder),
      ])
      .filter((page) => !this.project.session.isExcluded(page));
  }

  /** Reads one level of includes at a time, for all the pages at once. */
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

  /** The file that an `.. include::` names, if there is one to read. */
  private resolve(page: Page, including: string, argument: string): string | undefined {
    if (argument.startsWith("<")) {
      page.hasStandardSubstitutions = true;
      return undefined;
    }
    // In an included file, Sphinx starts from the page and docutils from the file itself.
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

/** Sphinx reads documents by their names, which have no ending. */
export function inReadingOrder(a: string, b: string): number {
  const nameOf = (path: string): string =>
    isDocument(path) ? path.slice(0, -DOCUMENT_ENDING.length) : path;
  return compareText(nameOf(a), nameOf(b));
}
