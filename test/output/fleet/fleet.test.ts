import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { UNPUBLISHED, unreadable } from '../../../src/badges/fleet/member.js';
import { renderFleetDetails } from '../../../src/output/fleet/details.js';
import { renderFleetPage } from '../../../src/output/fleet/page.js';
import { rowsOf } from '../../../src/output/fleet/rows.js';
import { badge, coverage, findings, member, release, status, tests, unknown } from '../../helpers/fleet.js';
import { pageOf } from '../page/sample.js';

const NOW = '2026-03-31T08:00:00Z';
const rowOf = (badges, time = NOW) => rowsOf([member('acme/a', badges, { time })], NOW)[0];
const textsOf = ({ cells }) => cells.map((cell) => cell && [cell.text, cell.note].filter(Boolean).join(' / '));
const KEPT = { kept: { days: 2, since: null } };

test('a row has status, tests, coverage, findings, release and age', () => {
  const badges = [release('v1.2.3'), findings({ low: 2 }), coverage(4, 5), tests(12), status('passing')];
  const row = rowOf(badges, '2026-03-28T23:00:00Z');
  expect(textsOf(row)).toEqual(['passing', '12 passed', '80%', '2 low', 'v1.2.3', '3 days']);
  expect(row.condition).toBe('passing');
});

test.each([
  [[status('passing', KEPT)], 'passing / kept', 'attention'],
  [[unknown('ci', 'status')], 'unknown', 'attention'],
  [[tests(3, 0, { origin: { runs: [], reports: [], logs: ['test'] } })], '3 passed / from logs', 'passing'],
  [[tests(90), tests(3, 1, { name: 'e2e' })], '3 passed, 1 failed / e2e', 'failing'],
  [
    [tests(0, 0, { message: 'incomplete', measurement: { kind: 'incomplete', failedJobs: [] } })],
    'incomplete',
    'failing',
  ],
  [[tests(90), tests(3, 1, { name: 'old', measurement: undefined })], '3 passed, 1 failed / old', 'failing'],
  [[coverage(1, 2, { metric: 'branches' })], '50% / branches', 'neutral'],
  [[findings({ low: 1 }, KEPT)], '1 low / kept', 'attention'],
  [[findings({}), unknown('supply-chain', 'findings')], 'unknown / supply-chain', 'attention'],
  [[findings({ low: 1 }), unknown('supply-chain', 'findings')], '1 low / supply-chain: unknown', 'attention'],
])('a cell says what its figure alone would hide (%#)', (badges, text, condition) => {
  const row = rowOf(badges);
  expect([textsOf(row).find(Boolean), row.condition]).toEqual([text, condition]);
});

test.each([
  ['2026-03-01T00:00:00Z', '30 days'],
  ['2026-02-28T23:59:00Z', '31 days / stale'],
  ['2026-04-01T00:01:00Z', 'today'],
  ['2099-01-01T00:00:00Z', undefined],
  ['yesterday', undefined],
  [null, undefined],
])('the age of %s is %s', (time, age) => {
  expect(textsOf(rowOf([], time)).at(-1)).toBe(age);
});

test('the worst come first', () => {
  const passing = (name, ...badges) => member(name, [status('passing'), ...badges], { time: NOW });
  const members = [
    passing('failing', tests(1, 1)),
    { name: 'unreadable', ...unreadable('why') },
    passing('critical', findings({ critical: 1 })),
    passing('high', findings({ high: 9 })),
    member('stale', [status('passing')], { time: '2025-01-01' }),
    passing('little covered', coverage(1, 9)),
    passing('well covered', coverage(8, 9)),
    { name: 'unpublished', ...UNPUBLISHED },
  ];
  expect(rowsOf(members.toReversed(), NOW).map((row) => row.member)).toEqual(members);
});

test("a manifest's text stays text, and gives no link", () => {
  const hostile = [
    '<img src=x onerror=alert(1)> | [a](b)',
    'https://evil.example www.evil.example',
    'a@evil.example {{',
  ];
  const members = hostile.map((message) =>
    member('acme/a', [badge('release', 'release', { message, color: '"><b>', link: 'https://evil.example' })]),
  );
  const rows = rowsOf([...members, { ...members[0], ...unreadable(hostile.join(' ')) }], NOW);
  const markdown = renderFleetDetails(pageOf([], []), rows);
  const rendered = new MarkdownIt({ html: true, linkify: true }).render(markdown);
  expect(rendered.match(/<td>/g)).toHaveLength(4 * 7);
  expect(markdown).not.toMatch(/\{\{|www\.|a@evil/);
  for (const html of [rendered, renderFleetPage(pageOf([], []), rows)]) {
    expect(html).toContain('&lt;img src=x');
    expect(html).not.toMatch(/<img src=x|href="(?!https:\/\/github\.com\/acme\/a"|data:,")/);
  }
});

test('details.md leaves out the best rows rather than grow past what GitHub renders', () => {
  const long = { ...rowOf([]), member: { name: 'acme/a', url: `https://github.com/${'a'.repeat(10_000)}` } };
  const markdown = renderFleetDetails(pageOf([], []), [rowOf([status('failing')]), ...Array(150).fill(long)]);
  expect(Buffer.byteLength(markdown)).toBeLessThan(1_010_000);
  expect(markdown).toMatch(/❌ failing.*And 51 more, none of them worse/s);
});
