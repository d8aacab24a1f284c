import { type BadgeUrl, decodeUrl, parseBadgeUrl, shieldsPath, sourceOf, staticText } from './badge-url.js';

/**
 * Live badges that several services draw. Each pattern is tried on `<host><path>`, and its groups
 * `subject`, `detail` and `branch` tell two badges of one kind apart.
 */
const KINDS: Record<string, RegExp[]> = {
  workflow: [
    /^shields\/github\/actions\/workflow\/status\/(?<subject>[^/]+\/[^/]+)\/(?<detail>[^/]+)$/,
    /^shields\/github\/workflow\/status\/(?<subject>[^/]+\/[^/]+)\/(?<detail>[^/]+)(?:\/(?<branch>.+))?$/,
    /^[^/]+\/(?<subject>[^/]+\/[^/]+)\/(?:actions\/)?workflows\/(?:\.github\/workflows\/)?(?<detail>.+)\/badge$/,
  ],
  codecov: [
    /^shields\/codecov\/c\/(?:token\/[^/]+\/)?[^/]+\/(?<subject>[^/]+\/[^/]+)(?:\/(?<branch>.+))?$/,
    /^(?:app\.)?codecov\.io\/[^/]+\/(?<subject>[^/]+\/[^/]+)(?:\/branch\/(?<branch>.+))?\/(?:graphs?\/badge|coverage)$/,
    /^(?:flat\.)?badgen\.net\/codecov\/(?:c\/)?[^/]+\/(?<subject>[^/]+\/[^/]+)(?:\/(?<branch>.+))?$/,
  ],
  coveralls: [
    /^(?:shields|(?:flat\.)?badgen\.net)\/coveralls(?:Coverage|\/c)?\/(?:(?:github|gitlab|bitbucket)\/)?(?<subject>[^/]+\/[^/]+)(?:\/(?<branch>.+))?$/,
    /^coveralls\.io\/repos\/(?:(?:github|gitlab|bitbucket)\/)?(?<subject>[^/]+\/[^/]+)\/badge$/,
  ],
  travis: [
    /^shields\/travis\/com\/(?<subject>[^/]+\/[^/]+)(?:\/(?<branch>.+))?$/,
    /^(?:app\.|api\.)?travis-ci\.com\/(?<subject>[^/]+\/[^/]+)$/,
  ],
  circleci: [
    /^shields\/circleci\/(?:build|project)\/[^/]+\/(?<subject>[^/]+\/[^/]+)(?:\/(?<branch>.+))?$/,
    /^(?:dl\.)?circleci\.com\/(?:status-badge\/img\/)?(?:gh|bb)\/(?<subject>[^/]+\/[^/]+)(?:\/tree\/(?<branch>.+))?$/,
  ],
  pipeline: [
    /^shields\/gitlab\/pipeline(?:-status)?\/(?<subject>.+)$/,
    /^[^/]+\/(?<subject>.+)\/badges\/(?<branch>[^/]+)\/pipeline$/,
  ],
  readthedocs: [
    /^shields\/readthedocs\/(?<subject>[^/]+)(?:\/latest)?$/,
    /^(?:app\.)?readthedocs\.org\/projects\/(?<subject>[^/]+)\/badge$/,
  ],
  scorecard: [
    /^shields\/ossf-scorecard\/(?<subject>.+)$/,
    /^api\.(?:securityscorecards|scorecard)\.dev\/projects\/(?<subject>.+)\/badge$/,
  ],
  'best-practices': [
    /^shields\/cii\/level\/(?<subject>\d+)$/,
    /^bestpractices\.(?:dev|coreinfrastructure\.org)\/projects\/(?<subject>\d+)\/badge$/,
  ],
  'npm/v': [/^(?:shields\/npm\/v|badge\.fury\.io\/js)\/(?<subject>.+)$/],
  'pypi/v': [/^(?:shields\/pypi\/v|badge\.fury\.io\/py)\/(?<subject>.+)$/],
  'gem/v': [/^(?:shields\/gem\/v|badge\.fury\.io\/rb)\/(?<subject>.+)$/],
  'github/v/release': [/^shields\/github\/(?:v\/)?release\/(?<subject>.+)$/],
  file: [
    /^raw\.githubusercontent\.com\/(?<subject>[^/]+\/[^/]+)\/(?:refs\/heads\/)?(?<detail>.+)$/,
    /^[^/]+\/(?<subject>[^/]+\/[^/]+)\/(?:raw|blob)\/(?:refs\/heads\/)?(?<detail>.+)$/,
  ],
};

/** Parameters that change how a badge looks or is fetched, and not what it tells. */
const COSMETIC =
  /^(?:style|logo\w*|icon\w*|\w*color[ab]?|label|link|cache\w*|maxage|longcache|scale|token|raw|sanitize|svg|service|sort|display_name|utm_\w+)$/i;

/** Parameters that only spell out the default. */
const DEFAULTS = new Set(['event=push', 'version=latest']);

/** What a live badge is about. One of no known kind has its whole address as its kind. */
export interface BadgeTopic {
  kind: string;
  subject?: string;
  detail?: string;
  branch?: string;
  query: URLSearchParams;
}

/** For an endpoint badge, the topic is the file that it shows. */
export function topicOf(badge: BadgeUrl): BadgeTopic {
  const url = badge.path === '/endpoint' ? sourceOf(badge) : badge;
  const path = shieldsPath(url);
  const address = decodeUrl(path ? `shields${path}` : url.host + url.path).replace(/\.json$/, '');
  const common = { branch: url.query.get('branch') ?? undefined, query: url.query };
  for (const [kind, patterns] of Object.entries(KINDS)) {
    const groups = patterns.map((pattern) => pattern.exec(address)?.groups).find(Boolean);
    if (groups) return { ...common, ...groups, kind, branch: groups.branch ?? common.branch };
  }
  return { ...common, kind: address };
}

/** Where the default branch is not known, both of its usual names count. */
export function isDefaultBranch(branch: string | undefined, defaultBranch: string | undefined): boolean {
  return !branch || (defaultBranch ? [defaultBranch] : ['main', 'master']).includes(branch);
}

/** Equal for two images that tell the same thing about the same subject, whoever draws them and in whatever style. */
export function identityOf(imageUrl: string, defaultBranch: string | undefined): string {
  const url = parseBadgeUrl(imageUrl);
  const text = staticText(url);
  if (text) return `static ${text.label}: ${text.message || url.query.get('logo')}`.toLowerCase();
  if (url.host === 'pkg.go.dev') return 'static go: reference';

  const { kind, subject, detail, branch, query } = topicOf(url);
  // A workflow's older badge goes by its name, which is mostly its file's stem.
  const stem = detail?.replace(/\.ya?ml$/, '');
  const filters = [...query]
    .filter(([key]) => key !== 'branch' && !COSMETIC.test(key))
    .map((pair) => pair.join('='))
    .filter((filter) => !DEFAULTS.has(filter));
  const parts = [kind, subject, stem, !isDefaultBranch(branch, defaultBranch) && branch, ...filters.sort()];
  return parts.filter(Boolean).join(' ').toLowerCase();
}
