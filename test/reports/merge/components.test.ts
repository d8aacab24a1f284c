import { expect, it } from 'vitest';
import { mergeComponents } from '../../../src/reports/merge/components.js';
import { readAll } from '../files.js';

const npm = (name, version = '1', more = '') => ({ name, version, purl: `pkg:npm/${name}@${version}${more}` });
const cdx = (components, subject = undefined) => ({
  bomFormat: 'CycloneDX',
  metadata: { component: subject },
  components,
});
/** The first package is its subject. */
const spdx = (...packages) => ({
  spdxVersion: 'SPDX-2.3',
  relationships: [{ relationshipType: 'DESCRIBES', relatedSpdxElement: 'SPDXRef-0' }],
  packages: packages.map(({ name, version, purl }, index) => ({
    SPDXID: `SPDXRef-${index}`,
    name,
    versionInfo: version,
    externalRefs: purl && [{ referenceType: 'purl', referenceLocator: purl }],
  })),
});
const [APP, A, B] = ['app', 'a', 'b'].map((name) => npm(name));

it.each([
  ['one report as it is', [spdx(APP, A, A)], 3],
  ['two legs once', [cdx([A, A, B]), cdx([B, A, A])], 3],
  ['two formats once, without the subject', [cdx([A, B]), spdx(APP, A, B)], 2],
  ['what two packages share once, and neither of them', [cdx([A, B], APP), cdx([A, npm('c')], B)], 2],
  ['two versions twice', [cdx([A]), cdx([npm('a', '2')])], 2],
  ['namesakes of two ecosystems twice', [cdx([A]), cdx([{ ...A, purl: 'pkg:pypi/a@1' }])], 2],
  ['spellings of one URL once', [cdx([npm('@s/a')]), cdx([npm('%40s/a', '1', '?package-id=7')])], 1],
  ['one with and without a URL once', [cdx([A]), spdx(APP, { name: 'a', version: '1' })], 1],
  ['no files', [cdx([A, { type: 'file', name: 'package-lock.json' }])], 1],
])('counts %s', async (_, documents, expected) => {
  expect(mergeComponents(await readAll({ ...documents }), 'auto')).toBe(expected);
});

it('adds everything up when told to', async () => {
  expect(mergeComponents(await readAll({ a: cdx([A]), b: cdx([A]) }), 'sum')).toBe(2);
});
