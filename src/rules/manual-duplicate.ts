import { groupBy } from "../base/collections.js";
import {
  type Declared,
  declaredBy,
  isRendered,
  type Place,
  placeOfName,
  placeOfRequest,
} from "../sphinx/manual/inclusion.js";
import { c } from "./rule.js";
import { type Hints, type ManualFault, type ManualRule, related } from "./shared/manual.js";

export const manualDuplicate: ManualRule = {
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
  checkManual: (inclusions, hints) =>
    [...groupBy(declaredBy(inclusions), ({ key }) => key).values()].flatMap((group) => {
      const [first, ...later] = group.length > 1 ? group.filter(isRendered) : [];
      return later.map((each) => faultOf(first!, each, hints));
    }),
};

function commentOf({ inclusion, comment }: Declared): Place {
  return placeOfName(inclusion.path, inclusion.source!, comment);
}

function faultOf(first: Declared, later: Declared, { edits }: Hints): ManualFault {
  const { inclusion, comment } = later;
  const { name } = comment;
  const request = placeOfRequest(first.inclusion, name);
  const fault = { inclusion, key: inclusion.pull.namespace, subject: name };
  if (first.inclusion === inclusion) {
    return {
      ...fault,
      place: commentOf(later),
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
    const isSame = before!.passageOf(olds[0]!) === source!.passageOf(each.comment);
    return isSame ? undefined : related(edits.editAt(path, olds[0]), "changed here");
  });
  const from = isOneComment ? "" : ` from ${first.inclusion.pull.path.text}`;
  return {
    ...fault,
    place: placeOfRequest(inclusion, name),
    problem: `the manual gets '${name}' twice, as another directive has brought it in${from}`,
    remedy: `leave it out of one of them, as with ':no-identifiers: ${name}'`,
    related: [...causes, related(request, "first brought in here")],
  };
}
