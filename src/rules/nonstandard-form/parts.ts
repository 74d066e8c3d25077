// The descriptions, parameters and members that are in order, but not to kernel-doc.

import { type Fault, replacing } from "../../base/fault.js";
import type { Span } from "../../base/positions.js";
import { isTag, type Part } from "../../c/declaration.js";
import { labelAt, Visibility } from "../../c/visibility.js";
import type { Comparison, Match } from "../../kdoc/comparison.js";
import type { Entry } from "../../kdoc/entry.js";
import { kernelDocDoes } from "../../kdoc/kernel-doc-version.js";
import { named, quoted } from "../../kdoc/phrases.js";
import { type Description, hasText } from "../../kdoc/tags.js";
import type { CheckedFile, Report } from "../rule.js";
import { tagOf } from "../shared/parts.js";

/** Any other name may be left over from a parameter that has gone. */
const NAMES_THE_REST = /^_*(?:va_?|var_?)?(?:args?|arguments|varargs|rest)_*$/i;
const FEATURES_CALL = /\bVIRTIO_DECLARE_FEATURES\s*\(\s*$/;
const FURTHER_PARAGRAPH = /\n[ \t*]*\n/;
const MOVE_TEXT_OUT = "move its text out of the list of members";

/** Tags that kernel-doc counts as excess, whatever the declaration is. */
export function checkTags(entry: Entry, report: Report, { text, kernelDoc }: CheckedFile): void {
  const returns = entry.sections.filter(({ title }) => title === "Return");
  for (const section of returns) {
    const label = text.slice(section.start, section.end);
    if (!label.startsWith("@") || label === "@return") continue;
    if (kernelDocDoes(kernelDoc, "takes `@returns:` for `Return:`")) break;
    // A blank line ends a description but no section, which would take in the paragraphs after it.
    const isCertain =
      returns.length === 1 && !FURTHER_PARAGRAPH.test(text.slice(section.end, section.textEnd));
    report(
      respelled(section, "Return", "Return", "it takes that for a parameter", text, isCertain),
    );
  }
  if (!isChecked(entry)) return;
  for (const description of entry.comparison!.foreign) {
    const outer = description.name.slice(0, description.name.lastIndexOf("."));
    const remedy = `describe the member above its own type, or in the text of ${quoted(`@${outer}`)}`;
    report(refused(description, `the members of ${quoted(outer)} are not defined here`, remedy));
  }
}

export function checkParameters(entry: Entry, report: Report, file: CheckedFile): void {
  const { text, kernelDoc } = file;
  const { comparison, declaration, descriptions } = entry;
  if (comparison?.kind !== "param") return;
  const { list, matches, forDots } = comparison;
  const described = new Set(list.unnamed > 0 ? descriptions.map(({ name }) => name) : []);
  for (const type of list.unnamedTypes ?? []) {
    // kernel-doc takes the last word for the name.
    if (described.has(type.text)) continue;
    report({
      at: type,
      problem: `kernel-doc wants a name and a description for this parameter of ${named(declaration!)}`,
      remedy: "name the parameter, and describe it by that name",
    });
  }

  const last = list.variadic ? list.parts.at(-1) : undefined;
  for (const { description, part } of matches) {
    if (!description.isVariadic) continue;
    // Dots after any other parameter may tell of a change in the declaration.
    const isRest = part === last && part.optional;
    if (isRest && kernelDocDoes(kernelDoc, "takes `@args...:` for that")) continue;
    const why = "a name is written without dots";
    report(respelled(description, description.name, `@${part.text}`, why, text, isRest));
  }
  const isWanted =
    last?.optional && kernelDocDoes(kernelDoc, "wants a macro's `args...` described");
  if (isWanted && !forDots && !matches.some(({ part }) => part === last))
    report(undescribed(last, "the variadic parameter"));
  const standard = last?.optional ? last.text : "...";
  // kernel-doc accepts `@....:` for `@...:`.
  if (!forDots || forDots.name.replace(/^\.+$/, "...") === standard) return;
  const { name, isVariadic } = forDots;
  const isCertain =
    (isVariadic || NAMES_THE_REST.test(name)) &&
    !descriptions.some((other) => other.name === standard) &&
    (name === "..." || text.slice(entry.start, entry.comment.end).split(`@${name}`).length === 2);
  const why = `the variadic part goes by ${quoted(standard)}`;
  report(respelled(forDots, name, `@${standard}`, why, text, isCertain));
}

export function checkMembers(entry: Entry, report: Report, file: CheckedFile): void {
  const { comparison, code } = entry;
  const { text, kernelDoc } = file;
  if (!isChecked(entry) || comparison!.kind === "param") return;
  if (!kernelDocDoes(kernelDoc, "counts an inline `@name:` with no text"))
    checkEmpty(comparison!, report);
  checkGroups(comparison!, report, file);
  if (
    kernelDocDoes(kernelDoc, "wants `@x_array:`, and no `@x_ex:`, for `VIRTIO_DECLARE_FEATURES(x)`")
  )
    checkFeatures(comparison!, report, text);
  checkLabels(comparison!, code!.comments, report, file);
}

/** In the top comment kernel-doc takes a bare `@name:` for a description, but not inline. */
function checkEmpty({ matches }: Comparison, report: Report): void {
  const isRead = ({ description }: Match): boolean => !description.isInline || hasText(description);
  if (matches.every(isRead)) return;
  const described = new Set(matches.filter(isRead).map(({ part }) => part));
  for (const { description, part } of matches) {
    if (described.has(part) || description.name.includes(".")) continue;
    report({
      at: description,
      subject: description.name,
      problem: `kernel-doc does not count the inline ${tagOf(description)}, as it has no text`,
      remedy: "say after the colon what it is",
    });
  }
}

/**
 * kernel-doc sees no member in a plain `struct_group()`. Mainline sees none in a tagged one either,
 * but a posted patch calls that a regression, so neither way is reported there.
 */
function checkGroups({ list, matches }: Comparison, report: Report, file: CheckedFile): void {
  const groups = list.parts.filter(({ shape }) => shape === "group" || shape === "tagged-group");
  if (groups.length === 0) return;
  const shapes = new Map(groups.map(({ text, shape }) => [text, shape]));
  for (const { description } of matches) {
    const [outer = "", inner] = description.name.split(".", 2);
    if (shapes.get(outer) !== "group" && !(shapes.has(outer) && inner)) continue;
    const remedy = inner ? `write ${quoted(`@${inner}`)}` : MOVE_TEXT_OUT;
    report(refused(description, `${quoted(outer)} is only a group of members`, remedy));
  }
  if (!kernelDocDoes(file.kernelDoc, "wants a `struct_group_tagged()` described")) return;
  const described = new Set(matches.map(({ part }) => part));
  for (const group of groups) {
    if (group.shape !== "tagged-group" || group.private || described.has(group)) continue;
    report(undescribed(group, "the tagged group"));
  }
}

/** The members that the macro adds are placed at its argument. */
function checkFeatures({ list, matches }: Comparison, report: Report, text: string): void {
  const added = list.parts.filter((part) => part.optional && !part.private);
  if (added.length === 0) return;
  const descriptions = new Map(matches.map(({ part, description }) => [part.text, description]));
  for (const part of added) {
    if (!FEATURES_CALL.test(text.slice(Math.max(part.start - 64, 0), part.start))) continue;
    const description = descriptions.get(part.text);
    if (!description && part.text.endsWith("_array")) report(undescribed(part, "the member"));
    if (description && part.text.endsWith("_ex"))
      report(refused(description, "it does not know that member", MOVE_TEXT_OUT));
  }
}

/** kernel-doc knows few spellings of `private:`, and may let it hold past the end of its braces. */
function checkLabels(
  { matches }: Comparison,
  comments: Span[],
  report: Report,
  { text, kernelDoc }: CheckedFile,
): void {
  const knowsCapitals = kernelDocDoes(kernelDoc, "knows `/* Private: */` with a capital");
  let hasPrivate = false;
  for (const comment of comments) {
    const label = labelAt(text, comment.start);
    hasPrivate ||= label?.isPrivate === true;
    if (!label || !hasPrivate) continue;
    const opening = { start: comment.start, end: label.end };
    const written = text.slice(opening.start, opening.end);
    if (!label.isBracketed && (knowsCapitals || written === written.toLowerCase())) continue;
    const standard = `/* ${label.isPrivate ? "private" : "public"}: */`;
    const hasText = text.slice(label.end, comment.end).trim() !== "*/";
    const inFull = hasText ? undefined : writing(comment, standard);
    report({
      at: comment,
      problem: `kernel-doc does not know ${quoted(text.slice(comment.start, comment.end))}`,
      remedy: `write ${quoted(standard)}`,
      fix: label.isBracketed ? inFull : writing(opening, written.toLowerCase()),
    });
  }
  if (!hasPrivate || kernelDocDoes(kernelDoc, "ends `/* private: */` with its braces")) return;
  const unscoped = new Visibility(text, comments);
  const parts = matches.map(({ part }) => part).sort((a, b) => a.start - b.start);
  const hidden = parts.find((part) => unscoped.isPrivateAt(part.start));
  if (!hidden) return;
  report({
    at: hidden,
    subject: hidden.text,
    problem: `kernel-doc takes ${quoted(hidden.text)} for private, as '/* private: */' does not end with its braces there`,
    remedy: "put '/* public: */' before the closing brace",
  });
}

/** Under `typedef name`, kernel-doc looks at no member. */
function isChecked({ comparison, declaration }: Entry): boolean {
  return comparison !== null && (comparison.kind === "param" || isTag(declaration!.kind));
}

function refused(description: Description, why: string, remedy: string): Fault {
  const problem = `kernel-doc refuses ${tagOf(description)}, as ${why}`;
  return { at: description, subject: description.name, problem, remedy };
}

function undescribed(part: Part, what: string): Fault {
  return {
    at: part,
    subject: part.text,
    problem: `kernel-doc wants a description of ${what} ${quoted(part.text)}`,
    remedy: `add a line ${quoted(`@${part.text}: ...`)} to the comment`,
  };
}

function respelled(
  label: Span,
  subject: string,
  standard: string,
  why: string,
  text: string,
  isCertain: boolean,
): Fault {
  return {
    at: label,
    subject,
    problem: `kernel-doc refuses ${quoted(text.slice(label.start, label.end))}, as ${why}`,
    remedy: `write ${quoted(`${standard}:`)}`,
    fix: isCertain ? writing(label, standard) : undefined,
  };
}

function writing(at: Span, text: string): Fault["fix"] {
  return replacing(at, text, `Write ${quoted(text)}`);
}
