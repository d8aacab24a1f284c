import { expect, test } from 'vitest';
import { brightness, dimmedForWhite, logoColorOn } from '../../../src/output/brands/color.js';

test('brightness takes three or six digits, with or without #', () => {
  expect(['000000', '#fff', 'F00', '#00FF00'].map(brightness)).toEqual([0, 1, 0.299, 0.587]);
});

test('the logo turns black at a brightness of 0.695', () => {
  expect(['181717', 'B1B1B1', 'B2B2B2', 'F7DF1E'].map(logoColorOn)).toEqual(['white', 'white', 'black', 'black']);
});

test('only a colour that is too bright for white text is dimmed', () => {
  expect(['F7DF1E', '3178C6', '000000', '00FFFF'].map(dimmedForWhite)).toEqual([
    'd3bf19',
    '3178C6',
    '000000',
    '00fefe',
  ]);
});
