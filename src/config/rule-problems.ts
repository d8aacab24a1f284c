import { isAbsolute } from 'node:path';
import { COLOR_NAMES, parseColor } from '../support/color.js';
import { asRecord } from '../support/json.js';
import { nearest } from '../support/nearest.js';
import { AUTOMATIC_SOURCES } from './automatic.js';
import type { SourceName } from './config.js';
import type { ConfigProblem } from './problem.js';

type Mapping = Record<string, unknown>;

const OWN_KEYS: Record<SourceName, string[]> = {
  status: ['workflow', 'job'],
  duration: ['workflow', 'job'],
  release: ['match', 'pick'],
  coverage: ['metric'],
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

/** What the configuration may refer to. */
export interface KnownWorkflows {
  badgeNames: string[];
  /** Why `wanted` names no workflow; undefined if it does. */
  problemWith(wanted: string): string | undefined;
}

/** What a schema cannot say. `data` may also break the schema, so that one run lists every mistake. */
export function ruleProblems(data: unknown, workflows: KnownWorkflows): ConfigProblem[] {
  const root = asRecord(data);
  const defaults = asRecord(root.defaults);
  const badges = Object.entries(asRecord(root.badges));
  const readme = asRecord(root.readme);
  return [
    ...within(['defaults'], commonMistakes(defaults)),
    ...within(['badges'], repeatedNames(badges.map(([name]) => name))),
    ...badges.flatMap(([name, badge]) => within(['badges', name], badgeMistakes(name, badge, defaults, workflows))),
    ...(readme.include && readme.exclude ? [at('readme.exclude', 'Cannot go with "include". Keep one of them.')] : []),
  ];
}

function badgeMistakes(name: string, value: unknown, defaults: Mapping, workflows: KnownWorkflows): ConfigProblem[] {
  // A badge may stay switched off after its workflow or its settings are gone.
  if (value === false) return [];
  const badge = asRecord(value);
  const source = badge.source ?? AUTOMATIC_SOURCES.get(name) ?? (workflows.badgeNames.includes(name) ? 'status' : null);
  const unknownWorkflowProblem = typeof badge.workflow === 'string' && workflows.problemWith(badge.workflow);
  return [
    ...commonMistakes(badge),
    ...(source === null
      ? [{ path: [], problem: sourceNeeded(name, workflows) }]
      : sourceMistakes(source, badge, defaults)),
    ...(unknownWorkflowProblem ? [at('workflow', unknownWorkflowProblem)] : []),
  ];
}

function sourceNeeded(name: string, workflows: KnownWorkflows): string {
  const guess = nearest(name, [...AUTOMATIC_SOURCES.keys(), ...workflows.badgeNames]);
  const problem = 'Is neither an automatic badge nor a workflow\'s, so it needs a "source".';
  return guess ? `${problem} Did you mean "${guess}"?` : problem;
}

function sourceMistakes(source: unknown, badge: Mapping, defaults: Mapping): ConfigProblem[] {
  const sources = Object.entries(OWN_KEYS);
  if (!sources.some(([name]) => name === source)) return [];
  const mistakes = Object.keys(badge).flatMap((key) => {
    const owners = sources.filter(([, keys]) => keys.includes(key)).map(([name]) => name);
    const isMisplaced = owners.length > 0 && !owners.includes(String(source));
    return isMisplaced ? [at(key, `Belongs to the source ${owners.join(' or ')}, not to ${source}.`)] : [];
  });
  const hasReports = Boolean(badge.reports ?? defaults.reports);
  if (source === 'json' && !hasReports) {
    mistakes.push({ path: [], problem: 'This source needs the key "reports", naming the file to query.' });
  }
  if (source === 'conformance' && !hasReports && !badge.url) {
    mistakes.push({ path: [], problem: 'This source needs the key "reports" or "url".' });
  }
  return mistakes;
}

function commonMistakes(settings: Mapping): ConfigProblem[] {
  const colors: [string[], unknown][] = [
    ...['color', 'label-color', 'logo-color'].map((key): [string[], unknown] => [[key], settings[key]]),
    ...Object.entries(asRecord(settings.colors)).map(([bound, color]): [string[], unknown] => [
      ['colors', bound],
      color,
    ]),
  ];
  const badColors = colors.flatMap(([path, color]) =>
    typeof color === 'string' && !parseColor(color) ? [{ path, problem: notAColor(color) }] : [],
  );
  const escapes = [settings.reports].flat().filter((glob) => typeof glob === 'string' && leavesWorkspace(glob));
  return [
    ...badColors,
    ...escapes.map((glob) => at('reports', `"${glob}" is outside the workspace. Use a relative glob without "..".`)),
  ];
}

function notAColor(color: string): string {
  const guess = nearest(color, COLOR_NAMES);
  return `"${color}" is not a colour. ${guess ? `Did you mean "${guess}"?` : 'Use a name such as blue, or 3 or 6 hex digits.'}`;
}

function leavesWorkspace(glob: string): boolean {
  return isAbsolute(glob) || /(^|[\\/{,])\.\.($|[\\/},])/.test(glob);
}

/** Names become file names, and many file systems ignore letter case. */
function repeatedNames(names: string[]): ConfigProblem[] {
  const firstSpelling = new Map(names.toReversed().map((name) => [name.toLowerCase(), name]));
  return names.flatMap((name) => {
    const first = firstSpelling.get(name.toLowerCase());
    return first === name
      ? []
      : [{ path: [name], problem: `Differs from "${first}" only in letter case. Rename one.` }];
  });
}

function at(key: string, problem: string): ConfigProblem {
  return { path: key.split('.'), problem };
}

function within(prefix: string[], mistakes: ConfigProblem[]): ConfigProblem[] {
  return mistakes.map(({ path, problem }) => ({ path: [...prefix, ...path], problem }));
}
