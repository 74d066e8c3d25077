import { join } from "node:path";
import { UserError } from "../../base/errors.js";
import { isCFile } from "../../base/file-names.js";
import { ruleLevels } from "../../engine/levels.js";
import { NO_CONFIG } from "../../run/config/config.js";
import { loadConfig } from "../../run/config/load.js";
import { withPreset } from "../../run/config/presets.js";
import { statusOf } from "../../tree/disk.js";
import { parse } from "../parse.js";
import { requestFromFlags } from "../request-from-flags.js";
import { withCanonicalSpellings } from "../spellings.js";

/** A hook checks the commit as it is: these would check something else, or change it. */
const UNFIT_FLAGS = ["base", "fix", "diff", "lsp", "stdio"] as const;

/** Reads the flags as the hook will. A mistake in them is better told now than at every commit. */
export async function tryFlags(
  args: string[],
  root: string,
): Promise<{ checksDocs: boolean; hasConfig: boolean }> {
  const invocation = await parse(withCanonicalSpellings(["--hook", ...args]));
  if (typeof invocation === "string") throw new UserError("a hook cannot run --help or --version");
  const { flags, operands } = invocation;
  const unfit = UNFIT_FLAGS.find((name) => flags[name] !== undefined);
  if (unfit) throw new UserError(`a hook checks the commit as it is, so it cannot run --${unfit}`);
  const { switches, configFile } = requestFromFlags(flags, operands);
  const written = await loadConfig(root, root, configFile);
  const config = withPreset(written, switches, true);
  ruleLevels(config.rules, switches);
  for (const path of operands) {
    const status = statusOf(join(root, path));
    if (status?.isDirectory() || (status && isCFile(path))) continue;
    throw new UserError(
      `'${path}' is no folder or C file; a hook's paths start at the repository's root`,
    );
  }
  return { checksDocs: switches.docs ?? config.docs ?? false, hasConfig: written !== NO_CONFIG };
}
