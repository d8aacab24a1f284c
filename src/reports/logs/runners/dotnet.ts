import { type LogRunner, numberAfter } from '../runner.js';

export const dotnet: LogRunner = {
  name: 'dotnet test',
  rules(tally) {
    let isInBlock = false;
    const countsIn = (text: string): Record<'passed' | 'failed' | 'skipped', number> => ({
      passed: numberAfter(text, 'Passed'),
      failed: numberAfter(text, 'Failed'),
      skipped: numberAfter(text, 'Skipped'),
    });
    function startBlock(): void {
      isInBlock = true;
      tally.close();
    }
    function closePlatformRun(verdict: string): void {
      tally.closeWithoutCount();
      if (verdict !== 'Passed') tally.markBroken();
    }
    return [
      [
        /^(?:Passed|Failed|Skipped)! +- (Failed: .*, Total: +\d+), Duration: .*?(?: - (.+\.(?:dll|exe))(?: \(.*\))?)?$/,
        (text, assembly) => tally.close(countsIn(text), assembly.split(/[\\/]/).at(-1) || undefined),
      ],
      // The verbose logger names no assembly.
      [/^Total tests: (?:\d+|Unknown)$/, startBlock],
      [/^ +((?:Passed|Failed|Skipped): \d+)$/, (text) => isInBlock && tally.add(countsIn(text))],
      [/^ *Total time: /, () => (isInBlock = false)],
      [/^(?:Test Run (?:Aborted|Failed)|The active test run was aborted)/, () => tally.markBroken()],
      // Microsoft.Testing.Platform may add up the frameworks of one assembly, so its total is not used.
      [/^Test run summary: (\w+)/, closePlatformRun],
    ];
  },
};
