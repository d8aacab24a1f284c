import { findComponents } from '../../output/detect/components.js';
import { detectProject } from '../../output/detect/detect.js';
import { findReadme } from '../../output/readme/find.js';
import { localRepository } from '../../platform/git/origin.js';
import { diskTree } from '../../platform/workspace/disk-tree.js';
import type { Command } from '../command.js';
import { detectOutcome, summariseReadme } from '../detect-report.js';
import { existingDirectory, projectArgument } from '../directory.js';

export const command: Command = {
  summary: 'Say what the project is made of: its host, packages, workflows, tools and README',
  examples: ['detect', 'detect path/to/project --json'],

  define(parser) {
    parser.addArgument(projectArgument());
  },

  async run({ args: [dir], terminal }) {
    const folder = existingDirectory(dir);
    const tree = diskTree(folder);
    const [repository, project] = await Promise.all([localRepository(folder), detectProject(tree, terminal)]);
    const members = await findComponents(tree, project, terminal);
    return detectOutcome({ repository, project, members, readme: summariseReadme(await findReadme(tree), terminal) });
  },
};
