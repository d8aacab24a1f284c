import type { ErrorObject } from 'ajv';
import { validate } from '#generated/config-validator';
import { nearest } from '../support/nearest.js';
import { type ConfigProblem, suggestionFor } from './problem.js';

/** What the JSON Schema finds, in plain words. */
export function schemaProblems(data: unknown): ConfigProblem[] {
  if (validate(data)) return [];
  // These two keywords only repeat an error that is also listed by itself.
  const errors = (validate.errors ?? []).filter(({ keyword }) => keyword !== 'if' && keyword !== 'propertyNames');
  return errors.map((error) => ({ path: pathOf(error), problem: explain(error) }));
}

function pathOf({ instancePath, params, propertyName }: ErrorObject): string[] {
  const steps = instancePath.split('/').slice(1);
  const key: string | undefined = params.additionalProperty ?? propertyName;
  return [
    ...steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~')),
    ...(key === undefined ? [] : [key]),
  ];
}

const TYPE_WORDS: Record<string, string> = {
  object: 'a mapping',
  array: 'a list',
  string: 'text',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
};

const EXPLANATIONS: Record<string, (error: ErrorObject) => string> = {
  additionalProperties: ({ params, parentSchema }) =>
    `Unknown key. ${suggestionFor(params.additionalProperty, Object.keys(parentSchema?.properties))}`,
  enum({ data, params }) {
    const valid: string[] = params.allowedValues.map(String);
    const guess = nearest(String(data), valid);
    return `${quote(data)} is not one of: ${valid.join(', ')}.${guess ? ` Did you mean "${guess}"?` : ''}`;
  },
  type({ data, params, parentSchema }) {
    const types: string[] = [params.type].flat();
    const wanted =
      (!types.includes('object') && parentSchema?.title) || types.map((type) => TYPE_WORDS[type]).join(', or ');
    if (data !== null) return `Must be ${wanted}, not ${quote(data)}.`;
    return `Has no value, but must be ${wanted}. A value that starts with # needs quotes.`;
  },
  pattern: ({ data, parentSchema }) => `Must be ${parentSchema?.title}, not ${quote(data)}.`,
  required: ({ params }) => `This source needs the key "${params.missingProperty}".`,
  maxLength: ({ params }) => `Is over the limit of ${params.limit} characters.`,
  maxProperties: ({ params }) => `Is over the limit of ${params.limit} badges.`,
  minimum: ({ params }) => `Must be ${params.limit} or more.`,
};

function explain(error: ErrorObject): string {
  return EXPLANATIONS[error.keyword]?.(error) ?? 'Must not be empty.';
}

function quote(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}
