import { nearest, slipsBetween } from "../base/spelling.js";
import type { Word } from "../rst/index.js";
import { type Inclusion, placeOfName } from "../sphinx/manual/inclusion.js";
import { pathInDirective } from "../sphinx/manual/layout.js";
import { c } from "./rule.js";
import { type Hints, type ManualFault, type ManualRule, related } from "./shared/manual.js";

export const manualMissingName: ManualRule = {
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
  checkManual(inclusions, hints) {
    let suggestions = 0;
    return inclusions.flatMap((inclusion) =>
      missingNames(inclusion).map((word): ManualFault => {
        const { document, pull } = inclusion;
        const what = pull.filter.kind === "doc" ? `'DOC: ${word.text}'` : `'${word.text}'`;
        return {
          inclusion,
          place: { ...document, at: word },
          subject: word.text,
          problem: `the manual asks for ${what}, but ${pull.path.text} has no such comment`,
          remedy: "name the file that documents it, or take it out",
          ...(suggestions++ < MAX_SUGGESTIONS && explained(inclusion, word.text, hints)),
        };
      }),
    );
  },
};

/** Each is a search of its file. */
const MAX_SUGGESTIONS = 1000;
const MAX_SLIPS = 2;
/** People write `struct foo`, and end lines as in a shell. kernel-doc still finds the names. */
const STRAY_WORD = /^(?:struct|union|enum|typedef|\\)$/;

export function missingNames({ pull: { filter }, source }: Inclusion): Word[] {
  if (!source || !("names" in filter)) return [];
  return filter.names.filter(
    ({ text }) =>
      (filter.kind === "doc" || !STRAY_WORD.test(text)) &&
      source.named(text).every((comment) => source.fateOf(comment) === "dropped"),
  );
}

function explained(inclusion: Inclusion, name: string, { edits }: Hints): Partial<ManualFault> {
  const { path, pull, home } = inclusion;
  const source = inclusion.source!;
  const old = edits.before(path)?.named(name)[0];
  const edit = old && edits.editAt(path, old);
  const [dropped] = source.named(name);
  if (dropped) {
    return {
      problem: `the manual asks for '${name}', but its comment does not match the declaration under it, so kernel-doc drops it`,
      remedy: `mend the comment in ${pull.path.text}`,
      related: [
        related(edit, "changed here") ??
          related(placeOfName(path, source, dropped), "the comment is here"),
      ],
    };
  }
  const moved = edits.newHomeOf(name);
  if (moved) {
    return {
      remedy: `it is now in ${pathInDirective(home, moved.path)}, so ask for it in a directive for that file`,
      related: [related(moved, "it is documented here now")],
    };
  }
  const successor = edits.successorOf(path, name);
  if (successor) {
    return {
      remedy: `if it was renamed, write '${successor.name}'`,
      related: [related(placeOfName(path, source, successor), "this stands in its place")],
    };
  }
  if (old) {
    return {
      remedy: "take it out of the manual too, or bring the comment back",
      related: [related(edit, "its comment was here")],
    };
  }
  const taken = new Set(inclusion.sure);
  const wantsTitle = pull.filter.kind === "doc";
  const others = source.comments.filter(
    (comment) => !taken.has(comment) && (comment.kind === "text") === wantsTitle,
  );
  const meant = likelyName(name, [...new Set(others.map((comment) => comment.name))]);
  return meant === undefined ? {} : { remedy: `did you mean '${meant}'?` };
}

/** The names of one file share long prefixes, so only a slip or an added word says anything. */
function likelyName(name: string, names: string[]): string | undefined {
  const near = nearest(name, names);
  if (near !== undefined && slipsBetween(name, near) <= MAX_SLIPS) return near;
  const longer = names.filter((each) => each.endsWith(`_${name}`) || each.startsWith(`${name}_`));
  return longer.length === 1 ? longer[0] : undefined;
}
