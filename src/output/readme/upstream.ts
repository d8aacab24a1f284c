import type { Repository } from '../../support/repository.js';
import { parseBadgeUrl } from './badge-url.js';
import type { Document } from './document.js';
import { topicOf } from './identity.js';
import type { Image } from './outline.js';
import { survey } from './survey.js';

/** The repository whose badges the block shows, if it shows none of `own`. A fork's README starts out like that. */
export function otherRepositoryShown(document: Document, own: Repository): string | undefined {
  const slugs = survey(document).inside.flatMap((image) => repositoriesOf(image, own.server));
  return slugs.some((slug) => slug.toLowerCase() === own.slug.toLowerCase()) ? undefined : slugs[0];
}

/** A relative image, or one from a site, names its repository only in its link. */
function repositoriesOf({ url, link = '' }: Image, server: string): string[] {
  const { kind, subject } = topicOf(parseBadgeUrl(url));
  const drawn = ['workflow', 'file'].includes(kind) ? subject : undefined;
  const page = link.startsWith(`${server}/`) ? link.slice(server.length + 1) : '';
  const linked = /^([^/]+\/[^/]+)\/(actions|releases|security|blob)\b/.exec(page)?.[1];
  return [linked, drawn].filter((slug) => slug !== undefined);
}
