const AT_ONCE = 30

/** Maps a long list a few at a time, so that a page's other queries get their turn at the node. */
export async function inBatches<T, Result>(
  items: readonly T[],
  map: (item: T) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  for (let start = 0; start < items.length; start += AT_ONCE) {
    results.push(...(await Promise.all(items.slice(start, start + AT_ONCE).map(map))))
  }
  return results
}
