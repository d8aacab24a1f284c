import { parseColor } from '../../support/color.js';
import { withoutColorCodes } from '../../support/escape.js';
import { isRecord } from '../../support/json.js';
import { sum } from '../../support/numbers.js';
import type { Quantity } from '../badge.js';
import { type BadgeSource, type Reading, SourceError } from '../source.js';
import { readJsonTexts } from './json-texts.js';

/** A jq query over JSON files. Several files reach jq one after the other, as on its command line. */
export const json: BadgeSource = {
  madeFrom: 'files',
  async read({ settings }, { files }, log) {
    if (files.length === 0) return undefined;
    // jq is large, so it is loaded only for this badge.
    const { runJq } = await import('./jq.js');
    const input = (await readJsonTexts(files, log)).join('\n');
    const results = await runJq(input, settings.query ?? '.');
    const result = settings.merge === 'sum' ? sumOfResults(results) : singleResult([...new Set(results)]);
    return { ...readingOf(result, settings.format ?? '{}'), files };
  },
};

function sumOfResults(results: string[]): unknown {
  const values = results.map((text): unknown => JSON.parse(text));
  const areNumbers = values.length > 0 && values.every((value) => typeof value === 'number');
  return areNumbers ? decimalSum(values) : singleResult(results);
}

/** Binary fractions make 0.1 + 0.2 a little more than 0.3. A sum has no more decimals than its terms. */
function decimalSum(values: number[]): number {
  const decimals = values.reduce((most, value) => Math.max(most, decimalsOf(value)), 0);
  return Number(sum(values).toFixed(Math.min(decimals, 100)));
}

function decimalsOf(value: number): number {
  const [digits = '', exponent] = value.toExponential().split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
}

function singleResult(results: string[]): unknown {
  const [only, ...others] = results;
  if (only !== undefined && others.length === 0) return JSON.parse(only);
  throw new SourceError(`its query gave ${results.length} results instead of one. Narrow "reports" or "query"`);
}

/** A scalar is the message. An object gives `message`, `color` and `label`. */
function readingOf(result: unknown, format: string): Reading {
  const { message, color, label }: Record<string, unknown> = isRecord(result) ? result : { message: result };
  if (message === undefined || typeof message === 'object' || message === '') {
    const shown = JSON.stringify(result).slice(0, 80);
    throw new SourceError(`its query gave ${shown}, but a badge needs a number, text, or an object with "message"`);
  }
  const validColor = parseColor(String(color ?? 'blue'));
  if (!validColor) throw new SourceError(`its query gave the colour ${JSON.stringify(color)}, which is none`);
  const text = withoutColorCodes(String(message));
  return {
    message: format.replaceAll('{}', () => text),
    color: validColor,
    label: typeof label === 'string' ? withoutColorCodes(label) : undefined,
    quantity: quantityOf(text, format),
  };
}

/** The unit is what follows the number in the format. */
function quantityOf(text: string, format: string): Quantity | undefined {
  const value = Number(text);
  if (!/^-?\d+(\.\d+)?$/.test(text) || !Number.isFinite(value)) return undefined;
  return { value, unit: format.split('{}')[1] || undefined };
}
