import { BOT } from '../../../src/platform/git/commit.js';
import { blobIdOf, CommitTree } from '../../../src/platform/git/commit-tree.js';
import { GitFailure } from '../../../src/platform/git/git.js';
import { toPushError } from '../../../src/platform/git/push.js';
import { noSuchBranch } from '../../../src/platform/git/reader.js';
import { remember } from '../../../src/support/remember.js';
import { compareTags, versionTags } from '../../../src/support/version.js';
import { GUARDS } from './git-server.js';
import { mayDelete, violations } from './rules.js';

/** The product's GitRemote over a MemoryRepository. A push is a request with the line `PUSH <branch>`. */
export class MemoryRemote {
  #github;
  #repository;
  #tips = new Map();

  constructor(github) {
    this.#github = github;
    this.#repository = github.repository;
  }

  async tip(branch) {
    return remember(this.#tips, branch, () => this.#treeAt(this.#repository.heads.get(branch)));
  }

  /** The highest version on the branch. The rules that choose a release are tested with real git. */
  async release(branch) {
    if (!this.#repository.tip(branch)) throw noSuchBranch(branch);
    const onBranch = this.#repository.log(branch).map(({ sha }) => sha);
    const names = [...this.#repository.tags].filter(([, sha]) => onBranch.includes(sha)).map(([name]) => name);
    return versionTags(names).sort(compareTags).at(-1)?.name ?? null;
  }

  async commitsOf(branch) {
    const { commit } = await this.tip(branch);
    return new Set(commit ? this.#repository.log(commit).map(({ sha }) => sha) : []);
  }

  async trackedFiles(commit, branch) {
    const { files } =
      this.#repository.commits.get(commit) ?? this.#repository.commits.get(this.#repository.tip(branch));
    return new Map([...files].map(([path, { content }]) => [path, blobIdOf(content)]));
  }

  async header(commit) {
    const { parents, author, committer, message } = this.#repository.commits.get(commit);
    return { tree: this.#repository.treeOf(commit), parents, author, committer, message };
  }

  async commit({ message, parent, changes, modes }) {
    const files = [...changes].map(([path, content]) => [path, content && { content, mode: modes?.get(path) }]);
    return this.#repository.store({ parents: parent ? [parent] : [], message, changes: files, author: BOT });
  }

  async push(commit, branch, alternative) {
    const { printed } = await this.#github.answer('git', `PUSH ${branch}`, {}, () => this.#receive(commit, branch));
    if (printed) throw toPushError(new GitFailure(printed), branch, alternative);
    this.#tips.set(branch, this.#treeAt(commit));
  }

  async deleteBranch(branch, tip) {
    const { printed } = await this.#github.answer('git', `DELETE ${branch}`, {}, () => this.#delete(branch, tip));
    if (printed) throw toPushError(new GitFailure(printed), branch);
    this.#tips.set(branch, this.#treeAt(undefined));
  }

  noteTip(branch, commit) {
    this.#tips.set(branch, this.#treeAt(commit));
  }

  forgetTips() {
    this.#tips.clear();
  }

  #receive(commit, branch) {
    const guard = GUARDS[this.#github.guards.get(branch)];
    if (guard) return { printed: guard.explain(`refs/heads/${branch}`) };
    const tip = this.#repository.heads.get(branch);
    const isFastForward = !tip || this.#repository.log(commit).some(({ sha }) => sha === tip);
    if (!isFastForward) return { printed: `! [rejected] ${commit} -> ${branch} (fetch first)` };
    const broken = violations(this.#github, branch, this.#repository.commits.get(commit));
    if (broken) return { printed: GUARDS.ruleset.explain(`refs/heads/${branch}`, broken) };
    this.#repository.heads.set(branch, commit);
    return {};
  }

  #delete(branch, tip) {
    if (this.#repository.heads.get(branch) !== tip)
      return { printed: `! [rejected] (delete) -> ${branch} (stale info)` };
    if (!mayDelete(this.#github, branch)) {
      return { printed: GUARDS.ruleset.explain(`refs/heads/${branch}`, '- Cannot delete this branch\n') };
    }
    this.#repository.heads.delete(branch);
    return {};
  }

  #treeAt(commit) {
    return new CommitTree(this.#repository.objects(), commit);
  }
}
