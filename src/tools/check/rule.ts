import type { BadgeText, BadgeUrl } from '../../output/readme/badge-url.js';
import type { BadgeTopic } from '../../output/readme/identity.js';
import type { Image } from '../../output/readme/outline.js';
import type { Site } from '../../output/site.js';
import type { Repository } from '../../support/repository.js';
import type { Workflow } from '../../support/workflow.js';

/** What is known of the project whose README is checked. */
export interface CheckFacts {
  repository: Repository | undefined;
  isPrivate: boolean;
  workflows: Workflow[];
  /** The project's own version tags that the checked-out commit has passed. */
  tags: string[];
  /** The names of all branches and tags. Undefined if the clone may lack some. */
  refs: string[] | undefined;
  /** The CI services that the repository has a configuration for, by name. */
  ciServices: string[];
  /** The licences that the README's package names, as SPDX expressions. Empty if they are not all known. */
  licenses: string[];
  /** The path of the Go module beside the README. */
  goModule: string | undefined;
  /** Where the project publishes, and which badges. Undefined if it has neither a configuration nor a workflow for it. */
  publication: { site: Site; names: string[] } | undefined;
}

/** One badge of the README, taken apart for the rules. */
export interface Suspect {
  image: Image;
  line: number;
  url: BadgeUrl;
  topic: BadgeTopic;
  /** Set for a static badge. */
  text: BadgeText | undefined;
  identity: string;
  /** Written by the product, and so to be changed in the configuration. */
  isOwn: boolean;
}

export interface Context extends CheckFacts {
  readmePath: string;
  /** `owner/repo` in lower case, if the origin or the README shows which repository this is. */
  slug: string | undefined;
  /** For a badge that repeats another, that other. */
  originals: Map<Suspect, Suspect>;
}

/** A remedy that needs no judgement: the badge with these parts changed, or no badge. */
export type Repair = { url?: string; link?: string; alt?: string } | 'remove';

export interface Fault {
  message: string;
  remedy: string;
  repair?: Repair;
}

export type Rule = (badge: Suspect, context: Context) => Fault | undefined;
