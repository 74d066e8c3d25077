/**
 * A copy of a string that shares no memory with it. In V8 a substring, and whatever is joined from
 * one, keeps the whole text alive that it was cut from.
 */
export function detached(text: string): string {
  // Cutting a joined string makes V8 write it out anew.
  return ` ${text}`.slice(1);
}
