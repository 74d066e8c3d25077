// The open buffers of one project, and when they are checked.

import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { groupBy } from "../base/collections.js";
import { describeFailure } from "../base/errors.js";
import type { MacroTable } from "../c/macro-table.js";
import type { Finding } from "../engine/finding.js";
import { formatNotice } from "../report/short.js";
import { CONFIG_FILE } from "../run/config/config.js";
import type { Request } from "../run/request.js";
import { isGone, statusOf } from "../tree/disk.js";
import { openRepository, type Repository } from "../tree/git/repository.js";
import { stateFiles } from "../tree/git/state-files.js";
import type { Content, Version } from "../tree/version.js";
import { readProject, type WorkspaceChecks } from "./checks.js";
import type { Client, Verdict } from "./client.js";
import { coalesced } from "./coalesced.js";
import { afterEdits, lineEdits } from "./line-edits.js";
import type { TextDocument } from "./text-document.js";

/** Stands for the path of a buffer without a file. */
const UNNAMED = "<unnamed>";
const C_LANGUAGES = ["c", "cpp"];

interface Open {
  document: TextDocument;
  path: string | null;
  publish: () => Promise<void>;
}

interface WorkspaceState {
  checks: WorkspaceChecks;
  /** The text of each buffer then, by address. One that was opened since must wait for the next. */
  texts: Map<string, string>;
  ofProject: Map<string, Finding[]>;
}

export class Workspace {
  private readonly open = new Map<string, Open>();
  private reading: WorkspaceState | "failed" | "awaited" = "awaited";
  private underWay = Promise.resolve();
  /** The stamp of each file whose change calls for another reading. */
  private watched = new Map<string, string>();
  /** The addresses of the files that have findings, and are not open. */
  private elsewhere: string[] = [];
  private readonly root: string;

  /** The request's folder is the project's root. */
  constructor(
    private readonly request: Request,
    private readonly client: Client,
  ) {
    this.root = request.folder;
  }

  add(document: TextDocument, path: string | null): void {
    const { uri } = document;
    this.open.set(uri, { document, path, publish: coalesced(() => this.publish(uri)) });
    this.refresh();
  }

  change(document: TextDocument): void {
    const open = this.open.get(document.uri)!;
    open.document = document;
    this.poll();
    void open.publish();
  }

  remove(uri: string): void {
    this.open.delete(uri);
    this.client.clear(uri);
    this.refresh();
  }

  /** Not every editor watches files for a server, and none watches `.git`. */
  poll(): void {
    if ([...this.watched].every(([file, stamp]) => stampOf(file) === stamp)) return;
    this.watched.clear();
    this.reading = "awaited";
    this.refresh();
  }

  /** Reads the configuration and the other files again. Typing is still answered meanwhile. */
  refresh(): void {
    this.underWay = this.readSoon();
  }

  /** The macros that hold in a buffer, or null if it is not checked as C. */
  async macrosIn(document: TextDocument): Promise<MacroTable | null> {
    if (!this.readingFor(document)) await this.underWay;
    return this.isSource(document) ? this.readingFor(document)!.checks.macros : null;
  }

  /** Of a buffer, or of a text that it might come to have. */
  async verdictOn(document: TextDocument): Promise<Verdict> {
    const { uri, text } = document;
    const reading = this.readingFor(document);
    if (!reading) return { findings: [], notices: [] };
    const path = this.open.get(uri)!.path ?? UNNAMED;
    const kept = reading.ofProject.get(path);
    const ofProject = kept ? afterEdits(kept, lineEdits(reading.texts.get(uri)!, text)) : [];
    if (!this.isSource(document)) return { findings: ofProject, notices: [] };

    const others = this.buffers().filter((buffer) => buffer.path !== path);
    const buffers = [...others, versionOf(path, document.content)];
    const { findings, notices, errors } = await reading.checks.ofFile(path, buffers);
    this.client.warnOnce(uri, errors[0] && formatNotice(errors[0]));
    const spots = new Set(ofProject.map(spotOf));
    return {
      findings: ofProject.concat(findings.filter((each) => !spots.has(spotOf(each)))),
      notices,
    };
  }

