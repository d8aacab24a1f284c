import type { WorkflowJob } from '../../config/workflow-file.js';
import type { ScanTopic } from '../../reports/report.js';
import type { Ending, Job, Run } from '../run.js';
import type { Reading } from '../source.js';
import { canFailOnFindings, scanningSteps } from './scan-steps.js';
import { holdsWord, isNamedFor, verdictReading } from './verdicts.js';

const WORDS: Partial<Record<ScanTopic, string[]>> = {
  security: ['security', 'codeql', 'sast'],
  'supply-chain': ['audit', 'supply chain', 'dependency', 'osv'],
};

const SCORECARD_WORDS = ['scorecard', 'scorecards'];

/** What a scan's badge shows without a report: the verdict of the jobs, or else the workflows, that are named for it. */
export function scanVerdict(topic: ScanTopic, runs: Run[]): Reading | undefined {
  const selections = runs.filter(({ watched }) => watched).map((run) => ({ run, endings: endingsFor(topic, run) }));
  return verdictReading(selections.filter(({ endings }) => endings.length > 0));
}

/** Whether the run has jobs that are named for the scan, by themselves or their workflow, and none is a real one. */
export function onlyLooksLikeScan(topic: ScanTopic, run: Run): boolean {
  const jobs = jobsFor(topic, run);
  return jobs.length > 0 && !jobs.some((job) => isRealScan(job, run));
}

/** Whether the run does nothing but OpenSSF Scorecard. Of one that GitHub has deleted, only the workflow's name tells. */
export function isScorecardRun(run: Run): boolean {
  return run.jobs.length > 0 ? run.jobs.every((job) => isScorecardJob(job, run)) : isNamedFor(run, SCORECARD_WORDS);
}

function endingsFor(topic: ScanTopic, run: Run): Ending[] {
  const words = WORDS[topic] ?? [];
  const hasNamedJob = run.jobs.some(({ name }) => holdsWord(name, words));
  const isAllReal = !isScorecardRun(run) && run.jobs.every((job) => isRealScan(job, run));
  if (run.verdict && isNamedFor(run, words) && !hasNamedJob && isAllReal) return [run];

  const jobs = jobsFor(topic, run).filter((job) => !job.skipped);
  const real = jobs.filter((job) => isRealScan(job, run));
  if (hasNamedJob) return real;
  // While the run goes on, its other jobs may not be listed yet.
  if (!run.verdict) return [];
  // If no job is seen to scan, the one that cannot fail may be the scan.
  const isScanInDoubt = real.length < jobs.length && !jobs.some(isSeenToScan);
  return isScanInDoubt ? [] : real;
}

/** The jobs named for the scan. In a workflow that is named for it: those that are seen to scan, or else all. */
function jobsFor(topic: ScanTopic, run: Run): Job[] {
  const words = WORDS[topic] ?? [];
  const named = run.jobs.filter(({ name }) => holdsWord(name, words));
  if (named.length > 0) return named;
  if (!isNamedFor(run, words)) return [];
  const scanning = run.jobs.filter(isSeenToScan);
  return scanning.length > 0 ? scanning : run.jobs;
}

/** OpenSSF Scorecard rates a project's practices, and passes whatever it finds. */
function isRealScan(job: Job, run: Run): boolean {
  if (isScorecardJob(job, run)) return false;
  return definitionsOf(job).every(canFailOnFindings);
}

function isScorecardJob(job: Job, run: Run): boolean {
  if (isSeenToScan(job)) return false;
  if (isNamedFor(run, SCORECARD_WORDS)) return true;
  const texts = [
    job.name,
    ...definitionsOf(job).flatMap(({ uses, steps }) => [uses, ...steps.map(({ uses }) => uses)]),
  ];
  return holdsWord(texts.join(' '), SCORECARD_WORDS);
}

function isSeenToScan(job: Job): boolean {
  return definitionsOf(job).some((definition) => scanningSteps(definition).length > 0);
}

function definitionsOf({ definition, calledDefinition }: Job): WorkflowJob[] {
  return [definition, calledDefinition].filter((job) => job !== undefined);
}
