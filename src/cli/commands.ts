import type { Command } from './command.js';

/** Each command is loaded only when it is run, or listed by `--help`. */
export const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  init: () => import('./commands/init.js'),
  build: () => import('./commands/build.js'),
  review: () => import('./commands/review.js'),
  inspect: () => import('./commands/inspect.js'),
  readme: () => import('./commands/readme.js'),
  history: () => import('./commands/history.js'),
  preview: () => import('./commands/preview.js'),
  fleet: () => import('./commands/fleet.js'),
  detect: () => import('./commands/detect.js'),
  check: () => import('./commands/check.js'),
  brands: () => import('./commands/brands.js'),
  changelog: () => import('./commands/changelog.js'),
  scaffold: () => import('./commands/scaffold.js'),
};

/** `--help` lists these apart: badges are published without them. */
export const SIDE_TOOLS = ['detect', 'check', 'brands', 'changelog', 'scaffold'];
