import { pluralize } from "../../base/text.js";
import { printable, printableJson } from "../../report/printable.js";
import { CONFIG_FILE } from "../../run/config/config.js";
import { findUnknownMacros, macroEntries, type UnknownMacro } from "../../run/unknown-macros.js";
import { ExitCode } from "../exit-code.js";
import type { Flags } from "../options.js";
import { print, printNotices, progressLine } from "../terminal.js";

export async function suggestMacros(paths: string[], flags: Flags): Promise<ExitCode> {
  const progress = progressLine();
  const { macros, errors } = await findUnknownMacros(
    { folder: process.cwd(), paths: paths.length > 0 ? paths : ["."], configFile: flags.config },
    progress.update,
  ).finally(progress.clear);
  if (macros.length > 0) await print(listing(macros));
  else if (errors.length === 0) await print("No unknown macro stands in documented code.\n");
  await printNotices("error", errors);
  return errors.length > 0 ? ExitCode.Incomplete : ExitCode.Clean;
}

function listing(macros: UnknownMacro[]): string {
  const width = Math.max(...macros.map(({ name }) => name.length));
  const rows = macros.map(({ name, uses, firstUse, definition, definitions }) => {
    const rivals = definitions > 1 ? `, the longest of ${definitions}` : "";
    const origin = definition
      ? `defined at ${definition.place}${rivals}`
      : "no usable #define found";
    const row = `${name.padEnd(width)}  ${pluralize(uses, "use")}, first at ${firstUse}; ${origin}`;
    return `${printable(row)}\n`;
  });
  const entries = macroEntries(macros);
  if (Object.keys(entries).length === 0) return rows.join("");
  const json = printableJson({ macros: entries }, 2);
  return `${rows.join("")}\nFor ${CONFIG_FILE}:\n\n${json}\n`;
}
