// What the place of a report says about the project that it measures.
import type { Report } from '../report.js';

/** Words that name a kind of output, a tool, a system or a kind of test. A package is known by its other words. */
const COMMON_WORDS = new Set(
  `artifact artifacts build cov cover coverage data dist html logs out output report reports result results site target tmp
  all combined final full merged raw summary total attempt ci latest matrix retry rerun run on and
  clover cobertura ctrf info jacoco json junit lcov opencover surefire failsafe tap trx xml xunit
  c cypress jest karma mocha nyc phpunit playwright pytest rspec tox vitest
  alpine darwin debian linux mac macos osx ubuntu win windows amd arm x container docker
  bun cc clang deno dotnet gcc go java jdk msvc net node php py pypy python ruby v debug release nightly stable
  chrome chromium firefox safari webkit e functional integration smoke spec test tests unit`.split(/\s+/),
);
/** A folder with one of these words holds a share of one run, whatever else its name says. */
const SHARE = /(?<![a-z])(?:shard|chunk|split|batch|job|part|partition|leg)(?![a-z])/i;
/** Folders in which monorepos keep their packages. */
const PACKAGE_PARENT = /^(?:packages|apps|libs|services|modules|crates|plugins|projects|workspaces)$/;

/** An archive counts as a folder, without its ending. */
export function foldersOf({ file }: Report): string[] {
  const folders = file.path.split('/').slice(0, -1);
  return file.archive === undefined
    ? folders
    : folders.map((folder) => folder.replace(/(?:\.(?:zip|tar|tgz|gz))+$/i, ''));
}

/** In the workspace, a top folder plays the part of an artifact. */
export function artifactOf(report: Report): string {
  return report.file.artifact ?? foldersOf(report)[0] ?? '';
}

export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

/** The words that may name a package: `api` in `coverage-api-ubuntu-22`, and none in `shard-2/coverage`. */
export function namesIn(folders: string[]): string[] {
  const isCommon = (word: string): boolean => {
    const isCommitId = /^(?=.*\d)[\da-f]{7,}$/.test(word);
    return isCommitId || word.split(/\d+/).every((letters) => letters === '' || COMMON_WORDS.has(letters));
  };
  const words = folders.filter((folder) => !SHARE.test(folder)).flatMap(wordsOf);
  return words.filter((word) => !isCommon(word));
}

/** Equal for the shards and matrix legs of one package, as far as their folders' names show. */
export function labelOf(report: Report): string {
  return [...new Set(namesIn(foldersOf(report)))].sort().join(' ');
}

/** Whether two labels may be those of two packages. A lone letter is more often a shard's. */
export function areDifferentNames(a: string, b: string): boolean {
  return a.length > 1 && b.length > 1 && a !== b;
}

/** The report's folders and its own name, any of which may be a package's, as in `reports/junit-api.xml`. */
export function segmentsOf({ file }: Report): string[] {
  return file.path.replace(/\.[^/]*$/, '').split('/');
}

/** `packages/api` for a report in `reports/packages/api/coverage`. Undefined if it lies in no such folder. */
export function packageOf(report: Report): string | undefined {
  const folders = foldersOf(report);
  const parent = folders.findIndex((folder) => PACKAGE_PARENT.test(folder));
  if (parent < 0) return undefined;
  const name = folders[parent + 1];
  if (name === undefined || name === 'coverage') return undefined;
  let end = parent + 2;
  while (namesIn(folders.slice(end, end + 1)).length > 0) end++;
  return folders.slice(parent, end).join('/');
}

/** Of byte-identical reports only the first stays, unless they lie in different packages. */
export function withoutCopies<R extends Report>(reports: R[]): R[] {
  const seen = new Set<string>();
  return reports.filter((report) => {
    if (report.fingerprint === undefined) return true;
    const key = `${report.fingerprint} ${packageOf(report)}`;
    const isCopy = seen.has(key);
    seen.add(key);
    return !isCopy;
  });
}
