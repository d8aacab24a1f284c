import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { DEFAULT_CONFIG } from '../../../src/config/config.js';
import { planSetup } from '../../../src/tools/init/plan.js';
import { recordingLog } from '../../helpers/log.js';
import { workflowErrors } from '../../helpers/workflow-parser.js';
import { detect, memoryTree, workflow } from '../../output/detect/support.js';

async function plan(files, config = DEFAULT_CONFIG, review = false) {
  const log = recordingLog();
  const request = {
    tree: memoryTree(files),
    project: await detect(files),
    config,
    defaultBranch: 'trunk',
    review,
    log,
  };
  return { ...(await planSetup(request)), ...log };
}

const watches = ({ content }) => parse(content).on.workflow_run.workflows;
const upload = (path, condition = 'always()') => ({
  if: condition,
  uses: 'actions/upload-artifact@v7',
  with: { path },
});

describe('the workflow', () => {
  it('watches what can give badges or a new tag, and a nameless workflow by its path', async () => {
    const result = await plan({
      ...workflow('a.yml', { name: 'Build' }),
      ...workflow('b.yaml'),
      ...workflow('c.yml', { name: 'Publish', on: 'release' }),
      ...workflow('d.yml', { name: 'Labels', on: 'pull_request_target' }),
      ...workflow('e.yml', { name: 'Shared tests', on: 'workflow_call' }),
      ...workflow('f.yml', { name: 'Build' }),
      ...workflow('g.yml', { name: 'Close old threads', on: 'schedule', steps: [{ uses: 'actions/stale@v9' }] }),
      ...workflow('h.yml', { name: 'Sync labels' }),
      ...workflow('i.yml', { name: 'Update snapshots', on: 'schedule', steps: ['npx jest -u'] }),
      ...workflow('j.yml', { name: 'Old build', on: { push: { branches: ['v1'] } } }),
      ...workflow('k.yml', { name: 'By hand', on: 'workflow_dispatch' }),
      ...workflow('l.yml', { name: 'CodeQL', on: 'schedule' }),
      ...workflow('m.yml', { name: 'autofix.ci' }),
    });
    expect(watches(result)).toEqual(['Build', '.github/workflows/b.yaml', 'Publish', 'CodeQL']);
    expect(await workflowErrors(result.content)).toEqual([]);
  });

  it.each([
    ['C++ [x86]', String.raw`C\+\+ \[x86\]`],
    ['!ready? *', String.raw`\!ready\? \*`],
    ...['on', '1.0', 'null', 'a, b: #c', "it's", '{x}', '🚀 Tests', 'two\nlines'].map((name) => [name, name]),
  ])('watches %j as %j', async (name, pattern) => {
    const result = await plan(workflow('ci.yml', { name }));
    expect(watches(result)).toEqual([pattern]);
    expect(await workflowErrors(result.content)).toEqual([]);
  });

  it('watches any name so that the action finds that workflow again', async () => {
    const names = fc.string({ minLength: 1 }).filter((name) => name.trim() && !name.includes('${{'));
    const findsAgain = async (name) => {
      const files = workflow('ci.yml', { name });
      const { path, content } = await plan(files);
      expect((await plan({ ...files, [path]: content })).watched).toMatchObject([{ name }]);
    };
    await fc.assert(fc.asyncProperty(names, findsAgain), { seed: 1, numRuns: 50 });
  });

  it('does not take the name of a workflow that it watches', async () => {
    expect(parse((await plan(workflow('a.yml', { name: 'badges' }))).content).name).toBe('badge-publisher');
  });

  it('may read alerts only if a badge counts them', async () => {
    const permissions = async (badges) => {
      const { content } = await plan(workflow('ci.yml'), { ...DEFAULT_CONFIG, badges: new Map(badges) });
      expect(await workflowErrors(content)).toEqual([]);
      return parse(content).permissions;
    };
    const least = { actions: 'read', contents: 'write' };
    expect(await permissions([['lint', false]])).toEqual(least);
    expect(
      await permissions([
        ['a', { source: 'alerts' }],
        ['b', { source: 'alerts', of: 'dependabot' }],
      ]),
    ).toEqual({
      ...least,
      'security-events': 'read',
      'vulnerability-alerts': 'read',
    });
  });

  it('is not written a second time under another name, and what it misses is told', async () => {
    const on = { workflow_run: { workflows: ['CI'] } };
    const result = await plan({
      ...workflow('shields.yml', { on, steps: [{ uses: 'org/badge-publisher@v1' }] }),
      ...workflow('ci.yml', { name: 'CI' }),
      ...workflow('e2e.yml', { name: 'E2E' }),
    });
    expect(result).toMatchObject({ path: '.github/workflows/shields.yml', content: undefined });
    expect(result.infos).toEqual(['.github/workflows/shields.yml does not watch "E2E".']);
  });

  it('is told the name to write where it watches only a file', async () => {
    const on = { workflow_run: { workflows: ['ci'] } };
    const { warnings } = await plan({
      ...workflow('shields.yml', { on, steps: [{ uses: 'org/badge-publisher@v1' }] }),
      ...workflow('ci.yml', { name: 'Node.js CI' }),
    });
    expect(warnings).toEqual([expect.stringContaining('Write "Node.js CI"')]);
  });
});

