/** The value under `key`, which `make` provides the first time. */
export function remember<K, V>(
  known: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}

/** A function that calls `make` the first time, and gives the same result ever after. */
export function once<V>(make: () => V): () => V {
  const known = new Map<null, V>();
  return () => remember(known, null, make);
}
