import { isCFile } from "../base/file-names.js";
import { EXPORT_PREFIX } from "../c/exports.js";
import {
  type BareExport,
  bareExports,
  bareExportsIn,
  documentedAnywhere,
  documentedNames,
  hasBareExport,
  MAY_EXPORT,
  namesThatLostComment,
} from "../meaning/exports.js";
import { filesDeclaring, NAME_SCANS } from "../names/lookup.js";
import { isLeftOut } from "../project/project.js";
import { c, type FileFault, type Rule } from "./rule.js";

export const undocumentedExport: Rule = {
  id: "undocumented-export",
  group: "--enable",
  summary: "An exported function has no doc comment.",
  explanation:
    "A function that is defined in a file and passed to `EXPORT_SYMBOL*()` there is an interface " +
    "for others. Its comment may stand in that file or in any other of the tree, such as a header.",
  wrong: c`
void ring_reset(void) { }
EXPORT_SYMBOL(ring_reset);
`,
  right: c`
/**
 * ring_reset() - forget all items
 */
void ring_reset(void) { }
EXPORT_SYMBOL(ring_reset);
`,
  lacks: "comment",
  alsoInFilesWith: EXPORT_PREFIX,
  checkFile({ text, macros, documented }, report) {
    for (const bare of bareExports(text, macros, documented)) report(faultOf(bare));
  },
  project: {
    scans: [MAY_EXPORT, ...NAME_SCANS],
    isNeeded: async ([map]) =>
      (await hasBareExport(map!)) || (await namesThatLostComment(map!)).length > 0,
    async affected(project) {
      const { change, sources } = project.focus;
      const lost = change ? await namesThatLostComment(change.map) : [];
      const defining = await filesDeclaring(
        project,
        lost.flatMap((name) => [name, `${name}_noprof`]),
      );
      const others = [...defining.values()]
        .flat()
        .filter((path) => !isLeftOut(project.session, path));
      return new Set([...sources, ...others]);
    },
    async check(project, paths, report) {
      const isSource = new Set(project.focus.sources);
      const files = await bareExportsIn(
        project,
        [...paths].filter((path) => isCFile(path) || isSource.has(path)),
      );
      const names = [...files.values()].flat().flatMap(({ name }) => documentedNames(name));
      const documented = await documentedAnywhere(project, names);
      for (const [path, some] of files) {
        for (const bare of some) {
          const fault = faultOf(bare);
          const isFalseAlarm = documentedNames(bare.name).some((name) => documented.has(name));
          report({ ...fault, path, related: [{ ...fault.related!, path }], isFalseAlarm });
        }
      }
    },
  },
};

function faultOf({ name, phrase, at, head, exportedAt }: BareExport): FileFault {
  return {
    at,
    symbol: name,
    within: { ...head, identity: name },
    problem: `${phrase} is exported, but has no doc comment`,
    remedy: "add a kernel-doc comment above it",
    related: { at: exportedAt, message: "exported here" },
  };
}
