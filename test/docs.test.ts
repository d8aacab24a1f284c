import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { REFERENCE_PATH, reference } from '../scripts/reference.js';
import { releaseProblems, repository, version, withOwner } from '../scripts/release.js';
import { configOf } from './helpers/evidence.js';
import { workflowErrors } from './helpers/workflow-parser.js';

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder, extension) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`);
const PAGES = [...filesIn('.', '.md'), ...filesIn('docs', '.md')];

const samples = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```yaml\n(.*?)^```/gms)].map(([, yaml], index) => [`${page}, sample ${index + 1}`, yaml]),
);
const workflows = [
  ...samples.filter(([, yaml]) => /^jobs:/m.test(yaml)),
  ...filesIn('.github/workflows', '.yml').map((file) => [file, read(file)]),
];
const configurations = samples.filter(([, yaml]) => /^(auto|events|defaults|badges|readme|review):/m.test(yaml));

test('the reference is current: if not, run "npm run docs"', async () => {
  expect(read(REFERENCE_PATH)).toBe(await reference());
});

test.each(workflows)("%s passes GitHub's own parser, and gives the action only inputs that it has", async (_, yaml) => {
  expect(await workflowErrors(yaml)).toEqual([]);
  const steps = Object.values(parse(yaml).jobs).flatMap((job) => job.steps ?? []);
  const given = steps
    .filter(({ uses }) => /badge-publisher@|^\.\/$/.test(uses))
    .flatMap((step) => Object.keys(step.with ?? {}));
  expect(Object.keys(parse(read('action.yml')).inputs)).toEqual(expect.arrayContaining(given));
});

test("each workflow that others wake starts no job for a pull request's run, and has a time limit", () => {
  const woken = workflows.map(([, yaml]) => parse(yaml)).filter(({ on }) => on.workflow_run);
  expect(woken.length).toBeGreaterThan(5);
  for (const { concurrency, jobs } of woken) {
    // A group for the whole workflow would let a pull request's wake push out one that is waiting.
    expect(concurrency).toBeUndefined();
    expect(jobs.badges).toMatchObject({
      if: "github.event.workflow_run.event != 'pull_request'",
      concurrency: 'badges',
      'timeout-minutes': 20,
    });
  }
});

test('Pages is deployed only when a badge has changed, also if that broke a threshold', () => {
  const steps = workflows.flatMap(([, yaml]) => Object.values(parse(yaml).jobs).flatMap((job) => job.steps ?? []));
  const conditions = steps.filter(({ uses }) => uses?.includes('pages')).map((step) => step.if);
  expect(new Set(conditions)).toEqual(new Set(["${{ !cancelled() && steps.badges.outputs.changed == 'true' }}"]));
});

test('the pages name the owner that package.json does: if not, run "npm run docs"', () => {
  expect(PAGES.filter((page) => withOwner(read(page)) !== read(page))).toEqual([]);
  const moved = withOwner(PAGES.map(read).join(), 'new-owner/badge-publisher');
  expect(moved).toContain('uses: new-owner/badge-publisher@');
  expect(moved).not.toContain(repository);
});

test('a release is refused from another repository, or under another version', () => {
  expect(releaseProblems({ slug: repository.toUpperCase(), tag: `v${version}` })).toEqual([]);
  expect(releaseProblems({ slug: 'other/badge-publisher', tag: 'v0.0.1' })).toEqual([
    expect.stringContaining('github:other/badge-publisher'),
    expect.stringContaining('v0.0.1'),
  ]);
});

test.each(configurations)('%s is a valid configuration', async (_, yaml) => {
  expect((await configOf(yaml)).exists).toBe(true);
});

test.each(PAGES)('the links of %s lead to files and headings that exist', (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const text = read(page).replace(/^(`{3,}).*?^\1|`[^`\n]*`/gms, '');
  const broken = [...text.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page', () => {
  expect(filesIn('docs', '.md').filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test('the manual stays short', () => {
  expect(filesIn('docs', '.md').length).toBeLessThanOrEqual(19);
});

test('troubleshooting quotes only messages that the product has', () => {
  const sources = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.ts'));
  const code = sources.map((file) => read(`src/${file}`)).join('\n');
  const firstCells = [...read('docs/troubleshooting.md').matchAll(/^\| (`.*?`) \|/gm)].map(([, cell]) => cell);
  const quoted = firstCells.flatMap((cell) => cell.slice(1, -1).split('`, `'));
  expect(quoted.length).toBeGreaterThan(10);
  expect(quoted.filter((words) => !code.includes(words))).toEqual([]);
});
