import { groupBy } from '../../support/group-by.js';
import { isRecord } from '../../support/json.js';
import { malformed } from '../errors.js';
import type { JsonFormat } from '../format.js';
import { arrayItems, at, has, optionalList, requiredList, textAt } from '../input/json-values.js';
import type { Scan, ScanTopic, Severity } from '../report.js';
import { upgradeRun } from './sarif-1.js';
import { hasInvocationFailed, isOnlyInformation, isTrivy, trivyTopicOf } from './sarif-dialects.js';
import { locationOf } from './sarif-location.js';
import { SARIF_REDUCERS } from './sarif-reducers.js';
import { levelOf, type ResultWithRule, riskOf, wordAt } from './sarif-severity.js';
import { topicOfTool } from './sarif-tools.js';
import { countBySeverity, findingsContent, type ScanFinding, scanOf } from './scan.js';

export const sarif: JsonFormat = {
  name: 'sarif',
  topic: 'security',
  syntax: 'json',
  key: 'runs',
  recognises(beginning) {
    const run = at(beginning, 'runs', 0);
    return (
      /sarif[^/]*(?:\/[^/]*)?$/i.test(textAt(beginning, '$schema').slice(-100)) ||
      (at(beginning, 'version') === '2.1.0' && Array.isArray(at(beginning, 'runs'))) ||
      has(run, 'tool', 'driver') ||
      has(run, 'invocations', 0, 'executionSuccessful') ||
      has(run, 'artifacts', 0, 'location') ||
      ['ruleId', 'locations', 'fixes'].some((key) => has(run, 'results', 0, key))
    );
  },
  reducers: () => SARIF_REDUCERS,
  read(document, { path }) {
    const runs = requiredList(document, 'runs');
    if (!runs.every(isRecord)) throw malformed('one of its "runs" is not an object');
    // Some linters write no run when they find nothing.
    if (runs.length === 0) return findingsContent(scanOf('SARIF', topicOfTool(path), []));
    const isVersion1 = textAt(document, 'version').startsWith('1.') && !has(runs, 0, 'tool', 'driver');
    return findingsContent(...(isVersion1 ? runs.map(upgradeRun) : runs).flatMap(scansOf));
  },
  topicOf(beginning, path) {
    const run = at(beginning, 'runs', 0);
    // Many tools name themselves after their results, and the file's name is then the best clue that is left.
    if (!toolOf(run)) return topicOfTool(path.split('/').slice(-2).join(' '));
    if (isTrivy(toolOf(run))) return trivyTopicOf(at(run, 'tool', 'driver', 'rules', 0));
    return topicOfRun(run);
  },
};

/** Before 2.1, a tool had no driver. */
function toolOf(run: unknown): string {
  const driver = at(run, 'tool', 'driver') ?? at(run, 'tool');
  return textAt(driver, 'name') || textAt(driver, 'fullName');
}

/** A plug-in makes a security scanner of SpotBugs. */
function topicOfRun(run: unknown): ScanTopic {
  const plugins = arrayItems(at(run, 'tool', 'extensions')).map((extension) => textAt(extension, 'name'));
  return plugins.some((name) => name.includes('findsecbugs')) ? 'security' : topicOfTool(toolOf(run));
}

function scansOf(run: unknown): Scan[] {
  const tool = toolOf(run) || 'SARIF';
  const topic = topicOfRun(run);
  const ruleOf = ruleFinder(at(run, 'tool'));
  const results = optionalList(run, 'results');
  if (!results.every(isRecord)) throw malformed('one of its "results" is not an object');
  const findings = results
    .filter(isOpen)
    .map((result) => ({ result, rule: ruleOf(result) }))
    .filter((entry) => !isOnlyInformation(tool, entry));
  const byTopic = groupBy(findings, ({ rule }) => (isTrivy(tool) ? trivyTopicOf(rule) : topic));
  if (byTopic.size === 0) byTopic.set(topic, []);
  const failed = arrayItems(at(run, 'invocations')).some((invocation) => hasInvocationFailed(tool, invocation));
  return [...byTopic].map(([scanTopic, ofTopic]) => {
    const rated = ofTopic.map((entry) => findingOf(entry, run, scanTopic === 'lint' ? levelOf(entry) : riskOf(entry)));
    const scan = scanOf(tool, scanTopic, rated, failed);
    if (scanTopic !== 'lint') return scan;
    return { ...scan, risks: countBySeverity(ofTopic.map((entry) => ({ severity: riskOf(entry) }))) };
  });
}

function isOpen(result: unknown): boolean {
  const isAccepted = (suppression: unknown): boolean => (wordAt(suppression, 'status') || 'accepted') === 'accepted';
  const isFailure = (wordAt(result, 'kind') || 'fail') === 'fail';
  const isFixed = wordAt(result, 'baselineState') === 'absent';
  const isSuppressed = arrayItems(at(result, 'suppressions')).some(isAccepted);
  return isFailure && !isFixed && !isSuppressed;
}

function ruleIdOf(result: unknown): string {
  return textAt(result, 'ruleId') || textAt(result, 'rule', 'id');
}

/** Looks by id before index, since some tools write an index that is wrong. */
function ruleFinder(tool: unknown): (result: unknown) => unknown {
  const [driver, extensions] = [at(tool, 'driver'), arrayItems(at(tool, 'extensions'))];
  const rules = [...extensions, driver].flatMap((component) => arrayItems(at(component, 'rules')));
  const byId = new Map(rules.map((rule) => [textAt(rule, 'id'), rule]));
  return (result) => {
    const id = ruleIdOf(result);
    const indexed = ruleByIndex(result, driver, extensions);
    if (!id || textAt(indexed, 'id') === id) return indexed;
    // An id may be a rule's own, then a slash and a sub-rule's.
    return byId.get(id) ?? byId.get(id.slice(0, Math.max(0, id.lastIndexOf('/'))));
  };
}

function ruleByIndex(result: unknown, driver: unknown, extensions: unknown[]): unknown {
  const index = at(result, 'rule', 'index') ?? at(result, 'ruleIndex');
  if (typeof index !== 'number') return undefined;
  const extensionIndex = at(result, 'rule', 'toolComponent', 'index');
  const component = typeof extensionIndex === 'number' ? extensions[extensionIndex] : driver;
  return at(component, 'rules', index);
}

function findingOf({ result, rule }: ResultWithRule, run: unknown, severity: Severity): ScanFinding {
  // A message is text, or the id of a template and its arguments.
  const message = textAt(result, 'message', 'text') || JSON.stringify(at(result, 'message') ?? '');
  const isSecret = arrayItems(at(rule, 'properties', 'tags')).includes('secret');
  return { severity, rules: [ruleIdOf(result) || textAt(rule, 'id')], message, isSecret, ...locationOf(result, run) };
}
