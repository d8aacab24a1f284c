import { parseConformance } from '../../reports/conformance.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { messageOf } from '../../support/errors.js';
import type { Log } from '../../support/log.js';
import { conformanceBadge } from '../conformance-badge.js';
import { type BadgeSource, SourceError } from '../source.js';
import { readJsonTexts } from './json-texts.js';

/** What an OpenRiC server declares of itself: at the badge's `url`, or else in a file. */
export const conformance: BadgeSource = {
  madeFrom: 'files',
  needs: ['declaration'],
  async read({ settings }, { declaration, files }, log) {
    if (declaration && 'problem' in declaration) throw new SourceError(declaration.problem);
    if (!declaration && files.length === 0) return undefined;
    try {
      const json = declaration ? declaration.json : await readSingleDocument(files, log);
      return { ...conformanceBadge(parseConformance(json), settings.profile), files: declaration ? [] : files };
    } catch (error) {
      throw new SourceError(messageOf(error), { cause: error });
    }
  },
};

async function readSingleDocument(files: CollectedFile[], log: Log): Promise<unknown> {
  const [text = '', ...others] = await readJsonTexts(files, log);
  if (others.length > 0) throw new SourceError('"reports" matches several different files. Narrow it to one');
  return JSON.parse(text);
}
