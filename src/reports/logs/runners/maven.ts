import { type LogRunner, numberAfter } from '../runner.js';

/** Surefire and Failsafe. A line with `Time elapsed` is one class's, and does not match. */
export const maven: LogRunner = {
  name: 'Maven',
  rules(tally) {
    let name: string | undefined;
    let isInnerBuild = false;
    function startPlugin(artifact: string, module: string): void {
      const plugin = artifact.replace(/^maven-|-plugin$/g, '');
      isInnerBuild = plugin === 'invoker';
      if (/surefire|failsafe/.test(plugin)) name = `${plugin} ${module}`;
    }
    function close(total: string, text: string): void {
      if (isInnerBuild) return;
      const counts = { failed: numberAfter(text, 'Failures', 'Errors'), skipped: numberAfter(text, 'Skipped') };
      tally.closeOutOf(Number(total), counts, name);
    }
    function endBuild(verdict: string): void {
      if (verdict === 'FAILURE' && name) tally.markBroken();
      name = undefined;
      isInnerBuild = false;
    }
    return [
      [/^\[INFO\] --- ([\w.-]+):\S+ .*@ (\S+) ---$/, startPlugin],
      [/^(?:\[[A-Z]+\] )?Tests run: (\d+)(, Failures: \d+, Errors: \d+, Skipped: \d+)(?:, Flakes: \d+)?$/, close],
      [/^\[INFO\] BUILD (SUCCESS|FAILURE)$/, endBuild],
    ];
  },
};
