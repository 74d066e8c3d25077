// The installed script. Our part of it runs from the opening comment to the receipt, in every
// released form; what stands above and below is the user's.
//
// Texts here are bytes, read as Latin-1, so that the user's lines survive in any encoding.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { withErrorContext } from "../../base/errors.js";
import { quoted, unquoted } from "./shell.js";

// Installed hooks hold these, so they can never change.
const SHEBANG = "#!/bin/sh\n";
const OPENING = /^# kdoc-lint pre-commit hook: checks the kernel-doc comments/m;
/** How many folders were made for the hook, and a checksum that shows edits. */
const RECEIPT = /^# installed: folders=(\d+) sha1=([\da-f]{40})(?:\n|$)/m;
/** Any one of these gives our script away, however much of the rest was edited. */
const SIGNS = [OPENING, RECEIPT, /"\$node" "\$cli" --hook/, /earlier=\S*\.before-kdoc-lint/];

export interface OwnScript {
  /** The user's lines, with the `#!` line. */
  above: string;
  below: string;
  /** Our part was changed, so replacing it would lose something. */
  isEdited: boolean;
  foldersMade: number;
  /** What `install-hook` was given. Empty if the script is past recognition. */
  flags: string[];
}

export const NEW_SCRIPT: OwnScript = {
  above: SHEBANG,
  below: "",
  isEdited: false,
  foldersMade: 0,
  flags: [],
};

/** Null for another's script. */
export function parseScript(bytes: string): OwnScript | null {
  // An editor may have changed the line ends, which no shell accepts.
  const text = bytes.replaceAll("\r\n", "\n");
  if (!hasSign(text)) return null;
  const start = text.search(OPENING);
  const receipt = RECEIPT.exec(text);
  const foldersMade = Number(receipt?.[1] ?? 0);
  if (receipt && start >= 0 && start < receipt.index) {
    const above = text.slice(0, start) || SHEBANG;
    const below = text.slice(receipt.index + receipt[0].length);
    const isEdited = receipt[2] !== checksum(SHEBANG + text.slice(start, receipt.index));
    if (!hasSign(above + below))
      return { above, below, isEdited, foldersMade, flags: flagsIn(text.slice(start)) };
  }
  return { ...NEW_SCRIPT, isEdited: true, foldersMade };
}

/** Today's script with these flags, between the user's lines. */
export function composeScript({ above, below, foldersMade }: OwnScript, args: string[]): string {
  const settings = `${programLines()}\n${["set --", ...args.map(quoted)].join(" ")}`;
  const filledIn = readTemplate("pre-commit").replace("node=''\ncli=''\nset --", () => settings);
  const script = Buffer.from(filledIn).toString("latin1");
  const receipt = `# installed: folders=${foldersMade} sha1=${checksum(script)}\n`;
  return above + script.slice(SHEBANG.length) + receipt + below;
}

/** Reads a script of the package's `hooks` folder. */
export function readTemplate(name: string): string {
  const read = (): string => readFileSync(join(__dirname, "../hooks", name), "utf8");
  return withErrorContext(`cannot read hooks/${name} of kdoc-lint itself`, read);
}

/** The lines that tell a script where Node.js and kdoc-lint are. */
export function programLines(): string {
  return `node=${quoted(process.execPath)}\ncli=${quoted(join(__dirname, "cli.js"))}`;
}

export function hasUserLines({ above, below }: OwnScript): boolean {
  return /\S/.test(above.replace(/^#!.*/, "") + below);
}

export function checksum(bytes: string): string {
  return createHash("sha1").update(bytes, "latin1").digest("hex");
}

function flagsIn(script: string): string[] {
  const line = /^cli=.*\nset --(.*)/m.exec(script)?.[1] ?? "";
  return unquoted(Buffer.from(line, "latin1").toString());
}

function hasSign(text: string): boolean {
  return SIGNS.some((sign) => sign.test(text));
}
