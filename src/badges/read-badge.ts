import type { CollectedFile } from '../support/collected-file.js';
import { oneLine } from '../support/escape.js';
import type { Log } from '../support/log.js';
import { compareText } from '../support/words.js';
import { MAX_TEXT_LENGTH, type Origin, type Reading } from './badge.js';
import type { PlannedBadge } from './plan.js';
import { type Evidence, type Measurement, SourceError } from './source.js';
import { SOURCES } from './sources/table.js';

export interface Measured extends Reading {
  label?: string;
  origin: Origin;
}

/** Asks the badge's source. Undefined means that the evidence is missing. */
export async function measure(badge: PlannedBadge, evidence: Evidence, log: Log): Promise<Measured | undefined> {
  try {
    const measurement = await SOURCES[badge.source](badge, await narrow(evidence, badge.settings.reports), log);
    if (!measurement) return undefined;
    const { files, runs, label, message, ...reading } = measurement;
    return {
      ...reading,
      label: label && fit('label', label),
      message: fit('message', message),
      origin: originOf(measurement),
    };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    log.warn(`The badge "${badge.name}" has no value: ${error.message.replace(/\.$/, '')}.`);
    return { message: 'error', color: 'lightgrey', isError: true, origin: originOf({}) };
  }
}

async function narrow(evidence: Evidence, globs: string[] | undefined): Promise<Evidence> {
  const matches = globs && (await import('../support/glob.js')).pathMatcher(globs);
  const isSeen = (file: CollectedFile): boolean => (matches ? matches(file.path) : !file.onRequest);
  return {
    ...evidence,
    files: evidence.files.filter(isSeen),
    reports: evidence.reports.filter(({ file }) => isSeen(file)),
  };
}

function fit(part: 'label' | 'message', text: string): string {
  const line = oneLine(text);
  if (/[\r\n]/.test(text.trim()) || [...line].length > MAX_TEXT_LENGTH) {
    throw new SourceError(`its ${part} is over the limit of ${MAX_TEXT_LENGTH} characters on one line`);
  }
  if (part === 'message' && line === '') throw new SourceError('its message is empty');
  return line;
}

function originOf({ files = [], runs = [] }: Pick<Measurement, 'files' | 'runs'>): Origin {
  const records = [...runs.map(({ record }) => record), ...files.flatMap(({ run }) => run ?? [])];
  return {
    runs: [...new Map(records.map((record) => [record.id, record])).values()].sort((a, b) => a.id - b.id),
    reports: [...new Set(files.map(({ path }) => path))].sort(compareText),
  };
}
