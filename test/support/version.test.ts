import { expect, test } from 'vitest';
import { ownTags } from '../../src/support/own-tags.js';
import { compareTags, parseVersion, versionTags } from '../../src/support/version.js';

test.each([
  'v1',
  'v1.2.3',
  '1.2',
  '2026.01.15',
  'api/v1.2.0',
  '@scope/pkg@1.2.3',
  'release-1.2.3',
  'go1.21.0',
  '5.4.1.Final',
  'v1.0.0+build.5',
])('%s is a release', (tag) => {
  expect(parseVersion(tag).isStable).toBe(true);
});

test.each(['v1.0.0-rc.1', '1.0.0rc1', 'v2-beta', '3.0.0.dev2', '1.2.xmas'])('%s is a pre-release', (tag) => {
  expect(parseVersion(tag).isStable).toBe(false);
});

test.each([
  'nightly',
  'latest',
  'build-123',
  'deploy-2026-01-01',
  'nightly-2026.01.01',
  'dev1',
  '20260101',
  'backup_2026_01_15',
  'build-x86_64',
  '2.1.x',
  'v1.x',
  'api/v3.X.X',
])('%s is no version', (tag) => {
  expect(parseVersion(tag)).toBeUndefined();
});

test('tags are ordered by precedence', () => {
  const ordered = ['v0.9.0', 'v1.0.0-alpha', 'v1.0.0-rc.2', 'v1.0.0-rc.10', 'v1', 'v1.0.0', 'v1.2.0', 'v1.10.0'];
  expect(
    versionTags(ordered.toReversed())
      .sort(compareTags)
      .map(({ name }) => name),
  ).toEqual(ordered);
});

test.each([
  ['v.1.4.2', '', '1.4.2'],
  ['2026.01.15.1', '', '2026.01.15.1'],
  ['curl-8_5_0', 'curl-', '8.5.0'],
  ['REL_16_1', 'REL_', '16.1'],
  ['api/v1.2.0-rc.1', 'api/', '1.2.0-rc.1'],
  ['log4j-2.1', 'log4j-', '2.1'],
  ['v8-utils-1.2.3', 'v8-utils-', '1.2.3'],
])('%s has the prefix "%s" and the version %s', (tag, prefix, text) => {
  expect(parseVersion(tag)).toMatchObject({ prefix, text });
});

test.each([
  [
    ['15.2.0', 'v1.0.0', 'widget-2.0.0'],
    ['15.2.0', 'v1.0.0'],
  ],
  [['my-widget-v1.0.0', 'my-widget-cli-v2.0.0'], ['my-widget-v1.0.0']],
  [['@acme/core@1.0.0', '@other/core@2.0.0'], ['@acme/core@1.0.0']],
  [['core/v1.0.0', 'cli/v2.0.0'], ['core/v1.0.0']],
  [
    ['a@1.0.0', 'b@2.0.0'],
    ['a@1.0.0', 'b@2.0.0'],
  ],
])("of %j the project's own are %j", async (names, expected) => {
  const own = await ownTags(versionTags(names), async () => ['@acme/core', 'My_Widget']);
  expect(own.map(({ name }) => name)).toEqual(expected);
});
