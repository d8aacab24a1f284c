import { parseVersion } from '../../support/version.js';
import type { BadgeSource } from '../source.js';

export const release: BadgeSource = {
  needs: ['release'],
  read(_, { release: tag }) {
    if (tag === undefined) return undefined;
    if (tag === null) return { message: 'unreleased', color: 'lightgrey' };
    const isStable = parseVersion(tag)?.isStable ?? true;
    return { message: tag, color: isStable ? 'blue' : 'orange' };
  },
};
