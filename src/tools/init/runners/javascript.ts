import { asRecord } from '../../../support/json.js';
import { variablesOf } from '../shell.js';
import { type ReportKind, type Rewrite, type RunnerCall, shows, type TestRunner, withFlagsAfter } from './runner.js';

const READABLE_COVERAGE = /\b(?:lcov|lcovonly|clover|cobertura|json|json-summary)\b/;
const COVERAGE_TOOL = /(?:^|[\s/])(?:c8|nyc) /;
const C8 = 'npx c8 --reporter=text --reporter=lcov';

/** Of a package.json, only these keys. Its scripts and dependencies say nothing of this command. */
function keysOfManifest(...keys: string[]): TestRunner['ownSettings'] {
  return (text, path) => {
    if (!path.endsWith('package.json')) return text;
    const manifest = asRecord(JSON.parse(text));
    return JSON.stringify(keys.map((key) => manifest[key]));
  };
}

/** Those of the packages that neither the command's own package.json nor the root's lists. */
async function missing({ command, files }: RunnerCall, packages: string[]): Promise<string[]> {
  const read = (folder: string): Promise<string[]> => files.readAll('package.json', ({ text }) => text, folder);
  const manifests = [...(await read('')), ...(await read(command.folder))].join();
  return packages.filter((name) => !new RegExp(`"${name}"\\s*:\\s*"`).test(manifests));
}

/** Whether the coverage reporters, if `list` finds that any were chosen, have one that we read. */
function keepsReadableCoverage(evidence: string, list: RegExp): boolean {
  const chosen = evidence.match(list);
  return !chosen || READABLE_COVERAGE.test(chosen.join());
}

