/** Lower bound to colour. */
type Scale = Record<string, string>;

/** The colour of the highest bound that is not above `value`. */
export function colorAt(scale: Scale, value: number): string | undefined {
  const reached = Object.entries(scale).filter(([bound]) => Number(bound) <= value);
  return reached.sort(([a], [b]) => Number(b) - Number(a))[0]?.[1];
}
