import type { Publication, Revision } from '../../badges/publication.js';
import type { Run, Skipped } from '../../badges/run.js';
import type { Evidence } from '../../badges/source.js';
import type { Clone } from '../../platform/git/clone.js';
import { findRelease } from '../../platform/git/tags.js';
import { openAlerts } from '../../platform/github/alerts.js';
import { readReports } from '../../reports/read.js';
import type { Report } from '../../reports/report.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { UserError } from '../../support/errors.js';
import { once, remember } from '../../support/remember.js';
import type { RunRecord } from '../../support/run-record.js';
import { type ComputedBadges, produce } from '../shared/compute.js';
import { namedFiles, withConfiguredFiles } from '../shared/workspace-reports.js';
import type { ArtifactStore } from './artifact-files.js';
import type { Context } from './prepare.js';
import { Collector } from './read-runs.js';

export interface Clones {
  tips(): Promise<Clone>;
  history(): Promise<Clone>;
}

/** Makes the badges from GitHub's current state. After a lost race it is asked again, and reads only what is new. */
export class Gatherer {
  /** What the latest result did not read. */
  skipped: Skipped[] = [];
  private readonly collector: Collector;
  private readonly reports = new Map<string, Promise<Report[]>>();

  constructor(
    private readonly context: Context,
    store: ArtifactStore,
    private readonly clones: Clones,
  ) {
    this.collector = new Collector(context.api, store, context.watch, context.log);
  }

  /** Undefined while there is neither a run, nor a report, nor a publication. */
  async produce(previous: Publication | undefined): Promise<ComputedBadges | undefined> {
    const { api, plan, site, log } = this.context;
    const tip = once(() => this.fetchHistory());
    // No sooner than now, or the tags could be older than those of `previous`. The badge that asks meets any failure.
    const prefetch = Promise.allSettled(plan.some(({ source }) => source === 'release') ? [tip()] : []);
    const collected = await this.collector.collect(recordedRuns(previous)).finally(() => prefetch);
    const { runs } = collected;
    this.skipped = collected.skipped;
    const files = [...collected.files, ...(await this.workspaceFiles(runs))];
    if (runs.length === 0 && !previous && files.every(({ onRequest }) => onRequest)) return undefined;

    const runKey = runs.map(({ record, onRecordOnly }) => `${record.id}.${record.attempt}.${onRecordOnly}`).join();
    const evidence: Evidence = {
      runs,
      files,
      reports: await remember(this.reports, runKey, () => readReports(files)),
      release: async (query) => findRelease((await this.clones.history()).git, await tip(), query),
      alerts: (kind) => openAlerts(api, kind, site.branch, log),
      project: async () => (await this.clones.tips()).tip(site.branch),
    };
    return produce(this.context, evidence, momentOf(runs, previous), previous);
  }

  /** In an ordinary job they belong to the action's own run, and give way with it to a newer one. */
  private async workspaceFiles(runs: Run[]): Promise<CollectedFile[]> {
    const { runner, inputs, plan, watch, log } = this.context;
    const own = runs.find(({ workflow }) => workflow === watch.own?.workflow);
    if (own?.onRecordOnly) return [];
    const files = await withConfiguredFiles(
      runner.workspace,
      await namedFiles(runner.workspace, inputs.reports, log),
      plan,
    );
    return files.map((file) => ({ ...file, run: own?.record }));
  }

  private async fetchHistory(): Promise<string> {
    const { branch } = this.context.site;
    const tip = await (await this.clones.history()).fetch(`refs/heads/${branch}`);
    if (tip) return tip;
    throw noSuchBranch(branch);
  }
}

export function noSuchBranch(branch: string): UserError {
  return new UserError('no-such-branch', `The repository has no branch "${branch}".`, 'Correct the "branch" input.');
}

/** When the jobs of several workflows publish to one folder, the others' runs are known only from the values kept. */
function recordedRuns(previous: Publication | undefined): RunRecord[] {
  const { runs = [], badges = [] } = previous?.manifest ?? {};
  return [...runs, ...badges.flatMap(({ origin }) => origin.runs).sort((a, b) => b.id - a.id)];
}

function momentOf(runs: Run[], previous: Publication | undefined): Revision {
  const records = runs.map(({ record }) => record).sort((a, b) => a.id - b.id);
  const latest = records.at(-1) ?? previous?.manifest;
  return { time: latest?.time || null, commit: latest?.commit ?? null, runs: records };
}
