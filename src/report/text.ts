import picocolors from "picocolors";
import type { Region } from "../base/region.js";
import { counted } from "../base/words.js";
import type { Level } from "../check/finding.js";
import type { Diagnostic, Excerpt, Result } from "../check/result.js";
import { printable } from "./printable.js";
import { place, qualifiers } from "./short.js";
import { snippetOf } from "./snippet.js";

const MAX_OLD_PER_FILE = 3;

export interface TextOptions {
  color: boolean;
  summary: boolean;
  /** Stands in for the findings that count. */
  insteadOfFindings?: string | undefined;
}

type Paint = (text: string) => string;

interface Palette extends Record<Level, Paint> {
  strong: Paint;
  faint: Paint;
  frame: Paint;
  good: Paint;
}

function palette(color: boolean): Palette {
  const { bold, dim, red, yellow, cyan, blue, green } = picocolors.createColors(color);
  const heavy =
    (paint: Paint): Paint =>
    (text) =>
      bold(paint(text));
  return {
    error: heavy(red),
    warning: heavy(yellow),
    note: heavy(cyan),
    strong: bold,
    faint: dim,
    frame: heavy(blue),
    good: green,
  };
}

/** Old discarded entries come first, so that what needs mending stands next to the prompt. */
export function* formatText(result: Result, options: TextOptions): Generator<string> {
  const paint = palette(options.color);
  const old = oldDiscarded(result.findings.filter(({ counts }) => !counts));
  for (const line of old) yield `${paint.faint(printable(line))}\n`;
  let gap = old.length > 0 ? "\n" : "";
  if (options.insteadOfFindings) {
    yield gap + options.insteadOfFindings;
    gap = "\n";
  }
  for (const finding of options.insteadOfFindings ? [] : result.findings) {
    if (!finding.counts) continue;
    yield `${gap}${block(finding, paint)}\n`;
    gap = "\n";
  }
  if (options.summary) yield `${gap}${summaryLine(result, paint)}\n`;
}

function oldDiscarded(findings: Diagnostic[]): string[] {
  const totals = new Map<string, number>();
  for (const { path } of findings) totals.set(path, (totals.get(path) ?? 0) + 1);
  let seen = 0;
  return findings.flatMap((finding, index) => {
    const { path, problem, rule } = finding;
    seen = path === findings[index - 1]?.path ? seen + 1 : 1;
    if (seen <= MAX_OLD_PER_FILE) return `${place(finding)}: existing: ${problem} [${rule}]`;
    if (seen > MAX_OLD_PER_FILE + 1) return [];
    const rest = totals.get(path)! - MAX_OLD_PER_FILE;
    const entries = counted(rest, "more discarded entry", "more discarded entries");
    return `${path}: existing: ${entries}, ${totals.get(path)} in all; --format short lists them`;
  });
}

interface Mark {
  /** Set where it lies in another file than the finding. */
  path?: string | undefined;
  region: Region;
  excerpt: Excerpt;
  underline: string;
  label: string;
  color: Paint;
}

function block(finding: Diagnostic, paint: Palette): string {
  const { level, rule, problem, remedy, excerpts, related = [], fix } = finding;
  const others = related.map((region, index): Mark => ({
    path: region.path,
    region,
    excerpt: excerpts[index + 1]!,
    underline: "-",
    label: ` ${printable(region.message)}`,
    color: paint.frame,
  }));
  const marks: Mark[] = [
    { region: finding, excerpt: excerpts[0]!, underline: "^", label: "", color: paint[level] },
    ...others.filter(({ path }) => path === undefined),
  ].sort((a, b) => a.region.line - b.region.line);
  marks.push(...others.filter(({ path }) => path !== undefined));

  const margin = " ".repeat(String(Math.max(...marks.map(({ region }) => region.line))).length);
  const gutter = paint.frame(`${margin} |`);
  const footnote = (title: string, text: string): string =>
    `${margin} ${paint.frame("=")} ${paint.strong(`${title}:`)} ${printable(text)}`;
  const lines = [
    paint[level](`${level}[${rule}]`) + paint.strong(`: ${printable(problem)}`),
    `${margin}${paint.frame("-->")} ${printable(place(finding))}${qualifiers(finding)}`,
    gutter,
  ];
  for (const [index, { path, region, excerpt, underline, label, color }] of marks.entries()) {
    const { text, indent, width } = snippetOf(excerpt, region);
    const previous = path === undefined ? marks[index - 1] : undefined;
    if (path !== undefined) {
      const elsewhere = printable(`${path}:${region.line}:${region.column}`);
      lines.push(gutter, `${margin}${paint.frame(":::")} ${elsewhere}`, gutter);
    }
    if (previous && region.line > previous.region.line + 1) lines.push(paint.frame("..."));
    if (previous?.region.line !== region.line || previous.excerpt.column !== excerpt.column) {
      const number = paint.frame(`${String(region.line).padStart(margin.length)} |`);
      lines.push(text === "" ? number : `${number} ${text}`);
    }
    lines.push(`${gutter} ${" ".repeat(indent)}${color(underline.repeat(width) + label)}`);
  }
  lines.push(footnote("help", remedy));
  if (fix) {
    const action = fix.description.replace(/^./, (c) => c.toLowerCase());
    lines.push(footnote("fixable", fix.isGuess ? `${action} (a guess, so read it)` : action));
  }
  return lines.join("\n");
}

function summaryLine(result: Result, paint: Palette): string {
  const { findings, summary, hasBase, errors, fixed } = result;
  if (summary.files === 0) {
    if (errors.length > 0) return "No file could be checked.";
    return hasBase ? "No C file changed." : "No C file to check.";
  }
  const counting = findings.filter(({ counts }) => counts);
  const oldCounting = counting.length - summary.new;
  const fixable = counting.filter(({ fix }) => fix).length;
  const guesses = counting.filter(({ fix }) => fix?.isGuess).length;
  const byGuess = guesses > 0 ? `, ${guesses} of them by a guess` : "";
  const noun = hasBase ? "new finding" : "finding";
  const headline =
    (summary.new === 0 ? `No ${noun}s` : counted(summary.new, noun)) +
    (oldCounting > 0 ? ` and ${oldCounting} existing` : "");
  const files = counted(summary.files, hasBase ? "changed file" : "file");
  const hidden = summary.existing - oldCounting;
  const isClean = counting.length === 0 && errors.length === 0;
  const clauses = [
    `${(isClean ? paint.good : paint.strong)(headline)} in ${files} (${counted(summary.entries, "comment")})`,
    summary.otherComments &&
      `${counted(summary.otherComments, "comment")} of another style passed over`,
    fixed && `${fixed} fixed`,
    fixable && fixed === undefined && `${fixable} fixable with --fix${byGuess}`,
    hidden && `${hidden}${oldCounting > 0 ? " more" : ""} existing, which --show all lists`,
    errors.length && counted(errors.length, "error"),
  ];
  return `${clauses.filter(Boolean).join("; ")}.`;
}
