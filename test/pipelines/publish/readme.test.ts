import { describe, expect, test } from 'vitest';
import {
  CONFIG,
  fail,
  publishedMessage,
  runWithCoverage,
  startGitHub,
  succeed,
  TO_README,
} from '../../helpers/action.js';

const START = '<!-- BADGES:START -->';
const END = '<!-- BADGES:END -->';
const LICENSE_BADGE = { [CONFIG]: 'badges: { license: { source: text, message: MIT, color: yellow } }' };

const endpoint = (url) => `https://img.shields.io/endpoint?url=${encodeURIComponent(url)}`;

/** Publishes one run of a new repository with `commit-readme: true`. */
async function publish(settings = {}, inputs = {}) {
  const github = await startGitHub(settings);
  await runWithCoverage(github, 70);
  const result = await succeed(github, { inputs: { ...TO_README.inputs, ...inputs } });
  return { github, result, readme: github.repository.read('README.md') };
}

test('the files are pushed first, then the block, which a new value does not change', async () => {
  const { github, result, readme } = await publish();

  expect(github.requested(/^PUSH/)).toEqual(['PUSH badges', 'PUSH main']);
  expect(readme).toMatch(new RegExp(`^# Widget\n\n${START}\n.+\n${END}\n\nMakes widgets.\n$`, 's'));
  expect(readme).toContain(result.outputs.markdown.trim());
  expect(readme).not.toMatch(/70%|\/runs\//);
  const [commit] = github.repository.log();
  expect(commit).toMatchObject({ sha: result.outputs['commit-sha'], files: ['README.md'] });
  expect(commit.message).not.toContain('[skip ci]');

  await runWithCoverage(github, 80);
  const later = await succeed(github, TO_README);

  expect(publishedMessage(github, 'coverage')).toBe('80%');
  expect(github.repository.tip()).toBe(commit.sha);
  expect(later.outputs['commit-sha'] ?? '').toBe('');
});

describe('the form of the images', () => {
  test("public: GitHub's own status, shields.io over the raw files, and static text", async () => {
    const { github, readme } = await publish({ files: LICENSE_BADGE });
    const workflow = `${github.url}/actions/workflows/ci.yml`;
    expect(readme).toContain(`[![ci](${workflow}/badge.svg?branch=main&event=push)](${workflow}`);
    expect(readme).toContain(
      `![coverage](${endpoint('https://raw.githubusercontent.com/acme/widget/badges/coverage.json')}`,
    );
    expect(readme).toContain(`](${github.url}/releases)`);
    expect(readme).toContain('https://img.shields.io/badge/license-MIT-yellow');
  });

  test('private: committed SVGs, and nothing from a third party', async () => {
    const { github, readme } = await publish({ isPrivate: true, files: LICENSE_BADGE });
    expect(readme).toContain(`(${github.url}/raw/badges/coverage.svg)`);
    expect(readme).toContain(`(${github.url}/raw/badges/license.svg)`);
    expect(readme).not.toMatch(/shields\.io|githubusercontent/);
  });

  test("`base-url`: shields.io over the user's own site, with no publish branch", async () => {
    const { github, readme } = await publish({ isPrivate: true }, { 'base-url': 'https://widget.example/status/' });
    expect(readme).toContain(endpoint('https://widget.example/status/coverage.json'));
    expect(github.repository.branches()).toEqual(['main']);
  });

  test('`readme.images` overrides the choice, and `readme.order` the order', async () => {
    const { readme } = await publish({ files: { [CONFIG]: 'readme: { images: svg, order: [release, coverage] }' } });
    expect(readme).toMatch(/badges\/release\.svg.*badges\/coverage\.svg.*ci\.yml\/badge\.svg/s);
    expect(readme).not.toContain('endpoint');
  });
});

describe('the file', () => {
  test('is the one that GitHub shows', async () => {
    const { github } = await publish({ files: { '.github/README.rst': 'Widget\n======\n\nText.\n' } });
    expect(github.repository.log()[0].files).toEqual(['.github/README.rst']);
    expect(github.repository.read('.github/README.rst')).toMatch(/\.\. BADGES:START\n.*\.\. image:: /s);
  });

  test('is the one that `readme` names, and relative images start from there', async () => {
    const files = { 'docs/index.adoc': '= Widget\n\nText.\n' };
    const { github } = await publish(
      { isPrivate: true, files },
      { readme: 'docs/index.adoc', 'publish-branch': 'main' },
    );
    expect(github.repository.read('docs/index.adoc')).toContain('image:../badges/coverage.svg[');
  });

  test('is created if there is none', async () => {
    const { readme } = await publish({ files: { 'README.md': null } });
    expect(readme).toMatch(new RegExp(`^# widget\n\n${START}`));
  });

  test.each([
    ['with a lone marker', `# Widget\n\n${START}\n\nText.\n`, /marker|BADGES:END/],
    ['over 5 MB', 'A line of text.\n'.repeat(400_000), /5 MB/],
  ])('%s is left alone and fails the step, after the files were delivered', async (_, readme, cause) => {
    const github = await startGitHub({ files: { 'README.md': readme } });
    const { head_sha } = await runWithCoverage(github, 70);

    const { error } = await fail(github, TO_README);

    expect(error).toContain('README.md');
    expect(error).toMatch(cause);
    expect(github.repository.tip()).toBe(head_sha);
    expect(publishedMessage(github, 'coverage')).toBe('70%');
  });
});

describe('a retired badge', () => {
  const RETIRED = { [CONFIG]: 'badges: { coverage: false }' };

  test('leaves the README before its files go', async () => {
    const { github } = await publish();
    github.commit(RETIRED);
    let filesAtReadmePush;
    github.intercept(/^PUSH main/, () => {
      filesAtReadmePush = github.repository.files('badges');
    });

    await succeed(github, TO_README);

    expect(filesAtReadmePush).toContain('coverage.json');
    expect(github.repository.read('README.md')).not.toContain('coverage');
    expect(github.repository.files('badges')).not.toContain('coverage.json');
  });

  test('keeps its files while the README cannot be changed', async () => {
    const { github } = await publish();
    github.commit(RETIRED);
    github.guards.set('main', 'protection');

    await fail(github, TO_README);
    expect(github.repository.files('badges')).toContain('coverage.json');

    github.guards.clear();
    await succeed(github, TO_README);
    expect(github.repository.read('README.md')).not.toContain('coverage');
    expect(github.repository.files('badges')).not.toContain('coverage.json');
  });

  test('keeps a file that the README still shows elsewhere, with a warning', async () => {
    const { github, readme } = await publish();
    github.commit({ ...RETIRED, 'README.md': `${readme}\n![ours](${github.url}/raw/badges/coverage.svg)\n` });

    const result = await succeed(github, TO_README);

    expect(github.repository.files('badges')).toContain('coverage.svg');
    expect(result.warnings).toEqual([expect.stringContaining('coverage.svg')]);
  });
});