  /** An open file keeps the address that the editor gave it, which may lead through a link. */
  readonly uriOf = (path: string): string =>
    [...this.open].find(([, open]) => open.path === path)?.[0] ??
    pathToFileURL(join(this.root, path)).href;

  private readingFor({ uri }: TextDocument): WorkspaceState | null {
    const { reading } = this;
    return typeof reading === "object" && reading.texts.has(uri) && this.open.has(uri)
      ? reading
      : null;
  }

  private isSource(document: TextDocument): boolean {
    const reading = this.readingFor(document);
    if (!reading) return false;
    const { path } = this.open.get(document.uri)!;
    if (path !== null) return reading.checks.isSource(path);
    // Neovim calls each buffer without a name `file://`, and cannot show findings for that.
    return C_LANGUAGES.includes(document.languageId) && !document.uri.startsWith("file:");
  }

  private buffers(): Version[] {
    return [...this.open.values()].flatMap(({ path, document }) =>
      path === null ? [] : versionOf(path, document.content),
    );
  }

  private async publish(uri: string): Promise<void> {
    const { reading } = this;
    const document = this.open.get(uri)?.document;
    if (!document || (reading !== "failed" && !this.readingFor(document))) return;
    const verdict = await this.verdictOn(document).catch((error: unknown) => {
      this.tellOfFailure(error);
      return { findings: [], notices: [] };
    });
    if (this.open.get(uri)?.document === document)
      this.client.publish(uri, verdict, this.uriOf, document);
  }

  private readonly readSoon = coalesced(async () => {
    this.watched = new Map();
    try {
      this.reading = this.open.size > 0 ? await this.read() : "awaited";
      if (this.open.size > 0) this.client.warnOnce(this.root, undefined);
    } catch (error) {
      this.reading = "failed";
      this.tellOfFailure(error);
    }
    this.publishElsewhere();
    await Promise.all([...this.open.values()].map(({ publish }) => publish()));
  });

  private async read(): Promise<WorkspaceState> {
    const { root, request } = this;
    this.watch([resolve(root, request.configFile ?? CONFIG_FILE)]);
    const repository = await this.repository();
    const texts = new Map([...this.open].map(([uri, { document }]) => [uri, document.text]));
    const checks = await readProject(request, repository, this.buffers());
    const { findings, blindSpots } = checks.ofProject;
    for (const remark of blindSpots) this.client.log(`${root}: ${formatNotice(remark)}`);
    return { checks, texts, ofProject: groupBy(findings, ({ path }) => path) };
  }

  /** Without git's help the buffers are still checked, with all findings as new. */
  private async repository(): Promise<Repository | null> {
    const gitFolder = join(this.root, ".git");
    try {
      if (!isGone(gitFolder)) {
        this.watch(await stateFiles(await openRepository(this.root)));
        // A commit between the two would otherwise go unnoticed.
        return await openRepository(this.root);
      }
    } catch (error) {
      const message = `${this.root}: all findings count as new: ${describeFailure(error)}`;
      this.client.warnOnce(gitFolder, message);
    }
    this.watch([gitFolder]);
    return null;
  }

  private watch(files: string[]): void {
    for (const file of files) this.watched.set(file, stampOf(file));
  }

  /** A name that is changed in a buffer can break a document that is not open. */
  private publishElsewhere(): void {
    const before = this.elsewhere;
    this.elsewhere = [];
    for (const [path, all] of typeof this.reading === "object" ? this.reading.ofProject : []) {
      const uri = this.uriOf(path);
      const findings = all.filter(({ status }) => status === "new");
      if (this.open.has(uri) || findings.length === 0) continue;
      this.elsewhere.push(uri);
      this.client.publish(uri, { findings, notices: [] }, this.uriOf);
    }
    for (const uri of before)
      if (!this.elsewhere.includes(uri) && !this.open.has(uri)) this.client.clear(uri);
  }

  private tellOfFailure(error: unknown): void {
    this.client.warnOnce(this.root, `${this.root} is not checked: ${describeFailure(error)}`);
  }
}

function versionOf(path: string, content: Content): Version {
  return { path, blob: null, content };
}

function spotOf({ rule, line, column }: Finding): string {
  return `${rule} ${line} ${column}`;
}

function stampOf(file: string): string {
  const status = statusOf(file);
  return status ? [status.ino, status.size, status.ctimeMs].join() : "";
}
