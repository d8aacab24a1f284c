import type { ReadmeSettings } from '../../config/config.js';
import { UsageError } from '../../support/errors.js';

/** Each adds to the one before it. */
export const DEPTHS = ['minimal', 'standard', 'comprehensive'] as const;
export const HEADERS = ['simple', 'centered', 'styled'] as const;

/** In the README's order. */
export const README_SECTION_NAMES = [
  'components',
  'contents',
  'description',
  'features',
  'demo',
  'installation',
  'usage',
  'configuration',
  'api',
  'contributing',
  'roadmap',
  'faq',
  'acknowledgments',
  'license',
] as const;

export type Depth = (typeof DEPTHS)[number];
export type ReadmeSectionName = (typeof README_SECTION_NAMES)[number];

export interface ScaffoldOptions {
  depth: Depth;
  header: (typeof HEADERS)[number];
  /** Written whatever the depth, as placeholders if need be. */
  requested: ReadmeSectionName[];
  settings: ReadmeSettings;
}

export function sectionCalled(word: string): ReadmeSectionName {
  const name = README_SECTION_NAMES.find((candidate) => candidate === word.toLowerCase());
  if (name) return name;
  throw new UsageError(
    'unknown-section',
    `"${word}" is not a section.`,
    `The sections are: ${README_SECTION_NAMES.join(', ')}.`,
  );
}
