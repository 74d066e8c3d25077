import { UserError } from "../../base/errors.js";
import { GROUP_PHRASES, helpAsText } from "../../report/rule-help.js";
import { ruleById, RULES } from "../../rules/index.js";

export function listRules(): string {
  const width = Math.max(...RULES.map(({ id }) => id.length));
  const sections = Object.entries(GROUP_PHRASES).map(([group, phrase]) => {
    const lines = RULES.filter((rule) => rule.group === group).map(
      ({ id, summary, fixable }) => `  ${id.padEnd(width)} ${fixable ? "*" : " "} ${summary}\n`,
    );
    return `${phrase}:\n${lines.join("")}\n`;
  });
  return `${sections.join("")}* --fix fixes some findings. 'kdoc-lint explain RULE' tells more.\n`;
}

export function explain(id: string | undefined): string {
  if (id === undefined) throw new UserError("name a rule to explain; 'kdoc-lint rules' lists them");
  const rule = ruleById(id);
  return `${rule.id}\n${GROUP_PHRASES[rule.group]}.\n\n${helpAsText(rule)}\n`;
}
