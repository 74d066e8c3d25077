import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { runAction } from "../action/runner.js";
import { Editor } from "../lsp/editor.js";
import { CLI, ENV, folder } from "./sandbox.js";
import { brief } from "./source.js";

/**
 * Commits a change in a repository, and gives its verdict in each way: the new findings that count
 * or, from the real commit, the rules that the installed hook printed. `later` is a further commit,
 * which the checkout already holds when the mail is checked alone.
 */
export function everyWay(repo, change, flags = [], later = {}) {
  const lint = (args, options, where = repo) => {
    const { findings, errors } = where.json([...flags, ...args], options);
    expect(errors, args.join(" ")).toBeUndefined();
    return findings
      .filter(({ status, level }) => status === "new" && level !== "note")
      .map((each) => `${each.path.replace(/^\.\.\//, "")} ${brief(each)}`);
  };
  const before = repo.commit({ "elsewhere/README": "text\n" });
  const ways = {};
  repo.write(change).git("add", "-AN");
  ways["work tree"] = lint([], {}, repo.sub("elsewhere"));
  repo.stage();
  ways["--staged"] = lint(["--staged"]);

  expect(repo.run(["install-hook", "--", ...flags]).status).toBe(0);
  const hook = repo.exec("git", ["commit", "-qm", "change", "--allow-empty"]);
  const after = hook.status === 0 ? repo.git("rev-parse", "HEAD") : repo.commit();
  const printed = hook.stderr.match(/(?<=^warning\[)[\w-]+/gm) ?? [];

  const mail = repo.exec("git", ["format-patch", "--stdout", before], {
    encoding: "latin1",
  }).stdout;
  const inbox = folder({
    "own.patch": Buffer.from(mail, "latin1"),
    "listed.patch": Buffer.from(mail.replace(/^From \w+/, "From mboxrd@z"), "latin1"),
  });
  repo.commit({ "elsewhere/README": "more text\n", ...later });
  ways["--head"] = lint(["--base", before, "--head", after]);
  ways["--each-commit"] = lint(["--base", before, "--head", after, "--each-commit"]);
  ways["its own mail"] = lint([inbox.at("own.patch")]);
  repo.git("checkout", "-q", "--detach", before);
  ways["a mail from a list"] = lint([inbox.at("listed.patch")]);
  repo.git("checkout", "-q", "--detach", after);
  return { ways, hook: { isBlocked: hook.status !== 0, printed } };
}

/** The new findings of a change, on which every way must agree. */
export function verdictOf(...given) {
  const { ways, hook } = everyWay(...given);
  const verdict = ways["--staged"];
  const sorted = Object.entries(ways).map(([way, found]) => [way, found.toSorted()]);
  expect(sorted).toEqual(Object.keys(ways).map((way) => [way, verdict.toSorted()]));
  expect(hook).toEqual({
    isBlocked: verdict.length > 0,
    printed: verdict.map((each) => each.split(" ")[1]),
  });
  return verdict;
}

/**
 * The same, and the language server and the Action must agree too. Each of those takes a process.
 */
export async function verdictEverywhere(repo, change, flags = [], later = {}) {
  const verdict = verdictOf(repo, change, flags, later);
  const [before, after] = repo.git("rev-parse", "HEAD~", "HEAD").split("\n");
  await expectOfAction(repo, before, after, flags, verdict);
  repo.git("checkout", "-q", "--detach", before);
  await expectInEditor(repo, change, flags, verdict);
  return verdict;
}

/** The Action may move a finding to a changed line, so only the rules are compared. */
async function expectOfAction(repo, before, after, flags, verdict) {
  const config = folder({ "config.json": JSON.stringify({ mixed: flags.includes("--mixed") }) });
  const enable = flags.filter((flag) => flag !== "--mixed" && flag !== "--enable").join(" ");
  const head = { sha: after, repo: { full_name: "octo/ring" } };
  const payload = { pull_request: { number: 7, base: { sha: before }, head } };
  const event = { name: "pull_request", ref: "refs/pull/7/head", sha: after, payload };
  const inputs = { enable, config: config.at("config.json"), "sarif-file": config.at("log.sarif") };
  const { status, uploads } = await runAction(event, { workspace: repo, inputs });
  const rules = uploads[0].log.runs[0].results
    .filter(({ baselineState }) => baselineState === "new")
    .map(({ ruleId }) => ruleId);
  expect({ status, rules: rules.sort() }, "the Action").toEqual({
    status: Number(verdict.length > 0),
    rules: verdict.map((each) => each.split(" ")[1]).sort(),
  });
}

/** Each file is opened as it was, typed over and saved. */
async function expectInEditor(repo, change, flags, verdict) {
  const editor = new Editor([process.execPath, CLI, "--lsp", ...flags], {
    cwd: repo.path,
    env: ENV,
  });
  const uriOf = (path) => pathToFileURL(repo.at(path)).href;
  const edited = Object.entries(change).filter(([, text]) => text !== null);
  await editor.initialize();
  for (const [path, text] of edited) {
    await editor.open(uriOf(path), existsSync(repo.at(path)) ? repo.read(path) : "");
    await editor.change(uriOf(path), text);
  }
  repo.write(change).git("add", "-AN");
  await editor.save(uriOf(edited[0][0]));
  const warnings = () =>
    [...editor.diagnostics].flatMap(([uri, all]) =>
      all.filter(({ severity }) => severity <= 2).map(({ code }) => `${uri} ${code}`),
    );
  const wanted = verdict
    .map((each) => each.split(" "))
    .map(([path, rule]) => `${uriOf(path)} ${rule}`);
  try {
    const options = { timeout: 20_000, interval: 10, message: "the editor" };
    await expect.poll(() => warnings().sort(), options).toEqual(wanted.sort());
  } finally {
    editor.server.stdin.end();
  }
}
