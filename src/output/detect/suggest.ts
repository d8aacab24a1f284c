import type { ReadmeSettings } from '../../config/config.js';
import type { Log } from '../../support/log.js';
import type { Repository } from '../../support/repository.js';
import { type BlockBadge, CATEGORIES, type Category } from '../block/block-badge.js';
import { CATALOGUE } from './catalogue/catalogue.js';
import type { Candidate, Subject } from './catalogue/entry.js';
import type { Project } from './detect.js';
import { selectionFor } from './selection.js';

type Suggestion = Candidate & { category: Category };

/** The badges that suit a project, in display order. */
export async function suggestBadges(
  project: Project,
  repository: Repository | undefined,
  settings: ReadmeSettings,
  log: Log,
): Promise<BlockBadge[]> {
  const { categories, most } = selectionFor(settings);
  const all = await catalogueFor({ project, repository, settings });
  const wanted = all.filter(({ category }) => categories.includes(category));
  for (const { name, category } of all.filter((badge) => badge.isRequested && !wanted.includes(badge))) {
    log.info(`The ${name} badge is left out, as its category, ${category}, is not selected.`);
  }
  const possible = repository && !repository.isPrivate ? wanted : withoutPublic(wanted, repository, log);
  return withUniqueNames(fairShare(possible, most));
}

async function catalogueFor(subject: Subject): Promise<Suggestion[]> {
  const suggestions: Suggestion[] = [];
  for (const category of CATEGORIES) {
    const candidates = await Promise.all(CATALOGUE[category].map((entry) => entry(subject)));
    suggestions.push(...candidates.flat().map((candidate) => ({ ...candidate, category })));
  }
  return suggestions;
}

function withoutPublic(suggestions: Suggestion[], repository: Repository | undefined, log: Log): Suggestion[] {
  const lost = suggestions.filter(({ needsPublic, otherwise }) => needsPublic && !otherwise).map(({ name }) => name);
  if (lost.length > 0 && repository) {
    log.warn(`The repository is private, so the badges that need a public one are left out: ${lost.join(', ')}.`);
  }
  return suggestions.flatMap((suggestion) => {
    const { needsPublic, otherwise, category } = suggestion;
    if (!needsPublic) return suggestion;
    return otherwise ? { ...otherwise, category } : [];
  });
}

/** At most `most`: those asked for by value, then each category's first, then each one's second, and so on. */
function fairShare(suggestions: Suggestion[], most: number): Suggestion[] {
  const turn = (suggestion: Suggestion): number =>
    suggestion.isRequested
      ? -1
      : suggestions.filter(({ category }) => category === suggestion.category).indexOf(suggestion);
  const kept = suggestions.toSorted((a, b) => turn(a) - turn(b)).slice(0, most);
  return suggestions.filter((suggestion) => kept.includes(suggestion));
}

/** Users name their workflows, so `docker.yml` has to give way to the Docker badge. */
function withUniqueNames(suggestions: Suggestion[]): BlockBadge[] {
  return suggestions.map(({ name, category, alt, link, image }) => {
    const clashes = image.kind === 'fixed' && suggestions.some((other) => other.name === name && other.image !== image);
    return { name: clashes ? `${name}-workflow` : name, category, alt, link, image };
  });
}
