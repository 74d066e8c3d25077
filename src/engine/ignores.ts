import { skipBlanksBack } from "../c/characters.js";
import { OPENER, opensDocComment } from "../kdoc/finder.js";
import { IGNORE_MARKER, type IgnoreComment, ignoreComments } from "../kdoc/ignore-comment.js";
import { RULE_IDS, unknownRule } from "../rules/index.js";

/** One file's ignore comments, and what has come of each. */
export class Ignores {
  private readonly all: IgnoreComment[];
  private readonly byNextLine: Map<number, IgnoreComment>;
  /** For each that has met an entry, the rules that it silenced. */
  private readonly silenced = new Map<IgnoreComment, Set<string>>();

  constructor(private readonly text: string) {
    this.all = ignoreComments(text);
    this.byNextLine = new Map(this.all.map((each) => [each.nextLine, each]));
  }

  /** For the entry at `offset`: a test of whether a rule's finding is to be dropped. */
  above(offset: number): ((rule: string) => boolean) | undefined {
    if (this.all.length === 0) return undefined;
    const comment = this.byNextLine.get(skipBlanksBack(this.text, offset));
    if (!comment) return undefined;
    const silenced = this.silenced.get(comment) ?? new Set();
    this.silenced.set(comment, silenced);
    return (rule) => {
      if (comment.rules.includes(rule)) silenced.add(rule);
      return silenced.has(rule);
    };
  }

  /** What is amiss with them, once all entries are checked. A rule that did not run is not judged. */
  *mistakes(didRun: (rule: string) => boolean): Generator<[offset: number, message: string]> {
    for (const comment of this.all) {
      const { rules, start } = comment;
      const silenced = this.silenced.get(comment);
      const applies = silenced !== undefined || this.isAboveDocComment(comment);
      const mistakes = rules.filter((id) => !RULE_IDS.includes(id)).map(unknownRule);
      if (rules.length === 0) mistakes.push("it names no rule, so it turns none off");
      if (!applies) {
        mistakes.push("it applies to nothing; put it on the line directly above a doc comment");
      }
      for (const id of applies ? new Set(rules) : []) {
        if (didRun(id) && !silenced?.has(id))
          mistakes.push(`'${id}' finds nothing here; take it out`);
      }
      for (const mistake of mistakes) yield [start, `${IGNORE_MARKER}: ${mistake}`];
    }
  }

  /** A `DOC:` block is no entry, and may not have been met. */
  private isAboveDocComment({ nextLine }: IgnoreComment): boolean {
    return (
      nextLine >= 0 &&
      this.text.startsWith(OPENER, nextLine) &&
      opensDocComment(this.text, nextLine)
    );
  }
}
