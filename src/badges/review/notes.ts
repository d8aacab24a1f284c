// What a review's figures alone do not tell. Each name from a run stands in double quotes.
import type { ReviewSettings } from '../../config/config.js';
import { describePart } from '../parts/part.js';
import type { ComparedBadge } from './compared-badge.js';

const NOT_JUDGED = ', and max-drop is not judged';

/** Says where the base's values come from, if not from its own run. */
export function describeBase(badges: ComparedBadge[], { maxDrop }: ReviewSettings): string[] {
  const hasMaxDrop = maxDrop !== undefined;
  return [...describePublishedBase(badges, hasMaxDrop), ...(hasMaxDrop ? describeMissingBase(badges) : [])];
}

function describePublishedBase(badges: ComparedBadge[], hasMaxDrop: boolean): string[] {
  const published = badges.filter(({ isBasePublished }) => isBasePublished);
  if (published.length === 0) return [];
  const isAll = badges.every(({ base, isBasePublished }) => isBasePublished || !base);
  const which = isAll ? '' : ` for ${namesOf(published)}`;
  const effect = hasMaxDrop && published.some(isCoverage) ? NOT_JUDGED : '';
  return [`No run of the base could be read${which}, so the published values stand in${effect}.`];
}

function describeMissingBase(badges: ComparedBadge[]): string[] {
  const lacking = badges.filter(isCoverage).filter(({ standing, base }) => standing === 'measured' && !base);
  return lacking.length > 0 ? [`The base has no value for ${namesOf(lacking)}${NOT_JUDGED}.`] : [];
}

/** Names the carried parts of each badge that also has a part which ran. */
export function describeCarried(badges: ComparedBadge[]): string[] {
  const parts = badges
    .filter(({ standing }) => standing === 'measured')
    .flatMap(({ now }) => now?.parts ?? [])
    .filter(({ state }) => state === 'carried');
  const described = [...new Set(parts.map(describePart))];
  return described.length > 0 ? [`Not run, and so carried from the base: ${described.join(', ')}.`] : [];
}

export function describeAbsent(badges: ComparedBadge[]): string[] {
  return badges.flatMap(({ planned: { name }, absentReports: [first, ...others] }) => {
    if (first === undefined) return [];
    const reports = others.length > 0 ? `"${first}" and ${others.length} more` : `"${first}"`;
    return [
      `The badge "${name}" lacks the base's ${reports}, whose files are still there. No figure is made from the rest. Give each package a job of its own to have it carried.`,
    ];
  });
}

export function describeIncomplete(badges: ComparedBadge[]): string[] {
  return badges.flatMap(({ planned: { name }, now }) => {
    if (now?.measurement?.kind !== 'incomplete') return [];
    const jobs = now.measurement.failedJobs.map((job) => `"${job}"`).join(', ');
    return [`The badge "${name}" is incomplete: ${jobs} did not pass, yet no failed test is counted.`];
  });
}

function isCoverage({ planned }: ComparedBadge): boolean {
  return planned.source === 'coverage';
}

function namesOf(badges: ComparedBadge[]): string {
  return badges.map(({ planned }) => `"${planned.name}"`).join(', ');
}
