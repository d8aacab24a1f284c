import type { ReadmeSettings } from '../../../config/config.js';
import type { Repository } from '../../../support/repository.js';
import type { BlockBadge, ShieldsImage } from '../../block/block-badge.js';
import type { Project } from '../detect.js';

export interface CatalogueSubject {
  project: Project;
  repository: Repository | undefined;
  settings: ReadmeSettings;
}

export interface Candidate extends Omit<BlockBadge, 'category'> {
  /** A third party draws it from what anyone can see of the repository or its package. */
  needsPublic?: boolean;
  /** Takes its place where that is not possible. */
  otherwise?: Candidate;
  /** The user gave its value, so it is not what a crowded block gives up. */
  isRequested?: boolean;
  /** Why it may be false or useless. It is then not added, though a block that has it keeps it. */
  doubt?: string;
}

/** One row of the catalogue: the badges that it has for a subject, often none. */
export type CatalogueEntry = (subject: CatalogueSubject) => Candidate[] | Promise<Candidate[]>;

/** A live shields.io badge that needs a public repository or package. */
export function live(name: string, alt: string, link: string, image: Omit<ShieldsImage, 'kind'>): Candidate {
  return { name, alt, link, image: { kind: 'shields', ...image }, needsPublic: true };
}

/** The badge with that doubt, unless `isSure`. */
export function doubted(badge: Candidate, isSure: boolean, doubt: string): Candidate {
  return isSure ? badge : { ...badge, doubt };
}
