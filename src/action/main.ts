import * as core from '@actions/core';
import { withCollectPlatform } from '../platform/collect-platform.js';
import { withPlatform } from '../platform/connect.js';
import { runStep } from './step.js';

const GRACE_MS = 500;

/** Runs the action on a real runner. */
export async function main(): Promise<void> {
  await runStep({ env: process.env, toolkit: core, withPlatform, withCollectPlatform });
  // An upload that was given up still holds its connection open. The timer itself keeps no process alive.
  process.stdout.write('', () => setTimeout(() => process.exit(), GRACE_MS).unref());
}
