import { posix } from 'node:path';
import { DETAILS_PATH, PAGE_PATH } from '../badges/publication.js';
import { encodeUrlPart, encodeUrlPath } from '../support/escape.js';
import { type Repository, repositoryUrl } from '../support/repository.js';

/** What the inputs or flags say about where the files go. */
export interface SiteSettings {
  branch?: string;
  publishBranch?: string;
  publishDir?: string;
  baseUrl?: string;
  outputDir?: string;
  commitsReadme?: boolean;
}

/** Where a set of badges can be found. */
export interface Site {
  repository?: Repository;
  /** The branch that the badges describe. */
  branch: string;
  /** Where its files lie in any of the places below: the top, or `branches/<branch>`. */
  subfolder: string;
  outputDir: string;
  publishBranch?: string;
  publishDir: string;
  baseUrl?: string;
}

export const DEFAULT_PLACE = 'badges';

export function siteFor(repository: Repository | undefined, settings: SiteSettings): Site {
  const defaultBranch = repository?.defaultBranch ?? 'main';
  const branch = settings.branch ?? defaultBranch;
  const publishBranch =
    settings.publishBranch ?? (settings.commitsReadme && !settings.baseUrl ? DEFAULT_PLACE : undefined);
  return {
    repository,
    branch,
    subfolder: branch === defaultBranch ? '.' : `branches/${branch}`,
    outputDir: settings.outputDir ?? DEFAULT_PLACE,
    publishBranch,
    publishDir: settings.publishDir ?? (publishBranch === branch ? DEFAULT_PLACE : '.'),
    baseUrl: settings.baseUrl?.replace(/\/+$/, ''),
  };
}

/** A file's path on the publish branch. */
export function publishedPath(site: Site, file: string): string {
  return posix.join(site.publishDir, site.subfolder, file);
}

/** A file's path in the artifact. A branch's name may hold characters that an upload refuses, so those are encoded. */
export function artifactPath(site: Site, file: string): string {
  return posix.join(site.subfolder.replace(/["<>|]/g, encodeURIComponent), file);
}

/** Whether anyone, and so shields.io, can read the repository's files. A stand-in on `*.localhost` counts as github.com. */
export function isOpenToAll({ repository }: Site): boolean {
  return (
    repository !== undefined &&
    !repository.isPrivate &&
    /^(github\.com|.+\.localhost)$/.test(new URL(repository.server).hostname)
  );
}

/** Whether the files may be served to people who cannot read the repository. Offline, it may be a private one. */
export function hidesNames(site: Site): boolean {
  return site.repository?.isPrivate !== false && mayBeServed(site);
}

export function mayBeServed({ baseUrl, publishBranch }: Site): boolean {
  return baseUrl !== undefined || publishBranch === 'gh-pages';
}

/** The anchor that GitHub gives the heading of a badge in `details.md`. */
export function sectionOf(name: string): string {
  return name.toLowerCase().replaceAll('.', '');
}

/** Where a reader of the README finds what lies behind the badges, or behind the one called `name`. */
export function detailsUrl(site: Site, readmePath: string, name?: string): string {
  const { repository, publishBranch, baseUrl } = site;
  if (baseUrl) return readerUrl(site, PAGE_PATH, readmePath) + (name ? `#badge-${name}` : '');
  const isOnOtherBranch = repository && publishBranch && publishBranch !== site.branch;
  const file = isOnOtherBranch ? renderedUrl(site, repository) : readerUrl(site, DETAILS_PATH, readmePath);
  return file + (name ? `#${sectionOf(name)}` : '');
}

/** `details.md` on the publish branch, as GitHub renders it. */
export function renderedUrl(site: Site, repository: Repository): string {
  return `${repositoryUrl(repository)}/blob/${branchPath(site, DETAILS_PATH)}`;
}

/** How a reader of the README reaches a file. In a private repository, only these forms are served to those signed in. */
export function readerUrl(site: Site, file: string, readmePath: string): string {
  const { repository, publishBranch, baseUrl } = site;
  if (baseUrl) return `${baseUrl}/${encodeUrlPath(posix.join(site.subfolder, file))}`;
  if (repository && publishBranch && publishBranch !== site.branch)
    return `${repositoryUrl(repository)}/raw/${branchPath(site, file)}`;
  const path = publishBranch ? publishedPath(site, file) : posix.join(site.outputDir, site.subfolder, file);
  return encodeUrlPath(posix.relative(posix.dirname(`/${readmePath}`), `/${path}`));
}

/** The shields.io badge over a JSON file; undefined if the file is served nowhere. */
export function endpointUrl(site: Site, file: string): string | undefined {
  const { repository, publishBranch, baseUrl } = site;
  // shields.io refuses github.com itself.
  const raw =
    repository && publishBranch && `https://raw.githubusercontent.com/${repository.slug}/${branchPath(site, file)}`;
  const json = baseUrl ? readerUrl(site, file, '') : raw;
  return json && `https://img.shields.io/endpoint?url=${encodeUrlPart(json)}`;
}

function branchPath(site: Site, file: string): string {
  return encodeUrlPath(`${site.publishBranch}/${publishedPath(site, file)}`);
}

export interface ReadmeText {
  path: string;
  text: string;
}

/** Whether a README refers to a file of the publish branch, in any form that a person might have written. */
export function linksTo(readme: ReadmeText, site: Site, file: string): boolean {
  const path = publishedPath(site, file);
  const decode = (text: string): string =>
    text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
  const forms = [
    site.publishBranch === site.branch ? path : `${site.publishBranch}/${path}`,
    decode(readerUrl(site, file, readme.path)),
  ];
  const text = decode(readme.text);
  return forms.some((form) => text.includes(form));
}
