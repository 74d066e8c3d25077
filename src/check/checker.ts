import { detached } from "../base/detached.js";
import { exportedNames } from "../c/exports.js";
import { type MacroTable, macroTable } from "../c/macro-table.js";
import { type Entry, entriesOf, type Skip } from "../kdoc/entry.js";
import { IGNORE_MARKER, ignoredRules } from "../kdoc/ignore-comment.js";
import { RULE_IDS, RULES, unknownRule } from "../rules/index.js";
import type { Fault, Rule } from "../rules/rule.js";
import type { Level } from "./finding.js";
import { FindingSink, identityOf } from "./finding-sink.js";
import type { Checked } from "./result.js";

/** The optional extras cost time, so they are asked for. */
export interface CheckSettings {
  levels: Record<string, Level>;
  macros: Record<string, string>;
  entryRecords?: boolean;
  identities?: boolean;
  exports?: boolean;
}

/** Text in, findings out. */
export class Checker {
  private readonly macros: MacroTable;
  private readonly rules: Rule[];
  /** Whether some rule looks at code that has no doc comment. */
  readonly checksWholeFiles: boolean;
  /** Whether a finding can come from an edit outside its entry. */
  readonly looksBeyondEntries: boolean;

  constructor(private readonly settings: CheckSettings) {
    this.macros = macroTable(settings.macros);
    this.rules = RULES.filter(({ id }) => id in settings.levels);
    this.checksWholeFiles = this.rules.some((rule) => rule.checkFile);
    this.looksBeyondEntries = this.checksWholeFiles || this.rules.some((rule) => rule.readsBody);
  }

  /** The text must be normalized. */
  check(text: string, skip?: Skip): Checked {
    const { settings } = this;
    const sink = new FindingSink(text, settings.levels, settings.entryRecords === true);
    const identities: string[] = [];
    let entries = 0;
    const keepsIdentities = settings.identities || this.checksWholeFiles;
    const onUnread = (entry: Entry): void => this.checkEntry(entry, text, sink, "checkUnread");
    for (const entry of entriesOf(text, this.macros, skip, onUnread)) {
      entries++;
      if (keepsIdentities) identities.push(identityOf(entry, text));
      this.checkEntry(entry, text, sink, "check");
    }
    for (const rule of this.rules) {
      if (!rule.checkFile) continue;
      const file = { text, macros: this.macros, documented: new Set(identities) };
      rule.checkFile(file, (fault) => sink.addOutsideEntry(rule, fault, fault.symbol));
    }

    const { findings, notices } = sink;
    return {
      findings,
      entries,
      identities: settings.identities ? identities.map(detached) : [],
      exports: settings.exports ? exportedNames(text).map((name) => detached(name.text)) : [],
      notices,
    };
  }

  private checkEntry(
    entry: Entry,
    text: string,
    sink: FindingSink,
    check: "check" | "checkUnread",
  ): void {
    const ignored = ignoredRules(text, entry.start);
    if (ignored) {
      const mistakes = ignored.filter((id) => !RULE_IDS.includes(id)).map(unknownRule);
      if (ignored.length === 0) mistakes.push("it names no rule, so it turns none off");
      for (const mistake of mistakes) sink.noticeAbove(entry, `${IGNORE_MARKER}: ${mistake}`);
    }
    let rule: Rule;
    const report = (fault: Fault): void => sink.add(rule, fault, entry);
    for (rule of this.rules) if (!ignored?.includes(rule.id)) rule[check]?.(entry, report, text);
  }
}
