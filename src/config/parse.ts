import { parseColor } from '../support/color.js';
import { asRecord, isRecord } from '../support/json.js';
import { decodeTextFile } from '../support/text-file.js';
import { type BadgeSettings, type Config, DEFAULT_CONFIG } from './config.js';
import { ProblemsError } from './problem.js';
import { type KnownWorkflows, ruleProblems } from './rule-problems.js';
import { schemaProblems } from './schema-problems.js';
import { parseYamlFile } from './yaml-file.js';

const MAX_BYTES = 1024 * 1024;
const MAX_LISTED_PROBLEMS = 100;

/** Throws a ProblemsError that lists every problem with its file, line and key. */
export function parseConfig(bytes: Buffer, file: string, workflows: KnownWorkflows): Config {
  if (bytes.length > MAX_BYTES) throw invalidConfig([`${file}: Is over the limit of 1 MB for the configuration.`]);

  const { text, isUnicode } = decodeTextFile(bytes);
  const { data, syntaxProblems, lineOf } = parseYamlFile(text);
  if (syntaxProblems.length > 0) {
    throw invalidConfig(syntaxProblems.map(({ line, message }) => `${file}:${line}: ${message}`));
  }

  const root = fillEmptySections(data ?? {});
  const problems = [...schemaProblems(root), ...ruleProblems(root, workflows)]
    .slice(0, MAX_LISTED_PROBLEMS)
    .map(({ path, message }) => ({ line: lineOf(path), key: path.join('.') || 'top level', message }))
    .sort((a, b) => a.line - b.line);
  if (problems.length > 0) {
    throw invalidConfig(problems.map(({ line, key, message }) => `${file}:${line}: ${key}: ${message}`));
  }

  const { badges, review, ...rest } = asRecord(root);
  return {
    ...DEFAULT_CONFIG,
    ...(normalise(rest) as Partial<Config>),
    exists: true,
    badges: badgesOf(badges),
    review: { ...DEFAULT_CONFIG.review, ...asRecord(normalise(review)) },
    warnings: isUnicode ? [] : encodingWarnings(root, file),
  };
}

function invalidConfig(lines: string[]): ProblemsError {
  return new ProblemsError('invalid-config', lines.slice(0, MAX_LISTED_PROBLEMS));
}

/** The bytes do not say which legacy code page they are in, so the user is shown what was made of them. */
function encodingWarnings(data: unknown, file: string): string[] {
  const [word] = /\w{0,20}\P{ASCII}[^\s"]*/u.exec(JSON.stringify(data)) ?? [];
  if (!word) return [];
  return [`${file} is not UTF-8. It was read as Windows-1252, which gives "${word}". Save it as UTF-8.`];
}

/** YAML reads a section whose entries are all commented out as null, and a badge's name alone too. Both are valid. */
function fillEmptySections(data: unknown): unknown {
  if (!isRecord(data)) return data;
  const root = withNullAsEmpty(data, ['defaults', 'badges', 'readme', 'review']);
  if (isRecord(root.badges)) root.badges = withNullAsEmpty(root.badges, Object.keys(root.badges));
  return root;
}

function withNullAsEmpty(record: Record<string, unknown>, keys: string[]): Record<string, unknown> {
  const nullKeys = keys.filter((key) => record[key] === null);
  return { ...record, ...Object.fromEntries(nullKeys.map((key) => [key, {}])) };
}

function badgesOf(section: unknown): Config['badges'] {
  const badges: Config['badges'] = new Map();
  for (const [name, badge] of Object.entries(asRecord(section))) {
    if (badge === false) badges.set(name, false);
    else badges.set(name, normalise(asRecord(badge)) as BadgeSettings);
  }
  return badges;
}

const asList = (value: unknown): unknown[] => [value].flat();
const asColor = (value: unknown): string | undefined => parseColor(String(value));

/** The keys whose values may be written in several forms. */
const CONVERSIONS: Record<string, (value: unknown) => unknown> = {
  reports: asList,
  paths: asList,
  order: asList,
  trends: asList,
  slugs: asList,
  color: asColor,
  'label-color': asColor,
  'logo-color': asColor,
  colors: (scale) =>
    Object.fromEntries(Object.entries(asRecord(scale)).map(([bound, color]) => [bound, asColor(color)])),
};

/** Valid data in the shape of the Config types: keys in camel case, and one form for what may be written in several. */
function normalise(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(normalise);
  if (!isRecord(value)) return value;
  const camelCase = (key: string): string => key.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [camelCase(key), (CONVERSIONS[key] ?? normalise)(inner)]),
  );
}
