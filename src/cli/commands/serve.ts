import { UserError } from "../../base/errors.js";
import { ruleLevels } from "../../engine/levels.js";
import { type Flags, OPTION_GROUPS } from "../options.js";
import { requestFromFlags } from "../request-from-flags.js";

const FIT_FLAGS = ["lsp", "stdio", "exclude", "mixed", ...Object.keys(OPTION_GROUPS["Rules:"])];

/** It never resolves: the server ends the process when its editor goes. */
export async function serve(flags: Flags, paths: string[]): Promise<never> {
  if (!flags.lsp) throw new UserError("--stdio needs --lsp");
  const unfit = Object.keys(flags).find((name) => !FIT_FLAGS.includes(name));
  if (unfit) throw new UserError(`--lsp cannot be combined with --${unfit}`);
  if (paths.length > 0) throw new UserError("--lsp takes no path; the editor names the files");
  const request = requestFromFlags(flags, []);
  ruleLevels({}, request.switches);
  (await import("../../lsp/server.js")).serve(request);
  return new Promise(() => undefined);
}
