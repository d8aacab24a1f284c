import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { CollectedFile } from '../../support/collected-file.js';
import { messageOf, UserError } from '../../support/errors.js';

export interface Upload {
  name: string;
  /** Path in the artifact to content. */
  files: ReadonlyMap<string, Buffer | CollectedFile>;
  retentionDays?: number;
}

/** Uploads an artifact to the current run, and returns its id. */
export type ArtifactUploader = (upload: Upload) => Promise<number | undefined>;

// @actions/artifact takes every other host for GitHub Enterprise Server, and refuses it.
const HOSTS_WITH_UPLOADS = /^github\.com$|\.(ghe\.com|localhost)$/;

/** Undefined if the server takes no uploads. The library reads from disk, so the files are staged in `folder`. */
export function artifactUploader(server: string, folder: string): ArtifactUploader | undefined {
  if (!HOSTS_WITH_UPLOADS.test(new URL(server).hostname)) return undefined;
  return async ({ name, files, retentionDays }) => {
    for (const [path, content] of files) await stage(join(folder, path), content);
    const locations = [...files.keys()].map((path) => join(folder, path));
    const { DefaultArtifactClient } = await import('@actions/artifact');
    try {
      const { id } = await new DefaultArtifactClient().uploadArtifact(name, locations, folder, { retentionDays });
      return id;
    } catch (error) {
      throw uploadError(name, error);
    }
  };
}

async function stage(location: string, content: Buffer | CollectedFile): Promise<void> {
  await mkdir(dirname(location), { recursive: true });
  await writeFile(location, Buffer.isBuffer(content) ? content : content.open());
}

function uploadError(name: string, cause: unknown): UserError {
  const isNameTaken = messageOf(cause).includes('(409)');
  const hint = isNameTaken
    ? 'This run already has an artifact of that name. Choose another "artifact-name".'
    : 'Check the storage quota and run the workflow again, or set artifact-name: "" to skip the upload.';
  const message = `The artifact "${name}" could not be uploaded: ${messageOf(cause)}`;
  return new UserError('upload-failed', message, hint, { cause });
}
