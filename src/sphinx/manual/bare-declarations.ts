// Finds the declaration that is left when a change deletes a doc comment, or turns its `/**` into
// `/*`. The declaration may have been renamed or moved to another file at the same time.

import { groupBy } from "../../base/collections.js";
import type { Location } from "../../base/fault.js";
import type { Span } from "../../base/positions.js";
import { isTag } from "../../c/declaration.js";
import { outline } from "../../c/outline.js";
import type { ChangeMap } from "../../change/change-map.js";
import { type SymbolKind, symbolKindOf } from "../../change/names.js";
import type { HeadedComment } from "../../kdoc/headed-comments.js";
import type { Fact } from "../../project/facts.js";
import type { Project } from "../../project/project.js";

export interface BareDeclaration extends Location {
  name: string;
  span: Span;
  isMacro: boolean;
}

/** `path` is the one that the comment's file has now, or had if it was deleted. */
interface DeletedComment {
  path: string;
  comment: HeadedComment;
}

/** A function and a struct can share a name. A comment's heading tells only these two apart. */
function keyOf(name: string, kind: SymbolKind | HeadedComment["kind"]): string {
  const isType = ["type", "struct", "union", "enum", "typedef"].includes(kind);
  return `${isType ? "type" : kind} ${name}`;
}

/** Where a file declares each name. A definition comes after its prototype, and so wins. */
const DECLARATIONS: Fact<Map<string, Omit<BareDeclaration, "path" | "name">>> = {
  of(text, macros) {
    const places = new Map<string, Omit<BareDeclaration, "path" | "name">>();
    for (const { declarations, start, end } of outline(text, macros)) {
      for (const { kind, name, parts } of declarations) {
        // A forward declaration such as `struct ring;` has nothing to document.
        if (!name || kind === "macro-call" || (isTag(kind) && !parts)) continue;
        places.set(keyOf(name.text, symbolKindOf(kind)), {
          at: name,
          span: { start, end },
          isMacro: kind === "macro",
        });
      }
    }
    return places;
  },
};

/** Returns a declaration for each comment, or undefined where that is gone too. */
export async function declarationsLeftBy(
  deleted: DeletedComment[],
  map: ChangeMap,
  project: Project,
): Promise<(BareDeclaration | undefined)[]> {
  if (deleted.length === 0) return [];
  const changed = map.sources.flatMap(({ after }) => after?.path ?? []);
  const changes = [...(await map.namesIn([...changed, ...deleted.map(({ path }) => path)]))];
  const arrivals = groupBy(
    changes.flatMap(([, { added }]) => added),
    ({ name, kind }) => keyOf(name, kind),
  );
  const renames = new Map(
    changes.flatMap(([path, { removed }]) =>
      removed
        .filter(({ isCertain }) => isCertain)
        .map(({ name, kind, renamedTo }) => [`${keyOf(name, kind)} ${path}`, renamedTo!] as const),
    ),
  );
  const places = deleted.map(({ path, comment: { name, kind } }) => {
    const key = keyOf(name, kind);
    const renamed = renames.get(`${key} ${path}`);
    return [{ path, name }, ...(arrivals.get(key) ?? []), ...(renamed ? [renamed] : [])];
  });
  const declared = await project.facts(
    DECLARATIONS,
    places.flat().map(({ path }) => path),
  );
  return deleted.map(({ comment }, at) =>
    places[at]!.flatMap(({ path, name }) => {
      const found = declared.get(path)?.get(keyOf(name, comment.kind));
      return found ? { path, name, ...found } : [];
    }).at(0),
  );
}
