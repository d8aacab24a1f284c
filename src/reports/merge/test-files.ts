// Finds the files, classes and packages that a test report names among the repository's files.
import { posix } from 'node:path';
import type { TrackedFiles } from '../../support/file-tree.js';
import { groupBy } from '../../support/group-by.js';
import type { TestReport } from '../report.js';
import { isFileName } from '../tests/test-names.js';
import { workspacePath } from '../workspace-path.js';
import { segmentsOf } from './origin.js';
import { indexOfTracked, resolvePaths } from './resolve-paths.js';

/** The languages in which a dotted name is a path. */
const EXTENSIONS = ['py', 'java', 'kt', 'rb', 'php', 'scala', 'groovy', 'cs'];
/** How many nested classes may follow a module's name. */
const MAX_NESTING = 2;

const goTests = new WeakMap<TrackedFiles, Map<string, string[]>>();

/** The tracked test files that the report names, leaving out what may be several. */
export function testFilesOf(report: TestReport, trackedFiles: TrackedFiles): string[] {
  const places = report.detail?.places ?? [];
  const named = places.filter(isFileName);
  const others = places.filter((place) => !isFileName(place));
  const paths = new Set([...named, ...others.flatMap((place) => fileOfClass(place, trackedFiles) ?? [])]);
  const resolved = resolvePaths(
    [...paths].map((path) => workspacePath(path, report.file.workspace)),
    { folders: segmentsOf(report) },
    trackedFiles,
  );
  const files = resolved.flatMap((place) => (place?.isTracked ? [place.path] : []));
  return [...new Set([...files, ...others.flatMap((place) => filesOfGoPackage(place, trackedFiles))])];
}

/** `tests/test_app.py` for `tests.test_app.TestLogin`, if some tracked path ends so. */
function fileOfClass(className: string, trackedFiles: TrackedFiles): string | undefined {
  if (className.includes('/')) return undefined;
  const index = indexOfTracked(trackedFiles);
  const segments = className.replace(/[$+].*/, '').split(/[.\\]/);
  for (let length = segments.length; length >= Math.max(1, segments.length - MAX_NESTING); length--) {
    const stem = segments.slice(0, length).join('/');
    const paths = EXTENSIONS.map((extension) => `${stem}.${extension}`);
    const found = paths.find((path) => index.find(path)?.length === path.length);
    if (found) return found;
  }
  return undefined;
}

/** The test files of the tracked folder in which an import path ends. */
function filesOfGoPackage(importPath: string, trackedFiles: TrackedFiles): string[] {
  if (!importPath.includes('/')) return [];
  let byFolder = goTests.get(trackedFiles);
  byFolder ??= groupBy(
    [...trackedFiles.keys()].filter((path) => path.endsWith('_test.go')),
    posix.dirname,
  );
  goTests.set(trackedFiles, byFolder);
  const segments = importPath.split('/');
  for (let first = 1; first < segments.length; first++) {
    const files = byFolder.get(segments.slice(first).join('/'));
    if (files) return files;
  }
  return [];
}
