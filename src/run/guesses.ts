import type { Fix } from "../engine/finding.js";
import type { Notice } from "../engine/result.js";

/** A fix, with the line that a note on it should name. */
interface PlacedFix extends Fix {
  line: number;
}

/**
 * The notes on a file's guesses after one more round of fixes, which may have added lines.
 * Each names its line in the fixed file.
 */
export function withGuesses(earlier: Notice[], applied: PlacedFix[], path: string): Notice[] {
  const fresh = applied
    .filter(({ isGuess }) => isGuess)
    .map(({ description, line }): Notice => {
      const message = `guessed, so read it: ${description.replace(/^./, (c) => c.toLowerCase())}`;
      return { path, line, message };
    });
  const growths = applied.flatMap(({ edits }) => edits).filter(({ text }) => text.includes("\n"));
  const notes = [...earlier, ...fresh].sort((a, b) => a.line! - b.line!);
  growths.sort((a, b) => a.line - b.line);
  let [passed, added] = [0, 0];
  return notes.map((note) => {
    for (; passed < growths.length && growths[passed]!.line < note.line!; passed++) {
      added += growths[passed]!.text.split("\n").length - 1;
    }
    return { ...note, line: note.line! + added };
  });
}
