import { describe, expect, test } from 'vitest';
import { imageUrl, onDarkPage } from '../../../src/output/block/image-url.js';

const LICENSE = { kind: 'static', label: 'license', message: 'Apache-2.0', color: 'blue' };
const JAVASCRIPT = { kind: 'static', message: 'JavaScript', color: 'F7DF1E', logo: 'javascript' };
const VERSION = { kind: 'shields', path: '/npm/v/left-pad', logo: 'npm' };

describe('imageUrl', () => {
  test.each([
    ['shields', 'flat', LICENSE, 'https://img.shields.io/badge/license-Apache--2.0-blue?style=flat'],
    [
      'shields',
      undefined,
      JAVASCRIPT,
      'https://img.shields.io/badge/JavaScript-F7DF1E?logo=javascript&logoColor=black',
    ],
    ['shields', 'plastic', VERSION, 'https://img.shields.io/npm/v/left-pad?style=plastic&logo=npm&logoColor=white'],
    ['shields', 'social', VERSION, 'https://img.shields.io/npm/v/left-pad?style=social&logo=npm'],
    ['badgen', 'flat', LICENSE, 'https://badgen.net/badge/license/Apache-2.0/007EC6'],
    ['badgen', 'flat', JAVASCRIPT, 'https://badgen.net/badge/JavaScript/JavaScript/F7DF1E?icon=javascript&label='],
    ['badgen', 'flat-square', VERSION, 'https://flat.badgen.net/npm/v/left-pad?icon=npm'],
    ['badgen', 'flat', { kind: 'shields', path: '/github/issues/o/r' }, 'https://badgen.net/github/open-issues/o/r'],
    ['badgen', 'flat', { kind: 'shields', path: '/crates/v/x' }, 'https://img.shields.io/crates/v/x?style=flat'],
    [
      'forthebadge',
      'flat',
      LICENSE,
      'https://forthebadge.com/api/badges/generate?primaryLabel=license&secondaryLabel=Apache-2.0&primaryBGColor=%23555555&secondaryBGColor=%23007EC6',
    ],
    ['forthebadge', undefined, VERSION, 'https://img.shields.io/npm/v/left-pad?logo=npm&logoColor=white'],
    ['badgen', 'plastic', { kind: 'fixed', url: 'badges/ci.svg' }, 'badges/ci.svg'],
  ])('%s in %s draws %j', (provider, style, image, url) => {
    expect(imageUrl(image, { provider, style })).toBe(url);
  });

  test("a badge's own style beats the block's", () => {
    expect(imageUrl({ ...LICENSE, style: 'plastic' }, { style: 'flat' })).toContain('style=plastic');
  });

  test('a logo beside a label is coloured for the label', () => {
    expect(imageUrl({ ...JAVASCRIPT, label: 'made with' }, {})).toContain('logoColor=white');
  });

  test('a badge that is filtered stays with shields.io, which knows the filter', () => {
    const image = { kind: 'shields', path: '/github/v/release/o/r', query: { filter: 'a&b*' } };
    expect(imageUrl(image, { provider: 'badgen' })).toBe('https://img.shields.io/github/v/release/o/r?filter=a%26b%2A');
  });
});

test('on a dark page, only a background that would vanish turns white', () => {
  const rust = { kind: 'static', message: 'Rust', color: '000000', logo: 'rust', logoColor: 'white' };
  expect(imageUrl(onDarkPage(rust), {})).toBe('https://img.shields.io/badge/Rust-FFFFFF?logo=rust&logoColor=black');
  expect(onDarkPage({ ...rust, color: 'navy' }).color).toBe('FFFFFF');
  for (const image of [{ ...rust, color: '1A1A1A' }, { ...rust, color: 'gold' }, VERSION]) {
    expect(onDarkPage(image)).toBe(image);
  }
});
