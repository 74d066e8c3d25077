// What a link in a comment can refer to, beyond its own file.

import { posix } from "node:path";
import { isCFile } from "../../base/file-names.js";
import type { Definitions } from "../../rst/index.js";
import { firstEdit } from "../../sphinx/manual/edits.js";
import type { Place } from "../../sphinx/manual/inclusion.js";
import type { SourceFile } from "../../sphinx/manual/source-file.js";
import { namesDefinedIn } from "../../sphinx/markup/index.js";
import type { Manual } from "./manual.js";
import type { Versions } from "./versions.js";

export interface Known extends Definitions {
  /** Whether it includes a list such as docutils' `<isonum.txt>`, which is not at hand. */
  hasStandardSubstitutions: boolean;
}

const definedIn = new WeakMap<SourceFile, Definitions>();

/** What a document defines, with the files that it includes and the sources that it names. */
export async function knownTo(manual: Manual, path: string): Promise<Known> {
  const { state } = manual;
  const all: Definitions[] = [];
  let hasStandardSubstitutions = false;
  const seen = new Set([path]);
  for (const including of seen) {
    const document = (await state.reader.documents(state.versionsOf([including]))).get(including);
    if (document) all.push(document.definitions);
    for (const argument of document?.includes ?? []) {
      const included = manual.includedPath(path, including, argument);
      if (included !== null) seen.add(included);
      else if (argument.startsWith("<")) hasStandardSubstitutions = true;
    }
  }
  const named = (await Promise.all([...seen].map((each) => manual.filesNamedBy(each)))).flat();
  for (const source of (await state.reader.sources(state.versionsOf(named))).values()) {
    if (!definedIn.has(source)) definedIn.set(source, namesDefinedIn(source.text));
    all.push(definedIn.get(source)!);
  }
  return {
    targets: new Set(all.flatMap(({ targets }) => [...targets])),
    substitutions: new Set(all.flatMap(({ substitutions }) => [...substitutions])),
    hasStandardSubstitutions,
  };
}

/** The documents that may know fewer names than before, each with the edit that is to blame. */
export async function documentsAtALoss({
  now,
  before,
  changes,
  renames,
}: Versions): Promise<Map<string, Place | undefined>> {
  const losers = new Map<string, Place | undefined>();
  if (!before) return losers;
  const { reader, documents } = now.state;
  const edited = changes.flatMap((change) => change.before?.path ?? []);
  const successorOf = (path: string): string => renames.get(path) ?? path;

  const named = edited.filter((path) => before.documentsMentioning(path).length > 0);
  const olds = await reader.sources(before.state.versionsOf(named));
  const news = await reader.sources(now.state.versionsOf(named.map(successorOf)));
  for (const [oldPath, old] of olds) {
    const path = successorOf(oldPath);
    const source = news.get(path);
    if (!lacksAny(definedOnlyIn(source, old), definedOnlyIn(old, source))) continue;
    const edit = source && firstEdit(old.text, { path, text: source.text });
    for (const document of before.documentsMentioning(oldPath)) {
      losers.set(successorOf(document), edit);
    }
  }

  const includers = [...documents].filter(([, { text }]) => text.includes("include::"));
  for (const oldPath of edited.filter((path) => !isCFile(path))) {
    const path = successorOf(oldPath);
    const name = posix.basename(oldPath);
    for (const [includer, document] of includers) {
      const includes = (argument: string): boolean =>
        now.includedPath(includer, includer, argument) === oldPath;
      if (!document.text.includes(name) || !document.includes.some(includes)) continue;
      const old = (await reader.documents(before.state.versionsOf([oldPath]))).get(oldPath);
      const text = (await reader.documents(now.state.versionsOf([path]))).get(path)?.text;
      losers.set(includer, text === undefined ? text : firstEdit(old?.text ?? "", { path, text }));
    }

    const [old, document] = [before.state.documents.get(oldPath), documents.get(path)];
    if (!old || !document) continue;
    const kept = new Set([...document.includes, ...document.pulls.map((pull) => pull.path.text)]);
    const had = [...old.includes, ...old.pulls.map((pull) => pull.path.text)];
    if (had.some((each) => !kept.has(each)) || lacksAny(document.definitions, old.definitions)) {
      losers.set(path, firstEdit(old.text, { path, text: document.text }));
    }
  }
  return losers;
}

function definedOnlyIn(file: SourceFile | undefined, other: SourceFile | undefined): Definitions {
  const passagesOf = (each?: SourceFile): string[] =>
    each?.comments.map((comment) => each.passageOf(comment)) ?? [];
  const shared = new Set(passagesOf(other));
  return namesDefinedIn(
    passagesOf(file)
      .filter((passage) => !shared.has(passage))
      .join("\n"),
  );
}

function lacksAny(names: Definitions, wanted: Definitions): boolean {
  return (["targets", "substitutions"] as const).some((kind) =>
    [...wanted[kind]].some((name) => !names[kind].has(name)),
  );
}
