import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { readJsonText } from '../../src/reports/json-text.js';
import { memoryFile } from './files.js';

const read = (content) => readJsonText(memoryFile('stats.json', content), 1024 * 1024);
const JSON_TEXT = '{\n  "name": "café",\n  "sizes": [\n    1\n  ]\n}';

it.each([
  ['plain JSON', JSON_TEXT, JSON_TEXT],
  ['UTF-16 in gzip', gzipSync(Buffer.from(`\uFEFF${JSON_TEXT}`, 'utf16le')), JSON_TEXT],
  ['a legacy code page', Buffer.from(JSON_TEXT, 'latin1'), JSON_TEXT],
  ['log lines around it', `[INFO] start\n[12:00:01] go\n[1] 4711\n${JSON_TEXT}\nDone in 2s\n`, JSON_TEXT],
  ['colour codes', '\x1b[1;39m{\x1b[34;1m"a"\x1b[0m:"ě"}\x1b[0m', '{"a":"ě"}'],
  ['a list', '[1, 2]\n', '[1, 2]'],
  ['a number', '42\r\n', '42'],
  ['JSON Lines', '{"a":1}\n{"a":2}\n', '{"a":1}\n{"a":2}'],
])('reads %s', async (_, content, text) => {
  expect((await read(content)).text).toBe(text);
});

it.each([
  ['[\n{"a":1},\n{"a":2}\n', 'cut short'],
  ['{"a":1,}', 'not valid JSON'],
  ['{a: [\n{"b":1}\n]}', 'malformed'],
  ['', 'not valid JSON'],
  ['['.repeat(1001) + ']'.repeat(1001), 'limit of 1,000 levels'],
  [gzipSync(`"${'a'.repeat(2_000_000)}"`), 'limit of 1 MB'],
])('refuses %#', async (content, problem) => {
  await expect(read(content)).rejects.toThrow(problem);
});
