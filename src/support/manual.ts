import { repository } from '#generated/version';

/** The address of a page in docs/. Messages give it whole, since the installed package holds no manual. */
export function manualUrl(page: string): string {
  return `https://github.com/${repository}/blob/HEAD/docs/${page}`;
}
