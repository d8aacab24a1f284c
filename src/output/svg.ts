import { makeBadge } from 'badge-maker';
import type { Badge } from '../badges/badge.js';
import type { Log } from '../support/log.js';

/** The badge as shields.io would draw it. */
export async function renderSvg(badge: Badge, log: Log): Promise<string> {
  const { label, message, color, labelColor, style } = badge;
  const logoBase64 = await logoOf(badge, log);
  // badge-maker throws on a key that is set to undefined.
  return makeBadge({
    label,
    message,
    color,
    ...(labelColor && { labelColor }),
    ...(style && { style }),
    ...(logoBase64 && { logoBase64 }),
  });
}

async function logoOf({ name, logo, logoColor, style }: Badge, log: Log): Promise<string | undefined> {
  if (!logo) return undefined;
  const { findIcon, iconDataUri, nearestSlug } = await import('./brands/icons.js');
  const icon = await findIcon(logo);
  if (icon) return iconDataUri(icon, cssColor(logoColor ?? (style === 'social' ? icon.hex : 'white')));
  const guess = await nearestSlug(logo);
  log.warn(
    `The badge "${name}" has no logo: Simple Icons has no "${logo}".${guess ? ` Did you mean "${guess}"?` : ''}`,
  );
  return undefined;
}

/** Names such as brightgreen are shields.io's own, and the library shows what they stand for only in a drawing. */
function cssColor(color: string): string {
  const fills = [...makeBadge({ message: '.', color, style: 'flat-square' }).matchAll(/<rect [^>]*fill="([^"]+)"/g)];
  return fills.at(-1)?.[1] ?? color;
}
