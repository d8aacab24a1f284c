import { posix } from 'node:path';
import { CI_SERVICES } from '../ci-services.js';
import type { Rule } from '../rule.js';
import { namesInPath } from '../subject.js';

export const missingCi: Rule = ({ url, image }, { slug, ciServices }) => {
  const service = CI_SERVICES.find(({ address }) => address.test(url.host + url.path));
  if (!service || !slug || ciServices.includes(service.name)) return undefined;
  // The owner may differ: a repository moves, and some services have accounts of their own.
  const isOurs = [image.url, image.link].some((address) => namesInPath(address, posix.basename(slug)));
  if (!isOurs) return undefined;

  const isSure = namesInPath(image.url, slug) && !service.mayBeSetUpElsewhere;
  return {
    message: `The repository has no ${service.files[0]} for ${service.name} to run.`,
    remedy: isSure ? 'Remove the badge.' : `Remove the badge, unless ${service.name} is set up in another way.`,
    repair: isSure ? 'remove' : undefined,
  };
};
