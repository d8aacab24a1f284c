import { posix } from 'node:path';
import { type RunnerCall, shows, type TestRunner, withFlagsAfter } from './runner.js';

const ADDOPTS = /^[\w.]*addopts *= *(?:\[[^\]]*\]|""".*?"""|[^\n]*(?:\n[ \t][^\n]*)*)/gms;
const COVERAGE_SOURCES = /^\[(?:tool\.coverage\.|coverage:)?run\][^[]*?^(?:source|source_pkgs|include) *=/m;
const NOT_THE_CODE = /^(?:tests?|testing|docs?|examples?|scripts|benchmarks?|tools)$/;

export function hasCoveragePyReport({ evidence, others }: RunnerCall): boolean {
  return /--cov-report[= ]["']?(?:xml|json|lcov)/.test(evidence) || /\bcoverage (?:xml|json|lcov)\b/.test(others);
}

export const pytestRunner: TestRunner = {
  name: 'pytest',
  program: /^py\.?test(?: |$)/,
  recipe: 'python',
  settings: ['pyproject.toml', '{,.}pytest.{ini,toml}', 'setup.cfg', 'tox.ini'],
  ownSettings: (text) => text.match(ADDOPTS)?.join('\n') ?? '',
  writes: { tests: shows(/--junit-?xml|--json-report/), coverage: hasCoveragePyReport },
  async rewrite(invocation, lacks) {
    const { command, evidence } = invocation;
    const flags = lacks.includes('tests') ? ['--junitxml=junit.xml'] : [];
    const needs: string[] = [];
    if (lacks.includes('coverage')) {
      // pytest-cov would take the measuring away from `coverage run`.
      if (/\bcoverage run\b|--no-cov\b/.test(evidence)) return undefined;
      if (!/--cov(?![\w-])/.test(evidence)) {
        flags.push(...(await coverageFilter(invocation)));
        needs.push('pytest-cov');
      }
      // Naming any report switches off the table in the log.
      if (!evidence.includes('--cov-report')) flags.push('--cov-report=term');
      flags.push('--cov-report=xml');
    }
    const rewritten = withFlagsAfter(command.text, /(?<=^|[ /])py\.?test(?= |$)/, flags);
    return rewritten === undefined ? undefined : { command: rewritten, needs };
  },
};

/** A bare `--cov` obeys the sources in coverage.py's settings. With none, it would count the tests as covered code. */
async function coverageFilter({ command: { folder }, files }: RunnerCall): Promise<string[]> {
  const settings = await files.readAll('{.coveragerc,pyproject.toml,setup.cfg,tox.ini}', ({ text }) => text, folder);
  if (settings.some((text) => COVERAGE_SOURCES.test(text))) return ['--cov'];

  const names: string[] = [];
  for (const path of [...(await files.find('src/*/', folder)), ...(await files.find('*/', folder))]) {
    const isPackage = (await files.find('__init__.py', path)).length > 0;
    if (isPackage && !NOT_THE_CODE.test(posix.basename(path))) names.push(posix.basename(path));
  }
  return names.length > 0 ? names.map((name) => `--cov=${name}`) : ['--cov'];
}
