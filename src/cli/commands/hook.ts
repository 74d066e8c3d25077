import { rebasePath } from "../../base/paths.js";
import { printable } from "../../report/printable.js";
import { tryGit } from "../../tree/git/git.js";
import { hooksFolder, openRepository, type Repository } from "../../tree/git/repository.js";
import { ExitCode } from "../exit-code.js";
import { type Places, placesIn, readOwn } from "../install/files.js";
import { tryFlags } from "../install/flags.js";
import { findManager, type Manager } from "../install/managers.js";
import { putHook, removeHook } from "../install/place.js";
import { commandLine } from "../install/shell.js";
import { print, printNotices } from "../terminal.js";

export async function installHook(args: string[]): Promise<ExitCode> {
  const repository = await openRepository(process.cwd());
  const { root } = repository;
  const { checksDocs } = await tryFlags(args, root);
  const places = placesIn(await hooksFolder(repository));
  const manager = findManager(root, places, args);
  const suggestsDocs = !checksDocs && (await hasDirectives(repository));
  const docsNote = "The .rst files here have kernel-doc directives. To check those too,";
  if (manager?.isInCharge) {
    await refuse(manager, places, suggestsDocs ? [`${docsNote} add --docs.`] : []);
    return ExitCode.Incomplete;
  }

  const lines = putHook(places, args);
  if (!/^(?:\.\.|\.git)\//.test(rebasePath(root, root, places.usual))) {
    lines.push(
      "It lies in the work tree and holds your own paths, so do not commit it.",
      "For a hook that a team shares, put the line 'kdoc-lint --hook' into one instead.",
    );
  }
  if (suggestsDocs) {
    const again = commandLine("kdoc-lint", "install-hook", "--", "--docs", ...args);
    lines.push(`${docsNote} run:`, `  ${again}`);
  }
  if (manager) {
    lines.push(
      `This project uses ${manager.name}, which switches this hook off when it installs its own.`,
      ...manager.recipe,
    );
  }
  await say(lines);
  return ExitCode.Clean;
}

export async function uninstallHook(): Promise<ExitCode> {
  await say(removeHook(placesIn(await hooksFolder(await openRepository(process.cwd())))));
  return ExitCode.Clean;
}

async function refuse({ name, recipe }: Manager, places: Places, notes: string[]): Promise<void> {
  const message = `${name} manages the hooks here and would remove this one, so nothing was installed`;
  await printNotices("error", [{ message }]);
  const lines = [...recipe, "", "That needs kdoc-lint on your PATH.", ...notes];
  if (readOwn(places.usual)) {
    lines.push("Then run 'kdoc-lint uninstall-hook', to remove the hook that is installed now.");
  }
  await say(lines, "stderr");
}

/** Only for a hint, so a failure is a no. */
async function hasDirectives({ folder }: Repository): Promise<boolean> {
  const directive = "^[[:space:]]*\\.\\. +kernel-doc::";
  const args = ["grep", "--quiet", "--extended-regexp", directive, "--", ":/*.rst"];
  return (await tryGit(folder, args)).exitCode === 0;
}

async function say(lines: string[], to?: "stderr"): Promise<void> {
  await print(lines.map((line) => `${printable(line)}\n`).join(""), to);
}
