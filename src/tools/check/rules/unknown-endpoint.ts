import { posix } from 'node:path';
import { trendPath } from '../../../output/block/published.js';
import { decodeUrl, sourceOf } from '../../../output/readme/badge-url.js';
import { identityOf } from '../../../output/readme/identity.js';
import { endpointUrl, readerUrl } from '../../../output/site.js';
import { nearest } from '../../../support/nearest.js';
import type { Rule } from '../rule.js';

export const unknownEndpoint: Rule = ({ url, identity }, { publication, repository, readmePath }) => {
  if (!publication) return undefined;
  const { site, names } = publication;
  const name = posix.basename(decodeUrl(sourceOf(url).path), '.json');
  if (names.includes(name)) return undefined;

  const forms = [
    endpointUrl(site, `${name}.json`),
    ...[`${name}.svg`, trendPath(name)].map((file) => readerUrl(site, file, readmePath)),
  ];
  if (!forms.some((form) => form && identityOf(form, repository?.defaultBranch) === identity)) return undefined;
  const meant = nearest(name, names);
  return {
    message: `The configuration produces no badge called "${name}".`,
    remedy: `${meant ? `Did you mean "${meant}"? If not, add` : 'Add'} it under "badges" in the configuration, or remove it here.`,
  };
};
