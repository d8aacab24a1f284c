// Usage: npm run bench [suite…]. Prints one Markdown table for each suite.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import generate from '../scripts/generate.js';
import type { Suite } from './suite.js';
import { markdownTable } from './table.js';

const SUITES: Record<string, () => Promise<{ suite: Suite }>> = {
  startup: () => import('./suites/startup.js'),
  action: () => import('./suites/action.js'),
  crowd: () => import('./suites/crowd.js'),
  review: () => import('./suites/review.js'),
  peers: () => import('./suites/peers.js'),
  scale: () => import('./suites/scale.js'),
  json: () => import('./suites/json.js'),
  logs: () => import('./suites/logs.js'),
  merge: () => import('./suites/merge.js'),
  page: () => import('./suites/page.js'),
  fleet: () => import('./suites/fleet.js'),
  changelog: () => import('./suites/changelog.js'),
};

const named = process.argv.slice(2);
const unknown = named.filter((name) => !Object.hasOwn(SUITES, name));
if (unknown.length > 0) {
  console.error(`There is no suite ${unknown.join(', ')}. Choose from: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}

// Some suites import source that needs generated/, which a fresh clone lacks.
generate();
console.log(`Node ${process.versions.node} on ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of named.length > 0 ? named : Object.keys(SUITES)) {
  const { suite } = await SUITES[name]();
  const folder = mkdtempSync(join(tmpdir(), 'badge-publisher-bench-'));
  try {
    console.log(`\n## ${suite.title}\n\n${markdownTable(await suite.run(folder))}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
