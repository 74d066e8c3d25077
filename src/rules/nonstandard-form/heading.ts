// The first lines that name the right thing, but not as kernel-doc does.

import { charAt, isBlank } from "../../c/characters.js";
import { Code } from "../../c/codes.js";
import { type Declaration, isTag } from "../../c/declaration.js";
import type { Entry } from "../../kdoc/entry.js";
import { kernelDocDoes } from "../../kdoc/kernel-doc-version.js";
import { documented, named, nameInComment, quoted } from "../../kdoc/phrases.js";
import {
  PLAIN_OPENER,
  refusalOfEnum,
  refusalOfVariable,
  standardName,
} from "../../kdoc/standard-heading.js";
import { startWith } from "../kind-mismatch.js";
import type { CheckedFile, Report } from "../rule.js";

/** What is amiss with a first line, and either the standard one or another way out. */
type Objection = { why: string } & ({ standard: string } | { remedy: string });

export function checkHeading(entry: Entry, report: Report, file: CheckedFile): void {
  const { keyword } = entry.comment.heading!;
  const objection = (keyword === "var" ? toVariable : keyword ? toType : toFunction)(entry, file);
  if (!objection) return;
  const at = nameInComment(entry);
  const problem = `${documented(entry, file.text)} is not the standard form, as ${objection.why}`;
  if ("remedy" in objection) return report({ at, problem, remedy: objection.remedy });
  const remedy = `start the comment with ${quoted(objection.standard)}`;
  report({ at, problem, remedy, fix: startWith(entry, objection.standard) });
}

function toVariable({ declaration }: Entry, file: CheckedFile): Objection | null {
  // Where it may know `var`, that is neither advised nor reported.
  const isSure =
    kernelDocDoes(file.kernelDoc, "refuses `var name`") ||
    kernelDocDoes(file.kernelDoc, "is sure to know `var name`");
  return isSure ? refusalOfVariable(declaration!, file) : null;
}

function toFunction(entry: Entry, file: CheckedFile): Objection | null {
  const { text, kernelDoc } = file;
  const { kind, call, pieces, isObject } = entry.declaration!;
  const { name: written, isCall } = entry.comment.heading!;
  const name = written!.text;
  const spelled = (word: string): string => (isCall ? `${word}()` : word);
  if (kind === "typedef") {
    return { why: "a typedef follows, not a function", standard: `typedef ${name}` };
  }
  // An indented function pointer is a member of an undocumented struct, which kernel-doc accepts.
  if (kind === "var" && isBlank(charAt(text, entry.code!.start - 1))) return null;
  if (kind === "var" || (call && call.name !== name && makesVariable(entry))) {
    const asVariable = `start it with ${quoted(`var ${name}`)}${kernelDoc ? "" : " if your kernel-doc knows 'var'"}`;
    const remedy =
      refusalOfVariable(entry.declaration!, file)?.remedy ?? `${PLAIN_OPENER}, or ${asVariable}`;
    return { why: `a ${call ? "variable" : "function pointer"} follows, not a function`, remedy };
  }
  // `DEFINE_FREE(name, …)` and its kin need no `;`, and make no function of that name.
  if (call && isObject && entry.code!.terminator === Code.None) {
    const remedy = `move the comment to what it documents, or ${PLAIN_OPENER}`;
    return { why: `a call of ${quoted(call.name!)} follows, not a function`, remedy };
  }
  if (call) return null;
  const standard = pieces ? name : standardName(entry.declaration!, kernelDoc);
  if (standard !== name) {
    const habit =
      standard.length < name.length ? "drops '_noprof' from a" : "keeps '_noprof' in a macro's";
    return { why: `kernel-doc ${habit} name`, standard: spelled(standard) };
  }
  const event = entry.code!.declarations[0]!.name?.text;
  if (name === `trace_${event}` && entry.code!.declarations[0]!.kind === "function") {
    return { why: "kernel-doc adds the 'trace_' itself", standard: spelled(event!) };
  }
  return null;
}

/** A macro may as well make a function, on which kernel-doc fails whatever the comment says. */
function makesVariable({ code, declaration, descriptions, sections }: Entry): boolean {
  const isStatement = code!.terminator === Code.Semicolon || code!.terminator === Code.Equals;
  const speaksOfFunction =
    descriptions.length > 0 || sections.some(({ title }) => title === "Return");
  return isStatement && (declaration!.isObject || !speaksOfFunction);
}

/**
 * In `typedef struct tag { … } name;` kernel-doc has one name for the struct and one for the
 * typedef.
 */
function toType({ code, declaration }: Entry, file: CheckedFile): Objection | null {
  const { kind, name, parts, pieces } = declaration!;
  if (pieces || !(isTag(kind) || (kind === "typedef" && parts && parts.kind !== "param")))
    return null;
  const { declarations } = code!;
  const typedef = declarations.find((each) => each.kind === "typedef")?.name?.text;
  if (!parts) {
    const why = `${named(declaration!)} has no body here`;
    if (!typedef) return { why, remedy: `move the comment above the body, or ${PLAIN_OPENER}` };
    return typedef === name!.text
      ? { why, standard: `typedef ${typedef}` }
      : { why, remedy: `start the comment with ${quoted(`typedef ${typedef}`)}` };
  }

  const body = file.text.indexOf("{", code!.start);
  const isTagName = (each: Declaration): boolean => each.name !== null && each.name.start < body;
  if (kind === "typedef" || !name) {
    if (!typedef || (name && !isTagName(declaration!))) return null;
    return { why: `the typedef is named ${quoted(typedef)}`, standard: `${kind} ${typedef}` };
  }
  if (isTagName(declaration!)) return refusalOfEnum(declaration!, file);
  const tag = declarations.find((each) => isTag(each.kind) && isTagName(each));
  if (tag) {
    const why = `the ${kind} goes by its tag`;
    return refusalOfEnum(tag, file) ?? { why, standard: `${kind} ${tag.name!.text}` };
  }
  if (typedef) return null;
  const remedy = `give the ${kind} a tag, and name that in the comment`;
  return { why: "that is the name of a variable", remedy };
}
