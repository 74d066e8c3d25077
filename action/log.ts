import * as core from "@actions/core";
import { printable } from "../src/report/printable.js";

/** A server's answer, or git's, may quote the token. */
export function withoutToken(message: string): string {
  const token = core.getInput("token");
  return token === "" ? message : message.replaceAll(token, "***");
}

function through(write: (line: string) => void): (message: string) => void {
  return (message) => write(printable(withoutToken(message)));
}

/** The step's own messages. Nothing in one can become a workflow command. */
export const log = {
  info: through(core.info),
  warning: through((line) => core.warning(`kdoc-lint: ${line}`)),
  failure: through((line) => core.setFailed(`kdoc-lint: ${line}`)),
};
