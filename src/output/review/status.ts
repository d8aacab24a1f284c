import type { Review } from '../../badges/review/review.js';
import type { CommitStatus } from '../../platform/github/pull-requests.js';
import { clip } from '../../support/words.js';
import { headlineOfReview } from './headline.js';

const CONTEXT = 'badge-publisher';
const MAX_DESCRIPTION_LENGTH = 140;

export function statusOf(review: Review, url: string): CommitStatus {
  const { title, facts } = headlineOfReview(review);
  // The status speaks only for the thresholds, and "Failing" would read oddly beside its green mark.
  if (review.state === 'success') return commitStatus('success', ['No threshold is broken', ...facts].join('; '), url);
  return commitStatus(review.state, facts.length > 0 ? `${title}: ${facts.join('; ')}` : title, url);
}

/** GitHub refuses a description that is too long, or that holds a character beyond U+FFFF. */
export function commitStatus(state: CommitStatus['state'], description: string, url: string): CommitStatus {
  const accepted = clip(description.replace(/[\u{10000}-\u{10ffff}]/gu, ''), MAX_DESCRIPTION_LENGTH);
  return { state, context: CONTEXT, description: accepted, target_url: url };
}