describe('with --review', () => {
  const planReview = (files) => plan(files, DEFAULT_CONFIG, true);
  const CI = workflow('ci.yml', { name: 'CI', on: ['push', 'pull_request'], steps: ['npx jest'] });
  const ours = (inputs) => ({ uses: 'org/badge-publisher@v1', with: inputs });
  const AFTER_CI = { workflow_run: { workflows: ['CI'], branches: ['trunk'] } };
  const triggerAdvice = ({ advice }) => advice.filter(({ lacks }) => lacks === 'trigger');

  it('a badges workflow that is there stays, and the review is told where it publishes', async () => {
    const steps = [ours({ 'commit-readme': true, config: 'ci/b.yml', 'publish-dir': '1.0', token: 'x' })];
    const files = { ...CI, ...workflow('badges.yml', { on: AFTER_CI, steps }) };
    const { path, content } = await planReview(files);
    expect(path).toBe('.github/workflows/badges-review.yml');
    expect(await workflowErrors(content)).toEqual([]);
    const { on, jobs } = parse(content);
    expect(on).toEqual({ workflow_run: { workflows: ['CI'], types: ['completed'] } });
    expect(Object.values(jobs).flatMap((job) => job.steps)).toEqual([
      ours({ mode: 'review', config: 'ci/b.yml', 'publish-branch': 'badges', 'publish-dir': '1.0' }),
    ]);

    const again = await planReview({ ...files, [path]: content });
    expect(again).toMatchObject({ content: undefined, infos: [`${path} already reviews pull requests.`] });
    await expect(planReview({ ...files, [path]: 'on: push' })).rejects.toThrow('does not review pull requests');
  });

  it('a job that tests and publishes by itself is told to add a step', async () => {
    const files = workflow('ci.yml', { steps: ['npx jest', ours({ reports: 'junit.xml' })] });
    await expect(planReview(files)).rejects.toMatchObject({ hint: expect.stringContaining('"mode: review"') });
  });

  it('names the test workflows that do not run for pull requests, but no nightly or release one', async () => {
    const others = {
      ...workflow('nightly.yml', { on: 'schedule', steps: ['npx jest'] }),
      ...workflow('ship.yml', { steps: ['npx jest', 'npm publish'] }),
    };
    const result = await planReview({ ...CI, ...others, ...workflow('e2e.yml', { steps: ['npx jest'] }) });
    expect(triggerAdvice(result)).toMatchObject([{ workflow: 'e2e.yml', add: 'pull_request:' }]);
    expect(result.warnings).toEqual([]);
    expect((await planReview(others)).warnings).toEqual([expect.stringContaining('runs on "pull_request"')]);
  });

  it('tests that run only for pull requests get the collecting step too', async () => {
    const files = { ...CI, ...workflow('e2e.yml', { on: 'pull_request', steps: ['npx jest'] }) };
    const lackUpload = ({ advice }) => advice.filter(({ lacks }) => lacks === 'upload').map((one) => one.workflow);
    expect(lackUpload(await plan(files))).toEqual(['ci.yml']);
    expect(lackUpload(await planReview(files))).toEqual(['ci.yml', 'e2e.yml']);
  });

  it('a step in another mode is not taken for the one that publishes', async () => {
    const result = await planReview({
      ...workflow('ci.yml', {
        name: 'CI',
        on: ['push', 'pull_request'],
        steps: ['npx jest', ours({ mode: 'review' })],
      }),
      ...workflow('build-fleet.yml', { steps: [ours({ mode: 'fleet', 'commit-readme': true })] }),
    });
    expect(watches(result)).toEqual(['CI']);
    expect(Object.keys(parse(result.content).jobs)).toEqual(['badges', 'review']);
    expect(result.infos).toEqual([expect.stringContaining('ci.yml, change "mode: review"')]);
  });
});

