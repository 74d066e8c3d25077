// How the findings that count are spread over rules, folders and files.

import { posix } from "node:path";
import { groupBy } from "../base/collections.js";
import { compareText, pluralize } from "../base/text.js";
import type { RunFinding } from "../engine/result.js";
import { printable } from "./printable.js";

const MAX_PATHS_SHOWN = 10;

interface FindingCounts {
  findings: number;
  fixable: number;
}

/** Each list has the most findings first. */
export interface Statistics {
  rules: ({ rule: string } & FindingCounts)[];
  /** A finding counts for the folder that holds its file, and not for those above. */
  folders: ({ folder: string } & FindingCounts)[];
  files: ({ file: string } & FindingCounts)[];
}

export function statisticsOf(findings: RunFinding[]): Statistics {
  const counting = findings.filter(({ counts }) => counts);
  const rules = countBy(counting, ({ rule }) => rule);
  const folders = countBy(counting, ({ path }) => posix.dirname(path));
  const files = countBy(counting, ({ path }) => path);
  return {
    rules: rules.map(([rule, counts]) => ({ rule, ...counts })),
    folders: folders.map(([folder, counts]) => ({ folder, ...counts })),
    files: files.map(([file, counts]) => ({ file, ...counts })),
  };
}

function countBy(findings: RunFinding[], nameOf: (finding: RunFinding) => string): CountRow[] {
  const rows = [...groupBy(findings, nameOf)].map(([name, all]): CountRow => {
    return [name, { findings: all.length, fixable: all.filter(({ fix }) => fix).length }];
  });
  return rows.sort(([a, x], [b, y]) => y.findings - x.findings || compareText(a, b));
}

type CountRow = [name: string, counts: FindingCounts];

/** Three tables, or nothing if no finding counts. */
export function formatStatistics({ rules, folders, files }: Statistics): string {
  if (rules.length === 0) return "";
  const byRule = rules.map((each): CountRow => [each.rule, each]);
  const byFolder = folders.map((each): CountRow => [each.folder, each]);
  const byFile = files.map((each): CountRow => [each.file, each]);
  return [
    table("rule", byRule),
    table("folder", shortened(byFolder, "other folder")),
    table("file", shortened(byFile, "other file")),
  ].join("\n");
}

/** Keeps the first rows, and adds up the rest in one more. */
function shortened(rows: CountRow[], noun: string): CountRow[] {
  const rest = rows.slice(MAX_PATHS_SHOWN);
  if (rest.length === 0) return rows;
  const sum = (key: keyof FindingCounts): number =>
    rest.reduce((total, [, counts]) => total + counts[key], 0);
  const counts = { findings: sum("findings"), fixable: sum("fixable") };
  return [...rows.slice(0, MAX_PATHS_SHOWN), [`(${pluralize(rest.length, noun)})`, counts]];
}

function table(heading: string, rows: CountRow[]): string {
  const lines = rows.map(
    ([name, { findings, fixable }]) =>
      `${String(findings).padStart(8)}  ${String(fixable).padStart(7)}  ${printable(name)}\n`,
  );
  return `findings  fixable  ${heading}\n${lines.join("")}`;
}
