import { related } from "../base/fault.js";
import { nearest } from "../base/spelling.js";
import { Typo, typoLikelihood } from "../base/typos.js";
import type { Word } from "../rst/index.js";
import type { Edits } from "../sphinx/manual/edits.js";
import type { Inclusion } from "../sphinx/manual/inclusion.js";
import { pathInDirective } from "../sphinx/manual/layout.js";
import { c, type ProjectFault, type Rule } from "./rule.js";
import { directiveCheck, inDirective, MAX_SUGGESTIONS } from "./shared/manual.js";

export const manualMissingName: Rule = {
  id: "manual-missing-name",
  group: "--docs",
  summary: "A `kernel-doc` directive asks for a name or a `DOC:` title that its file lacks.",
  explanation:
    "The manual then goes without it. kernel-doc says so only if none of the directive's names is " +
    "found, so most such losses pass unseen. Mostly the comment has been renamed, moved to another " +
    "file or removed. In the examples, `lib/ring.c` documents `ring_push()` and `ring_pop()`.",
  wrong: c`
.. kernel-doc:: lib/ring.c
   :identifiers: ring_put
`,
  right: c`
.. kernel-doc:: lib/ring.c
   :identifiers: ring_push
`,
  project: directiveCheck(
    (inclusions) =>
      inclusions.flatMap((inclusion) =>
        missingNames(inclusion).map((word) => ({ inclusion, word })),
      ),
    ({ inclusion, word }, edits, _, index) => {
      const { directive, source } = inclusion;
      const what = directive.filter.kind === "doc" ? `'DOC: ${word.text}'` : `'${word.text}'`;
      const dropped = source!.named(word.text);
      return {
        ...inDirective(inclusion),
        at: word,
        symbol: word.text,
        subject: word.text,
        ignored: [
          ...directive.ignored,
          ...dropped.flatMap((comment) => source!.ignoredAt(comment)),
        ],
        problem: `the manual asks for ${what}, but ${directive.path.text} has no such comment`,
        remedy: "name the file that documents it, or take it out",
        ...(index < MAX_SUGGESTIONS && explained(inclusion, word.text, edits)),
      };
    },
  ),
};

/** People write `struct foo`, and end lines as in a shell. kernel-doc still finds the names. */
const STRAY_WORD = /^(?:struct|union|enum|typedef|\\)$/;

export function missingNames({ directive: { filter }, source }: Inclusion): Word[] {
  if (!source || !("names" in filter)) return [];
  return filter.names.filter(
    ({ text }) =>
      (filter.kind === "doc" || !STRAY_WORD.test(text)) &&
      source.named(text).every((comment) => source.outputFor(comment) === "dropped"),
  );
}

function explained(inclusion: Inclusion, name: string, edits: Edits): Partial<ProjectFault> {
  const { path, directive, sourceRoot } = inclusion;
  const source = inclusion.source!;
  const old = edits.before(path)?.named(name)[0];
  const edit = old && edits.editAt(path, old);
  const [dropped] = source.named(name);
  if (dropped) {
    return {
      problem: `the manual asks for '${name}', but its comment does not match the declaration under it, so kernel-doc drops it`,
      remedy: `fix the comment in ${directive.path.text}`,
      related: [
        related(edit, "changed here") ??
          related({ path, at: dropped.nameAt }, "the comment is here"),
      ],
    };
  }
  const moved = edits.newHomeOf(name);
  if (moved) {
    return {
      remedy: `it is now in ${pathInDirective(sourceRoot, moved.path)}, so ask for it in a directive for that file`,
      related: [related(moved, "it is documented here now")],
    };
  }
  const successor = edits.successorOf(path, name);
  if (successor) {
    return {
      remedy: `if it was renamed, write '${successor.name}'`,
      related: [related({ path, at: successor.nameAt }, "this stands in its place")],
    };
  }
  if (old) {
    return {
      remedy: "take it out of the manual too, or bring the comment back",
      related: [related(edit, "its comment was here")],
    };
  }
  const taken = new Set(inclusion.certain);
  const wantsTitle = directive.filter.kind === "doc";
  const others = source.comments.filter(
    (comment) => !taken.has(comment) && (comment.kind === "text") === wantsTitle,
  );
  const meant = likelyName(name, [...new Set(others.map((comment) => comment.name))]);
  return meant === undefined ? {} : { remedy: `did you mean '${meant}'?` };
}

/** The names of one file share long prefixes, so only a typo or an added word says anything. */
function likelyName(name: string, names: string[]): string | undefined {
  const near = nearest(name, names);
  if (near !== undefined && typoLikelihood(name, near) >= Typo.Possible) return near;
  const longer = names.filter((each) => each.endsWith(`_${name}`) || each.startsWith(`${name}_`));
  return longer.length === 1 ? longer[0] : undefined;
}
