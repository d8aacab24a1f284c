import { describe, expect, it } from 'vitest';
import { once } from '../../src/support/remember.js';
import { startGitHub, succeed } from '../helpers/action.js';
import { coverage, publishing, release, variedFleet } from '../helpers/fleet.js';
import { FleetApi } from '../helpers/github/fleet.js';
import { EVENTUALLY, expectPresentable, SCREENS, savePage, useChromium } from './chromium.js';

const open = useChromium();

async function pageFor(repositories) {
  const github = await startGitHub();
  new FleetApi(github, repositories);
  return (await succeed(github, { inputs: { mode: 'fleet', 'artifact-name': '' } })).written['index.html'];
}

const large = once(() => pageFor(variedFleet(5000)));
const longest = publishing(`acme/${'W'.repeat(100)}`, [
  release('W'.repeat(200)),
  coverage(1, 3, { name: 'W'.repeat(99) }),
]);
const small = once(() => pageFor([...variedFleet(24), longest]));
const show = async (source, options = {}) => open(savePage(await source()), options);

/** The cells' texts in each row that takes up room. */
const rowsOn = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('tbody tr')]
      .filter((row) => row.checkVisibility())
      .map((row) => [...row.cells].map((cell) => cell.textContent)),
  );

/** Chromium draws a row a moment after it comes into sight. Until then, the row's `innerText` is empty. */
async function expectLastRowDrawn(page) {
  await expect.poll(() => page.locator('tbody tr').last().innerText(), EVENTUALLY).toContain('unpublished');
}

describe('the fleet page', () => {
  it.each(SCREENS)('is presentable when $name', async ({ viewport, colorScheme }) => {
    // The window is tall enough for every row, because axe-core checks only the rows that are drawn.
    const page = await show(small, { viewport: { ...viewport, height: 8000 }, colorScheme });
    await expectLastRowDrawn(page);
    await expectPresentable(page);
  });

  it('sorts 5,000 rows up, down and back, with empty cells last', async () => {
    const page = await show(large);
    const worstFirst = await rowsOn(page);
    expect([worstFirst.length, worstFirst[0][1], worstFirst.at(-1)[1]]).toEqual([5000, 'failing', 'unpublished']);
    const heading = page.locator('thead th', { hasText: 'Coverage' });
    for (const [order, sign] of Object.entries({ ascending: 1, descending: -1 })) {
      await heading.locator('button').press('Enter');
      expect(await heading.getAttribute('aria-sort')).toBe(order);
      const percents = (await rowsOn(page)).map((cells) => Number.parseFloat(cells[3]));
      const sorted = percents.filter(Number.isFinite).sort((a, b) => sign * (a - b));
      expect(percents).toEqual([...sorted, ...Array(510).fill(Number.NaN)]);
    }
    await page.keyboard.press('Enter');
    expect(await rowsOn(page)).toEqual(worstFirst);

    await page.locator('thead button', { hasText: 'Release' }).dblclick();
    expect((await rowsOn(page))[0][5]).toMatch(/^v11\./);
  });

  it('filters and searches 5,000 rows together', async () => {
    const page = await show(large);
    const all = await rowsOn(page);
    const stale = all.filter((cells) => cells[6]?.endsWith('stale'));
    await page.locator('label', { hasText: `Stale ${stale.length}` }).click();
    expect(await rowsOn(page)).toEqual(stale);

    await page.locator('[type=search]').fill('LEDGER  failing');
    const found = stale.filter(([name, status]) => name.includes('ledger') && status === 'failing');
    expect(found.length).toBeGreaterThan(1);
    expect(await rowsOn(page)).toEqual(found);
    expect(await page.locator('.shown').textContent()).toBe(`Showing ${found.length} of 5,000`);
    await expectPresentable(page);
  });

  it('shows all 5,000 rows without scripts, and no control that would do nothing', async () => {
    const page = await show(large, { javaScriptEnabled: false });
    expect(await rowsOn(page)).toHaveLength(5000);
    await page.locator('tbody tr').last().scrollIntoViewIfNeeded();
    await expectLastRowDrawn(page);
    expect(await page.locator('button, input').filter({ visible: true }).count()).toBe(0);
  });
});

describe('the fleet page with a screen reader', () => {
  // Without this flag, Chromium's accessibility tree holds only the cells that it has drawn so far.
  const openWithScreenReader = useChromium(['--force-renderer-accessibility']);

  it('is a table with every row, in sight or not', async () => {
    const page = await openWithScreenReader(savePage(await pageFor(variedFleet(200))));
    const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
    const count = (name) => nodes.filter(({ role }) => role?.value === name).length;
    expect(['table', 'columnheader', 'row', 'rowheader'].map(count)).toEqual([1, 7, 201, 200]);
    expect(count('cell')).toBe(await page.locator('tbody td').count());
  });
});
