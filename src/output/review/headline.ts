import { hasFailures } from '../../badges/measurement.js';
import type { Patch } from '../../badges/review/patch.js';
import type { Review } from '../../badges/review/review.js';
import { percentOf } from '../../badges/sources/coverage.js';
import type { Ratio } from '../../reports/report.js';
import { formatCount, formatPlural, plural } from '../../support/words.js';
import type { Health } from '../details/verdict.js';

/** The one line with which a review opens. In its facts, each name stands in double quotes. */
export interface Headline {
  health: Health | 'waiting';
  title: string;
  facts: string[];
}

export function headlineOfReview(review: Review): Headline {
  const { state, waitingFor } = review;
  if (state === 'pending') return { health: 'waiting', title: 'Still running', facts: waitingFor.map(quoted) };
  return state === 'failure' || state === 'error' ? headlineOfThresholds(review) : headlineOfResults(review);
}

/** For a review in which a threshold is broken, or cannot be judged. */
function headlineOfThresholds(review: Review): Headline {
  const { state, broken, unjudged } = review;
  const lost = unjudged.length > 0 ? [`the evidence for ${unjudged.map(quoted).join(', ')} is lost`] : [];
  const facts = [...lost, ...describeFailures(review), ...describeNewFindings(review)];
  if (state === 'error') return { health: 'failing', title: 'A threshold cannot be judged', facts };
  const title = broken.length > 1 ? 'Thresholds broken' : 'Threshold broken';
  return { health: 'failing', title, facts: [...broken, ...facts] };
}

/** For a review in which every threshold holds. */
function headlineOfResults(review: Review): Headline {
  const { badges, patch } = review;
  const failures = describeFailures(review);
  const findings = describeNewFindings(review);
  const ofPatch = patch ? describePatch(patch) : [];
  if (failures.length > 0) {
    return { health: 'failing', title: 'Failing', facts: [...failures, ...findings, ...ofPatch] };
  }

  const lacking = badges.filter(({ standing }) => standing === 'lost' || standing === 'missing');
  const concerns = [...findings, ...lacking.map(({ planned }) => `${quoted(planned.name)} has no whole value`)];
  // A change that switches its tests off breaks no threshold, and must not get a green mark for it.
  const isUntested = patch?.covered === 0 && ofPatch.length > 0;
  if (concerns.length > 0 || isUntested) {
    return { health: 'attention', title: 'Needs attention', facts: [...concerns, ...ofPatch] };
  }
  if (badges.length === 0) return { health: 'neutral', title: 'Nothing to compare', facts: [] };
  return { health: 'passing', title: 'Passing', facts: ofPatch };
}

function describeNewFindings({ newFindings }: Review): string[] {
  return newFindings.length > 0 ? [plural(newFindings.length, 'new finding')] : [];
}

function describePatch(patch: Patch): string[] {
  const figure = patch.total > 0 ? [`patch coverage is ${patchFigure(patch)}`] : [];
  const { length } = patch.unmeasured;
  return length > 0 ? [...figure, `${plural(length, 'changed file')} not measured`] : figure;
}

/** Without a measured line there is no figure, least of all 100%. */
export function patchFigure(patch: Ratio): string {
  return patch.total > 0 ? `${percentOf(patch)}%` : 'n/a';
}

export function describeFailedTests({ failedTests: { count, named } }: Review): string {
  const fresh = named.filter(({ isNew }) => isNew).length;
  const failed = formatPlural(count, 'failed test');
  if (fresh === 0) return failed;
  return count === 1 ? `${failed} (new)` : `${failed} (${formatCount(fresh)} new)`;
}

/** Failed tests explain a failed workflow, so that is named only if there are none. */
function describeFailures(review: Review): string[] {
  if (review.failedTests.count > 0) return [describeFailedTests(review)];
  return review.badges.flatMap(({ planned, standing, now }) =>
    now && standing !== 'carried' && hasFailures(now) ? [`${quoted(planned.name)} is ${now.message}`] : [],
  );
}

function quoted(name: string): string {
  return `"${name}"`;
}
