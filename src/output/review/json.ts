import type { Review } from '../../badges/review/review.js';

/** The output `review`, and what `review --json` prints. Scripts read it, so it may gain keys but never lose one. */
export interface ReviewJson {
  pullRequest: number | null;
  state: Review['state'];
  broken: string[];
  badges: Record<string, { message: string; base: string | null }>;
  patch: { covered: number; total: number; uncovered: Record<string, number[]>; unmeasured: string[] };
  failedTests: string[];
}

export function reviewJson(review: Review, pullRequest: number | null): ReviewJson {
  const { covered = 0, total = 0, uncovered = [], unmeasured = [] } = review.patch ?? {};
  const badges = review.badges.map(({ planned, now, base }) => [
    planned.name,
    { message: now?.message ?? 'unknown', base: base?.message ?? null },
  ]);
  return {
    pullRequest,
    state: review.state,
    broken: review.broken,
    badges: Object.fromEntries(badges),
    patch: {
      covered,
      total,
      uncovered: Object.fromEntries(uncovered.map(({ path, lines }) => [path, lines])),
      unmeasured,
    },
    failedTests: review.failedTests.named.map(({ name }) => name),
  };
}
