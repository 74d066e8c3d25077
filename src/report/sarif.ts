import type * as Sarif from "sarif";
import { groupBy } from "../base/collections.js";
import { nameToBytes } from "../base/file-names.js";
import type { Region } from "../base/region.js";
import { pluralize } from "../base/text.js";
import { VERSION } from "../base/version.js";
import type { Finding } from "../engine/finding.js";
import type { Notice, Summary } from "../engine/result.js";
import { RULE_IDS, RULES } from "../rules/index.js";
import type { Rule } from "../rules/rule.js";
import { printable, printableJson } from "./printable.js";
import { helpAsMarkdown, helpAsText } from "./rule-help.js";
import { formatNotice } from "./short.js";

const MAX_MENTIONS = 20;

export interface SarifOptions {
  /** Tells this analysis from others of the same commit. */
  category?: string | undefined;
  /** Whether the findings were compared with an old version. */
  hasBase?: boolean;
  /** What could not be checked. */
  errors?: Notice[];
  summary?: Summary;
}

/** Paths must be relative to the repository's root. */
export function formatSarif(findings: Finding[], options: SarifOptions = {}): string {
  const { category, hasBase = false, errors = [], summary } = options;
  const byAlert = groupBy(findings, alertOf);
  const run: Sarif.Run = {
    tool: { driver: { name: "kdoc-lint", semanticVersion: VERSION, rules: RULES.map(descriptor) } },
    // GitHub takes all before the last slash for the category.
    ...(category && { automationDetails: { id: category.replace(/\/?$/, "/") } }),
    invocations: [invocation(errors, summary?.files !== 0)],
    columnKind: "utf16CodeUnits",
    results: findings.map((finding) => result(finding, byAlert.get(alertOf(finding))!, hasBase)),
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

/**
 * GitHub rejects the whole log of a failed run, so a run fails only if it could check nothing. In
 * SARIF, a notification of the level `error` says that the run failed.
 */
function invocation(errors: Notice[], hasCheckedAny: boolean): Sarif.Invocation {
  if (errors.length === 0) return { executionSuccessful: true };
  const toolExecutionNotifications = errors.map((error): Sarif.Notification => ({
    level: hasCheckedAny ? "warning" : "error",
    message: { text: messageText(formatNotice(error)) },
  }));
  return { executionSuccessful: hasCheckedAny, toolExecutionNotifications };
}

/** What GitHub knows an alert by. A line has only one fingerprint. */
function alertOf({ commit, patch, path, rule, line }: Finding): string {
  return [commit, patch?.file, patch?.number, path, rule, line].join("\0");
}

/**
 * GitHub may show the results of one rule on one line as a single alert, so each names the others.
 * A fingerprint for each would have to change once the others are fixed, and reopen its alert.
 */
function mentionOfOthers(finding: Finding, onItsLine: Finding[]): string {
  const count = onItsLine.length - 1;
  if (count === 0) return "";
  const names = onItsLine
    .slice(0, MAX_MENTIONS + 1)
    .filter((each) => each !== finding)
    .slice(0, MAX_MENTIONS)
    .flatMap(({ subject, symbol }) => subject ?? symbol ?? [])
    .map((name) => `'${name}'`);
  const list =
    names.length > 0 ? `, for ${names.join(", ")}${names.length < count ? " and others" : ""}` : "";
  return messageText(` This line has ${pluralize(count, "more such finding")}${list}.`);
}

function result(finding: Finding, onItsLine: Finding[], hasBase: boolean): Sarif.Result {
  const { rule, level, message, path, related = [], fix, status, fingerprint } = finding;
  const { symbol, subject, discarded, commit, commitSubject, patch } = finding;
  const artifactLocation = { uri: uriOf(path) };
  // GitHub shows a related location only if the message links to it.
  const links = related.map(({ path: other = path, line }, index) => {
    const label = other === path ? `line ${line}` : messageText(`${other}:${line}`);
    return ` See [${label}](${index + 1}).`;
  });
  return {
    ruleId: rule,
    ruleIndex: RULE_IDS.indexOf(rule),
    level,
    message: {
      text: messageText(sentence(message)) + links.join("") + mentionOfOthers(finding, onItsLine),
    },
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(finding) } }],
    ...(related.length > 0 && {
      relatedLocations: related.map((each, index) => ({
        id: index + 1,
        message: { text: messageText(sentence(each.message)) },
        physicalLocation: {
          artifactLocation: { uri: uriOf(each.path ?? path) },
          region: regionOf(each),
        },
      })),
    }),
    ...(fingerprint && { partialFingerprints: { primaryLocationLineHash: fingerprint } }),
    ...(hasBase && { baselineState: status === "new" ? "new" : "unchanged" }),
    ...(fix && {
      fixes: [
        {
          description: { text: messageText(fix.description + (fix.isGuess ? " (a guess)" : "")) },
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
