// Loaded before the Action: its waits of a second or more pass at once, and are written down.

import { appendFileSync } from "node:fs";

const { setTimeout } = globalThis;
globalThis.setTimeout = (callback, delay, ...args) => {
  // Node's own fetch sets timers too, with other callbacks than a promise's nameless `resolve`.
  if (delay < 1000 || !String(callback).includes("[native code]")) {
    return setTimeout(callback, delay, ...args);
  }
  appendFileSync(process.env.WAITS_FILE, `${delay / 1000}\n`);
  return setTimeout(callback, 0);
};
