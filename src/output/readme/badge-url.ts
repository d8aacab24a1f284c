import { unescape as decodeLeniently } from 'node:querystring';
import { BADGEN_ROUTES } from '../block/badgen.js';

/** An image's URL, taken apart. */
export interface BadgeUrl {
  /** In lower case and without `www.`; `shields` for any of shields.io's names; empty for a relative URL. */
  host: string;
  /** Still percent-encoded, and without an image's extension. */
  path: string;
  query: URLSearchParams;
}

const RELATIVE_HOST = 'relative.invalid';

export function parseBadgeUrl(url: string): BadgeUrl {
  const base = `https://${RELATIVE_HOST}/`;
  if (!URL.canParse(url, base)) return { host: '', path: url, query: new URLSearchParams() };
  const { host, pathname, searchParams } = new URL(url, base);
  return {
    host:
      host === RELATIVE_HOST ? '' : host.replace(/^www\./, '').replace(/^(?:img\.|raster\.)?shields\.io$/, 'shields'),
    path: pathname.replace(/\.(?:svg|png)$|\/$/, ''),
    query: searchParams,
  };
}

/** Percent-decodes what can be decoded, and leaves the rest. */
export function decodeUrl(text: string): string {
  return decodeLeniently(text);
}

/** The path at shields.io of a badge that shields.io draws, or that badgen.net draws in the same way. */
export function shieldsPath({ host, path }: BadgeUrl): string | undefined {
  if (host === 'shields') return path;
  const route = isBadgen(host) ? BADGEN_ROUTES.find(([, badgen]) => path.startsWith(badgen)) : undefined;
  return route && route[0] + path.slice(route[1].length);
}

/** Where a badge's value comes from: the URL that shields.io is told to read, or else the badge's own. */
export function sourceOf(url: BadgeUrl): BadgeUrl {
  const inner = url.host === 'shields' ? url.query.get('url') : null;
  return inner ? parseBadgeUrl(inner) : url;
}

export interface BadgeText {
  label: string;
  message: string;
}

/** What a badge with fixed text says, whichever provider draws it. */
export function staticText({ host, path, query }: BadgeUrl): BadgeText | undefined {
  const labelled = (label = '', message = ''): BadgeText => ({ label: query.get('label') ?? label, message });
  if (host === 'shields' && path === '/static/v1') return labelled('', query.get('message') ?? '');
  if (host === 'shields' && path.startsWith('/badge/') && !path.startsWith('/badge/dynamic/')) {
    const fields = staticFields(decodeUrl(path.slice('/badge/'.length))).slice(0, -1);
    return labelled(fields.slice(0, -1).join('-'), fields.at(-1));
  }
  if (isBadgen(host) && /^\/(?:badge|static)\//.test(path))
    return labelled(...path.split('/').slice(2, 4).map(decodeUrl));
  if (host === 'forthebadge.com' && query.has('primaryLabel')) {
    const [first, second] = [query.get('primaryLabel') ?? '', query.get('secondaryLabel')];
    return second ? labelled(first, second) : labelled('', first);
  }
  return undefined;
}

const FIELD_BREAK = '\n';
const STATIC_ESCAPES: Record<string, string> = { '--': '-', __: '_', _: ' ', '-': FIELD_BREAK };

function staticFields(text: string): string[] {
  return text.replace(/--?|__?/g, (mark) => STATIC_ESCAPES[mark] ?? mark).split(FIELD_BREAK);
}

function isBadgen(host: string): boolean {
  return host === 'badgen.net' || host === 'flat.badgen.net';
}

/** Services whose images are badges although neither their host nor their path says so. */
const BADGE_HOSTS =
  /(?:^|\.)(?:travis-ci\.(?:org|com)|david-dm\.org|godoc\.org|circleci\.com|codecov\.io|coveralls\.io|lgtm\.com|nodei\.co|poser\.pugx\.org|ci\.appveyor\.com|cirrus-ci\.com|app\.fossa\.(?:io|com)|deps\.rs|requires\.io|gemnasium\.com|api\.bintray\.com|api\.netlify\.com)$/;

const FORGES = new Set(['github.com', 'raw.githubusercontent.com', 'gitlab.com']);

/** Whether an image is a badge, and not a logo or a screenshot. */
export function isBadge(url: string): boolean {
  const { host, path } = parseBadgeUrl(url);
  if (url.startsWith('data:') || /\.(?:jpe?g|gif|webp)$/i.test(path)) return false;
  if (host === 'shields' || host.includes('badge') || BADGE_HOSTS.test(host)) return true;
  if (host && !FORGES.has(host))
    return /[/_-](?:badges?|shield|buildStatus|_apis\/build\/status)(?:$|[/_-])/i.test(path);
  // Among a repository's files a PNG is a picture, and the repository's own name says nothing.
  const file = host ? path.replace(/^\/[^/]+\/[^/]+/, '') : path;
  return /\.svg(?:$|[?#])/.test(url) && /\/badges\/|badge$/i.test(file);
}
