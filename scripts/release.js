// Who publishes the action, and as which version. package.json is the one source of both.
import { readFileSync } from 'node:fs';

const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

export const { version } = manifest;
/** `owner/name` */
export const repository = manifest.repository.replace(/^github:/, '');

/** The places where a page names the action's repository: a step, an install, an address, or the name alone. */
const MENTION = /(?<=uses: |github:|github\.com\/|githubusercontent\.com\/|`)[\w-]+\/badge-publisher(?![\w.-])/g;

export function withOwner(page, slug = repository) {
  return page.replace(MENTION, slug);
}

/** Why `tag` must not be released from the repository `slug`. */
export function releaseProblems({ slug, tag }) {
  const problems = [];
  if (slug?.toLowerCase() !== repository.toLowerCase()) {
    problems.push(
      `package.json names ${repository}, so the pages and "init" would send users there. Set "repository" to "github:${slug}", then run "npm run docs" and "npm run bundle".`,
    );
  }
  if (tag !== `v${version}`)
    problems.push(`The tag is ${tag}, but package.json has version ${version}. Make them agree.`);
  return problems;
}
