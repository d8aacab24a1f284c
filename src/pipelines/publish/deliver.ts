import { join, posix, resolve } from 'node:path';
import { applyDirectory, planDirectory } from '../../output/delivery/directory.js';
import type { ReadmeDelivery } from '../../output/delivery/readme.js';
import { artifactPath } from '../../output/site.js';
import { RetryablePushError } from '../../platform/git/push.js';
import { StorageFullError } from '../../platform/github/upload.js';
import { pauseAfterAttempt } from '../../platform/retry.js';
import { staysInside } from '../../platform/workspace/files.js';
import { toUserError, UserError } from '../../support/errors.js';
import type { ComputedBadges } from '../shared/compute.js';
import type { PublishContext } from './context.js';
import type { Previous } from './previous.js';
import { pushFiles, retireFiles } from './push-files.js';
import { pushReadme } from './push-readme.js';

/** How often the push to one branch is tried. */
const PUSH_ATTEMPTS = { race: 15, outage: 4 };

/** What one step of a delivery did. A step that failed has nothing but its error. */
interface StepResult {
  notes: string[];
  errors: UserError[];
}

/** What one attempt delivered. */
export interface Delivery extends StepResult {
  computed: ComputedBadges;
  pushedFiles: boolean;
  directory?: string;
  readme?: ReadmeDelivery;
  /** The README was to be changed, but its images were not delivered. */
  readmeWaits: boolean;
}

/**
 * Pushes the files, writes the output directory, and then updates the README.
 * A step that fails does not stop the others, except that the README waits for its images.
 */
export async function deliverPublication(
  context: PublishContext,
  computed: ComputedBadges,
  previous: Previous,
): Promise<Delivery> {
  const { inputs, site, whyNoPush } = context;
  const steps: StepResult[] = [];
  if (whyNoPush && (site.publishBranch || inputs.commitsReadme)) {
    steps.push({ notes: [`Nothing is pushed, because ${whyNoPush}.`], errors: [] });
  }

  const files = await tryStep(async () => {
    if (previous.error) throw previous.error;
    return pushFiles(context, computed);
  });
  const written = await tryStep(() => writeDirectory(context, computed));
  steps.push(files, written);

  const hasImages = succeeded(site.publishBranch ? files : written);
  const readme = inputs.commitsReadme && hasImages ? await tryStep(() => pushReadme(context, computed)) : undefined;
  if (readme) steps.push(readme);

  // A retired badge leaves the README before its files go, so the files that the README linked to get a second look.
  const { stillLinked = [] } = files;
  const isReadmeSettled = !readme || succeeded(readme);
  if (stillLinked.length > 0 && isReadmeSettled) {
    steps.push(await tryStep(() => retireFiles(context, computed, stillLinked, readme?.delivery)));
  }
  return {
    computed,
    notes: steps.flatMap(({ notes }) => notes),
    errors: steps.flatMap(({ errors }) => errors),
    pushedFiles: site.publishBranch !== undefined && succeeded(files),
    directory: written.directory,
    readme: readme?.delivery,
    readmeWaits: inputs.commitsReadme === true && !hasImages,
  };
}

/** Whether the last attempt lost a race or met an outage, and its push has attempts left. */
export function shouldRetry(deliveries: Delivery[]): boolean {
  const lostPushes = ({ errors }: Delivery): RetryablePushError[] =>
    errors.filter((error) => error instanceof RetryablePushError);
  const [latest] = deliveries.slice(-1).flatMap(lostPushes);
  if (!latest) return false;
  const alike = deliveries
    .flatMap(lostPushes)
    .filter(({ branch, reason }) => branch === latest.branch && reason === latest.reason);
  return alike.length < PUSH_ATTEMPTS[latest.reason];
}

/** Waits a moment, and forgets what was read of the branches. */
export async function prepareRetry({ platform, log }: PublishContext, deliveries: Delivery[]): Promise<void> {
  log.info('The push did not go through. Starting again from the new tip.');
  await pauseAfterAttempt(deliveries.length, platform.clock);
  platform.git.forgetTips();
}

export function uploadArtifact(
  { inputs, site, platform, whyNoPush, log }: PublishContext,
  { computed, pushedFiles }: Delivery,
): Promise<StepResult & { artifactId?: number }> {
  return tryStep(async () => {
    const { artifactName: name, retentionDays } = inputs;
    if (!name) return { notes: [] };
    if (inputs.dryRun) return { notes: [`Would upload the artifact "${name}".`] };
    if (!platform.upload) {
      log.warn(
        'No artifact was uploaded: the artifact library does not work on GitHub Enterprise Server (GHES). Set artifact-name: "" to skip the upload.',
      );
      return { notes: [] };
    }
    // The files come from memory, so that nothing else in the output directory can slip in.
    const files = new Map([...computed.files].map(([path, content]) => [artifactPath(site, path), content]));
    try {
      const artifactId = await platform.upload({ name, files, retentionDays });
      return { notes: [`Uploaded the artifact "${name}".`], artifactId };
    } catch (error) {
      // With the files on a branch, the artifact is only a copy of them.
      const isOnBranch = pushedFiles && !whyNoPush;
      if (!(error instanceof StorageFullError && isOnBranch)) throw error;
      log.warn(`${error.message}\nThe branch ${site.publishBranch} was published all the same. ${error.hint}`);
      return { notes: [] };
    }
  });
}

async function writeDirectory(
  { platform: { workspace }, site }: PublishContext,
  { files }: ComputedBadges,
): Promise<{ notes: string[]; directory: string }> {
  const folder = posix.join(site.outputDir, site.subfolder);
  if (!(await staysInside(workspace, folder))) {
    throw new UserError('outside-workspace', `${folder} leads outside the workspace.`, 'Choose another "output-dir".');
  }
  applyDirectory(await planDirectory(join(workspace, folder), files, '"output-dir"'));
  return { notes: [`Wrote the badges to ${folder}.`], directory: resolve(workspace, site.outputDir) };
}

/** Runs a step, and returns an error in place of throwing it. */
async function tryStep<T extends { notes: string[] }>(step: () => Promise<T>): Promise<StepResult & Partial<T>> {
  try {
    return { ...(await step()), errors: [] };
  } catch (error) {
    const nothing: Partial<T> = {};
    return { ...nothing, notes: [], errors: [toUserError(error)] };
  }
}

function succeeded({ errors }: StepResult): boolean {
  return errors.length === 0;
}
