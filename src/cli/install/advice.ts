import { printable } from "../../report/printable.js";
import { commandLine } from "./shell.js";

/** What the hook says when it stops a commit. `args` are those that it ran the command with. */
export function howToGoOn(args: string[]): string {
  const check = commandLine(
    "kdoc-lint",
    ...args.map((arg) => (arg === "--hook" ? "--staged" : arg)),
  );
  return `
kdoc-lint stopped this commit. Fix the above, stage it with 'git add' and commit again.
To commit it as it is, use 'git commit --no-verify'.
To check what is staged as the hook does, run this in the repository's root:
  ${printable(check)}
`;
}
