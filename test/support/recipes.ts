import { Folder, PROJECT } from "./sandbox.js";

/** The first block of code under a heading of a page, so that it is run as it is written. */
export function recipe(heading, page = "hook.md") {
  const text = new Folder(PROJECT).read(`docs/${page}`);
  return new RegExp(`^#+ ${heading}\\n[^]*?^\`\`\`\\w+\\n([^]*?)^\`\`\``, "m").exec(text)[1];
}
