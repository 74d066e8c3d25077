// The real programs that .ci/run installs aside.

import { existsSync, symlinkSync } from "node:fs";
import { describe, test } from "vitest";
import { npmEnv } from "../support/project.js";
import { CLI, ENV, folder, isInstalled, PROJECT } from "../support/sandbox.js";

const TOOLS = `${PROJECT}/.ci/tools`;
const MANAGERS = {
  husky: "husky/bin.js",
  lefthook: "lefthook/bin/index.js",
  prek: "@j178/prek/bin/prek.js",
};

export function programOf(name) {
  return name.replace(/-[\d.]+$/, "");
}

/** A name with a version, such as `node-18.19.0`, is that program from conda-forge. */
export function toolPath(name) {
  return name in MANAGERS
    ? `${TOOLS}/node_modules/${MANAGERS[name]}`
    : `${TOOLS}/conda/${name}/bin/${programOf(name)}`;
}

/** Tests that need a program. Without it they are skipped, except in CI, which must not pass so. */
export function describeWith(name, tests) {
  const isThere = name === "pre-commit" ? isInstalled(name) : existsSync(toolPath(name));
  if (isThere || process.env.CI !== "true") return describe.runIf(isThere)(name, tests);
  test(name, () => {
    throw new Error(`${name} is missing; .ci/run installs it`);
  });
}

/**
 * The variables of a user who has kdoc-lint and the managers on PATH, and no registry. `tool` picks
 * a version.
 */
export function userEnv(tool) {
  const home = folder();
  symlinkSync(CLI, home.at("kdoc-lint"));
  for (const name of Object.keys(MANAGERS)) symlinkSync(toolPath(name), home.at(name));
  if (tool && tool !== programOf(tool)) symlinkSync(toolPath(tool), home.at(programOf(tool)));
  return { ...npmEnv(home), PATH: `${home.path}:${ENV.PATH}`, NO_COLOR: "1" };
}
