import { join, posix, resolve } from 'node:path';
import { setOutput } from '@actions/core';
import type { Publication } from '../../badges/publication.js';
import { applyDirectory, planDirectory } from '../../output/delivery/directory.js';
import { endpointsByName } from '../../output/endpoint.js';
import { uploadArtifact } from '../../platform/github/upload.js';
import { staysInside } from '../../platform/workspace/files.js';
import { toUserError, UserError } from '../../support/errors.js';
import { decodeTextFile } from '../../support/text-file.js';
import type { ComputedBadges } from '../shared/compute.js';
import type { Clones } from './gather.js';
import type { Context } from './prepare.js';
import { Publisher } from './push-files.js';
import { deliverReadme, freshBlock } from './push-readme.js';

interface Means {
  clones: Clones;
  recompute(previous: Publication | undefined): Promise<ComputedBadges | undefined>;
  temporary: string;
  /** False when the publish branch holds a manifest that cannot be read. */
  mayPublish: boolean;
}

/**
 * Makes every delivery that was asked for, and returns the badges as they went out.
 * One that fails does not stop the others, except that the README waits for its files.
 */
export async function deliver(
  context: Context,
  first: ComputedBadges,
  { clones, recompute, temporary, mayPublish }: Means,
): Promise<ComputedBadges> {
  const { inputs, site, log, withheld } = context;
  const succeeds = async (delivery: () => Promise<void>): Promise<boolean> => {
    try {
      await delivery();
      return true;
    } catch (error) {
      log.fail(toUserError(error));
      return false;
    }
  };
  if (withheld && (site.publishBranch || inputs.commitsReadme)) log.report(`Nothing is pushed, because ${withheld}.`);

  const publisher =
    site.publishBranch && mayPublish
      ? new Publisher(context, await clones.tips(), site.publishBranch, first, recompute)
      : undefined;
  const isPublished = publisher !== undefined && (await succeeds(() => publisher.publish()));
  const product = publisher?.product ?? first;
  for (const { name, message } of product.badges) log.info(`${name}: ${message}`);
  setOutput('badges', JSON.stringify(endpointsByName(product.badges)));
  setOutput('changed', String(product.changed));

  const isWritten = await succeeds(() => writeDirectory(context, product));
  await succeeds(() => upload(context, product, temporary));

  const hasFiles = site.publishBranch ? isPublished : isWritten;
  if (inputs.commitsReadme && !hasFiles)
    log.report('The README was left alone, because its images were not delivered.');
  let block = freshBlock(context, product);
  await succeeds(async () => {
    const readme =
      inputs.commitsReadme && hasFiles
        ? await deliverReadme(context, await clones.tips(), product, publisher)
        : undefined;
    block = readme?.update.block ?? block;
    setOutput('commit-sha', readme?.commit ?? '');
    setOutput('pull-request-url', readme?.pullRequestUrl ?? '');
    const settled = readme && { path: readme.update.path, text: decodeTextFile(readme.update.after).text };
    if (isPublished) await publisher.retire(settled, inputs.commitReadme === 'true' && !withheld);
  });
  setOutput('markdown', block);
  return product;
}

async function writeDirectory({ runner: { workspace }, site, log }: Context, { files }: ComputedBadges): Promise<void> {
  const folder = posix.join(site.outputDir, site.subfolder);
  if (!(await staysInside(workspace, folder))) {
    throw new UserError('outside-workspace', `${folder} leads outside the workspace.`, 'Choose another "output-dir".');
  }
  applyDirectory(await planDirectory(join(workspace, folder), files, '"output-dir"'));
  setOutput('directory', resolve(workspace, site.outputDir));
  log.report(`Wrote the badges to ${folder}.`);
}

async function upload(context: Context, { files }: ComputedBadges, temporary: string): Promise<void> {
  const { artifactName, dryRun } = context.inputs;
  if (!artifactName) return;
  if (dryRun) return context.log.report(`Would upload the artifact "${artifactName}".`);
  const id = await uploadArtifact(context, artifactName, files, temporary);
  if (id === undefined) return;
  setOutput('artifact-id', String(id));
  context.log.report(`Uploaded the artifact "${artifactName}".`);
}
