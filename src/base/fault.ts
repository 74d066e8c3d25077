import type { Span } from "./positions.js";

export interface Replacement extends Span {
  text: string;
}

/**
 * Says that a remedy takes `to` for the new name of `from`. The old version can show that it is
 * not.
 */
export interface AssumedRename {
  /**
   * Whether the name stands in the comment's first line, or is that of a parameter, member or
   * value.
   */
  of: "heading" | "part";
  from: string;
  to: string;
}

/** What a rule reports about one place in a text. The engine turns it into a finding. */
export interface Fault {
  at: Span;
  /** The parameter, member, section or other name that is at fault. */
  subject?: string | undefined;
  /** What is wrong, as the first half of the message. */
  problem: string;
  /** What to do about it, as the second half of the message. */
  remedy: string;
  /**
   * A second place that helps to understand it, such as the comment of an undescribed parameter.
   */
  related?: { at: Span; message: string } | undefined;
  rename?: AssumedRename | undefined;
  /** A fix must change nothing outside comments. A guess is a fix that may be wrong. */
  fix?: { description: string; isGuess?: boolean; replacements: Replacement[] } | undefined;
}

/** Makes a safe fix that replaces one span by `text`. */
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

/** Adds a message to a place, if the place is known. */
export function related(to: Location | undefined, message: string): RelatedLocation | undefined {
  return to && { path: to.path, at: to.at, message };
}
