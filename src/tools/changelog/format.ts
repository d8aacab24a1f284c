import type { Block } from '../../reports/changelog/blocks.js';
import { documentedVersions, versionHeadings } from '../../reports/changelog/documented.js';
import { compareVersions } from '../../support/version.js';
import type { ChangelogOutline, Release } from './outline.js';

export interface Problem {
  /** Counted from 1. */
  line: number;
  /** Stable and kebab-case. */
  rule: string;
  message: string;
}

export function problemAt({ start }: Pick<Block, 'start'>, rule: string, message: string): Problem {
  return { line: start + 1, rule, message };
}

/** Why the file cannot be edited as Keep a Changelog, if it cannot. Smaller faults do not count. */
export function formatProblem(outline: ChangelogOutline): Problem | undefined {
  if (outline.unclosedAt !== undefined) {
    return problemAt({ start: outline.unclosedAt }, 'unclosed-block', 'A code fence or comment is never closed.');
  }
  const foreign = foreignBlock(outline);
  return foreign && problemAt(foreign, 'other-format', 'This is another format than Keep a Changelog.');
}

/** A file that lists its oldest release first has no right place for ours. */
export function orderProblem({ releases }: ChangelogOutline): Problem | undefined {
  const versions = releases.flatMap(({ version }) => version ?? []);
  const rises = versions.every(
    (version, index) => index === 0 || compareVersions(versions[index - 1] ?? version, version) < 0,
  );
  const [first] = releases;
  if (!first || versions.length < 2 || !rises) return undefined;
  return problemAt(
    first.heading,
    'other-format',
    'This is another format than Keep a Changelog: the oldest version is first.',
  );
}

/** The top of the file decides, since a project may have changed formats on the way. */
function foreignBlock(outline: ChangelogOutline): Block | undefined {
  const { blocks, releases, unreleased } = outline;
  const headings = blocks.filter((block) => block.kind === 'heading');
  const newest = releases.find(({ version }) => version);
  const [first] = releases;
  if (!first) {
    const isIntroduction = headings.length === 1 && headings[0]?.level === 1 && documentedVersions(outline).size === 0;
    return isIntroduction ? undefined : (headings[1] ?? blocks.find(({ kind }) => kind !== 'comment'));
  }
  const top = versionHeadings(outline)[0]?.heading;
  if (top && top.start < first.heading.start) return top;
  const isOurs = !newest || hasKnownForm(newest) || (unreleased === first && hasKnownForm(first));
  return isOurs ? undefined : newest.heading;
}

function hasKnownForm({ heading, label, suffix, sections, version }: Release): boolean {
  const isLinked = !version && heading.text.startsWith('[');
  // Other generators put the date in round brackets, and have sections such as "Bug Fixes" beside a "Security".
  const hasKnownSections = sections.length > 0 && sections.every(({ name }) => name);
  return label !== undefined || isLinked || /^ +[-–—] /.test(suffix) || hasKnownSections;
}
