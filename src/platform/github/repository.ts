import { UsageError } from '../../support/errors.js';
import { encodeUrlPath } from '../../support/escape.js';
import { type Api, unlessGone } from './errors.js';

interface Contents {
  content?: string;
  size?: number;
}

/** A file of the repository, of at most 1 MB. */
export async function readRepositoryFile(api: Api, path: string, ref: string): Promise<Buffer | undefined> {
  const request = {
    path: `/contents/${encodeUrlPath(path)}`,
    query: { ref: ref.replace(/^refs\/heads\//, '') },
    needs: 'contents: read',
  } as const;
  const file = await unlessGone(api.get<Contents>(request));
  if (file?.content === undefined) return undefined;
  if (file.content === '' && file.size) {
    throw new UsageError('file-too-large', `${path} is over the limit of 1 MB.`, 'Make the file smaller.');
  }
  return Buffer.from(file.content, 'base64');
}
