import { mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ArtifactStore } from '../pipelines/publish/artifact-files.js';
import { type Context, prepare } from '../pipelines/publish/prepare.js';
import { run } from '../pipelines/publish.js';
import { strictFailure, toUserError } from '../support/errors.js';
import { readRunner } from './job.js';
import { ActionLog } from './log.js';

export async function main(): Promise<void> {
  const log = new ActionLog();
  try {
    const context = await prepare(readRunner(process.env), log);
    await runAndCleanUp(context);
    if (context.inputs.strict && log.warnings.size > 0) log.fail(strictFailure(log.warnings.size));
  } catch (error) {
    log.fail(toUserError(error));
  }
}

async function runAndCleanUp(context: Context): Promise<void> {
  const temporary = await mkdtemp(join(context.runner.temporary, 'badge-publisher-'));
  const store = new ArtifactStore(context.api, temporary, context.log);
  try {
    await run(context, store, temporary);
  } finally {
    store.close();
    await rm(temporary, { recursive: true, force: true, maxRetries: 3 });
  }
}
