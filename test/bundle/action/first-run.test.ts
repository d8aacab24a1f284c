import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { Ajv } from 'ajv';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import endpointSchema from '../../../schema/endpoint.schema.json';
import { parseHistory, succeed } from '../../helpers/action.js';
import { GitHub } from '../../helpers/github/github.js';
import { junit, lcov, npmAudit, sarif } from '../../helpers/github/sample-reports.js';

const NAMES = ['ci', 'coverage', 'docs', 'lint', 'release', 'security', 'supply-chain', 'tests'];

describe('with no input, no configuration and no checkout', () => {
  let github;
  let ci;
  let result;

  beforeAll(async () => {
    github = await GitHub.start();
    github.repository.tag('v1.2.3');
    ci = await github.actions.addRun({
      jobs: { build: 'success', 'Build docs': 'failure' },
      artifacts: {
        coverage: { 'deep/folder/data.txt': lcov(32847, 32848), 'index.html': '<html></html>' },
        results: { 'out.xml': junit({ passed: 10, failed: 2, skipped: 1 }) },
        scans: {
          one: sarif('CodeQL', { critical: 1, high: 2, low: 4 }),
          two: npmAudit({ moderate: 2 }),
          three: sarif('ESLint', { error: 2, warning: 1 }),
        },
      },
    });
    github.commit({ 'later.txt': 'The tip is no longer what the run tested.' });
    result = await succeed(github, { after: ci });
  });

  afterAll(() => github.stop());

  test('finds the reports by content and gives a badge for each kind of evidence', () => {
    const badge = (label, message, color) => expect.objectContaining({ schemaVersion: 1, label, message, color });
    expect(result.badges).toEqual({
      ci: badge('ci', 'passing', 'brightgreen'),
      release: badge('release', 'v1.2.3', 'blue'),
      coverage: badge('coverage', '99.9%', 'brightgreen'),
      tests: badge('tests', '10 passed, 2 failed, 1 skipped', 'red'),
      security: badge('security', '1 critical, 2 high', 'red'),
      'supply-chain': badge('supply chain', '2 medium', 'orange'),
      lint: badge('lint', '2 errors, 1 warning', 'red'),
      docs: badge('docs', 'failing', 'red'),
    });
    expect(result.warnings).toEqual([]);
  });

  test('writes the output directory and nothing else, and uploads it whole', () => {
    expect(resolve(result.workspace, result.outputs.directory)).toBe(resolve(result.workspace, 'badges'));
    expect(readdirSync(result.workspace)).toEqual(['badges']);
    expect(Object.keys(result.written)).toEqual(
      expect.arrayContaining([
        ...NAMES.flatMap((name) => [`${name}.json`, `${name}.svg`]),
        'trends/coverage.svg',
        'details.md',
        'index.html',
        'meta/manifest.json',
        'meta/history.jsonl',
      ]),
    );
    expect(result.artifact).toEqual(result.written);
    expect(github.actions.artifacts.at(-1)).toMatchObject({ name: 'badges', workflow_run: { id: result.run.id } });
  });

  test('every top-level JSON file is an endpoint that shields.io accepts', () => {
    const validate = new Ajv({ allowUnionTypes: true }).compile(endpointSchema);
    const files = Object.keys(result.written).filter((path) => /^[^/]+\.json$/.test(path));
    expect(files).toEqual(NAMES.map((name) => `${name}.json`));
    for (const name of NAMES) {
      const endpoint = JSON.parse(result.written[`${name}.json`]);
      expect(validate(endpoint), JSON.stringify(validate.errors)).toBe(true);
      expect(endpoint).toEqual(result.badges[name]);
      expect(result.written[`${name}.svg`]).toContain(endpoint.message);
    }
  });

  test('the manifest and the history name the run that was read and its commit, not the tip', () => {
    const manifest = JSON.parse(result.written['meta/manifest.json']);
    expect(manifest).toMatchObject({
      formatVersion: 1,
      commit: ci.head_sha,
      runs: [{ id: ci.id, workflow: 'ci.yml' }],
    });
    expect(manifest.files.toSorted()).toEqual(Object.keys(result.written).sort());
    expect(manifest.badges.find(({ name }) => name === 'tests').origin.reports).toEqual(['results/out.xml']);
    const [entry, ...later] = parseHistory(result.written['meta/history.jsonl']);
    expect(entry).toMatchObject({ commit: ci.head_sha, runs: [ci.id], values: { coverage: { message: '99.9%' } } });
    expect(Date.parse(entry.time)).toBe(Date.parse(ci.created_at));
    expect(later).toEqual([]);
  });

  test('the summary has a row for each badge, with the run and the file behind it', () => {
    const row = result.summary.split('\n').find((line) => line.includes('99.9%'));
    expect(row).toContain(ci.html_url);
    expect(row).toContain('coverage/deep/folder/data.txt');
    for (const { message } of Object.values(result.badges)) expect(result.summary).toContain(message);
  });

  test('reports a change, pushes nothing and leaves no temporary file', () => {
    expect(result.outputs.changed).toBe('true');
    expect(result.outputs['commit-sha'] ?? '').toBe('');
    expect(result.outputs['pull-request-url'] ?? '').toBe('');
    expect(github.requested(/^PUSH/)).toEqual([]);
    expect(readdirSync(result.temp)).toEqual([]);
  });
});
