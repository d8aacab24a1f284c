// What a review's figures alone do not tell. Each name from a run stands in double quotes.
import type { ReviewSettings } from '../../config/config.js';
import { describePart } from '../parts/part.js';
import type { ComparedBadge } from './compared-badge.js';

/** Says where the base's values come from, if not from its own run. */
export function describeBase(badges: ComparedBadge[], { maxDrop }: ReviewSettings): string[] {
  const judgesDrop = (some: ComparedBadge[]): boolean =>
    maxDrop !== undefined && some.some(({ planned }) => planned.source === 'coverage');
  const measured = badges.filter(({ standing }) => standing === 'measured');
  const published = badges.filter(({ isBasePublished }) => isBasePublished);
  const withoutBase = measured.filter(({ planned, base }) => planned.source === 'coverage' && !base);
  const notJudged = (some: ComparedBadge[]): string => (judgesDrop(some) ? ', and max-drop is not judged' : '');

  const notes: string[] = [];
  if (published.length > 0) {
    const isAll = badges.every(({ base, isBasePublished }) => isBasePublished || !base);
    const which = isAll ? '' : ` for ${namesOf(published)}`;
    notes.push(`No run of the base could be read${which}, so the published values stand in${notJudged(published)}.`);
  }
  if (judgesDrop(withoutBase))
    notes.push(`The base has no value for ${namesOf(withoutBase)}${notJudged(withoutBase)}.`);
  return notes;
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

function namesOf(badges: ComparedBadge[]): string {
  return badges.map(({ planned }) => `"${planned.name}"`).join(', ');
}
