export const LONGEST_KEY = 4;

/** A line's key as one number, which is quicker to compare. */
export function keyOf(bytes: Buffer, start = 0, end = bytes.length): number {
  let key = 0;
  if (end - start <= LONGEST_KEY) for (let at = start; at < end; at++) key = (key << 7) | (bytes[at] ?? 0);
  return key;
}

const keyFor = (letters: string): number => keyOf(Buffer.from(letters));

/** The keys of the lines that list something. */
export const [DA, BRDA, FN, FNDA, FNL, FNA] = ['DA', 'BRDA', 'FN', 'FNDA', 'FNL', 'FNA'].map(keyFor);

/** The keys of the summary lines, which state how many were found and how many hit. */
export const [LF, LH, BRF, BRH, FNF, FNH] = ['LF', 'LH', 'BRF', 'BRH', 'FNF', 'FNH'].map(keyFor);
