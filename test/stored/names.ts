import { Command } from 'commander';

/** Every name that a user may have written down, one a line: inputs, outputs, commands, flags, keys and their values. */
export async function publicNames({ action, schema, commands }) {
  const inputs = Object.entries(action.inputs).map(([name, input]) => `input ${name} default=${input.default ?? ''}`);
  const outputs = Object.keys(action.outputs).map((name) => `output ${name}`);
  const ofCommands = await Promise.all(Object.entries(commands).map(commandNames));
  return [...inputs, ...outputs, ...ofCommands.flat(), ...keyNames(schema, schema, [])];
}

async function commandNames([name, load]) {
  const parser = new Command(name);
  (await load()).command.define(parser);
  const words = [
    ...parser.registeredArguments.map(({ required, variadic }) => (required ? '<>' : '[]') + (variadic ? '...' : '')),
    ...parser.options.flatMap(({ short, long, required, argChoices = [] }) => [
      ...[short, long].filter(Boolean).map((flag) => (required ? `${flag} <>` : flag)),
      ...argChoices.map((choice) => `${long} ${choice}`),
    ]),
  ];
  return [`command ${name}`, ...words.map((word) => `command ${name} ${word}`)];
}

/** `*` stands for a badge's name. A list adds nothing to the path. */
function keyNames(schema, node, path) {
  if (typeof node !== 'object') return [];
  const target = node.$ref
    ?.split('/')
    .slice(1)
    .reduce((parent, step) => parent[step], schema);
  return [
    ...(node.enum ?? []).map((value) => `value ${path.join('.')}: ${value}`),
    ...Object.entries(node.properties ?? {}).flatMap(([key, inner]) => [
      `key ${[...path, key].join('.')}`,
      ...keyNames(schema, inner, [...path, key]),
    ]),
    ...keyNames(schema, node.additionalProperties, [...path, '*']),
    ...keyNames(schema, node.items, path),
    ...keyNames(schema, target, path),
  ];
}
