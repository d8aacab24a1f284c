import { describe, expect, test } from 'vitest';
import { parseDocument } from '../../../src/output/readme/document.js';
import { blockFor } from '../../../src/output/readme/update.js';
import { siteFor } from '../../../src/output/site.js';
import { audit } from '../../../src/tools/check/audit.js';
import { applyFixes } from '../../../src/tools/check/fix.js';

const S = 'https://img.shields.io';
const WORKFLOWS = 'https://github.com/o/r/actions/workflows';
const repository = { host: 'github', server: 'https://github.com', slug: 'o/r', defaultBranch: 'main' };
const FACTS = {
  repository,
  isPrivate: false,
  workflows: [{ file: 'ci.yml', name: 'Build' }],
  tags: ['v1.2.0', 'v1.10.3', 'v2.0.0-rc.1', 'plugin-v9.0.0'],
  refs: ['main', 'dev', '1.x'],
  ciServices: ['Travis CI'],
  licenses: ['MIT'],
  publication: { site: siteFor(repository, { publishBranch: 'badges' }), names: ['coverage'] },
};

const endpoint = (url) => `${S}/endpoint?url=${encodeURIComponent(url)}`;
const parse = (text, file = 'README.md') => parseDocument(Buffer.from(text), file);
const findingsIn = (text, facts) => audit(parse(text), { ...FACTS, ...facts }).findings;
const rulesFor = (url, facts) => findingsIn(`![a](${url})`, facts).map(({ rule }) => rule);
const fix = (text, file) => applyFixes(parse(text, file), FACTS).text;

