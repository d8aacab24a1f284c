// Runs before each test file, so that code under test sees neither the machine's git configuration nor its proxies.
import { existsSync, readFileSync, statfsSync } from 'node:fs';
import { CLEAN_ENV } from './process.js';

const IN_MEMORY = '/dev/shm';

for (const name of Object.keys(process.env)) {
  if (/^(GIT_|GITHUB_|(https?|all|no)_proxy$)/i.test(name)) delete process.env[name];
}
Object.assign(process.env, CLEAN_ENV);
// Making and removing temporary files takes half the time in memory.
if (!process.env.TMPDIR && memoryHoldsFiles()) process.env.TMPDIR = IN_MEMORY;

/** A container may give that folder little room, or forbid the scripts that some tests run from it. */
function memoryHoldsFiles() {
  if (!existsSync('/proc/mounts')) return false;
  const mount = readFileSync('/proc/mounts', 'utf8')
    .split('\n')
    .findLast((line) => line.includes(` ${IN_MEMORY} tmpfs rw`));
  if (!mount || mount.includes('noexec')) return false;
  const { bavail, bsize } = statfsSync(IN_MEMORY);
  return bavail * bsize > 1e9;
}
