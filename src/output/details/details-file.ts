import type { Badge } from '../../badges/badge.js';
import { isHidden } from '../../badges/hidden-names.js';
import { trendPath } from '../block/published.js';
import type { StatusPage } from '../page/card.js';
import { sectionOf } from '../site.js';
import { latestChange, samplesOf, trendPointsOf, verdictsOf } from '../trend/series.js';
import { sparkline } from '../trend/sparkline.js';
import {
  describeFailures,
  describeTrend,
  describeVerdicts,
  formatDay,
  formatTime,
  shortCommit,
} from '../trend/text.js';
import { caveatOf, describeAge, exactCounts, NAMES_HIDDEN } from './facts.js';
import { code, linked, markdownTable, markdownVerdict, paragraphs, text } from './markdown.js';
import { tablesOf } from './tables.js';
import { HEALTH_MARKS, healthOf } from './verdict.js';

const MOST_LISTED = 3;

export const SIGNATURE_LINE = '<sub>Made by badge-publisher, which replaces this file with each publication.</sub>';

/** `details.md`: the status page for GitHub to render. The same input gives the same bytes. */
export function renderDetails(page: StatusPage): string {
  const { time, commit, badges, hidesNames } = page.manifest;
  const when = formatTime(time);
  const asOf = [when && `As of ${when} UTC`, commit && linked(code(shortCommit(commit)), page.commitUrl?.(commit))];
  return `${paragraphs([
    `# ${text(page.title)}`,
    markdownVerdict(badges, ({ name }) => `#${sectionOf(name)}`),
    asOf.filter(Boolean).join(' · '),
    hidesNames && NAMES_HIDDEN,
    ...badges.map((badge) => badgeSection(badge, page)),
    '---',
    SIGNATURE_LINE,
  ])}\n`;
}

/** The heading is the badge's name and nothing else, since the README links to it. */
export function badgeSection(badge: Badge, page: StatusPage): string {
  const { name, message, kept } = badge;
  const samples = samplesOf(name, page.history);
  const reading = [
    `${HEALTH_MARKS[healthOf(badge)]} **${text(message)}**`.trim(),
    text((kept ? describeAge(kept) : latestChange(badge, samples)?.text) ?? ''),
  ];
  const facts = [text(exactCounts(badge) ?? ''), trendOf(badge, page)].filter(Boolean);
  const place = { repository: page.repository, commit: page.manifest.commit };
  return paragraphs([
    `## ${text(name)}`,
    reading.filter(Boolean).join(' · '),
    ...facts,
    ...tablesOf(badge, place).map(markdownTable),
    caveatOf(badge),
    text(page.notes?.get(name) ?? ''),
    originOf(badge),
  ]);
}

/** Undefined until there are two values to compare. */
function trendOf(badge: Badge, { history }: StatusPage): string | undefined {
  const samples = samplesOf(badge.name, history);
  const [points, verdicts] = [trendPointsOf(samples), verdictsOf(samples)];
  if (points.length < 2)
    return verdicts.length < 2 ? undefined : `${sparkline(verdicts)} ${describeVerdicts(verdicts)}.`;
  const since = formatDay(points[0]?.time ?? null);
  const trend = `${since ? `Since ${since}` : 'So far'}: ${describeTrend(points, badge.quantity?.unit)}`;
  const sentences = [trend, describeFailures(samples)].flatMap((sentence) => (sentence ? `${text(sentence)}.` : []));
  return `![Trend](${trendPath(badge.name)}) ${sentences.join(' ')}`;
}

function originOf({ origin }: Badge): string | undefined {
  const runs = origin.runs.map(({ id, workflow, url }) => linked(`run ${id} of ${text(workflow)}`, url));
  const reports = origin.reports.filter((path) => !isHidden(path)).map(code);
  const lists = [runs, reports].filter((list) => list.length > 0).map(shortList);
  return lists.length > 0 ? `<sub>From ${lists.join(': ')}</sub>` : undefined;
}

function shortList(items: string[]): string {
  const more = items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : '';
  return items.slice(0, MOST_LISTED).join(', ') + more;
}
