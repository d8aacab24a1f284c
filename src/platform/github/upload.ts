import { join, posix } from 'node:path';
import { ManifestError, readPublication } from '../../badges/manifest.js';
import type { Publication } from '../../badges/publication.js';
import type { ArtifactStore } from '../../pipelines/publish/artifact-files.js';
import type { Context } from '../../pipelines/publish/prepare.js';
import { earlierArtifacts } from '../../pipelines/publish/previous.js';
import { type ApiRun, distrust, isPullRequestEvent } from '../../pipelines/publish/trust.js';
import { readWhole } from '../../support/collected-file.js';
import { messageOf, UserError } from '../../support/errors.js';
import { writeAtomically } from '../workspace/files.js';

// The artifact library refuses every other host, with a warning of its own that advises trying again.
const HOSTS_WITH_UPLOADS = /^github\.com$|\.(ghe\.com|localhost)$/;

/** The publication in the newest artifact of the calling workflow's own trusted runs. */
export async function readPreviousArtifact(
  { api, caller, inputs, site, watch, log }: Context,
  store: ArtifactStore,
): Promise<Publication | undefined> {
  const name = inputs.artifactName;
  if (!caller || !name) return undefined;
  // In an ordinary job, the artifact holds the figures of whichever branch the job ran on.
  const isTrusted = (run: ApiRun): boolean =>
    watch.own
      ? !distrust(run, watch.policy)
      : run.head_repository?.id === watch.policy.repositoryId && !isPullRequestEvent(run.event);

  try {
    for await (const { runId, files } of earlierArtifacts(api, store, { workflow: caller, name, isTrusted })) {
      const read = async (path: string): Promise<Buffer | undefined> => {
        const file = files.find((candidate) => candidate.path === posix.join(name, site.subfolder, path));
        return file && readWhole(file);
      };
      const publication = await readPublication(read, `in the artifact "${name}" of run ${runId}`);
      if (publication) return publication;
    }
  } catch (error) {
    if (!(error instanceof ManifestError)) throw error;
    log.warn(`${error.message} That artifact stays as it is, but its values and history are not carried on.`);
  }
  return undefined;
}

/** Uploads from a copy in `folder`, so that nothing else in the output directory can slip in. Returns the id. */
export async function uploadArtifact(
  { inputs, runner, site, log }: Context,
  name: string,
  files: ReadonlyMap<string, Buffer>,
  folder: string,
): Promise<number | undefined> {
  if (!HOSTS_WITH_UPLOADS.test(new URL(runner.server).hostname)) {
    log.warn(
      'No artifact was uploaded: the artifact library does not work on GitHub Enterprise Server (GHES). Set artifact-name: "" to skip the upload.',
    );
    return undefined;
  }
  const paths = [...files].map(([path, content]) => {
    const location = join(folder, site.subfolder, path);
    writeAtomically(location, content);
    return location;
  });
  const { DefaultArtifactClient } = await import('@actions/artifact');
  try {
    return (
      await new DefaultArtifactClient().uploadArtifact(name, paths, folder, { retentionDays: inputs.retentionDays })
    ).id;
  } catch (error) {
    const isTaken = /\(409\)/.test(messageOf(error));
    throw new UserError(
      'upload-failed',
      `The artifact "${name}" could not be uploaded: ${messageOf(error)}`,
      isTaken
        ? 'This run already has an artifact of that name. Choose another "artifact-name".'
        : 'Check the storage quota and run the workflow again, or set artifact-name: "" to skip the upload.',
    );
  }
}
