// Bundles from nothing, and fails if that changed, added or removed any file of the committed dist/.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';

rmSync('generated', { recursive: true, force: true });
execFileSync(process.execPath, ['scripts/bundle.js', '--force'], {
  env: { ...process.env, BADGE_PUBLISHER_DIST: 'dist' },
  stdio: 'inherit',
});
const changes = execFileSync('git', ['status', '--porcelain', '--untracked-files=all', '--', 'dist'], {
  encoding: 'utf8',
});
if (changes) {
  console.error(`dist/ was stale and has been rebuilt. Commit it.\n${changes}`);
  process.exitCode = 1;
}
