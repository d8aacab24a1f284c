import { expect, test } from 'vitest';
import { parseWorkflowFile } from '../../src/config/workflow-file.js';
import { SILENT } from '../../src/support/log.js';
import { configOf } from '../helpers/evidence.js';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

test("`<<` takes the keys of one or several mappings, below the mapping's own", async () => {
  const { badges } = await configOf(`badges:
  a: &base { source: text, message: 1.10, color: &green 007700 }
  b: &flat { style: flat-square, <<: *base, message: own }
  c: { label-color: *green, <<: [*flat, *base] }`);
  expect(badges.get('b')).toEqual({ ...badges.get('a'), message: 'own', style: 'flat-square' });
  expect(badges.get('c')).toEqual({ ...badges.get('b'), labelColor: badges.get('a').color });
  expect(badges.get('a').message).toBe('1.10');
});

test('one anchor serves 120 badges, and 120 jobs of a workflow', async () => {
  const config = await configOf(`badges:\n  a: &a { source: text, message: hi }\n${lines(120, (i) => `  b${i}: *a`)}`);
  const workflow = `jobs:\n  a: &a { steps: [] }\n${lines(120, (i) => `  b${i}: *a`)}`;
  expect(config.badges.get('b119').message).toBe('hi');
  expect((await parseWorkflowFile('ci.yml', Buffer.from(workflow), SILENT)).jobs).toHaveLength(121);
});

test.each([
  ['auto: true\ndefaults: *base', /:2: The alias \*base has no anchor/],
  ['defaults: &a { <<: *a }', /:1: .*inside its own anchor/],
  ['defaults: { <<: 5 }', /Merge sources must be maps/],
  [`a0: &a0 { x: 1 }\n${lines(40, (i) => `a${i + 1}: &a${i + 1} { <<: [*a${i}, *a${i}] }`)}`, /limit of 2 MB/],
])('a mistake is named: %#', async (yaml, problem) => {
  await expect(async () => configOf(yaml)).rejects.toThrow(problem);
});
