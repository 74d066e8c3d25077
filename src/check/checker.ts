import { detached } from "../base/detached.js";
import {
  containing,
  decode,
  isByteText,
  mayContain,
  normalize,
  type Probe,
} from "../base/encoding.js";
import { reasonOf, UserError } from "../base/errors.js";
import { EXPORT_PREFIX, exportedNames } from "../c/exports.js";
import { type MacroTable, macroTable } from "../c/macro-table.js";
import { type Entry, entriesOf, type Skip } from "../kdoc/entry.js";
import { IGNORE_MARKER, ignoredRules } from "../kdoc/ignore-comment.js";
import { mayOpenDocComment } from "../kdoc/finder.js";
import { RULE_IDS, RULES, unknownRule } from "../rules/index.js";
import type { Fault, Rule } from "../rules/rule.js";
import type { Level } from "./finding.js";
import { FindingSink, identityOf } from "./finding-sink.js";
import { lineFingerprints } from "./fingerprint.js";
import type { Checked } from "./result.js";

/** Plain data, as it may cross threads. The optional extras cost time, so they are asked for. */
export interface CheckSettings {
  levels: Record<string, Level>;
  macros: Record<string, string>;
  entryRecords?: boolean;
  identities?: boolean;
  exports?: boolean;
  fingerprints?: boolean;
  digests?: boolean;
}

/** A file's bytes, or why they cannot be had. */
export type Content = Buffer | UserError;

/** The result for any file without a doc comment. */
export const NOTHING: Checked = {
  findings: [],
  entries: 0,
  identities: [],
  exports: [],
  notices: [],
};

export function failed(error: unknown): Checked {
  return { ...NOTHING, failure: reasonOf(error) };
}

export function digestOf(normalizedText: string): string {
  // Loaded here, since the hook's path never needs it.
  const { createHash } = process.getBuiltinModule("node:crypto");
  return createHash("sha1").update(normalizedText).digest("base64");
}

/** Source in, findings out. */
export class Checker {
  readonly macros: MacroTable;
  private readonly rules: Rule[];
  private readonly probes: Probe[];
  private readonly checksWholeFiles: boolean;
  /** Whether a finding can come from an edit outside its entry. */
  readonly looksBeyondEntries: boolean;

  constructor(readonly settings: CheckSettings) {
    this.macros = macroTable(settings.macros);
    this.rules = RULES.filter(({ id }) => id in settings.levels);
    this.checksWholeFiles = this.rules.some((rule) => rule.checkFile);
    this.looksBeyondEntries = this.checksWholeFiles || this.rules.some((rule) => rule.readsBody);
    const needsExports = settings.exports === true || this.checksWholeFiles;
    this.probes = [mayOpenDocComment, ...(needsExports ? [containing(EXPORT_PREFIX)] : [])];
  }

  /** False if a file that is made of such pieces can be taken for an empty one. */
  readonly mayMatter = (piece: Buffer): boolean =>
    !isByteText(piece) || this.probes.some((probe) => probe(piece));

  /** Keeps no reference to `bytes`. One file's failure, even our own fault, must not end a run. */
  checkBytes(bytes: Content, skip?: Skip): Checked {
    if (bytes instanceof UserError) return failed(bytes);
    try {
      if (!mayContain(bytes, this.probes)) return NOTHING;
      const { text, encoding } = decode(bytes);
      // GitHub fingerprints every file as UTF-8. UTF-16 has other lines when it is read so.
      const asUtf8 = encoding === "latin1" && this.settings.fingerprints ? bytes.toString() : text;
      return this.checkText(text, asUtf8, skip);
    } catch (error) {
      if (error instanceof UserError) return failed(error);
      return failed(`kdoc-lint failed on it, which is a bug: ${reasonOf(error)}`);
    }
  }

  checkText(source: string, fingerprinted = source, skip?: Skip): Checked {
    const { settings } = this;
    const text = normalize(source);
    const sink = new FindingSink(text, settings.levels, settings.entryRecords === true);
    const identities: string[] = [];
    let entries = 0;
    const keepsIdentities = settings.identities || this.checksWholeFiles;
    for (const entry of entriesOf(text, this.macros, skip)) {
      entries++;
      if (keepsIdentities) identities.push(identityOf(entry, text));
      this.checkEntry(entry, text, sink);
    }
    for (const rule of this.rules) {
      if (!rule.checkFile) continue;
      const file = { text, macros: this.macros, documented: new Set(identities) };
      rule.checkFile(file, (fault) => sink.addOutsideEntry(rule, fault, fault.symbol));
    }

    const { findings, notices } = sink;
    if (settings.fingerprints && findings.length > 0) {
      const hashes = lineFingerprints(fingerprinted, new Set(findings.map(({ line }) => line)));
      for (const finding of findings) finding.fingerprint = hashes.get(finding.line)!;
    }
    return {
      findings,
      entries,
      identities: settings.identities ? identities.map(detached) : [],
      exports: settings.exports ? exportedNames(text).map((name) => detached(name.text)) : [],
      notices,
      digest: settings.digests ? digestOf(text) : undefined,
    };
  }

  private checkEntry(entry: Entry, text: string, sink: FindingSink): void {
    const ignored = ignoredRules(text, entry.start);
    if (ignored) {
      const mistakes = ignored.filter((id) => !RULE_IDS.includes(id)).map(unknownRule);
      if (ignored.length === 0) mistakes.push("it names no rule, so it turns none off");
      for (const mistake of mistakes) sink.noticeAbove(entry, `${IGNORE_MARKER}: ${mistake}`);
    }
    let rule: Rule;
    const report = (fault: Fault): void => sink.add(rule, fault, entry);
    for (rule of this.rules) if (!ignored?.includes(rule.id)) rule.check?.(entry, report, text);
  }
}
