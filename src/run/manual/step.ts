// Checks the manual in one state of the project.

import { rebasePath } from "../../base/paths.js";
import { Checker } from "../../engine/file/checker.js";
import { MARKUP_RULES } from "../../rules/markup.js";
import { isDocument } from "../../sphinx/manual/document.js";
import type { Change } from "../../tree/git/changes.js";
import { configuredLevels } from "../config/levels.js";
import type { Context } from "../request.js";
import { documentsAtALoss } from "./definitions.js";
import { directiveFindings } from "./directive-findings.js";
import type { Found } from "./findings.js";
import { filesConcerned, keepsDirectives, withNamesakes } from "./focus.js";
import {
  areEditsClean,
  type MarkupChecker,
  markupFindings,
  type MarkupResult,
} from "./markup-findings.js";
import { isVersion, type State } from "./state.js";
import { type Versions, versionsOf } from "./versions.js";

export interface Verdict extends MarkupResult {
  /** The files that count as checked, beyond the C files of the run. */
  checked: string[];
  /** Why some could not be, by path. */
  failures: Map<string, string>;
}

export class StepChecker {
  /** Null if no markup rule is on. */
  private readonly markup: MarkupChecker | null;
  private readonly named: Set<string>;
  /** A hook does not, and so need not find what was there before. */
  private readonly tellsOfOld: boolean;

  constructor(private readonly context: Context) {
    const { request, config, root } = context;
    const { switches, paths, folder } = request;
    const markup = switches.markup || switches.docs || config.docs;
    const { levels: all, levelsAt } = configuredLevels(config, { ...switches, markup });
    const ids = MARKUP_RULES.map(({ id }) => id).filter((id) => id in all);
    const levels = Object.fromEntries(ids.map((id) => [id, all[id]!]));
    const settings = { levels, macros: config.macros, entryRecords: true, identities: true };
    this.markup = ids.length > 0 ? { checker: new Checker(settings), levels, levelsAt } : null;
    this.named = new Set(paths.map((path) => rebasePath(folder, root, path)));
    this.tellsOfOld = !request.hidesOldCount;
  }

  /** `diffs` has the changes against each parent. What is new is new against the first as well. */
  async check(state: State, diffs: Change[][]): Promise<Verdict> {
    const versions = await versionsOf(state, diffs[0] ?? null);
    const { now, before, changed } = versions;
    async function* parents(): AsyncGenerator<Versions> {
      if (before) yield versions;
      for (const diff of diffs.slice(1)) yield await versionsOf(state, diff);
    }
    const isAtIssue = (path: string): boolean => (before ? changed.has(path) : this.isNamed(path));
    const concerned = await filesConcerned(versions, isAtIssue);
    const ofDirectives = await this.checkDirectives(versions, parents, concerned);
    const ofMarkup = await this.checkMarkup(versions, parents, concerned);

    const isWanted = ({ finding, inclusion }: Found): boolean =>
      [
        inclusion.path,
        inclusion.document.path,
        ...(finding.related ?? []).map(({ path }) => path),
      ].some((path) => path !== undefined && this.isNamed(path));
    const documents = [...now.state.documents].filter(
      ([path, { text }]) => isAtIssue(path) && text !== before?.state.documents.get(path)?.text,
    );
    // A file that has gone is a change too, if the manual still asks for it.
    const gone = [...changed].filter(
      (path) =>
        !isDocument(path) && now.documentsMentioning(path).length > 0 && !state.exists(path),
    );
    const isRenamed = (path: string): boolean => versions.renames.has(path);
    const checked = [...documents.map(([path]) => path), ...gone.filter((p) => !isRenamed(p))];
    return {
      found: [...ofDirectives, ...ofMarkup.found].filter(isWanted),
      judged: ofMarkup.judged,
      checked: checked.filter((path) => this.isNamed(path)),
      failures: failuresIn(state),
    };
  }

  private async checkDirectives(
    versions: Versions,
    parents: () => AsyncGenerator<Versions>,
    concerned: Set<string>,
  ): Promise<Found[]> {
    const { tellsOfOld } = this;
    if (!tellsOfOld && (await keepsDirectives(versions, concerned))) return [];
    const { levels } = this.context.checker.settings;
    const files =
      "manual-duplicate" in levels
        ? await withNamesakes(versions, concerned, tellsOfOld)
        : concerned;
    return directiveFindings(levels, versions, parents, files);
  }

  private async checkMarkup(
    versions: Versions,
    parents: () => AsyncGenerator<Versions>,
    concerned: Set<string>,
  ): Promise<MarkupResult> {
    const none: MarkupResult = { found: [], judged: new Set() };
    if (!this.markup) return none;
    const losers = await documentsAtALoss(versions);
    const mayPassOver = !this.tellsOfOld && losers.size === 0;
    if (mayPassOver && (await areEditsClean(this.markup, versions, concerned))) return none;
    const files = new Set(concerned);
    for (const document of losers.keys()) {
      for (const path of await versions.now.filesNamedBy(document)) files.add(path);
    }
    return markupFindings(this.markup, versions, parents, files, losers);
  }

  /** Whether a path lies under those that the run was given, if it was given any. */
  private isNamed(path: string): boolean {
    if (this.named.size === 0) return true;
    for (let end = path.length; end > 0; end = path.lastIndexOf("/", end - 1)) {
      if (this.named.has(path.slice(0, end))) return true;
    }
    return this.named.has("");
  }
}

/** An old version that cannot be read only excuses nothing. */
function failuresIn(state: State): Map<string, string> {
  const present = state.reader.failures.filter(({ version }) => {
    const found = state.find(version.path);
    return isVersion(found) && found.blob === version.blob;
  });
  return new Map(present.map(({ version, reason }) => [version.path, reason]));
}
