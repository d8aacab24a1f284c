import { surveyProject } from '../../tools/detect/survey.js';
import type { Command } from '../command.js';
import { detectOutcome } from '../detect-report.js';
import { existingDirectory, projectArgument } from '../directory.js';

export const command: Command = {
  summary: 'Say what the project is made of: its host, packages, workflows, tools and README',
  examples: ['detect', 'detect path/to/project --json'],

  define(parser) {
    parser.addArgument(projectArgument());
  },

  async run({ args: [dir], terminal }) {
    return detectOutcome(await surveyProject(existingDirectory(dir), terminal));
  },
};
