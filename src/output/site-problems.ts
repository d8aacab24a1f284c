import type { SiteSettings } from './site.js';

/** What is wrong with the settings, each with the name of its input or flag. */
export function siteProblems({
  branch,
  publishBranch,
  publishDir,
  baseUrl,
}: SiteSettings): [name: string, problem: string][] {
  const checks = [
    ['branch', branch, branchProblem],
    ['publish-branch', publishBranch, branchProblem],
    ['publish-dir', publishDir, folderProblem],
    ['base-url', baseUrl, urlProblem],
  ] as const;
  return checks.flatMap(([name, value, problemOf]): [string, string][] => {
    const problem = value !== undefined && problemOf(value);
    return problem ? [[name, `"${value}" ${problem}`]] : [];
  });
}

/** The rules of `git check-ref-format --branch`. */
function branchProblem(name: string): string | undefined {
  if (name.startsWith('refs/')) return "is a ref. Give the branch's name alone, such as main.";
  const isInvalid = /^$|^(@|HEAD)$|^[-/]|[/.]$|\.\.|\/\/|@\{|(^|\/)\.|\.lock(\/|$)|[\p{Cc} ~^:?*[\\]/u.test(name);
  return isInvalid ? 'is not a valid branch name.' : undefined;
}

function folderProblem(path: string): string | undefined {
  const isInvalid = /^\/|^[a-z]:|[\\\p{Cc}]|(^|\/)(\.\.|\.git)(\/|$)/iu.test(path);
  return isInvalid
    ? 'is not a folder inside the branch. Use a relative path with forward slashes, without ".." or ".git".'
    : undefined;
}

function urlProblem(text: string): string | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'https:') return 'is not an https URL, the only kind that shields.io fetches.';
  return /[?#\s]/.test(text) || url.username || url.password
    ? 'must be a plain folder URL, with no query, fragment, space or password.'
    : undefined;
}
