import { isCFile } from "../base/file-names.js";
import { FileChecker } from "../engine/file/file-checker.js";
import type { Source } from "../targets/source.js";
import { configuredLevels } from "./config/levels.js";
import { excluding, loadConfig } from "./config/load.js";
import type { Context, Request } from "./request.js";

/** Puts a request together with the project's configuration. */
export async function contextFor(request: Request, { root, hasBase }: Source): Promise<Context> {
  const { folder, paths, selection, switches, target } = request;
  const config = await excluding(
    await loadConfig(folder, root, request.configFile),
    request.exclude,
  );
  const { levels, levelsAt } = configuredLevels(config, {
    ...switches,
    docs: switches.docs || config.docs,
  });
  const checker = new FileChecker({
    levels,
    macros: config.macros,
    mixed: request.mixed || config.mixed,
    // A second search of every byte is too dear for whole folders.
    strayIgnores:
      hasBase || (target.kind === "paths" && paths.every((path) => path === "-" || isCFile(path))),
    entryRecords: hasBase,
    texts: hasBase,
    identities: hasBase || (selection.symbols?.length ?? 0) > 0,
    exports: selection.linkage !== undefined,
    fingerprints: request.fingerprints,
    digests: request.fix !== undefined || target.kind === "work-tree",
  });
  return { request, root, config, checker, selection: { ...selection, levelsAt }, notices: [] };
}
