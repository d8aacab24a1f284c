import { join } from 'node:path';
import { setOutput, setSecret, summary } from '@actions/core';
import { ManifestError } from '../badges/manifest.js';
import type { Publication } from '../badges/publication.js';
import type { Skipped } from '../badges/run.js';
import { PublishBranch } from '../output/delivery/branch.js';
import { renderSummary } from '../output/summary.js';
import { basicCredential, Clone, remoteWithToken } from '../platform/git/clone.js';
import { readPreviousArtifact } from '../platform/github/upload.js';
import { once } from '../support/remember.js';
import { repositoryUrl } from '../support/repository.js';
import type { ArtifactStore } from './publish/artifact-files.js';
import { deliver } from './publish/deliver.js';
import { type Clones, Gatherer, noSuchBranch } from './publish/gather.js';
import type { Context } from './publish/prepare.js';
import type { ComputedBadges } from './shared/compute.js';

/** Gathers, delivers and reports. `temporary` is a folder for downloads and clones. */
export async function run(context: Context, store: ArtifactStore, temporary: string): Promise<void> {
  const { log, inputs, site } = context;
  const clones = clonesFor(context, temporary);
  const gatherer = new Gatherer(context, store, clones);
  // Fetched before the publish branch, so that a README which another run commits after that is a lost race.
  if (inputs.commitsReadme) await (await clones.tips()).tip(site.branch);
  const { previous, isUnreadable } = await readPrevious(context, store, clones);

  const product = await gatherer.produce(previous);
  if (!product) {
    // A misspelt branch has no runs either, and would wait for one for ever.
    if (inputs.branch && !(await (await clones.tips()).tip(site.branch)).commit) throw noSuchBranch(site.branch);
    log.notice(`No watched workflow has a trusted run with a verdict on ${site.branch} yet, so nothing was published.`);
    setOutput('badges', '{}');
    setOutput('changed', 'false');
    return summarise(context, undefined, gatherer.skipped);
  }

  const delivered = await deliver(context, product, {
    clones,
    recompute: (newer) => gatherer.produce(newer),
    temporary: join(temporary, 'upload'),
    mayPublish: !isUnreadable,
  });
  for (const failure of delivered.failures) log.fail(failure);
  await summarise(context, delivered, gatherer.skipped);
}

function clonesFor({ inputs: { token }, repository }: Context, temporary: string): Clones {
  for (const secret of [token, basicCredential(token)]) setSecret(secret);
  const remote = remoteWithToken(`${repositoryUrl(repository)}.git`, token);
  return {
    tips: once(() => Clone.create(remote, temporary, 'tips')),
    history: once(() => Clone.create(remote, temporary, 'history')),
  };
}

async function readPrevious(
  context: Context,
  store: ArtifactStore,
  clones: Clones,
): Promise<{ previous?: Publication; isUnreadable?: true }> {
  const { site, log } = context;
  if (!site.publishBranch) return { previous: await readPreviousArtifact(context, store) };
  try {
    return { previous: await new PublishBranch(await clones.tips(), site, site.publishBranch).read() };
  } catch (error) {
    if (!(error instanceof ManifestError)) throw error;
    log.fail(error);
    return { isUnreadable: true };
  }
}

async function summarise({ log }: Context, product: ComputedBadges | undefined, skipped: Skipped[]): Promise<void> {
  for (const { what, why } of skipped) log.info(`${what} was passed over: ${why}.`);
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  const markdown = renderSummary({
    badges: product?.badges ?? [],
    previous: product?.previous?.manifest.badges ?? [],
    skipped,
    notes: [...log.reports],
    problems: [...log.failures, ...log.warnings],
  });
  await summary.addRaw(markdown).write();
}
