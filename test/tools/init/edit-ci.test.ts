import { expect, test } from 'vitest';
import { addCollectSteps, COLLECT_STEP } from '../../../src/tools/init/edit-ci.js';

const edit = (content, jobs = ['a']) => addCollectSteps('ci.yml', Buffer.from(content), jobs);
const step = (indent) => COLLECT_STEP.map((line) => `${' '.repeat(indent)}${line}\n`).join('');
const HEAD = 'jobs:\n  a:\n    steps:\n';

test.each([
  ['before the comment of the next job', `${HEAD}      - run:   'x'  # y\n`, 6, '\n  # B\n  b: {}\n'],
  ['in a list that is not indented', `${HEAD}    - name: t\n      run: x\n`, 4, '    env: {}\n'],
  ['after a script with empty lines and a comment', `${HEAD}      - run: |\n          x\n\n          # y\n`, 6, '\n'],
  ['after a step in braces', `${HEAD}      - { run: x }\n`, 6, ''],
  ['in a list with an anchor', 'jobs:\n  a:\n    steps: &s\n      - run: x\n', 6, '  b:\n    steps: *s\n'],
])('the step goes %s', (_, before, indent, after) => {
  expect(edit(before + after).after.toString()).toBe(before + step(indent) + after);
});

test.each(['utf8', 'utf16le'])('a byte-order mark, CRLF and a missing last line end stay in %s', (encoding) => {
  const encode = (text) => Buffer.from(`\ufeff${text.trimEnd().replaceAll('\n', '\r\n')}`, encoding);
  const text = `${HEAD}      - run: |\n          é\n`;
  expect(edit(encode(text)).after).toEqual(encode(text + step(6)));
});

test.each([
  'jobs: { a: { steps: [{ run: x }] } }',
  'x: &s\n  - run: x\njobs:\n  a:\n    steps: *s\n',
  `${HEAD}      - run: |+\n          x\n\n\n`,
])('%j is left to the user', (text) => {
  expect(edit(text)).toBeUndefined();
});

test('the diff shows each line once', () => {
  const { diff } = edit(`${HEAD}    - run: x\n  b:\n    steps:\n    - run: y\n`, ['b', 'a']);
  expect(diff.match(/^@@.*/gm)).toEqual(['@@ -2,6 +2,12 @@ a, b']);
});
