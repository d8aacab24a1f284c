import { posix } from 'node:path';
import { DEFAULT_CONFIG_PATH } from '../../config/config.js';
import { DEFAULT_PLACE } from '../site.js';
import { fingerprint } from './ledger.js';

/** What tells one use of the action from another in the same repository. Where it publishes is not part of that. */
interface Use {
  workflowFile?: string;
  config?: string;
  outputDir?: string;
  artifactName?: string;
  workflows: string[];
  reports: string[];
}

/** What the ledger calls a use. The usual one, from `badges.yml` with the default inputs, has no name. */
export function nameOfUse(use: Use): string | undefined {
  const unlessUsual = (value: string | undefined, usual: string): string =>
    value && posix.join(value, '.') !== usual ? posix.join(value, '.') : '';
  const differences = [
    unlessUsual(use.workflowFile, 'badges.yml'),
    unlessUsual(use.config, DEFAULT_CONFIG_PATH),
    unlessUsual(use.outputDir, DEFAULT_PLACE),
    unlessUsual(use.artifactName, DEFAULT_PLACE),
    use.workflows.join(),
    use.reports.map((glob) => posix.normalize(glob)).join(),
  ];
  return differences.some(Boolean) ? fingerprint(differences.join('\n')) : undefined;
}
