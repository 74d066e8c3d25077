import { resolve } from "node:path";
import { getInput, getMultilineInput } from "@actions/core";
import { UserError } from "../src/base/errors.js";
import type { RuleSwitches } from "../src/check/levels.js";
import { type Selection, SHOW_CHOICES } from "../src/check/select.js";
import { RULE_IDS, unknownRule } from "../src/rules/index.js";
import { isGone, realPath, statusOf } from "../src/source/disk.js";

export interface Inputs {
  token: string;
  folder: string;
  paths: string[];
  base: string | undefined;
  show: Selection["show"];
  switches: RuleSwitches;
  configFile: string | undefined;
  category: string;
  /** Absolute. */
  sarifFile: string;
  upload: boolean;
  fail: boolean;
}

export function badInput(name: string, complaint: string): UserError {
  return new UserError(`input '${name}': ${complaint}`);
}

/** An empty input has its default, as an expression for an unset variable gives one. */
export function readInputs(): Inputs {
  const directory = getInput("working-directory") || ".";
  const given = resolve(process.env.GITHUB_WORKSPACE ?? ".", directory);
  if (!statusOf(given)?.isDirectory()) {
    throw badInput("working-directory", `'${directory}' is no folder`);
  }
  const folder = realPath(given);
  const existing = (name: string, path: string, advice = ""): string => {
    if (!isGone(resolve(folder, path))) return path;
    throw badInput(name, `'${path}' does not exist${advice}`);
  };

  const config = getInput("config");
  const inputs: Inputs = {
    token: getInput("token"),
    folder,
    paths: getMultilineInput("paths")
      .filter(Boolean)
      .map((path) => existing("paths", path, "; give one file or folder on each line")),
    base: getInput("base") || undefined,
    show: choice("show", SHOW_CHOICES, "new"),
    switches: switches(),
    configFile: config ? existing("config", config) : undefined,
    category: getInput("category") || "kdoc-lint",
    sarifFile: resolve(folder, getInput("sarif-file") || "kdoc-lint.sarif"),
    upload: isOn("upload"),
    fail: isOn("fail"),
  };
  if (inputs.upload && !/^[!-~]+$/.test(inputs.token)) {
    throw badInput("token", "it is empty or malformed; give a token, or set 'upload: false'");
  }
  return inputs;
}

function choice<Choice extends string>(
  name: string,
  choices: readonly Choice[],
  fallback: Choice,
): Choice {
  const given = getInput(name) || fallback;
  const chosen = choices.find((each) => each === given.toLowerCase());
  if (chosen) return chosen;
  throw badInput(name, `it cannot be '${given}'; choose one of ${choices.join(", ")}`);
}

function isOn(name: string): boolean {
  return choice(name, ["true", "false"], "true") === "true";
}

function switches(): RuleSwitches {
  const words = new Set(getInput("enable").match(/[^\s,]+/g));
  const wall = words.delete("-Wall");
  const strict = words.delete("--strict");
  const unknown = [...words].find((id) => !RULE_IDS.includes(id));
  if (unknown !== undefined) throw badInput("enable", unknownRule(unknown));
  return { wall, strict, enable: [...words] };
}
