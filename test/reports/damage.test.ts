import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mergeComponents } from '../../src/reports/merge/components.js';
import { mergeCoverage } from '../../src/reports/merge/coverage.js';
import { mergeFindings } from '../../src/reports/merge/findings.js';
import { mergeTests } from '../../src/reports/merge/tests.js';
import { METRICS } from '../../src/reports/report.js';
import { figuresOfReport } from '../../src/reports/summary.js';
import { readAll, readOne } from './files.js';
import { EVERY_FORMAT } from './samples.js';

const RUNS = 20;

/** These have no end mark, so a cut at the end of a row, or in its last number, leaves a whole report. */
const ROWS_ONLY = ['go-cover', 'jacoco-csv'];

const NOISE = ['', '<', '>', '"', '{', ']', ',', '\n', '-', '\0'];
const VALUES = ['null', '[]', '[null]', '{}', '""', '"x"', 'true', '-1', '99999999999', '1e999', '0.5'];
const VALUE = /(?<=[:=] ?)(?:"[^"]*"|\d+|true|false)|\[[^[\]]*\]|\{[^{}]*\}|\b\d+\b/g;

/** Noise mostly breaks the syntax. A wrong value keeps it, and so reaches the format's own code. */
const damage = fc.oneof(
  fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...NOISE)).map(([at, removed, noise]) => (text) => {
    return splice(text, at % text.length, removed, noise);
  }),
  fc.tuple(fc.nat(), fc.constantFrom(...VALUES)).map(([at, value]) => (text) => {
    const values = [...text.matchAll(VALUE)];
    const old = values[at % values.length];
    return splice(text, old.index, old[0].length, value);
  }),
);

const splice = (text, at, removed, inserted) => text.slice(0, at) + inserted + text.slice(at + removed);
const isCount = (value) => Number.isSafeInteger(value) && value >= 0;

describe.each(EVERY_FORMAT)('$name as $syntax', ({ name, sample }) => {
  const draw = (arbitrary) => fc.sample(arbitrary, { seed: sample.length, numRuns: RUNS, unbiased: true });

  it('gives no figure when cut off, and is an invalid report from the first cut that shows its format', async () => {
    const showsCut = (length) =>
      !ROWS_ONLY.includes(name) || (!/^\w*\n/.test(sample.slice(length)) && sample[length - 1] !== '\n');
    const lengths = draw(fc.nat(sample.trimEnd().length - 1).filter(showsCut));
    const mostOfIt = Math.floor(sample.length * 0.9);
    let isRecognised = false;
    for (const length of [...lengths, mostOfIt].sort((a, b) => a - b)) {
      const report = await readOne(sample.slice(0, length));
      isRecognised ||= report !== undefined || length === mostOfIt;
      expect(report?.kind, `cut after ${length}`).toBe(isRecognised ? 'invalid' : undefined);
      if (length >= mostOfIt) expect(report.format).toBe(name);
    }
  });

  it('gives a figure, a named problem or no report when damaged', async () => {
    for (const changes of draw(fc.array(damage, { minLength: 1, maxLength: 2 }))) {
      const damaged = changes.reduce((text, change) => change(text), sample);
      const reports = await readAll({ damaged, whole: sample });
      const ofKind = (kind) => reports.filter((report) => report.kind === kind);
      for (const { problem } of ofKind('invalid'))
        expect(problem, damaged).toMatch(/^It (is cut short|is malformed|has no score)/);
      const results = [
        ...reports.filter(({ kind }) => kind !== 'invalid' && kind !== 'scorecard').map(figuresOfReport),
        ...METRICS.map((metric) => mergeCoverage(ofKind('coverage'), metric, 'auto')?.ratio ?? {}),
        mergeTests(ofKind('tests'), 'auto'),
        ...mergeFindings(ofKind('findings'), 'auto').map(({ scan }) => scan.counts),
        [mergeComponents(ofKind('sbom'), 'auto')],
      ];
      const impossible = results.flatMap(Object.values).filter((value) => value !== true && !isCount(value));
      expect(impossible, damaged).toEqual([]);
    }
  });
});
