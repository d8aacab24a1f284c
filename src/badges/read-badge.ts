import type { CollectedFile } from '../support/collected-file.js';
import { UserError } from '../support/errors.js';
import { oneLine } from '../support/escape.js';
import type { Log } from '../support/log.js';
import { compareText } from '../support/words.js';
import { MAX_TEXT_LENGTH, type Origin, type TracedValue } from './badge.js';
import type { BadgeEvidence, Evidence } from './evidence.js';
import type { PlannedBadge } from './plan.js';
import { type Reading, SourceError } from './source.js';
import { SOURCES } from './sources/table.js';

/** Asks the badge's source for its value. Undefined means that the evidence is missing. */
export async function readBadge(
  badge: PlannedBadge,
  evidence: BadgeEvidence,
  log: Log,
): Promise<TracedValue | undefined> {
  try {
    const reading = await SOURCES[badge.source].read(badge, evidence, log);
    if (!reading) return undefined;
    const { files, runs, label, message, listDetails, ...value } = reading;
    return {
      ...value,
      label: label && checkedText('label', label),
      message: checkedText('message', message),
      origin: originOf(reading),
      details: listDetails?.(),
    };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    log.warn(`The badge "${badge.name}" has no value: ${error.message.replace(/\.$/, '')}.`);
    return { message: 'error', color: 'lightgrey', isError: true, origin: { runs: [], reports: [] } };
  }
}

/** A badge whose facts could not be fetched sees no files either, so its evidence is missing. */
export async function evidenceFor(badge: PlannedBadge, evidence: Evidence): Promise<BadgeEvidence> {
  const facts = evidence.facts.get(badge.name);
  if (facts instanceof UserError) return { runs: evidence.runs, files: [], reports: [] };
  // A server's own answer stands for any file, so no artifact is a part of this badge.
  if (facts?.declaration) return { ...facts, runs: evidence.runs, files: [], reports: [] };
  const isVisible = await fileFilter(badge.settings.reports);
  return {
    ...facts,
    runs: evidence.runs,
    trackedFiles: evidence.trackedFiles,
    files: evidence.files.filter(isVisible),
    reports: evidence.reports.filter(({ file }) => isVisible(file)),
  };
}

async function fileFilter(globs: string[] | undefined): Promise<(file: CollectedFile) => boolean> {
  if (!globs) return (file) => !file.onRequest;
  const { fileMatcher } = await import('../support/glob.js');
  return fileMatcher(globs);
}

function checkedText(role: 'label' | 'message', text: string): string {
  const line = oneLine(text);
  const hasSeveralLines = /[\r\n]/.test(text.trim());
  if (hasSeveralLines || [...line].length > MAX_TEXT_LENGTH) {
    throw new SourceError(`its ${role} is over the limit of ${MAX_TEXT_LENGTH} characters on one line`);
  }
  if (role === 'message' && line === '') throw new SourceError('its message is empty');
  return line;
}

function originOf({ files = [], runs = [] }: Reading): Origin {
  const records = [...runs.map(({ record }) => record), ...files.flatMap(({ run }) => run ?? [])];
  return {
    runs: [...new Map(records.map((record) => [record.id, record])).values()].sort((a, b) => a.id - b.id),
    reports: [...new Set(files.map(({ path }) => path))].sort(compareText),
  };
}
