import { describe, expect, it } from 'vitest';
import { cli } from '../helpers/process.js';
import { project } from '../helpers/project.js';
import { CONFIG, lcov, previewCommand } from '../tools/preview/start.js';
import { clipboardOf, EVENTUALLY, expectPresentable, SCREENS, useChromium } from './chromium.js';

const open = useChromium();

const FILES = {
  'README.md': '# widget\n',
  'package.json': JSON.stringify({ name: 'widget', version: '1.0.0', license: 'MIT', dependencies: { react: '19' } }),
  '.github/workflows/ci.yml':
    'name: ci\non: push\njobs: { test: { runs-on: ubuntu-latest, steps: [{ run: npm test }] } }',
  [CONFIG]: 'readme: { profile: active, trends: [coverage], dark-mode: true }',
};

async function preview(query = '', options = {}) {
  const folder = project(FILES).init('https://github.com/acme/widget.git').commit('Start');
  const running = await previewCommand(folder.write({ 'coverage/lcov.info': lcov(8) }));
  return { folder, running, page: await open(running.url + query, options) };
}

const coverage = (page, text) => page.locator('#badge-coverage strong', { hasText: text }).waitFor();
const brandsShown = (page) => page.locator('#brand-result img').evaluateAll((all) => all.map(({ alt }) => alt));

async function copy(page, name) {
  const button = page.getByRole('button', { name });
  await button.click();
  await button.filter({ hasText: 'Copied' }).waitFor();
  return clipboardOf(page);
}

describe('the preview', () => {
  it.each(SCREENS)('is presentable when $name, with a mistake and without', async ({ viewport, colorScheme }) => {
    const { page, folder } = await preview('?layout=table&brand=rust&brand=go', { viewport, colorScheme });
    await expectPresentable(page);
    folder.write({ [CONFIG]: 'readme: { layuot: table }' });
    await page.getByRole('alert').waitFor();
    await page.waitForLoadState();
    await expectPresentable(page);
  });

  it('follows a report and the configuration, through a mistake and back, keeping the choices', async () => {
    const { page, folder } = await preview();
    await page.getByLabel('Layout').selectOption('table');
    await page.locator('#readme table').waitFor();
    folder.write({ 'coverage/lcov.info': lcov(9) });
    await coverage(page, '90%');
    folder.write({ [CONFIG]: 'badges:\n  coverage: { colr: red }' });
    expect(await page.getByRole('alert').textContent()).toMatch(/badges\.yml:2.*colr.*Did you mean "color"/);
    folder.write({ [CONFIG]: 'badges:\n  coverage: { color: red }' });
    await coverage(page, '90%');
    expect(await page.getByLabel('Layout').inputValue()).toBe('table');
  });

  it('says when the server has stopped', async () => {
    const { page, running } = await preview();
    const notice = page.getByText('The preview has stopped');
    expect(await notice.isVisible()).toBe(false);
    running.child.kill();
    await notice.waitFor();
  });

  it('redraws the README block for each layout and style, and copies their configuration', async () => {
    const { page } = await preview();
    for (const [layout, part] of Object.entries({ centered: 'p.centered', table: 'th', collapsible: 'summary' })) {
      await page.getByLabel('Layout').selectOption(layout);
      await page.locator(`#readme .rendition ${part}`).first().waitFor();
    }
    await page.getByLabel('Style', { exact: true }).selectOption('for-the-badge');
    const height = () => page.locator('#readme img[alt=coverage]').evaluate((image) => image.naturalHeight);
    await expect.poll(height, EVENTUALLY).toBe(28);
    expect(await copy(page, 'Copy Configuration for README.md')).toBe(
      'readme:\n  layout: collapsible\n  style: for-the-badge\n',
    );
    expect(await copy(page, 'Copy Block for README.md')).toMatch(/^<!-- BADGES:START -->.*style=for-the-badge/s);
  });

  it('builds brand badges from the keyboard, as the brands command would', async () => {
    const { page } = await preview();
    const picks = { redis: 'Redis', kubern: 'Kubernetes', javascr: 'JavaScript' };
    for (const [text, title] of Object.entries(picks)) {
      await page.getByLabel('Search').fill(text);
      const box = page.getByRole('checkbox', { name: title, exact: true });
      await box.press('Space');
      await page.locator(`#brand-result img[alt=${title}]`).waitFor();
      expect(await box.and(page.locator(':focus:checked')).count()).toBe(1);
    }
    expect(await brandsShown(page)).toEqual(['JavaScript', 'Redis', 'Kubernetes']);
    await page.getByLabel('Badge style').selectOption('flat');
    await page.getByLabel('Sort').selectOption('luminance');
    await expect.poll(() => brandsShown(page), EVENTUALLY).toEqual(['Kubernetes', 'Redis', 'JavaScript']);

    const { stdout } = await cli([
      'brands',
      'redis',
      'kubernetes',
      'javascript',
      '--sort',
      'luminance',
      '--style',
      'flat',
    ]);
    expect(await copy(page, 'Copy Block for the brands')).toContain(stdout);
    expect(await copy(page, 'Copy Configuration for the brands')).toMatch(
      /^readme:\n {2}brands:.*- redis.*sort: luminance/s,
    );
  });

  it('works without scripts', async () => {
    const { page } = await preview('', { javaScriptEnabled: false });
    await page.getByLabel('Layout').selectOption('table');
    await page.getByRole('checkbox', { name: 'Docker' }).check();
    await page.getByRole('button', { name: 'Apply' }).last().click();
    await page.locator('#brand-result img[alt=Docker]').waitFor();
    expect(await page.locator('#readme table').isVisible()).toBe(true);
  });
});
