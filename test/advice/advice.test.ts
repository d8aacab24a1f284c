// Each sample has two tests that pass and one that fails. Its code has a part that no test runs.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { followAdvice } from './tools.js';

const MANUAL = readFileSync('docs/getting-started.md', 'utf8');
const COUNTS = '2 passed, 1 failed';

const CODE = 'function sign(n) {\n  if (n < 0) {\n    return -1;\n  }\n  return 1;\n}\n';
const CASES = `
it('is one', () => assert.equal(sign(1), 1));
it('is two', () => assert.equal(sign(2), 1));
it('is broken', () => assert.equal(sign(3), 3));
`;
const commonJs = (imports = '') => ({
  'package.json': '{}',
  'sign.js': `${CODE}exports.sign = sign;\n`,
  'test/sign.test.js': `${imports}const assert = require('assert');\nconst { sign } = require('../sign.js');${CASES}`,
});
const MODULES = {
  'package.json': '{"type": "module"}',
  'sign.js': `export ${CODE}`,
  'sign.test.js': `import assert from 'assert';\nimport { it } from 'vitest';\nimport { sign } from './sign.js';${CASES}`,
};
const NODE = commonJs("const { it } = require('node:test');\n");
const script = (command, more = {}) => ({ 'package.json': JSON.stringify({ scripts: { test: command }, ...more }) });

const PYTHON = {
  'my_package/__init__.py': 'def sign(n):\n    if n < 0:\n        return -1\n    return 1\n',
  'conftest.py': '',
  'tests/test_sign.py': `from my_package import sign
def test_one(): assert sign(1) == 1
def test_two(): assert sign(2) == 1
def test_is_broken(): assert sign(3) == 3
`,
};

const GO = {
  'go.mod': 'module example.com/sign\n\ngo 1.19\n',
  'sign.go': 'package sign\n\nfunc Sign(n int) int {\n\tif n < 0 {\n\t\treturn -1\n\t}\n\treturn 1\n}\n',
  'sign_test.go': `package sign

import "testing"

func TestOne(t *testing.T) { Sign(1) }
func TestTwo(t *testing.T) { Sign(2) }
func TestThree(t *testing.T) { t.Error("is broken") }
`,
};

async function expectBadges(step, files, coverage, tests = COUNTS) {
  const result = await followAdvice(step, files);
  expect(result, result.log).toMatchObject({ tests, coverage });
  expect(result.log).toMatch(/is.broken/);
  expect(result.log).not.toMatch(/<testcase|"Action"|"numTotalTests"/);
  return result;
}

test.each([
  ['npx vitest run', MODULES, '66.6%'],
  ['npx jest', commonJs(), '75%'],
  ['npx mocha', commonJs(), '71.4%'],
  ['node --test', NODE, '71.4%'],
  ['pytest', PYTHON, '75%'],
  ['go test ./...', GO, '66.6%'],
])(
  "the advice for %s gives both badges and a readable log, and is the manual's recipe",
  async (step, files, coverage) => {
    const { command } = await expectBadges(step, files, coverage);
    expect(MANUAL).toContain(`\n${command}\n`);
  },
);

describe('a command with settings of its own', () => {
  test('Vitest with a reporter, and coverage for people only', async () => {
    const config = "export default { test: { coverage: { reporter: ['text'] } } }; // reportOnFailure: true";
    const files = { ...MODULES, ...script('vitest run --reporter=verbose --coverage'), 'vitest.config.mjs': config };
    await expectBadges('npm test', files, '66.6%');
  });

  test('Jest with a file that does not load, a path from its caller, and coverage for people only', async () => {
    const files = {
      ...commonJs(),
      ...script('jest', { jest: { coverageReporters: ['text'] } }),
      'test/a.test.js': '(',
    };
    await expectBadges('npm test -- test/', files, '75%', '2 passed, 2 failed');
  });

  test('Mocha with a reporter, under c8 already', async () => {
    const files = { ...commonJs(), ...script('c8 -r lcov mocha --reporter dot "test/*.js"') };
    await expectBadges('npm test', files, '71.4%');
  });

  test('node --test with a variable and a file', async () => {
    await expectBadges('TZ=UTC node --test test/sign.test.js', NODE, '71.4%');
  });

  test('pytest with its own filter', async () => {
    const files = { ...PYTHON, 'pytest.ini': '[pytest]\naddopts = --cov=tests\n# --cov-report=xml\n' };
    expect((await expectBadges('pytest -q tests', files, '100%')).log).toContain('TOTAL');
  });

  test("pytest with coverage.py's own sources", async () => {
    await expectBadges('pytest', { ...PYTHON, '.coveragerc': '[run]\nsource = my_package\n' }, '75%');
  });

  test('go test in a Makefile, verbose and with a profile', async () => {
    const files = { ...GO, Makefile: 'lint:\n\tgo vet\ntest:\n\t@go test -v -coverprofile=c.out\n' };
    expect((await expectBadges('make test', files, '66.6%')).log).toContain('--- PASS: TestOne');
  });

  test('go test that saves its JSON already', async () => {
    await expectBadges('gotestsum --jsonfile=t.json -- ./...', GO, '66.6%');
  });
});
