import { isAbsolute } from 'node:path';
import { COLOR_NAMES, parseColor } from '../support/color.js';
import { asRecord } from '../support/json.js';
import { nearest } from '../support/nearest.js';
import { AUTOMATIC_SOURCES } from './automatic.js';
import type { SourceName } from './config.js';
import type { ConfigProblem } from './problem.js';

type Mapping = Record<string, unknown>;

/** The keys that a badge may have only with that source. */
const KEYS_OF_SOURCE: Record<SourceName, string[]> = {
  status: ['workflow', 'job'],
  duration: ['workflow', 'job'],
  release: ['match', 'pick'],
  coverage: ['metric', 'paths'],
  tests: [],
  findings: ['tool', 'min-severity'],
  alerts: ['of', 'min-severity'],
  scorecard: [],
  sbom: [],
  json: ['query', 'format'],
  text: ['message'],
  conformance: ['url', 'profile'],
  changelog: ['match', 'pick'],
};

const SOURCES_WITHOUT_NUMBER: unknown[] = ['status', 'release', 'text', 'conformance', 'changelog'];

const COLOR_KEYS = ['color', 'label-color', 'logo-color'];

/** The workflows that the configuration may refer to. */
export interface KnownWorkflows {
  badgeNames: string[];
  /** Why `wanted` names no workflow; undefined if it does. */
  problemWith(wanted: string): string | undefined;
}

/** What the JSON Schema cannot check. `data` may break the schema too, since one run lists every problem. */
export function ruleProblems(data: unknown, workflows: KnownWorkflows): ConfigProblem[] {
  const root = asRecord(data);
  const defaults = asRecord(root.defaults);
  const badges = asRecord(root.badges);
  return [
    ...under(['defaults'], [...colorProblems(defaults), ...globProblems(defaults)]),
    ...under(['badges'], repeatedNameProblems(Object.keys(badges))),
    ...Object.keys(badges).flatMap((name) =>
      under(['badges', name], badgeProblems(name, badges[name], defaults, workflows)),
    ),
    ...under(['readme'], readmeProblems(asRecord(root.readme))),
  ];
}

function under(parents: string[], problems: ConfigProblem[]): ConfigProblem[] {
  return problems.map(({ path, message }) => ({ path: [...parents, ...path], message }));
}

function badgeProblems(name: string, value: unknown, defaults: Mapping, workflows: KnownWorkflows): ConfigProblem[] {
  // A badge may stay switched off after its workflow or its settings are gone.
  if (value === false) return [];
  const badge = asRecord(value);
  const problems = [...colorProblems(badge), ...globProblems(badge)];

  const source = badge.source ?? impliedSource(name, workflows);
  if (source === undefined) problems.push({ path: [], message: explainMissingSource(name, workflows) });
  else problems.push(...sourceProblems(source, badge, defaults), ...thresholdProblems(source, badge));

  if (typeof badge.workflow === 'string') {
    const message = workflows.problemWith(badge.workflow);
    if (message) problems.push({ path: ['workflow'], message });
  }
  return problems;
}

/** An automatic badge and a workflow's badge need no `source` key. */
function impliedSource(name: string, workflows: KnownWorkflows): SourceName | undefined {
  if (AUTOMATIC_SOURCES.has(name)) return AUTOMATIC_SOURCES.get(name);
  if (workflows.badgeNames.includes(name)) return 'status';
  return undefined;
}

function explainMissingSource(name: string, workflows: KnownWorkflows): string {
  const guess = nearest(name, [...AUTOMATIC_SOURCES.keys(), ...workflows.badgeNames]);
  const message = 'Is neither an automatic badge nor a workflow\'s, so it needs a "source".';
  return guess ? `${message} Did you mean "${guess}"?` : message;
}

function sourceProblems(source: unknown, badge: Mapping, defaults: Mapping): ConfigProblem[] {
  const isKnownSource = typeof source === 'string' && Object.hasOwn(KEYS_OF_SOURCE, source);
  // The schema reports an unknown source, and an unknown key.
  if (!isKnownSource) return [];

  const problems: ConfigProblem[] = [];
  for (const key of Object.keys(badge)) {
    const owners = sourcesWithKey(key);
    if (owners.length === 0 || owners.includes(source)) continue;
    problems.push({ path: [key], message: `Belongs to the source ${owners.join(' or ')}, not to ${source}.` });
  }
  const hasReports = Boolean(badge.reports ?? defaults.reports);
  if (source === 'json' && !hasReports) {
    problems.push({ path: [], message: 'This source needs the key "reports", naming the file to query.' });
  }
  if (source === 'conformance' && !hasReports && !badge.url) {
    problems.push({ path: [], message: 'This source needs the key "reports" or "url".' });
  }
  return problems;
}

function thresholdProblems(source: unknown, badge: Mapping): ConfigProblem[] {
  if (SOURCES_WITHOUT_NUMBER.includes(source)) {
    const message = `A badge of the source ${source} has no number to compare. Remove this key.`;
    return ['min', 'max'].filter((key) => key in badge).map((key) => ({ path: [key], message }));
  }
  const { min, max } = badge;
  // The schema reports a bound that is not a number.
  if (typeof min !== 'number') return [];
  if (typeof max === 'number' && min > max) {
    return [{ path: ['min'], message: `${min} is above "max", which is ${max}, so no value could pass. Change one.` }];
  }
  if (source === 'coverage' && min > 100) return [{ path: ['min'], message: 'Is a percentage. Use 100 or less.' }];
  return [];
}

function sourcesWithKey(key: string): string[] {
  return Object.entries(KEYS_OF_SOURCE)
    .filter(([, keys]) => keys.includes(key))
    .map(([source]) => source);
}

function colorProblems(settings: Mapping): ConfigProblem[] {
  const scale = Object.entries(asRecord(settings.colors));
  return [
    ...COLOR_KEYS.flatMap((key) => checkColor([key], settings[key])),
    ...scale.flatMap(([bound, color]) => checkColor(['colors', bound], color)),
  ];
}

function checkColor(path: string[], color: unknown): ConfigProblem[] {
  // The schema reports a value that is not text.
  if (typeof color !== 'string') return [];
  if (parseColor(color)) return [];
  const guess = nearest(color, COLOR_NAMES);
  const advice = guess ? `Did you mean "${guess}"?` : 'Use a name such as blue, or 3 or 6 hex digits.';
  return [{ path, message: `"${color}" is not a colour. ${advice}` }];
}

function globProblems({ reports }: Mapping): ConfigProblem[] {
  const outside = [reports].flat().filter((glob) => typeof glob === 'string' && leavesWorkspace(glob));
  return outside.map((glob) => ({
    path: ['reports'],
    message: `"${glob}" is outside the workspace. Use a relative glob without "..".`,
  }));
}

function leavesWorkspace(glob: string): boolean {
  return isAbsolute(glob) || /(^|[\\/{,])\.\.($|[\\/},])/.test(glob);
}

/** Badge names become file names, and many file systems ignore letter case. */
function repeatedNameProblems(names: string[]): ConfigProblem[] {
  const firstSpellings = new Map<string, string>();
  const problems: ConfigProblem[] = [];
  for (const name of names) {
    const first = firstSpellings.get(name.toLowerCase());
    if (first === undefined) firstSpellings.set(name.toLowerCase(), name);
    else problems.push({ path: [name], message: `Differs from "${first}" only in letter case. Rename one.` });
  }
  return problems;
}

function readmeProblems({ include, exclude }: Mapping): ConfigProblem[] {
  if (include && exclude) return [{ path: ['exclude'], message: 'Cannot go with "include". Keep one of them.' }];
  return [];
}
