import { UserError } from "../../base/errors.js";
import { GROUP_PHRASES, helpAsText } from "../../report/rule-help.js";
import { ruleById, RULES } from "../../rules/index.js";
import { ExitCode } from "../exit-code.js";
import { print } from "../terminal.js";

export async function listRules(): Promise<ExitCode> {
  const width = Math.max(...RULES.map(({ id }) => id.length));
  const sections = Object.entries(GROUP_PHRASES).map(([group, phrase]) => {
    const lines = RULES.filter((rule) => rule.group === group).map(
      ({ id, summary, fixable }) => `  ${id.padEnd(width)} ${fixable ? "*" : " "} ${summary}\n`,
    );
    return `${phrase}:\n${lines.join("")}\n`;
  });
  await print(
    `${sections.join("")}* --fix fixes some findings. 'kdoc-lint explain RULE' tells more.\n`,
  );
  return ExitCode.Clean;
}

export async function explain(id: string | undefined): Promise<ExitCode> {
  if (id === undefined) throw new UserError("name a rule to explain; 'kdoc-lint rules' lists them");
  const rule = ruleById(id);
  await print(`${rule.id}\n${GROUP_PHRASES[rule.group]}.\n\n${helpAsText(rule)}\n`);
  return ExitCode.Clean;
}
