import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mergeCoverage } from '../../src/reports/merge/coverage.js';
import { mergeFindings } from '../../src/reports/merge/findings.js';
import { mergeTests } from '../../src/reports/merge/tests.js';
import { recogniseHead } from '../../src/reports/recognise.js';
import { METRICS } from '../../src/reports/report.js';
import { figuresOf } from '../../src/reports/summary.js';
import { readAll, readOne } from './files.js';
import { SAMPLES } from './samples.js';

/** These have no end mark, so a cut at the end of a row, or in its last number, leaves a whole report. */
const ROWS_ONLY = ['go-cover', 'jacoco-csv'];

const edits = fc.array(
  fc.record({
    at: fc.nat(),
    removed: fc.nat(12),
    inserted: fc.constantFrom(
      '',
      '<',
      '>',
      '"',
      '{',
      ']',
      ',',
      '\n',
      '-',
      '\0',
      'null',
      '[]',
      '99999999999',
      '1e999',
      '.5',
    ),
  }),
  { minLength: 1, maxLength: 3 },
);

function mutate(text, { at, removed, inserted }) {
  const start = at % text.length;
  return text.slice(0, start) + inserted + text.slice(start + removed);
}

const isCount = (value) => Number.isSafeInteger(value) && value >= 0;

describe.each(Object.entries(SAMPLES))('%s', (format, [sample]) => {
  it('gives no figure when cut off, wherever the cut can show', async () => {
    const showsCut = (length) =>
      !ROWS_ONLY.includes(format) || (!/^\w*\n/.test(sample.slice(length)) && sample[length - 1] !== '\n');
    await fc.assert(
      fc.asyncProperty(fc.nat(sample.trimEnd().length - 1).filter(showsCut), async (length) => {
        expect((await readOne(sample.slice(0, length)))?.kind ?? 'invalid').toBe('invalid');
      }),
      { seed: 2, numRuns: 150 },
    );
  });

  it('stays recognised from the first cut at which it is', () => {
    let isRecognised = false;
    for (let length = 1; length < sample.length; length++) {
      const found = recogniseHead(Buffer.from(sample.slice(0, length))) !== undefined;
      expect(found || !isRecognised, `cut after ${length}`).toBe(true);
      isRecognised = found;
    }
  });

  it('is still recognised when its last tenth is missing', async () => {
    expect(await readOne(sample.slice(0, Math.floor(sample.length * 0.9)))).toMatchObject({ format, kind: 'invalid' });
  });

  it('gives a result or a named error when mutated', async () => {
    await fc.assert(
      fc.asyncProperty(edits, async (changes) => {
        const reports = await readAll({ mutated: changes.reduce(mutate, sample), whole: sample });
        const ofKind = (kind) => reports.filter((report) => report.kind === kind);
        for (const { problem } of ofKind('invalid'))
          expect(problem).toMatch(/^It (is cut short|is malformed|has no score)/);
        const results = [
          ...reports.filter(({ kind }) => kind !== 'invalid' && kind !== 'scorecard').map(figuresOf),
          ...METRICS.map((metric) => mergeCoverage(ofKind('coverage'), metric, 'auto')?.ratio ?? {}),
          mergeTests(ofKind('tests'), 'auto'),
          ...mergeFindings(ofKind('findings'), 'auto').map(({ counts }) => counts),
        ];
        expect(results.flatMap(Object.values).filter((value) => value !== true && !isCount(value))).toEqual([]);
      }),
      { seed: 3, numRuns: 100 },
    );
  });
});
