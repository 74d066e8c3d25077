// Every kind of tree answers the same questions in the same way.

import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { Store } from "../../src/tree/store.js";
import { sideOf, Timeline } from "../../src/tree/tree.js";
import { commitTree, folderTree, indexTree, workTree } from "../../src/tree/trees.js";
import { repository } from "../support/sandbox.js";

const FILES = {
  "a.c": "top\n",
  "doc/größe.rst": "wide\n",
  "doc/x y.rst": "",
  "lib/b.c": Buffer.from([0, 255, 13, 10]),
  "lib/deep/c.h": "deep\n",
  "library.c": "beside\n",
};

function withLinks(repo) {
  fs.symlinkSync("a.c", repo.at("link.c"));
  fs.symlinkSync("lib", repo.at("door"));
  repo.commit();
  return repo;
}

const storeOf = ({ path }) => Store.at({ root: path, folder: path });
const held = (path, text) => ({ path, blob: null, content: Buffer.from(text) });

/** A commit that lacks one file, has another in an old form, and has one too many. */
function behind() {
  const { "a.c": added, "lib/b.c": edited, ...rest } = FILES;
  const repo = withLinks(repository({ ...rest, "lib/b.c": "old\n", "lib/gone.c": "gone\n" }));
  const changes = [
    { before: null, after: held("a.c", added) },
    { before: held("lib/b.c", "old\n"), after: held("lib/b.c", edited) },
    { before: held("lib/gone.c", "gone\n"), after: null },
  ];
  return { tree: commitTree(storeOf(repo), repo.path, "HEAD"), changes };
}

function sparse() {
  const repo = withLinks(repository(FILES));
  repo.git("sparse-checkout", "set", "doc");
  expect(fs.existsSync(repo.at("lib"))).toBe(false);
  return repo;
}

/** What git holds must not be taken from the disk. */
const emptied = (repo) => repo.write({ "a.c": "other\n", "lib/b.c": null });
const whole = () => withLinks(repository(FILES));
const opened = (open, repo, ...more) => open(storeOf(repo), repo.path, ...more);
const folderOf = (repo) => folderTree(storeOf(repo), [repo.path]);

const TREES = {
  "a folder": () => folderOf(whole()),
  "a sparse folder": () => folderOf(sparse()),
  "the work tree": () => opened(workTree, whole()),
  "a sparse work tree": () => opened(workTree, sparse()),
  "the index": () => opened(indexTree, emptied(whole())),
  "a commit": () => opened(commitTree, emptied(whole()), "HEAD"),
  "an overlay"() {
    const { tree, changes } = behind();
    return tree.overlaidBy(sideOf(changes, "after"));
  },
  "a step of a series"() {
    const { tree, changes } = behind();
    const timeline = new Timeline(tree);
    const steps = changes.map((change) => timeline.advance([change]));
    timeline.advance([{ before: held("a.c", ""), after: held("later.c", "") }]);
    return steps.at(-1);
  },
};

async function contentsOf({ store }, versions) {
  const read = [];
  await store.read(versions, ({ path }, content) => read.push([path, Buffer.from(content)]));
  return read;
}

describe.each(Object.entries(TREES))("%s", (_, make) => {
  test("finds and reads each file, in the order asked for", async () => {
    const tree = make();
    const files = await tree.files();
    const paths = Object.keys(FILES).reverse();
    const versions = paths.map((path) => files.find(path));
    expect(await contentsOf(tree, versions)).toEqual(
      paths.map((path) => [path, Buffer.from(FILES[path])]),
    );
  });

  test("lists by the start and the end of a path", async () => {
    const files = await make().files();
    const listed = (...ends) =>
      files
        .list(...ends)
        .map(({ path }) => path)
        .sort();
    expect(listed("", "")).toEqual([...Object.keys(FILES), "door", "link.c"].sort());
    expect(listed("lib/", "")).toEqual(["lib/b.c", "lib/deep/c.h"]);
    expect(listed("", ".rst")).toEqual(["doc/größe.rst", "doc/x y.rst"]);
    expect(listed("lib/", ".rst")).toEqual([]);
  });

  test("tells what is absent from what it cannot know, and follows no link", async () => {
    const tree = make();
    const files = await tree.files();
    for (const path of ["lib/gone.c", "later.c", "lib", "a.c/x", "a"]) {
      expect(files.find(path), path).toBe("absent");
    }
    expect(files.find("door/b.c")).toBe("unknown");
    expect(files.find("link.c")).toMatchObject({ isLink: true });
    expect(await contentsOf(tree, [files.find("link.c")])).toEqual([
      ["link.c", Buffer.from("a.c")],
    ]);
  });
});

test("a file that cannot be read comes as the reason, and the others still come", async () => {
  const versions = [
    { path: "x.c", blob: "1".repeat(40) },
    { path: "gone.c", blob: null },
    { path: "a.c", blob: null },
  ];
  const read = [];
  await storeOf(repository(FILES)).read(versions, (_, content) => read.push(String(content)));
  expect(read).toEqual([
    expect.stringContaining("git has no object"),
    "Error: no such file or folder",
    "top\n",
  ]);
});
