import { describe, expect, test } from 'vitest';
import { LAYOUTS } from '../../../src/config/config.js';
import { fixed, update } from './helpers.js';

const MARKERS = '<!-- BADGES:START -->\n<!-- BADGES:END -->\n';

/** Writes the block as one use does, whose files lie in `folder`. Every use shows the badge `ci` too. */
async function writeAs(use, folder, text, { names = ['tests', 'coverage'], ...request } = {}) {
  const own = names.map((name) => ({ ...fixed(name), image: { kind: 'fixed', url: `${folder}/${name}.svg` } }));
  const isPublished = (url) => url.startsWith(`${folder}/`);
  return (await update(text, [fixed('ci'), ...own], { use, isPublished, ...request })).text;
}

describe('two uses in one block', () => {
  test.each([
    ...LAYOUTS.map((layout) => [`the ${layout} layout`, '# Demo\n', { settings: { layout } }]),
    ['`replace`', '# Demo\n', { settings: { replace: true } }],
    ['markers in a line', '# Demo <!-- BADGES:START --><!-- BADGES:END -->\n', {}],
    ['markers in HTML', `<p>\n${MARKERS}</p>\n`, {}],
    ['reStructuredText', 'Demo\n====\n', { file: 'README.rst' }],
  ])('keep their own badges and come to rest, with %s', async (_, readme, request) => {
    const both = await writeAs('abc123', 'web', await writeAs(undefined, 'api', readme, request), request);

    expect(both.match(/\w+(\/coverage)?\.svg/g).filter((file) => file !== 'tests.svg')).toEqual([
      'ci.svg',
      'api/coverage.svg',
      'web/coverage.svg',
    ]);
    expect(await writeAs(undefined, 'api', both, request)).toBe(both);
    expect(await writeAs('abc123', 'web', both, request)).toBe(both);
  });

  test("a use that retires a badge, moves its files or changes its name touches none of the other's", async () => {
    const both = await writeAs('abc123', 'web', await writeAs(undefined, 'api', '# Demo\n'));

    const moved = await writeAs('abc123', 'site', both, { names: ['tests'] });
    const renamed = await writeAs('def456', 'site', moved, { names: ['tests'] });

    expect(renamed.match(/\w+\/\w+(?=\.svg)/g)).toEqual(['test/ci', 'api/tests', 'api/coverage', 'site/tests']);
    expect(renamed.match(/; for \w+/g)).toEqual(['; for def456']);
  });

  test('the first use takes over a block that no publication feeds', async () => {
    const { text } = await update('# Demo\n', [fixed('detected')]);
    expect(await writeAs('abc123', 'web', text)).not.toContain('detected');
  });
});

describe('a README that is generated from README.Rmd', () => {
  const NOTE = '<!-- README.md is generated from README.Rmd. Please edit that file -->\n\n# Demo\n\n';

  test.each([
    ['the source has no markers', NOTE + MARKERS, '# Demo\n', 1],
    ['the README has none', NOTE, MARKERS, 1],
    ['the source is gone', NOTE + MARKERS, undefined, 0],
  ])('is written alone if %s', async (_, readme, rmd, warningCount) => {
    const { text, source, warnings } = await update(readme, [fixed('ci')], { files: rmd ? { 'README.Rmd': rmd } : {} });

    expect(text).toContain('ci.svg');
    expect(source).toBeUndefined();
    expect(warnings).toEqual(Array(warningCount).fill(expect.stringMatching(/README\.Rmd.*markers/)));
  });
});
