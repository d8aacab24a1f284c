import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { SOURCES } from '../../src/badges/sources/table.js';
import * as lists from '../../src/config/config.js';
import { CATEGORIES } from '../../src/output/block/block-badge.js';
import { configFrom } from '../../src/pipelines/shared/config-file.js';
import { configOf } from '../helpers/evidence.js';

const problemsIn = (yaml) =>
  configOf(yaml).then(
    () => [],
    (error) => error.lines,
  );

describe('a valid configuration', () => {
  test('comes out with camel-case keys and one form for each value', async () => {
    const config = await configOf(`
auto: false
defaults: { label-color: Navy, keep-days: 3 }
badges:
  coverage: { colors: { 95: brightgreen, -1.5: 007700 }, reports: a/** }
  lint: false
  tests:
  my-version: { source: text, message: 1.10, color: 123e45, label: true }
readme: { order: ci, dark-mode: true, brands: [{ slugs: rust, hue-rotate: 3 }] }
review: { patch-coverage: 90, max-drop: 0.5 }
`);
    expect(config).toEqual({
      exists: true,
      logs: true,
      warnings: [],
      auto: false,
      events: lists.DEFAULT_CONFIG.events,
      defaults: { labelColor: 'navy', keepDays: 3 },
      badges: new Map([
        ['coverage', { colors: { 95: 'brightgreen', '-1.5': '007700' }, reports: ['a/**'] }],
        ['lint', false],
        ['tests', {}],
        ['my-version', { source: 'text', message: '1.10', color: '123e45', label: 'true' }],
      ]),
      readme: { order: ['ci'], darkMode: true, brands: [{ slugs: ['rust'], hueRotate: 3 }] },
      review: { patchCoverage: 90, maxDrop: 0.5, comment: 'always' },
    });
  });

  test.each(['', '# nothing yet\n', 'badges:\n  # none\nreadme:\nreview:\n'])('may be empty: %j', async (yaml) => {
    expect(await configOf(yaml)).toEqual({ ...lists.DEFAULT_CONFIG, exists: true });
  });

  test('may switch off a badge that is called like a key', async () => {
    expect((await configOf('badges: { format: false }')).badges.get('format')).toBe(false);
  });

  const text = 'badges:\n  a: { source: text, message: "café €" }\n';
  test.each([
    ['a byte-order mark and CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['CR line ends', Buffer.from(`# a comment\n${text}`.replaceAll('\n', '\r'))],
    ['UTF-16 LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1')],
  ])('reads the same in %s', async (_, bytes) => {
    expect((await configFrom({ path: 'c.yml', bytes, isNamed: true }, [])).badges.get('a').message).toBe('café €');
  });

  test('warns of a guessed code page only where a value depends on it', async () => {
    const warningsFor = async (yaml) =>
      (await configFrom({ path: 'c.yml', bytes: Buffer.from(yaml, 'latin1'), isNamed: true }, [])).warnings;
    expect(await warningsFor('# café\nauto: true')).toEqual([]);
    expect(await warningsFor('defaults: { label: le café }')).toEqual([expect.stringContaining('which gives "café"')]);
  });
});