const VITEST_COVERAGE_REPORTERS = /--coverage\.reporter[= ]\S+|\breporter['"]?: *(?:\[[^\]]*|\S+)/g;

const vitest: TestRunner = {
  name: 'Vitest',
  program: /^vitest(?! (?:bench|list|init|typecheck)\b| .*--merge-?[rR]eports)(?: |$)/,
  recipe: 'javascript',
  settings: ['{vitest,vite}.config.*'],
  writes: {
    tests: shows(/--reporter[= ](?:junit|json)|['"]junit['"]/, /outputFile/),
    coverage: (invocation) =>
      shows(
        /--coverage(?:\.enabled)?(?:=true)?(?:\s|$)|coverage: *\{[^}]*enabled: *true/,
        /reportOnFailure(?![=:] *false)/,
      )(invocation) && keepsReadableCoverage(invocation.evidence, VITEST_COVERAGE_REPORTERS),
  },
  async rewrite(invocation, lacks) {
    const { command, evidence } = invocation;
    const given = [...command.callers, command.text].join(' ');
    const flags: string[] = [];
    if (lacks.includes('tests')) {
      if (given.includes('--outputFile')) return undefined;
      if (!given.includes('--reporter')) flags.push('--reporter=default');
      flags.push('--reporter=junit', '--outputFile.junit=junit.xml');
    }
    if (lacks.includes('coverage')) {
      if (!/--coverage(?:\.enabled)?(?:[\s=]|$)/.test(given)) flags.push('--coverage.enabled=true');
      if (!keepsReadableCoverage(evidence, VITEST_COVERAGE_REPORTERS)) {
        flags.push('--coverage.reporter=text', '--coverage.reporter=lcov');
      }
      flags.push('--coverage.reportOnFailure=true');
    }
    const provider = /provider\W+istanbul/.test(evidence) ? '@vitest/coverage-istanbul' : '@vitest/coverage-v8';
    const needs = lacks.includes('coverage') ? await missing(invocation, [provider]) : [];
    return { command: [command.text, ...flags].join(' '), needs };
  },
};

const JEST_COVERAGE_REPORTERS = /--coverageReporters[= ]\S+|coverageReporters['"]?: *\[[^\]]*/g;
const JEST_COVERAGE = /--(?:coverage|collectCoverage)(?:=true)?(?:\s|$)|collectCoverage['"]?: *true/;

const jest: TestRunner = {
  name: 'Jest',
  program: /^jest(?: |$)/,
  recipe: 'javascript',
  settings: ['jest.config.*', 'package.json'],
  ownSettings: keysOfManifest('jest', 'jest-junit'),
  writes: {
    // By default jest-junit leaves out a test file that does not load. Jest's own JSON has it.
    tests: (invocation) =>
      shows(/--json\b/, /--outputFile/)(invocation) || shows(/jest-junit/, /report_?Test_?Suite_?Errors/i)(invocation),
    coverage: ({ evidence }) =>
      JEST_COVERAGE.test(evidence) && keepsReadableCoverage(evidence, JEST_COVERAGE_REPORTERS),
  },
  async rewrite({ command, evidence }, lacks) {
    if (/--(?:json|outputFile|coverage=false|no-coverage)/.test(evidence)) return undefined;
    const flags: string[] = [];
    if (lacks.includes('coverage')) {
      if (!keepsReadableCoverage(evidence, JEST_COVERAGE_REPORTERS)) {
        flags.push('--coverageReporters=text', '--coverageReporters=lcov');
      }
      if (!JEST_COVERAGE.test(evidence)) flags.push('--coverage');
    }
    if (lacks.includes('tests')) flags.push('--json', '--outputFile=jest.json');
    return { command: [command.text, ...flags].join(' '), needs: [] };
  },
};

const C8_SETTINGS = ['.{c8,nyc}rc*', 'nyc.config.*', 'package.json'];

function hasCoverageToolReport({ evidence, others }: RunnerCall): boolean {
  const reporters = `${evidence}\n${others}`.match(/(?:--reporter|-r)[= ]\S+|reporter['"]?:[^\]]*/g) ?? [];
  return COVERAGE_TOOL.test(evidence) && READABLE_COVERAGE.test(reporters.join());
}

/** `text` under c8 if coverage is lacking. Undefined if a coverage tool with settings of its own is there already. */
async function withC8(
  invocation: RunnerCall,
  lacks: ReportKind[],
  text: string | undefined,
  needs: string[],
): Promise<Rewrite | undefined> {
  if (text === undefined) return undefined;
  if (!lacks.includes('coverage')) return { command: text, needs: await missing(invocation, needs) };
  if (COVERAGE_TOOL.test(invocation.evidence)) return undefined;
  const variables = variablesOf(text);
  const command = `${variables}${C8} ${text.slice(variables.length)}`;
  return { command, needs: await missing(invocation, [...needs, 'c8']) };
}

const mocha: TestRunner = {
  name: 'Mocha',
  program: /^_?mocha(?: |$)/,
  recipe: 'javascript',
  settings: ['.mocharc*', ...C8_SETTINGS],
  ownSettings: keysOfManifest('mocha', 'c8', 'nyc'),
  writes: { tests: shows(/\b(?:output|xunit|json)=\w|junit|mocha-multi-reporters/), coverage: hasCoverageToolReport },
  async rewrite(invocation, lacks) {
    const { text } = invocation.command;
    if (!lacks.includes('tests')) return withC8(invocation, lacks, text, []);
    // mocha-multi works neither with another reporter's options nor with worker processes.
    if (/--reporter-option| -[Op] |parallel/.test(invocation.evidence)) return undefined;
    const [, before, after = ''] = /^(.*\b_?mocha(?:\.js)?)( .*)?$/.exec(text) ?? [];
    if (!before) return undefined;
    // Mocha takes one reporter. mocha-multi keeps the user's own for the log.
    const [chosen = '', name = 'spec'] = / (?:--reporter|-R)[= ](\S+)/.exec(after) ?? [];
    const flags = `--reporter mocha-multi --reporter-options ${name}=-,xunit=junit.xml`;
    return withC8(invocation, lacks, `${before}${after.replace(chosen, '')} ${flags}`, ['mocha-multi']);
  },
};

const NODE_REPORTERS = [
  '--test-reporter=spec --test-reporter-destination=stdout',
  '--test-reporter=junit --test-reporter-destination=junit.xml',
];

const nodeTest: TestRunner = {
  name: 'node --test',
  program: /^node(?: \S+){0,8} --test(?: |$)/,
  recipe: 'javascript',
  settings: C8_SETTINGS,
  ownSettings: keysOfManifest('c8', 'nyc'),
  writes: {
    tests: shows(/--test-reporter[= ](?:junit|tap)/, /--test-reporter-destination[= ](?!std)/),
    coverage: (invocation) => shows(/--test-reporter[= ]lcov/)(invocation) || hasCoverageToolReport(invocation),
  },
  async rewrite(invocation, lacks) {
    const { text } = invocation.command;
    if (/--test-reporter|test-coverage/.test(invocation.evidence)) return undefined;
    // Node takes whatever follows the first file for another file.
    const flags = lacks.includes('tests') ? NODE_REPORTERS : [];
    return withC8(invocation, lacks, withFlagsAfter(text, / --test(?= |$)/, flags), []);
  },
};

export const JAVASCRIPT_RUNNERS: TestRunner[] = [vitest, jest, mocha, nodeTest];
