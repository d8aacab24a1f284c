// Lets a wake with nothing new take the published badges as they are, and download no report.
import { createHash } from 'node:crypto';
import { version } from '#generated/version';
import type { Badge } from '../../badges/badge.js';
import type { Evidence } from '../../badges/evidence.js';
import type { Manifest, Memo } from '../../badges/publication.js';
import { storedBadges } from '../../output/files.js';
import { hidesNames } from '../../output/site.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { isSameAttempt, type RunRecord } from '../../support/run-record.js';
import { readEarlierArtifact } from '../runs/earlier-artifact.js';
import type { WorkflowChoice } from './choose-runs.js';
import type { PublishContext } from './context.js';
import { ownArtifact } from './previous.js';

/** All that can be known of the evidence without a download. A finished attempt's jobs and artifacts do not change. */
export interface Situation {
  choices: WorkflowChoice[];
  workspaceFiles: CollectedFile[];
  facts: Promise<Evidence['facts']>;
}

export type ManifestWithMemo = Manifest & { memo: Memo };

/** The manifest that was made in this very situation, if there is one. */
export async function recall(
  context: PublishContext,
  situation: Situation,
  published: Manifest | undefined,
): Promise<ManifestWithMemo | undefined> {
  const { inputs, watch, site } = context;
  if (!published || watch.own || inputs.runId !== undefined) return undefined;
  if (await wasMadeIn(context, situation, published)) return published as ManifestWithMemo;

  // On `branch` itself a run with unchanged values commits nothing, so only our last artifact may know of it.
  if (site.publishBranch !== site.branch) return undefined;
  const uploaded = (await readEarlierArtifact(context, ownArtifact(context))).publication?.manifest;
  return uploaded && (await wasMadeIn(context, situation, uploaded)) ? (uploaded as ManifestWithMemo) : undefined;
}

/** What to store with these badges. Undefined if the next wake has to read the reports in any case. */
export async function memoOf(
  context: PublishContext,
  situation: Situation,
  badges: Badge[],
  said: Omit<Memo, 'fingerprint'>,
): Promise<Memo | undefined> {
  // A run that the action is a step of is still uploading.
  if (context.watch.own) return undefined;
  // A warning may name source files, which a private repository must not serve to the world.
  const mayNameFiles = [said.warnings, said.notices, said.skipped].some((list) => list.length > 0);
  if (hidesNames(context.site) && mayNameFiles) return undefined;
  return { fingerprint: await fingerprintOf(context, situation, storedBadges(badges, context.site)), ...said };
}

async function wasMadeIn(context: PublishContext, situation: Situation, manifest: Manifest): Promise<boolean> {
  if (!manifest.memo) return false;
  // The runs are compared first, so that the downloads of a new run need not wait for the facts.
  const isPublished = (run: RunRecord): boolean => manifest.runs.some((published) => isSameAttempt(published, run));
  if (!situation.choices.every(({ record }) => !record || isPublished(record))) return false;
  return manifest.memo.fingerprint === (await fingerprintOf(context, situation, manifest.badges));
}

/** The badges are part of it, so that a value which was edited by hand is measured again. */
async function fingerprintOf(context: PublishContext, situation: Situation, badges: Badge[]): Promise<string> {
  const { config, plan, inputs } = context;
  // Neither input lasts beyond its run, so neither may make the next wake commit a new fingerprint.
  const { dryRun, runId, ...settings } = inputs;
  const runs = situation.choices.map(({ workflow, watched, record, chosen, whyStopped }) => ({
    workflow: workflow.file,
    watched,
    record,
    ending: chosen && ('run' in chosen ? chosen.run.conclusion : chosen.unavailable),
    whyStopped,
  }));
  // A repository can turn private with no new run.
  const described = {
    version,
    hidesNames: hidesNames(context.site),
    settings,
    config,
    plan,
    runs,
    facts: await situation.facts,
    badges,
  };
  const hash = createHash('sha256').update(JSON.stringify(described, asPlainData));
  for (const file of situation.workspaceFiles) {
    hash.update(`\n${file.path} ${file.size}\n`);
    for await (const chunk of file.open()) hash.update(chunk);
  }
  return hash.digest('hex').slice(0, 32);
}

/** JSON would write a map, a set and an error as `{}`. */
function asPlainData(_key: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value];
  return value instanceof Error ? value.message : value;
}
