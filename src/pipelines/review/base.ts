import type { Badge } from '../../badges/badge.js';
import { needsSourceFiles } from '../../badges/plan.js';
import { FORMAT_VERSION, type Manifest } from '../../badges/publication.js';
import type { Measured } from '../../badges/review/sides.js';
import type { StepLog } from '../../support/log.js';
import { compareRuns, type RunRecord } from '../../support/run-record.js';
import { verdictOfProgress } from '../runs/trust.js';
import { runsOfBase } from './commit-runs.js';
import type { ReviewContext } from './context.js';
import { gatherEvidence, measure, readChosen } from './measure.js';

export interface Base {
  /** The badges that the base commit's own runs gave whole. */
  measured?: Measured;
  /** Those, and the published ones for the rest. The pull request's parts are held against these. */
  manifest?: Manifest;
  /** The branch whose runs made them. */
  branch: string;
  /** The files of the workflows whose run at the base commit has no verdict. */
  unreadWorkflows: string[];
}

/** Reads the runs of the commit that the pull request was tested against. */
export async function readBase(
  context: ReviewContext,
  commit: string | undefined,
  published: Manifest | undefined,
): Promise<Base> {
  const { plan, pull, site } = context;
  const all = commit ? await runsOfBase(context, commit) : [];
  const usable = all.filter(({ run }) => verdictOfProgress(run));
  const unreadWorkflows = all.filter((entry) => !usable.includes(entry)).map(({ workflow }) => workflow.file);
  if (!commit || usable.length === 0) return { manifest: published, branch: site.branch, unreadWorkflows };

  const branch = pull.baseBranch;
  const ofBase = { ...context, policy: { ...context.policy, branch }, log: withoutAnnotations(context.log) };
  // The base's run may have skipped packages too. Only the publication of its own branch knows their parts.
  const previous = branch === site.branch ? published : undefined;
  const read = await readChosen(ofBase, usable, previous);
  const gathered = await gatherEvidence(ofBase, { ...read, commit, previous }, { sourceFiles: needsSourceFiles(plan) });
  const { badges, evidence } = await measure(ofBase, gathered, ofBase.log);

  const runs = read.runs.map(({ record }) => record);
  const whole = badges.filter((badge) => isOfCommit(badge, runs));
  const rest = [...(gathered.previous?.badges ?? []), ...badges];
  const byName = new Map([...rest.toReversed(), ...whole].map((badge) => [badge.name, badge]));
  const manifest: Manifest = {
    formatVersion: FORMAT_VERSION,
    time: null,
    commit,
    runs,
    files: [],
    badges: [...byName.values()],
  };
  return { measured: { badges: whole, evidence }, manifest, branch, unreadWorkflows };
}

/** The measured base, without each badge that a workflow feeds whose run of the base could not be read. */
export function comparableWith(now: Measured, { measured, unreadWorkflows }: Base): Measured | undefined {
  const lacking = [...now.badges, ...(measured?.badges ?? [])]
    .filter(({ origin }) => origin.runs.some(({ workflow }) => unreadWorkflows.includes(workflow)))
    .map(({ name }) => name);
  return measured && { ...measured, badges: measured.badges.filter(({ name }) => !lacking.includes(name)) };
}

/** A part that was carried from a later run describes a later commit. */
function isOfCommit({ kept, unknown, isError, parts = [] }: Badge, runs: RunRecord[]): boolean {
  if (kept || unknown || isError) return false;
  if (parts.some(({ state }) => state === 'lost')) return false;
  const carried = parts.filter(({ state }) => state === 'carried');
  return carried.every((part) => runs.every((run) => compareRuns(part.run, run) < 0));
}

/** What is wrong with the base's reports is no fault of the pull request, and was said when they were published. */
function withoutAnnotations(log: StepLog): StepLog {
  const info = (message: string): void => log.info(message);
  return Object.assign(Object.create(log), { warn: info, notice: info });
}
