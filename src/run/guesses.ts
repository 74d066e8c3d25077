// Tells the user which of the applied fixes were guesses, since those have to be read.

import type { Finding } from "../engine/finding.js";
import type { Notice } from "../engine/result.js";

/**
 * Adds the guesses of one more round of fixes to the notes on a file. A fix may insert lines, so
 * every note is then moved to the line that it has in the fixed file.
 */
export function withGuesses(earlier: Notice[], fixed: Finding[], path: string): Notice[] {
  const fresh = fixed
    .filter(({ fix }) => fix!.isGuess)
    .map(({ fix, line }): Notice => {
      const what = fix!.description.replace(/^./, (initial) => initial.toLowerCase());
      return { path, line, message: `guessed, so read it: ${what}` };
    });
  return movedByFixes([...earlier, ...fresh], fixed);
}

/** Sorts some places in a file, and gives each the line that it has once the fixes are applied. */
export function movedByFixes<Place extends { line?: number }>(
  places: Place[],
  fixed: Finding[],
): Place[] {
  const sorted = [...places].sort((a, b) => a.line! - b.line!);
  const insertions = fixed
    .flatMap(({ fix }) => fix!.edits)
    .filter(({ text }) => text.includes("\n"))
    .sort((a, b) => a.line - b.line);
  let [passed, addedLines] = [0, 0];
  return sorted.map((place) => {
    for (; passed < insertions.length && insertions[passed]!.line < place.line!; passed++) {
      addedLines += insertions[passed]!.text.split("\n").length - 1;
    }
    return { ...place, line: place.line! + addedLines };
  });
}
