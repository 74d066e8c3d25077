// Settings of V8 that suit a run over thousands of files or commits.

import { loadBuiltin } from "../../base/builtins.js";

/** V8 complains on standard error of a flag that it has dropped, so later releases are left alone. */
const LAST_TRIED_NODE = 24;
const NODE = parseInt(process.versions.node);
const YOUNG_GENERATION_BYTES = 8 * 1024 * 1024;

function setFlags(...flags: string[]): void {
  if (NODE > LAST_TRIED_NODE) return;
  for (const flag of flags) loadBuiltin("node:v8").setFlagsFromString(flag);
}

/**
 * Left alone, V8 spends as long optimising the parser as the parser runs, on the cores that the
 * threads need. With less inlining, its compiles are short and the code is nearly as fast. Its
 * collector, too, does better without helpers when no core is free.
 */
export function tuneForLongRun(): void {
  setFlags(
    "--max-inlined-bytecode-size-cumulative=100",
    "--no-turbo-inline-array-builtins",
    "--no-parallel-scavenge",
    // The manual keeps what it reads, from which V8 concludes that all such objects will live long.
    "--no-allocation-site-pretenuring",
  );
  // A large function must run longer before it is optimised. Later releases count in another way.
  if (NODE === 20) setFlags("--bytecode-size-allowance-per-tick=20");
}

/**
 * Past a point, more room for new objects costs more in page faults than it saves in collections.
 * A running V8 takes no limit, but it can be told to stop growing once it is there.
 */
export function limitYoungGeneration(): void {
  const spaces = loadBuiltin("node:v8").getHeapSpaceStatistics();
  const size = spaces.find(({ space_name }) => space_name === "new_space")?.space_size ?? 0;
  if (size >= YOUNG_GENERATION_BYTES) setFlags("--semi-space-growth-factor=1");
}
