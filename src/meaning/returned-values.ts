// Finds out how a function fails, from its `return` statements and from the plain assignments to
// the variables that it returns. The order of the statements is not followed.

import { groupBy } from "../base/collections.js";
import type { Span } from "../base/positions.js";
import type { Range } from "../c/token-list.js";
import type { Body } from "./body.js";

/** `NULL`, `ERR_PTR(-EIO)`, `-1` and `-EIO`. */
export type Failure = "null" | "error-pointer" | "minus-one" | "errno";

export interface ReturnedValues {
  /** For each failure that the body spells out, the first place that does. */
  certain: Map<Failure, Span>;
  /** Those, and the failures that a call may pass on. */
  possible: Set<Failure>;
}

/** A longer expression counts as unknown. The bound keeps the work linear. */
const MAX_EXPRESSION_TOKENS = 200;
const WORD = /^[A-Za-z_]\w*$/;
const ERRNO = /^E[A-Z0-9]{2,}$/;
const MAKES_ERROR_POINTER = /^(?:\w+_)?ERR_(?:PTR|CAST)$/;
const CHANGES_OPERAND = /^(?:\+\+|--|(?:[-+*/%&|^]|<<|>>)=)$/;
/** Besides the usual capitals, these names are macros that may assign to an argument. */
const MAY_ASSIGN = /^[A-Z_0-9]+$|for_?each|swap|get_user|poll/;
const NOT_A_TYPE = /^(?:return|else|do|goto|case|sizeof)$/;

/** Returns null if the function may return a value of which nothing is known. */
export function returnedValues(body: Body): ReturnedValues | null {
  return new ValueReader(body).read();
}

class ValueReader {
  private readonly values: ReturnedValues = { certain: new Map(), possible: new Set() };
  /** The indexes of the tokens, by their spelling. */
  private readonly places: Map<string, number[]>;
  /** For each token, the index of the nearest `return` from there on. */
  private readonly nextReturn: number[] = [];
  private readonly labels = new Map<string, number>();
  /** For each token, the index of the innermost parenthesis around it. */
  private readonly enclosing: (number | undefined)[] = [];
  private readonly pending: (Range | null)[] = [];
  private readonly variables = new Set<string>();

  constructor(private readonly body: Body) {
    this.places = groupBy(body.tokens.keys(), (at) => body.text(at));
    const open: number[] = [];
    body.tokens.forEach(({ text }, at) => {
      if (text === ")") open.pop();
      this.enclosing[at] = open.at(-1);
      if (text === "(") open.push(at);
      if (text === "return") while (this.nextReturn.length <= at) this.nextReturn.push(at);
      if (text === ":" && ";{}:".includes(body.text(at - 2)))
        this.labels.set(body.text(at - 1), at);
    });
  }

  read(): ReturnedValues | null {
    const { pending } = this;
    for (const at of this.places.get("return") ?? []) pending.push(this.expressionAt(at + 1));
    // Reading an expression may add further ones to the list.
    for (const range of pending) if (!range || !this.readExpression(range)) return null;
    return this.values;
  }

  private expressionAt(from: number): Range | null {
    const to = this.body.find({ from, to: from + MAX_EXPRESSION_TOKENS }, ";", ",", ")", "}");
    return to > from && to - from < MAX_EXPRESSION_TOKENS ? { from, to } : null;
  }

