import { setImmediate } from "node:timers/promises";

/**
 * Makes a task run once for a burst of calls, and never twice at a time. A call resolves when a run
 * that began after it has ended.
 */
export function coalesced(task: () => Promise<void>): () => Promise<void> {
  let calls = 0;
  let last = Promise.resolve();
  let next: Promise<void> | null = null;
  const runAfterBurst = async (): Promise<void> => {
    // The connection hands over one waiting message in each turn of the event loop.
    for (let seen = 0; seen !== calls;) {
      seen = calls;
      await setImmediate();
      await setImmediate();
    }
    next = null;
    await task();
  };
  return () => {
    calls++;
    return (last = next ??= last.then(runAfterBurst));
  };
}
