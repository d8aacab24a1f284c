import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/commands.js';
import { cli } from '../helpers/cli.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

test.each(Object.keys(COMMANDS))('%s --help shows examples and --json', async (name) => {
  const { status, stdout } = await cli([name, '--help']);
  expect(status).toBe(0);
  expect(stdout).toContain('--json');
  expect(stdout).toContain(`Examples:\n  badge-publisher ${name}`);
});

test("--version is the package's", async () => {
  expect((await cli(['--version'])).stdout).toBe(`${manifest.version}\n`);
});

test.each([
  [[], 'Name a command'],
  [['biuld'], 'Did you mean build?'],
])('%j is wrong usage', async (args, said) => {
  expect(await cli(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(said) });
});

test('--help starts with init, and sets the side tools apart', async () => {
  const [main, side] = (await cli(['--help'])).stdout.split('Side tools:\n');
  expect(main).toContain('Commands:\n  init ');
  expect(side.match(/^ {2}\w+/gm).join('')).toBe('  detect  check  brands  changelog  scaffold');
});
