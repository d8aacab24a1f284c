import type * as core from '@actions/core';
import type { withCollectPlatform } from '../platform/collect-platform.js';
import type { withPlatform } from '../platform/connect.js';
import { basicCredential } from '../platform/git/clone.js';
import type { Environment } from './job.js';
import type { ActionLog, LogCommands } from './log.js';

/** The part of @actions/core that the action uses. */
export type Toolkit = LogCommands & Pick<typeof core, 'getInput' | 'setOutput' | 'setSecret' | 'summary'>;

/** What a step runs on. Tests pass their own, and so run the whole action in their process. */
export interface Runner {
  env: NodeJS.ProcessEnv;
  toolkit: Toolkit;
  withPlatform: typeof withPlatform;
  withCollectPlatform: typeof withCollectPlatform;
}

/** Runs one value of the input `mode`, and says whether a warning is to fail the step. */
export type RunMode = (runner: Runner, environment: Environment, log: ActionLog) => Promise<{ strict: boolean }>;

/** Hides a token in the log, also in the form in which git sends it. */
export function maskToken(toolkit: Toolkit, token: string): void {
  toolkit.setSecret(token);
  toolkit.setSecret(basicCredential(token));
}
