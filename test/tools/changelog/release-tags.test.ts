import { expect, test } from 'vitest';
import { releaseTags } from '../../../src/tools/changelog/release-tags.js';

/** Each of `names` is on a commit of its own, oldest first. */
async function chosen(names, packageNames = undefined) {
  const commits = names.split(' ').map((name) => ({ hash: name, tags: [name] }));
  const tags = await releaseTags(commits, { projectNames: async () => ['widget'], packageNames });
  return tags.map(({ name }) => name).join(' ');
}

test.each([
  ['v7 v8', 'v7 v8'],
  ['v1.0.0 v1', 'v1.0.0'],
  ['v1.0.0 v2234 v1.1.0', 'v1.0.0 v1.1.0'],
  ['rel-1.0 release-1.1', 'rel-1.0 release-1.1'],
  ['1.0.0 part-3.0.0 widget-v1.1.0', '1.0.0 widget-v1.1.0'],
  ['widget-0.9.0 v1.0.0', 'widget-0.9.0 v1.0.0'],
  ['v1.0.0 widget-0.2.0 v1.1.0', 'v1.0.0 v1.1.0'],
])('of the tags %s, the releases are %s', async (names, releases) => {
  expect(await chosen(names)).toBe(releases);
});

test("a package's folder gets the tags that are named for it", async () => {
  expect(await chosen('v5.0.0 @acme/part@1.0.0 other@2.0.0', ['@acme/part'])).toBe('@acme/part@1.0.0');
});

test('the tags of several packages make no one list', async () => {
  await expect(chosen('api@2.0.0 web@1.0.0 web@2.1.0')).rejects.toThrow('several packages');
});
