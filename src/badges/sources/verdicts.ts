import { namePattern } from '../../support/workflow.js';
import type { Value } from '../badge.js';
import type { Verdict } from '../measurement.js';
import type { PlannedBadge } from '../plan.js';
import type { Ending, Job, Run } from '../run.js';
import type { Reading } from '../source.js';

/** A run, and the endings that a badge is about: the run's own, or those of some of its jobs. */
export interface VerdictSelection {
  run: Run;
  endings: Ending[];
}

/** What the badge's `workflow` and `job` settings select. */
export function selectEndings({ workflows, settings }: PlannedBadge, allRuns: Run[]): VerdictSelection[] {
  const files = workflows.map(({ file }) => file);
  const runs = allRuns.filter((run) => (files.length > 0 ? files.includes(run.workflow.file) : run.watched));
  if (!settings.job) return runs.map((run) => ({ run, endings: [run] }));
  const pattern = namePattern(settings.job);
  // GitHub appends a matrix's values to a job's name, in brackets.
  const matches = (name: string): boolean => pattern.test(name) || pattern.test(name.replace(/ \(.*/s, ''));
  return runs.map((run) => ({ run, endings: jobsThatRan(run, matches) })).filter(hasEndings);
}

/** The watched workflows, or else their jobs, whose name holds one of `words`. */
export function selectByWords(words: string[], runs: Run[]): VerdictSelection[] {
  const select = (run: Run): VerdictSelection => {
    if (run.verdict && isNamedFor(run, words)) return { run, endings: [run] };
    return { run, endings: jobsThatRan(run, (name) => holdsWord(name, words)) };
  };
  return runs
    .filter((run) => run.watched)
    .map(select)
    .filter(hasEndings);
}

export function isNamedFor({ workflow }: Run, words: string[]): boolean {
  return holdsWord(workflow.name, words) || holdsWord(workflow.file, words);
}

export function holdsWord(text: string, words: string[]): boolean {
  const spaced = ` ${text.toLowerCase().replace(/[^a-z]+/g, ' ')} `;
  return words.some((word) => spaced.includes(` ${word} `));
}

/** One failure makes it failing. It is passing only if every ending is a pass. */
export function verdictReading(selections: VerdictSelection[]): Reading | undefined {
  const verdicts = selections.flatMap(({ endings }) => endings.map(({ verdict }) => verdict));
  const runs = selections.map(({ run }) => run);
  if (verdicts.includes('failing')) return { ...verdictValue('failing'), runs };
  if (verdicts.length === 0 || verdicts.includes(undefined)) return undefined;
  return { ...verdictValue('passing'), runs };
}

export function verdictValue(verdict: Verdict): Value {
  const color = verdict === 'passing' ? 'brightgreen' : 'red';
  return { message: verdict, color, measurement: { kind: 'verdict', verdict } };
}

function jobsThatRan(run: Run, matches: (name: string) => boolean): Job[] {
  return run.jobs.filter(({ name, skipped }) => !skipped && matches(name));
}

function hasEndings({ endings }: VerdictSelection): boolean {
  return endings.length > 0;
}
