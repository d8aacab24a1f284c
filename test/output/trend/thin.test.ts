import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { samplesOf, trendPointsOf } from '../../../src/output/trend/series.js';
import { thin } from '../../../src/output/trend/thin.js';
import { historyOf } from '../page/sample.js';

const pointsFrom = (values) => trendPointsOf(samplesOf('x', historyOf({ x: values })));

describe('thin', () => {
  it('keeps the ends and the extremes within the limit, and marks the ways that half lack values', () => {
    const columns = fc.array(fc.option(fc.integer(), { nil: undefined, freq: 15 }), { maxLength: 300, size: 'max' });
    const holds = (values, limit) => {
      const all = pointsFrom(values);
      const kept = thin(all, limit);
      const summary = (points) => {
        const numbers = points.map(({ value }) => value);
        return [points[0]?.step, points.at(-1)?.step, Math.min(...numbers), Math.max(...numbers)];
      };
      expect(kept.length).toBeLessThanOrEqual(limit);
      expect(summary(kept)).toEqual(summary(all));
      for (const [index, { step, afterGap }] of kept.slice(1).entries()) {
        expect(step).toBeGreaterThan(kept[index].step);
        const way = values.slice(kept[index].step, step);
        expect(afterGap).toBe(way.filter((value) => value === undefined).length >= way.length / 2);
      }
    };
    fc.assert(fc.property(columns, fc.integer({ min: 6, max: 60 }), holds), { seed: 6, numRuns: 100 });
  });

  it('keeps a lesser spike and the edges of a wide gap', () => {
    const values = Array.from({ length: 5000 }, () => 50).fill(undefined, 3000, 3500);
    Object.assign(values, { 700: 0, 1900: 20 });
    const kept = thin(pointsFrom(values), 40);
    expect(kept.map(({ step }) => step)).toEqual(expect.arrayContaining([700, 1900, 2999]));
    expect(kept.filter(({ afterGap }) => afterGap)).toMatchObject([{ step: 3500 }]);
  });
});
