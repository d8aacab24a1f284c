import { type LogRunner, numberBefore } from '../runner.js';

export const mix: LogRunner = {
  name: 'mix test',
  rules(tally) {
    function close(kinds: string, outcomes: string, excludedBeside: string): void {
      tally.closeOutOf(numberBefore(kinds, '[a-z]+'), {
        failed: numberBefore(outcomes, 'failures?', 'invalid'),
        skipped: numberBefore(outcomes, 'excluded', 'skipped'),
      });
      tally.add({ skipped: Number(excludedBeside) });
    }
    const kinds = String.raw`(?:\d+ (?:doctests?|propert(?:y|ies)|features?|tests?), )+`;
    const outcomes = String.raw`\d+ failures?(?:, \d+ (?:excluded|invalid|skipped))*`;
    return [[new RegExp(String.raw`^(${kinds})(${outcomes})(?: \((\d+) excluded\))?$`), close]];
  },
};
