import { basename } from 'node:path';
import { asksForDetected, type Config } from '../../config/config.js';
import { detectProject } from '../../output/detect/detect.js';
import { ProjectFiles } from '../../output/detect/project-files.js';
import { findReadme, markupOf } from '../../output/readme/find.js';
import { updateReadme } from '../../output/readme/update.js';
import { localPublication } from '../../pipelines/local/publication.js';
import { diskTree } from '../../platform/workspace/disk-tree.js';
import type { FileTree } from '../../support/file-tree.js';
import { type Log, SILENT } from '../../support/log.js';
import type { Repository } from '../../support/repository.js';
import { composeReadme, type ReadmeDraft } from './compose.js';
import { gatherScaffoldFacts } from './facts.js';
import type { ScaffoldOptions } from './options.js';

interface ScaffoldRequest extends Omit<ScaffoldOptions, 'settings'> {
  folder: string;
  config: Config;
  repository: Repository | undefined;
  log: Log;
}

export interface Scaffold extends ReadmeDraft {
  path: string;
  /** What the file holds now. */
  before: Buffer | undefined;
  /** False if the file already holds this text. */
  changed: boolean;
  /** The README that this one would replace, or stand beside. */
  existing: string | undefined;
}

/** Works out a first README, with the block that `readme` would give it. It writes nothing. */
export async function scaffoldReadme(request: ScaffoldRequest): Promise<Scaffold> {
  const { folder, config, repository, log } = request;
  const tree = diskTree(folder);
  const readmes = await new ProjectFiles(tree, log).find('README{,.*}');
  const path = readmes.find((name) => /^readme\.\w+$/i.test(name) && markupOf(name) === 'markdown') ?? 'README.md';

  const detect = !config.exists || asksForDetected(config.readme);
  // Detecting the badges gives the same warnings.
  const project = await detectProject(tree, detect ? SILENT : log);
  const facts = await gatherScaffoldFacts({ tree, project, repository, folderName: basename(folder), log });
  const draft = composeReadme(facts, { ...request, settings: config.readme });
  const { after } = await updateReadme({
    ...(await localPublication({ folder, config, repository, readme: path, log })),
    tree: withFile(tree, path, draft.text),
    path,
    repository,
    fallbackTitle: facts.title,
    settings: config.readme,
    detect,
    log,
  });

  const before = await tree.read(path);
  const existing = before?.length ? path : await rivalReadme(tree, path);
  return { ...draft, text: after.toString(), path, before, changed: !before?.equals(after), existing };
}

/** Another README that GitHub shows now. One in docs/ is in nobody's way, as the root's goes before it. */
async function rivalReadme(tree: FileTree, path: string): Promise<string | undefined> {
  const shown = await findReadme(tree);
  return shown.bytes && shown.path !== path && !shown.path.startsWith('docs/') ? shown.path : undefined;
}

function withFile(tree: FileTree, path: string, text: string): FileTree {
  return {
    list: (folder) => tree.list(folder),
    read: async (wanted) => (wanted === path ? Buffer.from(text) : tree.read(wanted)),
  };
}
