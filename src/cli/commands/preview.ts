import { InvalidArgumentError } from 'commander';
import { exitInterrupted } from '../../platform/interrupt.js';
import { startPreview } from '../../tools/preview/preview.js';
import { type BuildFlags, defineBuildFlags } from '../build-flags.js';
import type { Command } from '../command.js';
import { existingDirectory } from '../directory.js';

interface Flags extends BuildFlags {
  port: number;
}

const DEFAULT_PORT = 4747;
const HIGHEST_PORT = 65_535;

export const command: Command<Flags> = {
  summary: 'Serve the status page, the README block and a brand builder on this machine',
  examples: ['preview', 'preview --reports "coverage/**" --port 8080', 'preview packages/api --port 0 --json'],

  define(parser) {
    defineBuildFlags(parser).option(
      '--port <number>',
      'the port on 127.0.0.1; 0 takes any free one',
      portFlag,
      DEFAULT_PORT,
    );
  },

  async run({ args, flags: { port, ...project }, terminal }) {
    terminal.progress('Reading reports…');
    const { url } = await startPreview({ ...project, folder: existingDirectory(args[0]) }, port, terminal);
    // This is the usual way for the command to end, so it gets an exit status.
    process.once('SIGINT', exitInterrupted);
    terminal.info('The preview follows your files and writes none. Press Ctrl-C to stop it.');
    return { json: { url }, text: url };
  },
};

function portFlag(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= HIGHEST_PORT) return Number(value);
  throw new InvalidArgumentError(`It must be a whole number from 0 to ${HIGHEST_PORT}.`);
}
