import { UserError } from "../base/errors.js";
import { didYouMean } from "../base/spelling.js";
import { badInlineComment } from "./bad-inline-comment.js";
import { badLine } from "./bad-line.js";
import { badOpener } from "./bad-opener.js";
import { brokenReference } from "./broken-reference.js";
import { copiedComment } from "./copied-comment.js";
import { duplicateParam } from "./duplicate-param.js";
import { duplicateSection } from "./duplicate-section.js";
import { emptyDescription } from "./empty-description.js";
import { excessEnumValue, missingEnumValue } from "./enum-values.js";
import { excessReturn } from "./excess-return.js";
import { kindMismatch } from "./kind-mismatch.js";
import { manualDropped } from "./manual-dropped.js";
import { manualDuplicate } from "./manual-duplicate.js";
import { manualEmpty } from "./manual-empty.js";
import { manualMissingFile } from "./manual-missing-file.js";
import { manualMissingName } from "./manual-missing-name.js";
import { markupBlock } from "./markup-block.js";
import { markupInline } from "./markup-inline.js";
import { markupTarget } from "./markup-target.js";
import { excessMember, missingMember } from "./members.js";
import { missingBrief } from "./missing-brief.js";
import { missingReturn } from "./missing-return.js";
import { nameMismatch } from "./name-mismatch.js";
import { noDeclaration } from "./no-declaration.js";
import { nonstandardForm } from "./nonstandard-form/index.js";
import { notKernelDoc } from "./not-kernel-doc.js";
import { paramOrder } from "./param-order.js";
import { excessParam, missingParam } from "./params.js";
import type { Rule } from "./rule.js";
import { alsoWherePublished } from "./shared/published.js";
import { staleReference } from "./stale-reference.js";
import { undocumentedApi } from "./undocumented-api.js";
import { undocumentedExport } from "./undocumented-export.js";
import { unknownReference } from "./unknown-reference.js";
import { unparsedDeclaration } from "./unparsed-declaration.js";
import { wrongReturn } from "./wrong-return.js";

export const RULES: readonly Rule[] = [
  missingParam,
  excessParam,
  missingMember,
  excessMember,
  missingEnumValue,
  excessEnumValue,
  duplicateSection,
  badLine,
  badInlineComment,
  badOpener,
  nameMismatch,
  kindMismatch,
  notKernelDoc,
  noDeclaration,
  unparsedDeclaration,
  missingReturn,
  missingBrief,
  duplicateParam,
  emptyDescription,
  paramOrder,
  excessReturn,
  unknownReference,
  nonstandardForm,
  markupBlock,
  markupInline,
  markupTarget,
  manualMissingFile,
  manualMissingName,
  manualEmpty,
  manualDuplicate,
  manualDropped,
  undocumentedExport,
  undocumentedApi,
  brokenReference,
  wrongReturn,
  copiedComment,
  staleReference,
].map(alsoWherePublished);

export const RULE_IDS: readonly string[] = RULES.map(({ id }) => id);

export function unknownRule(id: string): string {
  return `unknown rule '${id}'; ${didYouMean(id, RULE_IDS, "'kdoc-lint rules' lists them")}`;
}

const RULES_BY_ID = new Map(RULES.map((rule) => [rule.id, rule]));

export function ruleById(id: string): Rule {
  const rule = RULES_BY_ID.get(id);
  if (!rule) throw new UserError(unknownRule(id));
  return rule;
}
