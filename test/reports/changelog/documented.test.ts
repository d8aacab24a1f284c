import { expect, test } from 'vitest';
import { findChangelog } from '../../../src/platform/workspace/changelog-file.js';
import { diskTree } from '../../../src/platform/workspace/disk-tree.js';
import { documentsRelease } from '../../../src/reports/changelog/documented.js';
import { project } from '../../helpers/project.js';

test.each([
  ['## [1.2.0] - 2026-01-01', 'v1.2.0'],
  ['## v1.2.0', '1.2.0+build.4'],
  ['## 1.2', 'v1.2.0'],
  ['## [1.2.0-rc.1]', 'v1.2.0-rc.1'],
  ['## 1.2.0', 'widget@1.2.0'],
  ['## 8.5.0', 'curl-8_5_0'],
  ['## v.1.4.2', 'v.1.4.2'],
  ['## 2026.1.15.1', '2026.01.15.1'],
  ['## 1.0.0-rc1', 'v1.0.0-rc.1'],
  ['# [1.2.0](https://example.com/compare/v1.1.0...v1.2.0) (2026-01-01)', 'v1.2.0'],
  ['## 1.3.0\n\n### [1.2.1](https://example.com)', 'v1.2.1'],
  ['Version 1.2.0\n-------------', 'release-1.2.0'],
  ['## 05.01.2026: widget 1.2.0', 'v1.2.0'],
  ['1.2.0 (January)\n  * Faster', 'v1.2.0'],
])('%j documents %s', (text, tag) => {
  expect(documentsRelease(Buffer.from(text), tag)).toBe(true);
});

test.each([
  '',
  '## [11.2.0]\n## [1.2.01]\n## [0.1.2.0]',
  '## [1.2.0-rc.1]',
  '## [Unreleased](https://example.com/compare/v1.2.0...HEAD)',
  '# Widget 1.2 changelog',
  '## Unreleased (since 1.2.0)',
  '## [Unreleased]\n### Upgrading to 1.2.0',
  '## [1.1.0]\n- 1.2.0 will be better',
  '```\n## [1.2.0]\n```',
  '<!--\n## [1.2.0]\n-->',
  '[1.2.0]: https://example.com',
])('%j does not document v1.2.0', (text) => {
  expect(documentsRelease(Buffer.from(text), 'v1.2.0')).toBe(false);
});

test('reads UTF-16 with CRLF', () => {
  expect(documentsRelease(Buffer.from('\uFEFF## [1.2.0]\r\n', 'utf16le'), 'v1.2.0')).toBe(true);
});

test.each([
  [['NEWS.md', 'docs/CHANGELOG.md', 'CHANGELOG.md'], 'CHANGELOG.md'],
  [['CHANGES.md', 'docs/CHANGELOG.md'], 'docs/CHANGELOG.md'],
  [['CHANGELOG/1.0.md', 'HISTORY.md'], 'HISTORY.md'],
  [['Changelog.md'], 'Changelog.md'],
  [['README.md'], undefined],
])('among %j the changelog is %s', async (names, path) => {
  const { root } = project(Object.fromEntries(names.map((name) => [name, name])));
  expect(await findChangelog(diskTree(root))).toEqual(path && { path, bytes: Buffer.from(path) });
});
