import type { Moment, Publication } from '../badges/publication.js';
import type { Evidence } from '../badges/source.js';
import { openAlerts } from '../collect/alerts.js';
import type { ArtifactStore } from '../collect/artifact-store.js';
import type { Clone } from '../collect/clone.js';
import { Collector } from '../collect/collector.js';
import type { CollectedFile } from '../collect/file.js';
import type { PassedOver, Run } from '../collect/run.js';
import { findRelease } from '../collect/tags.js';
import { type Product, produce } from '../pipeline/produce.js';
import { namedFiles, withConfiguredFiles } from '../pipeline/workspace-files.js';
import { readReports } from '../reports/read.js';
import type { Report } from '../reports/report.js';
import { UserError } from '../support/errors.js';
import { once, remember } from '../support/remember.js';
import type { Context } from './prepare.js';

export interface Clones {
  tips(): Promise<Clone>;
  history(): Promise<Clone>;
}

/** Makes the badges from GitHub's current state. After a lost race it is asked again, and reads only what is new. */
export class Gatherer {
  private readonly collector: Collector;
  private readonly reports = new Map<string, Promise<Report[]>>();

  constructor(
    private readonly context: Context,
    store: ArtifactStore,
    private readonly clones: Clones,
  ) {
    this.collector = new Collector(context.api, store, context.watch, context.log);
  }

  /** `product` is undefined while there is neither a run, nor a report, nor a publication. */
  async produce(previous: Publication | undefined): Promise<{ product?: Product; passedOver: PassedOver[] }> {
    const { api, site, log } = this.context;
    const { runs, files: artifactFiles, passedOver } = await this.collector.collect(previous?.manifest.runs ?? []);
    const files = [...artifactFiles, ...(await this.workspaceFiles(runs))];
    if (runs.length === 0 && !previous && files.every(({ onRequest }) => onRequest)) return { passedOver };

    const runKey = runs.map(({ record, onRecordOnly }) => `${record.id}.${record.attempt}.${onRecordOnly}`).join();
    const tip = once(() => this.fetchHistory());
    const evidence: Evidence = {
      runs,
      files,
      reports: await remember(this.reports, runKey, () => readReports(files)),
      release: async (query) => findRelease((await this.clones.history()).git, await tip(), query),
      alerts: (kind) => openAlerts(api, kind, site.branch, log),
      project: async () => (await this.clones.tips()).tip(site.branch),
    };
    return { product: await produce(this.context, evidence, momentOf(runs, previous), previous), passedOver };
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

function momentOf(runs: Run[], previous: Publication | undefined): Moment {
  const records = runs.map(({ record }) => record).sort((a, b) => a.id - b.id);
  const latest = records.at(-1) ?? previous?.manifest;
  return { time: latest?.time || null, commit: latest?.commit ?? null, runs: records };
}
