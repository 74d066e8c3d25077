// Hands calls of the command to `resident.js`, and waits for each as `spawnSync` does.

import { execFileSync, spawn } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

let resident;

function start(cli, env) {
  const folder = fs.mkdtempSync(join(tmpdir(), "kdoc-lint-"));
  const open = (name, flags) => fs.openSync(join(folder, name), flags);
  execFileSync("mkfifo", ["calls", "codes"], { cwd: folder });
  /** Each end has one owner, so that either process learns when the other has gone. */
  const pipe = (name) => {
    const both = open(name, "r+");
    const ends = { reader: open(name, "r"), writer: open(name, "w") };
    fs.closeSync(both);
    return ends;
  };
  const [calls, codes] = [pipe("calls"), pipe("codes")];
  const outputs = [open("stdout", "a+"), open("stderr", "a+")];
  fs.rmSync(folder, { recursive: true });
  // Optimised code is lost with each new evaluation, and so not worth making.
  spawn(process.execPath, ["--no-opt", join(import.meta.dirname, "resident.js"), cli], {
    env,
    stdio: ["ignore", ...outputs, calls.reader, codes.writer],
  }).unref();
  fs.closeSync(calls.reader);
  fs.closeSync(codes.writer);
  return { calls: calls.writer, codes: codes.reader, outputs };
}

function take(output) {
  const bytes = Buffer.alloc(fs.fstatSync(output).size);
  fs.readSync(output, bytes, { position: 0 });
  fs.ftruncateSync(output);
  return bytes;
}

/** `env` must be the same for all calls. */
export function runWarm(cli, args, { cwd, env, input = "", encoding = "utf8" }) {
  const { calls, codes, outputs } = (resident ??= start(cli, env));
  const call = {
    cwd,
    args,
    input: Buffer.from(input, encoding === "buffer" ? "utf8" : encoding).toString("base64"),
  };
  fs.writeFileSync(calls, `${JSON.stringify(call)}\n`);
  const answer = Buffer.alloc(16);
  const code = answer.toString("utf8", 0, fs.readSync(codes, answer));
  const decoded = (bytes) => (encoding === "buffer" ? bytes : bytes.toString(encoding));
  const [stdout, stderr] = outputs.map(take).map(decoded);
  if (code !== "") return { status: Number(code), stdout, stderr };
  resident = undefined;
  throw new Error(`the command ended abruptly: ${stderr}`);
}
