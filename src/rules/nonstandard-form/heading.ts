// The first lines that name the right thing, but not as kernel-doc does.

import { charAt, isBlank } from "../../c/characters.js";
import { Code } from "../../c/codes.js";
import { type Declaration, isTag } from "../../c/declaration.js";
import type { Entry } from "../../kdoc/entry.js";
import { documented, named, nameInComment, quoted } from "../../kdoc/phrases.js";
import type { Report } from "../rule.js";

/** What is amiss with a first line, and either the standard one or another way out. */
type Objection = { why: string } & ({ standard: string } | { remedy: string });

const NOT_KERNEL_DOC = "open the comment with '/*'";

export function checkHeading(entry: Entry, report: Report, text: string): void {
  const { start, end, keyword, name } = entry.comment.heading!;
  const objection = keyword ? toType(entry, text) : toFunction(entry, text);
  if (!objection) return;
  const at = nameInComment(entry);
  const problem = `${documented(entry, text)} is not the standard form, as ${objection.why}`;
  if ("remedy" in objection) return report({ at, problem, remedy: objection.remedy });

  const { standard } = objection;
  // The type in `type *name()` would be lost.
  const hasType = !keyword && name!.start > start;
  report({
    at,
    problem,
    remedy: `start the comment with ${quoted(standard)}`,
    fix: hasType
      ? undefined
      : {
          description: `Start the comment with ${quoted(standard)}`,
          replacements: [{ start, end, text: standard }],
        },
  });
}

function toFunction(entry: Entry, text: string): Objection | null {
  const { kind, call } = entry.declaration!;
  const { name: written, isCall } = entry.comment.heading!;
  const name = written!.text;
  const spelled = (word: string): string => (isCall ? `${word}()` : word);
  if (kind === "typedef") {
    return { why: "a typedef follows, not a function", standard: `typedef ${name}` };
  }
  // An indented function pointer is a member of an undocumented struct, which kernel-doc lets pass.
  if (kind === "var" && isBlank(charAt(text, entry.code!.start - 1))) return null;
  if (kind === "var" || (call && call.name !== name && makesVariable(entry))) {
    const remedy = `${NOT_KERNEL_DOC}, or start it with ${quoted(`var ${name}`)} if your kernel-doc knows 'var'`;
    return { why: `a ${call ? "variable" : "function pointer"} follows, not a function`, remedy };
  }
  if (call) return null;
  const plain = name.replace(/(?<=.)_noprof$/, "");
  if (plain !== name)
    return { why: "kernel-doc drops '_noprof' from a name", standard: spelled(plain) };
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

/** In `typedef struct tag { … } name;` kernel-doc has one name for the struct and one for the typedef. */
function toType({ code, declaration }: Entry, text: string): Objection | null {
  const { kind, name, parts, pieces } = declaration!;
  if (pieces || !(isTag(kind) || (kind === "typedef" && parts && parts.kind !== "param")))
    return null;
  const { declarations } = code!;
  const typedef = declarations.find((each) => each.kind === "typedef")?.name?.text;
  if (!parts) {
    const why = `${named(declaration!)} has no body here`;
    if (!typedef) return { why, remedy: `move the comment above the body, or ${NOT_KERNEL_DOC}` };
    return typedef === name!.text
      ? { why, standard: `typedef ${typedef}` }
      : { why, remedy: `start the comment with ${quoted(`typedef ${typedef}`)}` };
  }

  const body = text.indexOf("{", code!.start);
  const isTagName = (each: Declaration): boolean => each.name !== null && each.name.start < body;
  if (kind === "typedef" || !name) {
    if (!typedef || (name && !isTagName(declaration!))) return null;
    return { why: `the typedef is named ${quoted(typedef)}`, standard: `${kind} ${typedef}` };
  }
  if (isTagName(declaration!)) return null;
  const tag = declarations.find((each) => isTag(each.kind) && isTagName(each))?.name?.text;
  if (tag) return { why: `the ${kind} goes by its tag`, standard: `${kind} ${tag}` };
  if (typedef) return null;
  const remedy = `give the ${kind} a tag, and name that in the comment`;
  return { why: "that is the name of a variable", remedy };
}
