import type { JsonFormat } from '../format.js';
import { arrayItems, at, has, optionalList, textAt } from '../input/json-values.js';
import { outcomeOfStatus, type StatusWords } from './statuses.js';
import { TestCounter, type TestOutcome } from './test-counter.js';

const STATUSES: StatusWords = {
  passed: ['passed'],
  // A step that matches several definitions fails the run under any settings.
  failed: ['failed', 'ambiguous'],
  skipped: ['skipped', 'pending', 'undefined', 'unknown', 'unused', 'untested'],
};

export const cucumberJson: JsonFormat = {
  name: 'cucumber-json',
  topic: 'tests',
  syntax: 'json',
  key: 'elements',
  recognises: (beginning) => arrayItems(beginning).some(isFeature),
  read(document, context) {
    const counter = new TestCounter(context);
    for (const feature of arrayItems(document)) countFeature(counter, feature);
    return counter.finish();
  },
};

/** `uri` may come after the long list, which then has to tell. Behave's similar format has `location` in its place. */
function isFeature(feature: unknown): boolean {
  const first = at(feature, 'elements', 0);
  if (!has(first, 'steps')) return false;
  if (has(feature, 'uri') && has(feature, 'keyword')) return true;
  return has(first, 'keyword') && has(first, 'line') && has(first, 'steps', 0, 'result', 'status');
}

/** A background stands before the scenario that it ran for. */
function countFeature(counter: TestCounter, feature: unknown): void {
  let background: string[] = [];
  for (const element of optionalList(feature, 'elements')) {
    const statuses = statusesOf(element);
    if (at(element, 'type') === 'background') background = statuses;
    else if (!isTemplate(element)) {
      const outcome = outcomeOf([...background, ...statuses]);
      counter.addNamed('', textAt(feature, 'name'), textAt(element, 'name'), outcome, textAt(feature, 'uri'));
      background = [];
    }
  }
}

/** Old versions list an outline itself, which never runs. */
function isTemplate(element: unknown): boolean {
  return at(element, 'type') === 'scenario_outline' && !has(element, 'steps', 0, 'result');
}

/** Of the steps, and of the hooks around the element and around each step. */
function statusesOf(element: unknown): string[] {
  const steps = optionalList(element, 'steps');
  const hooks = [element, ...steps].flatMap((owner) =>
    ['before', 'after', 'around'].flatMap((key) => optionalList(owner, key)),
  );
  return [...steps, ...hooks].map((step) => textAt(step, 'result', 'status').toLowerCase());
}

function outcomeOf(statuses: string[]): TestOutcome {
  if (statuses.some((status) => STATUSES.failed.includes(status))) return 'failed';
  return statuses.map((status) => outcomeOfStatus(status, STATUSES)).includes('skipped') ? 'skipped' : 'passed';
}
