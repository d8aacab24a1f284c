import fc from 'fast-check';
import { expect, it } from 'vitest';
import { listsBranch } from '../../src/config/branch-filter.js';

it.each([
  ['main', 'main', true],
  ['main', 'main2', false],
  ['1.x', '1-x', false],
  ['*', 'trunk', true],
  ['*', 'line/2', false],
  ['**', 'line/2', true],
  ['line/**-lts', 'line/old/2-lts', true],
  ['[0-9]+.x', '12.x', true],
  ['[0-9]+.x', 'v12.x', false],
  ['[9-0a]', 'a', true],
  ['dev(elop)', 'dev(elop)', true],
  ['mains?', 'main', true],
  ['ma?n', 'main', false],
  ['c\\+\\+', 'c++', true],
  ['{main,dev}', 'main', false],
  ['', 'main', false],
])('with the pattern %j, %j is listed: %j', (pattern, branch, isListed) => {
  expect(listsBranch([pattern], branch)).toBe(isListed);
});

it('lets the last pattern that matches decide', () => {
  expect(listsBranch(['**', '!main'], 'main')).toBe(false);
  expect(listsBranch(['**', '!ma*', 'main'], 'main')).toBe(true);
});

it('answers for any pattern, and lists a branch by its escaped name', () => {
  const pattern = fc.string({ unit: fc.constantFrom(...'*?+[]-\\!()/.az09é') });
  const property = fc.property(pattern, (text) => {
    expect(listsBranch([text], 'main')).toBeTypeOf('boolean');
    expect(listsBranch([text.replace(/[*?+[\]\\!]/g, '\\$&')], text)).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
