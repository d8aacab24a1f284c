// Runs before each test file, so that code under test sees neither the machine's git configuration nor its proxies.
import { CLEAN_ENV } from './process.js';

for (const name of Object.keys(process.env)) {
  if (/^(GIT_|GITHUB_|(https?|all|no)_proxy$)/i.test(name)) delete process.env[name];
}
Object.assign(process.env, CLEAN_ENV);