describe('a faulty badge', () => {
  const KEPT = 'kept';
  test.each([
    ['dead-service', 'https://david-dm.org/o/r.svg', KEPT],
    ['dead-service', `${S}/david/o/r`, KEPT],
    ['dead-service', `${S}/lgtm/alerts/g/o/r`, KEPT],
    ['dead-service', `${S}/codeclimate/maintainability/o/r`, KEPT],
    ['dead-service', 'https://godoc.org/example.com/m?status.svg', 'https://pkg.go.dev/badge/example.com/m.svg'],
    ['dead-service', 'https://travis-ci.org/o/r.svg?branch=dev', `${S}/travis/com/o/r/dev`],
    ['dead-service', `${S}/travis/o/r.svg?style=plastic`, `${S}/travis/com/o/r?style=plastic`],
    ['dead-service', `${S}/github/workflow/status/o/r/Build/dev`, `${WORKFLOWS}/ci.yml/badge.svg?branch=dev`],
    ['dead-service', `${S}/github/workflow/status/o/other/Build`, KEPT],
    ['dead-service', `${S}/snyk/vulnerabilities/github/o/r`, 'https://snyk.io/test/github/o/r/badge.svg'],
    ['dead-service', `${S}/snyk/vulnerabilities/npm/p`, KEPT],
    ['dead-service', `${S}/codecov/c/token/T/github/o/r?logo=x`, `${S}/codecov/c/github/o/r?token=T&logo=x`],
    ['dead-service', 'https://goreportcard.com/badge/github.com/o/r', undefined],
    ['dead-service', `${S}/bitbucket/issues/o/r`, undefined],
    ['dead-service', `${S}/visual-studio-marketplace/v/x`, undefined],
    ['dead-service', 'https://api.bintray.com/packages/o/maven/r/images/download.svg', undefined],
    ['dead-service', 'https://www.bithound.io/github/o/r/badges/score.svg', undefined],
    ['dead-service', 'https://gemnasium.com/o/r.svg', undefined],
    ['dead-service', 'https://badges.greenkeeper.io/o/r.svg', undefined],
    ['dead-service', `${S}/microbadger/layers/o/r`, undefined],
    ['dead-service', 'https://requires.io/github/o/r/requirements.svg', undefined],
    ['dead-service', 'https://badge.waffle.io/o/r.svg?label=ready', undefined],
    ['dead-service', `${S}/cirrus/github/o/r`, undefined],
    ['dead-service', `${S}/vscode-marketplace/v/x.y`, undefined],
    ['dead-service', `${S}/jenkins/c/https/ci.test/job/r`, undefined],
    ['dead-service', `${S}/pub/popularity/r`, undefined],
    ['dead-service', `${S}/docker/cloud/build/o/r`, undefined],
    ['dead-service', 'https://travis-ci.org/o/other.svg', KEPT],
    ['missing-ci', 'https://circleci.com/gh/o/r.svg?style=svg', undefined],
    ['missing-ci', `${S}/circleci/build/github/former/r`, KEPT],
    ['missing-ci', `${S}/appveyor/build/o/r`, KEPT],
    ['missing-branch', `${WORKFLOWS}/ci.yml/badge.svg?branch=master`, `${WORKFLOWS}/ci.yml/badge.svg?branch=main`],
    ['missing-branch', `${S}/coveralls/o/r/master.svg`, `${S}/coveralls/o/r/main.svg`],
    ['missing-branch', 'https://codecov.io/gh/o/r/branch/gone/graph/badge.svg', KEPT],
    ['wrong-license', `${S}/badge/License-GPLv3-blue`, KEPT],
    ['stale-version', `${S}/badge/version-1.2.0-blue.svg`, `${S}/badge/version-1.10.3-blue.svg`],
    ['stale-version', `${S}/badge/Release-v2.0.0--beta.1-red`, `${S}/badge/Release-v2.0.0--rc.1-red`],
    ['stale-version', 'https://badgen.net/badge/r/v1.2', 'https://badgen.net/badge/r/v1.10.3'],
    ['static-value', `${S}/badge/coverage-95%25-green`, KEPT],
    ['static-value', `${S}/badge/test_coverage-95.5%25-green`, KEPT],
    ['static-value', `${S}/badge/build-passing-green`, KEPT],
    ['static-value', `${S}/badge/tests-120%20passed-green`, KEPT],
    ['unknown-endpoint', endpoint('https://raw.githubusercontent.com/o/r/badges/covrage.json'), KEPT],
    ['unknown-endpoint', 'https://github.com/o/r/raw/badges/trends/size.svg', KEPT],
    ['missing-workflow', `${WORKFLOWS}/test.yml/badge.svg`, KEPT],
    ['missing-workflow', `${S}/github/actions/workflow/status/o/r/test.yml?branch=main`, KEPT],
    ['missing-workflow', 'https://github.com/o/r/workflows/Old%20name/badge.svg', KEPT],
    ['missing-workflow', `${WORKFLOWS}/ci.yaml/badge.svg`, `${WORKFLOWS}/ci.yml/badge.svg`],
    [
      'unencoded-url',
      `${S}/endpoint?url=https://x.test/b?a=1&b=2&style=flat`,
      `${endpoint('https://x.test/b?a=1&b=2')}&style=flat`,
    ],
    [
      'unencoded-url',
      `${S}/badge/dynamic/json?url=https://x.test/b&query=v`,
      `${S}/badge/dynamic/json?url=https%3A%2F%2Fx.test%2Fb&query=v`,
    ],
  ])('%s: %s', (rule, url, mended) => {
    expect(rulesFor(url)).toEqual([rule]);
    expect(fix(`![a](${url})\n`)).toBe(mended ? `![a](${mended === KEPT ? url : mended})\n` : '');
  });
});

