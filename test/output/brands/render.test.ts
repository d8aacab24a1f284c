import { expect, test } from 'vitest';
import { allIcons } from '../../../src/output/brands/icons.js';
import { renderBrands } from '../../../src/output/brands/render.js';
import { recordingLog } from '../../helpers/log.js';

const render = (settings, log = recordingLog()) => renderBrands(settings, log);
const alts = (lines) => lines.map((line) => /^\[!\[(.*?)\]\(/.exec(line)[1]);
const imageUrl = (line) => new URL(/\]\((https:[^)]+)\)/.exec(line)[1]);

test('by default: shields.io, for-the-badge, Hilbert order, Markdown', async () => {
  expect(await render({ slugs: ['javascript', 'github'] })).toEqual([
    '[![GitHub](https://img.shields.io/badge/GitHub-181717.svg?style=for-the-badge&logo=github&logoColor=white)](#)',
    '[![JavaScript](https://img.shields.io/badge/JavaScript-F7DF1E.svg?style=for-the-badge&logo=javascript&logoColor=black)](#)',
  ]);
});

test('items stand between commas or white space, and reverse flips the finished list', async () => {
  const slugs = ['go,rust  python,\n', 'redis'];
  expect(alts(await render({ slugs, sort: false, reverse: true }))).toEqual(['Redis', 'Python', 'Rust', 'Go']);
});

test("an item's own colour drives its place and its logo's colour", async () => {
  const lines = await render({ slugs: ['rust?color=%23ffffff github'], sort: 'luminance' });
  expect(lines[1]).toContain('/Rust-ffffff.svg?style=for-the-badge&logo=rust&logoColor=black');
});

test('an empty text leaves the logo alone, and the title as alt text', async () => {
  const [line] = await render({ slugs: ['go?text=&url=https://go.dev/?a=1%26b=2'], style: 'flat' });
  expect(line).toBe(
    '[![Go](https://img.shields.io/badge/-00ADD8.svg?style=flat&logo=go&logoColor=white)](https://go.dev/?a=1&b=2)',
  );
});

test('text stays text in the URL and in HTML', async () => {
  expect(await render({ slugs: ['go?text=a-b_c+"<i>%0A(1)&url=/x"y'], format: 'html' })).toEqual([
    '<p>',
    '<a href="/x%22y"><img src="https://img.shields.io/badge/a--b__c%20%22%3Ci%3E%20%281%29-00ADD8.svg?style=for-the-badge&logo=go&logoColor=white" alt="a-b_c &quot;&lt;i&gt; (1)"></a>',
    '</p>',
  ]);
});

test('embed-svg carries the recoloured icon and no logoColor', async () => {
  const { searchParams } = imageUrl((await render({ slugs: ['javascript'], embedSvg: true }))[0]);
  expect([...searchParams.keys()]).toEqual(['style', 'logo']);
  expect(atob(searchParams.get('logo').replace('data:image/svg+xml;base64,', ''))).toContain('fill="black"');
});

test('badgen gets a white icon on a colour that is dark enough', async () => {
  const url = imageUrl((await render({ slugs: ['javascript'], provider: 'badgen' }))[0]);
  expect(url.href).toMatch(
    /^https:\/\/badgen.net\/badge\/icon\/JavaScript\?icon=[^&]+&label&color=d3bf19&labelColor=d3bf19$/,
  );
  expect(atob(url.searchParams.get('icon').split(',')[1])).toContain('fill="white"');
});

test("warns of a URL that GitHub's image proxy refuses", async () => {
  const log = recordingLog();
  await render({ slugs: ['postgresql', 'x'], embedSvg: true }, log);
  expect(log.warnings).toEqual([expect.stringMatching(/^The URL for postgresql has \d+ bytes.* above 4058/)]);
});

test('skips an unknown slug with a suggestion, and says when another icon stands in', async () => {
  const log = recordingLog();
  expect(alts(await render({ slugs: ['dokcer', 'java'] }, log))).toEqual(['OpenJDK']);
  expect(log.warnings).toEqual(['Simple Icons has no "dokcer", so it is skipped. Did you mean "docker"?']);
  expect(log.infos).toEqual(['Simple Icons has dropped "java"; "openjdk" stands in.']);
});

test('a random block keeps its picks from run to run and in another style, but not under another id', async () => {
  const picks = alts(await render({ random: 5, sort: 'random' }));
  expect(new Set(picks).size).toBe(5);
  expect(alts(await render({ random: 5, sort: 'random', style: 'flat' }))).toEqual(picks);
  expect(alts(await render({ random: 5, sort: 'random', id: 'other' }))).not.toEqual(picks);
});

test('a negative number means every brand, and slugs beat random', async () => {
  expect(await render({ random: -1 })).toHaveLength((await allIcons()).length);
  expect(alts(await render({ random: 3, slugs: ['go'] }))).toEqual(['Go']);
});

test.each([
  [[], 'No brands are named.'],
  [['qqqqqqqq'], 'None of the brands is known.'],
  [['go?color=red'], 'The brand "go?color=red" has a color that is not six hex digits.'],
  [['go?colour=00ADD8'], 'has the unknown parameter "colour"'],
  [['go?url=javascript:alert(1)'], 'has a url that a README cannot link to'],
])('refuses %j', async (slugs, fault) => {
  await expect(render({ slugs })).rejects.toThrow(fault);
});
