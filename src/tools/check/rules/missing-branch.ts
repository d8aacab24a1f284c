import type { Rule } from '../rule.js';
import { namesInPath } from '../subject.js';

const USUAL_DEFAULTS = ['main', 'master'];

export const missingBranch: Rule = ({ image, topic: { branch } }, { slug, refs, repository }) => {
  if (!branch || !refs || !repository || !namesInPath(image.url, slug)) return undefined;
  const { defaultBranch } = repository;
  if ([...refs, defaultBranch, 'HEAD'].includes(branch)) return undefined;

  const message = `The badge is for the branch "${branch}", which this clone does not have.`;
  const wasRenamed = USUAL_DEFAULTS.includes(branch) && USUAL_DEFAULTS.includes(defaultBranch);
  if (!wasRenamed) return { message, remedy: 'Point it at a branch that exists, or remove it.' };
  // Only the last one is the branch: the repository may have the same name.
  const last = new RegExp(`^(.*(?:[/=:]|%3A))${branch}(?=$|[/.?&#+])`);
  const swap = (address: string): string => address.replace(last, `$1${defaultBranch}`);
  const isInLink = image.link !== undefined && !slug?.split('/').includes(branch);
  return {
    message,
    remedy: `Point it at ${defaultBranch}.`,
    repair: { url: swap(image.url), link: isInLink ? swap(image.link ?? '') : undefined },
  };
};
