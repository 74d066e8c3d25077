// Changes settings of V8 for a run over thousands of files or commits. Each was found by benchmark.
// They affect only speed and memory, never a result.

import { loadBuiltin } from "../../base/builtins.js";

/**
 * Later releases are left alone, because V8 prints a complaint about a flag that it no longer has.
 */
const LAST_TRIED_NODE = 24;
const NODE = parseInt(process.versions.node);
const YOUNG_GENERATION_BYTES = 8 * 1024 * 1024;

function setFlags(...flags: string[]): void {
  if (NODE > LAST_TRIED_NODE) return;
  for (const flag of flags) loadBuiltin("node:v8").setFlagsFromString(flag);
}

/**
 * By default, V8 spends as long optimising the parser as the parser runs, on cores that our threads
 * need. With less inlining it compiles sooner, and the code is nearly as fast. Its garbage
 * collector also does better without helper threads when no core is free.
 */
export function tuneForLongRun(): void {
  setFlags(
    "--max-inlined-bytecode-size-cumulative=100",
    "--no-turbo-inline-array-builtins",
    "--no-parallel-scavenge",
    // The rules about the manual keep what they read. V8 would conclude that all objects from the
    // same code live long, and put even short-lived ones where they are slow to free.
    "--no-allocation-site-pretenuring",
  );
  // This makes a large function run longer before it is optimised. Only Node 20 has the flag.
  if (NODE === 20) setFlags("--bytecode-size-allowance-per-tick=20");
}

/**
 * Stops the space for new objects from growing. Past some size, it costs more in page faults than
 * it saves in garbage collections. Its maximum cannot be set once V8 has started. So this is called
 * again and again, and sets the growth factor to 1 when the size is reached.
 */
export function limitYoungGeneration(): void {
  const spaces = loadBuiltin("node:v8").getHeapSpaceStatistics();
  const size = spaces.find(({ space_name }) => space_name === "new_space")?.space_size ?? 0;
  if (size >= YOUNG_GENERATION_BYTES) setFlags("--semi-space-growth-factor=1");
}
