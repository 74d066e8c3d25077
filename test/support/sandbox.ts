import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { brief } from "./source.js";
import { runWarm } from "./warm-run.js";

export const PROJECT = join(import.meta.dirname, "../..");
export const CLI = join(PROJECT, "dist/cli.js");

/** Nothing of the user's git, terminal or CI reaches a test. */
export const ENV = {
  PATH: process.env.PATH,
  // As for a user, the hook then starts from its compiled code.
  HOME: join(PROJECT, "node_modules/.cache/test-home"),
  LC_ALL: "C.UTF-8",
  GIT_CONFIG_GLOBAL: join(import.meta.dirname, "gitconfig"),
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

export class Folder {
  constructor(path) {
    this.path = path;
  }

  at(name) {
    return join(this.path, name);
  }

  sub(name) {
    return new Folder(this.at(name));
  }

  /** Null deletes a file. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.at(name)), { recursive: true });
      if (content === null) fs.rmSync(this.at(name));
      else fs.writeFileSync(this.at(name), content);
    }
    return this;
  }

  read(name, encoding = "utf8") {
    return fs.readFileSync(this.at(name), encoding);
  }

  exec(command, args, { env, input, encoding = "utf8" } = {}) {
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: this.path,
      env: { ...ENV, ...env },
      input,
      encoding,
      maxBuffer: 1 << 30,
    });
    if (error) throw error;
    return { status, stdout, stderr };
  }

  /** Runs a command that must succeed, and returns its output. */
  must(command, args, options) {
    const { status, stdout, stderr } = this.exec(command, args, options);
    if (status !== 0) throw new Error(`${command} ${args.join(" ")}: ${stderr}${stdout}`);
    return stdout.trim();
  }

  git(...args) {
    return this.must("git", args);
  }

  stage(files = {}) {
    this.write(files).git("add", "-A");
    return this;
  }

  /** Returns the commit's id. */
  commit(files = {}) {
    // One process is started from here, as each costs a copy of this large one.
    const line = "git add -A && git -c core.abbrev=no commit --allow-empty --no-verify -m change";
    return /(\w+)\] change$/m.exec(this.write(files).must("sh", ["-c", line]))[1];
  }

  /** It gets a process of its own only where that can matter: for other variables, or a device. */
  run(args = [], options = {}) {
    const needsProcess = options.env || args.some((arg) => arg.startsWith("/dev/"));
    if (needsProcess || process.env.COLD_RUNS)
      return this.exec(process.execPath, [CLI, ...args], options);
    return runWarm(CLI, args, { ...options, cwd: this.path, env: ENV });
  }

  /** Root may read any file, so it gives that right up for the run. */
  runUnprivileged(args) {
    if (process.getuid() !== 0) return this.run(args);
    const limit = "--bounding-set=-dac_override,-dac_read_search";
    return this.exec("setpriv", [limit, process.execPath, CLI, ...args]);
  }

  json(args = [], options) {
    const { stdout, stderr } = this.run(["--format", "json", ...args], options);
    if (stdout === "") throw new Error(stderr);
    return JSON.parse(stdout);
  }

  /** Each finding that is shown, as its path, rule and subject. */
  findings(...args) {
    return this.json(args).findings.map(
      (each) => `${each.path} ${brief(each)}${each.status === "new" ? "" : " (existing)"}`,
    );
  }
}

/** A folder that lasts for one test, or until `atEnd` removes it. */
export function folder(files = {}, atEnd = onTestFinished) {
  const path = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "kdoc-lint-")));
  atEnd(() => fs.rmSync(path, { recursive: true, force: true }));
  return new Folder(path).write(files);
}

/** A repository with the files in its first commit, or with no commit. */
export function repository(files, atEnd) {
  const made = folder({}, atEnd);
  made.git("init", "-q", `--template=${import.meta.dirname}/git-template`, "-b", "main");
  if (files) made.commit(files);
  return made;
}

export function isInstalled(command) {
  return spawnSync("sh", ["-c", `command -v ${command}`]).status === 0;
}

/** The variables of a user who has the command on PATH, and an empty home. */
export function commandOnPath() {
  const home = folder({ "kdoc-lint": `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n` });
  fs.chmodSync(home.at("kdoc-lint"), 0o755);
  return { PATH: `${home.path}:${ENV.PATH}`, HOME: home.path };
}
