// The modules that scripts/generate.js writes.

declare module '#generated/*-validator' {
  import type { ErrorObject } from 'ajv';

  export const validate: { (data: unknown): boolean; errors?: ErrorObject[] | null };
}

declare module '#generated/icon-data' {
  export const iconData: URL;
}

declare module '#generated/version' {
  export const version: string;
  /** `owner/name` of the repository that the action is published in. */
  export const repository: string;
}
