import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { previewLines } from '../../src/cli/readme-preview.js';
import { fakeTerminal } from '../helpers/cli.js';

const URL = `https://own.test/${'a'.repeat(80)}.svg`;
const CHANGES = [
  { change: 'added', alt: 'coverage', url: URL },
  { change: 'kept', alt: 'ci', url: 'ci.svg' },
];

test('a pipe gets whole URLs in one column', () => {
  expect(previewLines(CHANGES, fakeTerminal().terminal)).toEqual([`[+] coverage  ${URL}`, '[=] ci        ci.svg']);
});

test('a terminal gets lines that fit it', () => {
  const { terminal } = fakeTerminal({ isTTY: true, columns: 60 });
  const lines = previewLines(CHANGES, terminal).map(stripVTControlCharacters);
  expect(lines).toEqual([`[+] coverage  ${URL.slice(0, 45)}…`, '[=] ci        ci.svg']);
});
