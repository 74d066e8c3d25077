import { doc, entry } from "../support/source.js";

/** A directive, with a line for each option. */
export function pull(path, ...options) {
  return `.. kernel-doc:: ${path}\n${options.map((option) => `   ${option}\n`).join("")}\n`;
}

/** A documented function for each of the blank-separated names. */
export function functions(names) {
  return names
    .split(" ")
    .map((name) => entry(name, ""))
    .join("");
}

export function struct(name) {
  return `${doc(`struct ${name} - brief`, "@a: text")}struct ${name} {\n\tint a;\n};\n\n`;
}

/** A function whose comment has this line of text. */
export function saying(name, ...lines) {
  return `${doc(`${name}() - brief`, "", ...lines)}void ${name}(void);\n\n`;
}

export function overview(title, ...lines) {
  return `${doc(`DOC: ${title}`, "", ...lines)}\n`;
}

/** What the rules' examples speak of. */
export const RING = struct("ring") + functions("ring_push ring_pop");
