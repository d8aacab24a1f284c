import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RECORD_PATH, readCollectRecord } from '../../src/badges/parts/collect-record.js';

const STORED = readFileSync(join(import.meta.dirname, 'collect-v1', RECORD_PATH), 'utf8');
const RECORD = JSON.parse(STORED);

function read(content) {
  const bytes = Buffer.from(content);
  return readCollectRecord({
    path: RECORD_PATH,
    size: bytes.length,
    async *open() {
      yield bytes;
    },
  });
}

const changed = (keys) => JSON.stringify({ ...RECORD, ...keys });

test.each([
  ['as it was written', STORED],
  ['with a byte-order mark and CRLF', `\ufeff${STORED.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\ufeff${STORED}`, 'utf16le')],
  ['with a key of a later release', changed({ more: 1 })],
])('a record of format version 1 opens %s', async (_, content) => {
  expect(await read(content)).toMatchObject({ record: RECORD });
});

test.each([
  ['it is damaged', STORED.slice(0, 40)],
  ['it must be object', '[]'],
  ['/job must be string', changed({ job: {} })],
  ['/matrix/os must be string', changed({ matrix: { os: [] } })],
  ['/commit must match', changed({ commit: 'main' })],
  ['format version 2, newer', changed({ formatVersion: 2 })],
  ['over 256 kB', changed({ more: 'x'.repeat(300_000) })],
])('a record is refused with "%s"', async (problem, content) => {
  expect(await read(content)).toEqual({ problem: expect.stringContaining(problem) });
});