  /** Returns false if the value is unknown. */
  private readExpression(range: Range): boolean {
    const { body, pending } = this;
    const { from, to } = range;
    const question = body.find(range, "?");
    if (question >= 0) {
      const end = body.find({ from: question + 1, to }, ":", "?");
      if (body.text(end) !== ":" || end === question + 1) return false;
      pending.push({ from: question + 1, to: end }, { from: end + 1, to });
      return true;
    }
    const [first, second] = [body.text(from), body.text(from + 1)];
    if (first === "(") {
      const after = body.skip(from);
      const isCast = body.text(after - 2) === "*";
      pending.push(
        after === to ? { from: from + 1, to: to - 1 } : isCast ? { from: after, to } : null,
      );
      return true;
    }
    if (to - from === 1) {
      if (first === "NULL" || first === "nullptr" || first === "0") return this.add("null", range);
      return /^[\d"]/.test(first) || (WORD.test(first) && this.readVariable(first));
    }
    if (first === "-" && to - from === 2) {
      // `EPERM` is 1.
      if (second === "1" || second === "EPERM") return this.add("minus-one", range);
      return ERRNO.test(second) && this.add("errno", range);
    }
    if (MAKES_ERROR_POINTER.test(first) && body.skip(from + 1) === to)
      return this.add(body.text(from + 2) === "0" ? "null" : "error-pointer", range);
    return first === "&";
  }

  private add(failure: Failure, { from, to }: Range): true {
    const { certain, possible } = this.values;
    const { tokens } = this.body;
    possible.add(failure);
    if (!certain.has(failure))
      certain.set(failure, { start: tokens[from]!.start, end: tokens[to - 1]!.end });
    return true;
  }

  private readVariable(name: string): boolean {
    if (this.variables.has(name)) return true;
    this.variables.add(name);
    const { body } = this;
    const uses = this.places
      .get(name)!
      .filter((at) => !/^(?:\.|->|struct)$/.test(body.text(at - 1)));
    // A parameter or a global has a value that the body does not show.
    let hasUnknownValue = !this.isDeclaredAt(uses[0]!);
    let initial: Range | null = null;
    for (const at of uses) {
      const [before, after] = [body.text(at - 1), body.text(at + 1)];
      if (after === "=" && (before !== "*" || at === uses[0])) {
        const value = this.expressionAt(at + 2);
        if (!value || !this.isLiteral(value)) hasUnknownValue = true;
        else if (at === uses[0]) initial = value;
        else this.pending.push(value);
      } else if (after !== "->" && this.mayChangeAt(at)) {
        hasUnknownValue = true;
      }
    }
    if (!hasUnknownValue) return initial === null || this.readExpression(initial);
    // A call may always overwrite the initial value, which then is no evidence.
    if (initial)
      this.values.possible.add(
        MAKES_ERROR_POINTER.test(body.text(initial.from)) ? "error-pointer" : "null",
      );
    return this.readTests(name, uses);
  }

  private isDeclaredAt(at: number): boolean {
    const { body } = this;
    if (this.enclosing[at] !== undefined) return false;
    let before = at - 1;
    while (body.text(before) === "*") before--;
    const word = body.text(before);
    return word === "," || (WORD.test(word) && !NOT_A_TYPE.test(word));
  }

  private isLiteral({ from, to }: Range): boolean {
    const first = this.body.text(from);
    if (to - from === 1) return /^(?:NULL$|nullptr$|\d)/.test(first);
    return first === "-" || first === "&" || MAKES_ERROR_POINTER.test(first);
  }

  /** Whether a variable is counted up, has its address taken, or is given to a macro. */
  private mayChangeAt(at: number): boolean {
    const { body } = this;
    const before = body.text(at - 1);
    if (before === "&" || before === "++" || before === "--") return true;
    if (CHANGES_OPERAND.test(body.text(at + 1))) return true;
    const open = this.enclosing[at];
    return open !== undefined && MAY_ASSIGN.test(body.text(open - 1));
  }

  /**
   * The way in which a body tests a pointer shows how the call that gave it fails. After
   * `if (!ring) return ERR_PTR(-ENOMEM);` the variable is neither NULL nor an error, while
   * `if (IS_ERR(ring)) return ring;` passes an error on. Returns false if there is no such test.
   */
  private readTests(name: string, uses: number[]): boolean {
    const { body, values } = this;
    let isTested = false;
    for (const test of uses.flatMap((at) => this.testAt(at) ?? [])) {
      const branch = this.branchTakenAfter(test);
      const returned = branch === null ? null : this.returnAfter(branch);
      isTested ||= returned !== null;
      if (returned !== null && (body.text(returned) !== name || body.text(returned + 1) !== ";"))
        continue;
      for (const failure of test.failures) values.possible.add(failure);
      if (returned !== null && test.failures.length === 1) this.add(test.failures[0]!, test);
    }
    // An integer is tested in the same way as a pointer, but `!ret` rules no failure out.
    values.possible.add("minus-one").add("errno");
    return isTested;
  }

  /** Returns where the branch of an `if` starts, if a true test is enough to take that branch. */
  private branchTakenAfter(test: Range): number | null {
    const { body } = this;
    let open = this.enclosing[test.from];
    if (open === undefined || body.text(test.from - 1) === "!") return null;
    if (body.text(open - 1) === "unlikely" && body.text(open - 2) === "(") open -= 2;
    const end = body.skip(open);
    if (body.text(open - 1) !== "if" || end - open > MAX_EXPRESSION_TOKENS) return null;
    return body.tokens.slice(open, end).some(({ text }) => text === "&&") ? null : end;
  }

  /**
   * Reads `!ring`, `ring == NULL`, `IS_ERR(ring)` and `IS_ERR_OR_NULL(ring)` around the variable.
   */
  private testAt(at: number): (Range & { failures: Failure[] }) | null {
    const { body } = this;
    const after = body.text(at + 1);
    if (after === "==" && body.text(at + 2) === "NULL")
      return { from: at, to: at + 3, failures: ["null"] };
    if (after !== ")" && after !== "||" && after !== "&&") return null;
    if (body.text(at - 1) === "!") return { from: at - 1, to: at + 1, failures: ["null"] };
    const call = { from: at - 2, to: at + 2 };
    const callee = body.text(at - 1) === "(" ? body.text(at - 2) : "";
    if (callee === "IS_ERR") return { ...call, failures: ["error-pointer"] };
    return callee === "IS_ERR_OR_NULL" ? { ...call, failures: ["null", "error-pointer"] } : null;
  }

  /**
   * Returns where the value starts that the branch of an `if` returns, at once or after a `goto`.
   * Returns null if the branch does neither.
   */
  private returnAfter(branch: number): number | null {
    const { body } = this;
    const isBlock = body.text(branch) === "{";
    const from = isBlock ? branch + 1 : branch;
    const to = isBlock ? Math.min(body.skip(branch), from + MAX_EXPRESSION_TOKENS) : from + 1;
    const jump = body.find({ from, to }, "return", "goto", "if");
    if (jump < 0 || body.text(jump) === "if") return null;
    const target = body.text(jump) === "goto" ? this.labels.get(body.text(jump + 1)) : jump;
    const found = target === undefined ? undefined : this.nextReturn[target];
    return found === undefined ? null : found + 1;
  }
}
