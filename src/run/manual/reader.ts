// Reads the versions of files that the manual's check asks for.

import { decode, normalize } from "../../base/encoding.js";
import { reasonOf, UserError } from "../../base/errors.js";
import { type MacroTable, macroTable } from "../../c/macro-table.js";
import { DIRECTIVE, Document } from "../../sphinx/manual/document.js";
import { SourceFile, wordsOfHeadings } from "../../sphinx/manual/source-file.js";
import type { ReadHeadings, Source } from "../../targets/source.js";
import type { History } from "../../targets/steps.js";
import { borrowFile, isGone } from "../../tree/disk.js";
import type { Version } from "../../tree/git/changes.js";
import type { Context } from "../request.js";

const DIRECTIVE_BYTES = Buffer.from(DIRECTIVE);

function textOf(bytes: Buffer): string {
  return normalize(decode(bytes).text);
}

/** Each method gives what it could read, by path. */
export class Reader {
  readonly failures: { version: Version; reason: string }[] = [];
  readonly macros: MacroTable;
  private readonly held = new Map<string, Buffer>();
  private readonly knownDocuments = new Map<string, Document>();
  private readonly knownSources = new Map<string, SourceFile>();
  private readonly knownHeadings = new Map<string, string[]>();

  constructor(
    private readonly context: Context,
    private readonly readBlobs: History["readBlobs"],
    private readonly speedUpHeadings?: Source["speedUpHeadings"],
  ) {
    this.macros = macroTable(context.config.macros);
  }

  /** Only those that may have a directive. */
  async documentsWithDirectives(versions: Version[]): Promise<Map<string, Document>> {
    return this.read(versions, this.knownDocuments, (bytes) => {
      const document = bytes.includes(DIRECTIVE_BYTES) ? new Document(textOf(bytes)) : undefined;
      return document?.mentionedPaths.length ? document : undefined;
    });
  }

  documents(versions: Version[]): Promise<Map<string, Document>> {
    return this.read(versions, new Map<string, Document>(), (bytes) => new Document(textOf(bytes)));
  }

  sources(versions: Version[]): Promise<Map<string, SourceFile>> {
    const make = (bytes: Buffer): SourceFile => new SourceFile(textOf(bytes), this.macros);
    return this.read(versions, this.knownSources, make);
  }

  headings(versions: Version[]): Promise<Map<string, string[]>> {
    const read: ReadHeadings = (some) => this.read(some, this.knownHeadings, wordsOfHeadings);
    return (this.speedUpHeadings?.(read) ?? read)(versions);
  }

  /** A version for content that is only in memory. */
  hold(path: string, bytes: Buffer): Version {
    const blob = `held ${this.held.size}`;
    this.held.set(blob, bytes);
    return { path, blob };
  }

  /** The texts of a long series would fill the memory. */
  forgetTexts(): void {
    this.knownDocuments.clear();
    this.knownSources.clear();
  }

  private async read<T>(
    versions: Version[],
    known: Map<string, T>,
    make: (bytes: Buffer) => T | undefined,
  ): Promise<Map<string, T>> {
    const keyOf = ({ path, blob }: Version): string => blob ?? `on disk ${path}`;
    const take = (version: Version, content: () => Buffer | UserError): void => {
      try {
        const bytes = content();
        if (bytes instanceof UserError) throw bytes;
        const made = make(bytes);
        if (made !== undefined) known.set(keyOf(version), made);
      } catch (error) {
        // A tracked document that was deleted is not there to check.
        if (version.blob === null && isGone(this.fileOf(version))) return;
        this.failures.push({ version, reason: reasonOf(error) });
      }
    };
    const inGit = new Map<string, Version>();
    for (const version of versions) {
      if (known.has(keyOf(version))) continue;
      const { blob } = version;
      if (blob === null) take(version, () => borrowFile(this.fileOf(version)));
      else if (this.held.has(blob)) take(version, () => this.held.get(blob)!);
      else inGit.set(blob, version);
    }
    await this.readBlobs([...inGit.keys()], (id, content) => take(inGit.get(id)!, () => content));
    const found = new Map<string, T>();
    for (const version of versions) {
      const made = known.get(keyOf(version));
      if (made !== undefined) found.set(version.path, made);
    }
    return found;
  }

  private fileOf({ path }: Version): string {
    return `${this.context.root}/${path}`;
  }
}
