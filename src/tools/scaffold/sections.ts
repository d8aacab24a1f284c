import { posix } from 'node:path';
import { encodeUrlPath } from '../../support/escape.js';
import { components } from './components.js';
import type { ReadmeFacts } from './facts.js';
import { plainText, splitDescription, table } from './markdown.js';
import type { Depth, ReadmeSectionName, ScaffoldOptions } from './options.js';
import { installation, usage } from './usage.js';

interface Section {
  title: string;
  emoji?: string;
  /** The least depth that has it. Absent: only on request. */
  depth?: Depth;
  /** Its paragraphs, none if the facts are lacking. */
  body?(facts: ReadmeFacts, options: ScaffoldOptions): string[];
  /** What its placeholder asks for. */
  todo: string;
  /** Follows the placeholder. */
  frame?: string;
}

export const SECTIONS: Record<ReadmeSectionName, Section> = {
  components: {
    title: 'Components',
    emoji: '📦',
    depth: 'standard',
    body: (facts, { settings, header }) => components(facts, settings, header === 'styled' ? '📦 ' : ''),
    todo: 'List the parts of the project.',
  },
  contents: { title: 'Contents', depth: 'comprehensive', todo: 'Link to the sections.' },
  description: {
    title: 'Description',
    depth: 'minimal',
    body: ({ manifest }) => splitDescription(manifest?.description).rest.map(plainText),
    todo: 'Say what the project does, and for whom.',
  },
  features: { title: 'Features', emoji: '✨', todo: 'List what the project can do.' },
  demo: { title: 'Demo', todo: 'Add a screenshot, a recording or a link.' },
  installation: {
    title: 'Installation',
    emoji: '🚀',
    depth: 'minimal',
    body: installation,
    todo: 'Say how to install it.',
  },
  usage: { title: 'Usage', depth: 'minimal', body: usage, todo: 'Show a first example.' },
  configuration: {
    title: 'Configuration',
    emoji: '⚙️',
    todo: 'Add a row for each setting.',
    frame: table(['Name', 'Type', 'Default', 'Description'], []),
  },
  api: { title: 'API', emoji: '📖', todo: 'Describe the public interface.' },
  contributing: { title: 'Contributing', emoji: '🤝', depth: 'standard', body: contributing, todo: 'Say how to help.' },
  roadmap: { title: 'Roadmap', emoji: '🗺', todo: 'List what is planned.' },
  faq: { title: 'FAQ', emoji: '❓', todo: 'Answer the questions that come up most.' },
  acknowledgments: { title: 'Acknowledgments', todo: 'Credit the people and projects that this builds on.' },
  license: { title: 'License', emoji: '📄', depth: 'minimal', body: license, todo: 'Choose a license.' },
};

function contributing({ guide, repository }: ReadmeFacts): string[] {
  if (guide) return [`See [${plainText(posix.basename(guide))}](${encodeUrlPath(guide)}).`];
  const steps = [
    'Fork the repository.',
    'Clone your fork.',
    'Create a branch for your change.',
    'Commit the change and push the branch.',
    `Open a ${repository?.host === 'gitlab' ? 'merge' : 'pull'} request.`,
  ];
  return [steps.map((step, index) => `${index + 1}. ${step}`).join('\n')];
}

function license({ license: { id, file } = {}, licenseFiles }: ReadmeFacts): string[] {
  if (id && / (?:OR|AND) /.test(id) && licenseFiles.length > 1) {
    const links = licenseFiles.map((path) => `[${plainText(path)}](${encodeUrlPath(path)})`);
    return [`${plainText(id)}. See ${links.join(' and ')}.`];
  }
  if (!file) return id ? [plainText(id)] : [];
  const link = `[${plainText(id ?? file)}](${encodeUrlPath(file)})`;
  return [id ? link : `See ${link}.`];
}
