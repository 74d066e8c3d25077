import { rebasePath } from "../../base/paths.js";
import { tryGit } from "../../tree/git/git.js";
import { hooksFolder, openRepository, type Repository } from "../../tree/git/repository.js";
import { ExitCode } from "../exit-code.js";
import { type Places, placesIn, readOwn } from "../install/files.js";
import { tryFlags } from "../install/flags.js";
import { removeMailHook } from "../install/mail-hook.js";
import { findManager, type Manager } from "../install/managers.js";
import { putHook, removeHook } from "../install/place.js";
import { commandLine } from "../install/shell.js";
import { printLines, printNotices } from "../terminal.js";

export async function installHook(args: string[]): Promise<ExitCode> {
  const repository = await openRepository(process.cwd());
  const { root } = repository;
  const { checksDocs, hasConfig } = await tryFlags(args, root);
  const places = placesIn(await hooksFolder(repository));
  const manager = findManager(root, places, args);
  const suggestsDocs = !checksDocs && (await hasDirectives(repository));
  const docsNote = "The .rst files here have kernel-doc directives. To check those too,";
  if (manager?.isInCharge) {
    await refuse(manager, places, suggestsDocs ? [`${docsNote} add --docs.`] : []);
    return ExitCode.Incomplete;
  }

  const lines = [...putHook(places, args)];
  if (!hasConfig)
    lines.push("There is no configuration; 'kdoc-lint init' writes one that fits this project.");
  // These may end in lines to paste, which a further note would seem to be part of.
  lines.push(...notesOnPlace(root, places, manager));
  if (suggestsDocs) {
    const again = commandLine("kdoc-lint", "install-hook", "--", "--docs", ...args);
    lines.push(`${docsNote} run:`, `  ${again}`);
  }
  await printLines(lines);
  return ExitCode.Clean;
}

export async function uninstallHook(): Promise<ExitCode> {
  const places = placesIn(await hooksFolder(await openRepository(process.cwd())));
  // The folder can be removed with the pre-commit hook only if the other hook has gone first.
  const mailNotes = removeMailHook(places);
  await printLines([...removeHook(places), ...mailNotes]);
  return ExitCode.Clean;
}

/** Warns of what can happen to a hook that has been installed here. */
export function notesOnPlace(root: string, places: Places, manager?: Manager): string[] {
  const lines: string[] = [];
  if (!/^(?:\.\.|\.git)\//.test(rebasePath(root, root, places.usual))) {
    lines.push(
      "It lies in the work tree and holds your own paths, so do not commit it.",
      "For a hook that a team shares, put the line 'kdoc-lint --hook' into one instead.",
    );
  }
  if (manager) {
    lines.push(
      `This project uses ${manager.name}, which switches this hook off when it installs its own.`,
      ...manager.recipe,
    );
  }
  return lines;
}

export async function refuse(
  { name, recipe }: Manager,
  places: Places,
  notes: string[],
): Promise<void> {
  const message = `${name} manages the hooks here and would remove this one, so nothing was installed`;
  await printNotices("error", [{ message }]);
  const lines = [...recipe, "", "That needs kdoc-lint on your PATH.", ...notes];
  if (readOwn(places.usual)) {
    lines.push("Then run 'kdoc-lint uninstall-hook', to remove the hook that is installed now.");
  }
  await printLines(lines, "stderr");
}

/** Only for a hint, so a failure is a no. */
async function hasDirectives({ folder }: Repository): Promise<boolean> {
  const directive = "^[[:space:]]*\\.\\. +kernel-doc::";
  const args = ["grep", "--quiet", "--extended-regexp", directive, "--", ":/*.rst"];
  return (await tryGit(folder, args)).exitCode === 0;
}
