/** Whether two lists are alike, item by item. */
export function pairUp<T>(some: T[], others: T[], areAlike: (a: T, b: T) => boolean): boolean {
  return some.length === others.length && some.every((each, at) => areAlike(each, others[at]!));
}
