import { parseVersion } from '../../../src/support/version.js';

/** A commit from its message. One that is a commit already is passed through. */
export function commit(message) {
  if (typeof message !== 'string') return message;
  const [subject, ...body] = message.split('\n\n');
  return { subject, body: body.join('\n\n'), author: 'Ada', isMerge: false, editsChangelog: false };
}

export const GITHUB = { host: 'github', server: 'https://github.com', slug: 'acme/widget' };

/** A history from commit messages by tag, highest version first. `HEAD` has those after the last tag. */
export function historyOf({ HEAD = [], ...tags }) {
  const releases = Object.entries(tags).map(([name, messages]) => ({
    name,
    version: parseVersion(name),
    date: '2026-01-01',
    commits: messages.map(commit),
  }));
  return { releases, unreleased: HEAD.map(commit) };
}

/** Lines as a file. */
export const text = (...lines) => `${lines.join('\n')}\n`;
