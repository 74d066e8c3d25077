import type * as Sarif from "sarif";
import { nameToBytes } from "../base/file-names.js";
import type { Region } from "../base/region.js";
import { VERSION } from "../base/version.js";
import type { Finding } from "../check/finding.js";
import type { Remark } from "../check/result.js";
import { RULE_IDS, RULES } from "../rules/index.js";
import type { Rule } from "../rules/rule.js";
import { printable, printableJson } from "./printable.js";
import { helpAsMarkdown, helpAsText } from "./rule-help.js";
import { formatRemark } from "./short.js";

export interface SarifOptions {
  /** Tells this analysis from others of the same commit. */
  category?: string | undefined;
  /** Whether the findings were compared with an old version. */
  hasBase?: boolean;
  /** What could not be checked. */
  errors?: Remark[];
}

/** Paths must be relative to the repository's root. */
export function formatSarif(findings: Finding[], options: SarifOptions = {}): string {
  const { category, hasBase = false, errors = [] } = options;
  const run: Sarif.Run = {
    tool: { driver: { name: "kdoc-lint", semanticVersion: VERSION, rules: RULES.map(descriptor) } },
    // GitHub takes all before the last slash for the category.
    ...(category && { automationDetails: { id: category.replace(/\/?$/, "/") } }),
    invocations: [invocation(errors)],
    columnKind: "utf16CodeUnits",
    results: findings.map((finding) => result(finding, hasBase)),
  };
  const log: Sarif.Log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [run],
  };
  return `${printableJson(log, 2)}\n`;
}

function descriptor(rule: Rule): Sarif.ReportingDescriptor {
  return {
    id: rule.id,
    name: rule.id.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase()),
    shortDescription: { text: rule.summary },
    fullDescription: { text: `${rule.summary} ${rule.explanation}` },
    help: { text: helpAsText(rule), markdown: helpAsMarkdown(rule) },
    defaultConfiguration: { level: "warning", enabled: rule.group === "default" },
    properties: { tags: ["documentation", "kernel-doc"], precision: "very-high" },
  };
}

function invocation(errors: Remark[]): Sarif.Invocation {
  if (errors.length === 0) return { executionSuccessful: true };
  const toolExecutionNotifications = errors.map((error): Sarif.Notification => ({
    level: "error",
    message: { text: messageText(formatRemark(error)) },
  }));
  return { executionSuccessful: false, toolExecutionNotifications };
}

function result(finding: Finding, hasBase: boolean): Sarif.Result {
  const { rule, level, message, related = [], fix, fingerprint, status } = finding;
  const { symbol, subject, discarded, commit, commitSubject, patch } = finding;
  const artifactLocation = { uri: uriOf(finding.path) };
  // GitHub shows a related location only if the message links to it.
  const links = related.map(({ line }, index) => ` See [line ${line}](${index + 1}).`);
  return {
    ruleId: rule,
    ruleIndex: RULE_IDS.indexOf(rule),
    level,
    message: { text: messageText(sentence(message)) + links.join("") },
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(finding) } }],
    ...(related.length > 0 && {
      relatedLocations: related.map((each, index) => ({
        id: index + 1,
        message: { text: messageText(sentence(each.message)) },
        physicalLocation: { artifactLocation, region: regionOf(each) },
      })),
    }),
    ...(fingerprint && { partialFingerprints: { primaryLocationLineHash: fingerprint } }),
    ...(hasBase && { baselineState: status === "new" ? "new" : "unchanged" }),
    ...(fix && {
      fixes: [
        {
          description: { text: messageText(fix.description) },
          artifactChanges: [
            {
              artifactLocation,
              replacements: fix.edits.map((edit) => ({
                deletedRegion: regionOf(edit),
                insertedContent: { text: edit.text },
              })),
            },
          ],
        },
      ],
    }),
    properties: { symbol, subject, discarded, commit, commitSubject, patch },
  };
}

function regionOf({ line, column, endLine, endColumn }: Region): Sarif.Region {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function sentence(clause: string): string {
  return clause.replace(/^./, (first) => first.toUpperCase()).replace(/(?<![.?])$/, ".");
}

/** In a SARIF message, braces make placeholders and brackets make links. */
function messageText(text: string): string {
  return printable(text).replace(/[{}]/g, "$&$&").replace(/[[\]]/g, "\\$&");
}

export function uriOf(path: string): string {
  const percent = (char: string): string =>
    `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return nameToBytes(path)
    .toString("latin1")
    .replace(/[^\w./~-]/g, percent);
}
