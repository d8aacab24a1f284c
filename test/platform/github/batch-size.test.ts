import { expect, test } from 'vitest';
import { BatchSize } from '../../../src/platform/github/batch-size.js';

function requestsFor(count, timesOut) {
  const batch = new BatchSize();
  let requests = 0;
  for (let read = 0; read < count; requests++) {
    if (timesOut(batch.current, requests)) batch.timedOut();
    else {
      read += batch.current;
      batch.succeeded();
    }
  }
  return requests;
}

test.each([
  ['never', () => false],
  ['on more than 50', (size) => size > 50],
  ['for a while', (_, request) => request >= 10 && request < 16],
  ['on every tenth request', (_, request) => request % 10 === 9],
])('5,000 repositories take at most 120 requests if GitHub times out %s', (_, timesOut) => {
  expect(requestsFor(5000, timesOut)).toBeLessThanOrEqual(120);
});
