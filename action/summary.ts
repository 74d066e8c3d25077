// The job summary, in Markdown.

import { pluralize } from "../src/base/text.js";
import type { RunFinding } from "../src/engine/result.js";
import { printable } from "../src/report/printable.js";
import { uriOf } from "../src/report/sarif.js";
import { qualifiers } from "../src/report/short.js";
import type { Event } from "./event.js";
import type { CommitRange } from "./range.js";
import type { ScanOutcome } from "./scan.js";

/** GitHub drops a summary of more than 1 MiB. A character takes up to three bytes. */
const MAX_LIST_LENGTH = 100_000;
const MAX_LIST_ITEMS = 200;

export function formatSummary(
  { change, tree }: ScanOutcome,
  notes: string[],
  event: Event,
  { base, head }: CommitRange,
): string {
  const item = (finding: RunFinding): string => {
    const { path, line, message, rule } = finding;
    const url = `${event.serverUrl}/${event.repository}/blob/${head}/${uriOf(path)}#L${line}`;
    const label = change ? qualifiers(finding) : "";
    return `[${code(`${path}:${line}`)}](${url}) ${prose(message)} ${code(rule)}${label}`;
  };
  const blocks = ["## kdoc-lint"];
  if (change) {
    const { new: added, existing, files } = change.summary;
    const news = added === 0 ? "No new findings" : pluralize(added, "new finding");
    const since = code(base!.slice(0, 12));
    const headline = `**${news}** in ${pluralize(files, "changed file")} since ${since}`;
    const counting = change.findings.filter(({ counts }) => counts);
    blocks.push(`${headline}; ${existing} existing.`, list(counting, item));
    const discarded = change.findings.filter(({ counts }) => !counts);
    if (discarded.length > 0) {
      blocks.push("These comments were discarded before the change too:", list(discarded, item));
    }
  }
  if (tree) {
    const { findings, summary } = tree;
    const total = `${pluralize(findings.length, "finding")} in ${pluralize(summary.files, "file")}`;
    blocks.push(`The whole tree has ${total}.`);
    if (!change) blocks.push("With no base to compare with, none counts.", list(findings, item));
  }
  if (notes.length > 0) blocks.push("Notes:", list(notes, prose));
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function list<Item>(items: Item[], format: (item: Item) => string): string {
  const lines: string[] = [];
  let length = 0;
  for (const item of items.slice(0, MAX_LIST_ITEMS)) {
    const line = `- ${format(item)}`;
    if ((length += line.length) > MAX_LIST_LENGTH) break;
    lines.push(line);
  }
  if (lines.length < items.length) lines.push(`- and ${items.length - lines.length} more`);
  return lines.join("\n");
}

/** A code span shows all as it is, if its fence is longer than any run of backticks inside. */
function code(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longest + 1) + (longest > 0 ? " " : "");
  return fence + printable(text) + [...fence].reverse().join("");
}

/** What a message has in quotes becomes code, so that `@name` mentions nobody. */
function prose(message: string): string {
  const escaped = (text: string): string =>
    printable(text).replace(/[\\`*_[\]<>&~|#!@$:]|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/gi, "\\$&");
  return message
    .split(/(?<![\w'])'([^']+)'(?![\w'])/)
    .map((piece, index) => (index % 2 === 1 ? code(piece) : escaped(piece)))
    .join("");
}
