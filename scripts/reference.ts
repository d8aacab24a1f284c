// Writes docs/reference.md from action.yml, the configuration's schema and the CLI's own declarations.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { parse } from 'yaml';
import { COMMANDS } from '../src/cli/commands.js';
import generate from './generate.js';

export const REFERENCE_PATH = 'docs/reference.md';

const code = (text) => (text === undefined ? '' : `\`${text}\``);
const prose = (text = '') => text.replace(/`[^`]*`|[<*]/g, (found) => (found.length > 1 ? found : `\\${found}`));

function table(head, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

function actionSections() {
  const { inputs, outputs } = parse(readFileSync('action.yml', 'utf8'));
  return [
    '## Inputs',
    table(
      ['Input', 'Default', 'Meaning'],
      Object.entries(inputs).map(([name, input]) => [code(name), code(input.default), prose(input.description)]),
    ),
    '## Outputs',
    table(
      ['Output', 'Meaning'],
      Object.entries(outputs).map(([name, output]) => [code(name), prose(output.description)]),
    ),
  ];
}

function configSections() {
  const schema = JSON.parse(readFileSync('schema/config.schema.json', 'utf8'));
  const resolved = (node) => ({ ...schema.definitions[node.$ref?.replace('#/definitions/', '')], ...node });
  const values = (node) => (node.enum ?? (node.items && resolved(node.items).enum) ?? []).map(code).join(', ');
  const keys = ({ properties }) => {
    const described = Object.entries(properties).filter(([, node]) => node.description);
    return table(
      ['Key', 'Meaning', 'Values'],
      described.map(([key, node]) => [code(key), prose(node.description), values(resolved(node))]),
    );
  };
  const { defaults, review, readme } = schema.properties;
  return [
    ...['## Configuration keys', keys(schema)],
    ...['### Under `defaults` and any badge', keys(defaults)],
    ...['### Under a badge, by its source', keys(schema.definitions.badge)],
    ...['### Under `review`', keys(review)],
    ...['### Under `readme`', keys(readme)],
    ...['### In each entry of `readme.brands`', keys(readme.properties.brands.items)],
  ];
}

async function commandSections() {
  const sections = ['## Commands', 'Every command also takes `--json` and `--help`.'];
  for (const [name, load] of Object.entries(COMMANDS)) {
    const { command } = await load();
    const parser = new Command(name);
    command.define(parser);
    const help = parser.createHelp();
    const rows = [
      ...parser.registeredArguments.map((argument) => [
        code(argument.name()),
        prose(help.argumentDescription(argument)),
      ]),
      ...parser.options.map((option) => [code(option.flags), prose(help.optionDescription(option))]),
    ];
    sections.push(
      `### \`${name} ${parser.usage()}\``,
      `${prose(command.summary)}.`,
      table(['Argument or flag', 'Meaning'], rows),
    );
  }
  return sections;
}

export async function reference() {
  const head = [
    '# Reference',
    '<!-- Written by "npm run docs". Edit action.yml, the schema or the command instead. -->',
  ];
  return `${[...head, ...actionSections(), ...configSections(), ...(await commandSections())].join('\n\n')}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  // The commands import from generated/, which a fresh clone lacks.
  generate();
  writeFileSync(REFERENCE_PATH, await reference());
}
