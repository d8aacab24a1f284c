import type { Command } from './command.js';

/** Each command is loaded only when it is run, or listed by `--help`. */
export const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  build: () => import('./commands/build.js'),
  inspect: () => import('./commands/inspect.js'),
  readme: () => import('./commands/readme.js'),
  detect: () => import('./commands/detect.js'),
  init: () => import('./commands/init.js'),
  check: () => import('./commands/check.js'),
  brands: () => import('./commands/brands.js'),
  history: () => import('./commands/history.js'),
  preview: () => import('./commands/preview.js'),
  changelog: () => import('./commands/changelog.js'),
  scaffold: () => import('./commands/scaffold.js'),
};
