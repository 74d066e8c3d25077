// .gitattributes can make git store other bytes than a file has in the work tree.

import { mkdtempSync, rmSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { loadBuiltin } from "../../base/builtins.js";
import { isWellFormed } from "../../base/surrogates.js";
import type { Version } from "../version.js";
import { BatchParser } from "./blobs.js";
import { git } from "./git.js";
import { nulSeparated } from "./records.js";
import type { Repository } from "./repository.js";

type WorkTree = Pick<Repository, "folder" | "root">;

/** The paths for which one of some attributes has a value, and the value. */
export async function pathsWith(
  attributes: string[],
  { folder, root }: WorkTree,
  paths: string[],
): Promise<Map<string, string>> {
  const byArgument = new Map(
    paths.filter(isWellFormed).map((path) => [relative(folder, resolve(root, path)), path]),
  );
  const found = new Map<string, string>();
  if (byArgument.size === 0) return found;
  const input = [...byArgument.keys(), ""].join("\0");
  const fields = nulSeparated(
    await git(folder, ["check-attr", "-z", "--stdin", ...attributes], { input }),
  );
  for (let at = 0; at < fields.length; at += 3) {
    const value = fields[at + 2]!;
    if (!["unspecified", "unset", "set"].includes(value))
      found.set(byArgument.get(fields[at]!)!, value);
  }
  return found;
}

/** What `git add` would store, for those of some files that it would convert. */
export async function storedForms(workTree: WorkTree, paths: string[]): Promise<Version[]> {
  const converted = [
    ...(await pathsWith(["filter", "working-tree-encoding"], workTree, paths)).keys(),
  ];
  const forms: Version[] = [];
  if (converted.length === 0) return forms;

  // git gives the converted bytes only as an object, which must not go into the repository.
  const objects = mkdtempSync(join(loadBuiltin("node:os").tmpdir(), "kdoc-lint-"));
  const environment = { GIT_OBJECT_DIRECTORY: objects, GIT_ALTERNATE_OBJECT_DIRECTORIES: "" };
  try {
    const input = converted.map((path) => `${quotedLine(resolve(workTree.root, path))}\n`).join("");
    const ids = await git(workTree.folder, ["hash-object", "-w", "--stdin-paths"], {
      input,
      environment,
      // This setting guards a real `git add` against mixed line ends, and nothing is added here.
      settings: { "core.safecrlf": "false" },
    });
    const parser = new BatchParser((blob, content) => {
      const copy = Buffer.isBuffer(content) ? Buffer.from(content) : content;
      forms.push({ path: converted[forms.length]!, blob, content: copy });
    });
    const onOutput = (chunk: Buffer): void => parser.push(chunk);
    await git(workTree.folder, ["cat-file", "--batch"], {
      input: ids.toString(),
      environment,
      onOutput,
    });
    return forms;
  } finally {
    rmSync(objects, { recursive: true, force: true });
  }
}

function quotedLine(path: string): string {
  return `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
