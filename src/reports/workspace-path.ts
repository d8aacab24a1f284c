import { posix } from 'node:path';

export interface WorkspacePath {
  /** With forward slashes, and without the workspace's prefix. */
  path: string;
  /** What it starts from: the repository's root, some machine's root, or a folder that the report does not name. */
  base: 'repository' | 'machine' | 'unknown';
}

const WORKSPACE = new RegExp(
  `^(?:${[
    // GitHub's Linux and macOS runners, job containers, and Windows as it and its shells spell it
    '(?:/(?:home|Users)/runner/work|/__w|[a-z]:/a|(?:/mnt|/cygdrive)?/[a-z]/a)/[^/]+/[^/]+',
    // Self-hosted runners
    '.*?/_?work/([^/]+)/\\1',
    // Container actions, and .NET's deterministic builds
    '/github/workspace|/_',
  ].join('|')})/`,
  'i',
);

/** Where images keep their code. Each package of a monorepo may be built there in turn. */
const IMAGE_FOLDER = /^\/(?:usr\/src\/app|app|code|workspace)\//;

/** A path from a report, in the form in which paths from different runners can be compared. */
export function workspacePath(written: string): WorkspacePath {
  const path = normalise(written);
  if (!isAbsolute(path)) return { path: path.replace(/^(?:\.\.\/)+/, ''), base: 'unknown' };
  if (WORKSPACE.test(path)) return { path: path.replace(WORKSPACE, ''), base: 'repository' };
  if (IMAGE_FOLDER.test(path)) return { path: path.replace(IMAGE_FOLDER, ''), base: 'unknown' };
  return { path, base: 'machine' };
}

/** With forward slashes, a drive as `C:/`, and no URL scheme, long-path prefix or `.` segments. */
function normalise(written: string): string {
  const path = written
    .trim()
    .replaceAll('\\', '/')
    .replace(/^(?:file:\/\/|\/\/\?\/)/, '')
    .replace(/^\/?[a-z]:\//i, (drive) => drive.slice(-3).toUpperCase());
  // Few paths have anything to remove, and this test is quicker than `normalize`.
  const hasRedundantSegments = /(?:^|\/)\.\.?\/|\/\//.test(path);
  return hasRedundantSegments ? posix.normalize(path) : path;
}

/** Whether the path is absolute on any operating system. */
export function isAbsolute(path: string): boolean {
  return /^(?:[a-z]:)?[\\/]/i.test(path);
}
