// Runs the built command again and again in one process, which spares each run Node's start and
// most of its compiling. The bundle is evaluated anew each time, so no run sees another's state.
// It reads a call from descriptor 3, and writes the exit code to 4, each as a line of JSON.

import { readFileSync, readSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import { setImmediate } from "node:timers";
import { runInThisContext } from "node:vm";

const cli = process.argv[2];
const bundle = join(dirname(cli), "command.js");
const command = runInThisContext(readFileSync(bundle, "utf8"), bundle);

function nextCall() {
  const chunks = [];
  while (chunks.at(-1)?.at(-1) !== "\n".charCodeAt(0)) {
    const chunk = Buffer.alloc(1 << 16);
    const length = readSync(3, chunk);
    if (length === 0) process.exit(0);
    chunks.push(chunk.subarray(0, length));
  }
  return JSON.parse(Buffer.concat(chunks));
}

function runNext() {
  const { cwd, args, input } = nextCall();
  process.chdir(cwd);
  const stdin = Readable.from([Buffer.from(input, "base64")]);
  Object.defineProperty(process, "stdin", { value: stdin });
  process.argv = [process.execPath, cli, ...args];
  process.exitCode = 0;
  setImmediate(command, createRequire(bundle), dirname(bundle));
}

// A run ends just when a process of its own would.
process.on("beforeExit", () => {
  writeSync(4, `${process.exitCode}\n`);
  runNext();
});
runNext();
