import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CLEAN_ENV } from '../process.js';

const PERSON = 'Test <test@example.com>';
// With a limit of 0, fast-import keeps its pack and starts no second process to unpack it.
const SERVER_CONFIG = `
[core]
  fsync = none
[fastimport]
  unpackLimit = 0
[uploadpack]
  allowFilter = true
  allowAnySHA1InWant = true
[receive]
  autogc = false
`;

/** The bare repository on the server. Tests read and change it directly, as a person with every right would. */
export class GitRepository {
  constructor(folder, defaultBranch, clock, objectFormat = 'sha1') {
    Object.assign(this, { folder, defaultBranch, clock });
    mkdirSync(folder, { recursive: true });
    const settings = [`--initial-branch=${defaultBranch}`, `--object-format=${objectFormat}`];
    this.git(['init', '--quiet', '--bare', '--template=', ...settings]);
    appendFileSync(join(folder, 'config'), SERVER_CONFIG);
  }

  git(args, input = undefined) {
    return execFileSync('git', args, { ...this.#spawnOptions(), input, encoding: 'utf8' }).trimEnd();
  }

  /**
   * Commits `files`: path to content, to `{ content, mode }`, or to null for a removal.
   * A new branch starts at `from`, or without parents. Returns the commit's id.
   */
  commit(files, { branch = this.defaultBranch, from = branch, message = 'Change some files' } = {}) {
    const parents = [this.tip(from)].filter(Boolean);
    return this.store({ parents, message, changes: Object.entries(files), ref: `refs/heads/${branch}` });
  }

  /** Makes a commit, by default one that no branch points to yet. */
  store({ parents: [parent], message, changes, author = PERSON, committer = author, ref = 'refs/draft' }) {
    const time = this.#time();
    const stream = [
      `reset ${ref}\ncommit ${ref}\nmark :1\nauthor ${author} ${time}\ncommitter ${committer} ${time}\n`,
      ...data(message),
      parent ? `from ${parent}\n` : '',
      ...changes.flatMap(fileChange),
      '\nget-mark :1\n',
    ];
    return this.git(['fast-import', '--quiet', '--force'], Buffer.concat(stream.map((part) => Buffer.from(part))));
  }

  /** Merges a commit into a branch's tip, and points `ref` to the result. */
  merge(ref, branch, commit) {
    const tree = this.git(['merge-tree', '--write-tree', branch, commit]);
    const time = this.#time();
    const stream = [
      `reset ${ref}\ncommit ${ref}\nmark :1\ncommitter GitHub <noreply@github.com> ${time}\n`,
      ...data(`Merge ${commit} into ${branch}`),
      `from refs/heads/${branch}^0\nmerge ${commit}\nM 040000 ${tree} ""\n\nget-mark :1\n`,
    ];
    return this.git(['fast-import', '--quiet', '--force'], stream.join(''));
  }

  treeOf(commit) {
    return this.git(['rev-parse', `${commit}^{tree}`]);
  }

  /** Moves a branch to a commit, as the merge queue does. */
  fastForward(commit, branch = this.defaultBranch) {
    this.git(['update-ref', `refs/heads/${branch}`, commit]);
  }

  tag(name, { at = this.defaultBranch, annotated = false } = {}) {
    const target = `from ${this.tip(at)}\n`;
    const stream = annotated
      ? [`tag ${name}\n${target}tagger ${PERSON} ${this.#time()}\n`, ...data(name)]
      : [`reset refs/tags/${name}\n${target}`];
    this.git(['fast-import', '--quiet'], stream.join(''));
  }

  /** Undefined if there is no such branch. */
  tip(branch = this.defaultBranch) {
    const file = join(this.folder, 'refs/heads', branch.replace(/^refs\/heads\//, ''));
    // Nothing packs the refs here, so a branch is a file. Only git can follow a tag, or any other name.
    if (existsSync(file) && statSync(file).isFile()) return readFileSync(file, 'utf8').trim();
    const isRef = branch === this.defaultBranch || branch.startsWith('refs/');
    if (isRef && !existsSync(join(this.folder, branch))) return undefined;
    return this.#ask(['rev-parse', '--verify', '--quiet', `${branch}^{commit}`])
      ?.toString()
      .trim();
  }

  branches() {
    return lines(this.git(['for-each-ref', '--format=%(refname:short)', 'refs/heads']));
  }

  files(branch = this.defaultBranch) {
    return this.git(['ls-tree', '-r', '-z', '--name-only', branch]).split('\0').filter(Boolean);
  }

  /** Undefined if there is no such file. */
  bytes(path, branch = this.defaultBranch) {
    return this.#ask(['cat-file', 'blob', `${branch}:${path}`]);
  }

  read(path, branch = this.defaultBranch) {
    return this.bytes(path, branch)?.toString();
  }

  json(path, branch = this.defaultBranch) {
    return JSON.parse(this.git(['cat-file', 'blob', `${branch}:${path}`]));
  }

  /** Newest first. */
  log(branch = this.defaultBranch) {
    const text = this.git([
      'log',
      '--name-only',
      '--no-renames',
      '--format=%x01%H%x00%an <%ae>%x00%B%x00',
      branch,
      '--',
    ]);
    const [, ...commits] = text.split('\x01');
    return commits.map((commit) => {
      const [sha, author, message, files] = commit.split('\0');
      return { sha, author, message: message.trim(), files: lines(files) };
    });
  }

  #ask(args) {
    const { status, stdout } = spawnSync('git', args, this.#spawnOptions());
    return status === 0 ? stdout : undefined;
  }

  #spawnOptions() {
    return { cwd: this.folder, env: CLEAN_ENV, stdio: 'pipe', maxBuffer: Number.POSITIVE_INFINITY };
  }

  #time() {
    return `${Date.parse(this.clock.next()) / 1000} +0000`;
  }
}

const lines = (text) => text.split('\n').filter(Boolean);
const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, '\n'];

function fileChange([path, file]) {
  if (file === null) return [`D ${path}\n`];
  return [`M ${file.mode ?? '100644'} inline ${path}\n`, ...data(file.content ?? file)];
}
