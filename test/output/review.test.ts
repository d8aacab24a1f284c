import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { EMPTY_REVIEW } from '../../src/badges/review/review.js';
import { renderComment } from '../../src/output/review/comment.js';
import { statusOf } from '../../src/output/review/status.js';

const markdown = new MarkdownIt({ html: true });
const place = { fileUrl: () => 'https://github.com/acme/widget/blob/abc/file' };

/** A review in which every text that a stranger can choose is `text`, and every list has `count` entries. */
function reviewWith(text, count = 1) {
  const many = (item) => Array(count).fill(item);
  const badge = { label: text, message: text };
  return {
    ...EMPTY_REVIEW,
    state: 'failure',
    broken: [`${text} is 1%, below 2%`],
    badges: many({ planned: { name: 'x' }, standing: 'measured', now: badge, base: badge, change: { text } }),
    patch: { covered: 0, total: 1, uncovered: many({ path: text, lines: [1, 2, 4] }), unmeasured: many(text) },
    failedTests: { count, named: many({ name: text }) },
    newFindings: many({
      level: 'high',
      rule: text,
      tool: text,
      path: text,
      isTracked: true,
      line: 1,
      message: `${text}.`,
    }),
    notes: many(`The job "${text}" of ${text} failed.`),
  };
}

test('no text of a stranger makes a mention, a link, an image, HTML or another cell', () => {
  const pieces = [
    '@everyone',
    '#1',
    'GH-2',
    '`',
    '``',
    '"',
    '|',
    '\\',
    '\n',
    '\r',
    ' ',
    '<b>',
    '</details>',
    '![x](y)',
    '[x]: y',
    'www.x.io',
    'https://x.io',
    ':tada:',
    '*',
    '_',
    '$',
    '&#64;x',
    '- ',
    'a',
  ];
  const texts = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 8 })
    .map((some) => `x${some.join('')}`.slice(some.length % 2));
  const tagsOf = (html) => html.match(/<\/?\w+/g).filter((tag) => !tag.endsWith('code'));
  const plainTags = tagsOf(markdown.render(renderComment(reviewWith('plain'), place)));
  const holds = (text) => {
    const html = markdown.render(renderComment(reviewWith(text), place));
    expect(tagsOf(html)).toEqual(plainTags);
    expect(html.replace(/<code>.*?<\/code>|<[^>]+>/g, '')).not.toMatch(/[@#`$]|\bGH-|www\.|:\/\/|:tada:/);
  };
  fc.assert(
    fc.property(
      texts.filter((text) => text.trim()),
      holds,
    ),
    { seed: 16, numRuns: 300 },
  );
});

test('however long every list is, the comment fits, and each list says how much it left out', () => {
  const comment = renderComment(reviewWith('<'.repeat(500), 1000), place);
  expect(comment.length).toBeLessThanOrEqual(65_536);
  expect(comment.length).toBeGreaterThan(60_000);
  expect(comment.match(/And \d+ more, not listed\./g)).toHaveLength(6);
  expect(comment.match(/<details>/g)).toHaveLength(5);
});

test('the status has at most 140 characters, and none that GitHub refuses', () => {
  const { description } = statusOf(reviewWith(`🎉${'x'.repeat(200)}`), '');
  expect(description).toMatch(/^Threshold broken: x+…$/);
  expect(description).toHaveLength(140);
});

const compared = (name, base, now, change) => ({
  planned: { name },
  standing: 'measured',
  base: { message: base },
  now: { message: now },
  change,
});

test('badges that did not move fold, and a change for the worse stands out', () => {
  const unchanged = ['a', 'b', 'c'].map((name) => compared(name, '1', '1'));
  const badges = [...unchanged, compared('size', '1', '2', { text: 'up', direction: 'worse' })];
  const [open, folded] = renderComment({ ...EMPTY_REVIEW, badges }, place).split('<details>');
  expect(open.match(/^\| [a-z].*/gm)).toEqual(['| size | 1 | 2 | **up** |']);
  expect(folded).toContain('3 badges did not change');
  expect(folded.match(/^\| [a-z]/gm)).toHaveLength(3);
});

test.each([
  [0, 0, [], '✅ **Passing**'],
  [0, 0, ['a.ts'], '⚠️ **Needs attention**: 1 changed file not measured'],
  [0, 2, [], '⚠️ **Needs attention**: patch coverage is 0%'],
  [2, 2, ['a.ts'], '✅ **Passing**: patch coverage is 100%; 1 changed file not measured'],
])('with %i of %i lines covered and %j not measured, the verdict is %s', (covered, total, unmeasured, verdict) => {
  const patch = { covered, total, uncovered: [], unmeasured };
  const comment = renderComment({ ...EMPTY_REVIEW, badges: [compared('ci', 'passing', 'passing')], patch }, place);
  expect(comment.split('\n')[1]).toBe(verdict);
});

test('failures that only a log counts come with the way to have them named', () => {
  const comment = renderComment({ ...EMPTY_REVIEW, failedTests: { count: 2, named: [] } }, place);
  expect(comment).toContain('**2 failed tests**. To have them named here, upload a test report');
});
