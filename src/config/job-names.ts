import type { WorkflowJob } from './workflow-file.js';

const EXPRESSION = /\$\{\{.*?\}\}/gs;

/** The job in a workflow's file that a job of a run came from, by the name that GitHub shows for it. */
export function definitionOf(shownName: string, jobs: readonly WorkflowJob[]): WorkflowJob | undefined {
  const fixedLength = (job: WorkflowJob): number => (job.name ?? job.id).replace(EXPRESSION, '').length;
  const [mostSpecific] = jobs
    .filter((job) => mayBeShownAs(job.name ?? job.id, shownName))
    .sort((a, b) => fixedLength(b) - fixedLength(a));
  return mostSpecific;
}

/**
 * Whether a job with this name in its file may be shown as `shownName`. GitHub fills in expressions, appends a matrix's
 * values in brackets, and appends a reusable workflow's job after a slash.
 */
export function mayBeShownAs(nameInFile: string, shownName: string): boolean {
  const ends = [...shownName.matchAll(/ \(| \/ |$/g)].map(({ index }) => index);
  return ends.some((end) => fitsTemplate(nameInFile, shownName.slice(0, end)));
}

/** Whether `text` is what `template` could become once its expressions are filled in. */
export function fitsTemplate(template: string, text: string): boolean {
  const [first = '', ...rest] = template.split(EXPRESSION);
  const last = rest.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let position = first.length;
  for (const piece of rest) {
    const found = text.indexOf(piece, position);
    if (found < 0) return false;
    position = found + piece.length;
  }
  return text.slice(position).endsWith(last);
}
