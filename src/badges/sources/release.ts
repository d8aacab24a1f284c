import { parseVersion } from '../../support/version.js';
import type { Source } from '../source.js';

export const release: Source = async ({ settings }, evidence) => {
  const tag = await evidence.release(settings);
  if (tag === undefined) return undefined;
  if (tag === null) return { message: 'unreleased', color: 'lightgrey' };
  return { message: tag, color: parseVersion(tag)?.prerelease ? 'orange' : 'blue' };
};
