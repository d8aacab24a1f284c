import { posix } from 'node:path';
import type { Repository } from '../../support/repository.js';
import { stemOf } from '../../support/workflow.js';
import type { BlockBadge } from '../block/block-badge.js';
import { imageUrl } from '../block/image-url.js';
import { decodeUrl, parseBadgeUrl, staticText } from '../readme/badge-url.js';
import { topicOf } from '../readme/identity.js';

/** What a reader learns from a badge, whichever service it asks. Tried on `<host><path>`, or on `<label>:` if static. */
const MEANINGS = {
  downloads: /^(?:shields|(?:flat\.)?badgen\.net)\/[\w-]+\/d[twmyd]?\/|downloads|pepy\.tech|\/d\/(?:total|monthly)$/,
  version:
    /^(?:shields|(?:flat\.)?badgen\.net)\/(?!node\/)[\w-]+\/(?:v|vpre|release|tag)\/|^badge\.fury\.io\/|^nodei\.co\/|\/v\/stable$|^poser\.pugx\.org\/.*\/v(?:ersion)?$|\/maven-central\/|^(?:latest )?(?:version|release):$/,
  license: /^(?:shields|(?:flat\.)?badgen\.net)\/[\w-]+\/(?:l|license)\/|\/license$|^licen[sc]e:$/,
  'go-reference': /^(?:godoc\.org|pkg\.go\.dev)\/|^(?:go|godoc|go\.dev): ?reference$/,
  travis: /travis-ci\.(?:org|com)\/|^shields\/travis\//,
  codecov: /codecov/,
  coveralls: /coveralls/,
  circleci: /circleci/,
  readthedocs: /readthedocs/,
};

type Meaning = keyof typeof MEANINGS;

/** A README may well show these for other packages than its own. */
const OF_A_PACKAGE: Meaning[] = ['version', 'downloads'];

/** Whether an image that a person put in the README tells a reader what the badge would. */
export function isToldBy(badge: BlockBadge, url: string, repository: Repository | undefined): boolean {
  const own = imageUrl(badge.image, {});
  if (topicOf(parseBadgeUrl(own)).kind === 'workflow') return showsWorkflow(url, own, badge.alt);
  const meaning = meaningOf(own);
  if (!meaning || meaning !== meaningOf(url)) return false;
  if (!OF_A_PACKAGE.includes(meaning) || badge.name === 'release') return true;
  const shown = parseBadgeUrl(url);
  if (staticText(shown)) return true;
  const names = [parseBadgeUrl(own).path, repository?.slug ?? ''].map((path) => posix.basename(path).toLowerCase());
  const segments = decodeUrl(shown.path).toLowerCase().split('/');
  return names.some((name) => name !== '' && segments.includes(name));
}

/** Whether one of the `earlier` suggestions makes this one needless. Each registry may show its own version. */
export function repeatsAny(badge: BlockBadge, earlier: BlockBadge[]): boolean {
  if (badge.name === 'javascript') return earlier.some(({ name }) => name === 'typescript');
  if (badge.category !== 'package' && badge.category !== 'license') return false;
  const meaning = meaningOf(imageUrl(badge.image, {}));
  if (!meaning || (meaning === 'version' && badge.name !== 'release')) return false;
  return earlier.some(({ image }) => meaningOf(imageUrl(image, {})) === meaning);
}

function meaningOf(imageUrl: string): Meaning | undefined {
  const url = parseBadgeUrl(imageUrl);
  const text = staticText(url);
  const words = text ? [`${text.label}:`, `${text.label}: ${text.message}`] : [url.host + url.path];
  const meanings = Object.keys(MEANINGS) as Meaning[];
  return meanings.find((meaning) => words.some((word) => MEANINGS[meaning].test(word.toLowerCase())));
}

/** On any branch, by its file or by its name. The owner is not compared, as a moved repository's old address still works. */
function showsWorkflow(url: string, own: string, workflowName: string): boolean {
  const [theirs, ours] = [topicOf(parseBadgeUrl(url)), topicOf(parseBadgeUrl(own))];
  const plain = (name = ''): string => stemOf(name).toLowerCase();
  if (theirs.kind !== 'workflow' || plain(theirs.subject) !== plain(ours.subject)) return false;
  return [ours.detail, workflowName].some((name) => plain(name) === plain(theirs.detail));
}
