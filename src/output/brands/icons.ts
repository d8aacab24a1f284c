import { type Icon, readIcons } from '../../platform/icon-data.js';
import { escapeHtml } from '../../support/escape.js';
import { nearest } from '../../support/nearest.js';
import { once } from '../../support/remember.js';

export type { Icon };

/** Slugs that Simple Icons has dropped, and the icon that stands in for each. */
const SUBSTITUTES = new Map([
  ['csharp', 'dotnet'],
  ['css3', 'css'],
  ['d3dotjs', 'd3'],
  ['java', 'openjdk'],
  ['nuxtdotjs', 'nuxt'],
  ['sonarcloud', 'sonarqubecloud'],
  ['twitter', 'x'],
]);

/** The icon for a slug in any letter case. For a dropped slug it is the substitute, under its own slug. */
export async function findIcon(slug: string): Promise<Icon | undefined> {
  const wanted = slug.toLowerCase();
  return (await iconsBySlug()).get(SUBSTITUTES.get(wanted) ?? wanted);
}

export async function allIcons(): Promise<Icon[]> {
  return [...(await iconsBySlug()).values()];
}

/** The icons whose slug or title holds `text`: whole names first, then those that start with it, short before long. */
export async function searchIcons(text: string, limit: number): Promise<Icon[]> {
  const wanted = text.trim().toLowerCase();
  const exact = await findIcon(wanted);
  const rank = (icon: Icon): number => {
    const names = [icon.slug, icon.title.toLowerCase()];
    if (icon === exact || names.includes(wanted)) return 0;
    if (names.some((name) => name.startsWith(wanted))) return 1;
    return names.some((name) => name.includes(wanted)) ? 2 : Number.POSITIVE_INFINITY;
  };
  return (await allIcons())
    .map((icon) => ({ icon, rank: rank(icon) }))
    .filter(({ rank }) => Number.isFinite(rank))
    .sort((a, b) => a.rank - b.rank || a.icon.slug.length - b.icon.slug.length)
    .slice(0, limit)
    .map(({ icon }) => icon);
}

/** The slug that was probably meant: that of the brand so titled (`Node.js`, `nodejs`), else the nearest in spelling. */
export async function nearestSlug(word: string): Promise<string | undefined> {
  const icons = await allIcons();
  const bare = (name: string): string => name.toLowerCase().replace(/[\s._-]/g, '');
  const letters = (name: string): string => [...bare(name)].sort().join('');
  const slugs = icons.map(({ slug }) => slug);
  // Two swapped letters count as two edits, and among thousands of names a stranger is often as near.
  const anagrams = slugs.filter((slug) => slug.length === word.length && letters(slug) === letters(word));
  return icons.find(({ title }) => bare(title) === bare(word))?.slug ?? nearest(word, [...anagrams, ...slugs]);
}

/** The icon as an SVG image. `color` is a CSS colour, or hex digits without `#`. */
export function iconDataUri({ path }: Icon, color: string): string {
  const fill = /^([\da-f]{3}){1,2}$/i.test(color) ? `#${color}` : color;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="${escapeHtml(fill)}"><path d="${path}"/></svg>`;
  return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
}

const iconsBySlug = once(async () => new Map((await readIcons()).map((icon) => [icon.slug, icon])));
