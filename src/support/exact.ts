// Arithmetic without the error of binary fractions, by which 29 / 100 * 100 is less than 29.

/** The denominator is positive. */
interface Fraction {
  numerator: bigint;
  denominator: bigint;
}

/** A number stands for the decimal that it is written as: 0.1 is one tenth. */
export type Exact = Fraction | number;

/** Both are whole numbers, and `total` is positive. */
export function percentageOf(part: number, total: number): Fraction {
  return { numerator: BigInt(part) * 100n, denominator: BigInt(total) };
}

export function subtract(from: Exact, amount: Exact): Fraction {
  const [a, b] = [asFraction(from), asFraction(amount)];
  return {
    numerator: a.numerator * b.denominator - b.numerator * a.denominator,
    denominator: a.denominator * b.denominator,
  };
}

/** -1 if `a` is less than `b`, 1 if it is more, else 0. */
export function compareExactly(a: Exact, b: Exact): number {
  return Math.sign(Number(subtract(a, b).numerator));
}

/** The text has no trailing zeros. */
export function roundDown(value: Fraction, decimals: number): { fraction: Fraction; text: string } {
  const denominator = 10n ** BigInt(decimals);
  const scaled = value.numerator * denominator;
  // Division rounds towards zero, which is up for a negative number.
  const numerator = scaled / value.denominator - (scaled % value.denominator < 0n ? 1n : 0n);
  const size = numerator < 0n ? -numerator : numerator;
  const digits = `${size / denominator}.${String(size % denominator).padStart(decimals, '0')}`;
  return { fraction: { numerator, denominator }, text: `${numerator < 0n ? '-' : ''}${digits.replace(/\.?0*$/, '')}` };
}

function asFraction(value: Exact): Fraction {
  if (typeof value !== 'number') return value;
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole = '', decimals = ''] = mantissa.split('.');
  const digits = BigInt(whole + decimals);
  const shift = BigInt(Number(exponent) - decimals.length);
  if (shift >= 0n) return { numerator: digits * 10n ** shift, denominator: 1n };
  return { numerator: digits, denominator: 10n ** -shift };
}
