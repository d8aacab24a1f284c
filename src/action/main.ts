import * as core from '@actions/core';
import { withPlatform } from '../platform/connect.js';
import { runStep } from './step.js';

/** Runs the action on a real runner. */
export function main(): Promise<void> {
  return runStep({ env: process.env, toolkit: core, withPlatform });
}
