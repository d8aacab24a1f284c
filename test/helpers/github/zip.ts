import { buffer } from 'node:stream/consumers';
import yauzl from 'yauzl';
import yazl from 'yazl';

/** `files` maps a path to text, bytes or a stream. */
export function zip(files, { compress = true, ...options } = {}) {
  const archive = new yazl.ZipFile();
  for (const [path, content] of Object.entries(files)) {
    if (content.pipe) archive.addReadStream(content, path, { compress });
    else archive.addBuffer(Buffer.from(content), path, { compress });
  }
  archive.end(options);
  return buffer(archive.outputStream);
}

/** Path to text. */
export async function unzip(bytes) {
  const archive = await yauzl.fromBufferPromise(bytes);
  const files = {};
  for await (const entry of archive.eachEntry())
    files[entry.fileName] = String(await buffer(await archive.openReadStreamPromise(entry)));
  return files;
}
