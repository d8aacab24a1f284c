import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { CLEAN_ENV } from './process.js';

// Without the last one, each commit starts a second process to look for housekeeping.
const GIT_SETTINGS = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'maintenance.auto=false'];

/** What `git remote add origin` writes. Starting git for it would cost more than most tests do. */
const originSection = (url) =>
  `[remote "origin"]\nurl = ${JSON.stringify(url)}\nfetch = +refs/heads/*:refs/remotes/origin/*\n`;

/** A temporary folder holding `files` (path to content), removed when the test ends. */
export function project(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'badge-publisher-test-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));

  const self = {
    root,
    path: (path) => join(root, path),
    bytes: (path) => readFileSync(join(root, path)),
    read: (path) => self.bytes(path).toString(),
    json: (path) => JSON.parse(self.read(path)),
    write(more) {
      for (const [path, content] of Object.entries(more)) {
        mkdirSync(dirname(join(root, path)), { recursive: true });
        writeFileSync(join(root, path), content);
      }
      return self;
    },
    git(args, date = '2026-01-01T12:00:00Z') {
      const env = { ...CLEAN_ENV, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
      return execFileSync('git', [...GIT_SETTINGS, ...args], {
        cwd: root,
        env,
        encoding: 'utf8',
        stdio: 'pipe',
      }).trim();
    },
    /** Makes the folder a repository on `main`, with nothing committed. */
    init(origin = undefined) {
      self.git(['init', '--quiet', '--template=', '--initial-branch=main']);
      if (origin) appendFileSync(self.path('.git/config'), originSection(origin));
      return self;
    },
    commit(message, date = undefined) {
      self.git(['add', '--all']);
      self.git(['commit', '--quiet', '--allow-empty', '--message', message], date);
      return self;
    },
  };
  return self.write(files);
}
