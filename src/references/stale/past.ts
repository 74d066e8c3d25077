// Recognises text that speaks of a name as a thing of the past. Such text stays true when the name
// goes.

import { memoize } from "../../base/collections.js";
import type { Span } from "../../base/positions.js";
import { SAYS_NAME_IS_ABSENT } from "../references.js";

export interface Surroundings {
  path: string;
  /** The comment or paragraph, its text, and the offset of the name in that text. */
  passage: Span;
  text: string;
  at: number;
  /** Some text on either side of the name, with its lines joined. */
  before: string;
  after: string;
}

const GONE = "(?:removed|renamed|replaced|deleted|dropped|superseded)";
/**
 * Most words about time also describe what happens while the code runs: "previously allocated by
 * ring_get()", "call ring_put() when it is no longer needed", "the item was removed by ring_pop()".
 * So these words count anywhere in the sentence, and the others only right beside the name.
 */
const IN_SENTENCE =
  /\b(?:formerly|historically|originally|once upon|in the past|(?<!\b(?:is|are|be|been|being) )used to be|(?:older|earlier|previous) (?:kernels?|versions?|releases?)|commit [\da-f]{8,})\b/i;
const JUST_BEFORE =
  /\b(?:previously(?: called| named| known as)?[:,]?|(?:was|were) (?:called|named)|replace(?:s|ment (?:for|of))|successor (?:of|to)|\(was:?|(?:we|this|it|there) used to \w+)(?: the)?[ `'"]*$/i;
const JUST_AFTER = new RegExp(
  String.raw`^(?:\(\))?[\`'",]* (?:(?:function|macro|which|that) )*(?:(?:was|were|has been|have been) (?:\w+ )?${GONE}|is gone|no longer exists|does not exist|used to (?:do|have|take|return))\b`,
  "i",
);
/** In "removed by ring_pop()" or "the old value in ring_get()", something else is gone or old. */
const NAMES_ACTOR = /\b(?:by|in|with|via|using|through|of|when|before|after)[ `]*$/i;
/** A line of a stack trace: `ring_put+0x1c/0x40`. */
const IN_TRACE = /^\+0x[\da-f]/;
const CLAUSE_END = /[.!?;](?:\s|$)/;
const MARKUP_BEFORE_NAME = /(?:&?\b(?:struct|union|enum|typedef) +|:c:\w+:`|[&%@])$/;

const CHANGELOG_FILE =
  /(?:^|\/)(?:[\w-]*change-?logs?|changes|history|news|release(?:s|[-_]?notes))(?:\/|\.rst$|[-_.][^/]*\.rst$)/i;
/** A line such as "Revision history:", or one that starts with a date or with "v1.0:". */
const CHANGELOG_LINE =
  /^[ \t/*]*(?:(?:change ?log|changes|fixes|(?:\w+ )?history|revisions?)[ \t]*:?[ \t]*$|(?:change ?log|changes|fixes|history):|v\d+\.[\d.]+:|(?:\d{4}[-/.]\d\d[-/.]\d\d|\d\d?[-/]\w{1,3}[-/]\d\d(?:\d\d)?)\b)/im;
const changelogStartIn = memoize((_passage: Span, text: string) => text.search(CHANGELOG_LINE));

export function isAboutThePast({ path, passage, text, at, before, after }: Surroundings): boolean {
  if (path.endsWith(".rst") && CHANGELOG_FILE.test(path)) return true;
  const changelog = changelogStartIn(passage, text);
  if (changelog >= 0 && changelog <= at) return true;
  const opening = before.split(CLAUSE_END).at(-1)!.replace(MARKUP_BEFORE_NAME, "");
  return (
    IN_SENTENCE.test(`${opening} ${after.split(CLAUSE_END, 1)[0]!}`) ||
    (SAYS_NAME_IS_ABSENT.test(opening) && !NAMES_ACTOR.test(opening)) ||
    JUST_BEFORE.test(opening) ||
    JUST_AFTER.test(after) ||
    IN_TRACE.test(after)
  );
}
