// The lines that git writes into a file when it cannot merge it.

import type { Span } from "./positions.js";

const MARKER = /^(?:<{7} \S.*|\|{7}(?: .*)?|={7}|>{7} \S.*)$/gm;

/** `=======` can also underline a title, so it counts only after a `<<<<<<<`. */
export function conflictMarkers(text: string): Span[] {
  const markers: Span[] = [];
  let isOpen = false;
  for (const { 0: line, index } of text.matchAll(MARKER)) {
    if (line.startsWith("<")) isOpen = true;
    if (isOpen || line.startsWith(">")) markers.push({ start: index, end: index + line.length });
    if (line.startsWith(">")) isOpen = false;
  }
  return markers;
}
