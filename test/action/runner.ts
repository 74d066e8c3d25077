// Runs the built Action as GitHub's runner would.

import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { ENV, folder, PROJECT, repository } from "../support/sandbox.js";
import { entry } from "../support/source.js";
import { startServer, TOKEN } from "./server.js";

export const MANIFEST = parse(readFileSync(`${PROJECT}/action.yml`, "utf8"));
export const OLD = entry("old", "", "stale");
export const GOOD = entry("f", "a");
export const BAD = entry("f", "a", "a flags");

export function origin() {
  return repository({ "lib/a.c": OLD + GOOD, "other.c": entry("g", "", "other") });
}

/** What actions/checkout leaves by default. */
export function checkout(from, commit) {
  const clone = repository();
  clone.git("remote", "add", "origin", `file://${from.path}`);
  clone.git("fetch", "-q", "--no-tags", "--depth=1", "origin", commit);
  clone.git("checkout", "-q", "--detach", commit);
  return clone;
}

/** A pull request whose base branch has moved on, with a finding of its own. */
export function pullRequest(files, from = origin(), onBase = {}) {
  const base = { sha: from.git("rev-parse", "HEAD") };
  from.git("switch", "-qc", "topic");
  const head = { sha: from.commit(files), repo: { full_name: "octo/ring" } };
  from.git("switch", "-q", "main");
  from.commit({ "later.c": entry("later", "", "later"), ...onBase });
  from.git("switch", "-q", "--detach");
  from.git("merge", "-q", "--no-ff", "-m", "merge", "topic");
  const sha = from.git("rev-parse", "HEAD");
  const payload = { pull_request: { number: 7, base, head } };
  return { from, name: "pull_request", ref: "refs/pull/7/merge", sha, payload };
}

export function push(files, from = origin()) {
  const before = from.git("rev-parse", "HEAD");
  const ref = from.git("symbolic-ref", "HEAD");
  return { from, name: "push", ref, sha: from.commit(files), payload: { before } };
}

export async function runAction(event, { inputs, env, answers, workspace, apiHost } = {}) {
  const { from, name, ref, sha, payload } = event;
  workspace ??= checkout(from, sha);
  const { state, url } = await startServer(answers);
  const temp = folder({
    event: JSON.stringify({ repository: { default_branch: "main" }, ...payload }),
    ...{ output: "", summary: "", waits: "" },
  });
  const given = { token: TOKEN, matrix: "null", ...inputs };
  const variables = Object.entries(MANIFEST.inputs).map(([key, settings]) => [
    `INPUT_${key.toUpperCase()}`,
    given[key] ?? settings.default ?? "",
  ]);
  const options = {
    cwd: workspace.path,
    maxBuffer: 1 << 30,
    env: {
      ...ENV,
      ...Object.fromEntries(variables),
      GITHUB_API_URL: apiHost ? url.replace("127.0.0.1", apiHost) : url,
      GITHUB_SERVER_URL: "https://github.example",
      GITHUB_REPOSITORY: "octo/ring",
      GITHUB_WORKSPACE: workspace.path,
      GITHUB_EVENT_NAME: name,
      GITHUB_EVENT_PATH: temp.at("event"),
      GITHUB_REF: ref,
      GITHUB_SHA: sha,
      GITHUB_OUTPUT: temp.at("output"),
      GITHUB_STEP_SUMMARY: temp.at("summary"),
      WAITS_FILE: temp.at("waits"),
      ...env,
    },
  };
  const args = [
    ...["--import", `${import.meta.dirname}/fast-timers.js`],
    ...["--import", `${import.meta.dirname}/loopback-names.js`],
    `${PROJECT}/${MANIFEST.runs.main}`,
  ];
  const [status, log] = await new Promise((resolve) => {
    execFile(process.execPath, args, options, (error, stdout, stderr) =>
      resolve([error?.code ?? 0, stdout + stderr]),
    );
  });
  const outputs = [...temp.read("output").matchAll(/^(.+)<<.+\n(.*)\n/gm)];
  return {
    ...state,
    status,
    log,
    workspace,
    outputs: Object.fromEntries(outputs.map(([, key, value]) => [key, value])),
    summary: temp.read("summary"),
    waits: (temp.read("waits").match(/\d+/g) ?? []).map(Number),
    /** The subjects of the findings that were annotated. */
    annotated: log.match(/(?<=^::\w+ file=.*?::[^']*')[^']+/gm) ?? [],
  };
}
