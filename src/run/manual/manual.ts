import { posix } from "node:path";
import type { Document } from "../../sphinx/manual/document.js";
import type { Inclusion } from "../../sphinx/manual/inclusion.js";
import { type Home, pathUnder } from "../../sphinx/manual/layout.js";
import { select } from "../../sphinx/manual/selection.js";
import type { State } from "./state.js";

/** A directive whose file has not been read. */
type Unread = Omit<Inclusion, "source" | "sure" | "possible">;

/** The directives of one state. It parses only the documents that a question concerns. */
export class Manual {
  /** The documents that may name each file. */
  private readonly mentions = new Map<string, Set<string>>();
  private readonly directives = new Map<string, Unread[]>();

  constructor(
    readonly state: State,
    private readonly homes: ReadonlyMap<string, Home>,
  ) {
    for (const [document, { mentionedPaths }] of state.documents) {
      for (const written of mentionedPaths) {
        const path = pathUnder(homes.get(document)!.sourceRoot, written);
        if (path === null) continue;
        this.mentions.set(path, (this.mentions.get(path) ?? new Set<string>()).add(document));
      }
    }
  }

  /** Holds every file that a directive names. */
  get mentionedPaths(): string[] {
    return [...this.mentions.keys()];
  }

  /** Holds every document that names a file. */
  documentsMentioning(path: string): string[] {
    return [...(this.mentions.get(path) ?? [])];
  }

  async filesNamedBy(document: string): Promise<string[]> {
    return (await this.directivesOf(document)).map(({ path }) => path);
  }

  /** The files of the directives that search a certain file for exports. */
  async filesExportedBy(isWanted: (path: string) => boolean): Promise<string[]> {
    const files: string[] = [];
    for (const [document, { mayHaveGlobs }] of this.state.documents) {
      for (const { path, exportFiles } of mayHaveGlobs ? await this.directivesOf(document) : []) {
        if (exportFiles.some(isWanted)) files.push(path);
      }
    }
    return files;
  }

  /** Every directive that names one of some files, in order, but for those that cannot be judged. */
  async inclusionsOf(paths: ReadonlySet<string>): Promise<Inclusion[]> {
    const { state } = this;
    const concerned = new Set([...paths].flatMap((path) => this.documentsMentioning(path)));
    let unread: Unread[] = [];
    for (const document of state.documents.keys()) {
      if (concerned.has(document)) unread = unread.concat(await this.directivesOf(document));
    }
    unread = unread.filter(({ path }) => paths.has(path));
    const needed = unread.flatMap(({ path, exportFiles }) => [path, ...exportFiles]);
    const sources = await state.reader.sources(state.versionsOf(needed));
    return unread.flatMap((directive): Inclusion[] => {
      const source = sources.get(directive.path);
      if (!source) {
        const isMissing = state.find(directive.path) === "absent";
        return isMissing ? [{ ...directive, source: null, sure: [], possible: [] }] : [];
      }
      const others = directive.exportFiles.flatMap((path) => sources.get(path) ?? []);
      if (others.length < directive.exportFiles.length) return [];
      return [{ ...directive, source, ...select(directive.pull, source, others) }];
    });
  }

  /** The named files that may have a comment on one of some names. */
  async filesDocumenting(
    names: ReadonlySet<string>,
    known: ReadonlySet<string>,
  ): Promise<string[]> {
    const others = names.size > 0 ? this.mentionedPaths.filter((path) => !known.has(path)) : [];
    const headings = await this.state.reader.headings(this.state.versionsOf(others));
    return others.filter((path) => headings.get(path)?.some((word) => names.has(word)));
  }

  /** The file that an `.. include::` names. Null for one of docutils' own. */
  includedPath(document: string, including: string, argument: string): string | null {
    if (argument.startsWith("<")) return null;
    const isFromTop = argument.startsWith("/");
    const folder = isFromTop ? this.homes.get(document)!.manual : posix.dirname(including);
    return pathUnder(folder === "." ? "" : folder, argument);
  }

  private async directivesOf(path: string): Promise<Unread[]> {
    const document = this.state.documents.get(path);
    if (!document) return [];
    if (!this.directives.has(path)) this.directives.set(path, await this.resolve(path, document));
    return this.directives.get(path)!;
  }

  private async resolve(documentPath: string, { text, pulls }: Document): Promise<Unread[]> {
    const document = { path: documentPath, text };
    const home = this.homes.get(documentPath)!;
    const directives: Unread[] = [];
    for (const pull of pulls) {
      const path = pathUnder(home.sourceRoot, pull.path.text);
      if (path === null) continue;
      let exportFiles: string[] = [];
      for (const glob of "globs" in pull.filter ? pull.filter.globs : []) {
        exportFiles = exportFiles.concat(await this.matching(pathUnder(home.sourceRoot, glob)));
      }
      directives.push({ document, home, pull, path, exportFiles });
    }
    return directives;
  }

  /** As Python's `glob` reads a pattern. */
  private async matching(glob: string | null): Promise<string[]> {
    if (glob === null) return [];
    const wild = glob.search(/[*?[]/);
    if (wild < 0) return this.state.exists(glob) ? [glob] : [];
    const prefix = glob.slice(0, glob.lastIndexOf("/", wild) + 1);
    const { default: picomatch } = await import("picomatch");
    const plain = { nobrace: true, noextglob: true, noglobstar: true, nonegate: true };
    const matches = picomatch(glob.slice(prefix.length), { ...plain, posix: true, windows: false });
    return this.state
      .under(prefix)
      .filter((path) => matches(path.slice(prefix.length)) && this.state.exists(path));
  }
}
