import pMap from 'p-map';
import { decodeUrl, isBadge, parseBadgeUrl, staticText } from '../../output/readme/badge-url.js';
import type { Document } from '../../output/readme/document.js';
import { lineNumberAt, splitLines } from '../../output/readme/lines.js';
import { scanHtml } from '../../output/readme/readers/html.js';
import { HttpFailure, type HttpReply, httpGet } from '../../platform/http.js';
import { repositoryUrl } from '../../support/repository.js';
import type { BadgeProblem } from './audit.js';
import type { CheckFacts } from './rule.js';

type Fault = Pick<BadgeProblem, 'rule' | 'message' | 'remedy'>;

const AT_A_TIME = 4;

/** Fetches each badge once, and finds those that do not come, and those that come with an error drawn in them. */
export async function auditOnline(
  document: Document,
  facts: Pick<CheckFacts, 'repository' | 'isPrivate'>,
  { seconds = 10, onFetch = (_url: string): void => {} } = {},
): Promise<BadgeProblem[]> {
  const images = document.images.filter(({ url }) => isWorthFetching(url) && !needsSignIn(url, facts));
  const urls = [...new Set(images.map(({ url }) => url))];
  const fetchOne = async (url: string): Promise<[string, Fault | undefined]> => {
    onFetch(url);
    return [url, await faultAt(url, seconds)];
  };
  const faults = new Map(await pMap(urls, fetchOne, { concurrency: AT_A_TIME }));
  const lines = splitLines(document.text);
  return images.flatMap(({ url, start }) => {
    const fault = faults.get(url);
    return fault ? [{ ...fault, url, line: lineNumberAt(lines, start) }] : [];
  });
}

/** A server that nobody has heard of can draw badges too, so only what looks like a picture is skipped. */
function isWorthFetching(url: string): boolean {
  const isPicture =
    /\.(?:png|jpe?g|gif|webp|avif)(?:$|[?#])|\/user-attachments\/|\/\/[\w-]*(?:avatars|user-images)\d*\./i.test(url);
  return /^(?:https?:)?\/\//i.test(url) && (isBadge(url) || !isPicture);
}

function needsSignIn(url: string, { repository, isPrivate }: Pick<CheckFacts, 'repository' | 'isPrivate'>): boolean {
  if (!isPrivate) return false;
  return url
    .toLowerCase()
    .startsWith(`${repository ? repositoryUrl(repository).toLowerCase() : 'https://github.com'}/`);
}

async function faultAt(url: string, seconds: number): Promise<Fault | undefined> {
  try {
    return faultIn(await httpGet(url.replace(/^\/\//, 'https://'), { seconds, accept: 'image/*' }), url);
  } catch (error) {
    if (error instanceof HttpFailure) return unreachable(`The badge could not be fetched: ${error.reason}.`);
    throw error;
  }
}

function faultIn({ status, headers, text }: HttpReply, url: string): Fault | undefined {
  if (status !== 200) return unreachable(`The badge's server answered with status ${status}.`);
  if (headers.get('content-type')?.startsWith('text/html') && !/^\s*<(?:svg|\?xml)/.test(text)) {
    return unreachable("The badge's server answered with a web page instead of an image.");
  }
  const error = drawnError(text, url);
  if (!error) return undefined;
  return {
    rule: 'error-image',
    message: `The image shows an error: "${error}".`,
    remedy: 'Correct the names in its URL, set up the service behind it, or remove the badge.',
  };
}

function unreachable(message: string): Fault {
  return { rule: 'unreachable', message, remedy: 'Try again later. If it stays so, correct its URL or remove it.' };
}

/** What badge services write in place of a value. */
const ERROR_TEXT =
  /\bnot found$|\bno longer available$|^(?:invalid|inaccessible|unparseable|retired|rate limited|unable to select)\b|^(?:error|unknown|no status|timeout|domain is blocked|deprecated service)$|\/shields\/issues\/\d+$/i;

/** No badge is larger, while a diagram may well hold any of those words. */
const LARGEST_BADGE = 50_000;

function drawnError(svg: string, url: string): string | undefined {
  if (svg.length > LARGEST_BADGE || !svg.includes('<svg')) return undefined;
  const texts = scanHtml(svg, 0).flatMap(({ kind, start, end }) =>
    kind === 'text' ? [svg.slice(start, end).trim()] : [],
  );
  // What a static badge was told to say is no error, and neither is a label.
  const { label = '', message = '' } = staticText(parseBadgeUrl(url)) ?? {};
  const asked = [label, message, `${label}: ${message}`, decodeUrl(/[?&]label=([^&]*)/.exec(url)?.[1] ?? '')];
  return texts.find(
    (text) => ERROR_TEXT.test(text) && !asked.some((words) => words.toLowerCase() === text.toLowerCase()),
  );
}
