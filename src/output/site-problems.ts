import type { SiteSettings } from './site.js';

/** What is wrong with the settings, each with the name of its input or flag. */
export function siteProblems({
  branch,
  publishBranch,
  publishDir,
  baseUrl,
}: SiteSettings): [name: string, problem: string][] {
  const checks = [
    ['branch', branch, branchFault],
    ['publish-branch', publishBranch, branchFault],
    ['publish-dir', publishDir, folderFault],
    ['base-url', baseUrl, urlFault],
  ] as const;
  return checks.flatMap(([name, value, faultOf]): [string, string][] => {
    const fault = value !== undefined && faultOf(value);
    return fault ? [[name, `"${value}" ${fault}`]] : [];
  });
}

/** The rules of `git check-ref-format --branch`. */
function branchFault(name: string): string | undefined {
  if (name.startsWith('refs/')) return "is a ref. Give the branch's name alone, such as main.";
  const isInvalid = /^$|^(@|HEAD)$|^[-/]|[/.]$|\.\.|\/\/|@\{|(^|\/)\.|\.lock(\/|$)|[\p{Cc} ~^:?*[\\]/u.test(name);
  return isInvalid ? 'is not a valid branch name.' : undefined;
}

function folderFault(path: string): string | undefined {
  const isInvalid = /^\/|^[a-z]:|[\\\p{Cc}]|(^|\/)(\.\.|\.git)(\/|$)/iu.test(path);
  return isInvalid
    ? 'is not a folder inside the branch. Use a relative path with forward slashes, without ".." or ".git".'
    : undefined;
}

function urlFault(text: string): string | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'https:') return 'is not an https URL, the only kind that shields.io fetches.';
  return /[?#\s]/.test(text) || url.username || url.password
    ? 'must be a plain folder URL, with no query, fragment, space or password.'
    : undefined;
}
