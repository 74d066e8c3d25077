// How the findings that count are spread over rules and folders.

import { posix } from "node:path";
import { groupBy } from "../base/collections.js";
import { compareText, counted } from "../base/words.js";
import type { Diagnostic } from "../engine/result.js";
import { printable } from "./printable.js";

const MAX_FOLDERS_SHOWN = 10;

interface Counts {
  findings: number;
  fixable: number;
}

/** Each list has the most findings first. */
export interface Statistics {
  rules: ({ rule: string } & Counts)[];
  /** A finding counts for the folder that holds its file, and not for those above. */
  folders: ({ folder: string } & Counts)[];
}

export function statisticsOf(findings: Diagnostic[]): Statistics {
  const counting = findings.filter(({ counts }) => counts);
  const rules = countBy(counting, ({ rule }) => rule);
  const folders = countBy(counting, ({ path }) => posix.dirname(path));
  return {
    rules: rules.map(([rule, counts]) => ({ rule, ...counts })),
    folders: folders.map(([folder, counts]) => ({ folder, ...counts })),
  };
}

function countBy(findings: Diagnostic[], nameOf: (finding: Diagnostic) => string): Row[] {
  const rows = [...groupBy(findings, nameOf)].map(([name, all]): Row => {
    return [name, { findings: all.length, fixable: all.filter(({ fix }) => fix).length }];
  });
  return rows.sort(([a, x], [b, y]) => y.findings - x.findings || compareText(a, b));
}

type Row = [name: string, counts: Counts];

/** Two tables, or nothing if no finding counts. */
export function formatStatistics({ rules, folders }: Statistics): string {
  if (rules.length === 0) return "";
  const byRule = rules.map((each): Row => [each.rule, each]);
  const byFolder = folders.slice(0, MAX_FOLDERS_SHOWN).map((each): Row => [each.folder, each]);
  const rest = folders.slice(MAX_FOLDERS_SHOWN);
  if (rest.length > 0) {
    const sum = (key: keyof Counts): number => rest.reduce((total, each) => total + each[key], 0);
    const counts = { findings: sum("findings"), fixable: sum("fixable") };
    byFolder.push([`(${counted(rest.length, "other folder")})`, counts]);
  }
  return `${table("rule", byRule)}\n${table("folder", byFolder)}`;
}

function table(heading: string, rows: Row[]): string {
  const lines = rows.map(
    ([name, { findings, fixable }]) =>
      `${String(findings).padStart(8)}  ${String(fixable).padStart(7)}  ${printable(name)}\n`,
  );
  return `findings  fixable  ${heading}\n${lines.join("")}`;
}
