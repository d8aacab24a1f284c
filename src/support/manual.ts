import { repository } from '#generated/version';

/** The address of a page in docs/. Messages give it whole, since the installed package holds no manual. */
export function manualUrl(page: string): string {
  return `https://github.com/${repository}/blob/HEAD/docs/${page}`;
}

/** How to make each test runner write a report. */
export const RECIPES_URL = manualUrl('getting-started.md#recipes');

export const NO_LOCAL_REPORT = `No report was found. Run the tests first, and have them write one: ${RECIPES_URL}`;
