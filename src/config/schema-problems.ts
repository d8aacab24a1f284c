import type { ErrorObject } from 'ajv';
import { validate } from '#generated/config-validator';
import { nearest } from '../support/nearest.js';
import { type ConfigProblem, suggestionFor } from './problem.js';

/** What the JSON Schema finds, in plain words. */
export function schemaProblems(data: unknown): ConfigProblem[] {
  if (validate(data)) return [];
  // These two keywords only repeat an error that is also listed by itself.
  const errors = (validate.errors ?? []).filter(({ keyword }) => keyword !== 'if' && keyword !== 'propertyNames');
  return errors.map((error) => ({ path: pathOf(error), message: explain(error) }));
}

function pathOf({ instancePath, params, propertyName }: ErrorObject): string[] {
  // `instancePath` is a JSON Pointer. For an error about a key's name, it leads only to the mapping that has the key.
  const steps = instancePath.split('/').slice(1);
  const path = steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const key: string | undefined = params.additionalProperty ?? propertyName;
  if (key !== undefined) path.push(key);
  return path;
}

const TYPE_WORDS: Record<string, string> = {
  object: 'a mapping',
  array: 'a list',
  string: 'text',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
};

/** By the schema's keyword that failed. */
const EXPLANATIONS: Record<string, (error: ErrorObject) => string> = {
  additionalProperties: ({ params, parentSchema }) =>
    `Unknown key. ${suggestionFor(params.additionalProperty, Object.keys(parentSchema?.properties))}`,
  enum({ data, params }) {
    const valid: string[] = params.allowedValues.map(String);
    const guess = nearest(String(data), valid);
    const message = `${quote(data)} is not one of: ${valid.join(', ')}.`;
    return guess ? `${message} Did you mean "${guess}"?` : message;
  },
  type({ data, params, parentSchema }) {
    const wanted = describeTypes([params.type].flat(), parentSchema?.title);
    if (data !== null) return `Must be ${wanted}, not ${quote(data)}.`;
    return `Has no value, but must be ${wanted}. A value that starts with # needs quotes.`;
  },
  pattern: ({ data, parentSchema }) => `Must be ${parentSchema?.title}, not ${quote(data)}.`,
  required: ({ params }) => `This source needs the key "${params.missingProperty}".`,
  maxLength: ({ params }) => `Is over the limit of ${params.limit} characters.`,
  maxProperties: ({ params }) => `Is over the limit of ${params.limit} badges.`,
  minimum: ({ params }) => `Must be ${params.limit} or more.`,
  maximum: ({ params }) => `Must be ${params.limit} or less.`,
};

/** A value's title in the schema says more than its type. A mapping's title is only a heading. */
function describeTypes(types: string[], title: string | undefined): string {
  if (title && !types.includes('object')) return title;
  return types.map((type) => TYPE_WORDS[type]).join(', or ');
}

/** The schema's only other keywords ask for at least one character or item. */
function explain(error: ErrorObject): string {
  return EXPLANATIONS[error.keyword]?.(error) ?? 'Must not be empty.';
}

function quote(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}
