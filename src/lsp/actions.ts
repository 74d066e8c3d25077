// Code actions. Each carries its edits, so that no editor needs a command of ours.

import { type CodeAction, CodeActionKind, type CodeActionParams } from "vscode-languageserver";
import { groupBy } from "../base/collections.js";
import type { Region } from "../base/region.js";
import type { MacroTable } from "../c/macro-table.js";
import { applyFixesRepeatedly } from "../engine/apply-fixes.js";
import type { Edit, Finding } from "../engine/finding.js";
import { missingLineAt } from "../fixes/missing-line.js";
import { skeletonAt } from "../fixes/skeleton.js";
import { named, quoted } from "../kdoc/phrases.js";
import { ruleById } from "../rules/index.js";
import { diagnosticOf } from "./client.js";
import { lineEdits } from "./line-edits.js";
import { TextDocument } from "./text-document.js";
import type { Workspace } from "./workspace.js";

const { QuickFix, RefactorRewrite, SourceFixAll } = CodeActionKind;
export const ACTION_KINDS = [QuickFix, RefactorRewrite, SourceFixAll];

interface Offer {
  title: string;
  kind: CodeActionKind;
  edits: Edit[];
  /** What it answers. */
  findings: Finding[];
  isPreferred?: boolean;
}

export async function codeActions(
  workspace: Workspace,
  document: TextDocument,
  { range, context: { only } }: CodeActionParams,
): Promise<CodeAction[]> {
  const isWanted = (kind: string): boolean =>
    only?.some((each) => kind === each || kind.startsWith(`${each}.`)) ?? true;
  const macros = await workspace.macrosIn(document);
  const { findings } = await workspace.verdictOn(document);
  // Whole lines count, as the cursor seldom stands on the very word.
  const isInRange = ({ line, endLine, path }: Region & { path?: string }): boolean =>
    path === undefined && line <= range.end.line + 1 && endLine >= range.start.line + 1;
  const atHand = findings.filter((finding) =>
    [{ ...finding, path: undefined }, ...(finding.related ?? [])].some(isInRange),
  );
  const offers = [
    ...fixes(atHand),
    ...(macros ? missingLines(atHand, document, macros) : []),
    ...(macros ? skeleton(atHand, document, macros, range.start.line) : []),
    ...(isWanted(SourceFixAll) ? await fixAll(findings, document, workspace) : []),
  ];
  return offers
    .filter(({ kind }) => isWanted(kind))
    .map(({ edits, findings, ...rest }) => ({
      ...rest,
      diagnostics: findings.map((finding) => diagnosticOf(finding, document)),
      edit: { changes: { [document.uri]: edits.map((edit) => document.textEdit(edit)) } },
    }));
}

/** A missing and an excess description share the rename that answers both. */
function fixes(atHand: Finding[]): Offer[] {
  const fixable = atHand.filter(({ fix }) => fix);
  return [...groupBy(fixable, ({ fix }) => JSON.stringify(fix!.edits)).values()].map((findings) => {
    const { description, isGuess, edits } = findings[0]!.fix!;
    const title = isGuess ? `${description} (a guess)` : description;
    return { title, kind: QuickFix, edits, findings, isPreferred: !isGuess };
  });
}

function missingLines(atHand: Finding[], document: TextDocument, macros: MacroTable): Offer[] {
  return atHand
    .filter(({ rule }) => ruleById(rule).lacks === "description")
    .flatMap((finding) => {
      const offset = document.offsetOf(document.rangeOf(finding).start);
      const line = missingLineAt(document.text, macros, offset);
      if (!line) return [];
      const title = `Add a line ${quoted(`@${finding.subject}:`)}`;
      return { title, kind: QuickFix, edits: [document.editOf(line)], findings: [finding] };
    });
}

/**
 * It is a quick fix only where a rule asks for the comment, so that not every macro shows a light
 * bulb.
 */
function skeleton(
  atHand: Finding[],
  document: TextDocument,
  macros: MacroTable,
  line: number,
): Offer[] {
  const found = skeletonAt(document.text, macros, document.offsetOf({ line, character: 0 }));
  if (!found) return [];
  const title = `Add a kernel-doc comment for ${named(found.declaration)}`;
  const findings = atHand.filter(({ rule }) => ruleById(rule).lacks === "comment");
  const kind = findings.length > 0 ? QuickFix : RefactorRewrite;
  return [{ title, kind, edits: [document.editOf(found.insertion)], findings }];
}

async function fixAll(
  all: Finding[],
  document: TextDocument,
  workspace: Workspace,
): Promise<Offer[]> {
  const { uri, languageId, version } = document;
  const { texts } = await applyFixesRepeatedly(all, {
    isWanted: ({ fix }) => !fix!.isGuess,
    textOf: () => document.text,
    async check(fixed) {
      const [text] = fixed.values();
      return (await workspace.verdictOn(new TextDocument(uri, languageId, version, text!)))
        .findings;
    },
  });
  const [text = document.text] = texts.values();
  if (text === document.text) return [];
  const edits = lineEdits(document.text, text);
  return [{ title: "Apply all safe kernel-doc fixes", kind: SourceFixAll, edits, findings: [] }];
}
