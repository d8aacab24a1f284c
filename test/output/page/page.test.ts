import { DomUtils, parseDocument } from 'htmlparser2';
import { describe, expect, it, vi } from 'vitest';
import { renderPage } from '../../../src/output/page/page.js';
import { badgeOf, commitAt, historyOf, pageOf, runAt, timeAt, variedPage } from './sample.js';

function read(page) {
  const elements = DomUtils.findAll(() => true, parseDocument(renderPage(page)).children);
  const all = (nameOrClass) =>
    elements.filter(({ name, attribs }) => [name, ...(attribs.class?.split(' ') ?? [])].includes(nameOrClass));
  const texts = (nameOrClass) => all(nameOrClass).map((each) => DomUtils.textContent(each).replace(/\s+/g, ' ').trim());
  return { elements, all, texts, links: all('a').map(({ attribs }) => attribs.href) };
}

const wordBadge = (name, message) => badgeOf(0, { name, message, quantity: undefined });

describe('renderPage', () => {
  it('shows a badge with its image, its value and the run, commit and report behind it', () => {
    const page = pageOf([badgeOf(80)], historyOf({ coverage: [80] }));
    const { all, texts, links } = read(page);
    const { alt, src } = all('img')[0].attribs;
    expect(alt).toBe('coverage: 80%');
    expect(Buffer.from(src.split(',')[1], 'base64').toString()).toBe(page.svgs.get('coverage'));
    expect(texts('reading')).toEqual(['80%']);
    expect(texts('dd')).toEqual(['ci.yml (100)', commitAt(0).slice(0, 7), 'coverage/lcov.info']);
    expect(links).toEqual(expect.arrayContaining([runAt(0).url, page.commitUrl(commitAt(0))]));
  });

  it('offers the badge in four markups', () => {
    const [image, link] = ['https://example.com/badges/coverage.svg', 'https://example.com/ci'];
    expect(
      read(pageOf([badgeOf(80, { link })]))
        .all('pre')
        .map(DomUtils.textContent),
    ).toEqual([
      `[![coverage](${image})](${link})`,
      `<a href="${link}"><img src="${image}" alt="coverage"></a>`,
      `.. image:: ${image}\n   :target: ${link}\n   :alt: coverage`,
      `image:${image}[coverage, link=${link}]`,
    ]);
  });

  it.each([
    [[78.5, 80], 'higher', '80% ▲ +1.5%, better'],
    [[78.5, 80], 'lower', '80% ▲ +1.5%, worse'],
    [[90, undefined, 80], undefined, '80% ▼ -10%'],
    [[80, 80], 'higher', '80%'],
    [[50, 60], 'higher', '80%'],
  ])('after %j, where %s is better, reads %j', (coverage, better, reading) => {
    const badge = badgeOf(80, { quantity: { value: 80, unit: '%', better } });
    expect(read(pageOf([badge], historyOf({ coverage }))).texts('reading')).toEqual([reading]);
  });

  it('does not call more passed tests better beside a new failure', () => {
    const values = [
      { message: '10 passed', value: 10, measurement: { kind: 'tests', passed: 10, failed: 0, skipped: 0 } },
      { message: '12 passed, 1 failed', value: 12, measurement: { kind: 'tests', passed: 12, failed: 1, skipped: 0 } },
    ];
    const history = historyOf({ tests: [0, 0] }).map((entry, step) => ({ ...entry, values: { tests: values[step] } }));
    const badge = badgeOf(12, { name: 'tests', source: 'tests', ...values[1] });
    const { all, texts } = read(pageOf([badge], history));
    expect(texts('verdict')).toEqual(['Failing tests (1 failed)']);
    expect(all('failures')[0].attribs.d).toBe('M98.5,98v-9');
    expect(texts('worse')).toEqual(['1 new failure']);
  });

  it('gives the age of a kept value, and does not credit it to the newest commit', () => {
    const badge = badgeOf(80, { kept: { days: 12, since: timeAt(1) }, origin: { runs: [], reports: [] } });
    const { texts } = read(pageOf([badge], historyOf({ coverage: [70, 80, undefined] })));
    expect(texts('reading')).toEqual(['80% Kept from 2026-01-02, 12 days old']);
    expect(texts('dd')).toEqual([]);
  });

  it('charts verdicts as bars, and lists the changes of other words, newest first', () => {
    const history = historyOf({ ci: ['passing', 'failing', 'passing'], release: ['v1', 'v1', 'v2'] });
    const { all, texts } = read(pageOf([wordBadge('ci', 'passing'), wordBadge('release', 'v2')], history));
    expect(all('chart')[0].attribs['aria-label']).toBe('ci: Passed 2 of 3 times');
    expect([all('passing').length, all('failing').length]).toEqual([2, 1]);
    expect(texts('li')).toEqual([expect.stringMatching(/^v2 2026-01-03/), expect.stringMatching(/^v1 2026-01-01/)]);
  });

  it('spaces a chart by date, and never backwards', () => {
    const history = historyOf({ coverage: [70, 75, 72, 80] });
    for (const [step, day] of [0, 1, 0, 10].entries()) history[step].time = timeAt(day);
    const { all, texts } = read(pageOf([badgeOf()], history));
    expect(all('circle').map(({ attribs }) => attribs.cx)).toEqual(['1.5%', '11.2%', '11.2%', '98.5%']);
    expect(texts('captions')[0]).toMatch(/2026-01-01 2026-01-11$/);
  });

  it('needs no badges, history, times or commits', () => {
    expect(read(pageOf([])).texts('empty')).toEqual(['No badges yet']);
    expect(read(pageOf([badgeOf()], historyOf({ coverage: [80] }))).all('chart')).toEqual([]);
    const history = historyOf({ coverage: [70, 80] }).map((entry) => ({ ...entry, time: null, commit: null }));
    const { texts } = read(pageOf([badgeOf()], history));
    expect(texts('masthead')).toEqual(['acme/widget 1 badge · 2 publications']);
    expect(texts('stop')).toEqual(['70%', '80%']);
  });

  it('keeps every stored text as text', () => {
    const text = `"'><b onclick=x>&amp;</b></script></title>`;
    const run = { id: 1, attempt: 1, workflow: text, commit: text, time: text, url: `/${text}` };
    const origin = { runs: [run], reports: [text] };
    const badge = badgeOf(2, { label: text, message: text, link: text, quantity: { value: 2, unit: '<b>' }, origin });
    const history = [1, 2].map((value) => ({
      time: text,
      commit: '<b>',
      runs: [],
      values: { coverage: { message: text, value }, words: { message: text } },
    }));
    const { elements, all, texts } = read(pageOf([badge, wordBadge('words', text)], history, { title: text }));
    expect(elements.filter(({ name, attribs }) => name === 'b' || 'onclick' in attribs)).toEqual([]);
    expect(all('script')).toHaveLength(1);
    for (const name of ['title', 'h1', 'h2', 'strong']) expect(texts(name)).toContain(text);
  });

  it.each([
    'javascript:alert(1)',
    ' JavaScript:alert(1)',
    'java\nscript:alert(1)',
    'data:text/html,alert',
    'file:///alert',
  ])('makes no link to %j', (url) => {
    const badge = badgeOf(80, { link: url, origin: { runs: [{ ...runAt(0), url }], reports: [] } });
    const { links, texts } = read(pageOf([badge], [], { commitUrl: () => url }));
    expect(links).toEqual([]);
    expect(texts('pre').join()).not.toContain('alert');
  });

  it('links to a relative path', () => {
    expect(read(pageOf([badgeOf(80, { link: '../coverage/' })])).links).toContain('../coverage/');
  });

  it('gives the same bytes at another time, in another time zone', ({ onTestFinished }) => {
    const first = renderPage(variedPage());
    vi.stubEnv('TZ', 'Pacific/Auckland').setSystemTime('2040-06-01');
    onTestFinished(() => void vi.unstubAllEnvs().useRealTimers());
    expect(renderPage(variedPage())).toBe(first);
  });

  it.each([10, 30])('stays under 500 kB with 10,000 entries of %d badges, and keeps the spikes', (count) => {
    const names = Array.from({ length: count }, (_, index) => `metric-${index}`);
    const column = Array.from({ length: 10_000 }, (_, step) => (step % 613 === 5 ? undefined : 50 + (step % 37) / 4));
    Object.assign(column, { 1234: 3.5, 8765: 99.5 });
    const history = historyOf(Object.fromEntries(names.map((name) => [name, column])));
    const page = renderPage(
      pageOf(
        names.map((name) => badgeOf(50, { name })),
        history,
      ),
    );
    expect(Buffer.byteLength(page)).toBeLessThan(500_000);
    expect(page.match(/>(3|99)\.5%</g)).toHaveLength(2 * count);
  });
});
