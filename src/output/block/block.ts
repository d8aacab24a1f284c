import type { ReadmeSettings, Style } from '../../config/config.js';
import { imageMarkup, type Markup, type Syntax } from '../markup.js';
import { type BlockBadge, type Category, GROUPS, type Group } from './block-badge.js';
import { imageUrl, onDarkPage } from './image-url.js';
import { ARRANGEMENTS } from './layouts.js';

export const DEFAULT_STYLE: Style = 'flat-square';

/** The badges in their layout, without markers. Lines end in `\n`, and the last one in nothing. */
export function layOutBadges(badges: BlockBadge[], markup: Markup, settings: ReadmeSettings): string {
  if (badges.length === 0) return '';
  const { layout = 'inline' } = settings;
  const syntax = markup === 'markdown' && layout === 'centered' ? 'html' : markup;
  const arrange = ARRANGEMENTS[markup][layout] ?? ARRANGEMENTS[markup].inline;
  return arrange(
    badges.map((badge) => ({ group: groupOf(badge.category), source: renderBadge(badge, syntax, settings) })),
  );
}

/** One badge. In Markdown, dark mode makes it HTML. */
export function renderBadge(badge: BlockBadge, syntax: Syntax, settings: ReadmeSettings): string {
  const { provider, style = DEFAULT_STYLE, darkMode } = settings;
  return imageMarkup(darkMode && syntax === 'markdown' ? 'html' : syntax, {
    alt: badge.alt,
    link: badge.link,
    url: imageUrl(badge.image, { provider, style }),
    darkUrl: darkMode ? imageUrl(onDarkPage(badge.image), { provider, style }) : undefined,
  });
}

function groupOf(category: Category): Group {
  const groups = Object.keys(GROUPS) as Group[];
  return groups.find((group) => GROUPS[group].some((member) => member === category)) ?? 'Status';
}
