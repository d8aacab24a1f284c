import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { toRgb } from '../../../src/output/brands/color.js';
import { renderTrend } from '../../../src/output/trend/svg.js';
import { badgeOf, historyOf } from '../page/sample.js';

/** The SVG's elements, read by a strict XML parser. */
function elementsOf(svg) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ name, ...attributes }));
  parser.write(svg).close();
  return elements;
}

function draw(values, badge = badgeOf()) {
  const elements = elementsOf(renderTrend(badge, historyOf({ coverage: values })));
  return {
    label: elements[0]['aria-label'],
    line: elements.find((element) => element['stroke-width'] === '1.5')?.d,
    dotted: elements.find((element) => element['stroke-dasharray'])?.d,
    end: elements.find(({ name }) => name === 'circle'),
  };
}

function contrast(a, b) {
  const linear = (channel) => (channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4);
  const luminance = (hex) => toRgb(hex).reduce((sum, part, at) => sum + linear(part) * [0.2126, 0.7152, 0.0722][at], 0);
  const [darker, lighter] = [luminance(a), luminance(b)].sort((x, y) => x - y);
  return (lighter + 0.05) / (darker + 0.05);
}

describe('renderTrend', () => {
  it('draws higher values higher, and says the same in words', () => {
    expect(draw([70, 90, 80])).toMatchObject({
      label: 'coverage trend: from 70% to 80%, lowest 70%, highest 90%',
      line: 'M3,16 40,3 77,9.5',
      dotted: undefined,
      end: { cx: '77', cy: '9.5' },
    });
  });

  it.each([
    [
      'no history',
      [],
      { label: 'coverage trend: no history yet', dotted: 'M3,10H77', line: undefined, end: undefined },
    ],
    ['one point', [80], { label: 'coverage trend: 80%, the first value', line: undefined, end: { cx: '77' } }],
    ['a flat line', [80, 80], { label: 'coverage trend: steady at 80%', line: 'M3,9.5 77,9.5' }],
    ['a gap', [1, 1, 'invalid report', 2, 2], { line: 'M3,16 21.5,16M58.5,3 77,3', dotted: 'M21.5,16 58.5,3' }],
    ['a late start', [undefined, undefined, 1, 2], { line: 'M3,16 77,3' }],
    ['an early end', [1, 2, undefined], { line: 'M3,16 40,3' }],
  ])('draws %s', (_, values, drawn) => {
    expect(draw(values)).toMatchObject(drawn);
  });

  it('colours the last dot by whether the change was for the better', () => {
    const color = (values, better) => draw(values, badgeOf(0, { quantity: { value: 0, better } })).end.fill;
    const [good, bad, neutral] = [color([1, 2], 'higher'), color([2, 1], 'higher'), color([2, 2], 'higher')];
    expect([color([2, 1], 'lower'), color([1, 2], 'lower'), color([1, 2], undefined)]).toEqual([good, bad, neutral]);
    expect([good, bad, neutral].map((hex) => toRgb(hex).indexOf(Math.max(...toRgb(hex))))).toEqual([1, 0, 2]);
  });

  it("uses only colours that show on both of GitHub's backgrounds", () => {
    const columns = [
      [1, undefined, 2],
      [2, 1],
    ];
    const colors = columns.flatMap((coverage) => renderTrend(badgeOf(), historyOf({ coverage })).match(/#\w{6}/g));
    expect(new Set(colors).size).toBe(4);
    for (const color of colors)
      expect(Math.min(contrast(color, '#fff'), contrast(color, '#0d1117'))).toBeGreaterThan(3);
  });

  it('is well formed and inside its frame for any label and numbers', () => {
    const columns = fc.array(fc.option(fc.double({ noNaN: true, noDefaultInfinity: true }), { nil: undefined }));
    const holds = (label, values) => {
      const { line = '' } = draw(values, badgeOf(0, { label: `<&"${label}` }));
      expect(line).toMatch(/^[M\d., ]*$/);
      for (const [, x, y] of line.matchAll(/([\d.]+),([\d.]+)/g)) expect(x <= 80 && y <= 20).toBe(true);
    };
    fc.assert(fc.property(fc.string({ unit: 'binary' }), columns, holds), { seed: 6, numRuns: 200 });
  });

  it('stays small with 10,000 values', () => {
    const coverage = Array.from({ length: 10_000 }, (_, step) => (step % 997 === 0 ? undefined : step % 101));
    expect(renderTrend(badgeOf(), historyOf({ coverage })).length).toBeLessThan(3000);
  });

  it('takes no inherited property for a value', () => {
    expect(draw([1, 2], badgeOf(0, { name: 'constructor' })).label).toBe('constructor trend: no history yet');
  });
});
