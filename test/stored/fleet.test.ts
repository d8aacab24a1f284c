import { expect, test } from 'vitest';
import { parseHistory } from '../../src/badges/history.js';
import { readDirectory } from '../../src/output/delivery/directory.js';
import { siteFor } from '../../src/output/site.js';
import { computeFleet } from '../../src/pipelines/fleet/compute.js';
import { coverage, member } from '../helpers/fleet.js';
import { recordingLog } from '../helpers/log.js';

async function computeAfterStored(listed) {
  return computeFleet({
    previous: await readDirectory('test/stored/fleet/status'),
    fleet: { members: [member('acme/api', [coverage(9, 10)])], listed: new Set(listed), time: '2026-02-01T00:00:00Z' },
    selection: { owners: ['acme'], repositories: [], includePrivate: true },
    site: siteFor(undefined, {}),
    log: recordingLog(),
  });
}

test("a fleet's first format opens: its history goes on, and its members are known", async () => {
  const { files } = await computeAfterStored(['acme/api', 'acme/vault']);
  const history = parseHistory(files.get('meta/history.jsonl'), recordingLog());
  expect(history.map(({ values }) => values.coverage.value)).toEqual([80, 90]);
  await expect(computeAfterStored(['acme/api'])).rejects.toThrow("1 of the previous publication's 3");
});
