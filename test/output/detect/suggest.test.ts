import { describe, expect, it } from 'vitest';
import { SIGNALS } from '../../../src/output/detect/signals.js';
import { suggestBadges } from '../../../src/output/detect/suggest.js';
import { UsageError } from '../../../src/support/errors.js';
import { recordingLog } from '../../helpers/log.js';
import { detect, workflow } from './support.js';

const GITHUB = { host: 'github', server: 'https://github.com', slug: 'acme/widget', defaultBranch: 'main' };
const GITLAB = { host: 'gitlab', server: 'https://gitlab.com', slug: 'acme/tools/widget', defaultBranch: 'main' };

const LIBRARY = {
  'package.json': JSON.stringify({ name: '@acme/widget', dependencies: { react: '*', pg: '*' } }),
  LICENSE: 'MIT License',
  'biome.json': '',
  'codecov.yml': '',
  Dockerfile: '',
  Makefile: '',
  ...workflow('ci.yml', { name: 'CI' }),
};

async function suggest(files, settings = {}, repository = GITHUB) {
  const log = recordingLog();
  const origin = repository ?? undefined;
  const { badges, leftOut } = await suggestBadges(await detect(files, origin), origin, settings, log);
  const byName = Object.fromEntries(badges.map((badge) => [badge.name, badge]));
  return { names: badges.map(({ name }) => name).join(' '), byName, leftOut, ...log };
}

