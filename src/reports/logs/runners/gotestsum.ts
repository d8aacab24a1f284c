import { type LogRunner, numberBefore } from '../runner.js';

export const gotestsum: LogRunner = {
  name: 'gotestsum',
  rules(tally) {
    function close(runs: string, total: string, text: string): void {
      tally.closeOutOf(Number(total), {
        failed: numberBefore(text, 'failures?'),
        skipped: numberBefore(text, 'skipped'),
      });
      // An error is a package that did not build.
      if (numberBefore(text, 'errors?') > 0) tally.markBroken();
      if (runs) tally.isRepeated = true;
    }
    return [[/^DONE (\d+ runs, )?(\d+) tests?(.*) in [\dhm.]+s$/, close]];
  },
};
