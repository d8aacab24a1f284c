const MB = 1024 * 1024;

export const LIMITS = {
  streamedBytes: 2048 * MB,
  jsonBytes: 256 * MB,
  /** One XML tag or one line, which has to be in memory whole. */
  tokenBytes: 256 * MB,
  depth: 1000,
};

/** What is wrong with a report. The message names the cause and the fix. */
export class ReportFault extends Error {}

export function cutShort(sign: string): ReportFault {
  return new ReportFault(`It is cut short: ${sign}. Check that the tool had finished before the file was collected.`);
}

export function malformed(sign: string): ReportFault {
  return new ReportFault(`It is malformed: ${sign}. Have the tool write it again, to a file that nothing else writes.`);
}

export function tooLarge(limit: number, what = 'It'): ReportFault {
  const size = limit >= 1024 * MB ? `${limit / (1024 * MB)} GB` : `${Number((limit / MB).toPrecision(3))} MB`;
  return new ReportFault(`${what} is larger than the limit of ${size}. Split the file, or have the tool write less.`);
}

export function tooDeep(): ReportFault {
  return new ReportFault('It is nested deeper than the limit of 1,000 levels. Have the tool write a flatter file.');
}
