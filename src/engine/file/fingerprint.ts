// GitHub's code scanning recognises an alert from one upload to the next by a fingerprint of its
// line, so that an alert stays the same when the line moves. This file computes the value that
// GitHub's own uploader would, `primaryLocationLineHash`.

import { decode } from "../../base/encoding.js";
import { Char, charAt, skipLineEnd } from "../../c/characters.js";
import type { FileFinding } from "../result.js";

/** A line's hash covers this many characters from the start of the line, not counting blanks. */
const WINDOW = 100;
const END_OF_TEXT = 0xffff;
/** A quick hash of every 20th character rules most lines out before the full hash is computed. */
const SAMPLE_STEP = 20;

/** This buffer is reused for every file, because fresh memory is slow to get. */
let buffer = new Uint16Array(0);

/**
 * GitHub decodes every file as UTF-8, so we must too. Only UTF-16 is spared, as it would lose its
 * lines.
 */
export function asGitHubReads(bytes: Buffer): string {
  const { text, encoding } = decode(bytes);
  return encoding === "latin1" ? bytes.toString() : text;
}

export function addFingerprints(findings: FileFinding[], exactText: string): void {
  if (findings.length === 0) return;
  const hashes = lineFingerprints(exactText, new Set(findings.map(({ line }) => line)));
  for (const finding of findings) finding.fingerprint = hashes.get(finding.line)!;
}

/**
 * Returns the fingerprint of some lines, such as `39fa2ee980eb94b0:1`. The number after the colon
 * counts the lines so far that have the same hash, so all earlier lines have to be looked at too.
 */
export function lineFingerprints(text: string, lines: ReadonlySet<number>): Map<number, string> {
  const { dense, starts } = withoutBlanks(text, lines);
  const samples = new Set(starts.map((start) => sampleAt(dense, start)));
  const counts = new Map(starts.map((start) => [hashAt(dense, start), 0]));
  const fingerprints = new Map<number, string>();
  const lastStart = starts.at(-1) ?? -1;
  for (let line = 0, start = 0; start <= lastStart; start++) {
    if (start > 0 && (dense[start - 1] as Char) !== Char.LineFeed) continue;
    line++;
    if (!samples.has(sampleAt(dense, start))) continue;
    const hash = hashAt(dense, start);
    const count = counts.get(hash);
    if (count === undefined) continue;
    counts.set(hash, count + 1);
    if (lines.has(line)) fingerprints.set(line, `${hash}:${count + 1}`);
  }
  return fingerprints;
}

/**
 * Copies the text without blanks, as far as is needed, and says where the wanted lines start in the
 * copy.
 */
function withoutBlanks(
  text: string,
  lines: ReadonlySet<number>,
): { dense: Uint16Array; starts: number[] } {
  if (buffer.length <= text.length + WINDOW) buffer = new Uint16Array(2 * (text.length + WINDOW));
  const dense = buffer;
  const starts = lines.has(1) ? [0] : [];
  let length = 0;
  let line = 1;
  for (let at = 0; at < text.length;) {
    const char = charAt(text, at);
    if (char === Char.LineFeed || char === Char.Return) {
      at = skipLineEnd(text, at);
      dense[length++] = Char.LineFeed;
      if (lines.has(++line)) starts.push(length);
      if (starts.length === lines.size && length >= (starts.at(-1) ?? 0) + WINDOW) break;
    } else {
      at++;
      if (char !== Char.Space && char !== Char.Tab) dense[length++] = char;
    }
  }
  dense.fill(0, length, length + WINDOW)[length] = END_OF_TEXT;
  return { dense, starts };
}

function sampleAt(dense: Uint16Array, start: number): number {
  let sample = 0;
  for (let at = start; at < start + WINDOW; at += SAMPLE_STEP) sample = sample * 31 + dense[at]!;
  return sample;
}

/** Computes a 64-bit hash. It is kept as two halves, because `bigint` is slow. */
function hashAt(dense: Uint16Array, start: number): string {
  let high = 0;
  let low = 0;
  for (let at = start; at < start + WINDOW; at++) {
    const sum = low * 37 + dense[at]!;
    high = (high * 37 + Math.floor(sum / 2 ** 32)) >>> 0;
    low = sum >>> 0;
  }
  return high === 0 ? low.toString(16) : high.toString(16) + low.toString(16).padStart(8, "0");
}
