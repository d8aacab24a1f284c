import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { project } from '../helpers/project.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

export const SCREENS = [
  { name: 'wide and light', viewport: { width: 1280, height: 800 }, colorScheme: 'light' },
  { name: 'wide and dark', viewport: { width: 1280, height: 800 }, colorScheme: 'dark' },
  { name: 'narrow and light', viewport: { width: 320, height: 640 }, colorScheme: 'light' },
  { name: 'narrow and dark', viewport: { width: 320, height: 640 }, colorScheme: 'dark' },
];

/** For `expect.poll`, whose own limit of a second is too short on a busy machine. */
export const EVENTUALLY = { timeout: 30_000 };

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!path) throw new Error(`The browser tests need one of these on the PATH: ${NAMES.join(', ')}.`);
  return path;
}

/**
 * Starts Chromium for a group of tests and gives a function that opens a URL in a fresh profile. The test then fails
 * on a script error, a breach of the page's own policy, or a request for anything beyond loopback, which is blocked.
 */
export function useChromium(flags = []) {
  let browser;
  beforeAll(async () => {
    const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', ...flags];
    browser = await chromium.launch({ executablePath: findChromium(), args });
  });
  afterAll(() => browser?.close());

  return async (url, options = {}) => {
    const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
    const faults = [];
    await context.route(
      ({ protocol, hostname }) => protocol !== 'file:' && hostname !== '127.0.0.1',
      (route) => {
        faults.push(`request for ${route.request().url()}`);
        return route.abort();
      },
    );
    context.on('weberror', (error) => faults.push(error.error().message));
    context.on('console', (message) => message.text().includes('Content Security') && faults.push(message.text()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(url);
    return page;
  };
}

/** Writes a page to a temporary folder and gives its `file:` URL. */
export function savePage(html) {
  return pathToFileURL(project({ 'index.html': html }).path('index.html')).href;
}

/** With every disclosure open: no axe-core violation, no broken image, and nothing that scrolls the page sideways. */
export async function expectPresentable(page) {
  await page.evaluate(axe.source);
  const found = await page.evaluate(async () => {
    for (const details of document.querySelectorAll('details')) details.open = true;
    const { violations } = await window.axe.run({ rules: { 'target-size': { enabled: true } } });
    return {
      violations: violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}\n${nodes[0].failureSummary}`),
      brokenImages: [...document.images].filter((image) => !image.naturalWidth).map((image) => image.alt),
      overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
    };
  });
  expect(found).toEqual({ violations: [], brokenImages: [], overflow: 0 });
}

export function clipboardOf(page) {
  return page.evaluate(() => navigator.clipboard.readText());
}
