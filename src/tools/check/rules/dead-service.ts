import { SHIELDS } from '../../../output/block/image-url.js';
import { encodeUrlPart } from '../../../support/escape.js';
import { workflowsCalled } from '../../../support/workflow.js';
import { TRAVIS } from '../ci-services.js';
import type { Context, Fault, Repair, Rule, Suspect } from '../rule.js';
import { namesInPath } from '../subject.js';

interface DeadService {
  name: string;
  /** Tried on `<host><path>`. Its first group is handed to `repair`. */
  address: RegExp;
  remedy: string;
  repair?(rest: string, badge: Suspect, context: Context): Repair | undefined;
}

/** Those that nothing replaces. */
const WITHOUT_SUCCESSOR: Record<string, RegExp> = {
  Bintray: /^(?:api\.bintray\.com|shields\/bintray)\//,
  bitHound: /^(?:bithound\.io|shields\/bithound)\//,
  Gemnasium: /^(?:gemnasium\.com|shields\/gemnasium)\//,
  'Go Report Card': /^goreportcard\.com\//,
  Greenkeeper: /^badges\.greenkeeper\.io\//,
  MicroBadger: /^(?:images\.microbadger\.com|shields\/microbadger)\//,
  'Requires.io': /^(?:requires\.io|shields\/requires)\//,
  Waffle: /^(?:badge\.waffle\.io|shields\/waffle)\//,
  'The /bitbucket/issues/ route of shields.io': /^shields\/bitbucket\/issues(?:-raw)?\//,
  'The /visual-studio-marketplace/ route of shields.io': /^shields\/visual-studio-marketplace\//,
  'The /vscode-marketplace/ route of shields.io': /^shields\/vscode-marketplace\//,
  'The /jenkins/c/ route of shields.io': /^shields\/jenkins\/c\//,
  'The /pub/popularity/ route of shields.io': /^shields\/pub\/popularity\//,
  'The /docker/cloud/ route of shields.io': /^shields\/docker\/cloud\//,
  'The /cirrus/ route of shields.io': /^shields\/cirrus\//,
};

const DEAD_SERVICES: DeadService[] = [
  {
    name: 'David',
    address: /^(?:(?:status\.)?david-dm\.org|shields\/david|(?:flat\.)?badgen\.net\/david)\//,
    remedy: 'Remove the badge, and let Dependabot or Renovate watch the dependencies.',
  },
  {
    name: 'godoc.org',
    address: /^godoc\.org\/(.+)/,
    remedy: 'Use the Go reference badge of pkg.go.dev.',
    repair(module, { image }, { goModule }) {
      const link = image.link?.replace(/^https?:\/\/(?:www\.)?godoc\.org\//, 'https://pkg.go.dev/');
      // From its second major version on, a module's path ends in `/v<n>`. Without that, pkg.go.dev shows the first.
      const current = goModule?.replace(/\/v\d+$/, '') === module ? goModule : module;
      return {
        url: `https://pkg.go.dev/badge/${current}.svg`,
        link: link === `https://pkg.go.dev/${module}` ? `https://pkg.go.dev/${current}` : link,
      };
    },
  },
  {
    name: 'travis-ci.org',
    address: /^(?:(?:api\.|secure\.)?travis-ci\.org|shields\/travis(?!\/com\/)(?:\/org)?)\/(.+)/,
    remedy:
      'If the project builds on travis-ci.com, use the /travis/com/ badge of shields.io. Otherwise remove the badge.',
    repair(rest, { url, image }, { slug, ciServices }) {
      if (!ciServices.includes(TRAVIS)) return 'remove';
      // Nothing shows that another repository, or this one under a former name, has moved to travis-ci.com.
      if (slug && !namesInPath(image.url, slug)) return undefined;
      const branch = url.query.get('branch');
      return {
        url: `${SHIELDS}/travis/com/${rest}${branch ? `/${encodeUrlPart(branch)}` : ''}${looksOf(url.query)}`,
        link: image.link?.replace(/^https?:\/\/(?:\w+\.)?travis-ci\.org\//, 'https://app.travis-ci.com/'),
      };
    },
  },
  {
    name: 'The /github/workflow/status/ route of shields.io',
    address: /^shields\/github\/workflow\/status\//,
    remedy: "Use GitHub's own badge: https://github.com/OWNER/REPO/actions/workflows/FILE/badge.svg.",
    repair(_, { topic: { subject, detail = '', branch } }, { slug, workflows }) {
      const [workflow, other] = subject?.toLowerCase() === slug ? workflowsCalled(detail, workflows) : [];
      if (!workflow || other) return undefined;
      const page = `https://github.com/${subject}/actions/workflows/${encodeUrlPart(workflow.file)}`;
      return { url: `${page}/badge.svg${branch ? `?branch=${encodeUrlPart(branch)}` : ''}` };
    },
  },
  {
    name: 'LGTM',
    address: /^(?:lgtm\.com|shields\/lgtm|(?:flat\.)?badgen\.net\/lgtm)\//,
    remedy: "Scan with CodeQL, and show its workflow's badge instead.",
  },
  {
    name: 'The /snyk/ route of shields.io',
    address: /^shields\/snyk\/(?:vulnerabilities\/github\/([^/]+\/[^/]+)$)?/,
    remedy: "Use Snyk's own badge: https://snyk.io/test/github/OWNER/REPO/badge.svg.",
    repair: (slug) => (slug ? { url: `https://snyk.io/test/github/${slug}/badge.svg` } : undefined),
  },
  {
    name: 'The /codeclimate/ route of shields.io',
    address: /^shields\/codeclimate\//,
    remedy: "Show Sonar's quality gate instead, or remove the badge.",
  },
  {
    name: 'The /codecov/c/token/ route of shields.io',
    address: /^shields\/codecov\/c\/token\/(.+)/,
    remedy: 'Move the token from the path to ?token=.',
    repair(rest, { url }) {
      const [token, ...subject] = rest.split('/');
      return { url: `${SHIELDS}/codecov/c/${subject.join('/')}?token=${token}${looksOf(url.query).replace('?', '&')}` };
    },
  },
  ...Object.entries(WITHOUT_SUCCESSOR).map(
    ([name, address]): DeadService => ({ name, address, remedy: 'Remove the badge.', repair: () => 'remove' }),
  ),
];

export const deadService: Rule = (badge, context): Fault | undefined => {
  for (const { name, address, remedy, repair } of DEAD_SERVICES) {
    const match = address.exec(badge.url.host + badge.url.path);
    if (match) return { message: `${name} is retired.`, remedy, repair: repair?.(match[1] ?? '', badge, context) };
  }
  return undefined;
};

/** The part of a query that styles the badge, so that its replacement looks the same. */
function looksOf(query: URLSearchParams): string {
  const pairs = [...query].filter(([key]) => /^(?:style|label|logo|color)/.test(key));
  return pairs.map((pair, index) => (index === 0 ? '?' : '&') + pair.map(encodeUrlPart).join('=')).join('');
}
