import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { readPublication } from '../../src/badges/manifest.js';
import { toEndpoint } from '../../src/output/endpoint.js';
import { renderFiles } from '../../src/output/files.js';
import { siteFor } from '../../src/output/site.js';
import { renderSummary } from '../../src/output/summary.js';
import { renderSvg } from '../../src/output/svg.js';
import { badgesFrom, lcov, runOf } from '../helpers/evidence.js';
import { recordingLog } from '../helpers/log.js';

const badge = (fields) => ({
  name: 'a',
  source: 'text',
  label: 'a',
  message: 'b',
  color: 'blue',
  origin: { runs: [], reports: [] },
  ...fields,
});
const resolved = (files, id = 1) => badgesFrom('', [runOf(id, { files })]);

test('the manifest lists every file, and reads back as it was written', async () => {
  const { badges, time, commit, runs } = await resolved({ 'a/x': lcov(1, 2) });
  const { files, manifest } = await renderFiles({
    badges,
    revision: { time, commit, runs },
    site: siteFor(undefined, {}),
    readme: {},
    log: recordingLog(),
  });
  expect(manifest.files).toEqual([
    ...[
      'ci.json',
      'ci.svg',
      'coverage.json',
      'coverage.svg',
      'details.md',
      'index.html',
      'meta/history.jsonl',
      'meta/manifest.json',
    ],
    ...['release.json', 'release.svg', 'trends/coverage.svg'],
  ]);
  expect([...files.keys()].sort()).toEqual(manifest.files);
  expect((await readPublication(async (path) => files.get(path), 'here')).manifest).toEqual(manifest);
});

test("an endpoint holds only shields.io's keys, and never an empty message", () => {
  const endpoint = toEndpoint(badge({ quantity: { value: 1 }, logoColor: 'red', cacheSeconds: 600 }));
  expect(JSON.stringify(endpoint)).toBe(
    '{"schemaVersion":1,"label":"a","message":"b","color":"blue","cacheSeconds":600}',
  );
  expect(() => toEndpoint(badge({ message: '' }))).toThrow('/message');
});

test('text stays text in an SVG', async () => {
  const texts = [];
  const parser = new SaxesParser();
  parser.on('text', (text) => texts.push(text));
  parser.write(await renderSvg(badge({ message: '<b> & "c"' }), recordingLog())).close();
  expect(texts).toContain('<b> & "c"');
});

test.each(['red', 'navy', '#123', 'abcdef', 'rgb(1, 2, 3)', 'hsla(1,2%,3%,.5)'])(
  'the colour %s is drawn',
  async (color) => {
    expect(await renderSvg(badge({ color }), recordingLog())).not.toContain('#4b0');
  },
);

test('a logo is drawn into the SVG in its colour, and an unknown one is a warning', async () => {
  const log = recordingLog();
  const svg = await renderSvg(badge({ logo: 'rust', logoColor: 'brightgreen' }), log);
  expect(Buffer.from(/base64,([^"]+)/.exec(svg)[1], 'base64').toString()).toContain('fill="#4b0"');
  await renderSvg(badge({ logo: 'pyton' }), log);
  expect(log.warnings).toEqual([expect.stringContaining('Did you mean "python"?')]);
});

test('the summary says how old a kept value is, and lets no text become markup', () => {
  const badges = [badge({ message: '<img>|[x](y)', kept: { days: 2 } })];
  const summary = renderSummary({
    badges,
    previous: [],
    skipped: [{ what: 'a\n# b', why: 'c' }],
    notes: [],
    problems: [],
  });
  expect(summary).toContain('| a | &lt;img&gt;\\|\\[x\\](y) (kept, 2 days old) |  | new |');
  expect(summary).toContain('- a # b: c.');
});