test.each([
  `${S}/travis/com/o/r`,
  `${S}/circleci/build/github/o/other`,
  `${S}/coveralls/o/other/master`,
  `${S}/badge/license-MIT%2FApache--2.0-blue`,
  `${S}/badge/license-CC--BY-blue`,
  `${S}/badge/docs_license-GPL-blue`,
  `${S}/badge/version-1.10.3-blue`,
  `${S}/badge/version-1.10-blue`,
  `${S}/badge/version-3.0.0-blue`,
  `${S}/badge/python-1.0-blue`,
  `${S}/badge/1.0-blue?logo=go`,
  `${S}/badge/coverage-%E2%89%A590%25-blue`,
  `${S}/badge/tested_with-jest-blue`,
  `${S}/badge/open_weights-78%25-blue`,
  endpoint('https://raw.githubusercontent.com/o/r/badges/coverage.json'),
  endpoint('https://raw.githubusercontent.com/o/r/main/other-tool.json'),
  `${WORKFLOWS}/ci.yml/badge.svg`,
  `${WORKFLOWS}/old.yml/badge.svg?branch=1.x`,
  `${WORKFLOWS}/pages/pages-build-deployment/badge.svg`,
  'https://github.com/o/r/workflows/build/badge.svg',
  'https://github.com/o/other/actions/workflows/test.yml/badge.svg',
])('%s is sound', (url) => {
  expect(rulesFor(url)).toEqual([]);
});

test.each([
  [`${S}/github/stars/o/r`, ['public-only']],
  ['https://badgen.net/github/checks/O/R', ['public-only']],
  [endpoint('https://raw.githubusercontent.com/o/r/badges/coverage.json'), ['public-only']],
  [endpoint('https://gist.githubusercontent.com/o/1/raw/c.json'), ['gist']],
  [`${S}/github/stars/o/r2`, []],
  [`${S}/codecov/c/github/o/r?token=T`, []],
  [`${S}/npm/v/r`, []],
  ['https://github.com/o/r/raw/badges/coverage.svg', []],
])('in a private repository, %s is %j', (url, rules) => {
  expect(rulesFor(url, { isPrivate: true })).toEqual(rules);
  expect(rulesFor(url)).toEqual([]);
});

test.each(['org', 'com'])('a badge of travis-ci.%s goes if there is no .travis.yml', (domain) => {
  const document = parse(`# T\n\n[![a](https://travis-ci.${domain}/o/r.svg?branch=master)](l)\n\nText\n`);
  expect(applyFixes(document, { ...FACTS, ciServices: [] }).text).toBe('# T\n\nText\n');
});

test('branches and licences that are not known give no fault', () => {
  expect(rulesFor(`${S}/coveralls/o/r/master`, { refs: undefined })).toEqual([]);
  expect(rulesFor(`${S}/badge/license-GPL-blue`, { licenses: [] })).toEqual([]);
});

describe('duplicates', () => {
  const NATIVE = `![a](${WORKFLOWS}/ci.yml/badge.svg)`;
  const STATIC = `![a](${S}/badge/stable-green)`;

  test('the later one goes, with its definition', () => {
    const text = `${NATIVE}\n![b][b]\n\n[b]: ${S}/github/actions/workflow/status/o/r/ci.yml\n`;
    expect(findingsIn(text)).toMatchObject([
      { rule: 'duplicate', line: 2, message: 'The badge on line 1 tells the same.' },
    ]);
    expect(fix(text)).toBe(`${NATIVE}\n\n`);
  });

  test('one in a sentence is reported and left', () => {
    expect(findingsIn(`${NATIVE}\n\nIt is ${NATIVE} now.`)).toMatchObject([{ line: 3, fix: undefined }]);
  });

  test("of a person's and the product's, the person's goes", () => {
    const image = { kind: 'fixed', url: `${WORKFLOWS}/ci.yml/badge.svg?branch=main` };
    const block = blockFor([{ name: 'ci', category: 'status', alt: 'ci', image }], {});
    expect(fix(`${NATIVE}\n\n${block}`)).toBe(block);
  });

  test.each([
    `- ${NATIVE}\n- ${NATIVE}`,
    `[${STATIC}](a) [${STATIC}](b)`,
    `${STATIC}${'\n'.repeat(30)}${STATIC}`,
    `![a](${S}/npm/v/p#gh-dark-mode-only) ![a](${S}/npm/v/p#gh-light-mode-only)`,
  ])('%j has none', (text) => {
    expect(findingsIn(text)).toEqual([]);
  });
});

