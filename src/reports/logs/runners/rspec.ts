import { type LogRunner, numberBefore } from '../runner.js';

export const rspec: LogRunner = {
  name: 'RSpec',
  rules(tally) {
    function close(total: string, failed: string, rest: string): void {
      tally.closeOutOf(Number(total), { failed: Number(failed), skipped: numberBefore(rest, 'pending', 'pendings') });
      if (rest.includes('outside of examples')) tally.markBroken();
    }
    return [[/^(\d+) examples?, (\d+) failures?(, .*)?$/, close]];
  },
};
