import { messageOf } from '../support/errors.js';

const MB = 1024 * 1024;
const GB = 1024 * MB;

export const LIMITS = {
  streamedBytes: 2 * GB,
  jsonBytes: 256 * MB,
  /** One XML tag or one line, which has to be in memory whole. */
  tokenBytes: 256 * MB,
  depth: 1000,
};

/** Thrown when a report has a problem. The message names the cause and the fix. */
export class ReportError extends Error {}

/** The problem to show the user, for any error that was thrown while a report was read. */
export function readProblemOf(error: unknown): string {
  if (error instanceof ReportError) return error.message;
  return `It could not be read (${messageOf(error)}). Check that the file is whole and readable.`;
}

export function cutShort(detail: string): ReportError {
  return new ReportError(`It is cut short: ${detail}. Check that the tool had finished before the file was collected.`);
}

export function malformed(detail: string): ReportError {
  return new ReportError(
    `It is malformed: ${detail}. Have the tool write it again, to a file that nothing else writes.`,
  );
}

export function tooLarge(limit: number, subject = 'It'): ReportError {
  const size = describeSize(limit);
  return new ReportError(
    `${subject} is larger than the limit of ${size}. Split the file, or have the tool write less.`,
  );
}

function describeSize(bytes: number): string {
  if (bytes >= GB) return `${bytes / GB} GB`;
  return `${Number((bytes / MB).toPrecision(3))} MB`;
}

export function tooDeep(): ReportError {
  return new ReportError('It is nested deeper than the limit of 1,000 levels. Have the tool write a flatter file.');
}
