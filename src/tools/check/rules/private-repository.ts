import { type BadgeUrl, decodeUrl, shieldsPath, sourceOf } from '../../../output/readme/badge-url.js';
import type { Rule } from '../rule.js';

/** The routes of shields.io and badgen.net that read a repository, or a service's results for one, without signing in. */
const READS_REPOSITORY = /^\/(?:github|gitlab|bitbucket|codecov|coveralls\w*|travis|circleci|ossf-scorecard)\//;

export const publicOnly: Rule = ({ url }, { isPrivate, slug }) => {
  if (!isPrivate || url.query.has('token') || !readsAnonymously(url, slug)) return undefined;
  return {
    message: 'The repository is private, and this badge is fetched without signing in.',
    remedy: 'Show the badge that "badge-publisher readme --private" writes, or remove it.',
  };
};

function readsAnonymously(url: BadgeUrl, slug: string | undefined): boolean {
  const isOurs = (path: string): boolean =>
    slug === undefined || `${decodeUrl(path).toLowerCase()}/`.includes(`/${slug}/`);
  const source = sourceOf(url);
  if (source.host === 'raw.githubusercontent.com') return slug !== undefined && isOurs(source.path);
  const path = url.host.endsWith('badgen.net') ? url.path : shieldsPath(url);
  return path !== undefined && READS_REPOSITORY.test(path) && isOurs(path);
}

export const gist: Rule = ({ url }, { isPrivate }) => {
  if (!isPrivate || !/^gist\.github(?:usercontent)?\.com$/.test(sourceOf(url).host)) return undefined;
  return {
    message: "The repository is private, but anyone who has a gist's address can read the figures in it.",
    remedy: 'Publish the badge with "commit-readme: true", which keeps it in the repository, and delete the gist.',
  };
};
