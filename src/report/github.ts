import type { RunFinding } from "../engine/result.js";
import { printable } from "./printable.js";
import { qualifiers } from "./short.js";

function data(text: string): string {
  return printable(text).replaceAll("%", "%25");
}

function property(text: string): string {
  return data(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
}

export function annotationLevel({ level, counts }: RunFinding): "notice" | "warning" | "error" {
  return level === "note" || !counts ? "notice" : level;
}

/** A workflow command for each finding, which GitHub's runner turns into an annotation. */
export function formatGithub(findings: RunFinding[]): string {
  return findings
    .map((finding) => {
      const { path, line, column, endLine, endColumn, rule, message } = finding;
      const command = annotationLevel(finding);
      const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : "";
      const where = `file=${property(path)},line=${line},endLine=${endLine}${columns}`;
      const title = property(`kdoc-lint (${rule})`);
      return `::${command} ${where},title=${title}::${data(message + qualifiers(finding))}\n`;
    })
    .join("");
}
