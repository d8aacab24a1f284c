import { posix } from 'node:path';
import { FLEET_PATH, MANIFEST_PATH, type Publication } from '../../badges/publication.js';
import { blobIdOf, type CommitTree, isPlainFile, objectFormatOf } from '../../platform/git/commit-tree.js';
import { jsonBytes } from '../../support/json.js';
import { changedBadges } from '../endpoint.js';
import type { OutputFiles } from '../files.js';
import { publishedPath, type Site } from '../site.js';
import { commitToBranch, type Remotes } from './commit.js';
import { type Destination, filesToWrite, type Occupant, retiredFiles } from './ownership.js';
import { readStored } from './stored.js';

interface BranchChanges {
  /** By path on the branch; null removes. Empty when there is nothing to commit. */
  changes: Map<string, Buffer | null>;
  changesValues: boolean;
  /** Retired files that stay because the README links to them. */
  stillLinked: string[];
}

/** The branch that receives the files. */
export class PublishBranch {
  constructor(
    private readonly remotes: Remotes,
    private readonly site: Site,
    readonly name: string,
  ) {}

  async read(): Promise<Publication | undefined> {
    const tree = await this.remotes.git.tip(this.name);
    return readStored((path) => tree.read(publishedPath(this.site, path)), this.place);
  }

  /** What it takes to bring the branch up to date. Nothing is pushed yet. */
  async plan(output: OutputFiles, isLinked: (file: string) => Promise<boolean>): Promise<BranchChanges> {
    const tree = await this.remotes.git.tip(this.name);
    const stored = (await this.read())?.manifest;
    const destination: Destination = {
      owned: stored?.files ?? [],
      occupant: (file, content) => occupantOf(tree, publishedPath(this.site, file), content),
      place: this.place,
      setting: '"publish-dir"',
    };

    const changes = new Map<string, Buffer | null>();
    const stillLinked: string[] = [];
    for (const file of await retiredFiles(output.files, destination)) {
      if (await isLinked(file)) stillLinked.push(file);
      else changes.set(publishedPath(this.site, file), null);
    }
    const manifest = { ...output.manifest, files: [...output.manifest.files, ...stillLinked].sort() };
    const files = new Map(output.files).set(MANIFEST_PATH, jsonBytes(manifest));
    for (const [file, content] of await filesToWrite(files, destination)) {
      changes.set(publishedPath(this.site, file), content);
    }

    const changesMembers = changes.has(publishedPath(this.site, FLEET_PATH));
    const changesValues = changesMembers || changedBadges(stored?.badges ?? [], manifest.badges).length > 0;
    const changesFileList = stored?.files.join() !== manifest.files.join();
    const changesShownNames = stored?.hidesNames !== manifest.hidesNames;
    // Among the user's own commits, a new line of history alone would be noise.
    const isWorthCommit = changesValues || changesFileList || changesShownNames || !this.isSourceBranch;
    return { changes: isWorthCommit ? changes : new Map(), changesValues, stillLinked };
  }

  /** Commits and pushes the changes, and returns the commit. */
  async push({ changes }: BranchChanges, message: string): Promise<string> {
    const { commit: tip } = await this.remotes.git.tip(this.name);
    const readmeAdvice = this.isSourceBranch ? ', and use "commit-readme: pull-request" for the README' : '';
    const alternative = `Or set "publish-branch" to another branch${readmeAdvice}.`;
    return commitToBranch(this.remotes, { message, parent: tip, changes, branch: this.name, tip, alternative });
  }

  /** Whether this is the very branch that the badges describe. */
  private get isSourceBranch(): boolean {
    return this.name === this.site.branch;
  }

  private get place(): string {
    const folder = publishedPath(this.site, '.');
    return folder === '.' ? `on the branch ${this.name}` : `in ${folder} on the branch ${this.name}`;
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
  return entry.id === blobIdOf(content, objectFormatOf(entry.id)) ? 'same' : 'different';
}
