import { Folder, PROJECT } from "../support/sandbox.js";

/** The first block of code under a heading of docs/hook.md, so that it is run as it is written. */
export function recipe(heading) {
  const page = new Folder(PROJECT).read("docs/hook.md");
  return new RegExp(`^#+ ${heading}\\n[^]*?^\`\`\`\\w+\\n([^]*?)^\`\`\``, "m").exec(page)[1];
}
