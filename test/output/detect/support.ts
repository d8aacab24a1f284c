import { detectProject } from '../../../src/output/detect/detect.js';
import { recordingLog } from '../../helpers/log.js';

/** A FileTree over `files` (path to content) that records what it is asked for. */
export function memoryTree(files) {
  const asked = { listed: [], read: [] };
  return {
    asked,
    async list(folder) {
      asked.listed.push(folder);
      const prefix = folder && `${folder}/`;
      const below = Object.keys(files).filter((path) => path.startsWith(prefix));
      const entries = new Map(
        below.map((path) => path.slice(prefix.length).split('/')).map(([name, more]) => [name, more]),
      );
      return [...entries.keys()].sort().map((name) => ({ name, isFolder: entries.get(name) !== undefined }));
    },
    async read(path) {
      asked.read.push(path);
      return path in files ? Buffer.from(files[path]) : undefined;
    },
  };
}

/** The project that `files` make, with the warnings that reading it gave. */
export async function detect(files, repository = undefined) {
  const log = recordingLog();
  return { ...(await detectProject(memoryTree(files), log, repository)), warnings: log.warnings };
}

/** A workflow file with one job, whose steps are commands or whole steps. */
export function workflow(file, { name = undefined, on = 'push', steps = ['true'] } = {}) {
  const job = {
    'runs-on': 'ubuntu-latest',
    steps: steps.map((step) => (typeof step === 'string' ? { run: step } : step)),
  };
  return { [`.github/workflows/${file}`]: JSON.stringify({ name, on, jobs: { main: job } }, null, 2) };
}
