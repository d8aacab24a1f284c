import { stat } from 'node:fs/promises';
import { openPromise } from 'yauzl';
import type { CollectedFile } from '../../support/collected-file.js';
import { ArchiveLimits } from './archive-limits.js';
import { diskFile } from './disk-file.js';
import { filesInZip, ZIP_OPTIONS } from './zip.js';

export interface Archive {
  files: CollectedFile[];
  close(): void;
}

/**
 * A downloaded artifact's files, each read as a stream and never written to disk.
 * Throws if it is damaged or past a limit.
 */
export async function openArchive(location: string, name: string): Promise<Archive> {
  const whole = diskFile(location, `${name}/${name}`, (await stat(location)).size);
  if (!(await isZip(whole))) return { files: [whole], close: () => {} };

  const zip = await openPromise(location, ZIP_OPTIONS);
  try {
    const files: CollectedFile[] = [];
    for await (const file of filesInZip(zip, new ArchiveLimits())) {
      if (!file.path.split('/').includes('node_modules')) files.push({ ...file, path: `${name}/${file.path}` });
    }
    return { files, close: () => zip.close() };
  } catch (error) {
    zip.close();
    throw error;
  }
}

async function isZip(file: CollectedFile): Promise<boolean> {
  for await (const head of file.open()) return ['504b0304', '504b0506'].includes(head.toString('hex', 0, 4));
  return false;
}
