import { isDefaultBranch } from '../../../output/readme/identity.js';
import { nearest } from '../../../support/nearest.js';
import { stemOf, WORKFLOWS_FOLDER } from '../../../support/workflow.js';
import type { Rule } from '../rule.js';

/** Workflows that GitHub runs without a file in the repository. */
const GITHUBS_OWN = /\/|^(?:CodeQL|pages-build-deployment|Dependabot Updates)$/;

export const missingWorkflow: Rule = ({ image, topic }, { slug, workflows, repository }) => {
  const { kind, subject, detail = '', branch } = topic;
  if (kind !== 'workflow' || subject?.toLowerCase() !== slug || GITHUBS_OWN.test(detail)) return undefined;
  // Another branch has other files.
  if (!isDefaultBranch(branch, repository?.defaultBranch)) return undefined;
  if (workflows.some(({ file, name }) => file === detail || name.toLowerCase() === detail.toLowerCase()))
    return undefined;

  const isFile = /\.ya?ml$/.test(detail);
  const candidates = workflows.map(({ file, name }) => (isFile ? file : name));
  const renamed = isFile
    ? candidates.find((file) => stemOf(file).toLowerCase() === stemOf(detail).toLowerCase())
    : undefined;
  const meant = renamed ?? nearest(detail, candidates);
  const swap = (text: string): string => text.replace(`/${detail}`, () => `/${renamed}`);
  return {
    message: isFile ? `${WORKFLOWS_FOLDER}/${detail} does not exist.` : `No workflow is called "${detail}".`,
    remedy: `Point the badge at ${meant ?? 'a workflow that exists'}, or remove it.`,
    repair: renamed ? { url: swap(image.url), link: image.link && swap(image.link) } : undefined,
  };
};
