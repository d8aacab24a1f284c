// One GraphQL query: a page of an owner's repositories, each with its manifests.
import { UserError } from '../../support/errors.js';
import type { GitHubClient } from './client.js';
import { ApiError } from './errors.js';
import type { GraphqlError } from './graphql.js';

/** The two default places of a manifest, in the order in which they count. Without a branch, it is the default one. */
const PLACES = [
  { field: 'onOwnBranch', branch: 'badges', path: 'meta/manifest.json' },
  { field: 'onDefaultBranch', branch: undefined, path: 'badges/meta/manifest.json' },
] as const;

const fileFields = PLACES.map(
  ({ field, branch = 'HEAD', path }) =>
    `${field}: object(expression: "${branch}:${path}") @include(if: $withFiles) {
      __typename ... on Blob { byteSize isTruncated text }
    }`,
);

// The oldest come first, so that a repository which is created meanwhile shifts no page.
const QUERY = `query($owner: String!, $privacy: RepositoryPrivacy, $first: Int!, $after: String, $withFiles: Boolean!) {
  repositoryOwner(login: $owner) {
    repositories(first: $first, after: $after, privacy: $privacy, ownerAffiliations: [OWNER],
        orderBy: {field: CREATED_AT, direction: ASC}) {
      pageInfo { hasNextPage endCursor }
      nodes { nameWithOwner url visibility isFork isArchived ${fileFields.join(' ')} }
    }
  }
}`;

interface GitObject {
  byteSize?: number;
  isTruncated?: boolean;
  /** Null for a file that GitHub takes for binary. */
  text?: string | null;
}

interface RepositoryNode extends Partial<Record<(typeof PLACES)[number]['field'], GitObject | null>> {
  nameWithOwner: string;
  url: string;
  visibility: string;
  isFork: boolean;
  isArchived: boolean;
}

interface Data {
  repositoryOwner: {
    repositories: { pageInfo: { hasNextPage: boolean; endCursor: string }; nodes: (RepositoryNode | null)[] | null };
  } | null;
}

/** What stands at one of the places: the whole text, a file to fetch another way, or the reason why nobody knows. */
export type ListedFile = { branch?: string; path: string } & (
  | { text: string }
  | { byteSize: number }
  | { problem: string }
);

export interface ListedRepository {
  /** `owner/name` */
  name: string;
  url: string;
  /** Also for an internal one. */
  isPrivate: boolean;
  isFork: boolean;
  isArchived: boolean;
  /** Empty only if GitHub says that both places are empty. */
  files: ListedFile[];
}

export interface PageRequest {
  owner: string;
  includePrivate: boolean;
  first: number;
  after?: string;
  /** False to list the names alone. */
  withFiles: boolean;
}

export interface OwnerPage {
  repositories: ListedRepository[];
  /** How many more GitHub has counted, but refused to name. */
  unnamed: number;
  /** The cursor of the next page, if there is one. */
  next?: string;
}

/** Throws an error for which `isTimeOut` holds if a smaller page may succeed. */
export async function fetchOwnerPage(client: GitHubClient, request: PageRequest): Promise<OwnerPage> {
  const { includePrivate, ...variables } = request;
  const privacy = includePrivate ? undefined : 'PUBLIC';
  const { data, errors = [] } = await client.graphql<Data>(QUERY, { ...variables, privacy });

  const pageError = errors.find((error) => nodeIndexOf(error) === undefined || isTooCostly(error));
  if (pageError) throw toPageError(pageError, request.owner);
  if (data?.repositoryOwner === null) throw unknownOwner(request.owner);
  const listing = data?.repositoryOwner?.repositories;
  if (!listing?.nodes) throw toPageError({ message: 'the reply has no list' }, request.owner);

  const repositories = listing.nodes.flatMap((node, index) => {
    const ownErrors = errors.filter((error) => nodeIndexOf(error) === index);
    return node ? [toRepository(node, ownErrors, request.withFiles)] : [];
  });
  const { hasNextPage, endCursor } = listing.pageInfo;
  const unnamed = listing.nodes.length - repositories.length;
  return { repositories, unnamed, next: hasNextPage ? endCursor : undefined };
}

export function isTimeOut(error: unknown): boolean {
  return error instanceof ApiError && error.code === 'github-unavailable';
}

function toRepository(node: RepositoryNode, errors: GraphqlError[], withFiles: boolean): ListedRepository {
  const files = PLACES.flatMap(({ field, ...place }): ListedFile[] => {
    if (!withFiles) return [{ ...place, problem: 'GitHub times out on this repository' }];
    const found = node[field];
    // An error that is not about a place that was read may be the reason why this one is null.
    const error = errors.find(({ path = [] }) => path.includes(field) || (!found && !isAboutAPlace(path)));
    if (error) return [{ ...place, problem: `GitHub answered "${error.message}"` }];
    if (!found) return [];
    if (found.byteSize === undefined) return [{ ...place, problem: `${place.path} is not a file` }];
    const { text, isTruncated, byteSize } = found;
    return [typeof text === 'string' && !isTruncated ? { ...place, text } : { ...place, byteSize }];
  });
  const { nameWithOwner: name, url, visibility, isFork, isArchived } = node;
  return { name, url, isPrivate: visibility !== 'PUBLIC', isFork, isArchived, files };
}

function isAboutAPlace(path: (string | number)[]): boolean {
  return PLACES.some(({ field }) => path.includes(field));
}

/** Undefined for an error that is about the whole page. */
function nodeIndexOf({ path = [] }: GraphqlError): number | undefined {
  return path.find((key) => typeof key === 'number');
}

function isTooCostly({ type }: GraphqlError): boolean {
  return type === 'RESOURCE_LIMITS_EXCEEDED';
}

function toPageError({ type, message }: GraphqlError, owner: string): UserError {
  if (type === 'NOT_FOUND') return unknownOwner(owner);
  // The message may name a private repository.
  const cause = message.replace(new RegExp(`(${owner})/[\\w.-]+`, 'gi'), '$1/…').replace(/\.$/, '');
  const text = `GitHub did not list the repositories of ${owner}: ${cause}.`;
  const isRefusal = type === 'FORBIDDEN' || type === 'INSUFFICIENT_SCOPES';
  return new ApiError(isRefusal ? 'missing-permission' : 'github-unavailable', 200, text, '', {});
}

function unknownOwner(owner: string): UserError {
  return new UserError(
    'unknown-owner',
    `GitHub knows no organisation or user called "${owner}".`,
    'Check the spelling, and that the token is one for this server.',
  );
}
