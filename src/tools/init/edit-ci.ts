// Adds the collecting step to a workflow's text. Lines are only inserted, so that no other byte moves.
import { isDeepStrictEqual } from 'node:util';
import { isNode, isSeq, parseDocument } from 'yaml';
import type { FileEdit } from '../../pipelines/local/user-files.js';
import { asRecord } from '../../support/json.js';
import { decodeTextFile } from '../../support/text-file.js';
import { ACTION } from './badge-workflow.js';

export const COLLECT_CONDITION = `if: \${{ !cancelled() }}`;
export const COLLECT_STEP = [`- ${COLLECT_CONDITION}`, `  uses: ${ACTION}`, '  with: { mode: collect }'];

const CONTEXT_LINES = 3;

export interface CiEdit extends FileEdit {
  /** The ids of the jobs that get the step. */
  jobs: string[];
  /** In the unified format. */
  diff: string;
}

interface Insertion {
  job: string;
  /** How many of the file's lines stand before it. */
  line: number;
  lines: string[];
}

/** Undefined if none of the jobs can be edited: steps in brackets, or taken from an anchor, are left to the user. */
export function addCollectSteps(path: string, before: Buffer, jobs: string[]): CiEdit | undefined {
  const { text, eol, encode } = decodeTextFile(before);
  const lines = text.split(/(?<=\n)/);
  const apply = (insertions: Insertion[]): string => {
    const edited = [...lines];
    for (const { line, lines: added } of insertions.toReversed()) {
      const isAfterLineEnd = lines[line - 1]?.endsWith('\n');
      edited.splice(line, 0, isAfterLineEnd ? added.join(eol) + eol : eol + added.join(eol));
    }
    return edited.join('');
  };
  const insertions = jobs
    .flatMap((job) => insertionFor(job, text) ?? [])
    .filter((insertion) => addsOnlyTheStep(text, apply([insertion])))
    .sort((a, b) => a.line - b.line);
  if (insertions.length === 0) return undefined;
  const after = encode(apply(insertions));
  return { path, before, after, jobs: insertions.map(({ job }) => job), diff: diffOf(path, lines, insertions) };
}

function insertionFor(job: string, text: string): Insertion | undefined {
  const steps = parseDocument(text).getIn(['jobs', job, 'steps'], true);
  if (!isSeq(steps) || steps.flow || !steps.range) return undefined;
  const last = steps.items.at(-1);
  if (!isNode(last) || !last.range) return undefined;
  const [firstDash] = steps.range;
  const indent = ' '.repeat(firstDash - text.lastIndexOf('\n', firstDash) - 1);

  // The step's range may run on over empty lines, and over comments that belong to the next job.
  const lines = text.slice(0, last.range[1]).split('\n');
  const isOfStep = (line: string): boolean =>
    line.trim() !== '' && (line.startsWith(`${indent} `) || /^ *-/.test(line));
  return { job, line: lines.findLastIndex(isOfStep) + 1, lines: COLLECT_STEP.map((line) => indent + line) };
}

/** Whether the edited text means what the original does, apart from collecting steps at the ends of jobs. */
function addsOnlyTheStep(original: string, edited: string): boolean {
  const [step] = parseDocument(COLLECT_STEP.join('\n')).toJS();
  const meaningOf = (text: string): unknown => {
    // A script at the very end of a file gains a line end, which means nothing to a shell.
    const document = parseDocument(text.endsWith('\n') ? text : `${text}\n`);
    if (document.errors.length > 0) return undefined;
    const root = document.toJS();
    for (const { steps } of Object.values(asRecord(root.jobs)).map(asRecord)) {
      if (Array.isArray(steps) && isDeepStrictEqual(steps.at(-1), step)) steps.pop();
    }
    return root;
  };
  return isDeepStrictEqual(meaningOf(edited), meaningOf(original));
}

function diffOf(path: string, lines: string[], insertions: Insertion[]): string {
  // Insertions whose context would overlap share a hunk.
  const hunks: Insertion[][] = [];
  for (const insertion of insertions) {
    const previous = hunks.at(-1)?.at(-1);
    if (previous && insertion.line - previous.line <= 2 * CONTEXT_LINES) hunks.at(-1)?.push(insertion);
    else hunks.push([insertion]);
  }

  const diff = [`--- a/${path}`, `+++ b/${path}`];
  let addedBefore = 0;
  for (const hunk of hunks) {
    const start = Math.max(0, (hunk[0]?.line ?? 0) - CONTEXT_LINES);
    const shown = lines
      .slice(start, (hunk.at(-1)?.line ?? 0) + CONTEXT_LINES)
      .map((line) => ` ${line.replace(/\r?\n$/, '')}`);
    const oldCount = shown.length;
    for (const { line, lines: added } of hunk.toReversed())
      shown.splice(line - start, 0, ...added.map((text) => `+${text}`));
    const jobs = hunk.map(({ job }) => job).join(', ');
    diff.push(`@@ -${start + 1},${oldCount} +${start + 1 + addedBefore},${shown.length} @@ ${jobs}`, ...shown);
    addedBefore += shown.length - oldCount;
  }
  return diff.join('\n');
}
