import { resolve } from "node:path";
import { getInput, getMultilineInput } from "@actions/core";
import { UserError } from "../src/base/errors.js";
import { didYouMean } from "../src/base/spelling.js";
import { type Selection, SHOW_CHOICES } from "../src/engine/select.js";
import { RULE_IDS } from "../src/rules/index.js";
import { PRESET_NAMES } from "../src/run/config/presets.js";
import type { Request } from "../src/run/request.js";
import { isGone, realPath, statusOf } from "../src/tree/disk.js";
import { leftOutAt } from "../src/tree/git/left-out.js";

/** The command's flags about several rules. `enable` takes them with or without dashes. */
const GROUPS = ["wall", "strict", "pedantic", "docs", "markup", "allow-brief"] as const;

export interface ActionInputs {
  token: string;
  folder: string;
  paths: string[];
  base: string | undefined;
  show: Selection["show"];
  switches: Request["switches"];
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
export function readInputs(): ActionInputs {
  const directory = getInput("working-directory") || ".";
  const given = resolve(process.env.GITHUB_WORKSPACE ?? ".", directory);
  if (!statusOf(given)?.isDirectory()) {
    throw badInput("working-directory", `'${directory}' is no folder`);
  }
  const folder = realPath(given);
  const inputs: ActionInputs = {
    token: getInput("token"),
    folder,
    paths: getMultilineInput("paths").filter(Boolean),
    base: getInput("base") || undefined,
    show: choice("show", SHOW_CHOICES, "new"),
    switches: switches(),
    configFile: getInput("config") || undefined,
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

/** Needs the checkout to be open, as git knows what a sparse one left out. */
export async function checkPaths({ folder, paths, configFile }: ActionInputs): Promise<void> {
  const check = async (name: string, path: string, advice = ""): Promise<void> => {
    if (!isGone(resolve(folder, path)) || (await leftOutAt(folder, path)).length > 0) return;
    throw badInput(name, `'${path}' does not exist${advice}`);
  };
  for (const path of paths) await check("paths", path, "; give one file or folder on each line");
  if (configFile !== undefined) await check("config", configFile);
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

function switches(): Request["switches"] {
  const chosen: Request["switches"] = {};
  if (getInput("preset")) chosen.preset = choice("preset", PRESET_NAMES, "recommended");
  const enable: string[] = [];
  for (const word of getInput("enable").match(/[^\s,]+/g) ?? []) {
    const group = GROUPS.find((each) => each === word.replace(/^--?/, "").toLowerCase());
    if (group) chosen[group === "allow-brief" ? "allowBrief" : group] = true;
    else if (RULE_IDS.includes(word)) enable.push(word);
    else {
      const advice = `give rules from 'kdoc-lint rules', or any of ${GROUPS.join(", ")}`;
      const meant = didYouMean(word, [...RULE_IDS, ...GROUPS], advice);
      throw badInput("enable", `unknown rule '${word}'; ${meant}`);
    }
  }
  return { ...chosen, enable };
}
