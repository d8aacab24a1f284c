import { findChangelog } from '../../platform/workspace/changelog-file.js';
import { documentsRelease } from '../../reports/changelog/documented.js';
import type { Source } from '../source.js';

export const changelog: Source = async ({ settings }, evidence) => {
  const tag = await evidence.release(settings);
  if (tag === undefined) return undefined;
  if (tag === null) return { message: 'unreleased', color: 'lightgrey' };
  const file = await findChangelog(await evidence.project());
  if (file && documentsRelease(file.bytes, tag)) return { message: 'up to date', color: 'brightgreen' };
  return { message: `missing ${tag}`, color: 'orange' };
};
