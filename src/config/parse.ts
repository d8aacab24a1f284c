import { parseColor } from '../support/color.js';
import { asRecord, isRecord } from '../support/json.js';
import { decodeTextFile } from '../support/text-file.js';
import { type BadgeSettings, type Config, DEFAULT_CONFIG } from './config.js';
import { ProblemsError } from './problem.js';
import { type KnownWorkflows, ruleProblems } from './rule-problems.js';
import { schemaProblems } from './schema-problems.js';
import { parseYamlFile } from './yaml-file.js';

const MAX_BYTES = 1024 * 1024;
const MAX_LISTED = 100;

/** Throws a ProblemsError that lists every mistake with its file, line and key. */
export function parseConfig(bytes: Buffer, file: string, workflows: KnownWorkflows): Config {
  if (bytes.length > MAX_BYTES) throw refusal([`${file}: Is over the limit of 1 MB for the configuration.`]);

  const { text, isUnicode } = decodeTextFile(bytes);
  const { data, syntaxErrors, lineOf } = parseYamlFile(text);
  if (syntaxErrors.length > 0) throw refusal(syntaxErrors.map(({ line, problem }) => `${file}:${line}: ${problem}`));

  const root = withoutEmptySections(data ?? {});
  const mistakes = [...schemaProblems(root), ...ruleProblems(root, workflows)]
    .slice(0, MAX_LISTED)
    .map(({ path, problem }) => ({ line: lineOf(path), key: path.join('.') || 'top level', problem }))
    .sort((a, b) => a.line - b.line);
  if (mistakes.length > 0)
    throw refusal(mistakes.map(({ line, key, problem }) => `${file}:${line}: ${key}: ${problem}`));

  const warnings = isUnicode ? [] : guessedText(root, file);
  const { badges, ...rest } = asRecord(root);
  return {
    ...DEFAULT_CONFIG,
    ...(normalise(rest) as Partial<Config>),
    exists: true,
    badges: badgesOf(badges),
    warnings,
  };
}

/** The bytes do not say which legacy code page they are in, so the user is shown what was made of them. */
function guessedText(data: unknown, file: string): string[] {
  const [word] = /\w{0,20}\P{ASCII}[^\s"]*/u.exec(JSON.stringify(data)) ?? [];
  if (!word) return [];
  return [`${file} is not UTF-8. It was read as Windows-1252, which gives "${word}". Save it as UTF-8.`];
}

function refusal(lines: string[]): ProblemsError {
  return new ProblemsError('invalid-config', lines.slice(0, MAX_LISTED));
}

/** A section whose entries are all commented out is no mistake, and neither is a badge's name alone. */
function withoutEmptySections(data: unknown): unknown {
  if (!isRecord(data)) return data;
  const fill = (record: Record<string, unknown>, keys: string[]): Record<string, unknown> => ({
    ...record,
    ...Object.fromEntries(keys.filter((key) => record[key] === null).map((key) => [key, {}])),
  });
  const root = fill(data, ['defaults', 'badges', 'readme']);
  return isRecord(root.badges) ? { ...root, badges: fill(root.badges, Object.keys(root.badges)) } : root;
}

function badgesOf(badges: unknown): Config['badges'] {
  const entries = Object.entries(asRecord(badges));
  return new Map(
    entries.map(([name, badge]) => [name, badge !== false && (normalise(asRecord(badge)) as BadgeSettings)]),
  );
}

const asList = (value: unknown): unknown[] => [value].flat();
const asColor = (value: unknown): string | undefined => parseColor(String(value));

const CONVERSIONS: Record<string, (value: unknown) => unknown> = {
  reports: asList,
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
