import { type Conformance, fetchConformance, parseConformance } from '../../reports/conformance.js';
import { messageOf } from '../../support/errors.js';
import { conformanceBadge } from '../conformance-badge.js';
import { type Source, SourceError } from '../source.js';
import { readJsonTexts } from './json-texts.js';

export const conformance: Source = async ({ settings }, evidence) => {
  const files = settings.url ? [] : evidence.files;
  if (!settings.url && files.length === 0) return undefined;
  try {
    const document = await (settings.url ? fetchConformance(settings.url) : readDocument(await readJsonTexts(files)));
    return { ...conformanceBadge(document, settings.profile), files };
  } catch (error) {
    throw new SourceError(messageOf(error));
  }
};

function readDocument([text = '', ...others]: string[]): Conformance {
  if (others.length > 0) throw new SourceError('"reports" matches several different files. Narrow it to one');
  return parseConformance(JSON.parse(text));
}
