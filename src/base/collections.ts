/** Returns the value for a key. If the map has none, it stores and returns what `make` gives. */
export function getOrInsert<K, V>(
  map: { get: (key: K) => V | undefined; set: (key: K, value: V) => unknown },
  key: K,
  make: () => NoInfer<V>,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) getOrInsert(groups, keyOf(item), () => []).push(item);
  return groups;
}

/**
 * Wraps a function so that it runs only once for each object that it gets as its first argument.
 * The result is freed together with that object. Further arguments are not part of the key, so they
 * must be the same in every call for one object.
 */
export function memoize<K extends object, Rest extends unknown[], V>(
  compute: (key: K, ...rest: Rest) => V,
): (key: K, ...rest: Rest) => V {
  const results = new WeakMap<K, V>();
  return (key, ...rest) => getOrInsert(results, key, () => compute(key, ...rest));
}

export function arraysEqual<T>(a: T[], b: T[], areEqual: (x: T, y: T) => boolean): boolean {
  return a.length === b.length && a.every((item, at) => areEqual(item, b[at]!));
}

/**
 * Removes one of `items` for each of `others` that has the same key. Duplicates count, so
 * `[a, a, b]` minus `[a]` is `[a, b]`.
 */
export function subtractByKey<T>(items: T[], others: T[], keyOf: (item: T) => string): T[] {
  const remaining = groupBy(others, keyOf);
  return items.filter((item) => remaining.get(keyOf(item))?.pop() === undefined);
}

/**
 * Finds the index of the first item that fails a test, by binary search. All items that pass must
 * come before all that fail.
 */
export function partitionPoint<T>(items: ArrayLike<T>, passes: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}
