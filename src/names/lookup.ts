// The questions that rules ask of the index of names. Each takes names, and returns for each name
// the paths of the files that may have it. A name that no file has is left out.
//
// An answer can name a file too many, so a rule reads those files before it reports anything.

import type { Project } from "../project/project.js";
import { NameIndex } from "./name-index.js";
import { hashOf, Role } from "./word-hashes.js";

export { NAME_SCANS } from "./scans.js";

type PathsByName = Promise<Map<string, string[]>>;

/**
 * Finds the C comments and the `.rst` files that mention names. A word counts if it has an
 * underscore, or is marked as a name: `name()`, `&name`, `%NAME`, `struct name`, `type.name`, or in
 * backquotes.
 */
export function filesMentioning(project: Project, names: string[]): PathsByName {
  return filesWith(project, names, Role.Mention);
}

/** Finds the files whose code has names, outside comments and in any language. */
export function filesWithCode(project: Project, names: string[]): PathsByName {
  return filesWith(project, names, Role.Word);
}

/**
 * Finds the C files that declare or define names as functions, types or variables, but not as
 * macros.
 */
export function filesDeclaring(project: Project, names: string[]): PathsByName {
  return filesWith(project, names, Role.Declared);
}

/** Finds the C files with a doc comment that has one of some names in its first line. */
export function filesDocumenting(project: Project, names: string[]): PathsByName {
  return filesWith(project, names, Role.Heading);
}

async function filesWith(project: Project, names: string[], role: Role): PathsByName {
  if (names.length === 0) return new Map();
  const index = await NameIndex.of(project);
  const found = await index.filesWith(names.map((name) => hashOf(name, role)));
  return new Map(
    names.flatMap((name) => {
      const versions = found.get(hashOf(name, role));
      return versions ? [[name, versions.map(({ path }) => path)]] : [];
    }),
  );
}