describe('selection', () => {
  it.each([
    [{ profile: 'new' }, 'ci license javascript'],
    [
      { profile: 'active' },
      'ci codecov biome npm npm-downloads license javascript react stars forks issues contributors',
    ],
    [{}, 'ci codecov biome npm license javascript react docker'],
    [{ include: ['license', 'status'] }, 'ci license'],
    [{ include: ['tech-stack'] }, 'javascript react docker postgresql makefile'],
    [{ exclude: ['tech-stack', 'social', 'package'] }, 'ci codecov biome license'],
    [{ profile: 'new', exclude: ['status'] }, 'ci license javascript'],
  ])('%j gives %s', async (settings, names) => {
    expect((await suggest(LIBRARY, settings)).names).toBe(names);
  });

  it('gives the Scorecard to enterprises, and developer tooling not to mature projects', async () => {
    const [mature, enterprise] = await Promise.all(
      ['mature', 'enterprise'].map((profile) => suggest(LIBRARY, { profile })),
    );
    expect(enterprise.names.split(' ').filter((name) => !(name in mature.byName))).toEqual(['scorecard', 'makefile']);
  });

  it('refuses include with exclude, and an unknown category, even under a profile', async () => {
    const both = suggest({}, { profile: 'new', include: ['status'], exclude: ['social'] });
    await expect(both).rejects.toThrow('include and exclude cannot be used together.');
    const error = await suggest({}, { profile: 'new', include: ['licence'] }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toBe('"licence" is not a badge category.');
    expect(error.hint).toMatch(/^Did you mean "license"\? The categories are: status, .*tech-stack\.$/);
  });

  it('keeps the badges whose values were given, however crowded the block', async () => {
    const settings = { discord: '123', follow: '@acme.example', openssfId: '7', cloud: ['aws', 'azure', 'gcp'] };
    const { byName } = await suggest(LIBRARY, settings);
    expect(Object.keys(byName)).toHaveLength(8);
    expect(byName).toMatchObject({
      discord: { image: { path: '/discord/123' } },
      follow: { link: 'https://bsky.app/profile/acme.example', image: { message: '@acme.example', logo: 'bluesky' } },
      'best-practices': { image: { path: '/cii/level/7' } },
      aws: { image: { message: 'AWS', color: '232F3E', logo: undefined } },
      azure: { image: { message: 'Azure' } },
      gcp: { image: { logo: 'googlecloud' } },
    });
  });

  it('says so when a given value has no place in the profile', async () => {
    const { infos } = await suggest({}, { profile: 'new', follow: 'acme' });
    expect(infos).toEqual(['The follow badge is left out, as its category, community, is not selected.']);
  });
});

describe('workflows', () => {
  const statuses = async (...files) => suggest(Object.assign({}, ...files), { include: ['status', 'quality'] });

  it('get no badge if they publish the badges or are only called', async () => {
    const { names } = await statuses(
      workflow('badges.yml', { on: 'workflow_run', steps: [{ uses: 'org/badge-publisher@v1' }] }),
      workflow('shared.yml', { on: 'workflow_call' }),
      workflow('both.yml', { on: ['workflow_call', 'push'] }),
      workflow('ci.yml'),
    );
    expect(names).toBe('ci both');
  });

  it('are cut down to CI and tests from five on, and CodeQL counts as quality', async () => {
    const four = [
      workflow('a.yml', { name: 'Unit tests' }),
      ...['circle', 'latest', 'codeql'].map((n) => workflow(`${n}.yml`)),
    ];
    expect((await statuses(...four)).names).toBe('a circle latest codeql');
    const { names, byName } = await statuses(...four, workflow('stale.yml'));
    expect(names).toBe('a codeql');
    expect(byName.codeql).toMatchObject({ category: 'quality', alt: 'CodeQL' });
  });

  it.each([['push'], [{ push: { branches: ['ma*'], tags: ['v*'] } }], [{ schedule: [{ cron: '0 0 * * *' }] }]])(
    'on %j are held to the branch',
    async (on) => {
      const { byName } = await statuses(workflow('my ci.yaml', { on }));
      const link = 'https://github.com/acme/widget/actions/workflows/my%20ci.yaml';
      expect(Object.values(byName)).toMatchObject([
        { alt: 'my ci', link, image: { url: `${link}/badge.svg?branch=main` } },
      ]);
    },
  );

  it.each([
    [{ push: { branches: ['**', '!main'] } }],
    [{ push: { 'branches-ignore': 'main' } }],
    [{ push: { tags: ['v*'] } }],
    ['merge_group'],
    [['pull_request', 'merge_group']],
    ['workflow_dispatch'],
  ])('on %j get no badge, and a reason', async (on) => {
    expect(await statuses(workflow('ci.yml', { on }))).toMatchObject({
      names: '',
      leftOut: ['The ci badge is left out: no push or schedule runs ci.yml on main.'],
    });
  });

  it('get no badge for chores, and the plainest name comes first', async () => {
    const files = ['stale.yml', 'old-tests.yml', 'test.yml'].map((file) => workflow(file));
    expect((await statuses(...files)).names).toBe('test old-tests');
  });

  it.each(['backport', 'auto-merge', 'cla', 'no-response', 'clean-up', 'scorecard'])(
    'get no badge for %s',
    async (name) => {
      expect(await statuses(workflow(`${name}.yml`))).toMatchObject({
        names: '',
        leftOut: [expect.stringContaining(`${name}.yml says nothing about the code`)],
      });
    },
  );

  it('give way to other badges of their name', async () => {
    const files = { Dockerfile: '', ...workflow('docker.yml'), ...workflow('release.yml') };
    const { names } = await suggest(files, { include: ['status', 'infrastructure'] });
    expect(names).toBe('docker-workflow release-workflow docker');
  });
});

describe('hosts', () => {
  it('drops what needs a public repository from a private one, with a warning', async () => {
    const { names, byName, warnings } = await suggest(LIBRARY, { exclude: ['social'] }, { ...GITHUB, isPrivate: true });
    expect(names).toBe('ci biome license javascript react docker postgresql');
    expect(byName.license).toMatchObject({
      link: 'https://github.com/acme/widget/blob/main/LICENSE',
      image: { kind: 'static', message: 'MIT' },
    });
    expect(warnings).toEqual([
      'The repository is private, so the badges that need a public one are left out: codecov, npm, npm-downloads.',
    ]);
  });

  it('gives only static badges without a remote', async () => {
    const { names, warnings } = await suggest(LIBRARY, {}, null);
    expect(names).toBe('biome license javascript react docker postgresql');
    expect(warnings).toEqual([]);
  });

  it('asks no outside service about a GitHub Enterprise Server', async () => {
    const { byName } = await suggest(
      LIBRARY,
      { profile: 'enterprise' },
      { ...GITHUB, server: 'https://github.example' },
    );
    expect(byName.ci.image.url).toMatch(/^https:\/\/github\.example\/acme\/widget\//);
    expect(Object.values(byName).flatMap(({ image }) => image.path ?? [])).toEqual([
      '/npm/v/@acme/widget',
      '/npm/dm/@acme/widget',
    ]);
  });

  it("uses GitLab's forms, and names a self-hosted server", async () => {
    const files = { ...LIBRARY, '.gitlab-ci.yml': '' };
    const { byName } = await suggest(files, { profile: 'mature' }, GITLAB);
    expect(byName.ci).toBeUndefined();
    expect(byName.pipeline.image.url).toBe('https://gitlab.com/acme/tools/widget/badges/main/pipeline.svg');
    expect(byName.issues.image).toMatchObject({ path: '/gitlab/issues/open/acme%2Ftools%2Fwidget', query: undefined });
    const own = await suggest(files, { include: ['social'] }, { ...GITLAB, server: 'https://gitlab.example' });
    expect(own.byName.stars.image.query).toEqual({ gitlab_url: 'https://gitlab.example' });
  });

  it("uses Bitbucket's forms", async () => {
    const bitbucket = { ...GITHUB, host: 'bitbucket', server: 'https://bitbucket.org' };
    const { byName } = await suggest({ 'bitbucket-pipelines.yml': '' }, { profile: 'active' }, bitbucket);
    expect(Object.values(byName).map(({ image }) => image.path)).toEqual([
      '/bitbucket/pipelines/acme/widget/main',
      '/bitbucket/last-commit/acme/widget/main',
    ]);
  });
});

describe('the catalogue', () => {
  const pom = (name, body = '') =>
    `<project><groupId>org.acme</groupId><artifactId>${name}</artifactId>${body}</project>`;

  it.each([
    [{ 'pyproject.toml': 'project.name = "w"' }, ['/pypi/v/w', '/pypi/dm/w']],
    [
      { 'setup.py': 'setup(name="w", classifiers=["Programming Language :: Python :: 3"])' },
      ['/pypi/v/w', '/pypi/dm/w', '/pypi/pyversions/w'],
    ],
    [{ 'pubspec.yaml': 'name: w' }, ['/pub/v/w']],
    [{ 'packages/widget/pubspec.yaml': 'name: widget' }, ['/pub/v/widget']],
    [
      { 'pom.xml': pom('w', '<licenses><a>1</a></licenses><developers><a>1</a></developers><scm><a>1</a></scm>') },
      ['/maven-central/v/org.acme/w'],
    ],
    [{ 'pom.xml': pom('w') }, []],
    [
      {
        'pom.xml': pom('all', '<modules><module>core</module></modules><id>ossrh</id>'),
        'core/pom.xml': pom('widget'),
      },
      ['/maven-central/v/org.acme/widget'],
    ],
    [
      {
        'settings.gradle': 'include ":widget"',
        'gradle.properties': 'GROUP=org.acme',
        'widget/build.gradle': 'id "com.vanniktech.maven.publish"',
      },
      ['/maven-central/v/org.acme/widget'],
    ],
    [
      { 'Cargo.toml': 'workspace.members = ["crates/*"]', 'crates/lib/Cargo.toml': 'package.name = "widget"' },
      ['/crates/v/widget', '/crates/d/widget'],
    ],
    [
      { 'package.json': '{"name": "w-monorepo", "workspaces": ["p/*"]}', 'p/w/package.json': '{"name": "w"}' },
      ['/npm/v/w', '/npm/dm/w'],
    ],
    [{ 'package.json': '{"name": "w", "engines": {"vscode": "*"}}' }, []],
    [workflow('r.yml', { on: 'release' }), ['/github/v/release/acme/widget']],
    [{ ...workflow('r.yml', { on: 'release' }), 'w.gemspec': 's.name = "w"' }, ['/gem/v/w']],
    [{ 'Cargo.toml': 'package.name = "w"', 'package.json': '{"name": "w"}' }, ['/npm/v/w', '/npm/dm/w', '/crates/v/w']],
    [{ '.travis.yml': '', ...workflow('ci.yml', { on: 'pull_request' }) }, []],
    [workflow('scorecard.yml', { steps: [{ uses: 'ossf/scorecard-action@v2' }] }), []],
    [{ '.readthedocs.yaml': '', 'composer.json': '{"name": "acme/widget"}' }, ['/packagist/v/acme/widget']],
    [{ '.github/FUNDING.yml': 'patreon: acme' }, []],
    [{ 'Cargo.toml': 'package.name = "w"' }, ['/crates/v/w', '/crates/d/w']],
    [{ 'W.csproj': '<Project/>' }, ['/nuget/v/W']],
    [{ 'composer.json': '{"name": "acme/w"}' }, ['/packagist/v/acme/w']],
    [{ 'w.gemspec': 's.name = "w"' }, ['/gem/v/w']],
    [{ 'mix.exs': '[app: :w, package: []]' }, ['/hexpm/v/w']],
    [{ 'go.mod': 'module example.com/w' }, ['https://pkg.go.dev/example.com/w']],
    [{ 'sonar-project.properties': 'sonar.projectKey = acme:w' }, ['/sonar/quality_gate/acme%3Aw']],
    [{ '.travis.yml': '', '.coveralls.yml': '' }, ['/travis/com/acme/widget', '/coverallsCoverage/github/acme/widget']],
    [
      { '.circleci/config.yml': '', '.readthedocs.yaml': '' },
      ['/circleci/build/github/acme/widget', '/readthedocs/widget'],
    ],
    [{ '.github/FUNDING.yml': 'github: [acme]' }, ['https://github.com/sponsors/acme']],
  ])('has for %j: %j', async (files, addresses) => {
    const { byName } = await suggest(files, { exclude: ['language'] });
    expect(Object.values(byName).map(({ image, link }) => image.path ?? link)).toEqual(addresses);
  });

  it('has no package badge for a private manifest', async () => {
    expect((await suggest({ 'package.json': '{"name": "a", "private": true}' }, { include: ['package'] })).names).toBe(
      '',
    );
  });

  it('shows a licence without a file as text', async () => {
    const { byName } = await suggest({ 'package.json': '{"license": "MIT"}' });
    expect(byName.license).toMatchObject({ link: 'https://spdx.org/licenses/MIT.html', image: { message: 'MIT' } });
  });

  it.each([
    ['MIT', { LICENSE: `MIT License\n${'Further terms. '.repeat(100)}` }],
    ['MIT OR ISC', { 'package.json': '{"license": "MIT OR ISC"}', 'LICENSE-MIT': '', 'LICENSE-BSD': '' }],
    [undefined, { LICENSE: 'Terms of our own.' }],
  ])('does not ask the host for a licence that it may not recognise, and shows %s', async (id, files) => {
    const { byName } = await suggest(files, { include: ['license'] });
    expect(Object.values(byName).map(({ image }) => image.message)).toEqual(id ? [id] : []);
  });

  it('has a real logo and colour for every tool', async () => {
    const empty = await detect({});
    const badges = [];
    for (const technology of Object.values(SIGNALS).flatMap(Object.keys)) {
      const project = { ...empty, technologies: [technology] };
      badges.push(...(await suggestBadges(project, undefined, { profile: 'enterprise' }, recordingLog())).badges);
    }
    expect(badges.length).toBeGreaterThan(60);
    expect(badges.filter(({ image }) => !image.logo || !/^[\dA-F]{6}$/.test(image.color))).toEqual([]);
  });
});
