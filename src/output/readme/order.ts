import { type BlockBadge, CATEGORIES } from '../block/block-badge.js';
import { imageUrl } from '../block/image-url.js';
import { identityOf } from './identity.js';

/** Both kinds of badge, by category. A detected one gives way to a published one that tells the same. */
export function mergeBadges(
  published: BlockBadge[],
  detected: BlockBadge[],
  defaultBranch: string | undefined,
): BlockBadge[] {
  if (detected.length === 0) return published;
  const keys = ({ name, category, image }: BlockBadge): string[] => [
    identityOf(imageUrl(image, {}), defaultBranch),
    // The status of docs.yml is published under the docs category, but detected under that of all workflows.
    name === 'docs' ? name : `${name} in ${category}`,
  ];
  const taken = new Set(published.flatMap(keys));
  const rest = detected.filter((badge) => !keys(badge).some((key) => taken.has(key)));
  return [...published, ...rest].sort((a, b) => CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category));
}

/** The badges that `order` names come first; the others keep their order. */
export function inOrder(badges: BlockBadge[], order: string[] = []): BlockBadge[] {
  const ranks = new Map(order.map((name, rank) => [name.toLowerCase(), rank] as const).reverse());
  const rankOf = ({ name }: BlockBadge): number => ranks.get(name.toLowerCase()) ?? order.length;
  return badges.toSorted((a, b) => rankOf(a) - rankOf(b));
}
