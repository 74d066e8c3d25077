/** In quotes, whatever it holds. */
export function quoted(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

/** The words that `quoted` made a line of. */
export function unquoted(line: string): string[] {
  const words = line.match(/(?:'[^']*'|\\')+/g) ?? [];
  return words.map((word) => word.slice(1, -1).replaceAll(`'\\''`, "'"));
}

/** A command as a person would type it. */
export function commandLine(...words: string[]): string {
  return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : quoted(word))).join(" ");
}
