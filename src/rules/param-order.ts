import type { Part } from "../c/declaration.js";
import { named, quoted } from "../kdoc/phrases.js";
import { c, type Rule } from "./rule.js";

export const paramOrder: Rule = {
  id: "param-order",
  group: "--strict",
  summary: "Parameters are described in another order than they are declared.",
  explanation:
    "A reader of the source takes the order of the descriptions for the order of the arguments. " +
    "Only the first description that is out of place is reported. Members may come in any order.",
  wrong: c`
/**
 * ring_move() - move all items
 * @from: ring to empty
 * @to: ring to fill
 */
void ring_move(struct ring *to, struct ring *from);
`,
  right: c`
/**
 * ring_move() - move all items
 * @to: ring to fill
 * @from: ring to empty
 */
void ring_move(struct ring *to, struct ring *from);
`,
  check({ comparison, declaration }, report) {
    if (comparison?.kind !== "param") return;
    const positions = new Map(comparison.list.parts.map((part, index) => [part, index]));
    const seen = new Set<Part>();
    let previous: Part | undefined;
    for (const { description, part } of comparison.matches) {
      if (seen.has(part)) continue;
      seen.add(part);
      if (previous && positions.get(part)! < positions.get(previous)!) {
        const [tag, before] = [quoted(`@${description.name}`), quoted(`@${previous.text}`)];
        report({
          at: description,
          subject: description.name,
          problem: `${tag} is described after ${before}, but comes before it in ${named(declaration!)}`,
          remedy: "describe the parameters in the order of the declaration",
          related: { at: part, message: "declared here" },
        });
        return;
      }
      previous = part;
    }
  },
};
