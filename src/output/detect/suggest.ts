import type { ReadmeSettings } from '../../config/config.js';
import type { Log } from '../../support/log.js';
import type { Repository } from '../../support/repository.js';
import { type BlockBadge, CATEGORIES, type Category } from '../block/block-badge.js';
import { imageUrl } from '../block/image-url.js';
import { identityOf } from '../readme/identity.js';
import { CATALOGUE } from './catalogue/catalogue.js';
import type { Candidate, CatalogueSubject } from './catalogue/entry.js';
import type { Project } from './detect.js';
import { isToldBy, repeatsAny } from './repeats.js';
import { selectionFor } from './selection.js';

type Suggestion = Candidate & { category: Category };

/** The badges that a README has or gets without detection. */
interface PresentBadges {
  /** The URLs of those that the product wrote in the block. */
  written: string[];
  /** The URLs of those that a person put there, and that are to stay. */
  others: string[];
  /** The names of the published badges, which the block shows whatever is suggested. */
  published?: string[];
}

export interface Suggestions {
  /** In display order. */
  badges: BlockBadge[];
  /** A sentence for each badge that is not suggested because it may be false. */
  leftOut: string[];
}

/** The badges that suit a project. */
export async function suggestBadges(
  project: Project,
  repository: Repository | undefined,
  settings: ReadmeSettings,
  log: Log,
  present: PresentBadges = { written: [], others: [] },
): Promise<Suggestions> {
  const { categories, most, lasting = [] } = selectionFor(settings);
  const isWritten = matcherFor(present.written, repository);
  const isKept = (badge: Suggestion): boolean => lasting.includes(badge.category) && isWritten(badge);

  const all = await catalogueFor({ project, repository, settings });
  const wanted = all.filter((badge) => categories.includes(badge.category) || isKept(badge));
  for (const { name, category } of all.filter((badge) => badge.isRequested && !wanted.includes(badge))) {
    log.info(`The ${name} badge is left out, as its category, ${category}, is not selected.`);
  }
  const possible = repository && !repository.isPrivate ? wanted : withoutPublic(wanted, repository, log);
  const sure = withoutDoubtful(possible, isWritten);
  const chosen = fairShare(sure, most, isKept);

  // A badge that the README has as it is goes on to the block's planner, which lists it or moves it.
  const isShown = matcherFor(present.others, repository);
  const isTold = (badge: Suggestion): boolean => present.others.some((url) => isToldBy(badge, url, repository));
  const isMissed = (badge: Suggestion): boolean => !sure.includes(badge) && !isTold(badge) && !repeatsAny(badge, sure);
  return {
    badges: withUniqueNames(chosen.filter((badge) => isWritten(badge) || isShown(badge) || !isTold(badge))),
    leftOut: possible
      .filter((badge) => badge.doubt && isMissed(badge) && !present.published?.includes(badge.name))
      .map(({ name, doubt }) => `The ${name} badge is left out: ${doubt}.`),
  };
}

type Test = (suggestion: Suggestion) => boolean;

/** Tells whether a badge is among the images, in whatever style. */
function matcherFor(urls: string[], repository: Repository | undefined): Test {
  const identities = new Set(urls.map((url) => identityOf(url, repository?.defaultBranch)));
  return ({ image }) => identities.has(identityOf(imageUrl(image, {}), repository?.defaultBranch));
}

/** Without those that may be false or that repeat another, unless the block has them already. */
function withoutDoubtful(suggestions: Suggestion[], isWritten: Test): Suggestion[] {
  const sure: Suggestion[] = [];
  for (const badge of suggestions) {
    if (isWritten(badge) || !(badge.doubt || repeatsAny(badge, sure))) sure.push(badge);
  }
  return sure;
}

async function catalogueFor(subject: CatalogueSubject): Promise<Suggestion[]> {
  const suggestions: Suggestion[] = [];
  for (const category of CATEGORIES) {
    const candidates = await Promise.all(CATALOGUE[category].map((entry) => entry(subject)));
    suggestions.push(...candidates.flat().map((candidate) => ({ ...candidate, category })));
  }
  return suggestions;
}

function withoutPublic(suggestions: Suggestion[], repository: Repository | undefined, log: Log): Suggestion[] {
  const lost = suggestions
    .filter(({ needsPublic, otherwise, doubt }) => needsPublic && !otherwise && !doubt)
    .map(({ name }) => name);
  if (lost.length > 0 && repository) {
    log.warn(`The repository is private, so the badges that need a public one are left out: ${lost.join(', ')}.`);
  }
  return suggestions.flatMap((suggestion) => {
    const { needsPublic, otherwise, category } = suggestion;
    if (!needsPublic) return suggestion;
    return otherwise ? { ...otherwise, category } : [];
  });
}

/** Up to `most`: those asked for by value, those to keep, then each category's first, each one's second, and so on. */
function fairShare(suggestions: Suggestion[], most: number, isKept: Test): Suggestion[] {
  const turn = (suggestion: Suggestion): number => {
    if (suggestion.isRequested) return -2;
    if (isKept(suggestion)) return -1;
    return suggestions.filter(({ category }) => category === suggestion.category).indexOf(suggestion);
  };
  const first = suggestions.toSorted((a, b) => turn(a) - turn(b)).slice(0, most);
  return suggestions.filter((suggestion) => first.includes(suggestion) || isKept(suggestion));
}

/** Users name their workflows, so `docker.yml` has to give way to the Docker badge. */
function withUniqueNames(suggestions: Suggestion[]): BlockBadge[] {
  return suggestions.map(({ name, category, alt, link, image }) => {
    const clashes = image.kind === 'fixed' && suggestions.some((other) => other.name === name && other.image !== image);
    return { name: clashes ? `${name}-workflow` : name, category, alt, link, image };
  });
}
