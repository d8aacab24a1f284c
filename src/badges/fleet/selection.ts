import picomatch from 'picomatch';

/** Which repositories are members of the fleet. */
export interface FleetSelection {
  owners: string[];
  /** Globs of `name` or `owner/name`. One after `!` excludes. */
  repositories: string[];
  includePrivate: boolean;
}

export interface FleetCandidate {
  /** `owner/name` */
  name: string;
  isPrivate?: boolean;
  isFork?: boolean;
  isArchived?: boolean;
}

/** GitHub's names are the same in any letter case. */
export function distinctOwners(owners: string[]): string[] {
  return [...new Map(owners.map((owner) => [owner.toLowerCase(), owner])).values()];
}

export function ownerProblem(owner: string): string | undefined {
  if (/^[a-z\d][\w-]*$/i.test(owner)) return undefined;
  return `"${owner}" is not the name of an organisation or a user. Give each name by itself, such as acme.`;
}

export function globProblem(glob: string): string | undefined {
  if (/^!?[^\s!]\S*$/.test(glob) && !/,/.test(glob.replace(/\{.*\}/, ''))) return undefined;
  return `"${glob}" can match no repository. Give each glob by itself, such as api-* or !old-*.`;
}

/** A fork may hold its parent's manifest, and an archived repository never changes: no wildcard takes either. */
export function memberMatcher({
  owners,
  repositories,
  includePrivate,
}: FleetSelection): (candidate: FleetCandidate) => boolean {
  const included = repositories.filter((glob) => !glob.startsWith('!'));
  const isOwned = nameMatcher(owners.map((owner) => `${owner}/*`));
  const isIncluded = nameMatcher(included.length > 0 ? included : ['*']);
  const isNamed = nameMatcher(included.filter((glob) => !/[*?[]/.test(glob)));
  const isExcluded = nameMatcher(repositories.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  return ({ name, isPrivate, isFork, isArchived }) => {
    if (isPrivate && !includePrivate) return false;
    if (!isOwned(name) || isExcluded(name)) return false;
    return isFork || isArchived ? isNamed(name) : isIncluded(name);
  };
}

/** The owners, and the globs that include, for which none of the names was found. */
export function unmatchedChoices({ owners, repositories }: FleetSelection, names: string[]): string[] {
  const globs = [...owners.map((owner) => `${owner}/*`), ...repositories.filter((glob) => !glob.startsWith('!'))];
  return globs.filter((glob) => {
    const matches = nameMatcher([glob]);
    return !names.some((name) => matches(name));
  });
}

function nameMatcher(globs: string[]): (name: string) => boolean {
  const withOwners = globs.map((glob) => (glob.includes('/') ? glob : `*/${glob}`));
  return picomatch(withOwners, { nocase: true, dot: true });
}
