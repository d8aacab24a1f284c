import type { Log } from '../support/log.js';
import { plural } from '../support/words.js';
import type { Validation } from '../tools/changelog/changelog.js';
import type { Update } from '../tools/changelog/update.js';
import type { Outcome } from './command.js';
import { printable } from './terminal.js';

export function validationOutcome({ path, problems }: Validation): Outcome {
  const failed = problems.length > 0;
  const lines = problems.map(({ line, message }) => printable(`${path}:${line}: ${message}`));
  const verdict = failed ? `${path} has ${plural(problems.length, 'problem')}.` : `${path} is valid.`;
  return { json: { path, mode: 'validate', problems }, text: [...lines, verdict].join('\n'), failed };
}

/** Says what an update holds, before the user is asked to agree to it. */
export function announce(update: Update, log: Log): void {
  const { added, skipped, entries, withheld } = update;
  const review = textsToReview(update);
  if (added.length > 0) log.info(`New versions: ${shorten(added).join(', ')}`);
  if (entries.length > 0) log.info(`New entries: ${entries.length}`);
  if (skipped.length > 0) log.info(`Skipped for lack of entries: ${shorten(skipped).join(', ')}`);
  if (withheld) {
    const versions =
      withheld.versions.length > 0 ? ` It has no heading for ${shorten(withheld.versions).join(', ')}.` : '';
    log.info(
      `This changelog is kept by hand, so ${plural(withheld.entries, 'commit subject')} stayed out of it.${versions}`,
    );
    log.info('--force --dry-run shows the file with them.');
  }
  if (review.length > 0) log.info(['Put under Changed as a guess; please review:', ...shorten(review)].join('\n  '));
}

interface Delivery {
  path: string;
  mode: string;
  changed: boolean;
  written: boolean;
  /** The whole new text, in a dry run. */
  content?: string;
}

export function updateOutcome(update: Update, delivery: Delivery): Outcome {
  const { added, skipped, entries, withheld, suggestedVersion = null } = update;
  const { mode, changed, content } = delivery;
  const lines = [describeDelivery(update, delivery)];
  if (changed && content) lines.unshift(printable(content));
  if (mode !== 'promote') lines.push(outlook(update));
  const counts = { added, skipped, entries: entries.length, review: textsToReview(update), suggestedVersion };
  return { json: { ...delivery, ...counts, withheld }, text: lines.join('\n') };
}

function describeDelivery({ withheld }: Update, { path, changed, written, content }: Delivery): string {
  if (!changed && withheld) return `${path} was left as it is.`;
  if (!changed) return `${path} is up to date.`;
  if (written) return `Wrote ${path}.`;
  if (content === undefined) return `Did not write ${path}.`;
  return `Would write ${path}.`;
}

function outlook({ suggestedVersion, hasChanges }: Update): string {
  if (suggestedVersion) return `Suggested next version: ${suggestedVersion}`;
  return hasChanges
    ? 'There are changes to release. The calendar decides their version.'
    : 'There is nothing to release.';
}

function textsToReview({ entries }: Update): string[] {
  return entries.filter(({ needsReview }) => needsReview).map(({ text }) => text);
}

const MAX_LISTED = 20;

function shorten(items: string[]): string[] {
  const more = items.length - MAX_LISTED;
  return more > 0 ? [...items.slice(0, MAX_LISTED), `and ${more} more, which --json lists`] : items;
}
