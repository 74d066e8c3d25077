// The descriptions, parameters and members that are in order, but not to kernel-doc.

import type { Fault } from "../../base/fault.js";
import type { Span } from "../../base/positions.js";
import { isTag } from "../../c/declaration.js";
import { labelAt, Visibility } from "../../c/visibility.js";
import type { Comparison, Match } from "../../kdoc/comparison.js";
import type { Entry } from "../../kdoc/entry.js";
import { named, quoted } from "../../kdoc/phrases.js";
import { type Description, hasText } from "../../kdoc/tags.js";
import type { Report } from "../rule.js";

/** Any other name may be left over from a parameter that has gone. */
const NAMES_THE_REST = /^_*(?:va_?|var_?)?(?:args?|arguments|varargs|rest)_*$/i;
const FURTHER_PARAGRAPH = /\n[ \t*]*\n/;

/** Tags that kernel-doc counts as excess, whatever the declaration is. */
export function checkTags(entry: Entry, report: Report, text: string): void {
  const returns = entry.sections.filter(({ title }) => title === "Return");
  for (const section of returns) {
    const label = text.slice(section.start, section.end);
    if (!label.startsWith("@") || label === "@return") continue;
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
    report({
      at: description,
      subject: description.name,
      problem: `kernel-doc refuses ${tagOf(description)}, as the members of ${quoted(outer)} are not defined here`,
      remedy: `describe the member above its own type, or in the text of ${quoted(`@${outer}`)}`,
    });
  }
}

export function checkParameters(entry: Entry, report: Report, text: string): void {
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
    const why = "a name is written without dots";
    // Dots after any other parameter may tell of a change in the declaration.
    const isCertain = part === last && part.optional;
    report(respelled(description, description.name, `@${part.text}`, why, text, isCertain));
  }
  const standard = last?.optional ? last.text : "...";
  // kernel-doc lets `@....:` pass for `@...:`.
  if (!forDots || forDots.name.replace(/^\.+$/, "...") === standard) return;
  const { name, isVariadic } = forDots;
  const isCertain =
    (isVariadic || NAMES_THE_REST.test(name)) &&
    !descriptions.some((other) => other.name === standard) &&
    (name === "..." || text.slice(entry.start, entry.comment.end).split(`@${name}`).length === 2);
  const why = `the variadic part goes by ${quoted(standard)}`;
  report(respelled(forDots, name, `@${standard}`, why, text, isCertain));
}

export function checkMembers(entry: Entry, report: Report, text: string): void {
  const { comparison, code } = entry;
  if (!isChecked(entry) || comparison!.kind === "param") return;
  checkEmpty(comparison!, report);
  checkGroups(comparison!, report);
  checkLabels(comparison!, code!.comments, report, text);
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

/** kernel-doc sees no member in a plain `struct_group()`, and one in `struct_group_tagged()`. */
function checkGroups({ list, matches }: Comparison, report: Report): void {
  const groups = list.parts.filter(({ shape }) => shape === "group" || shape === "tagged-group");
  if (groups.length === 0) return;
  const shapes = new Map(groups.map(({ text, shape }) => [text, shape]));
  for (const { description } of matches) {
    const [outer = "", inner] = description.name.split(".", 2);
    if (shapes.get(outer) !== "group" && !(shapes.has(outer) && inner)) continue;
    report({
      at: description,
      subject: description.name,
      problem: `kernel-doc refuses ${tagOf(description)}, as ${quoted(outer)} is only a group of members`,
      remedy: inner ? `write ${quoted(`@${inner}`)}` : "move its text out of the list of members",
    });
  }
  const described = new Set(matches.map(({ part }) => part));
  for (const group of groups) {
    if (group.shape !== "tagged-group" || group.private || described.has(group)) continue;
    report({
      at: group,
      subject: group.text,
      problem: `kernel-doc wants a description of the tagged group ${quoted(group.text)}`,
      remedy: `add a line ${quoted(`@${group.text}: ...`)} to the comment`,
    });
  }
}

/** kernel-doc knows one spelling of `private:`, and lets it hold past the end of its braces. */
function checkLabels(
  { matches }: Comparison,
  comments: Span[],
  report: Report,
  text: string,
): void {
  let hasPrivate = false;
  for (const comment of comments) {
    const label = labelAt(text, comment.start);
    hasPrivate ||= label?.isPrivate === true;
    if (!label?.isBracketed || !hasPrivate) continue;
    const standard = `/* ${label.isPrivate ? "private" : "public"}: */`;
    const hasText = text.slice(label.end, comment.end).trim() !== "*/";
    report({
      at: comment,
      problem: `kernel-doc does not know ${quoted(text.slice(comment.start, comment.end))}`,
      remedy: `write ${quoted(standard)}`,
      fix: hasText ? undefined : replacing(comment, standard),
    });
  }
  if (!hasPrivate) return;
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

function tagOf({ name }: Description): string {
  return quoted(`@${name}`);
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
    fix: isCertain ? replacing(label, standard) : undefined,
  };
}

function replacing({ start, end }: Span, text: string): Fault["fix"] {
  return { description: `Write ${quoted(text)}`, replacements: [{ start, end, text }] };
}
