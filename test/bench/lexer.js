import { readFileSync } from "node:fs";
import { join } from "node:path";
import { tokenize } from "../../dist/index.mjs";
import { cFiles } from "../support/linux-tree.js";
import { exec, rounded } from "./measure.js";

export async function benchLexer({ tree }) {
  exec(import.meta.dirname, ["npm", "install"]);
  const { default: peer } = await import("c-tokenizer");

  /** Resolves to false where c-tokenizer gives up. */
  const withPeer = (text) =>
    new Promise((resolve) => {
      const stream = peer(() => undefined);
      stream.on("error", () => resolve(false)).on("end", () => resolve(true));
      stream.resume();
      stream.end(text);
    });
  const withOurs = (text) => {
    let length = 0;
    for (const token of tokenize(text)) length += token.text.length;
    if (length !== text.length) throw new Error("the lexer lost a part of its input");
  };

  const all = cFiles(join(tree, "mm")).map((file) => readFileSync(file, "latin1"));
  const texts = [];
  for (const text of all) if (await withPeer(text)) texts.push(text);
  const megabytes = texts.join("").length / 1e6;
  console.log(`${texts.length} of ${all.length} files of mm/ that c-tokenizer can read`);

  texts.forEach(withOurs);
  const speeds = {};
  for (const [name, lex] of Object.entries({ "c-tokenizer": withPeer, "tokenize()": withOurs })) {
    const start = performance.now();
    for (const text of texts) await lex(text);
    speeds[name] = megabytes / ((performance.now() - start) / 1000);
  }
  return Object.entries(speeds).map(([lexer, speed]) => ({
    lexer,
    "MB/s": rounded(speed),
    ratio: rounded(speed / speeds["c-tokenizer"]),
  }));
}
