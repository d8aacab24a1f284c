import { basename } from 'node:path/posix';
import { blobIdOf } from '../../../src/platform/git/commit-tree.js';
import { json, NOT_FOUND } from './http.js';

const INLINE_LIMIT = 1024 * 1024;

export function getContents({ repository }, { url, headers }, path) {
  const ref = url.searchParams.get('ref') ?? repository.defaultBranch;
  const bytes = repository.bytes(path, ref);
  if (!bytes) return listFolder(repository, path, ref);
  if (headers.accept?.[0].includes('raw')) {
    return { status: 200, headers: { 'content-type': 'application/vnd.github.raw; charset=utf-8' }, body: bytes };
  }
  const content =
    bytes.length > INLINE_LIMIT
      ? { encoding: 'none', content: '' }
      : { encoding: 'base64', content: bytes.toString('base64').replace(/.{1,60}/g, '$&\n') };
  const sha = blobIdOf(bytes);
  return json(200, { type: 'file', name: basename(path), path, sha, size: bytes.length, ...content });
}

/** A folder is listed as JSON whatever media type was asked for. */
function listFolder(repository, path, ref) {
  if (!repository.tip(ref)) return json(404, { message: `No commit found for the ref ${ref}` });
  const prefix = path ? `${path}/` : '';
  const inside = repository.files(ref).filter((file) => file.startsWith(prefix));
  const entries = new Map(
    inside.map((file) => {
      const [name, ...deeper] = file.slice(prefix.length).split('/');
      return [name, { type: deeper.length > 0 ? 'dir' : 'file', name, path: prefix + name }];
    }),
  );
  return entries.size > 0 ? json(200, [...entries.values()]) : NOT_FOUND;
}
