import { basename, resolve } from 'node:path';
import type { PackageManifest } from '../../output/detect/manifests/manifest.js';
import { readManifests } from '../../output/detect/manifests/read.js';
import { ProjectFiles } from '../../output/detect/project-files.js';
import { type FileEdit, requireInside } from '../../pipelines/local/user-files.js';
import { readProjectNames } from '../../pipelines/shared/release-search.js';
import { localRepository } from '../../platform/git/origin.js';
import { DEFAULT_CHANGELOG, findChangelog } from '../../platform/workspace/changelog-file.js';
import { diskTree } from '../../platform/workspace/disk-tree.js';
import { toPosixPath } from '../../platform/workspace/files.js';
import { UserError } from '../../support/errors.js';
import type { Log } from '../../support/log.js';
import { decodeTextFile } from '../../support/text-file.js';
import { Draft, introduction } from './draft.js';
import type { Problem } from './format.js';
import { readHistory } from './history.js';
import { refuseByNotice, refuseGenerator, refuseSecondChangelog } from './keepers.js';
import { readOutline } from './outline.js';
import { type ChangelogProject, fill, fillUnreleased, type Promotion, promote, type Update } from './update.js';
import { validateChangelog } from './validate.js';

export const WRITING_MODES = ['fresh', 'fill', 'unreleased', 'promote'] as const;

type WritingMode = (typeof WRITING_MODES)[number];

interface ChangelogRequest extends Promotion {
  /** By default `fill`, or `fresh` in a project without a changelog. */
  mode?: WritingMode;
}

interface ChangelogPlan extends FileEdit {
  mode: WritingMode;
  update: Update;
  /** The whole new text. */
  text: string;
  changed: boolean;
}

export interface Validation {
  path: string;
  problems: Problem[];
}

const FILLERS = { fresh: fill, fill, unreleased: fillUnreleased };

/** Works out the project's new changelog. It writes nothing. */
export async function planChangelog(folder: string, request: ChangelogRequest, log: Log): Promise<ChangelogPlan> {
  const tree = diskTree(folder);
  const found = await findChangelog(tree);
  const { path = DEFAULT_CHANGELOG, bytes } = found ?? {};
  const mode = request.mode ?? (bytes ? 'fill' : 'fresh');
  if (mode === 'promote' && !bytes) throw noChangelog(folder);

  const file = decodeTextFile(bytes ?? Buffer.alloc(0));
  const manifests = await readManifests(new ProjectFiles(tree, log));
  // A link that leads out of the project reads as no file, and would be reported as another changelog.
  if (!found) await requireInside(folder, path);
  const startsOver = request.mode === 'fresh' && request.force;
  if (!startsOver) {
    await refuseGenerator(tree);
    if (found) refuseByNotice(readOutline(file.text), path);
    else await refuseSecondChangelog(tree, manifests);
  }

  const project = { ...(await readProject(folder, manifests, found?.path, log)), addsEverything: request.force };
  const isNew = mode === 'fresh' || file.text.trim() === '';
  const text = isNew ? introduction(project.history.releases[0]?.version, file.eol) : file.text;
  const draft = new Draft(text, file.eol, path);
  const update = mode === 'promote' ? promote(draft, project, request, log) : FILLERS[mode](draft, project);

  const changed = draft.text !== file.text;
  const discardsText = mode === 'fresh' && changed && file.text.trim() !== '';
  if (discardsText && !request.force) {
    throw new UserError(
      'file-exists',
      `${path} already exists.`,
      '--mode fresh would discard all that it holds, and so needs --force. Without --mode, nothing is lost.',
    );
  }
  return { path, before: bytes, after: file.encode(draft.text), mode, update, text: draft.text, changed };
}

export async function checkChangelog(folder: string): Promise<Validation> {
  const file = await findChangelog(diskTree(folder));
  if (!file) throw noChangelog(folder);
  return { path: file.path, problems: validateChangelog(decodeTextFile(file.bytes).text) };
}

async function readProject(
  folder: string,
  manifests: PackageManifest[],
  changelog: string | undefined,
  log: Log,
): Promise<ChangelogProject> {
  const tree = diskTree(folder);
  const repository = await localRepository(folder);
  const projectNames = (): Promise<string[]> =>
    readProjectNames(tree, repository?.slug ?? toPosixPath(resolve(folder)));
  const packageNames = [...manifests.flatMap(({ name }) => name ?? []), basename(resolve(folder))];
  const history = await readHistory(folder, { projectNames, packageNames, changelog }, log);
  return { history, repository, manifestVersion: manifests.find(({ version }) => version)?.version };
}

function noChangelog(folder: string): UserError {
  return new UserError('no-changelog', `${folder} has no changelog.`, 'Run "badge-publisher changelog" to write one.');
}
