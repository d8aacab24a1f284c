import * as core from '@actions/core';
import { withCollectPlatform } from '../platform/collect-platform.js';
import { withPlatform } from '../platform/connect.js';
import { runStep } from './step.js';

/** Runs the action on a real runner. */
export function main(): Promise<void> {
  return runStep({ env: process.env, toolkit: core, withPlatform, withCollectPlatform });
}
