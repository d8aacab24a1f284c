import { posix } from 'node:path';

export interface WorkspacePath {
  /** With forward slashes, and without the workspace's prefix. */
  path: string;
  /** What it starts from: the repository's root, a machine's, an image's code folder, or one that is not named. */
  base: 'repository' | 'machine' | 'image' | 'unknown';
  /** It starts with the name of a Go module, such as `example.com/app`. */
  isImportPath: boolean;
  /** It comes from Windows. */
  ignoresCase: boolean;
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

/** Python tests often run against an installed copy of the package. */
const INSTALLED = /^(?:.*\/)?(?:site|dist)-packages\/(?:[^/]+\.egg\/)?/i;
const IMPORT_PATH = /^[\w-]+\.[\w.-]+\//;

/** A path from a report, in the form in which paths from different runners can be compared. */
export function workspacePath(written: string, knownWorkspace?: string): WorkspacePath {
  const { path, base } = withoutWorkspace(normalise(written), knownWorkspace);
  return {
    path,
    base,
    isImportPath: path.endsWith('.go') && IMPORT_PATH.test(path),
    ignoresCase: /\\|^[a-z]:/i.test(written),
  };
}

function withoutWorkspace(path: string, knownWorkspace: string | undefined): Pick<WorkspacePath, 'path' | 'base'> {
  if (path.includes('-packages/') && INSTALLED.test(path))
    return { path: path.replace(INSTALLED, ''), base: 'unknown' };
  if (!isAbsolute(path)) return { path: path.replace(/^(?:\.\.\/)+/, ''), base: 'unknown' };
  const known = knownWorkspace && normalise(`${knownWorkspace}/`);
  if (known && path.startsWith(known)) return { path: path.slice(known.length), base: 'repository' };
  if (WORKSPACE.test(path)) return { path: path.replace(WORKSPACE, ''), base: 'repository' };
  if (IMAGE_FOLDER.test(path)) return { path: path.replace(IMAGE_FOLDER, ''), base: 'image' };
  return { path, base: 'machine' };
}

/** A text, such as a test's name, without the runner's workspace in the paths that it holds. */
export function withoutWorkspaces(text: string): string {
  return text.replace(/(?:\b[a-z]:)?[\\/][^\s'"()[\]]+/gi, (path) => {
    const normal = normalise(path);
    return WORKSPACE.test(normal) ? normal.replace(WORKSPACE, '') : path;
  });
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
