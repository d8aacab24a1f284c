import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lcov } from '../helpers/evidence.js';
import { BUNDLE } from '../helpers/process.js';
import { project } from '../helpers/project.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

test.each([
  ['npm pack', (source, npm) => source.path(npm(source, 'pack', '--silent').trim())],
  ['a git URL', (source) => `git+file://${source.init().commit('release').root}`],
])('installed from %s, it needs nothing else', (_, publish) => {
  const npm = ({ root }, ...args) =>
    execFileSync('npm', [...args, '--offline'], { cwd: root, encoding: 'utf8', stdio: 'pipe' });
  const source = project({ 'package.json': JSON.stringify(manifest) });
  cpSync(BUNDLE, source.path('dist'), { recursive: true });
  const user = project({
    'package.json': '{}',
    'lcov.info': lcov(1, 2),
    '.github/badges.yml': 'badges: { n: { source: json, reports: package.json, query: type, logo: rust } }',
  });
  npm(user, 'install', '--no-audit', '--allow-git=all', publish(source, npm));

  const printed = execFileSync(user.path('node_modules/.bin/badge-publisher'), ['build', '--json'], { cwd: user.root });
  expect(JSON.parse(printed)).toMatchObject({ coverage: { message: '50%' }, n: { message: 'object' } });
  expect(user.read('badges/n.svg')).toContain('data:image/svg+xml');
});