describe('advice', () => {
  const adviceFor = async (steps, files = {}) => (await plan({ ...files, ...workflow('ci.yml', { steps }) })).advice;
  const scripts = (table, path = 'package.json') => ({ [path]: JSON.stringify({ scripts: table }) });
  const NO_TESTS = [{ how: expect.stringContaining('No test command was found') }];
  const JEST = 'jest --coverage --json --outputFile=jest.json';

  it.each([
    ['bun test', 'javascript'],
    ['python -m unittest discover', 'python'],
    ['uv run tox', 'python'],
    ["tox -e ${{ format('py{0}', matrix.python) }}", 'python'],
    ['coverage run -m pytest', 'python'],
    ['go test ./... | tee log', 'go'],
    ['for d in a b; do go test ./$d; done', 'go'],
    ['pytest a\npytest b', 'python'],
    ['cargo +stable test --all', 'rust'],
    ['./gradlew build', 'java'],
    ['dotnet test', 'net'],
    ['bin/rails db:test:prepare test', 'ruby'],
    ['composer exec phpunit', 'php'],
    ['flutter test', 'dart'],
    ['ctest -j2', 'c'],
    ['swift test', 'other-languages'],
    ['./scripts/test.sh', 'recipes'],
  ])('for %j is the recipe "%s", and the step', async (command, recipe) => {
    const advice = await adviceFor([command], { gradlew: '#!/bin/sh\nexec java' });
    expect(advice.pop()).toMatchObject({ workflow: 'ci.yml', job: 'main', lacks: 'upload' });
    expect([...new Set(advice.map(({ add }) => add.split('getting-started.md#')[1]))]).toEqual([recipe]);
  });

  it.each([
    'pip install pytest',
    'python -m pip install -U \\\n  pytest',
    'uv run --with pytest mypy',
    'echo run pytest\n# go test',
    'pytest --version',
    'mvn package -DskipTests',
    './gradlew build -x test',
    'npm run lint',
    'npm test',
    'make docs',
    'tox -e docs',
    'test -f dist/cli.js',
  ])('takes %j for no test run, and says that it found none', async (command) => {
    const files = {
      ...scripts({ lint: 'eslint . && npm run lint', test: 'npm run lint', unit: 'jest' }),
      Makefile: 'test:\n\tpytest\ndocs:\n\tsphinx-build . out\n',
      'tox.ini': '[testenv]\ncommands = pytest\n[testenv:docs]\ncommands = sphinx-build . out\n',
    };
    expect(await adviceFor([command], files)).toMatchObject(NO_TESTS);
  });

  it.each([
    ['docs', '{ run: pytest --doctest-modules }'],
    ['downstream', '{ run: pytest }'],
    ['test', '{ uses: actions/checkout@v7, with: { repository: acme/other } }, { run: pytest }'],
  ])("does not take the job %s with %s for the project's tests", async (id, steps) => {
    const text = `on: push\njobs: { ${id}: { steps: [${steps}] } }`;
    expect((await plan({ '.github/workflows/ci.yml': text })).advice).toMatchObject(NO_TESTS);
  });

  it.each([
    ['src/app', 'src/app/web'],
    ['./app/', `\${{ github.workspace }}/app/web`],
    [`\${{ env.GOPATH }}/app`, `\${{ env.GOPATH }}/app/web`],
    ['', `\${{ github.workspace }}/web`],
  ])('finds the scripts of a checkout at %j from the working directory %j', async (path, folder) => {
    const steps = [
      { uses: 'actions/checkout@v7', with: { path } },
      { run: 'npm test', 'working-directory': folder },
    ];
    const [advice] = await adviceFor(steps, scripts({ test: 'jest' }, 'web/package.json'));
    expect(advice).toMatchObject({ file: 'web/package.json', add: JEST });
  });

  it.each([
    ['go get ./...\nmake test\n./report', 'make test'],
    ['go get ./...\n./check', './check'],
    ['cd /tmp/copy && npm test', 'npm test'],
  ])('in a step named for tests, takes of %j the command %j', async (run, command) => {
    const [advice] = await adviceFor([{ name: 'Test', run }]);
    expect(advice.how).toContain(`which reports "${command}" writes`);
  });

  it.each([
    ['pnpm test', scripts({ test: 'tsc && pnpm run test:unit', 'test:unit': 'jest' }), 'package.json', JEST],
    ['cd web && npm test', scripts({ test: 'jest' }, 'web/package.json'), 'web/package.json', JEST],
    [
      { run: 'yarn test', 'working-directory': 'a/' },
      scripts({ test: 'jest' }, 'a/package.json'),
      'a/package.json',
      JEST,
    ],
    ['pnpm -r test', scripts({ test: 'jest' }, 'packages/a/package.json'), 'packages/a/package.json', JEST],
    ['make check', { Makefile: 'check: unit\nunit:\n\t@jest\nother:\n\tjest -u\n' }, 'Makefile', JEST],
    ['./ci/go.sh', { 'ci/go.sh': 'set -e\njest # --coverage\n' }, 'ci/go.sh', JEST],
    [
      'tox -e py',
      { 'tox.ini': '[testenv]\ncommands =\n  pytest --cov=a {posargs}\n[pytest]\n# addopts = --junitxml=a.xml' },
      'tox.ini',
      'pytest --junitxml=junit.xml --cov-report=term --cov-report=xml --cov=a {posargs}',
    ],
  ])('for %j gives the whole command, in the file that holds it', async (step, files, file, add) => {
    expect(await adviceFor([step], files)).toMatchObject([
      { lacks: 'tests', file, add },
      { lacks: 'coverage', file, add },
      { lacks: 'upload' },
    ]);
  });

  it('gives a script that is called with and without coverage one command', async () => {
    const advice = await adviceFor(
      ['npm test', 'npm run cover'],
      scripts({ test: 'mocha', cover: 'nyc -r lcov npm test' }),
    );
    expect(advice).toMatchObject([{ lacks: 'tests', add: expect.stringMatching(/^mocha /) }, { lacks: 'upload' }]);
  });

  it("reads the runner's configuration", async () => {
    const files = { 'pyproject.toml': 'tool.pytest.ini_options.addopts = ["--junitxml=a.xml", "--cov-report=xml"]' };
    expect(await adviceFor(['pytest'], files)).toMatchObject([{ lacks: 'upload' }]);
  });

  it.each([
    ['out', 'always()', 0],
    ['./out/*.xml', '${{ !cancelled() }}', 0],
    ['${{ github.workspace }}/out/', 'success() || failure()', 0],
    ['out', 'failure()', 1],
    ['out', '', 1],
    ['dist\nout/a.xml', 'always()', 1],
  ])('finds that uploading %j if %j leaves %i thing to do', async (path, condition, count) => {
    const advice = await adviceFor(['pytest --junitxml out/a.xml --cov-report xml:out/b.xml', upload(path, condition)]);
    expect(advice).toHaveLength(count);
  });

  it('reaches the jobs of a reusable workflow', async () => {
    const { advice } = await plan({
      '.github/workflows/ci.yml': 'on: push\njobs: { call: { uses: ./.github/workflows/shared.yml } }',
      ...workflow('shared.yml', { on: 'workflow_call', steps: [JEST] }),
    });
    expect(advice).toMatchObject([{ workflow: 'shared.yml', lacks: 'upload' }]);
  });

  it.each([
    [['pull_request', 'merge_group'], [], []],
    ['pull_request', [], [{ push: { branches: ['trunk'] } }]],
    [{ pull_request: null, push: { branches: ['old'] } }, [], [['trunk']]],
    [{ pull_request: null, push: { tags: ['v*'] } }, ['npm publish'], []],
  ])('for a workflow on %j with %j asks for the triggers %j', async (on, steps, triggers) => {
    const { advice } = await plan(workflow('ci.yml', { on, steps: [JEST, ...steps] }));
    expect(advice.filter(({ lacks }) => lacks === 'trigger').map(({ add }) => parse(add))).toEqual(triggers);
  });
});
