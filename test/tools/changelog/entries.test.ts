import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { entriesOf } from '../../../src/tools/changelog/entries.js';
import { literalMarkdown } from '../../../src/tools/changelog/entry-text.js';
import { commit } from './support.js';

const listed = (...messages) => entriesOf(messages.map(commit)).map(({ section, text }) => `${section}: ${text}`);

test.each([
  ['feat(api): add paging (#12).', 'Added: Add paging (#12)'],
  ['Feature: dark mode. (#3)', 'Added: Dark mode (#3)'],
  ['perf: fix the slow loop', 'Changed: Fix the slow loop'],
  ['revert: dark mode', 'Changed: Dark mode'],
  ['deprecate: the old flag', 'Deprecated: The old flag'],
  ['remove: the old flag', 'Removed: The old flag'],
  ['bugfix:crash', 'Fixed: Crash'],
  ['vuln: check the path', 'Security: Check the path'],
  ['✨ feat: émoji', 'Added: Émoji'],
  [':bug: Fixes the wait...', 'Fixed: Fixes the wait...'],
  ['ADDED a flag', 'Added: ADDED a flag'],
  ['introducing themes', 'Added: Introducing themes'],
  ['Dropped Node 16', 'Removed: Dropped Node 16'],
  ['sunsetting v1', 'Deprecated: Sunsetting v1'],
  ['Patches the parser', 'Fixed: Patches the parser'],
  ['escaped the title', 'Security: Escaped the title'],
  ['Address the review', 'Changed: Address the review'],
  ['parser: handle tabs', 'Changed: Parser: handle tabs'],
  ['Wipe the cache', 'Changed: Wipe the cache'],
  ['Bump MSRV to 1.70', 'Changed: Bump MSRV to 1.70'],
  ['Add version', 'Added: Add version'],
  ['Release the lock on error', 'Changed: Release the lock on error'],
  ['Update the parser to ES2024', 'Changed: Update the parser to ES2024'],
  ['feat: new version', 'Added: New version'],
  ['fix: a leak. [skip ci]', 'Fixed: A leak'],
  ['Update badges for dark pages', 'Changed: Update badges for dark pages'],
  ['fix: iOS crash', 'Fixed: iOS crash'],
  ['fix: package.json lacks `a<b>` and max_size', 'Fixed: package.json lacks `a<b>` and max_size'],
  ['fix: <script> in *names*', 'Fixed: \\<script> in \\*names\\*'],
  ['chore(deps): bump tar for CVE-2026-1234', 'Security: Bump tar for CVE-2026-1234'],
  ['feat: close a Vulnerability', 'Security: Close a Vulnerability'],
  ['feat(api)!: drop v1', 'Added: **BREAKING:** Drop v1'],
  ['refactor!: rename run', 'Changed: **BREAKING:** Rename run'],
  ['api!: rename run', 'Changed: **BREAKING:** Api: rename run'],
  ['BREAKING CHANGE: remove run', 'Removed: **BREAKING:** Remove run'],
  ['chore: tidy\n\nBREAKING-CHANGE: needs\nNode 20.\nRefs: #4', 'Changed: **BREAKING:** Tidy: needs Node 20.'],
  ['fix: tidy\n\nBREAKING CHANGE:\n\nIt is gone\n\nThanks', 'Fixed: **BREAKING:** Tidy: It is gone'],
  ['fix: tidy\n\nThis is no BREAKING CHANGE: really', 'Fixed: Tidy'],
])('%j is listed as %j', (message, expected) => {
  expect(listed(message)).toEqual([expected]);
});

test.each([
  ...['docs', 'test', 'ci', 'chore(release)', 'style', 'build', 'refactor'].map((type) => `${type}: add more`),
  'fixup! feat: add paging',
  'squash! fix a vulnerability',
  'WIP',
  'Update badges [skip ci]',
  'Update the set of badge files',
  'Update the badges in the README',
  'chore(badges): update the badges (#12)',
  '[wip] add paging',
  'feat: WIP paging',
  "Merge branch 'main' into topic",
  'v1.2.0',
  '1.2.0-rc.1',
  'Release 1.2.0 (#40)',
  'release: v2',
  'Bump version',
  'Bump version: 1.0.0 → 1.1.0',
  'Update version to 1.2.0 [skip ci]',
  'Version Packages',
  'Version Packages (next)',
  'Bump lodash from 4.1.0 to 4.2.0 in /docs (#3)',
  'Bump the actions group with 3 updates',
  'Update dependency left-pad to v2',
  'fix(deps): update tar to 7',
  'Update dev dependencies',
  'Lock file maintenance',
  '[maven-release-plugin] prepare release widget-1.2',
  'Prepare next development version.',
  'Start new release cycle',
  'Update CHANGELOG.md',
  'Add changelog entry',
  'widget: release 1.2.0',
  '---',
  'feat:',
  '',
])('%j is skipped', (message) => {
  expect(listed(message)).toEqual([]);
});

test.each([
  ['renovate[bot]', 'fix: pin tar', []],
  ['Renovate Bot', 'Update tar\n\nBREAKING CHANGE: quoted from its notes', []],
  ['acme-release[bot]', 'Sync the docs', []],
  ['dependabot[bot]', 'Bump tar for CVE-2026-1234', ['Security']],
  ['coding-agent[bot]', 'fix: a crash', ['Fixed']],
  ['Ada Talbot', 'Sync the clock', ['Changed']],
])('a commit of %s, %j, goes to %j', (author, message, sections) => {
  expect(entriesOf([{ ...commit(message), author }]).map(({ section }) => section)).toEqual(sections);
});

test('a change that is reverted within its version is not listed', () => {
  expect(listed('feat: a', 'feat: b', 'Revert "feat: a" (#2)')).toEqual(['Added: B']);
  expect(listed('Revert "Add c"')).toEqual(['Changed: Revert "Add c"']);
});

test('a merge is skipped unless it is breaking', () => {
  const merges = ['feat: paging', 'feat!: sorting'].map((message) => ({ ...commit(message), isMerge: true }));
  expect(entriesOf(merges).map(({ text }) => text)).toEqual(['**BREAKING:** Sorting']);
});

test('a repeat counts once, as breaking if either is, and breaking entries come first', () => {
  expect(listed('feat: a', 'feat(x): b', 'feat: A.', 'feat!: b', 'feat!: b', 'fix: a')).toEqual([
    'Added: **BREAKING:** B',
    'Added: A',
    'Fixed: A',
  ]);
});

test('only a guessed section needs review', () => {
  const entries = entriesOf(['Update the parser', 'chore!: tidy', 'Polish the parser'].map(commit));
  expect(entries.filter(({ needsReview }) => needsReview).map(({ text }) => text)).toEqual(['Polish the parser']);
});

test('any subject without a code span renders as itself', () => {
  const markdown = new MarkdownIt({ html: true });
  const pieces = [...'\\*_[]()<>&#;!~-+.=|:1a é', '```', '<!--', '&amp;', '](x)'];
  const subjects = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((parts) => parts.join('').trim());
  fc.assert(
    fc.property(subjects.filter(Boolean), (subject) => {
      expect(markdown.render(`- ${literalMarkdown(subject)}`)).toBe(
        `<ul>\n<li>${markdown.utils.escapeHtml(subject)}</li>\n</ul>\n`,
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});
