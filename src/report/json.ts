import { publicFinding, type Result } from "../check/result.js";
import { printableJson } from "./printable.js";

export function formatJson({ findings, summary, errors }: Result): string {
  const report = {
    version: 1,
    findings: findings.map(publicFinding),
    summary,
    ...(errors.length > 0 && { errors }),
  };
  return `${printableJson(report, 2)}\n`;
}
