// What the names of artifacts, jobs and steps say. GitHub does not record which job uploaded an artifact.

const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));

/** Words that say what an artifact or a job is, but not which one. */
const GENERAL_WORDS = wordSet(`
  and artifact artifacts build ci clover cobertura cov coverage data dist html job json junit latest lcov log logs of on
  output report reports result results run site test tests xml`);

const TEST_WORDS = wordSet(`
  test tests testing unittest unittests spec specs unit e2e ctest cypress gotestsum jest mocha nextest phpunit
  playwright pytest rspec tox vitest`);

/** Tasks that can fail while every test passes. */
const OTHER_TASKS = wordSet(`
  audit biome checkstyle clippy codeql deploy docs documentation eslint flake8 fmt format formatting golangci lint linter
  linting mypy prettier pylint release rubocop ruff rustfmt sonar sonarcloud sonarqube spellcheck threshold thresholds
  typecheck`);

/** Tasks that handle the results of tests, and so may have "test" in their name without running any. */
const RESULT_HANDLING = wordSet('annotate archive badge badges codecov comment coveralls notify post publish upload');

/** What changes from run to run: an attempt, a commit, a run's id or a time. */
const CHANGING_TEXT = /attempt[-_. ]?\d+|(?<![a-z\d])(?=[a-f]*\d)[a-f\d]{7,}(?![a-z\d])/g;

/** Runs of letters and runs of digits, so that `py3.12` and `Python 3.12` have words in common. */
function wordsOf(name: string): string[] {
  return name.toLowerCase().match(/e2e|flake8|\p{L}+|\d+/gu) ?? [];
}

/** The name without what changes from run to run. */
export function lastingName(name: string): string {
  return name.toLowerCase().replace(CHANGING_TEXT, '*');
}

/** The words that may tell one artifact or job from the others: a package, a system, a shard's number. */
export function tellingWords(name: string): string[] {
  return wordsOf(lastingName(name)).filter((word) => !GENERAL_WORDS.has(word));
}

/** Whether two names are equal but for numbers and what changes from run to run. */
export function differOnlyInNumbers(a: string, b: string): boolean {
  const shape = (name: string): string => lastingName(name).replace(/\d+/g, '*');
  return shape(a) === shape(b);
}

/** The one value in which two names differ, as in `shard-1` and `shard-2`. Undefined if they differ otherwise. */
export function differingValues(a: string, b: string): [string, string] | undefined {
  const valuesOf = (name: string): string[] =>
    lastingName(name)
      .split(/[^\p{L}\d.*]+/u)
      .filter(Boolean);
  const [first, second] = [valuesOf(a), valuesOf(b)];
  if (first.length !== second.length) return undefined;
  const [index, ...others] = [...first.keys()].filter((at) => first[at] !== second[at]);
  if (index === undefined || others.length > 0) return undefined;
  const values: [string, string] = [first[index] ?? '', second[index] ?? ''];
  return values.some((value) => GENERAL_WORDS.has(value)) ? undefined : values;
}

/** Whether the name says that this runs tests. */
export function isNamedForTests(name: string): boolean {
  // The jobs of a reusable workflow are shown as "caller / job", and the last part says most.
  const ownName = name.split(' / ').at(-1) ?? name;
  return wordsOf(name).some((word) => TEST_WORDS.has(word)) && !isNamedForOtherTask(ownName);
}

/** Whether the name says plainly that this does something else than run tests. */
export function isNamedForOtherTask(name: string): boolean {
  // GitHub calls a step without a name "Run", and then its command or its action.
  const words = wordsOf(name.replace(/^Run (actions\/)?/, ''));
  if (RESULT_HANDLING.has(words[0] ?? '')) return true;
  if (words.some((word) => TEST_WORDS.has(word))) return false;
  return words.some((word) => OTHER_TASKS.has(word) || RESULT_HANDLING.has(word));
}
