import { expect, test, vi } from 'vitest';
import { cli } from '../helpers/cli.js';
import { project } from '../helpers/project.js';

const GO = '[![Go](https://img.shields.io/badge/Go-00ADD8.svg?style=for-the-badge&logo=go&logoColor=white)](#)';

const badges = async (...args) => JSON.parse((await cli(['brands', '--json', ...args])).stdout).badges;
const slugs = async (...args) => (await badges(...args)).map(({ slug }) => slug).join(' ');

test('prints the badges, and warns of an unknown slug on standard error', async () => {
  expect(await cli(['brands', 'go', 'pyhton'])).toMatchObject({
    status: 0,
    stdout: `${GO}\n`,
    stderr: 'warning: Simple Icons has no "pyhton", so it is skipped. Did you mean "python"?\n',
  });
});

test.each([
  [[], 'rust javascript redis react go python'],
  [['--sort', 'step_invert', '--hue-rotate', '240'], 'javascript react go python redis rust'],
  [['--sort', 'false', '--reverse'], 'redis react go rust javascript python'],
])('orders by %j', async (flags, order) => {
  expect(await slugs('python,javascript rust', 'go', 'react', 'redis', ...flags)).toBe(order);
});

test('takes the look from flags', async () => {
  const { stdout } = await cli(['brands', 'go', '--format', 'html', '--style', 'flat', '--embed-svg']);
  expect(stdout).toMatch(
    /^<p>\n<a href="#"><img src="[^"]+\?style=flat&logo=data%3Aimage[^"]+" alt="Go"><\/a>\n<\/p>\n$/,
  );
  expect(await badges('go', '--provider', 'badgen')).toEqual([
    { slug: 'go', color: '00ADD8', alt: 'Go', url: expect.stringMatching(/^https:\/\/badgen\.net\//), link: '#' },
  ]);
});

test('--random picks anew each time, and takes a negative number', async () => {
  expect(await slugs('--random', '5')).not.toBe(await slugs('--random', '5'));
  expect((await badges('--random', '-1')).length).toBeGreaterThan(3000);
});

test('keeps independent blocks in a file, and a rerun needs no consent', async () => {
  const folder = project({ 'README.md': '# Widget\r\n' });
  const write = (...args) => cli(['brands', '--output', 'README.md', ...args], { cwd: folder.root });
  await write('rust', '--yes');
  await write('go', '--id', 'tools', '--yes');
  expect((await write('go', '--yes')).stdout).toBe('Wrote 1 badge to the block "default" of README.md.\n');

  const block = (id) => `<!-- start badge-publisher ${id} -->\r\n${GO}\r\n<!-- end badge-publisher ${id} -->\r\n`;
  expect(folder.read('README.md')).toBe(`# Widget\r\n\r\n${block('default')}\r\n${block('tools')}`);
  expect(await write('go')).toMatchObject({ status: 0, stdout: 'README.md is up to date.\n' });
});

test('writes nothing in a dry run or without consent', async () => {
  const folder = project({ 'README.md': '# Widget\n' });
  const args = ['brands', 'go', '--output', folder.path('README.md')];
  expect(await cli([...args, '--dry-run'])).toMatchObject({ status: 0, stdout: `${GO}\n` });
  expect(await cli(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('Add --yes') });
  expect(folder.read('README.md')).toBe('# Widget\n');
});

test('--verify stops the write when a badge does not answer 200', async () => {
  vi.stubGlobal('fetch', async (url) => new Response('', { status: url.includes('rust') ? 502 : 200 }));
  const folder = project({ 'README.md': '# Widget\n' });
  const options = { cwd: folder.root };
  expect(await cli(['brands', 'go', 'rust', '--verify', '--output', 'README.md', '--yes'], options)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('1 of 2 badges could not be fetched:\n  rust: the answer was status 502'),
  });
  expect(folder.read('README.md')).toBe('# Widget\n');
  expect(await cli(['brands', 'go', '--verify'], options)).toMatchObject({ status: 0, stdout: `${GO}\n` });
});

test.each([
  [[], 'No brands are named.'],
  [['go?color=blue'], 'not six hex digits'],
  [['go', '--sort', 'rainbow'], 'hilbert, hsv, step, step_invert, luminance, random, none'],
  [['go', '--hue-rotate', 'half'], 'It must be a number.'],
  [['--random', '1.5'], 'It must be a whole number.'],
  [['go', '--id', 'a -->'], 'It must be letters, digits'],
  [['go', '--output', '.', '--yes'], '. is a directory.'],
])('%j is wrong usage', async (args, problem) => {
  const result = await cli(['brands', ...args], { cwd: project().root });
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(problem) });
});
