import { parseColor } from '../../support/color.js';
import { isRecord } from '../../support/json.js';
import { sum } from '../../support/numbers.js';
import { type Measurement, type Source, SourceError } from '../source.js';
import { runJq } from './jq.js';
import { readJsonTexts } from './json-texts.js';

/** Several files reach jq one after the other, as on its command line. */
export const json: Source = async ({ settings }, { files }) => {
  if (files.length === 0) return undefined;
  const results = await runJq((await readJsonTexts(files)).join('\n'), settings.query ?? '.');
  const values = (settings.merge === 'sum' ? results : [...new Set(results)]).map((text): unknown => JSON.parse(text));
  const addsUp = settings.merge === 'sum' && values.length > 0 && values.every((value) => typeof value === 'number');
  if (values.length !== 1 && !addsUp) {
    throw new SourceError(`its query gave ${values.length} results instead of one. Narrow "reports" or "query"`);
  }
  return { ...readingOf(addsUp ? sum(values) : values[0], settings.format ?? '{}'), files };
};

function readingOf(result: unknown, format: string): Measurement {
  const { message, color, label } = isRecord(result) ? result : { message: result, color: undefined, label: undefined };
  if (message === undefined || typeof message === 'object' || message === '') {
    const shown = JSON.stringify(result).slice(0, 80);
    throw new SourceError(`its query gave ${shown}, but a badge needs a number, text, or an object with "message"`);
  }
  const validColor = parseColor(String(color ?? 'blue'));
  if (!validColor) throw new SourceError(`its query gave the colour ${JSON.stringify(color)}, which is none`);
  const value = /^-?\d+(\.\d+)?$/.test(String(message)) ? Number(message) : Number.NaN;
  return {
    message: format.replaceAll('{}', () => String(message)),
    color: validColor,
    label: typeof label === 'string' ? label : undefined,
    quantity: Number.isFinite(value) ? { value, unit: format.split('{}')[1] || undefined } : undefined,
  };
}
