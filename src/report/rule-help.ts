// A rule's help, for the terminal, for SARIF and for the manual.

import type { Rule, RuleGroup } from "../rules/rule.js";

const WRAP_WIDTH = 80;

export const GROUP_PHRASES: Record<RuleGroup, string> = {
  default: "On by default",
  "-Wall": "On with -Wall or --strict",
  "--strict": "On with --strict",
  "--pedantic": "On with --pedantic",
  "--markup": "On with --markup, and with --docs for the comments in the manual",
  "--docs": "On with --docs",
  "--enable": "On only by name, with --enable or in .kdoc-lint.json",
};

function wrap(text: string): string {
  return text.replace(new RegExp(`(\\S.{0,${WRAP_WIDTH - 1}})(?: +|$)`, "g"), "$1\n").trimEnd();
}

export function helpAsText({ summary, explanation, wrong, right }: Rule): string {
  const indented = (code: string): string => code.trimEnd().replace(/^(?=.)/gm, "    ");
  const parts = [summary, explanation].map(wrap);
  return [...parts, "Wrong:", indented(wrong), "Right:", indented(right)].join("\n\n");
}

export function helpAsMarkdown({ group, summary, explanation, wrong, right }: Rule): string {
  const language = group === "--docs" ? "rst" : "c";
  const fenced = (code: string): string => `\`\`\`${language}\n${code}\`\`\``;
  return [`${summary} ${explanation}`, "Wrong:", fenced(wrong), "Right:", fenced(right)].join(
    "\n\n",
  );
}
