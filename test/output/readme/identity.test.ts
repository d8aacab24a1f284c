import { expect, test } from 'vitest';
import { isBadge } from '../../../src/output/readme/badge-url.js';
import { identityOf } from '../../../src/output/readme/identity.js';

const S = 'https://img.shields.io';

/** Each row is one badge in several forms. */
const BADGES = [
  [
    'https://github.com/o/r/actions/workflows/ci.yml/badge.svg',
    'https://github.com/O/R/actions/workflows/ci.yml/badge.svg?branch=main&event=push',
    'https://github.com/o/r/workflows/CI/badge.svg',
    `${S}/github/actions/workflow/status/o/r/ci.yml?style=flat&label=build`,
  ],
  ['https://github.com/o/r/actions/workflows/ci.yml/badge.svg?branch=next'],
  ['https://github.com/o/r/actions/workflows/docs.yml/badge.svg'],
  ['https://github.com/o/other/actions/workflows/ci.yml/badge.svg'],
  [
    `${S}/npm/v/p.svg`,
    'http://shields.io/npm/v/p?logo=npm',
    'https://flat.badgen.net/npm/v/p',
    'https://badge.fury.io/js/p.svg',
  ],
  [`${S}/npm/v/p/next`],
  [`${S}/npm/dm/p`],
  [`${S}/github/issues/o/r`, 'https://badgen.net/github/open-issues/o/r'],
  [`${S}/github/v/release/o/r?sort=semver`, `${S}/github/release/o/r.svg`, 'https://badgen.net/github/release/o/r'],
  [`${S}/codecov/c/github/o/r`, 'https://codecov.io/gh/o/r/branch/main/graph/badge.svg?token=T'],
  ['https://codecov.io/gh/o/r/graph/badge.svg?flag=api'],
  [
    `${S}/coverallsCoverage/github/o/r`,
    `${S}/coveralls/o/r/main.svg`,
    'https://coveralls.io/repos/github/o/r/badge.svg?branch=main',
  ],
  ['https://gitlab.com/g/s/r/badges/main/pipeline.svg', `${S}/gitlab/pipeline-status/g%2Fs%2Fr?branch=main`],
  [`${S}/badge/go-reference-007D9C`, 'https://pkg.go.dev/badge/example.com/m.svg'],
  [
    `${S}/badge/code_style-A--1-blue.svg`,
    `${S}/badge/Code%20Style-a--1-red?style=plastic`,
    `${S}/static/v1?label=code+style&message=A-1`,
    'https://badgen.net/badge/code%20style/A-1/blue',
    'https://forthebadge.com/api/badges/generate?primaryLabel=code%20style&secondaryLabel=A-1',
  ],
  [`${S}/badge/Rust-000`, `${S}/badge/-Rust-black`, 'https://badgen.net/badge/Rust/Rust/000?label='],
  [
    `${S}/endpoint?url=https%3A%2F%2Fraw.githubusercontent.com%2Fo%2Fr%2Fbadges%2Fcoverage.json&style=flat`,
    `${S}/endpoint?url=https://raw.githubusercontent.com/o/r/refs/heads/badges/coverage.json`,
    'https://github.com/o/r/raw/badges/coverage.svg',
    'https://github.com/o/r/blob/badges/coverage.svg?raw=true',
  ],
  ['https://github.com/o/r/raw/badges/trends/coverage.svg'],
  [`${S}/badge/dynamic/json?url=x&query=a`],
  [`${S}/badge/dynamic/json?url=x&query=b`],
  ['badges/tests.svg', './badges/tests.svg'],
  ['http://[broken/%E0%A4%A'],
];

test.each(BADGES.map((forms) => [forms[0], forms]))('%s has one identity in all its forms', (first, forms) => {
  expect(forms.map((url) => identityOf(url, 'main'))).toEqual(forms.map(() => identityOf(first, 'main')));
});

test('badges that tell different things have different identities', () => {
  expect(new Set(BADGES.map(([url]) => identityOf(url, 'main'))).size).toBe(BADGES.length);
});

test.each([
  [`${S}/npm/v/p`, true],
  ['https://github.com/o/r/actions/workflows/ci.yml/badge.svg', true],
  ['https://github.com/o/r/raw/badges/tests.svg', true],
  ['https://travis-ci.org/o/r.png', true],
  ['https://ci.example.com/job/x/badge/icon', true],
  ['badges/tests.svg', true],
  ['docs/logo.svg', false],
  ['docs/badges/screenshot.png', false],
  ['https://raw.githubusercontent.com/o/badges/main/logo.svg', false],
  ['https://example.com/badger.svg', false],
])('isBadge(%s) is %s', (url, expected) => {
  expect(isBadge(url)).toBe(expected);
});
