// Opens what actions/checkout left, and tells what it is a checkout of.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { UserError } from "../src/base/errors.js";
import { findRoot } from "../src/tree/disk.js";
import { fetchCommit, originUrl } from "../src/tree/git/remote.js";
import { openRepository, type Repository } from "../src/tree/git/repository.js";
import type { Event } from "./event.js";

/** `scheme://user@host:port/path`, or `user@host:path`. */
const ADDRESS = /^(?:\w+:\/\/)?(?:[^/]*@)?([^/:]+)(?::\d+(?=\/))?[:/]\/?(.*?)(?:\.git)?\/?$/;

export async function openCheckout(folder: string): Promise<Repository> {
  const root = findRoot(folder);
  if (root === null) {
    throw new UserError(
      "there is no git checkout here; run actions/checkout first, with git installed",
    );
  }
  process.env.GIT_TERMINAL_PROMPT = "0";
  try {
    return await openRepository(folder);
  } catch {
    // In a container the checkout may be another user's, and actions/checkout's own waiver is gone.
    trust(root);
    return openRepository(folder);
  }
}

/**
 * Before 2.38, git takes `safe.directory` only from a system or global file. So one of the user's
 * global files is swapped, for this process, for a temporary one that includes it.
 */
function trust(root: string): void {
  const { env } = process;
  const own = env.GIT_CONFIG_GLOBAL;
  const hidden = own || join(env.XDG_CONFIG_HOME || join(homedir(), ".config"), "git/config");
  const home = mkdtempSync(join(env.RUNNER_TEMP || tmpdir(), "kdoc-lint-"));
  process.on("exit", () => rmSync(home, { recursive: true, force: true }));
  const file = join(home, "git/config");
  mkdirSync(join(home, "git"));
  writeFileSync(
    file,
    `[include]\npath = ${quoted(resolve(hidden))}\n[safe]\ndirectory = ${quoted(root)}\n`,
  );
  // From 2.32 on, git reads no other global file if GIT_CONFIG_GLOBAL is set.
  if (own !== undefined) env.GIT_CONFIG_GLOBAL = file;
  env.XDG_CONFIG_HOME = home;
}

function quoted(value: string): string {
  return `"${value.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}

/** Whether the checkout is of the repository that the workflow runs in. */
export async function isOwn(repository: Repository, event: Event): Promise<boolean> {
  if (repository.head === event.sha) return true;
  const [, host, name] = ADDRESS.exec((await originUrl(repository)).toLowerCase()) ?? [];
  // A fork has the same commits, so on GitHub the name decides. A mirror may have any name.
  if (`.${host}`.endsWith(`.${new URL(event.serverUrl).hostname}`)) {
    return name === event.repository.toLowerCase();
  }
  return "commit" in (await fetchCommit(repository, event.sha));
}
