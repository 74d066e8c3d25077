/** A map from words to values that is asked with offsets, so that a miss builds no substring. */
export class WordTable<Value> {
  private readonly buckets: ([word: string, value: Value][] | undefined)[] = new Array<undefined>(
    1024,
  ).fill(undefined);

  /** Of two entries for one word, the later holds. */
  constructor(entries: Iterable<[string, Value]>) {
    for (const entry of new Map(entries)) {
      (this.buckets[bucketOf(entry[0], 0, entry[0].length)] ??= []).push(entry);
    }
  }

  find(text: string, start = 0, end = text.length): Value | undefined {
    const bucket = this.buckets[bucketOf(text, start, end)];
    if (bucket === undefined) return undefined;
    for (let i = 0; i < bucket.length; i++) {
      const entry = bucket[i]!;
      const word = entry[0];
      if (word.length !== end - start) continue;
      let at = 0;
      while (at < word.length && word.charCodeAt(at) === text.charCodeAt(start + at)) at++;
      if (at === word.length) return entry[1];
    }
    return undefined;
  }
}

function bucketOf(text: string, start: number, end: number): number {
  return ((end - start) * 131 + text.charCodeAt(start) * 17 + text.charCodeAt(end - 1)) & 1023;
}
