// Writes a reply to each patch that has findings, as a reviewer on a mailing list would: the
// patch's lines are quoted, and each finding stands under its line.

import { groupBy } from "../base/collections.js";
import type { RunFinding, RunResult } from "../engine/result.js";
import type { AppliedHunk, SeriesStep } from "../engine/revision.js";
import { printable } from "./printable.js";
import { patchName } from "./short.js";

const WIDTH = 72;
/** A new file is one long hunk, so only this many lines are quoted above a finding's own. */
const MAX_LINES_ABOVE = 10;

/** A finding, with the index of its line among the lines of a hunk. */
interface FindingInHunk {
  finding: RunFinding;
  hunk: AppliedHunk;
  index: number;
}

export function formatMail({ findings, steps = [] }: RunResult): string {
  const keyOf = ({ patch, commit }: SeriesStep): unknown => patch ?? commit;
  const byStep = groupBy(
    findings.filter(({ counts }) => counts),
    keyOf,
  );
  // The empty step takes the findings that come from no patch or commit.
  const replies = [...steps, {}].flatMap((step) => {
    const own = byStep.get(keyOf(step));
    return own ? replyTo(step, own) : [];
  });
  return replies.join(`\n${"=".repeat(WIDTH)}\n\n`);
}

function replyTo(step: SeriesStep, findings: RunFinding[]): string {
  const { patch, patchText, commitSubject } = step;
  const subject = patchText?.subject ?? commitSubject ?? (patch && patchName(patch));
  const paragraphs =
    subject === undefined ? [] : [wrapped(`Subject: Re: ${subject.replace(/^re: */i, "")}`, " ")];
  const elsewhere: string[][] = [];
  for (const [path, inFile] of groupBy(findings, ({ path }) => path)) {
    const { inside, outside } = placeInHunks(inFile, patchText?.hunksIn(path) ?? []);
    paragraphs.push(...underHunks(path, inside));
    elsewhere.push(...underSourceLines(outside));
  }
  return [...paragraphs, ...elsewhere].map((lines) => `${lines.join("\n")}\n`).join("\n");
}

function placeInHunks(
  findings: RunFinding[],
  hunks: AppliedHunk[],
): { inside: FindingInHunk[]; outside: RunFinding[] } {
  const byLine = new Map<number, Omit<FindingInHunk, "finding">>();
  for (const hunk of hunks) {
    let line = hunk.start;
    for (const [index, text] of hunk.lines.entries())
      if (!text.startsWith("-")) byLine.set(line++, { hunk, index });
  }
  const inside: FindingInHunk[] = [];
  const outside: RunFinding[] = [];
  for (const finding of findings) {
    const found = byLine.get(finding.line);
    // If a patch changes a file twice, the hunk at this line may belong to the other change.
    if (found?.hunk.lines[found.index]!.includes(finding.excerpts[0]!.text))
      inside.push({ finding, ...found });
    else outside.push(finding);
  }
  return { inside, outside };
}

/** Returns paragraphs: a quotation that ends with a faulty line, then its findings, and so on. */
function underHunks(path: string, findings: FindingInHunk[]): string[][] {
  const paragraphs: string[][] = [];
  let heading = [quoted(`+++ b/${path}`)];
  for (const [{ header, lines }, inHunk] of groupBy(findings, ({ hunk }) => hunk)) {
    heading.push(quoted(header));
    let next = 0;
    for (const [index, onLine] of groupBy(inHunk, ({ index }) => index)) {
      const start = Math.max(next, index - MAX_LINES_ABOVE);
      const gap = start > next ? ["[...]"] : [];
      paragraphs.push([...heading, ...gap, ...lines.slice(start, index + 1).map(quoted)]);
      paragraphs.push(...onLine.map(({ finding }) => remark(finding)));
      [heading, next] = [[], index + 1];
    }
  }
  return paragraphs;
}

function underSourceLines(findings: RunFinding[]): string[][] {
  return [...groupBy(findings, ({ line }) => line).values()].flatMap((onLine) => {
    const { path, line, excerpts } = onLine[0]!;
    const { text, column, isCut } = excerpts[0]!;
    const source = `${column > 1 ? "..." : ""}${text}${isCut ? "..." : ""}`;
    return [[...wrapped(`In ${path}, line ${line}:`), quoted(source)], ...onLine.map(remark)];
  });
}

function remark({ level, status, message, rule }: RunFinding): string[] {
  return wrapped(`${status === "existing" ? "existing " : ""}${level}: ${message} [${rule}]`);
}

/** Code is never wrapped, and keeps its tabs. */
function quoted(line: string): string {
  return `> ${line.split("\t").map(printable).join("\t")}`.trimEnd();
}

/** Breaks a text at blanks. `indent` starts each line but the first. A long word stays whole. */
function wrapped(text: string, indent = ""): string[] {
  const lines: string[] = [];
  for (const word of printable(text).split(" ")) {
    const last = lines.at(-1);
    if (last === undefined) lines.push(word);
    else if (last.length + 1 + word.length > WIDTH) lines.push(indent + word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  // A word that now starts a line may mean something there to a CI system.
  return lines.map((line) => printable(line.trimEnd()));
}
