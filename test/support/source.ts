import { applyFixes } from "../../src/engine/apply-fixes.js";
import { lint } from "../../src/index.js";

/** A doc comment with these lines. */
export function doc(...lines) {
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

/** A doc comment that describes each of the blank-separated names. */
export function describing(heading, names = "") {
  const tags = (names.match(/\S+/g) ?? []).map((name) => `@${name}: text`);
  return doc(`${heading} - brief`, ...tags);
}

/** A function with a comment on `described`. */
export function entry(name, described, declared = described) {
  const parameters = (declared.match(/\S+/g) ?? []).map((each) => `int ${each}`).join(", ");
  return `${describing(`${name}()`, described)}void ${name}(${parameters || "void"});\n\n`;
}

export function brief({ rule, subject }) {
  return subject === null ? rule : `${rule} ${subject}`;
}

/** Each finding of a source, as its rule and subject. */
export function faults(source, options) {
  return lint(source, options).map(brief);
}

/** The source after one round of fixes. */
export function fixed(source, options) {
  return applyFixes(
    source,
    lint(source, options).flatMap(({ fix }) => fix ?? []),
  );
}
