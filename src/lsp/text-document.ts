// A buffer of the editor at one moment, and positions in it.

import type { Position, Range, TextEdit } from "vscode-languageserver";
import { byteOrderMarkLength, MAX_FILE_BYTES, normalize, tooLarge } from "../base/encoding.js";
import type { Replacement } from "../base/fault.js";
import { endOfLine, LineIndex } from "../base/positions.js";
import type { Region } from "../base/region.js";
import type { Edit } from "../engine/finding.js";
import type { Content } from "../tree/version.js";

export class TextDocument {
  /** As it is checked: no byte-order mark, and LF at the ends of lines. */
  readonly text: string;
  readonly content: Content;
  private readonly lineEnd: string;
  private readonly markLength: number;

  constructor(
    readonly uri: string,
    readonly languageId: string,
    readonly version: number,
    exactText: string,
  ) {
    const isTooLarge = Buffer.byteLength(exactText) > MAX_FILE_BYTES;
    this.text = isTooLarge ? "" : normalize(exactText);
    this.content = isTooLarge ? tooLarge() : Buffer.from(this.text);
    this.lineEnd = /\r\n?|\n/.exec(exactText)?.[0] ?? "\n";
    this.markLength = byteOrderMarkLength(exactText);
  }

  /**
   * An offset into `text`. A position past the end of a line, or of the text, stands for that end.
   */
  offsetOf({ line, character }: Position): number {
    const { text } = this;
    let start = 0;
    for (let passed = 0; passed < line && start <= text.length; passed++)
      start = endOfLine(text, start) + 1;
    const column = Math.max(character - (line === 0 ? this.markLength : 0), 0);
    return Math.min(start + column, endOfLine(text, start));
  }

  rangeOf(region: Region): Range {
    const range = rangeOf(region);
    for (const position of [range.start, range.end])
      if (position.line === 0) position.character += this.markLength;
    return range;
  }

  textEdit(edit: Edit): TextEdit {
    return { range: this.rangeOf(edit), newText: edit.text.replaceAll("\n", this.lineEnd) };
  }

  editOf(replacement: Replacement): Edit {
    return { ...new LineIndex(this.text).region(replacement), text: replacement.text };
  }
}

/** Both count UTF-16 code units, but the protocol starts at 0. */
export function rangeOf({ line, column, endLine, endColumn }: Region): Range {
  return {
    start: { line: line - 1, character: column - 1 },
    end: { line: endLine - 1, character: endColumn - 1 },
  };
}
