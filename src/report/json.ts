import { publicFinding, type RunResult } from "../engine/result.js";
import { printableJson } from "./printable.js";
import type { Statistics } from "./statistics.js";

export function formatJson(
  { findings, summary, errors }: RunResult,
  statistics?: Statistics,
): string {
  const report = {
    version: 1,
    findings: findings.map(publicFinding),
    summary,
    statistics,
    ...(errors.length > 0 && { errors: errors.map(({ path, message }) => ({ path, message })) }),
  };
  return `${printableJson(report, 2)}\n`;
}
