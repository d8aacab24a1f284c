import { existsSync, symlinkSync } from 'node:fs';
import { expect, it } from 'vitest';
import { cli } from '../helpers/cli.js';
import { ECOSYSTEMS, ORIGIN } from '../helpers/ecosystems.js';
import { project } from '../helpers/project.js';

const [{ files: SAMPLE }] = ECOSYSTEMS;

async function expectReadmeToAgree(repo, flags = []) {
  const written = repo.read('README.md');
  expect(await cli(['readme', repo.root, '--yes', ...flags])).toMatchObject({ status: 0 });
  expect(repo.read('README.md')).toBe(written);
}

it.each(ECOSYSTEMS)(
  'writes a README for $language, which the readme command leaves alone',
  async ({ files, install }) => {
    const repo = project(files).init(ORIGIN);
    const { status, stdout, stderr } = await cli(['scaffold', repo.root, '--yes']);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toMatch(/^Wrote README\.md\.\nSections: .*installation.*license\nPlaceholders to fill in: none\n$/);
    expect(repo.read('README.md')).toContain(install);
    expect(repo.read('README.md')).toMatch(/BADGES:START.*workflows\/ci\.yml\/badge\.svg.*BADGES:END/s);
    await expectReadmeToAgree(repo);
  },
);

it.each([
  ['a layout in the configuration', { '.github/badges.yml': 'readme: { profile: active, layout: table }' }, []],
  ['a private repository', {}, ['--private']],
  ['a monorepo', { 'pnpm-workspace.yaml': 'packages: [a]', 'a/package.json': '{"name": "a", "version": "1.0.0"}' }, []],
])('agrees with the readme command on %s, after init', async (_, files, flags) => {
  const repo = project({ ...SAMPLE, ...files }).init(ORIGIN);
  await cli(['init', repo.root, '--yes']);
  await cli(['scaffold', repo.root, '--yes', '--header', 'styled', '--depth', 'comprehensive', ...flags]);
  await expectReadmeToAgree(repo, flags);
});

it('lists its placeholders, and changes nothing on a second run', async () => {
  const repo = project(SAMPLE);
  const run = async () =>
    JSON.parse((await cli(['scaffold', repo.root, '--yes', '--json', '--sections', 'FAQ, demo'])).stdout);
  const first = await run();
  expect(first).toMatchObject({
    path: 'README.md',
    written: true,
    placeholders: ['demo', 'faq'],
    content: repo.read('README.md'),
  });
  expect(await run()).toEqual({ ...first, changed: false, written: false });
});

it('prints the README under --dry-run, and writes nothing then or without consent', async () => {
  const repo = project(SAMPLE);
  expect((await cli(['scaffold', repo.root, '--dry-run'])).stdout).toMatch(/^# widget\n\n> Makes widgets\n/);
  expect(await cli(['scaffold', repo.root])).toMatchObject({ status: 2, stderr: expect.stringContaining('Add --yes') });
  expect(existsSync(repo.path('README.md'))).toBe(false);
});

it.each([
  ['readme.md', 'readme.md'],
  ['README.rst', 'README.md'],
  ['.github/README.md', 'README.md'],
])('needs --force where there is %s, and then writes only %s', async (existing, target) => {
  const repo = project({ ...SAMPLE, [existing]: 'Ours\n' });
  const refused = await cli(['scaffold', repo.root, '--yes']);
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining(`${existing} already exists.`) });
  expect(repo.read(existing)).toBe('Ours\n');
  await cli(['scaffold', repo.root, '--yes', '--force']);
  expect(repo.read(target)).toMatch(/^# widget\n/);
  expect(repo.read(existing) === 'Ours\n').toBe(existing !== target);
});

it("does not take an empty README in .github for leave to overwrite the root's", async () => {
  const repo = project({ ...SAMPLE, '.github/README.md': '', 'README.md': 'Ours\n' });
  expect((await cli(['scaffold', repo.root, '--yes'])).stderr).toContain('README.md already exists.');
  expect(repo.read('README.md')).toBe('Ours\n');
});

it('does not write through a link that leaves the project', async () => {
  const [repo, elsewhere] = [project(SAMPLE), project({ 'notes.md': 'Ours\n' })];
  symlinkSync(elsewhere.path('notes.md'), repo.path('README.md'));
  expect((await cli(['scaffold', repo.root, '--yes', '--force'])).stderr).toContain('is a link that leads out of it');
  expect(elsewhere.read('notes.md')).toBe('Ours\n');
});

it.each([
  ['--depth', 'minimal, standard, comprehensive'],
  ['--header', 'simple, centered, styled'],
  ['--sections', 'The sections are: components, contents'],
])('answers a wrong %s with the right values', async (flag, values) => {
  expect(await cli(['scaffold', project().root, flag, 'wrong'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(values),
  });
});
