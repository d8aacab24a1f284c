// What the runs say that they have tested.
import type { Run } from '../../badges/run.js';
import { type CheckoutRef, checkoutRefOf } from '../../config/checkout-ref.js';
import { recognise } from '../../reports/recognise.js';
import type { CollectedFile } from '../../support/collected-file.js';
import type { ReviewContext } from './context.js';

/** A commit's id, where one was recorded; else what the workflow's file checks out. */
export type Claim = CheckoutRef | (string & {});

/** The claims of the jobs that measured coverage, since it is their line numbers that must fit; else those of all jobs. */
export async function claimsOf(context: ReviewContext, runs: Run[], files: CollectedFile[]): Promise<Set<Claim>> {
  const coverage: CollectedFile[] = [];
  for (const file of files) {
    // A file that cannot be opened is reported when the reports are read.
    const recognition = await recognise(file).catch(() => undefined);
    if (recognition?.format.topic === 'coverage') coverage.push(file);
  }
  const deciding = coverage.length > 0 ? coverage : files;
  const claims = runs.flatMap((run) => {
    const names = new Set(deciding.filter((file) => file.run?.id === run.record.id).map((file) => file.artifact));
    return run.artifacts
      .filter(({ name }) => names.has(name))
      .flatMap(({ commit, jobs }) => commit ?? checkoutsOf(run, jobs));
  });
  if (deciding.length === 0 || deciding.some(({ artifact }) => artifact === undefined)) {
    claims.push(...(await claimsOfWorkspace(context, runs)));
  }
  return new Set(claims);
}

/** In the pull request's own job, the workspace holds what was tested. */
async function claimsOfWorkspace({ isOwnRun, platform, job }: ReviewContext, runs: Run[]): Promise<Claim[]> {
  if (!isOwnRun) return runs.flatMap((run) => checkoutsOf(run, []));
  return [(await platform.checkout.head())?.commit ?? job.commit];
}

/** A job that only merges reports checks nothing out, so for it the checkouts of the run's other jobs count. */
function checkoutsOf({ jobs }: Run, names: string[]): CheckoutRef[] {
  const refsOf = (some: Run['jobs']): CheckoutRef[] =>
    some.flatMap(({ definition, calledDefinition, skipped }) => {
      const written = calledDefinition ?? definition;
      return (written && !skipped && checkoutRefOf(written)) || [];
    });
  const candidates = [refsOf(jobs.filter(({ name }) => names.includes(name))), refsOf(jobs)];
  return candidates.find((refs) => refs.length > 0) ?? ['merge'];
}
