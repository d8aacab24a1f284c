import { distinctOwners, globProblem, ownerProblem } from '../badges/fleet/selection.js';
import { DEFAULT_CONFIG_PATH } from '../config/config.js';
import type { FleetRequest } from '../pipelines/fleet/prepare.js';
import { publishFleet } from '../pipelines/fleet.js';
import type { PublishRequest } from '../pipelines/publish/context.js';
import { FleetReader } from '../platform/github/fleet-reader.js';
import { apiUrlsFrom } from '../platform/github/graphql.js';
import { InputReader } from './input-reader.js';
import { runPublishing } from './publish-step.js';
import type { RunMode } from './runner.js';

const NO_EFFECT = 'Has no effect with "mode: fleet", which reads only what each repository has published.';

/** The members are read with a token of their own, which never pushes. */
export const runFleet: RunMode = (runner, environment, log) =>
  runPublishing(runner, environment, log, (request, platform) => {
    const { toolkit, env } = runner;
    const read = new InputReader(toolkit.getInput, platform.workspace);
    const token = read.text('fleet-token') ?? toolkit.getInput('token');
    toolkit.setSecret(token);
    const reader = new FleetReader({ ...apiUrlsFrom(env), token }, platform.clock, log);
    return publishFleet(withFleetInputs(request, read), { ...platform, reader }, log);
  });

function withFleetInputs(request: PublishRequest, read: InputReader): FleetRequest {
  const checkedLines = (name: string, problemOf: (line: string) => string | undefined): string[] => {
    for (const problem of read.lines(name).map(problemOf)) if (problem) read.reject(name, problem);
    return read.lines(name);
  };
  const owners = checkedLines('owners', ownerProblem);
  const repositories = checkedLines('repositories', globProblem);
  const includePrivate = read.choice('include-private', ['false', 'true', 'publicly']);
  for (const name of ['workflows', 'run-id', 'reports']) if (read.text(name)) read.reject(name, NO_EFFECT);
  if (request.inputs.config !== DEFAULT_CONFIG_PATH) read.reject('config', NO_EFFECT);
  return {
    ...request,
    inputProblems: [...request.inputProblems, ...read.problems],
    owners: owners.length > 0 ? distinctOwners(owners) : request.job.slug.split('/', 1),
    repositories,
    includePrivate,
  };
}
