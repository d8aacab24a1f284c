import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { DEFAULT_CONFIG } from '../../../src/config/config.js';
import { planSetup } from '../../../src/tools/init/plan.js';
import { recordingLog } from '../../helpers/log.js';
import { workflowErrors } from '../../helpers/workflow-parser.js';
import { detect, memoryTree, workflow } from '../../output/detect/support.js';

async function plan(files, config = DEFAULT_CONFIG) {
  const log = recordingLog();
  const request = { tree: memoryTree(files), project: await detect(files), config, defaultBranch: 'trunk', log };
  return { ...(await planSetup(request)), ...log };
}

const watches = ({ content }) => parse(content).on.workflow_run.workflows;
const upload = (path) => ({ uses: 'actions/upload-artifact@v7', with: { path } });

describe('the workflow', () => {
  it('watches what can give badges or a new tag, and a nameless workflow by its path', async () => {
    const result = await plan({
      ...workflow('a.yml', { name: 'Build' }),
      ...workflow('b.yaml', { on: 'workflow_dispatch' }),
      ...workflow('c.yml', { name: 'Publish', on: 'release' }),
      ...workflow('d.yml', { name: 'Labels', on: 'pull_request_target' }),
      ...workflow('e.yml', { name: 'Shared tests', on: 'workflow_call' }),
      ...workflow('f.yml', { name: 'Build' }),
    });
    expect(watches(result)).toEqual(['Build', '.github/workflows/b.yaml', 'Publish']);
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

describe('advice', () => {
  const adviceFor = async (steps, files = {}) => (await plan({ ...files, ...workflow('ci.yml', { steps }) })).advice;
  const scripts = (table) => ({ 'package.json': JSON.stringify({ scripts: table }) });
  const uploaded = (advice) => parse(advice.at(-1).add)[0].with.path.trim().split('\n');

  it.each([
    ['npx vitest run', '--reporter=junit', '--coverage'],
    ['yarn jest', 'jest-junit', '--coverage'],
    ['npx mocha', 'xunit', 'c8'],
    ['node --import tsx --test', '--test-reporter=junit', 'c8'],
    ['bun test', '--reporter=junit', 'lcov'],
    ['deno test -A', '--junit-path', '--coverage'],
    ['uv run pytest -q', '--junitxml', '--cov-report=xml'],
    ['python -m unittest discover', 'xmlrunner', 'coverage xml'],
    ['go test ./...', '-json', '-coverprofile'],
    ['cargo +stable test --all', 'profile.default.junit', 'llvm-cov'],
    ['dotnet test', 'trx', 'XPlat'],
    ['bundle exec rspec', 'RspecJunitFormatter', 'SimpleCov'],
    ['bin/rails db:test:prepare test', 'JUnitReporter', 'SimpleCov'],
    ['vendor/bin/phpunit', '--log-junit', '--coverage-clover'],
    ['mix test', 'JUnitFormatter', 'coveralls.lcov'],
    ['swift test', '--xunit-output', '--enable-code-coverage'],
  ])('for "%s" names the flags and the step, and is content once they are there', async (command, tests, coverage) => {
    const advice = await adviceFor([command]);
    expect(advice).toMatchObject([
      { workflow: 'ci.yml', job: 'main', lacks: 'tests', add: expect.stringContaining(tests) },
      { lacks: 'coverage', add: expect.stringContaining(coverage) },
      { lacks: 'upload' },
    ]);
    const mended = [`${command} ${advice[0].add} ${advice[1].add}`, ...parse(advice[2].add)];
    expect(await adviceFor(mended)).toEqual([]);
    expect(await workflowErrors(Object.values(workflow('ci.yml', { steps: mended }))[0])).toEqual([]);
  });

  it.each([
    ['./mvnw -B verify', '**/target/surefire-reports/*.xml'],
    ['./gradlew build', '**/build/test-results/**/*.xml'],
  ])('knows that "%s" writes its test report unasked', async (command, path) => {
    const advice = await adviceFor([command]);
    expect(advice.map(({ lacks }) => lacks)).toEqual(['coverage', 'upload']);
    expect(uploaded(advice)).toContain(path);
  });

  it.each([
    'pip install pytest',
    'python -m pip install -U \\\n  pytest',
    'echo run pytest\n# go test',
    'mvn package -DskipTests',
    './gradlew build -x test',
    'npm run lint',
    'test -f dist/cli.js',
  ])('takes %j for no test run', async (command) => {
    expect(await adviceFor([command], scripts({ lint: 'eslint . && npm run lint', test: 'jest' }))).toEqual([]);
  });

  it('follows package scripts and task files', async () => {
    const nested = await adviceFor(
      ['pnpm test'],
      scripts({ test: 'tsc && pnpm run test:unit', 'test:unit': 'jest --coverage' }),
    );
    expect(nested).toMatchObject([{ how: expect.stringContaining('from Jest') }, { lacks: 'upload' }]);
    const made = await adviceFor(['make test'], {
      Makefile: 'test:\n\tgo test -coverprofile=c.out -json ./... > t.json',
    });
    expect(uploaded(made)).toEqual(['t.json', 'c.out']);
  });

  it("reads the runner's configuration", async () => {
    const files = {
      'pyproject.toml': 'tool.pytest.ini_options.addopts = ["--junitxml=out/a.xml", "--cov-report=xml:out/b.xml"]',
    };
    expect(uploaded(await adviceFor(['pytest'], files))).toEqual(['out/a.xml', 'out/b.xml']);
  });

  it.each([
    ['out', undefined],
    ['./out/*.xml', undefined],
    ['${{ github.workspace }}/out/', undefined],
    ['dist', ['out/a.xml', 'out/b.xml']],
    ['dist\nout/a.xml', ['out/b.xml']],
  ])('finds that uploading %j leaves out %j', async (path, missing) => {
    const advice = await adviceFor(['pytest --junitxml out/a.xml --cov-report xml:out/b.xml', upload(path)]);
    expect(advice.length > 0 ? uploaded(advice) : undefined).toEqual(missing);
  });

  it('uploads after a failure too, hidden files included where the report is one', async () => {
    const [step] = parse((await adviceFor(['rspec'])).at(-1).add);
    expect(step).toMatchObject({ if: '${{ !cancelled() }}', with: { 'include-hidden-files': true } });
  });

  it('is general for a runner that cannot be told', async () => {
    expect(uploaded(await adviceFor(['./scripts/test.sh']))).toEqual(['reports/']);
    expect(await adviceFor(['./scripts/test.sh', upload('test-results')])).toEqual([]);
  });

  it('reaches the jobs of a reusable workflow', async () => {
    const { advice } = await plan({
      '.github/workflows/ci.yml': 'on: push\njobs: { call: { uses: ./.github/workflows/shared.yml } }',
      ...workflow('shared.yml', { on: 'workflow_call', steps: ['flutter test --coverage'] }),
    });
    expect(advice).toMatchObject([{ workflow: 'shared.yml', lacks: 'upload' }]);
  });

  it('asks for no push trigger where the merge queue runs', async () => {
    expect((await plan(workflow('ci.yml', { on: '[pull_request, merge_group]' }))).advice).toEqual([]);
  });

  it('asks for a push trigger where only pull requests run', async () => {
    const { advice } = await plan(workflow('ci.yml', { on: 'pull_request' }));
    expect(advice).toMatchObject([{ lacks: 'trigger' }]);
    expect(parse(advice[0].add)).toEqual({ push: { branches: ['trunk'] } });
  });
});
