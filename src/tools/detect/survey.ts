import { posix } from 'node:path';
import { findComponents, type ProjectComponent } from '../../output/detect/components.js';
import { detectProject, type Project } from '../../output/detect/detect.js';
import { isBadge } from '../../output/readme/badge-url.js';
import { parseDocument } from '../../output/readme/document.js';
import { findReadme, markupOf, type ReadmeFile } from '../../output/readme/find.js';
import { findBlock } from '../../output/readme/markers.js';
import { localRepository } from '../../platform/git/origin.js';
import { diskTree } from '../../platform/workspace/disk-tree.js';
import { UserError } from '../../support/errors.js';
import { type Log, SILENT } from '../../support/log.js';
import type { Repository } from '../../support/repository.js';

export interface ProjectSurvey {
  repository: Repository | undefined;
  readme: ReadmeSummary | undefined;
  project: Project;
  members: ProjectComponent[];
}

export interface ReadmeSummary {
  path: string;
  format: string;
  markers: boolean;
  badges: { alt: string; url: string }[];
}

/** What the project in `folder` is made of. */
export async function surveyProject(folder: string, log: Log): Promise<ProjectSurvey> {
  const tree = diskTree(folder);
  const repository = await localRepository(folder);
  const project = await detectProject(tree, log, repository);
  const members = withNamesake(await findComponents(tree, project, log), project);
  return { repository, project, members, readme: summariseReadme(await findReadme(tree), log) };
}

/** The package that stands for the project is worth telling even where there are too few others for a monorepo. */
function withNamesake(members: ProjectComponent[], { namesake }: Project): ProjectComponent[] {
  if (!namesake?.name) return members;
  const folder = posix.dirname(namesake.file);
  if (members.some((member) => member.folder === folder)) return members;
  return [...members, { name: namesake.name, folder, manifest: namesake }];
}

export async function hasBadgeBlock(folder: string): Promise<boolean> {
  return summariseReadme(await findReadme(diskTree(folder)), SILENT)?.markers ?? false;
}

/** A README that is too large or whose markers do not pair is a warning: the rest is still worth telling. */
function summariseReadme({ path, bytes }: ReadmeFile, log: Log): ReadmeSummary | undefined {
  if (!bytes) return undefined;
  const summary: ReadmeSummary = { path, format: markupOf(path) ?? 'text', markers: false, badges: [] };
  try {
    const document = parseDocument(bytes, path);
    summary.badges = document.images.filter(({ url }) => isBadge(url)).map(({ alt, url }) => ({ alt, url }));
    summary.markers = findBlock(document) !== undefined;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    log.warn(`${error.message} ${error.hint}`);
  }
  return summary;
}
