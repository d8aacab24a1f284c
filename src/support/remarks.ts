import type { Log } from './log.js';

/** What a piece of work told the user, besides its progress. */
export interface Remarks {
  warnings: string[];
  notices: string[];
}

/** Runs `work` with a log that passes everything on to `log`, and gives its result with the remarks that it made. */
export async function withRemarks<L extends Log, T>(log: L, work: (log: L) => Promise<T>): Promise<[T, Remarks]> {
  const remarks: Remarks = { warnings: [], notices: [] };
  const listening: L = Object.create(log);
  listening.warn = (message) => {
    remarks.warnings.push(message);
    log.warn(message);
  };
  listening.notice = (message) => {
    remarks.notices.push(message);
    log.notice(message);
  };
  return [await work(listening), remarks];
}

/** Each remark once, in the order given. */
export function joinRemarks(...all: Remarks[]): Remarks {
  return {
    warnings: [...new Set(all.flatMap(({ warnings }) => warnings))],
    notices: [...new Set(all.flatMap(({ notices }) => notices))],
  };
}

export function repeatRemarks({ warnings, notices }: Remarks, log: Log): void {
  for (const warning of warnings) log.warn(warning);
  for (const notice of notices) log.notice(notice);
}
