/** The value for a key, which is made and stored if there is none yet. */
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

/** A function whose result is kept for as long as its first argument lives. */
export function memoize<K extends object, Rest extends unknown[], V>(
  compute: (key: K, ...rest: Rest) => V,
): (key: K, ...rest: Rest) => V {
  const results = new WeakMap<K, V>();
  return (key, ...rest) => getOrInsert(results, key, () => compute(key, ...rest));
}

/** A function whose results are kept for as long as it lives itself. */
export function cached<K, V>(compute: (key: K) => V): (key: K) => V {
  const results = new Map<K, V>();
  return (key) => getOrInsert(results, key, () => compute(key));
}

/** Whether two lists are alike, item by item. */
export function arraysEqual<T>(some: T[], others: T[], areAlike: (a: T, b: T) => boolean): boolean {
  return some.length === others.length && some.every((each, at) => areAlike(each, others[at]!));
}

/** What is left of `items` when each of `others` has taken one with its key. */
export function subtractByKey<T>(items: T[], others: T[], keyOf: (item: T) => string): T[] {
  const rivals = groupBy(others, keyOf);
  return items.filter((item) => rivals.get(keyOf(item))?.pop() === undefined);
}

/** How many items at the start of a list pass a test, where no later one does. It searches by halves. */
export function partitionPoint<T>(items: ArrayLike<T>, passes: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}
