import type { Log } from '../support/log.js';
import type { Build, Project } from './build.js';
import { follow } from './follow.js';
import { answer } from './routes.js';
import { type Listening, serve } from './server.js';

/** Serves a project's badges on loopback, following its files and writing none. */
export async function startPreview(project: Project, port: number, log: Log): Promise<Listening> {
  const currentBuild = follow(project, (build) => report(build, log));
  await currentBuild();
  return serve(async (request) => answer(request, project.folder, await currentBuild()), port, log);
}

function report({ product, problems, warnings }: Build, log: Log): void {
  for (const message of [...problems.map((problem) => problem.message), ...warnings]) log.warn(message);
  if (product)
    log.info(`Built ${product.badges.map(({ name, message }) => `${name} (${message})`).join(', ') || 'no badges'}.`);
}
