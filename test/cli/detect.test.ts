import { expect, it } from 'vitest';
import { cli } from '../helpers/cli.js';
import { ECOSYSTEMS, ORIGIN } from '../helpers/ecosystems.js';
import { project } from '../helpers/project.js';

it.each(ECOSYSTEMS)('describes a $language repository', async ({ language, name, files }) => {
  const { status, stdout, stderr } = await cli(['detect', project(files).init(ORIGIN).root, '--json']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(JSON.parse(stdout)).toMatchObject({
    repository: { host: 'github', slug: 'acme/widget', defaultBranch: 'main' },
    readme: null,
    license: { id: 'MIT', file: 'LICENSE' },
    packages: [{ name, private: false }],
    workflows: [{ file: 'ci.yml', name: 'CI' }],
    languages: [language],
    frameworks: [],
  });
});

it('tells people the same in a table, without the password of the remote', async () => {
  const repo = project({
    'package.json': '{"private": true, "workspaces": ["libs/*"], "dependencies": {"react": "*", "next": "*"}}',
    'libs/a/package.json': '{"name": "a\\u001b[2J", "version": "1.0.0"}',
    'libs/b/package.json': '{"name": "b"}',
    'README.rst':
      '.. BADGES:START\n\n.. image:: https://img.shields.io/npm/v/a\n\n.. BADGES:END\n\n.. image:: logo.png\n',
  }).init('https://user:s3cret@gitlab.com/acme/tools/widget.git');
  expect((await cli(['detect'], { cwd: repo.root })).stdout).toBe(`\
Repository  https://gitlab.com/acme/tools/widget (branch main)
README      README.rst (rst, badge markers, 1 badge)
Packages    unnamed (package.json, npm, private)
Members     a 1.0.0 (libs/a/package.json)
            b (libs/b/package.json)
Languages   JavaScript
Frameworks  React, Next.js
`);
});

it('warns of each damaged file by name, and tells the rest', async () => {
  const { root } = project({
    'package.json': '{"name": ',
    'Cargo.toml': '[package]\nname = "widget"\n',
    'README.md': '<!-- BADGES:START -->\n',
    '.github/workflows/ci.yml': 'on: [',
  });
  const { status, stdout, stderr } = await cli(['detect', root, '--json']);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    repository: null,
    packages: [{ name: 'widget' }],
    readme: { markers: false },
  });
  expect(stderr).toContain('warning: package.json cannot be parsed, so it is skipped: value expected at line 1.');
  expect(stderr).toContain('warning: .github/workflows/ci.yml is not valid YAML');
  expect(stderr).toContain('warning: README.md:1: the marker "BADGES:START" has no end marker');
});

it('refuses a directory that is not there', async () => {
  const { status, stderr } = await cli(['detect', 'nowhere'], { cwd: project().root });
  expect(status).toBe(2);
  expect(stderr).toContain('nowhere is not a directory.');
});
