import type { Evidence } from '../../badges/evidence.js';
import { plural } from '../../support/words.js';

const ARTIFACTS_NAMED = 5;

/** Where reports were looked for, one line for each place. Each reads like `run 12 of ci.yml, which has no artifacts`. */
export function describeSearch({ runs, files, logs }: Evidence, hidesNames: boolean): string[] {
  const ofRuns = runs
    .filter(({ watched }) => watched)
    .map(({ record, artifacts, unavailable }) => {
      const run = `run ${record.id} of ${record.workflow}`;
      if (unavailable) return `${run}, which could not be read again`;
      if (artifacts.length === 0) return `${run}, which has no artifacts`;
      const read = plural(files.filter((file) => file.artifact && file.run?.id === record.id).length, 'file');
      const names = hidesNames ? '' : ` (${listNames(artifacts.map(({ name }) => name))})`;
      return `${run}: ${read} in ${plural(artifacts.length, 'artifact')}${names}`;
    });
  const inWorkspace = files.filter(({ artifact }) => artifact === undefined).length;
  const logsRead = logs?.read.filter(({ log }) => log).length ?? 0;
  return [
    ...ofRuns,
    ...(inWorkspace > 0 ? [`${plural(inWorkspace, 'file')} in the workspace`] : []),
    ...(logsRead > 0 ? [`${plural(logsRead, 'job log')}, where a runner's own total would have served`] : []),
  ];
}

function listNames(names: string[]): string {
  const more = names.length > ARTIFACTS_NAMED ? ['…'] : [];
  return [...names.toSorted().slice(0, ARTIFACTS_NAMED), ...more].join(', ');
}
