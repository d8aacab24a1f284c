// Run after bundling: fails if that changed, added or removed any file of the committed dist/.
import { execFileSync } from 'node:child_process';

const changes = execFileSync('git', ['status', '--porcelain', '--untracked-files=all', '--', 'dist'], {
  encoding: 'utf8',
});
if (changes) {
  console.error(`dist/ is stale. Run "npm run bundle" and commit it.\n${changes}`);
  process.exitCode = 1;
}
