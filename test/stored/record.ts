// Records a new sample with the bundle in dist/, or in BADGE_PUBLISHER_DIST: npx tsx test/stored/record.ts NAME
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GitHub } from '../helpers/github/github.js';
import { playHistory, sampleOf, stepAfter } from './project.js';

const [name] = process.argv.slice(2);
if (!name) throw new Error('Name the folder of the new sample.');

const github = await GitHub.start();
try {
  let result;
  await playHistory(github, async (run) => {
    result = await github.runAction(stepAfter(run));
    if (result.status !== 0) throw new Error(result.log);
  });
  for (const [path, text] of Object.entries(sampleOf(github, result))) {
    const target = join(import.meta.dirname, name, path);
    mkdirSync(dirname(target), { recursive: true });
    // A sample is never written over.
    writeFileSync(target, text, { flag: 'wx' });
  }
} finally {
  await github.stop();
}
