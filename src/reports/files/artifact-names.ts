const REPORT_WORDS = `
  audit bandit checkstyle clippy clover cobertura code(?:cov|ql) cov coverage coverlet ctest ctrf cyclonedx eslint gcovr? gotest
  grype jacoco jest lcov lint linter linting [jnx]?unit osv phpunit pylint pytest report result rspec sarif sbom scan
  scanner scanning scorecard security semgrep simplecov snyk spdx spec test testing trivy trx vitest`;

/** One of the words, or several run together, as in `unittests` and `codecoverage`. */
const SUGGESTS_REPORTS = new RegExp(
  `^(?:code|html)?(?:(?:${REPORT_WORDS.trim().split(/\s+/).join('|')})s?){1,3}$`,
  'i',
);

/** Whether a whole word of an artifact's name suggests reports. `ubuntu-latest` only ends like "test". */
export function artifactNameSuggestsReports(name: string): boolean {
  const words = [...name.split(/\P{L}+/u), ...(name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu) ?? [])];
  return words.some((word) => SUGGESTS_REPORTS.test(word));
}
