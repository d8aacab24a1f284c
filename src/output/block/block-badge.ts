import type { Style } from '../../config/config.js';

/** The groups of the README block and their categories, both in display order. */
export const GROUPS = {
  Status: ['status'],
  Quality: ['quality', 'code-style', 'security'],
  Package: ['package', 'license'],
  'Tech Stack': [
    'language',
    'frameworks',
    'infrastructure',
    'docs',
    'release',
    'databases',
    'monorepo',
    'developer-tooling',
  ],
  Social: ['social', 'community'],
} as const;

export type Group = keyof typeof GROUPS;
export type Category = (typeof GROUPS)[Group][number];

export const CATEGORIES: readonly Category[] = Object.values(GROUPS).flat();

/** Fixed text, which any provider can draw. */
export interface StaticImage {
  kind: 'static';
  label?: string;
  message: string;
  /** A colour name, or hex digits without `#`. */
  color: string;
  labelColor?: string;
  logo?: string;
  /** By default white or black, whichever shows on `color`. */
  logoColor?: string;
  /** Beats the block's style. */
  style?: Style;
}

/** A live shields.io badge. */
export interface ShieldsImage {
  kind: 'shields';
  /** Percent-encoded, as in `/npm/v/left-pad`. */
  path: string;
  query?: Record<string, string>;
  logo?: string;
}

/** An image that takes no styling: a host's own badge, or a published one. */
interface FixedImage {
  kind: 'fixed';
  url: string;
}

/** A badge for the README block, before a provider and a style are applied. */
export interface BlockBadge {
  /** What `readme.order` calls it. */
  name: string;
  category: Category;
  alt: string;
  link?: string;
  image: StaticImage | ShieldsImage | FixedImage;
}
