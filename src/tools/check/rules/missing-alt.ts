import { posix } from 'node:path';
import { decodeUrl, shieldsPath, sourceOf } from '../../../output/readme/badge-url.js';
import { oneLine } from '../../../support/escape.js';
import { stemOf } from '../../../support/workflow.js';
import type { Rule, Suspect } from '../rule.js';

export const missingAlt: Rule = (badge) => {
  if (badge.image.alt) return undefined;
  const alt = oneLine(describe(badge) ?? '');
  return {
    message: 'The badge has no alt text, so a screen reader has nothing to say for it.',
    remedy: alt ? `Give it one, such as "${alt}".` : 'Give it one that says what it shows.',
    repair: alt ? { alt } : undefined,
  };
};

/** The abbreviations in shields.io's routes. */
const WORDS = new Map(
  Object.entries({
    version: ['v', 'vpre', 'vn'],
    license: ['l'],
    downloads: ['d', 'dd', 'dw', 'dm', 'dy', 'dt'],
    coverage: ['c'],
    'Python versions': ['pyversions'],
  }).flatMap(([word, abbreviations]) => abbreviations.map((abbreviation) => [abbreviation, word] as const)),
);

/** Services whose second segment says what is shown. For others, it is already the subject's name. */
const WITH_METRIC =
  /^\/(github|gitlab|bitbucket|npm|pypi|crates|nuget|gem|packagist|hexpm|conda|docker|codecov)\/([\w-]+)\//;

/** What the badge's URL says that it shows, if it says. */
function describe({ url, text, topic }: Suspect): string | undefined {
  if (text) return [text.label, text.message].filter(Boolean).join(': ') || url.query.get('logo') || undefined;
  const label = url.query.get('label');
  if (label) return label;
  if (topic.kind === 'workflow') return `${stemOf(topic.detail ?? '')} status`;
  if (url.path === '/endpoint') return posix.basename(decodeUrl(sourceOf(url).path), '.json');
  const [, service, metric] = WITH_METRIC.exec(shieldsPath(url) ?? '') ?? [];
  if (metric) return `${service} ${WORDS.get(metric) ?? metric}`;
  return topic.subject && topic.kind !== 'file' ? topic.kind.replace(/\/v$/, ' version') : undefined;
}
