import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Draft } from '../../../src/tools/changelog/draft.js';
import { orderProblem } from '../../../src/tools/changelog/format.js';
import { readOutline } from '../../../src/tools/changelog/outline.js';
import { fill, fillUnreleased, promote } from '../../../src/tools/changelog/update.js';
import { validateChangelog } from '../../../src/tools/changelog/validate.js';
import { recordingLog } from '../../helpers/log.js';
import { commit, GITHUB, historyOf, text } from './support.js';

const URL = 'https://github.com/acme/widget';

function run(mode, source, commits, { repository, manifestVersion, addsEverything, ...promotion } = {}) {
  const [draft, log] = [new Draft(source, '\n', 'CHANGELOG.md'), recordingLog()];
  const project = { history: historyOf(commits), repository, manifestVersion, addsEverything };
  const update = mode(draft, project, { date: '2026-06-01', ...promotion }, log);
  return { ...update, text: draft.text, warnings: log.warnings };
}

/** A file with a title and these blocks, a blank line between each two. */
const file = (...blocks) => text(['# Changes', ...blocks].join('\n\n'));
const linksOf = (result) => result.text.match(/^\[[^\]]+\]: .*/gm);

describe('fill', () => {
  test('writes every version that has entries, with sections in order and links', () => {
    const commits = {
      HEAD: ['fix: tabs'],
      'v1.1.0': ['fix: a crash', 'feat: paging', 'feat!: sorting'],
      'v1.0.1': ['docs: typo'],
      '1.0.0': ['Add the parser'],
    };
    const result = run(fill, file(), commits, { repository: GITHUB });
    expect(result.text).toBe(
      file(
        ...['## [Unreleased]', '### Fixed', '- Tabs'],
        ...['## [1.1.0] - 2026-01-01', '### Added', '- **BREAKING:** Sorting\n- Paging', '### Fixed', '- A crash'],
        ...['## [1.0.0] - 2026-01-01', '### Added', '- Add the parser'],
        `[Unreleased]: ${URL}/compare/v1.1.0...HEAD\n[1.1.0]: ${URL}/compare/v1.0.1...v1.1.0\n[1.0.0]: ${URL}/releases/tag/1.0.0`,
      ),
    );
    expect(result).toMatchObject({ added: ['1.1.0', '1.0.0'], skipped: ['1.0.1'], suggestedVersion: '1.1.1' });
  });

  test.each([
    ['gitlab', ['/-/compare/v2.0.0...HEAD', '/-/compare/v1.0.0...v2.0.0', '/-/tags/v1.0.0']],
    ['bitbucket', ['/branches/compare/HEAD%0Dv2.0.0', '/branches/compare/v2.0.0%0Dv1.0.0', '/src/v1.0.0']],
    ['other', undefined],
  ])('links for %s', (host, paths) => {
    const result = run(fill, '', { 'v2.0.0': ['feat: b'], 'v1.0.0': ['feat: a'] }, { repository: { ...GITHUB, host } });
    expect(linksOf(result)?.map((line) => line.split(URL)[1])).toEqual(paths);
    expect(validateChangelog(result.text)).toEqual([]);
  });

  test("puts versions between a person's own, in their style, and follows their links rather than origin", () => {
    const own = (version) => [`## [${version}] - 2025-01-01`, `* By hand  \n  ## [9.0.0] is far off`];
    const added = (version, entry) => [`## [${version}] - 2026-01-01`, '### Added', `* ${entry}`];
    const site = 'https://git.example.com/up/stream';
    const before = file(
      '## [Unreleased]',
      ...own('2.0.0'),
      `[unreleased]: ${site}/compare/v2.0.0...main\n[2.0.0]: /mine\n[me]: /me`,
    );
    const commits = { 'v3.0.0': ['feat: c'], 'v2.0.0': ['feat: b'], 'v1.0.0': ['feat: a'] };
    expect(run(fill, before, commits, { repository: GITHUB }).text).toBe(
      file(
        ...['## [Unreleased]', ...added('3.0.0', 'C'), ...own('2.0.0'), ...added('1.0.0', 'A')],
        [
          `[unreleased]: ${site}/compare/v3.0.0...main`,
          `[3.0.0]: ${site}/compare/v2.0.0...v3.0.0`,
          '[2.0.0]: /mine',
          `[1.0.0]: ${site}/releases/tag/v1.0.0`,
          '[me]: /me',
        ].join('\n'),
      ),
    );
  });

  test('moves its own entries to the version that was tagged since, and leaves those written by hand', () => {
    const before = file('## [Unreleased]', '### Added', '- Paging\n- By hand', '### Fixed', '- A crash');
    expect(run(fill, before, { 'v1.0.0': ['feat: paging', 'fix: a crash'] }).text).toBe(
      file(
        ...['## [Unreleased]', '### Added', '- By hand'],
        ...['## [1.0.0] - 2026-01-01', '### Added', '- Paging', '### Fixed', '- A crash'],
      ),
    );
  });

  test('a heading in a code fence documents nothing', () => {
    const example = '```md\n## [Unreleased]\n## [1.0.0] - 2020-01-01\n```';
    expect(run(fill, file(example), { 'v1.0.0': ['fix: a'] }).text).toBe(
      file(example, '## [Unreleased]', '## [1.0.0] - 2026-01-01', '### Fixed', '- A'),
    );
  });

  test('keeps a missing last newline missing', () => {
    expect(run(fill, '# Changes', { HEAD: ['fix: a'] }).text).toBe(file('## [Unreleased]', '### Fixed', '- A').trim());
  });

  test.each([
    ['release-please', file('## [1.1.0](https://example.com) (2026-01-01)', '### Features', '* a'), 3],
    ['changesets', file('## 1.1.0', '### Minor Changes', '- a'), 3],
    ['versions as titles', text('# 1.1.0', '- a', '## [1.0.0] - 2026-01-01'), 1],
    ['dates as headings', file('## March 2026', '- a'), 3],
    ['the oldest version first', file('## [1.0.0] - 2026-01-01', '- a', '## [1.1.0] - 2026-02-01', '- b'), 3],
    ['plain text', text('1.1.0', '  * a'), 1],
    ['a newer format above ours', file('## v2.0.0 (2026-02-01)', '- b', '## [1.0.0] - 2026-01-01', '- a'), 3],
  ])('refuses %s', (_, source, line) => {
    expect(() => run(fill, source, {})).toThrow(`CHANGELOG.md:${line}: This is another format`);
  });

  test('refuses a file whose end is inside a fence', () => {
    expect(() => run(fill, file('## [Unreleased]', '```'), {})).toThrow(
      'CHANGELOG.md:5: A code fence or comment is never',
    );
  });

  test('any text keeps its lines, and a second run changes nothing', () => {
    const line = fc.constantFrom(
      ...[
        '',
        '',
        'Words',
        '- Own',
        '* Own',
        '  - Nested',
        '1. Own',
        '> Quote',
        '---',
        '<!-- note -->',
        '```\n## x\n```',
      ],
      ...[
        '## [Unreleased]',
        '## [1.1.0] - 2025-01-01',
        '## [0.9.0] - 2025-01-01',
        '## Notes',
        '### Added',
        '### Fixed',
      ],
      ...['#### Detail', '[1.1.0]: /mine', '[me]: /me', '    indented', '<a name="x"></a>', '<details>'],
    );
    const commits = { HEAD: ['feat: d', 'feat!: e', 'fix: f', 'Drop g'], 'v2.0.0': ['fix: c'], 'v1.0.0': ['feat: a'] };
    fc.assert(
      fc.property(fc.array(line, { maxLength: 12 }), (lines) => {
        const before = text('# Changes', ...lines);
        fc.pre(!validateChangelog(before).some(({ rule }) => rule === 'other-format'));
        fc.pre(!orderProblem(readOutline(before)));
        const after = run(fill, before, commits, { repository: GITHUB }).text;
        const rest = after.split('\n').values();
        for (const kept of before.split('\n')) expect(skipTo(rest, kept), kept).toBe(true);
        expect(run(fill, after, commits, { repository: GITHUB }).text).toBe(after);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  function skipTo(lines, wanted) {
    for (const line of lines) if (line === wanted) return true;
    return false;
  }
});

describe('pre-releases', () => {
  const commits = { 'v1.0.0': ['feat: b', 'fix: c'], 'v1.0.0-rc.1': ['feat: b'], 'v0.9.0': ['feat: a'] };

  test('a stable version links to all since the stable one before it', () => {
    expect(linksOf(run(fill, '', commits, { repository: GITHUB }))).toContain(
      `[1.0.0]: ${URL}/compare/v0.9.0...v1.0.0`,
    );
  });

  test.each(['1.0.0-rc1', '1.0.0', '1.0.1, 1.0.0-rc.1'])('the heading %s leaves no room for 1.0.0-rc.1', (name) => {
    expect(run(fill, file(`## [${name}] - 2026-01-01`, '- B'), commits).added).not.toContain('1.0.0-rc.1');
  });

  test('a promoted stable version gets the entries of its candidates', () => {
    const { 'v1.0.0': _, ...tagged } = commits;
    const before = run(fill, '', { HEAD: ['fix: c'], ...tagged }).text;
    expect(run(promote, before, tagged).text).toContain(
      '[1.0.0] - 2026-06-01\n\n### Added\n\n- B\n\n### Fixed\n\n- C\n',
    );
  });
});

describe('a file that is kept by hand', () => {
  const own = ['## v1.0.0 - 2025-01-01', '### Added', '- One\n- Two\n- Three\n- Four\n- Five'];
  const listed = ['## Unreleased', '### Fixed', '- Empty files can be read'];
  const edit = (subject) => ({ ...commit(subject), editsChangelog: true });

  test.each([
    ['subjects without a type', own, { HEAD: ['Add a sponsor', 'Tidy up', 'fix: a'] }],
    ['commits before its last edit', [...listed, ...own], { HEAD: ['fix: a crash', edit('Note the fix')] }],
    ['versions older than it', own, { 'v0.9.0': ['feat: a'] }],
    ['pre-releases', own, { 'v2.0.0-rc.1': ['feat: a'] }],
    ['a version that Unreleased describes', [...listed, ...own], { 'v1.0.1': [edit('fix: a crash')] }],
    ['entries beside "None yet"', ['## Unreleased', '- None yet.', ...own], { HEAD: ['fix: a'] }],
    ['a second heading for what is next', ['## Next', '- Six', ...own], { HEAD: ['fix: a'] }],
    ['sections, if it has none', [own[0], own[2]], { HEAD: ['fix: a'] }],
  ])('gets no %s, unless by force', (_, blocks, commits) => {
    const before = file(...blocks);
    expect(run(fill, before, commits, { repository: GITHUB })).toMatchObject({
      text: before,
      withheld: expect.anything(),
    });
    expect(run(fill, before, commits, { addsEverything: true }).entries).not.toEqual([]);
  });

  test('gets the commits with a type, under headings like its own', () => {
    const commits = { HEAD: [edit('fix: a crash'), 'fix: b'], 'v1.1.0': ['feat: a', 'Tidy up'], 'v1.0.0': [] };
    expect(run(fill, file(...listed, ...own), commits).text).toBe(
      file(...listed.with(2, `${listed[2]}\n- B`), '## v1.1.0 - 2026-01-01', '### Added', '- A', ...own),
    );
  });
});

describe('unreleased', () => {
  test('adds the heading with its link, and no version', () => {
    const old = ['## [1.0.0] - 2025-01-01', '- Old'];
    const commits = { HEAD: ['fix: a'], 'v1.1.0': ['feat: b'], 'v1.0.0': ['feat: c'] };
    expect(run(fillUnreleased, file(...old, '[1.0.0]: /one'), commits, { repository: GITHUB }).text).toBe(
      file('## [Unreleased]', '### Fixed', '- A', ...old, `[Unreleased]: ${URL}/compare/v1.1.0...HEAD\n[1.0.0]: /one`),
    );
  });

  test('extends sections and makes the missing ones in order', () => {
    const before = file('## Unreleased', '### added', '+ Own\n  wrapped', '### Fixed', '### Security', 'Words.');
    const HEAD = ['feat: a', 'feat!: b', 'Drop c', 'fix: d', 'vuln: e'];
    expect(run(fillUnreleased, before, { HEAD }).text).toBe(
      file(
        ...['## Unreleased', '### added', '+ **BREAKING:** B\n+ Own\n  wrapped\n+ A', '### Removed', '+ Drop c'],
        ...['### Fixed', '+ D', '### Security', 'Words.', '+ E'],
      ),
    );
  });

  test.each([
    ['restyled', '### Fixed\n- a *crash* in\n  `parse` ([#12](https://example.com/12)).'],
    ['moved', '### Security\n- A crash in parse (#12)'],
    ['nested', '- Parser\n  - A crash in parse (#12)'],
    ['reworded with its issue number', '### Fixed\n- Empty files can be read, see #12'],
    ['promoted but not tagged', '## [0.1.0] - 2026-01-01\n- A crash in parse (#12)'],
  ])('does not add again an entry that was %s', (_, listed) => {
    const before = file('## [Unreleased]', listed);
    expect(run(fillUnreleased, before, { HEAD: ['fix: a crash in parse (#12)'] }).text).toBe(before);
  });

  test('adds another commit for the same issue, and an entry that an old version also has', () => {
    const before = file('## [Unreleased]', '### Fixed', '- A (#1)', '## [1.0.0] - 2026-01-01', '### Fixed', '- C');
    const { entries } = run(fillUnreleased, before, { HEAD: ['fix: a (#1)', 'fix: b (#1)', 'fix: c'], 'v1.0.0': [] });
    expect(entries.map((entry) => entry.text)).toEqual(['B (#1)', 'C']);
  });
});

describe('the suggested version', () => {
  test.each([
    ['v1.2.3', 'fix!: a', undefined, '2.0.0'],
    ['v0.2.3', 'fix!: a', undefined, '0.3.0'],
    ['v1.2.3', 'feat: a', undefined, '1.3.0'],
    ['v1.2.3', 'deprecate: a', undefined, '1.3.0'],
    ['v1.2.3', 'remove: a', undefined, '1.3.0'],
    ['v1.2.3', 'perf: a', undefined, '1.2.4'],
    ['v1.2.3', 'docs: a', undefined, undefined],
    ['v2.0.0-rc.1', 'fix: a', undefined, '2.0.0'],
    ['2026.01.15', 'feat: a', undefined, undefined],
    [undefined, 'feat: a', undefined, '0.1.0'],
    ['v1.2.3', 'fix: a', '1.5.0', '1.5.0'],
    ['v1.2.3', 'fix: a', '1.2.3', '1.2.4'],
    ['v1.2.3', 'fix: a', 'dynamic', '1.2.4'],
  ])('after %s and %j, with %s in the manifest, is %s', (tag, message, manifestVersion, expected) => {
    const commits = { HEAD: [message], ...(tag && { [tag]: [] }) };
    expect(run(fill, '', commits, { manifestVersion }).suggestedVersion).toBe(expected);
  });

  test('counts entries written by hand', () => {
    const before = file('## [Unreleased]', '### Changed', '- **Breaking:** all of it');
    expect(run(fill, before, { 'v1.2.3': [] }).suggestedVersion).toBe('2.0.0');
  });
});

describe('promote', () => {
  const old = ['## [1.0.0] - 2026-01-01', '### Added', '- Old'];
  const pending = file(
    ...['## [Unreleased]', '<!-- Add yours. -->', '### Added', '### Removed', '- By hand', '### Fixed', ...old],
    `[Unreleased]: ${URL}/compare/1.0.0...HEAD\n[1.0.0]: ${URL}/releases/tag/1.0.0`,
  );
  const commits = { '1.0.0': ['feat: old'] };

  test('makes the suggested version of the entries, spelling its tag like the last one', () => {
    const result = run(promote, pending, commits);
    expect(result.text).toBe(
      file(
        ...['## [Unreleased]', '<!-- Add yours. -->', '## [1.1.0] - 2026-06-01', '### Removed', '- By hand', ...old],
        `[Unreleased]: ${URL}/compare/1.1.0...HEAD\n[1.1.0]: ${URL}/compare/1.0.0...1.1.0\n[1.0.0]: ${URL}/releases/tag/1.0.0`,
      ),
    );
    expect(validateChangelog(result.text)).toEqual([]);
    expect(run(fill, result.text, commits).text).toBe(result.text);
  });

  test('links a first release', () => {
    const result = run(promote, file('## [Unreleased]', '- First'), {}, { release: '1.0.0', repository: GITHUB });
    expect(linksOf(result)).toEqual([
      `[Unreleased]: ${URL}/compare/v1.0.0...HEAD`,
      `[1.0.0]: ${URL}/releases/tag/v1.0.0`,
    ]);
  });

  test.each([
    ['v1.2', '1.3', '1.3', 'v1.3'],
    ['v7', 'v8', 'v8', 'v8'],
    ['2026.01.15', '2026.01.15.1', '2026.01.15.1', '2026.01.15.1'],
    ['curl-8_5_0', 'curl-8_6_0', '8.6.0', 'curl-8_6_0'],
  ])('after %s takes the version %s', (latest, release, heading, tag) => {
    const result = run(promote, file('## [Unreleased]', '- A'), { [latest]: [] }, { release, repository: GITHUB });
    expect(linksOf(result)).toContain(`[${heading}]: ${URL}/compare/${latest}...${tag}`);
    expect(validateChangelog(result.text)).toEqual([]);
  });

  test('warns of commits that are not listed', () => {
    const { warnings } = run(promote, pending, { HEAD: ['fix: late'], ...commits });
    expect(warnings).toEqual([expect.stringContaining('lacks 1 change from the commits')]);
  });

  test('takes a version that is tagged already only by force', () => {
    const tagged = { 'v1.1.0': ['Drop it'], ...commits };
    expect(() => run(promote, pending, tagged, { release: '1.1.0' })).toThrow('The tag v1.1.0 already exists.');
    expect(linksOf(run(promote, pending, tagged, { release: '1.1.0', force: true }))).toContain(
      `[1.1.0]: ${URL}/compare/1.0.0...v1.1.0`,
    );
  });

  test.each([
    [pending, 'v1.0.0', 'The changelog already has 1.0.0.'],
    [pending, 'other-2.0.0', 'is not how this project'],
    [pending, '0.9.0', '0.9.0 is lower than 1.0.0'],
    [file('## [Unreleased]', '### Added', ...old), '2.0.0', 'nothing to promote'],
    [file(...old), undefined, 'nothing to promote'],
  ])('refusal %#', (source, release, fault) => {
    expect(() => run(promote, source, commits, { release })).toThrow(fault);
  });
});
