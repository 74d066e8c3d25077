/**
 * Returns a copy of a string that shares no memory with it. In V8, a substring keeps the whole text
 * alive that it was cut from. So a name that outlives its file would keep all of the file in
 * memory.
 */
export function detached(text: string): string {
  // Slicing a concatenated string makes V8 copy the characters into a new one.
  return ` ${text}`.slice(1);
}
