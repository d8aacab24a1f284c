// The report as GitHub shows it: in the pull request's comment, and in the job summary.
import type { ComparedBadge } from '../../badges/review/compared-badge.js';
import type { NewFinding } from '../../badges/review/new-findings.js';
import type { Patch } from '../../badges/review/patch.js';
import type { Review } from '../../badges/review/review.js';
import { formatCount, formatPlural, plural } from '../../support/words.js';
import { linked, paragraphs, tableRow } from '../details/markdown.js';
import { HEALTH_MARKS } from '../details/verdict.js';
import { describeFailedTests, headlineOfReview, patchFigure } from './headline.js';
import { codeSpan, inertCell, inertSentence, inertText } from './inert.js';
import { FEWEST_FOLDED, fitSections, type Section } from './lists.js';
import { COLUMNS, cellsOf, isUnchanged, rangesOf } from './rows.js';

export const COMMENT_MARKER = '<!-- badge-publisher review -->';

const MAX_COMMENT_LENGTH = 65_536;
const RANGES_LINKED = 20;
const NO_NAMES = 'To have them named here, upload a test report such as JUnit XML.';
const MARKS = { ...HEALTH_MARKS, waiting: '⏳' };

/** What the report is about, and where its links lead. */
export interface ReviewPlace {
  /** The page of a file as it was tested. Undefined if it has none. */
  fileUrl(path: string): string | undefined;
  commit?: string;
  baseCommit?: string;
  /** The run that wrote the report. */
  runUrl?: string;
}

export function renderComment(review: Review, place: ReviewPlace): string {
  const { patch, failedTests, newFindings, notes } = review;
  const sections = [
    ...badgeTables(review),
    patch && patchSection(patch, place),
    patch && patch.unmeasured.length > 0 && unmeasuredSection(patch),
    failedTests.count > 0 && testSection(review),
    newFindings.length > 0 && findingSection(newFindings, place),
    notes.length > 0 && { heading: '**Notes**', lines: notes.map((note) => `- ${inertSentence(note)}`) },
  ].filter((section) => typeof section === 'object');

  const [opening, footer] = [`${COMMENT_MARKER}\n${verdictLine(review)}`, footerOf(place)];
  const room = MAX_COMMENT_LENGTH - paragraphs([opening, footer]).length - '\n'.length;
  return `${paragraphs([opening, ...fitSections(sections, room), footer])}\n`;
}

/** In place of a report that could not be made. */
export function renderFailure(reason: string, place: Pick<ReviewPlace, 'commit' | 'runUrl'>): string {
  const opening = `${COMMENT_MARKER}\n${MARKS.failing} **The review failed**: ${inertSentence(reason)}`;
  return `${paragraphs([opening, footerOf(place)])}\n`;
}

function verdictLine(review: Review): string {
  const { health, title, facts } = headlineOfReview(review);
  const reasons = facts.length > 0 ? `: ${inertSentence(facts.join('; '))}` : '';
  return `${MARKS[health]} **${title}**${reasons}`.trim();
}

/** The badges that did not move would bury those that did, so they fold. */
function badgeTables({ badges }: Review): Section[] {
  const unchanged = badges.filter(isUnchanged);
  if (unchanged.length < FEWEST_FOLDED) return badges.length > 0 ? [badgeTable(badges)] : [];
  const others = badges.filter((badge) => !isUnchanged(badge));
  const folded = { ...badgeTable(unchanged), summary: `${plural(unchanged.length, 'badge')} did not change` };
  return others.length > 0 ? [badgeTable(others), folded] : [folded];
}

function badgeTable(badges: ComparedBadge[]): Section {
  const rowOf = (badge: ComparedBadge): string => {
    const [name = '', base = '', now = '', change = ''] = cellsOf(badge).map(inertCell);
    return tableRow([name, base, now, badge.change?.direction === 'worse' ? `**${change}**` : change]);
  };
  return {
    heading: [COLUMNS, COLUMNS.map(() => '---')].map(tableRow).join('\n'),
    lines: badges.map(rowOf),
    isTable: true,
  };
}

function patchSection(patch: Patch, place: ReviewPlace): Section {
  const { covered, total, uncovered } = patch;
  const counts =
    total > 0
      ? `${formatCount(covered)} of ${formatPlural(total, 'changed line')} ran`
      : 'no changed line was measured';
  const lead = uncovered.length > 0 ? ' Not covered:' : '';
  return {
    heading: `**Patch coverage: ${patchFigure(patch)}** (${counts}).${lead}`,
    lines: uncovered.map(({ path, lines }) => `- ${codeSpan(path)}: ${linkedRanges(lines, place.fileUrl(path))}`),
  };
}

function linkedRanges(lines: number[], fileUrl: string | undefined): string {
  const ranges = rangesOf(lines);
  const links = ranges.slice(0, RANGES_LINKED).map(({ first, last }) => {
    const [label, anchor] = first === last ? [`${first}`, `#L${first}`] : [`${first}–${last}`, `#L${first}-L${last}`];
    return linked(label, fileUrl && fileUrl + anchor);
  });
  const more = ranges.length > RANGES_LINKED ? ` and ${plural(ranges.length - RANGES_LINKED, 'more range')}` : '';
  return `${lines.length === 1 ? 'line' : 'lines'} ${links.join(', ')}${more}`;
}

function unmeasuredSection({ unmeasured }: Patch): Section {
  return { heading: '**Changed, and not measured**', lines: unmeasured.map((path) => `- ${codeSpan(path)}`) };
}

function testSection(review: Review): Section {
  const { named, count } = review.failedTests;
  const remarkOn = (isNew: boolean | undefined): string => (isNew === false ? ' (fails in the base too)' : '');
  const heading = `**${describeFailedTests(review)}**`;
  if (named.length === 0) return { heading: `${heading}. ${NO_NAMES}`, lines: [] };
  return {
    heading,
    lines: named.map(({ name, isNew }) => `- ${codeSpan(name)}${remarkOn(isNew)}`),
    more: Math.max(0, count - named.length),
  };
}

function findingSection(findings: NewFinding[], place: ReviewPlace): Section {
  const lineOf = (finding: NewFinding): string => {
    const { level, rule, tool, message } = finding;
    const where = placeOfFinding(finding, place);
    const what = `${level}: ${codeSpan(rule || tool)}${where && ` in ${where}`}`;
    return message && message !== rule ? `- ${what}: ${inertText(message)}` : `- ${what}`;
  };
  return { heading: `**${plural(findings.length, 'new finding')}**`, lines: findings.map(lineOf) };
}

function placeOfFinding({ path, isTracked, line, position }: NewFinding, place: ReviewPlace): string {
  if (!path) return position ? codeSpan(position) : '';
  const url = isTracked ? place.fileUrl(path) : undefined;
  if (line) return linked(codeSpan(`${path}:${line}`), url && `${url}#L${line}`);
  return `${linked(codeSpan(path), url)}${position ? ` (${codeSpan(position)})` : ''}`;
}

function footerOf({ commit, baseCommit, runUrl }: Omit<ReviewPlace, 'fileUrl'>): string {
  const short = (id: string): string => codeSpan(id.slice(0, 7));
  const compared = commit && `${short(commit)}${baseCommit ? ` against ${short(baseCommit)}` : ''}`;
  return `<sub>${[compared, linked('badge-publisher', runUrl)].filter(Boolean).join(' · ')}</sub>`;
}
