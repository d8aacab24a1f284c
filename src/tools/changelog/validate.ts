import type { LinkDefinition } from '../../reports/changelog/blocks.js';
import { nearest } from '../../support/nearest.js';
import { compareVersions, parseVersion, versionKey } from '../../support/version.js';
import { formatProblem, type Problem, problemAt } from './format.js';
import { definitionsByLabel, isReleaseLabel, readComparison, versionOfRef } from './links.js';
import { type ChangelogOutline, highestVersion, isEmpty, type Release, readOutline, UNRELEASED } from './outline.js';
import { SECTION_NAMES } from './sections.js';

/** Where the text departs from Keep a Changelog, by line. */
export function validateChangelog(text: string): Problem[] {
  const outline = readOutline(text);
  const unreadable = formatProblem(outline);
  if (unreadable) return [unreadable];
  const rules = [titleProblems, unreleasedProblems, orderProblems, dateProblems, contentProblems, linkProblems];
  return rules.flatMap((rule) => [...rule(outline)]).sort((a, b) => a.line - b.line);
}

/** Whether `text` is a day of the calendar, written YYYY-MM-DD. */
export function isIsoDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}

const TOP = { start: 0 };

function* titleProblems({ blocks, releases }: ChangelogOutline): Iterable<Problem> {
  const headings = blocks.filter((block) => block.kind === 'heading');
  if (headings[0]?.level !== 1)
    yield problemAt(TOP, 'missing-title', 'The title is missing. Start with "# Changelog".');
  const releaseHeadings = new Set(releases.map(({ heading }) => heading));
  for (const heading of headings.filter((other) => other.level === 2 && !releaseHeadings.has(other))) {
    yield problemAt(heading, 'unknown-heading', `"${heading.text}" is neither a version nor Unreleased.`);
  }
}

function* unreleasedProblems({ releases, unreleased }: ChangelogOutline): Iterable<Problem> {
  const [first] = releases;
  if (!unreleased) {
    yield problemAt(first?.heading ?? TOP, 'missing-unreleased', 'Add "## [Unreleased]" above the newest version.');
  } else if (unreleased !== first) {
    yield problemAt(unreleased.heading, 'misplaced-unreleased', 'Unreleased must stand above every version.');
  }
}

function* orderProblems({ releases }: ChangelogOutline): Iterable<Problem> {
  const lineOf = new Map<string, number>();
  let above: Release | undefined;
  for (const release of releases) {
    const { heading, name, version } = release;
    const key = version ? versionKey(version) : UNRELEASED;
    const earlier = lineOf.get(key);
    if (earlier) {
      yield problemAt(heading, 'duplicate-version', `${name} is already on line ${earlier}.`);
      continue;
    }
    lineOf.set(key, heading.start + 1);
    if (!version) continue;
    if (above?.version && compareVersions(above.version, version) < 0) {
      yield problemAt(heading, 'misordered-version', `${name} is newer than ${above.name}, so it belongs above it.`);
    }
    above = release;
  }
}

function* dateProblems({ releases }: ChangelogOutline): Iterable<Problem> {
  for (const { heading, name, suffix } of releases.filter(({ version }) => version)) {
    const written = suffix.replace(/\\?\[YANKED\\?\]$/i, '').trim();
    const date = written.replace(/^[-–—] +/, '');
    if (date !== written && isIsoDate(date)) continue;
    const found = written ? `has "${written}" where "- YYYY-MM-DD" belongs` : 'has no date. Add " - YYYY-MM-DD"';
    yield problemAt(heading, 'invalid-date', `${name} ${found}.`);
  }
}

function* contentProblems({ releases }: ChangelogOutline): Iterable<Problem> {
  for (const release of releases) {
    if (release.version && isEmpty(release)) {
      yield problemAt(release.heading, 'empty-version', `${release.name} lists no changes.`);
    }
    for (const section of release.sections) {
      const { heading } = section;
      if (isEmpty(section)) yield problemAt(heading, 'empty-section', `"${heading.text}" is empty. Fill or remove it.`);
      if (section.name) continue;
      const meant = nearest(heading.text, SECTION_NAMES);
      const offer = meant ? `Did you mean ${meant}?` : `Use one of ${SECTION_NAMES.join(', ')}.`;
      yield problemAt(heading, 'unknown-section', `"${heading.text}" is not a known section. ${offer}`);
    }
  }
}

/** A file without any release's link is fine: not every host has pages to link to. */
function* linkProblems(outline: ChangelogOutline): Iterable<Problem> {
  const links = outline.definitions.filter(({ label }) => isReleaseLabel(label));
  if (links.length === 0) return;
  const defined = definitionsByLabel(outline);
  for (const { heading, label } of outline.releases) {
    if (label && !defined.has(label.toLowerCase())) {
      yield problemAt(heading, 'missing-link', `[${label}] has no link definition.`);
    }
  }
  const labels = new Set(outline.releases.map(({ label, name }) => (label ?? name).toLowerCase()));
  for (const link of links) {
    const label = link.label.toLowerCase();
    if (!labels.has(label)) yield problemAt(link, 'unused-link', `[${link.label}] matches no heading.`);
    else if (defined.get(label) !== link) yield problemAt(link, 'duplicate-link', `[${link.label}] is defined twice.`);
    else yield* targetProblems(link, outline);
  }
}

function* targetProblems(link: LinkDefinition, outline: ChangelogOutline): Iterable<Problem> {
  const comparison = readComparison(link.url);
  const labelled = parseVersion(link.label);
  if (labelled) {
    const ref = comparison?.to ?? link.url.split('/').at(-1) ?? '';
    const target = versionOfRef(ref);
    if (comparison?.to === 'HEAD' || (target && compareVersions(target, labelled) !== 0)) {
      yield problemAt(link, 'wrong-link', `[${link.label}] leads to ${ref}.`);
    }
    return;
  }
  const [base, highest] = [versionOfRef(comparison?.from ?? ''), highestVersion(outline)];
  if (base && highest && compareVersions(base, highest) < 0) {
    const message = `[${link.label}] compares from ${base.text}, but the newest version is ${highest.text}.`;
    yield problemAt(link, 'wrong-link', message);
  }
}
