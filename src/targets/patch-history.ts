// Asks patches which changes they stand for.

import { UserError } from "../base/errors.js";
import type { PatchLabel } from "../engine/finding.js";
import { editsOf } from "../patch/edits.js";
import { inOrder, type Message, type Patch } from "../patch/series.js";
import { Checkout } from "../patch/versions/checkout.js";
import { Contents } from "../patch/versions/contents.js";
import { commitNamed } from "../patch/versions/objects.js";
import type { Places } from "../patch/versions/old-versions.js";
import { commitOf, type Repository } from "../tree/git/repository.js";
import type { History, Tree } from "./steps.js";

/** Each costs git processes, and one series has one. */
const MAX_BASE_COMMITS = 8;
const MAX_PATCHES = 10_000;

export interface Setting {
  folder: string;
  root: string;
  /** Null in an unpacked tarball. */
  repository: Repository | null;
  base: string | undefined;
}

export async function patchHistory(messages: Message[], setting: Setting): Promise<History> {
  const patches = inOrder(messages);
  const places = await placesFor(messages, setting);
  const diffs = patches.flatMap((patch) => patch.diffs);
  const contents = new Contents(places);
  const [base] = places.commits;
  const tree: Tree = base ? { kind: "commit", id: base.id } : { kind: "work-tree" };
  const steps = editsOf(patches, places.checkout.locator(setting.folder, diffs)).map((edits) => ({
    diffs: [edits.map((edit) => contents.changeOf(edit))],
    tree,
    origin: { patch: labelOf(edits[0]!.patch) },
  }));
  if (steps.length > MAX_PATCHES) {
    throw new UserError("there are more patches than the limit of 10,000; check fewer at a time");
  }
  return { steps, readBlobs: (ids, onBlob) => contents.read(ids, onBlob) };
}

async function placesFor(messages: Message[], setting: Setting): Promise<Places> {
  const { root, repository, base } = setting;
  const checkout = new Checkout(root);
  const places: Places = { repository, commits: [], missingBase: undefined, checkout };
  if (!repository) {
    if (base === undefined) return places;
    throw new UserError("--base needs a git repository; leave it out to use the files here");
  }
  if (base !== undefined) places.commits.push({ id: await commitOf(repository, base), name: base });
  const stated = new Set(messages.flatMap(({ baseCommit }) => baseCommit ?? []));
  for (const name of [...stated].slice(0, MAX_BASE_COMMITS)) {
    const id = await commitNamed(repository, name);
    if (id === null) places.missingBase ??= name;
    else places.commits.push({ id, name: "its base-commit" });
  }
  return places;
}

function labelOf({ number, subject, file }: Patch): PatchLabel {
  return { number, total: subject?.position?.total ?? null, subject: subject?.title ?? null, file };
}
