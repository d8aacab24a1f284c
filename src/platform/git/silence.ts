import { Readable } from 'node:stream';
import type { Log } from '../../support/log.js';

/** git is stopped once it has printed nothing for this long. */
export const MAX_SILENCE_SECONDS = 60;

const SECONDS_BETWEEN_LINES = 20;

/**
 * Says in the log that a silent command is being waited for. At the limit, where simple-git stops git, it closes git's
 * outputs: git's HTTP helper outlives git and holds them open, which would keep this process waiting all the same.
 */
export function watchSilence(command: string, outputs: NodeJS.ReadableStream[], log: Log): void {
  let timer: NodeJS.Timeout | undefined;
  const waitFrom = (seconds: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => onSilence(seconds + SECONDS_BETWEEN_LINES), SECONDS_BETWEEN_LINES * 1000).unref();
  };
  const onSilence = (seconds: number): void => {
    if (seconds < MAX_SILENCE_SECONDS) {
      log.info(`Waiting for ${command}, which has been silent for ${seconds} s.`);
      waitFrom(seconds);
      return;
    }
    for (const output of outputs) if (output instanceof Readable) output.destroy();
  };

  waitFrom(0);
  for (const output of outputs) output.on('data', () => waitFrom(0)).on('close', () => clearTimeout(timer));
}
