// What to say of a line that nearly describes a part, and how to fix it.

import type { Fault } from "../base/fault.js";
import { quoted } from "../kdoc/phrases.js";
import type { NearDescription } from "./near-descriptions.js";
import type { LabelMistake } from "./near-labels.js";
import { relabel } from "./relabel.js";

const MISTAKES: Record<LabelMistake, (near: NearDescription) => string> = {
  "no-colon": () => "has no colon after the name",
  "other-mark": ({ mark }) => `has ${quoted(mark)} in place of the colon`,
  "no-at": () => "has no '@' before the name",
  percent: () => "has '%' in place of '@'",
  "before-name": () => "has something between '@' and the name",
  "after-name": () => "has brackets after the name",
  doxygen: () => "is written for Doxygen",
  shared: () => "names several at once",
};

export function nearLineAdvice(near: NearDescription): Pick<Fault, "remedy" | "related" | "fix"> {
  const { line, lines, name, mistake, direction, start, end } = near;
  const written = line.text.slice(0, end - start).trimEnd();
  const label = `@${name}:`;
  const at = { start, end: start + written.length };
  const related = { at, message: `this ${MISTAKES[mistake](near)}` };
  if (mistake === "shared") return { related, remedy: `give ${quoted(label)} a line of its own` };

  const change = `${quoted(label)} in place of ${quoted(written.replace(/\s+/g, " "))}`;
  if (!near.isFixable) {
    const remedy =
      end === line.end
        ? `write ${change}, and a description after it`
        : `if that line describes it, write ${change}`;
    return { related, remedy };
  }
  const replacement = relabel(line, end, label, lines);
  if (direction) replacement.text += end === line.end ? ` ${direction}` : `${direction} `;
  const fix = { description: `Write ${change}`, replacements: [replacement] };
  // Between '@a' and '@a:' the difference is easy to miss, and not every format shows the line.
  const why = mistake === "no-colon" ? "its line needs a colon after the name, so " : "";
  return { related, remedy: `${why}write ${change}`, fix };
}
