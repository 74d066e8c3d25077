// Knows the words that come in opposite pairs, and finds them in names and in prose.

import { getOrInsert } from "../base/collections.js";

const PAIRS = `
  lock/unlock enable/disable get/set get/put read/write rd/wr tx/rx map/unmap register/unregister
  register/deregister start/stop open/close suspend/resume add/remove add/del add/delete alloc/free
  create/destroy attach/detach bind/unbind connect/disconnect load/unload pin/unpin mask/unmask
  set/clear push/pop enqueue/dequeue encode/decode encrypt/decrypt pack/unpack send/receive send/recv
  transmit/receive save/restore enter/exit init/exit init/deinit init/uninit min/max minimum/maximum
  first/last next/prev head/tail input/output src/dst src/dest source/destination
  inc/dec increment/decrement acquire/release activate/deactivate assert/deassert prepare/unprepare
  link/unlink freeze/thaw install/uninstall upper/lower high/low left/right width/height
  ingress/egress show/store compress/decompress request/response`;

/** Other ways in which prose writes the word of a name. */
const SPELLINGS: Record<string, string> = {
  tx: "transmit transmission",
  rx: "receive reception",
  rd: "read",
  wr: "write",
  alloc: "allocate",
  del: "delete",
  recv: "receive",
  min: "minimum",
  max: "maximum",
  prev: "previous",
  src: "source",
  dst: "destination",
  dest: "destination",
  inc: "increment",
  dec: "decrement",
  init: "initialize initialise",
};

/**
 * These words often mean something else, as in "the rule set" or "bytes left", unless they come
 * first.
 */
const AMBIGUOUS = /^(?:set|lock|map|register|mask|link|pin|request|left|right)$/;

let opposites: Map<string, string[]> | undefined;

/** The table is made on first use, so that a run without the rule does not pay for it. */
function oppositesOf(word: string): string[] {
  if (!opposites) {
    opposites = new Map();
    for (const pair of PAIRS.trim().split(/\s+/)) {
      const [one, other] = pair.split("/") as [string, string];
      getOrInsert(opposites, one, () => []).push(other);
      getOrInsert(opposites, other, () => []).push(one);
    }
  }
  return opposites.get(word) ?? [];
}

/** The name that results if one word of a name is turned into its opposite. */
export interface OppositeName {
  /** In lower case. */
  name: string;
  /** The word that the first name has, and the one that stands in its place. */
  own: string;
  opposite: string;
}

/** Matches the words of `ring_lock`, `RING_LOCK` and `ringLock`. */
const WORD = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g;
/** A longer name is not looked at, since each of its words would make a copy of it. */
const MAX_NAME_LENGTH = 200;

export function oppositeNames(name: string): OppositeName[] {
  const found: OppositeName[] = [];
  if (name.length > MAX_NAME_LENGTH) return found;
  for (const { 0: word, index } of name.matchAll(WORD)) {
    const own = word.toLowerCase();
    for (const opposite of oppositesOf(own)) {
      const other = name.slice(0, index) + opposite + name.slice(index + word.length);
      found.push({ name: other.toLowerCase(), own, opposite });
    }
  }
  return found;
}

/** After these a word names its opposite, or both sides: "un-map", "en/disable", "undo a lock". */
const REVERSES = /(?:\b(?:un|de|dis)[-) ]|\/|\b(?:not?|undo|undoes|reverses?)\b[^]*)$/i;
const MAX_LEAD_LENGTH = 80;

/** In these forms a verb says what is done. "Mapped" and "mapping" would describe a thing. */
function formsOf(word: string): string[] {
  return [word, ...(SPELLINGS[word]?.split(" ") ?? [])].flatMap((each) => [
    each,
    `${each}s`,
    `${each}es`,
  ]);
}

/**
 * Returns the word with which a text names the opposite side, if it has nothing of its own side.
 * For `ring_unlock` that is "locks" in "locks a ring", and nothing in "locks or unlocks a ring".
 */
export function oppositeWordIn(
  prose: string,
  name: string,
  { own, opposite }: OppositeName,
): { word: string; index: number } | null {
  // In `read_lock_write()`, a text has reason to name either side.
  if (name.match(WORD)!.some((word) => word.toLowerCase() === opposite)) return null;
  const [ownForms, oppositeForms] = [formsOf(own), formsOf(opposite)];
  const stems = ownForms.map((form) => form.replace(/e$/, ""));
  let found = null;
  for (const { 0: word, index } of prose.matchAll(WORD)) {
    const lower = word.toLowerCase();
    if (oppositeForms.includes(lower)) found ??= { word, index };
    else if (stems.some((stem) => lower.startsWith(stem))) return null;
  }
  if (!found) return null;
  const before = prose.slice(Math.max(found.index - MAX_LEAD_LENGTH, 0), found.index);
  if (AMBIGUOUS.test(opposite) && !/(?:^\W*|\bto\s+)$/.test(before)) return null;
  return REVERSES.test(before) ? null : found;
}
