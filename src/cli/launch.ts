#!/usr/bin/env node
// Starts the command, on a Node that can run it.

import { join } from "node:path";
import { runBundle } from "../run/hook-speed/code-cache.js";
import { ExitCode } from "./exit-code.js";

/** The odd release after 18 lacks what was added to 18 late. */
function isSupported(version: string): boolean {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major >= 20 || (major === 18 && minor >= 19);
}

const { node } = process.versions;
if (!isSupported(node)) {
  console.error(
    `kdoc-lint: error: this is Node.js ${node}, and kdoc-lint needs 18.19, or 20 or later.`,
  );
  process.exitCode = ExitCode.Incomplete;
} else {
  runBundle(join(__dirname, "command.js"), require, process.argv[2] === "--hook");
}
