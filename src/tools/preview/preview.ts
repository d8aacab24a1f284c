import type { Log } from '../../support/log.js';
import type { Build, PreviewProject } from './build.js';
import { followProject } from './follow.js';
import { answer, CHOICES_PATH } from './routes.js';
import { type Listening, type Reply, type Request, serve } from './server.js';

/** Serves a project's badges on loopback, following its files and writing none. */
export async function startPreview(project: PreviewProject, port: number, log: Log): Promise<Listening> {
  const currentBuild = followProject(project, (build) => report(build, log));
  let latest = await currentBuild();
  const handle = async (request: Request): Promise<Reply> => {
    // Each key typed in the form is a request, which must not wait for a large project to be looked over.
    if (request.path !== CHOICES_PATH) latest = await currentBuild();
    return answer(request, project.folder, latest);
  };
  return serve(handle, port, log);
}

function report({ product, problems, warnings }: Build, log: Log): void {
  for (const message of [...problems.map((problem) => problem.message), ...warnings]) log.warn(message);
  const values = product?.badges.map(({ name, message }) => `${name} (${message})`);
  if (values) log.info(`Built ${values.join(', ') || 'no badges'}.`);
}
