import type { Rule } from './rule.js';
import { deadService } from './rules/dead-service.js';
import { duplicate } from './rules/duplicate.js';
import { missingAlt } from './rules/missing-alt.js';
import { missingBranch } from './rules/missing-branch.js';
import { missingCi } from './rules/missing-ci.js';
import { missingWorkflow } from './rules/missing-workflow.js';
import { gist, publicOnly } from './rules/private-repository.js';
import { staleVersion, staticValue } from './rules/static-text.js';
import { unencodedUrl } from './rules/unencoded-url.js';
import { unknownEndpoint } from './rules/unknown-endpoint.js';
import { wrongLicense } from './rules/wrong-license.js';

/** The rules that need no network, by their public names. */
export const RULES: Record<string, Rule> = {
  'dead-service': deadService,
  'stale-version': staleVersion,
  'static-value': staticValue,
  'unknown-endpoint': unknownEndpoint,
  'missing-workflow': missingWorkflow,
  'missing-ci': missingCi,
  'missing-branch': missingBranch,
  'wrong-license': wrongLicense,
  'unencoded-url': unencodedUrl,
  'public-only': publicOnly,
  gist,
  duplicate,
  'missing-alt': missingAlt,
};
