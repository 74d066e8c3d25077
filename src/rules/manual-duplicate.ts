import { groupBy } from "../base/collections.js";
import { type Location, related } from "../base/fault.js";
import { sourcesWithNamesakes } from "../sphinx/manual/affected.js";
import type { Edits } from "../sphinx/manual/edits.js";
import {
  declaredBy,
  type Inclusion,
  isRendered,
  type ManualDeclaration,
  whereAskedFor,
} from "../sphinx/manual/inclusion.js";
import { c, type ProjectFault, type Rule } from "./rule.js";
import { directiveCheck, inDirective } from "./shared/manual.js";

export const manualDuplicate: Rule = {
  id: "manual-duplicate",
  group: "--docs",
  summary: "The manual gets the same C name twice.",
  explanation:
    'Sphinx warns of a "Duplicate C declaration". Either two directives select one comment, or ' +
    "two comments have one name: to Sphinx, a function and a struct of the same name collide " +
    "too. Names in different namespaces (`.. c:namespace::`) do not.",
  wrong: c`
.. kernel-doc:: lib/ring.c
   :identifiers: ring_push

.. kernel-doc:: lib/ring.c
`,
  right: c`
.. kernel-doc:: lib/ring.c
   :identifiers: ring_push

.. kernel-doc:: lib/ring.c
   :no-identifiers: ring_push
`,
  project: directiveCheck(duplicates, faultOf, sourcesWithNamesakes),
};

/** Each later declaration of a name, with the first. */
function duplicates(
  inclusions: Inclusion[],
): [first: ManualDeclaration, later: ManualDeclaration][] {
  return [...groupBy(declaredBy(inclusions), ({ key }) => key).values()].flatMap((group) => {
    const [first, ...later] = group.length > 1 ? group.filter(isRendered) : [];
    return later.map((each): [ManualDeclaration, ManualDeclaration] => [first!, each]);
  });
}

function commentOf({ inclusion, comment }: ManualDeclaration): Location {
  return { path: inclusion.path, at: comment.nameAt };
}

function faultOf(
  [first, later]: [ManualDeclaration, ManualDeclaration],
  edits: Edits,
): ProjectFault {
  const { inclusion, comment } = later;
  const { name } = comment;
  const request = whereAskedFor(first.inclusion, name);
  const identity = `..${inclusion.namespace}`;
  const fault = {
    subject: name,
    symbol: name,
    involves: [first, later].flatMap((each) => [each.inclusion.path, each.inclusion.document]),
    // Either of the two may be the one that is meant to be there twice.
    ignored: [first, later].flatMap((each) => [
      ...each.inclusion.directive.ignored,
      ...each.inclusion.source!.ignoredAt(each.comment),
    ]),
  };
  if (first.inclusion === inclusion) {
    return {
      ...fault,
      ...commentOf(later),
      within: { start: comment.start, end: comment.end, identity },
      problem: `the manual gets '${name}' twice, as this file has two comments on it`,
      remedy: "open one of them with '/*', or rename one of the two",
      related: [
        related(commentOf(first), "the first is here"),
        related(request, "the manual takes both here"),
      ],
    };
  }
  const isOneComment = first.comment === comment && first.inclusion.path === inclusion.path;
  // The comment is the cause where it is new, or where the code under it has changed.
  const causes = (isOneComment ? [later] : [later, first]).map((each) => {
    const { path, source } = each.inclusion;
    const before = edits.before(path);
    const olds = before?.named(name) ?? [];
    if (!edits.has(path)) return undefined;
    if (olds.length < source!.named(name).length) {
      return related(commentOf(each), "this comment is new");
    }
    const isSame = before!.textFrom(olds[0]!) === source!.textFrom(each.comment);
    return isSame ? undefined : related(edits.editAt(path, olds[0]), "changed here");
  });
  const { start, end } = inDirective(inclusion).within;
  const from = isOneComment ? "" : ` from ${first.inclusion.directive.path.text}`;
  return {
    ...fault,
    ...whereAskedFor(inclusion, name),
    within: { start, end, identity },
    problem: `the manual gets '${name}' twice, as another directive has brought it in${from}`,
    remedy: `leave it out of one of them, as with ':no-identifiers: ${name}'`,
    related: [...causes, related(request, "first brought in here")],
  };
}
