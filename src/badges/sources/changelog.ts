import type { BadgeSource } from '../source.js';

export const changelog: BadgeSource = {
  needs: ['release', 'changelog'],
  async read(_, { release: tag, changelog: bytes }) {
    if (tag === undefined) return undefined;
    if (tag === null) return { message: 'unreleased', color: 'lightgrey' };
    // The Markdown parser is large, so it is loaded only for this badge.
    const { documentsRelease } = await import('../../reports/changelog/documented.js');
    if (bytes && documentsRelease(bytes, tag)) return { message: 'up to date', color: 'brightgreen' };
    return { message: `missing ${tag}`, color: 'orange' };
  },
};
