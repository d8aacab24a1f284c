import { readJsonText } from '../../reports/json-text.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { messageOf } from '../../support/errors.js';
import type { Log } from '../../support/log.js';
import { compareText } from '../../support/words.js';
import { SourceError } from '../source.js';

const MAX_BYTES = 10 * 1024 * 1024;

/** The JSON texts of the files that a badge names, in the order of their paths, each distinct one once. */
export async function readJsonTexts(files: CollectedFile[], log: Log): Promise<string[]> {
  const texts = new Set<string>();
  let length = 0;
  for (const file of files.toSorted((a, b) => compareText(a.path, b.path))) {
    const { text, isUnicode } = await readJsonText(file, MAX_BYTES).catch((error: unknown) => {
      throw new SourceError(`${file.path} cannot be read: ${messageOf(error)}`, { cause: error });
    });
    if (!isUnicode)
      log.warn(
        `${file.path} is not UTF-8, so its letters beyond ASCII are a guess (Windows-1252). Have the tool write UTF-8.`,
      );
    if (!texts.has(text)) length += text.length;
    if (length > MAX_BYTES) throw new SourceError('its files together are over the limit of 10 MB');
    texts.add(text);
  }
  return [...texts];
}
