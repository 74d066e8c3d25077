import { expect } from "vitest";
import { folder } from "./sandbox.js";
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
