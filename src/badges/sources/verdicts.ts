import { namePattern } from '../../support/workflow.js';
import type { PlannedBadge } from '../plan.js';
import type { Job, Result, Run } from '../run.js';
import type { Measurement } from '../source.js';

/** A run, with those of its results that a badge is about: its own, or some of its jobs'. */
export interface Subject {
  run: Run;
  results: Result[];
}

/** What the badge's `workflow` and `job` select. */
export function subjectsOf({ workflows, settings }: PlannedBadge, runs: Run[]): Subject[] {
  const files = workflows.map(({ file }) => file);
  const chosen = runs.filter((run) => (files.length > 0 ? files.includes(run.workflow.file) : run.watched));
  if (!settings.job) return chosen.map((run) => ({ run, results: [run] }));
  const pattern = namePattern(settings.job);
  // GitHub appends a matrix's values to a job's name.
  const matches = (name: string): boolean => pattern.test(name) || pattern.test(name.replace(/ \(.*/s, ''));
  return chosen.map((run) => ({ run, results: jobsThatRan(run, matches) })).filter(hasResults);
}

/** The verdict of the watched workflows, or else of their jobs, whose name holds one of `words`. */
export function verdictOfNamed(words: string[], runs: Run[]): Measurement | undefined {
  const holdsWord = (name: string): boolean => {
    const spaced = ` ${name.toLowerCase().replace(/[^a-z]+/g, ' ')} `;
    return words.some((word) => spaced.includes(` ${word} `));
  };
  const subjects = runs
    .filter((run) => run.watched)
    .map((run) => {
      const isNamed = run.verdict && (holdsWord(run.workflow.name) || holdsWord(run.workflow.file));
      return { run, results: isNamed ? [run] : jobsThatRan(run, holdsWord) };
    });
  return verdictReading(subjects.filter(hasResults));
}

/** One failure makes it failing; passing takes a pass from every result. */
export function verdictReading(subjects: Subject[]): Measurement | undefined {
  const verdicts = subjects.flatMap(({ results }) => results.map(({ verdict }) => verdict));
  const runs = subjects.map(({ run }) => run);
  if (verdicts.includes('failing')) return { message: 'failing', color: 'red', runs };
  if (verdicts.length === 0 || verdicts.includes(undefined)) return undefined;
  return { message: 'passing', color: 'brightgreen', runs };
}

function jobsThatRan(run: Run, matches: (name: string) => boolean): Job[] {
  return run.jobs.filter(({ name, skipped }) => !skipped && matches(name));
}

function hasResults({ results }: Subject): boolean {
  return results.length > 0;
}
