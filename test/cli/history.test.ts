import { describe, expect, it, vi } from 'vitest';
import { cli } from '../helpers/cli.js';
import { project } from '../helpers/project.js';
import { commitAt, historyOf } from '../output/page/sample.js';

const HISTORY = historyOf({
  ci: ['passing', 'failing', 'passing', 'passing'],
  coverage: [70, 72.5, undefined, 80],
  release: ['v1.0.0', 'v1.0.0', 'v1.1.0', 'v1.1.0'],
});

const lines = (entries) => entries.map((entry) => `${JSON.stringify(entry)}\n`).join('');
const published = (text = lines(HISTORY)) => project({ 'badges/meta/history.jsonl': text });
const history = (folder, ...args) => cli(['history', ...args], { cwd: folder.root });
const short = (step) => commitAt(step).slice(0, 7);

describe('history', () => {
  it('prints the values, then each badge with its sparkline', async () => {
    const { status, stdout, stderr } = await history(published(), 'badges');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout.split('\n')).toEqual([
      'Time (UTC)        Commit   ci       coverage  release',
      `2026-01-01 12:00  ${short(0)}  passing  70%       v1.0.0`,
      `2026-01-02 12:00  ${short(1)}  failing  72.5%     v1.0.0`,
      `2026-01-03 12:00  ${short(2)}  passing  -         v1.1.0`,
      `2026-01-04 12:00  ${short(3)}  passing  80%       v1.1.0`,
      '',
      'Badge     Latest   Change  Low  High  Trend',
      'ci        passing  -       -    -     ✓✗✓✓',
      'coverage  80%      +7.5    70   80    ▁▃·█',
      'release   v1.1.0   -       -    -',
      '',
    ]);
  });

  it('finds the output directory of a project, and gives the stored entries as JSON', async () => {
    expect(JSON.parse((await history(published(), '--json')).stdout)).toEqual(HISTORY);
  });

  it('keeps only the named badges, and the entries that have one of them', async () => {
    const folder = published();
    const one = JSON.parse((await history(folder, '--badge', 'coverage', '--json')).stdout);
    expect(one.map(({ values }) => values)).toEqual(
      [70, 72.5, 80].map((value) => ({ coverage: { message: `${value}%`, value } })),
    );
    const two = JSON.parse((await history(folder, '--badge', 'ci', '--badge', 'release', '--json')).stdout);
    expect(Object.keys(two[0].values)).toEqual(['ci', 'release']);
  });

  it.each([
    [
      ['--since', '2026-01-02', '--until', '2026-01-03'],
      [101, 102],
    ],
    [['--until', '2026-01-01'], [100]],
    [['--since', '2026-01-03T12:01'], [103]],
    [
      ['--since', '2026-01-03T13:00+01:00'],
      [102, 103],
    ],
    [['--since', '2027-01-01'], []],
  ])('takes %j in UTC, both ends included, whatever the time zone', async (flags, runs) => {
    const undated = { ...HISTORY[0], time: null, runs: [1] };
    vi.stubEnv('TZ', 'Pacific/Auckland');
    const { stdout } = await history(published(lines([undated, ...HISTORY])), ...flags, '--json');
    expect(JSON.parse(stdout).flatMap((entry) => entry.runs)).toEqual(runs);
  });

  it('lists the last 20 entries unless it is given a date, and draws all of them', async () => {
    const folder = published(lines(historyOf({ coverage: Array.from({ length: 25 }, (_, step) => step) })));
    const { stdout } = await history(folder);
    expect(stdout).toContain('5 earlier; --since or --json lists them.');
    expect(stdout.match(/^2026/gm)).toHaveLength(20);
    expect(stdout).toMatch(/^coverage +24% +\+1 +0 +24 +▁.+█$/m);
    expect((await history(folder, '--since', '2026-01-01')).stdout.match(/^2026/gm)).toHaveLength(25);
  });

  it('reports a damaged line, passes over it and leaves the file alone', async () => {
    const text = `${lines(HISTORY.slice(0, 1))}{"time":\n${lines(HISTORY.slice(1))}`;
    const folder = published(text);
    const { status, stdout, stderr } = await history(folder, '--json');
    expect(status).toBe(0);
    expect(stderr).toContain('line 2 is damaged');
    expect(JSON.parse(stdout)).toEqual(HISTORY);
    expect(folder.read('badges/meta/history.jsonl')).toBe(text);
  });

  it('keeps control characters in the file away from the terminal', async () => {
    const entry = { time: null, commit: '\x1b[2Jabc', runs: [], values: { 'a\x1b[31m': { message: 'x\n\x1b[0my' } } };
    const { stdout } = await history(published(lines([entry])));
    expect(stdout).toContain('x [0my');
    expect(stdout).not.toContain('\x1b');
  });

  it('says so when the history is empty', async () => {
    expect(await history(published(''))).toMatchObject({ status: 0, stdout: '', stderr: 'The history is empty.\n' });
  });

  it.each([
    [['--badge', 'coverge'], 'The history has no badge named "coverge".\nDid you mean "coverage"?'],
    [['--badge', 'constructor'], 'It has ci, coverage, release.'],
    [['--since', 'yesterday'], '--since takes a date, and "yesterday" is not one.'],
    [['--until', '2026-02-30'], '--until takes a date, and "2026-02-30" is not one.'],
    [['--since', '2026-02-01', '--until', '2026-01-01'], '--since 2026-02-01 is after --until 2026-01-01.'],
    [['nowhere'], 'nowhere is not a directory.'],
  ])('refuses %j', async (args, message) => {
    expect(await history(published(), ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  it('fails where nothing was ever published', async () => {
    const { status, stderr } = await history(project(), '--json');
    expect(status).toBe(1);
    expect(JSON.parse(stderr).error).toMatchObject({ code: 'no-history', hint: expect.stringContaining('build') });
  });
});
