import type { Profile, ReadmeSettings } from '../../config/config.js';
import { UsageError } from '../../support/errors.js';
import { nearest } from '../../support/nearest.js';
import { CATEGORIES, type Category, GROUPS } from '../block/block-badge.js';

/** Which detected badges are wanted. */
interface Selection {
  categories: readonly Category[];
  most: number;
  /** The categories in which a block keeps the badges that it has, even beyond `most`. */
  lasting?: readonly Category[];
}

const BASICS: Category[] = ['status', 'license', 'language'];

const PROFILE_SELECTIONS: Record<Profile, Selection> = {
  new: { categories: BASICS, most: 5 },
  active: { categories: [...BASICS, 'package', 'social', 'quality', 'code-style', 'frameworks'], most: 12 },
  mature: { categories: CATEGORIES.filter((category) => category !== 'developer-tooling'), most: 18 },
  enterprise: { categories: CATEGORIES, most: 20 },
};

const MOST_WITHOUT_PROFILE = 8;
const ONLY_ON_REQUEST: Category[] = ['social', 'developer-tooling'];

const CATEGORY_NAMES = new Map<string, readonly Category[]>([
  ...CATEGORIES.map((category): [string, Category[]] => [category, [category]]),
  ['tech-stack', GROUPS['Tech Stack']],
]);

/** A profile beats `include` and `exclude`, which are checked all the same. */
export function selectionFor({ profile, include, exclude }: ReadmeSettings): Selection {
  if (include && exclude) {
    throw new UsageError(
      'include-and-exclude',
      'include and exclude cannot be used together.',
      'Name either the categories that you want, or those that you do not.',
    );
  }
  const named = (include ?? exclude ?? []).flatMap(categoriesCalled);
  if (profile) return PROFILE_SELECTIONS[profile];
  const lasting = CATEGORIES.filter((category) => named.includes(category) === Boolean(include));
  const categories = include ? lasting : lasting.filter((category) => !ONLY_ON_REQUEST.includes(category));
  return { categories, most: MOST_WITHOUT_PROFILE, lasting };
}

function categoriesCalled(name: string): readonly Category[] {
  const categories = CATEGORY_NAMES.get(name);
  if (categories) return categories;
  const guess = nearest(name, CATEGORY_NAMES.keys());
  const choices = `The categories are: ${[...CATEGORY_NAMES.keys()].join(', ')}.`;
  const hint = guess ? `Did you mean "${guess}"? ${choices}` : choices;
  throw new UsageError('unknown-category', `"${name}" is not a badge category.`, hint);
}
