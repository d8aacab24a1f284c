import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { renderDetails } from '../../../src/output/details/details-file.js';
import { verdictsOn } from '../../../src/output/details/verdict.js';
import { badgeOf, historyOf, pageOf } from '../page/sample.js';

test('a name stays text, in a list and in a table, and starts no template of GitHub Pages', () => {
  const name = '`<b>|[x](y) {{ a {% @someone\n# b';
  const listed = (item) => ({ items: [item], more: 0 });
  const details = { failed: listed(name), rules: listed({ tool: name, rule: name, severity: 'low', count: 1 }) };
  const markdown = renderDetails(pageOf([badgeOf(80, { details, origin: { runs: [], reports: [name] } })]));
  const rendered = new MarkdownIt({ html: true }).render(markdown);
  expect(rendered).not.toMatch(/<b>|<a |<h1>b/);
  expect(rendered.match(/<td/g)).toHaveLength(4);
  expect(markdown).not.toMatch(/\{[{%]|<b>|\[x\]\(/);
});

test('a trend comes with the second value', () => {
  const render = (coverage) => renderDetails(pageOf([badgeOf(80)], historyOf({ coverage })));
  expect(render([80])).not.toContain('trends/');
  expect(render([70, 80])).toContain('![Trend](trends/coverage.svg) Since 2026-01-01: from 70% to 80%');
});

test.each([
  [{}, 'No failure is known'],
  [{ message: 'passing' }, 'Passing'],
  [{ message: 'passing', kept: { days: 1, since: null } }, 'Needs attention'],
  [{ measurement: { kind: 'findings', critical: 0, high: 1, medium: 0, low: 0, unknown: 0 } }, 'Needs attention'],
  [{ measurement: { kind: 'incomplete', failedJobs: [] } }, 'Failing'],
  [{ source: 'tests', message: '1 passed, 1 failed', color: 'red' }, 'Failing'],
])('the verdict on %j is "%s"', (badge, headline) => {
  expect(verdictsOn([badgeOf(80, badge)])[0].headline).toBe(headline);
});
