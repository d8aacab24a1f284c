import type { CLOUDS } from '../../../config/config.js';
import { encodeUrlPart } from '../../../support/escape.js';
import type { Candidate, CatalogueEntry } from './entry.js';
import { type Look, toolBadge } from './tools.js';

const CLOUD_LOOKS: Record<(typeof CLOUDS)[number], Look> = {
  gcp: { link: 'https://cloud.google.com', logo: 'googlecloud' },
  aws: { link: 'https://aws.amazon.com', logo: false, color: '232F3E' },
  azure: { link: 'https://azure.microsoft.com', logo: false, color: '0078D4', message: 'Azure' },
};

export const clouds: CatalogueEntry = ({ settings }) => {
  const chosen = Object.entries(CLOUD_LOOKS).filter(([name]) => settings.cloud?.some((cloud) => cloud === name));
  return Promise.all(chosen.map(async ([name, look]) => requested(await toolBadge(name.toUpperCase(), look))));
};

export const bestPractices: CatalogueEntry = ({ settings: { openssfId } }) => {
  if (!openssfId) return [];
  const id = encodeUrlPart(openssfId);
  const image = { kind: 'shields', path: `/cii/level/${id}` } as const;
  const link = `https://www.bestpractices.dev/projects/${id}`;
  return [requested({ name: 'best-practices', alt: 'OpenSSF Best Practices', link, image })];
};

export const discord: CatalogueEntry = ({ settings }) => {
  if (!settings.discord) return [];
  const id = encodeUrlPart(settings.discord);
  const image = { kind: 'shields', path: `/discord/${id}`, logo: 'discord' } as const;
  return [requested({ name: 'discord', alt: 'Discord', link: `https://discord.com/channels/${id}`, image })];
};

export const follow: CatalogueEntry = async ({ settings }) => {
  const handle = settings.follow?.replace(/^https?:\/\/.*\/(?=.)|\/$/g, '').replace(/^@/, '');
  if (!handle) return [];
  // A Bluesky handle is a domain name; X allows no dot.
  const [logo, site] = handle.includes('.') ? ['bluesky', 'https://bsky.app/profile/'] : ['x', 'https://x.com/'];
  const look = { name: 'follow', label: 'follow', logo, link: site + encodeUrlPart(handle) };
  return [requested(await toolBadge(`@${handle}`, look))];
};

function requested(candidate: Candidate): Candidate {
  return { ...candidate, isRequested: true };
}
