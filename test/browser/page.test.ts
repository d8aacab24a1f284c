import { describe, expect, it } from 'vitest';
import { renderPage } from '../../src/output/page/page.js';
import { badgeOf, commitAt, historyOf, pageOf, projectPage, variedPage } from '../output/page/sample.js';
import { clipboardOf, expectPresentable, SCREENS, savePage, useChromium } from './chromium.js';

const open = useChromium();
const show = (page, options = {}) => open(savePage(renderPage(page)), options);

const threeDays = () => pageOf([badgeOf(80)], historyOf({ coverage: [70, 90, 80] }));
const chartText = (page) => page.locator('.chart text').filter({ visible: true }).allTextContents();
const readout = (step, message) => [message, `2026-01-0${step + 1} 12:00 UTC · ${commitAt(step).slice(0, 7)}`];
const MARKDOWN = '![coverage](https://example.com/badges/coverage.svg)';

describe('the status page', () => {
  it.each(SCREENS)('is presentable when $name', async ({ viewport, colorScheme }) => {
    const page = await show(variedPage(), { viewport, colorScheme });
    await expectPresentable(page);
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(Number.parseInt(background.slice('rgb('.length), 10) < 128).toBe(colorScheme === 'dark');
  });

  it.each(SCREENS)('is presentable with failures and lists when $name', async ({ viewport, colorScheme }) => {
    await expectPresentable(await show(projectPage(365), { viewport, colorScheme }));
  });

  it('is presentable with the longest texts on the narrowest screen', async () => {
    const text = 'W'.repeat(200);
    const rules = { items: [{ tool: text, rule: text, severity: 'critical', count: 1000 }], more: 1 };
    const badge = badgeOf(1, { details: { rules }, label: text, message: text, origin: { runs: [], reports: [text] } });
    const page = pageOf([badge], historyOf({ coverage: [text] }), { title: text });
    await expectPresentable(await show(page, { viewport: { width: 320, height: 640 } }));
  });

  it.each([true, false])('shows the date and value under the pointer (scripts: %s)', async (javaScriptEnabled) => {
    const page = await show(threeDays(), { javaScriptEnabled });
    expect(await chartText(page)).toEqual(['Low 70% · High 90%', '2026-01-01', '2026-01-03']);
    await page.locator('.chart').hover();
    expect(await chartText(page)).toEqual(readout(1, '90%'));
  });

  it('walks a chart with the keys, and tells a screen reader each value', async () => {
    const page = await show(threeDays());
    await page.getByRole('link').first().focus();
    const presses = [
      ['Tab', readout(2, '80%')],
      ['ArrowLeft', readout(1, '90%')],
      ['Home', readout(0, '70%')],
      ['ArrowLeft', readout(0, '70%')],
      ['ArrowRight', readout(1, '90%')],
      ['End', readout(2, '80%')],
    ];
    for (const [key, expected] of presses) {
      await page.keyboard.press(key);
      expect(await chartText(page)).toEqual(expected);
      expect(await page.getByRole('slider').getAttribute('aria-valuetext')).toBe(expected.join(', '));
    }
  });

  it('copies each snippet, by keyboard alone', async () => {
    const page = await show(threeDays());
    await page.locator('summary').focus();
    await page.keyboard.press('Enter');
    const snippets = await page.locator('pre').allTextContents();
    expect(snippets).toHaveLength(4);
    for (const snippet of snippets) {
      await page.keyboard.press('Tab');
      await page.keyboard.press('Enter');
      await page.locator(':focus', { hasText: 'Copied' }).waitFor();
      expect(await clipboardOf(page)).toBe(snippet);
    }
  });

  it('selects the snippet where there is no clipboard', async () => {
    const page = await show(threeDays());
    await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
    await page.locator('summary').click();
    await page.getByRole('button', { name: 'Copy Markdown for coverage' }).click();
    expect(await page.evaluate(() => getSelection().toString())).toBe(MARKDOWN);
  });

  it('reads without scripts, and shows no button that would do nothing', async () => {
    const page = await show(threeDays(), { javaScriptEnabled: false });
    await page.getByRole('link').first().focus();
    await page.keyboard.press('Tab');
    expect(await chartText(page)).toEqual(readout(2, '80%'));
    await page.locator('summary').click();
    expect(await page.getByText(MARKDOWN).isVisible()).toBe(true);
    expect(await page.getByRole('img', { name: 'from 70% to 80%, lowest 70%, highest 90%' }).isVisible()).toBe(true);
    expect(await page.getByRole('button').count()).toBe(0);
  });
});
