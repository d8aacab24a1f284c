// Writes the repository that package.json names into every page.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withOwner } from './release.js';

for (const folder of ['.', 'docs']) {
  for (const name of readdirSync(folder).filter((file) => file.endsWith('.md'))) {
    const path = join(folder, name);
    writeFileSync(path, withOwner(readFileSync(path, 'utf8')));
  }
}
