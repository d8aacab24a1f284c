import { expect, test } from 'vitest';
import { validateChangelog } from '../../../src/tools/changelog/validate.js';
import { text } from './support.js';

const VALID = text(
  '# Changelog',
  '## [Unreleased]',
  '## [1.1.0] - 2026-02-01',
  '### Added',
  '- Paging',
  '## [1.0.0] - 2026-01-01',
  '### Fixed',
  '- A crash ([#1])',
  '',
  '[unreleased]: https://example.com/compare/v1.1.0...HEAD',
  '[1.1.0]: https://example.com/compare/v1.0.0...v1.1.0',
  '[1.0.0]: https://example.com/releases/tag/v1.0.0',
  '[#1]: https://example.com/issues/1',
);

const found = (source) => validateChangelog(source).map(({ line, rule }) => `${line} ${rule}`);

test.each([
  ['as it is', '', ''],
  ['with CRLF', /\n/g, '\r\n'],
  ['without links', /^\[.*\n/gm, ''],
  ['with a yanked release', '2026-02-01', '2026-02-01 [YANKED]'],
  ['with front matter', '# Changelog', '---\ntitle: Changes\n---\n# Changelog'],
  ['with a version in its title', '# Changelog', '# Widget 1.x changelog'],
  ['with an underlined title', '# Changelog', 'Changelog\n========='],
  ['with headings in a fence', '- Paging', '~~~\n## [9.0.0]\n### Odd\n~~~'],
  ['with headings in a comment', '## [Unreleased]', '## [Unreleased]\n<!--\n### Added\n-->'],
])('a changelog is valid %s', (_, from, to) => {
  expect(found(VALID.replace(from, to))).toEqual([]);
});

test.each([
  ['# Changelog', 'Changes\n', ['1 missing-title']],
  ['## [Unreleased]', '', ['3 missing-unreleased', '10 unused-link']],
  [/(## \[Unreleased\]\n)(.*Paging\n)/s, '$2$1', ['5 misplaced-unreleased']],
  ['## [Unreleased]', '## [Unreleased]\n## Unreleased', ['3 duplicate-version']],
  ['## [1.0.0]', '## [1.1.0]', ['6 duplicate-version', '12 unused-link']],
  [/1\.0\.0/g, '1.10.0', ['6 misordered-version', '10 wrong-link']],
  ['2026-02-01', '01/02/2026', ['3 invalid-date']],
  ['2026-02-01', '2026-02-30', ['3 invalid-date']],
  [' - 2026-02-01', '', ['3 invalid-date']],
  ['### Added\n- Paging', '\n', ['3 empty-version']],
  ['- Paging', '<!-- soon -->', ['3 empty-version', '4 empty-section']],
  ['### Added', '### Features', ['4 unknown-section']],
  ['- Paging', '- Paging\n## Notes', ['6 unknown-heading']],
  [/\[1\.0\.0\]: .*\n/, '', ['6 missing-link']],
  ['[#1]: https://example.com/issues/1', '[1.0.0]: /elsewhere', ['13 duplicate-link']],
  ['v1.0.0...v1.1.0', 'v0.9.0...v1.0.0', ['11 wrong-link']],
  ['v1.0.0...v1.1.0', 'v1.0.0...HEAD', ['11 wrong-link']],
  ['tag/v1.0.0', 'tag/v0.1.0', ['12 wrong-link']],
  ['v1.1.0...HEAD', 'v1.0.0...HEAD', ['10 wrong-link']],
  ['- Paging', '```', ['5 unclosed-block']],
])('%s as %j gives %j', (from, to, expected) => {
  expect(found(VALID.replace(from, to))).toEqual(expected);
});

test('suggests the section that was meant', () => {
  const [{ message }] = validateChangelog(VALID.replace('Fixed', 'Fixes'));
  expect(message).toBe('"Fixes" is not a known section. Did you mean Fixed?');
});
