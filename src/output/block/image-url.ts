import cssColors from 'color-name';
import type { Provider, Style } from '../../config/config.js';
import { encodeUrlPart } from '../../support/escape.js';
import { staticBadgePath } from '../../support/static-badge.js';
import { brightness, logoColorOn } from '../brands/color.js';
import { BADGEN_ROUTES } from './badgen.js';
import type { BlockBadge, ShieldsImage, StaticImage } from './block-badge.js';

type Image = BlockBadge['image'];

export const SHIELDS = 'https://img.shields.io';

/** The URL at which `provider` draws the image. shields.io draws what the others cannot. */
export function imageUrl(
  image: Image,
  { provider = 'shields', style }: { provider?: Provider; style?: Style },
): string {
  if (image.kind === 'fixed') return image.url;
  if (image.kind === 'static') return STATIC_URLS[provider](image, image.style ?? style);
  return (provider === 'badgen' && badgenLiveUrl(image, style)) || shieldsLiveUrl(image, style);
}

const DARKEST_ON_DARK_PAGE = 0.1;

/** The image as a dark page should show it: a background that would vanish there turns white. */
export function onDarkPage(image: Image): Image {
  if (image.kind !== 'static') return image;
  const hex = hexOf(image.color);
  return hex && brightness(hex) < DARKEST_ON_DARK_PAGE ? { ...image, color: 'FFFFFF', logoColor: undefined } : image;
}

const STATIC_URLS: Record<Provider, (image: StaticImage, style: Style | undefined) => string> = {
  shields(image, style) {
    const { color, labelColor, logo } = image;
    // Beside a label, the logo stands on the label's background.
    const behindLogo = hexOf(image.label ? (labelColor ?? 'grey') : (labelColor ?? color));
    const logoColor = logo && (image.logoColor ?? (behindLogo ? logoColorOn(behindLogo) : 'white'));
    return withQuery(SHIELDS + staticBadgePath(image), { style, labelColor, logo, logoColor });
  },
  badgen({ label, message, color, labelColor, logo }, style) {
    const path = [label || message, message, hexOf(color) ?? color].map(encodeUrlPart).join('/');
    return withQuery(`${badgenHost(style)}/badge/${path}`, {
      icon: logo,
      // The path cannot leave the label out; an empty parameter hides it.
      label: label ? undefined : '',
      labelColor: labelColor && (hexOf(labelColor) ?? labelColor),
    });
  },
  forthebadge({ label, message, color, labelColor = 'grey' }) {
    const panels = label
      ? { primaryLabel: label, secondaryLabel: message, primaryBGColor: css(labelColor), secondaryBGColor: css(color) }
      : { primaryLabel: message, secondaryLabel: '', primaryBGColor: css(color), secondaryBGColor: css(color) };
    return withQuery('https://forthebadge.com/api/badges/generate', panels);
  },
};

function shieldsLiveUrl({ path, query, logo }: ShieldsImage, style: Style | undefined): string {
  // The social style's background is itself white.
  const logoColor = logo && style !== 'social' ? 'white' : undefined;
  return withQuery(SHIELDS + path, { ...query, style, logo, logoColor });
}

function badgenLiveUrl({ path, query = {}, logo }: ShieldsImage, style: Style | undefined): string | undefined {
  const { label, ...filters } = query;
  const route = BADGEN_ROUTES.find(([shields]) => path.startsWith(shields));
  if (!route || Object.keys(filters).length > 0) return undefined;
  const [shields, badgen] = route;
  return withQuery(badgenHost(style) + badgen + path.slice(shields.length), { icon: logo, label });
}

function badgenHost(style: Style | undefined): string {
  return style === 'flat-square' || style === 'for-the-badge' ? 'https://flat.badgen.net' : 'https://badgen.net';
}

function withQuery(url: string, query: Record<string, string | undefined>): string {
  const pairs = Object.entries(query).flatMap(([key, value]) =>
    value === undefined ? [] : [`${key}=${encodeUrlPart(value)}`],
  );
  return pairs.length > 0 ? `${url}?${pairs.join('&')}` : url;
}

/** The colour names that mean something of their own at shields.io. */
const SHIELDS_COLORS = new Map(
  Object.entries({
    '44CC11': ['brightgreen', 'success'],
    '97CA00': ['green'],
    A4A61D: ['yellowgreen'],
    DFB317: ['yellow'],
    FE7D37: ['orange', 'important'],
    E05D44: ['red', 'critical'],
    '007EC6': ['blue', 'informational'],
    '555555': ['grey', 'gray'],
    '9F9F9F': ['lightgrey', 'lightgray', 'inactive'],
  }).flatMap(([hex, names]) => names.map((name) => [name, hex] as const)),
);

const CSS_COLORS = new Map(
  Object.entries(cssColors).map(([name, channels]) => [name, Buffer.from(channels).toString('hex')]),
);

function hexOf(color: string): string | undefined {
  return /^#?((?:[\da-f]{3}){1,2})$/i.exec(color)?.[1] ?? SHIELDS_COLORS.get(color) ?? CSS_COLORS.get(color);
}

function css(color: string): string {
  const hex = hexOf(color);
  return hex ? `#${hex}` : color;
}
