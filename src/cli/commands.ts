import type { Command } from './command.js';

/** Each command is loaded only when it is run, or listed by `--help`. */
export const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {};
