// What a comment tries to describe, in any style. No fix may rest on so loose a reading, but a
// leniency must: to delete such a line is to lose a description.

const ATTEMPTS = [
  /[@\\]param(?:[ \t]*\[[\w, ]*\])?[ \t:]+(\w+)/g,
  /^[ \t]*\/?\*+[ \t]*(?:@(\w+)|(\w+)(?=[ \t]*:|[ \t]+- ))/gm,
  /(\w+)(?:\[\w*\])?[ \t]*[;,][ \t]*\/\*[*!]</g,
];
const RETURN = /[@\\]ret(?:urn|val)|^[ \t]*\*[ \t]*returns?\b/im;

/** The words that an entry's text treats as names of parts. Its heading may be among them. */
export function attemptedNames(text: string): Set<string> {
  const matches = ATTEMPTS.flatMap((pattern) => [...text.matchAll(pattern)]);
  return new Set(matches.map(([, first, second]) => first ?? second!));
}

export function attemptsReturn(text: string): boolean {
  return RETURN.test(text);
}
