import type { ScanTopic } from '../report.js';

const DEPENDENCY_SCANNERS = `
  anchore, audit ci, black duck, bundler audit, cargo audit, cargo deny, clair, composer audit, dependency check,
  dependency track, depscan, docker scout, govulncheck, grype, nancy, npm audit, osv, osv scanner, pip audit, pnpm audit,
  retire js, retirejs, safety, snyk container, snyk open source, trivy, xray, yarn audit`;

const LINTERS = `
  actionlint, android lint, ansible lint, biome, biomejs, cfn lint, checkstyle, clang tidy, clippy, codenarc, cppcheck,
  credo, detekt, eslint, flake8, golangci, golangci lint, hadolint, inspectcode, ktlint, lint, linter, markdownlint,
  megalinter, mypy, oxlint, phpcs, php codesniffer, phpstan, pmd, psalm, psscriptanalyzer,
  pylint, pyright, qdgo, qdjs, qdjvm, qdjvmc, qdnet, qdphp, qdpy, qdpyc, qodana, regal, revive, rubocop, ruff, shellcheck,
  spectral, spotbugs, sqlfluff, staticcheck, stylelint, swiftlint, tflint, tslint, vale, visual basic, visual c,
  yamllint`;

function anyOf(names: string): RegExp {
  const patterns = names.split(',').map((name) => name.trim().replaceAll(' ', ' ?'));
  return new RegExp(`(?:^| )(?:${patterns.join('|')})(?: |$)`);
}

const TOOLS: [RegExp, ScanTopic][] = [
  [anyOf(DEPENDENCY_SCANNERS), 'supply-chain'],
  [anyOf(LINTERS), 'lint'],
  [anyOf('scorecard, scorecards'), 'practices'],
  [/[a-z]lint(?: |$)/, 'lint'],
];

/** The topic of the tool that `name` mentions. A tool that is not known is taken for a security scanner. */
export function topicOfTool(name: string): ScanTopic {
  const words = name.toLowerCase().replace(/[^a-z\d]+/g, ' ');
  return TOOLS.find(([pattern]) => pattern.test(words))?.[1] ?? 'security';
}
