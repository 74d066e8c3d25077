// `kdoc-lint init` writes a configuration that fits the project, and installs the hooks.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { UserError, withErrorContext } from "../../base/errors.js";
import { pluralize } from "../../base/text.js";
import { printableJson } from "../../report/printable.js";
import { type Config, CONFIG_FILE, NO_CONFIG } from "../../run/config/config.js";
import { loadConfig } from "../../run/config/load.js";
import { parseConfig } from "../../run/config/parse.js";
import type { PresetName } from "../../run/config/presets.js";
import { run } from "../../run/run.js";
import { discardsComments, findUnknownMacros, macroEntries } from "../../run/unknown-macros.js";
import { isGone } from "../../tree/disk.js";
import { listIndex } from "../../tree/git/file-list.js";
import { tryGit } from "../../tree/git/git.js";
import { hooksFolder, openRepository, type Repository } from "../../tree/git/repository.js";
import { ExitCode } from "../exit-code.js";
import { presetFor, vendoredFolders } from "../init/survey.js";
import { placesIn, readOwn, shown } from "../install/files.js";
import { putMailHook } from "../install/mail-hook.js";
import { findManager } from "../install/managers.js";
import { ourPlace, putHook } from "../install/place.js";
import type { Flags } from "../options.js";
import { printLines, progressLine } from "../terminal.js";
import { notesOnPlace, refuse } from "./hook.js";

export async function init({ preset, "dry-run": isDryRun = false }: Flags): Promise<ExitCode> {
  const repository = await openRepository(process.cwd());
  if (!repository.hasWorkTree) throw new UserError("there is no work tree here to set up");
  const { root, folder } = repository;
  const paths = (await listIndex(folder)).list("", "").map(({ path }) => path);
  const fitting = preset ?? presetFor(paths);

  let config = await loadConfig(folder, root);
  if (config === NO_CONFIG) config = await writeConfig(repository, fitting, isDryRun);
  else {
    const isSet = config.preset === fitting || (config.preset && !preset);
    const advice = isSet ? "" : ` To use a preset, put "preset": "${fitting}" into it.`;
    await printLines([`Kept ${shown(join(root, CONFIG_FILE))} as it is.${advice}`]);
  }
  const code = await installHooks(repository, isDryRun);

  const checked = paths.filter((path) => !config.isExcluded(path) && config.isIncluded(path));
  // The test robot checks all of Linux, so nothing there is for the user to leave out.
  const vendored = fitting === "linux" ? [] : vendoredFolders(checked);
  if (vendored.length > 0) {
    await printLines([
      "",
      `These folders look vendored. To leave them out, add this to ${CONFIG_FILE}:`,
      `  "exclude": [${vendored.map((path) => printableJson(`/${path}`)).join(", ")}]`,
    ]);
  }
  await printLines(["", ...(await describeBacklog(root, config))]);
  if (!isGone("init")) await printLines(["To check the folder 'init', write './init'."]);
  return code;
}

/** Returns the configuration, even if a dry run has not written it. */
async function writeConfig(
  { root, folder }: Repository,
  preset: PresetName,
  isDryRun: boolean,
): Promise<Config> {
  const progress = progressLine();
  const { macros } = await findUnknownMacros({ folder, paths: [root] }, progress.update).finally(
    progress.clear,
  );
  const entries = macroEntries(macros.filter((macro) => !discardsComments(macro, root)));
  const count = Object.keys(entries).length;
  const json = printableJson({ preset, ...(count > 0 && { macros: entries }) }, 2);
  // A file that does not load would stop every commit, so it is parsed before it is written.
  const config = await parseConfig(Buffer.from(json));

  const file = join(root, CONFIG_FILE);
  const content = `the preset '${preset}'${count > 0 ? ` and ${pluralize(count, "macro")}` : ""}`;
  if (isDryRun) {
    await printLines([`Would write ${shown(file)}, with ${content}:`, ...json.split("\n")]);
    return config;
  }
  withErrorContext(`cannot write ${shown(file)}`, () =>
    writeFileSync(file, `${json}\n`, { flag: "wx" }),
  );
  const isIgnored = (await tryGit(folder, ["check-ignore", "--quiet", "--", file])).exitCode === 0;
  const sharing = isIgnored ? "git ignores it, so it stays private." : "Commit it to share it.";
  await printLines([`Wrote ${shown(file)}, with ${content}. ${sharing}`]);
  return config;
}

async function installHooks(repository: Repository, isDryRun: boolean): Promise<ExitCode> {
  const { root } = repository;
  const places = placesIn(await hooksFolder(repository));
  const hook = ourPlace(places);
  // Whoever gave `install-hook` some flags still wants them.
  const flags = readOwn(hook)?.flags ?? [];
  const manager = findManager(root, places, flags);
  if (manager?.isInCharge) {
    await refuse(manager, places, []);
    return ExitCode.Incomplete;
  }
  await printLines(isDryRun ? [`Would install ${shown(hook)}.`] : putHook(places, flags));
  await printLines([...notesOnPlace(root, places, manager), ...putMailHook(places, isDryRun)]);
  return ExitCode.Clean;
}

async function describeBacklog(root: string, config: Config): Promise<string[]> {
  const progress = progressLine();
  const request = {
    folder: root,
    paths: [],
    switches: {},
    selection: {},
    onProgress: progress.update,
  };
  const { result } = await run({ ...request, target: { kind: "all" } }, config).finally(
    progress.clear,
  );
  const { findings, summary, errors } = result;
  const files = pluralize(summary.files, "tracked file");
  const lines =
    findings.length === 0
      ? [`No old findings in ${files}.`]
      : [
          `${pluralize(findings.length, "old finding")} in ${files} will stay quiet: only what a change breaks counts.`,
          "'kdoc-lint --all --statistics' shows where they are.",
        ];
  if (errors.length > 0)
    lines.push(
      `${pluralize(errors.length, "file")} could not be checked; 'kdoc-lint --all' says why.`,
    );
  return lines;
}
