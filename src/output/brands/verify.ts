import pMap from 'p-map';
import { HttpFailure, httpGet } from '../../platform/http.js';
import type { BrandBadge } from './badges.js';

const AT_ONCE = 4;

/** Fetches every badge. Returns a line for each one that does not answer 200. */
export async function unavailableBadges(
  badges: readonly BrandBadge[],
  onFetch: (badge: BrandBadge) => void,
): Promise<string[]> {
  const check = async (badge: BrandBadge): Promise<string[]> => {
    onFetch(badge);
    try {
      const { status } = await httpGet(badge.url);
      return status === 200 ? [] : [`${badge.slug}: the answer was status ${status}`];
    } catch (error) {
      if (error instanceof HttpFailure) return [`${badge.slug}: ${error.reason}`];
      throw error;
    }
  };
  return (await pMap(badges, check, { concurrency: AT_ONCE })).flat();
}
