import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { composeReadme } from '../../../src/tools/scaffold/compose.js';
import { gatherScaffoldFacts } from '../../../src/tools/scaffold/facts.js';
import { recordingLog } from '../../helpers/log.js';
import { detect, memoryTree } from '../../output/detect/support.js';

const GITHUB = { host: 'github', server: 'https://github.com', slug: 'acme/widget', defaultBranch: 'main' };
const npm = (fields, folder = '') => ({ [`${folder}package.json`]: JSON.stringify(fields) });
const WIDGET = { ...npm({ name: 'widget', description: 'Makes widgets' }), LICENSE: 'MIT License' };

async function compose(files, { repository = GITHUB, ...options } = {}) {
  const sources = { tree: memoryTree(files), project: await detect(files), repository, folderName: 'folder' };
  const facts = await gatherScaffoldFacts({ ...sources, log: recordingLog() });
  return composeReadme(facts, { depth: 'standard', header: 'simple', requested: [], settings: {}, ...options });
}

describe('sections', () => {
  it.each([
    ['minimal', 'installation usage license'],
    ['standard', 'installation usage contributing license'],
    ['comprehensive', 'contents installation usage contributing license'],
  ])('at depth %s are: %s', async (depth, sections) => {
    expect(await compose(WIDGET, { depth })).toMatchObject({ sections: sections.split(' '), placeholders: [] });
  });

  it('are left out for lack of facts, unless they are requested', async () => {
    expect(await compose({}, { depth: 'minimal' })).toMatchObject({
      sections: [],
      text: expect.stringMatching(/^# folder\n/),
    });
    const { text, placeholders } = await compose({}, { requested: ['license', 'configuration', 'contributing'] });
    expect(placeholders).toEqual(['configuration', 'license']);
    expect(text).toMatch(/## Configuration\n\n<!-- TODO: .* -->\n\n\| Name \| Type \| Default \| Description \|/);
  });

  it('are linked from the contents, and each links back', async () => {
    const { text } = await compose(WIDGET, { depth: 'comprehensive', header: 'styled', requested: ['faq'] });
    const all = (pattern) => [...text.matchAll(pattern)].map(([, found]) => found);
    const ids = ['installation', 'usage', 'contributing', 'faq', 'license'];
    expect(all(/^- \[.*\]\(#(.*)\)$/gm)).toEqual(ids);
    expect(all(/^<a id="(.*)"><\/a>\n\n## /gm)).toEqual(ids);
    expect(all(/(\(#readme\))/g)).toHaveLength(ids.length);
    expect(text).toContain('## 🚀 Installation');
    expect(text).toMatch(/^<div align="center">\n\n<h1>widget<\/h1>\n\n<p>Makes widgets<\/p>\n\n<!-- BADGES:START/);
  });

  it('link to the licence and to the guide for contributors', async () => {
    const { text } = await compose({ ...WIDGET, '.github/CONTRIBUTING.md': '' });
    expect(text).toContain('[MIT](LICENSE)');
    expect(text).toContain('[CONTRIBUTING.md](.github/CONTRIBUTING.md)');
  });
});

it.each([
  [
    { ...npm({ name: '@acme/left-pad' }), 'yarn.lock': '' },
    ['yarn add @acme/left-pad', "const leftPad = require('@acme/left-pad');"],
  ],
  [
    npm({ name: 'w', bin: { wdg: 'a' }, engines: { node: '^20 || ^22' } }),
    ['Requires Node.js `^20 || ^22`.', 'npx wdg'],
  ],
  [npm({ name: 'w', private: true }), ['git clone https://github.com/acme/widget.git\ncd widget\nnpm install\n']],
  [
    { ...npm({}), 'pyproject.toml': '[project]\nname = "My-Lib"\nrequires-python = ">=3.10"', 'uv.lock': '' },
    ['# My-Lib', 'Requires Python 3.10 or later.', 'uv add My-Lib', 'import my_lib'],
  ],
  [{ 'requirements.txt': 'flask' }, ['pip install -r requirements.txt']],
  [{ 'Cargo.toml': 'package.name = "a-b"' }, ['cargo add a-b', 'use a_b;']],
  [{ 'Cargo.toml': 'package.name = "a-b"', 'src/main.rs': '' }, ['cargo install a-b', '```sh\na-b\n']],
  [
    { 'go.mod': 'module example.com/w/v2\ngo 1.24' },
    ['# w\n', 'Go 1.24 or later', 'go get example.com/w/v2', 'import "example.com/w/v2"'],
  ],
  [{ 'go.mod': 'module example.com/w', 'main.go': '' }, ['go install example.com/w@latest']],
  [{ 'go.mod': 'module example.com/w', 'w.go': 'package main' }, ['go install example.com/w@latest']],
  [
    { 'go.mod': 'module example.com/w', 'gen.go': '//go:build ignore\npackage main', 'main.go': 'package w' },
    ['go get'],
  ],
  [{ 'go.mod': 'module example.com/w', 'cmd/w/main.go': '' }, ['go install example.com/w/cmd/w@latest']],
  [
    {
      'Cargo.toml': '[package]\nname = "w"\nrust-version.workspace = true\n[workspace.package]\nrust-version = "1.96"',
    },
    ['Requires Rust 1.96 or later.'],
  ],
  [{ 'Cargo.toml': 'package.name = "w-rs"\nlib.name = "w"' }, ['use w;']],
  [{ 'build.gradle': '', gradlew: '' }, ['\n./gradlew build\n']],
  [{ 'pom.xml': '<project/>', mvnw: '' }, ['\n./mvnw install\n']],
  [{ ...npm({ name: 'w.js', exports: './w.mjs' }), 'w.mjs': 'export default 1' }, ["import w from 'w.js';"]],
  [
    { ...npm({ name: 'w', main: 'dist/index.js' }), 'src/index.ts': 'export function spin() {}' },
    ["import { spin } from 'w';"],
  ],
  [npm({ name: 'w', type: 'module' }), ["import { /* … */ } from 'w';"]],
  [
    { 'pyproject.toml': 'project.name = "PyWidget"', 'src/widget/__init__.py': '', 'tests/__init__.py': '' },
    ['import widget\n'],
  ],
  [{ 'w.gemspec': 's.name = "rack-w"', 'lib/rack/w.rb': '' }, ["require 'rack/w'"]],
  [{ ...npm({ name: 'site-tests', private: true }), 'Cargo.toml': 'package.name = "w"' }, ['# w\n', 'cargo add w']],
  [npm({ name: '@acme/monorepo', private: true, workspaces: ['a'] }), ['# widget\n']],
  [
    {
      'Cargo.toml': 'package = { name = "a_b", description = "In & out" }\n[[bin]]\nname = "fixture"',
      'src/lib.rs': '',
    },
    ['# a_b\n\n> In & out', 'cargo add a_b', 'use a_b;'],
  ],
])('%j is installed and used with %j', async (files, parts) => {
  const { text } = await compose(files);
  for (const part of parts) expect(text).toContain(part);
});

it.each([
  ['usage', { 'go.mod': 'module example.com/w', 'parse/parse.go': '' }],
  ['usage', npm({ name: 'w', exports: { './part': './part.js' } })],
  ['usage', { 'pyproject.toml': 'project.name = "w"', 'a/__init__.py': '', 'b/__init__.py': '' }],
  ['installation', { 'pyproject.toml': '[tool.ruff]' }],
  ['components', { ...npm({ workspaces: ['examples/*'] }), ...npm({ name: 'a', private: true }, 'examples/a/') }],
])('%s is left out where it would be false: %j', async (section, files) => {
  expect((await compose(files)).sections).not.toContain(section);
});

it('says the description once, and moves the rest of a long one below the tagline', async () => {
  expect((await compose(WIDGET)).text.match(/Makes widgets/g)).toHaveLength(1);
  const rest = 'They come in all sizes. '.repeat(5).trim();
  const { text } = await compose(npm({ name: 'w', description: `Makes widgets, e.g. dials. ${rest}` }));
  expect(text).toContain('> Makes widgets, e.g. dials.\n');
  expect(text).toContain(`## Description\n\n${rest}\n`);
});

it('links to each of two licences', async () => {
  const { text } = await compose({ ...npm({ license: 'MIT OR Apache-2.0' }), 'LICENSE-MIT': '', 'LICENSE-APACHE': '' });
  expect(text).toContain('MIT OR Apache-2.0. See [LICENSE-APACHE](LICENSE-APACHE) and [LICENSE-MIT](LICENSE-MIT).');
});

describe('a monorepo', () => {
  const MONOREPO = {
    ...npm({ private: true, workspaces: ['libs/*'] }),
    ...npm({ name: 'usage', version: '0.1.0-rc.1', private: true }, 'libs/a/'),
    ...npm({ name: '@acme/core', version: '2.0.0', description: 'In | out' }, 'libs/b/'),
  };

  it('has a table by name, linked to headings with version badges', async () => {
    const { text } = await compose(MONOREPO);
    expect(text).toContain('| [@acme/core](#acme-core) | 2.0.0 | In \\| out |\n| [usage](#usage-2) | 0.1.0-rc.1 |');
    expect(text).toMatch(/<a id="acme-core"><\/a>\n\n### @acme\/core\n\n.*shields\.io\/npm\/v\/@acme\/core/);
    expect(text).toMatch(/<a id="usage-2"><\/a>\n\n### usage\n\n.*\/badge\/version-0\.1\.0--rc\.1-blue/);
  });

  it('has no live badge if it is private', async () => {
    const { text } = await compose(MONOREPO, { repository: { ...GITHUB, isPrivate: true } });
    expect(text).toContain('/badge/version-2.0.0-blue');
  });
});

it.each(['simple', 'centered'])("keeps a manifest's words as text under the %s header", async (header) => {
  const tagsOf = async (words) => {
    const { text } = await compose(npm({ name: words, description: words, bin: { [words]: '' } }), { header });
    return new MarkdownIt({ html: true }).render(text).match(/<[\w!]+/g);
  };
  const expected = await tagsOf('plain');
  const pieces = fc.constantFrom(
    '# ',
    '- ',
    '1. ',
    '---',
    '```',
    '<b>',
    '<!--',
    '*a*',
    '[a](b)',
    '> ',
    '\n\n',
    '    ',
    '===',
  );
  const words = fc.array(pieces, { minLength: 1, maxLength: 4 }).map((list) => list.join(''));
  const staysText = async (text) => {
    expect(await tagsOf(text)).toEqual(expected);
  };
  await fc.assert(
    fc.asyncProperty(
      words.filter((text) => text.trim()),
      staysText,
    ),
    { seed: 1, numRuns: 60 },
  );
});