describe('a problem', () => {
  test('is listed with every other, each with its file, line and key', async () => {
    expect(
      await problemsIn('atuo: true\nbadges:\n  coverage:\n    colour: red\n    metric: line\n    color: grene\n'),
    ).toEqual([
      'badges.yml:1: atuo: Unknown key. Did you mean "auto"?',
      'badges.yml:4: badges.coverage.colour: Unknown key. Did you mean "color"?',
      'badges.yml:5: badges.coverage.metric: "line" is not one of: lines, branches, functions, statements, combined. Did you mean "lines"?',
      'badges.yml:6: badges.coverage.color: "grene" is not a colour. Did you mean "green"?',
    ]);
  });

  test.each(
    [
      ['- a', 'top level: Must be a mapping'],
      ['a: [', 'badges.yml:1: Flow sequence'],
      ['auto: true\nauto: false', 'badges.yml:2: The key "auto" is repeated'],
      ['auto: *nope', 'nope'],
      ['auto: yes', 'Must be true or false, not "yes"'],
      ['events: [pull_request]', '"pull_request" is not one of'],
      ['defaults:\n  color: #fff', 'A value that starts with # needs quotes'],
      ['defaults: { color: constructor }', 'is not a colour'],
      ['defaults: { link: "javascript:alert(1)" }', 'Must be an http, https or mailto URL'],
      ['defaults: { colors: { high: red } }', 'defaults.colors.high: Must be a number'],
      ['defaults: { reports: ../x }', 'is outside the workspace'],
      ['badges: { coverag: {} }', 'needs a "source". Did you mean "coverage"?'],
      ['badges: { ../x: { source: release } }', 'Must be letters, digits'],
      ['badges: { a: { source: release }, A: { source: release } }', 'Differs from "a" only in letter case'],
      ['badges: { a: { source: text } }', 'needs the key "message"'],
      ['badges: { a: { source: text, message: "" } }', 'Must not be empty'],
      ['badges: { a: { source: text, message: "a\\nb" } }', 'one line'],
      [`badges: { a: { source: text, message: ${'x'.repeat(201)} } }`, 'limit of 200 characters'],
      ['badges: { a: { source: json, query: . } }', 'needs the key "reports"'],
      ['badges: { a: { source: conformance } }', '"reports" or "url"'],
      ['badges: { tests: { metric: lines } }', 'Belongs to the source coverage, not to tests'],
      ['badges: { a: { source: status, workflow: cj } }', 'No workflow is called "cj". Did you mean'],
      ['badges: { ci: { min: 1 } }', 'badges.ci.min: A badge of the source status has no number'],
      ['badges: { release: { max: 1 } }', 'badges.release.max: A badge of the source release has no number'],
      ['badges: { tests: { min: 5, max: 4 } }', '5 is above "max", which is 4'],
      ['badges: { coverage: { min: 80% } }', 'Must be a number, not "80%"'],
      ['badges: { coverage: { max: .inf } }', 'max: Must be a number'],
      ['badges: { coverage: { min: 101 } }', 'Is a percentage'],
      ['defaults: { min: 1 }', 'defaults.min: Unknown key'],
      ['review: { patch-coverage: 101 }', 'Must be 100 or less'],
      ['review: { max-drop: -1 }', 'Must be 0 or more'],
      ['review: { comment: false }', 'is not one of: always, on-change, never'],
      ['readme: { include: [status], exclude: [social] }', 'Cannot go with "include"'],
      [`badges:\n${Array.from({ length: 501 }, (_, n) => `  b${n}: false\n`).join('')}`, 'limit of 500 badges'],
      [`#${'x'.repeat(1024 * 1024)}`, 'limit of 1 MB'],
    ].map(([yaml, said]) => [said, yaml]),
  )('says: %s', async (said, yaml) => {
    expect(await problemsIn(yaml)).toEqual([expect.stringContaining(said)]);
  });

  test('is a file that the user named and that is absent', async () => {
    await expect(configFrom({ path: 'x.yml', bytes: undefined, isNamed: true }, [])).rejects.toThrow(
      'x.yml does not exist',
    );
  });
});

test('the schema and the code agree on every list of values', () => {
  const { properties, definitions } = JSON.parse(readFileSync('schema/config.schema.json', 'utf8'));
  const readme = properties.readme.properties;
  expect(definitions.badge.properties.source.enum.toSorted()).toEqual(Object.keys(SOURCES).sort());
  expect(definitions.style.enum).toEqual(lists.STYLES);
  expect(definitions.categories.items.enum).toEqual([...CATEGORIES, 'tech-stack']);
  expect(properties.review.properties.comment.enum).toEqual(lists.REVIEW_COMMENTS);
  expect(readme.layout.enum).toEqual(lists.LAYOUTS);
  expect(readme.provider.enum).toEqual(lists.PROVIDERS);
  expect(readme.profile.enum).toEqual(lists.PROFILES);
  expect(readme.images.enum).toEqual(lists.IMAGE_FORMS);
  expect(readme.cloud.items.enum).toEqual(lists.CLOUDS);
  expect(readme.brands.items.properties.sort.enum).toEqual([...lists.BRAND_SORTS, false]);
});
