import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { readPublication } from '../../badges/manifest.js';
import { MANIFEST_PATH, type Manifest, type Publication } from '../../badges/publication.js';
import type { Clone } from '../../platform/git/clone.js';
import { createCommit } from '../../platform/git/commit.js';
import { type CommitTree, isPlainFile } from '../../platform/git/commit-tree.js';
import { push } from '../../platform/git/push.js';
import { jsonBytes } from '../../support/json.js';
import { changedBadges } from '../endpoint.js';
import type { Rendered } from '../files.js';
import { publishedPath, type Site } from '../site.js';
import { type Destination, filesToWrite, type Occupant, retiredFiles } from './ownership.js';

export interface BranchChanges {
  /** By path on the branch; null removes. Empty when there is nothing to commit. */
  changes: Map<string, Buffer | null>;
  message: string;
  /** Retired files that stay because the README links to them. */
  held: string[];
}

/** The branch that receives the files. */
export class PublishBranch {
  constructor(
    private readonly clone: Clone,
    private readonly site: Site,
    readonly name: string,
  ) {}

  async read(): Promise<Publication | undefined> {
    const tree = await this.clone.tip(this.name);
    return readPublication((path) => tree.read(publishedPath(this.site, path)), this.place);
  }

  async plan(rendered: Rendered, isLinked: (file: string) => Promise<boolean>): Promise<BranchChanges> {
    const tree = await this.clone.tip(this.name);
    const stored = (await this.read())?.manifest;
    const destination: Destination = {
      owned: stored?.files ?? [],
      occupant: (file, content) => occupantOf(tree, publishedPath(this.site, file), content),
      place: this.place,
      setting: '"publish-dir"',
    };

    const held: string[] = [];
    const removals: string[] = [];
    for (const file of await retiredFiles(rendered.files, destination)) {
      ((await isLinked(file)) ? held : removals).push(file);
    }
    const manifest = { ...rendered.manifest, files: [...rendered.manifest.files, ...held].sort() };
    const writes = await filesToWrite(new Map(rendered.files).set(MANIFEST_PATH, jsonBytes(manifest)), destination);

    const { message, isDue } = this.describe(stored, manifest);
    const entries = isDue ? [...writes, ...removals.map((file) => [file, null] as const)] : [];
    return {
      changes: new Map(entries.map(([file, content]) => [publishedPath(this.site, file), content])),
      message,
      held,
    };
  }

  /** Returns the commit. */
  async apply({ changes, message }: BranchChanges): Promise<string> {
    const { commit: tip } = await this.clone.tip(this.name);
    const commit = await createCommit(this.clone.git, { message, parents: tip ? [tip] : [], changes });
    const forReadme = this.name === this.site.branch ? ', and use "commit-readme: pull-request" for the README' : '';
    await push(this.clone, commit, this.name, `Or set "publish-branch" to another branch${forReadme}.`);
    return commit;
  }

  /** Among the user's own commits, a new history line is not worth one, and a new value must not start CI again. */
  private describe(stored: Manifest | undefined, manifest: Manifest): { message: string; isDue: boolean } {
    const changed = changedBadges(stored?.badges ?? [], manifest.badges);
    const isOwnBranch = this.name === this.site.branch;
    if (changed.length > 0)
      return {
        message: `Update badges${isOwnBranch ? ' [skip ci]' : ''}\n\nChanged: ${changed.join(', ')}`,
        isDue: true,
      };
    if (stored?.files.join() !== manifest.files.join())
      return { message: 'Update the set of badge files', isDue: true };
    return { message: 'Record a run with unchanged badges', isDue: !isOwnBranch };
  }

  private get place(): string {
    const folder = publishedPath(this.site, '.');
    return `${folder === '.' ? '' : `in ${folder} `}on the branch ${this.name}`;
  }
}

async function occupantOf(tree: CommitTree, path: string, content: Buffer): Promise<Occupant> {
  for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) {
    if ((await tree.entry(folder))?.isFolder === false) return 'blocked';
  }
  const entry = await tree.entry(path);
  if (!entry) return 'nothing';
  if (!isPlainFile(entry)) return 'blocked';
  // Comparing ids spares fetching the file.
  const id = createHash('sha1').update(`blob ${content.length}\0`).update(content).digest('hex');
  return entry.id === id ? 'same' : 'different';
}
