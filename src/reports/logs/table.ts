import type { LogRunner } from './runner.js';
import { ava } from './runners/ava.js';
import { bun } from './runners/bun.js';
import { cargo } from './runners/cargo.js';
import { ctest } from './runners/ctest.js';
import { dart } from './runners/dart.js';
import { dotnet } from './runners/dotnet.js';
import { go } from './runners/go.js';
import { gotestsum } from './runners/gotestsum.js';
import { gradle } from './runners/gradle.js';
import { jest } from './runners/jest.js';
import { maven } from './runners/maven.js';
import { minitest } from './runners/minitest.js';
import { mix } from './runners/mix.js';
import { mocha } from './runners/mocha.js';
import { nextest } from './runners/nextest.js';
import { node } from './runners/node.js';
import { phpunit } from './runners/phpunit.js';
import { playwright } from './runners/playwright.js';
import { pytest } from './runners/pytest.js';
import { rspec } from './runners/rspec.js';
import { unittest } from './runners/unittest.js';
import { vitest } from './runners/vitest.js';
import { coveragePy } from './totals/coveragepy.js';
import { goTotal } from './totals/go.js';
import { istanbul } from './totals/istanbul.js';
import { mixCover } from './totals/mix.js';
import { phpunitCoverage } from './totals/phpunit.js';
import { simpleCov } from './totals/simplecov.js';

export const TEST_RUNNERS: LogRunner[] = [
  ava,
  bun,
  cargo,
  ctest,
  dart,
  dotnet,
  go,
  gotestsum,
  gradle,
  jest,
  maven,
  minitest,
  mix,
  mocha,
  nextest,
  node,
  phpunit,
  playwright,
  pytest,
  rspec,
  unittest,
  vitest,
];

export const COVERAGE_TOOLS: LogRunner[] = [coveragePy, goTotal, istanbul, mixCover, phpunitCoverage, simpleCov];
