// The artifacts of `mode: collect`: what they are called, and which job made one.
import { fitsTemplate, mayBeShownAs } from '../../config/job-names.js';
import type { Job } from '../run.js';
import type { CollectRecord } from './collect-record.js';
import { lastingName } from './names.js';

const COLLECTED_NAME = /^reports-.*-attempt\d+-\d[\da-f]{11}$/;
const MAX_LABEL_LENGTH = 120;
const MATRIX_VALUE = /\$\{\{\s*matrix\.([\w.-]+)\s*\}\}/g;

interface NameParts extends Pick<CollectRecord, 'job' | 'matrix'> {
  /** 1 for the first collecting step of a job. */
  use: number;
  attempt: number;
  /** Eleven hexadecimal digits. Two calls of one reusable workflow agree in all else. */
  random: string;
}

/** Such as `reports-test-ubuntu-22-attempt1-0c4f7a19be02`. `lastingName` drops the last two parts. */
export function collectedName({ job, matrix, use, attempt, random }: NameParts): string {
  const label = [job, ...Object.values(matrix)]
    .join('-')
    .replace(/[^\w.]+/g, '-')
    .slice(0, MAX_LABEL_LENGTH);
  const step = use > 1 ? `-step${use}` : '';
  // Without a digit in it, the random part would pass for a word.
  return `reports-${label}${step}-attempt${attempt}-0${random}`;
}

export function isCollectedName(name: string): boolean {
  return COLLECTED_NAME.test(name);
}

/** Whether an artifact of a later run or attempt is the part's own, uploaded again. */
export function isUploadOf(part: { artifact?: string; jobs: string[] }, name: string, jobs: string[]): boolean {
  if (part.artifact === undefined || lastingName(part.artifact) !== lastingName(name)) return false;
  // The jobs that call one reusable workflow all collect under one lasting name.
  return !isCollectedName(name) || part.jobs.length === 0 || part.jobs.some((job) => jobs.includes(job));
}

/** What the job that wrote `record` is known by, from the surest sign to the weakest. */
export function signsOfJob(record: CollectRecord): ((job: Job) => boolean)[] {
  return [
    (job) => record.runner !== undefined && job.runner === record.runner,
    (job) => hasId(job, record.job),
    (job) => fitsNameInFile(job, record.matrix),
    (job) => showsValues(job, Object.values(record.matrix)),
  ];
}

function hasId({ name, definition, calledDefinition }: Job, id: string): boolean {
  const own = calledDefinition ?? definition;
  if (own && !own.uses) return own.id === id;
  return mayBeShownAs(id, lastPartOf(name));
}

/** For a job that puts matrix values into its own `name`. */
function fitsNameInFile({ name, definition, calledDefinition }: Job, matrix: Record<string, string>): boolean {
  const template = (calledDefinition ?? definition)?.name ?? '';
  const values = new Map(Object.entries(matrix));
  const filled = template.replace(MATRIX_VALUE, (_, key: string) => values.get(key) ?? '').trim();
  if (filled === template) return false;
  return fitsTemplate(filled, name) || fitsTemplate(filled, lastPartOf(name));
}

/** GitHub appends the values in brackets, without those that `include` added to a leg. */
function showsValues({ name }: Job, values: string[]): boolean {
  const shown = values.filter(Boolean);
  return shown.some((_, index) => name.endsWith(` (${shown.slice(0, index + 1).join(', ')})`));
}

/** The jobs of a reusable workflow are shown as "caller / job". */
function lastPartOf(name: string): string {
  return name.split(' / ').at(-1) ?? name;
}
