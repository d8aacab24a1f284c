import { createHash } from 'node:crypto';
import { blobIdOf } from '../../../src/platform/git/commit-tree.js';
import { compareText } from '../../../src/support/words.js';

const PERSON = 'Test <test@example.com>';

/** What GitRepository offers to tests, kept in memory: no test of a rule has to wait for git. */
export class MemoryRepository {
  /** By id: `{ sha, parents, author, committer, message, time, files }`, where `files` maps paths to `{ content, mode }`. */
  commits = new Map();
  heads = new Map();
  tags = new Map();

  constructor(defaultBranch, clock) {
    Object.assign(this, { defaultBranch, clock });
  }

  commit(files, { branch = this.defaultBranch, from = branch, message = 'Change some files' } = {}) {
    const parents = [this.tip(from)].filter(Boolean);
    const sha = this.store({ parents, message, changes: Object.entries(files), time: this.clock.next() });
    this.heads.set(branch, sha);
    return sha;
  }

  /** Makes a commit that no branch points to yet. */
  store({ parents, message, changes, author = PERSON, committer = author, time }) {
    const files = new Map(this.commits.get(parents[0])?.files);
    for (const [path, file] of changes) {
      if (file === null) files.delete(path);
      else files.set(path, { content: Buffer.from(file.content ?? file), mode: file.mode ?? '100644' });
    }
    const sha = createHash('sha1').update(`commit ${this.commits.size}`).digest('hex');
    this.commits.set(sha, { sha, parents, author, committer, message, time, files });
    return sha;
  }

  treeOf(commit) {
    return `${commit}:`;
  }

  /** Moves a branch to a commit, as the merge queue does. */
  fastForward(commit, branch = this.defaultBranch) {
    this.heads.set(branch, commit);
  }

  tag(name, { at = this.defaultBranch } = {}) {
    this.tags.set(name, this.tip(at));
  }

  /** Takes a branch, a tag, a full ref or a commit. */
  tip(name = this.defaultBranch) {
    if (name.startsWith('refs/tags/')) return this.tags.get(name.slice('refs/tags/'.length));
    return this.heads.get(name.replace(/^refs\/heads\//, '')) ?? this.tags.get(name) ?? this.commits.get(name)?.sha;
  }

  branches() {
    return [...this.heads.keys()].sort();
  }

  files(branch = this.defaultBranch) {
    return [...this.#filesAt(branch).keys()].sort();
  }

  bytes(path, branch = this.defaultBranch) {
    return this.#filesAt(branch).get(path)?.content;
  }

  read(path, branch = this.defaultBranch) {
    return this.bytes(path, branch)?.toString();
  }

  json(path, branch = this.defaultBranch) {
    return JSON.parse(this.read(path, branch));
  }

  /** Newest first. `files` are those that differ from the first parent's. */
  log(branch = this.defaultBranch) {
    const reached = new Set([this.tip(branch)]);
    for (const sha of reached) for (const parent of this.commits.get(sha).parents) reached.add(parent);
    const newestFirst = [...this.commits.values()].filter(({ sha }) => reached.has(sha)).reverse();
    return newestFirst.map(({ sha, parents, author, message, files }) => {
      const before = this.commits.get(parents[0])?.files ?? new Map();
      const paths = [...new Set([...files.keys(), ...before.keys()])].sort();
      return { sha, author, message, files: paths.filter((path) => files.get(path) !== before.get(path)) };
    });
  }

  /** The GitObjects of the product. A folder's id is `<commit>:<folder>/`. */
  objects() {
    const blobs = new Map();
    const listTree = async (id) => {
      const [commit, prefix = ''] = id.split(/:(.*)/s);
      const entries = new Map();
      for (const [path, { content, mode }] of this.#filesAt(commit)) {
        if (!path.startsWith(prefix)) continue;
        const [name, ...deeper] = path.slice(prefix.length).split('/');
        const isFolder = deeper.length > 0;
        const entryId = isFolder ? `${commit}:${prefix}${name}/` : blobIdOf(content);
        entries.set(name, { name, isFolder, mode: isFolder ? '040000' : mode, id: entryId });
        blobs.set(entryId, content);
      }
      return [...entries.values()].sort((a, b) => compareText(a.name, b.name));
    };
    return { listTree, readBlob: async (id) => blobs.get(id) };
  }

  #filesAt(name) {
    return this.commits.get(this.tip(name))?.files ?? new Map();
  }
}
