import { expect, test } from 'vitest';
import { checkoutRefOf } from '../../src/config/checkout-ref.js';

const checkout = (inputs = {}) => ({ uses: 'actions/checkout@v5', with: inputs });
const expression = (text) => `\${{ ${text} }}`;

test.each([
  ['github.sha', 'merge'],
  ['github.event.pull_request.head.sha', 'head'],
  ['github.head_ref || github.ref', 'head'],
  ["github.event_name == 'pull_request' && github.event.pull_request.head.sha || github.sha", 'head'],
  ["(github.event_name == 'pull_request_target' && github.event.pull_request.head.sha) || ''", 'merge'],
  ['github.event.inputs.ref || github.ref', 'merge'],
  ['needs.setup.outputs.ref', 'unknown'],
])('the ref %s is the %s', (ref, expected) => {
  expect(checkoutRefOf({ steps: [checkout({ ref: expression(ref) })] })).toBe(expected);
});

test.each([
  ['no checkout', [], undefined],
  ['a plain one', [checkout()], 'merge'],
  ["the pull request's own ref", [checkout({ ref: `refs/pull/${expression('github.event.number')}/head` })], 'head'],
  [
    'others beside it',
    [checkout(), checkout({ ref: 'gh-pages', path: 'site' }), checkout({ repository: 'a/b', ref: 'v1' })],
    'merge',
  ],
  ['one of the base after it', [checkout(), checkout({ ref: 'main' })], 'unknown'],
  ['a command', [checkout(), { run: 'gh pr checkout 7', with: {} }], 'head'],
])('a job with %s', (_, steps, expected) => {
  expect(checkoutRefOf({ steps })).toBe(expected);
});