describe('fixes keep the markup', () => {
  const URL = `${S}/pypi/v/p`;
  test.each([
    ['README.md', `[![](${URL})](l) ![](logo.png)`, `[![pypi version](${URL})](l) ![](logo.png)`],
    ['README.md', `<img src="${URL}" height=20>`, `<img src="${URL}" alt="pypi version" height=20>`],
    ['README.md', `<img alt="" src='${URL}'/>`, `<img alt="pypi version" src='${URL}'/>`],
    ['README.md', `<img alt src=${URL}>`, `<img alt="pypi version" src=${URL}>`],
    [
      'README.rst',
      `|v|\r\n\r\n.. |v| image:: ${URL}\r\n  :target: l\r\n`,
      `|v|\r\n\r\n.. |v| image:: ${URL}\r\n  :target: l\r\n  :alt: pypi version\r\n`,
    ],
    ['README.adoc', `image:${URL}[link=l]`, `image:${URL}[pypi version, link=l]`],
    [
      'README.rst',
      `- |v|\n- |v|\n\n.. |v| image:: ${URL}`,
      `- |v|\n- |v|\n\n.. |v| image:: ${URL}\n   :alt: pypi version`,
    ],
    ['README.adoc', `image:${URL}[]`, `image:${URL}[pypi version]`],
    [
      'README.md',
      `[![Version 1.2.0][i]](tag/v1.2.0)\n\nSince 1.2.0.\n\n[i]: ${S}/badge/version-1.2.0-blue`,
      `[![Version 1.10.3][i]](tag/v1.10.3)\n\nSince 1.2.0.\n\n[i]: ${S}/badge/version-1.10.3-blue`,
    ],
    [
      'README.md',
      `<img src="${S}/badge/version-1.2.0-blue?a=1&amp;b=2">`,
      `<img src="${S}/badge/version-1.10.3-blue?a=1&amp;b=2" alt="version: 1.10.3">`,
    ],
    [
      'README.md',
      '[![a](https://godoc.org/x.test/m?status.svg)](https://godoc.org/x.test/m)',
      '[![a](https://pkg.go.dev/badge/x.test/m.svg)](https://pkg.go.dev/x.test/m)',
    ],
    ['README.md', `![a](https://travis-ci.org/o/r.svg) ![b](${S}/travis/com/o/r)`, `![a](${S}/travis/com/o/r)`],
    [
      'README.adoc',
      `:v: 1.2.0\n\nimage:${S}/badge/version-{v}-blue[a]`,
      `:v: 1.2.0\n\nimage:${S}/badge/version-{v}-blue[a]`,
    ],
  ])('%s: %j', (file, before, after) => {
    expect(fix(before, file)).toBe(after);
  });
});

test('a badge that the product wrote is mended in the settings, not in the README', () => {
  const image = { kind: 'static', label: 'version', message: '1.2.0', color: 'blue' };
  const [finding] = findingsIn(blockFor([{ name: 'v', category: 'package', alt: 'v', image }], {}));
  expect(finding).toMatchObject({ rule: 'stale-version', fix: undefined });
  expect(finding.remedy).toContain('badge-publisher wrote it, so let "badge-publisher readme"');
});

test('without an origin, the repository is the one that all workflow badges name', () => {
  const facts = { repository: undefined, publication: undefined };
  expect(rulesFor(`${WORKFLOWS}/test.yml/badge.svg`, facts)).toEqual(['missing-workflow']);
  expect(rulesFor(`${WORKFLOWS}/test.yml/badge.svg`, { ...facts, workflows: [] })).toEqual([]);
});

test("the version badges of a monorepo's packages are neither stale nor repeats", () => {
  const part = (name) => `### ${name}\n\n![version](${S}/badge/version-1.0.0-blue)\n\n`;
  expect(findingsIn(`# T\n\n## Packages\n\n${part('a')}${part('b')}`)).toEqual([]);
  expect(findingsIn(`# T\n\n${part('A motto')}`)).toMatchObject([{ rule: 'stale-version' }]);
});
