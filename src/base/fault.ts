import type { Span } from "./positions.js";

export interface Replacement extends Span {
  text: string;
}

/** What a rule has to say about one place. */
export interface Fault {
  at: Span;
  subject?: string | undefined;
  /** What is wrong, as a clause. */
  problem: string;
  /** What to do about it, as a clause. */
  remedy: string;
  related?: { at: Span; message: string } | undefined;
  /** Set where the remedy takes one name for the successor of another, which a base can refute. */
  rename?: { from: string; to: string } | undefined;
  /** It must change nothing outside comments. A guess is one that its user has to read. */
  fix?: { description: string; isGuess?: boolean; replacements: Replacement[] } | undefined;
}

/** The fix that puts a text in the place of one span. */
export function replacing({ start, end }: Span, text: string, description: string): Fault["fix"] {
  return { description, replacements: [{ start, end, text }] };
}

/** A place in any file. The path starts at the root. */
export interface Location {
  path: string;
  at: Span;
}

export interface RelatedLocation extends Location {
  message: string;
}

export function related(to: Location | undefined, message: string): RelatedLocation | undefined {
  return to && { path: to.path, at: to.at, message };
}
