import { clover } from './coverage/clover.js';
import { cobertura } from './coverage/cobertura.js';
import { coveragepyJson } from './coverage/coveragepy-json.js';
import { goCover } from './coverage/go-cover.js';
import { istanbulFinal } from './coverage/istanbul-final.js';
import { istanbulSummary } from './coverage/istanbul-summary.js';
import { jacocoCsv } from './coverage/jacoco-csv.js';
import { jacocoXml } from './coverage/jacoco-xml.js';
import { lcov } from './coverage/lcov.js';
import { llvmCovJson } from './coverage/llvm-cov-json.js';
import { opencover } from './coverage/opencover.js';
import { simplecovJson } from './coverage/simplecov-json.js';
import { simplecovResultset } from './coverage/simplecov-resultset.js';
import type { Format } from './format.js';
import { bandit } from './scans/bandit.js';
import { cargoAudit } from './scans/cargo-audit.js';
import { checkstyle } from './scans/checkstyle.js';
import { cyclonedx } from './scans/cyclonedx.js';
import { cyclonedxXml } from './scans/cyclonedx-xml.js';
import { dependencyCheckJson, dependencyCheckXml } from './scans/dependency-check.js';
import { eslintJson } from './scans/eslint-json.js';
import { grype } from './scans/grype.js';
import { npmAudit } from './scans/npm-audit.js';
import { osvScanner } from './scans/osv-scanner.js';
import { pipAudit } from './scans/pip-audit.js';
import { sarif } from './scans/sarif.js';
import { scorecardJson } from './scans/scorecard.js';
import { semgrepJson } from './scans/semgrep-json.js';
import { snyk } from './scans/snyk.js';
import { spdx } from './scans/spdx.js';
import { trivy } from './scans/trivy.js';
import { yarnAudit } from './scans/yarn-audit.js';
import { ctrf } from './tests/ctrf.js';
import { cucumberJson } from './tests/cucumber-json.js';
import { dartJson } from './tests/dart-json.js';
import { goTestJson } from './tests/go-test-json.js';
import { jestJson } from './tests/jest-json.js';
import { junit } from './tests/junit.js';
import { mochaJson } from './tests/mocha-json.js';
import { nunit2 } from './tests/nunit2.js';
import { nunit3 } from './tests/nunit3.js';
import { playwrightJson } from './tests/playwright-json.js';
import { pytestJson } from './tests/pytest-json.js';
import { rspecJson } from './tests/rspec-json.js';
import { tap } from './tests/tap.js';
import { trx } from './tests/trx.js';
import { xunit2 } from './tests/xunit2.js';

/** Where one run comes in several formats, the earlier one is used: it has more detail, or the producer's own figure. */
export const FORMATS: Format[] = [
  goCover,
  simplecovJson,
  istanbulFinal,
  lcov,
  jacocoXml,
  opencover,
  cobertura,
  clover,
  coveragepyJson,
  simplecovResultset,
  llvmCovJson,
  istanbulSummary,
  jacocoCsv,
  junit,
  trx,
  nunit3,
  nunit2,
  xunit2,
  goTestJson,
  ctrf,
  jestJson,
  mochaJson,
  playwrightJson,
  pytestJson,
  rspecJson,
  cucumberJson,
  dartJson,
  tap,
  sarif,
  eslintJson,
  checkstyle,
  npmAudit,
  yarnAudit,
  pipAudit,
  cargoAudit,
  osvScanner,
  trivy,
  grype,
  snyk,
  dependencyCheckJson,
  dependencyCheckXml,
  bandit,
  semgrepJson,
  scorecardJson,
  cyclonedx,
  cyclonedxXml,
  spdx,
];

/** The place of a report's format in `FORMATS`. Lower is better. */
export function preferenceOf({ format }: { format: string }): number {
  return FORMATS.findIndex(({ name }) => name === format);
}
