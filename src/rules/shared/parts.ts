// The checks behind the missing and excess rules of parameters, members and enum values.

import type { Fault } from "../../base/fault.js";
import type { Part, PartKind } from "../../c/declaration.js";
import { sectionForTag } from "../../fixes/foreign-tags.js";
import { nearDescriptions } from "../../fixes/near-descriptions.js";
import { nearLineAdvice } from "../../fixes/near-lines.js";
import { renameFix } from "../../fixes/rename-fix.js";
import { findRenames, type Rename } from "../../fixes/renames.js";
import { whyNothingIsDescribed } from "../../fixes/stand-ins.js";
import type { Comparison } from "../../kdoc/comparison.js";
import type { Entry } from "../../kdoc/entry.js";
import type { NearMissReason } from "../../kdoc/inline-comments.js";
import { named, nameInComment, quoted } from "../../kdoc/phrases.js";
import type { Description } from "../../kdoc/tags.js";
import type { Rule } from "../rule.js";

const NOUNS: Record<PartKind, string> = {
  param: "parameter",
  member: "member",
  "enum-value": "value",
};

const NEAR_MISS_REMEDIES: Record<NearMissReason, string> = {
  "one-star": "its inline comment is read only if it opens with '/**'",
  "beside-code": "its inline comment is read only if no code shares its line",
  "text-on-opening-line": "an inline comment of several lines needs '/**' alone on the first",
  misplaced: "its inline comment is read only if the line after '/**' starts with '* @name:'",
  "no-colon": "its inline comment needs a colon after the name",
};

export function checkMissing(kind: PartKind): Rule["check"] {
  return (entry, report, text) => {
    const { comparison } = entry;
    if (comparison?.kind !== kind || comparison.missing.length === 0) return;
    const renamed = new Map<Part, [Description, Rename]>();
    for (const pair of findRenames(comparison)) renamed.set(pair[1].part, pair);
    const nearLines = nearDescriptions(entry, text);

    for (const part of comparison.missing) {
      const fault: Fault = {
        at: part,
        subject: part.text,
        problem: `${NOUNS[kind]} ${quoted(part.text)} of ${named(entry.declaration!)} is not described`,
        remedy: `add a line ${quoted(`@${part.text}: ...`)} to the comment`,
        related: { at: nameInComment(entry), message: "the comment is here" },
      };
      const nearMiss = entry.inline?.nearMisses.get(part.text);
      const [description, rename] = renamed.get(part) ?? [];
      const nearLine = nearLines.get(part.text);
      if (nearLine) {
        Object.assign(fault, nearLineAdvice(nearLine));
      } else if (nearMiss) {
        fault.remedy = NEAR_MISS_REMEDIES[nearMiss.reason];
        fault.related = { at: nearMiss, message: "this is not read as a description" };
      } else if (description && rename) {
        fault.remedy = `if ${tagOf(description)} describes it, rename that to ${quoted(`@${part.text}`)}`;
        fault.related = { at: description, message: `this names no ${NOUNS[kind]}` };
        fault.rename = { of: "part", from: description.name, to: rename.name };
        fault.fix = renameFix(entry, description, rename, text);
      }
      report(fault);
    }
  };
}

export function checkExcess(kind: PartKind): Rule["check"] {
  return (entry, report, text) => {
    const { comparison } = entry;
    if (comparison?.kind !== kind || comparison.excess.length === 0) return;
    const renames = findRenames(comparison);
    for (const description of comparison.excess) {
      const fault = excessFault(entry, comparison, description);
      const rename = renames.get(description);
      if (rename && !hasOwnLine(entry, rename.part, text)) {
        fault.remedy = `did you mean ${quoted(`@${rename.name}`)}?`;
        fault.related = { at: rename.part, message: `this ${NOUNS[kind]} is not described` };
        fault.rename = { of: "part", from: description.name, to: rename.name };
        fault.fix = renameFix(entry, description, rename, text);
      }
      report(fault);
    }
  };
}

/** A part that a line nearly describes is not what another description meant. */
function hasOwnLine(entry: Entry, { text: name }: Part, text: string): boolean {
  return nearDescriptions(entry, text).has(name) || entry.inline?.nearMisses.has(name) === true;
}

function excessFault(entry: Entry, comparison: Comparison, description: Description): Fault {
  const declaration = entry.declaration!;
  const noun = NOUNS[comparison.kind];
  const place = { at: description, subject: description.name };
  const hidden = comparison.hidden.get(description);
  if (hidden) {
    return {
      ...place,
      problem: `${tagOf(description)} describes a private ${noun} of ${named(declaration)}`,
      remedy: `remove the description, or move the ${noun} out from under '/* private: */'`,
      related: { at: hidden, message: "this follows '/* private: */'" },
    };
  }
  return {
    ...place,
    problem: `${tagOf(description)} is not a ${noun} of ${named(declaration)}${whyNothingIsDescribed(entry, description)}`,
    remedy: excessRemedy(description),
    related: declaration.name ? { at: declaration.name, message: "declared here" } : undefined,
  };
}

function excessRemedy({ name, isInline }: Description): string {
  const section = isInline ? undefined : sectionForTag(name);
  if (section === undefined) return "remove the description, or correct its name";
  const instead = section ? `write ${quoted(section)}` : "write plain text or '@name:'";
  return `kernel-doc has no such tag, so ${instead} instead, or remove the description`;
}

export function tagOf({ name }: Description): string {
  return quoted(`@${name}`);
}
