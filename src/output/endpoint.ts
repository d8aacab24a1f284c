import { validate } from '#generated/endpoint-validator';
import type { Badge } from '../badges/badge.js';
import type { Style } from '../config/config.js';

/** What shields.io reads. It refuses any other key. */
interface Endpoint {
  schemaVersion: 1;
  label: string;
  message: string;
  color: string;
  labelColor?: string;
  isError?: boolean;
  namedLogo?: string;
  logoColor?: string;
  style?: Style;
  cacheSeconds?: number;
}

export function toEndpoint(badge: Badge): Endpoint {
  const { label, message, color, labelColor, isError, logo, logoColor, style, cacheSeconds } = badge;
  const logoFields = logo ? { namedLogo: logo, logoColor } : {};
  const endpoint: Endpoint = {
    schemaVersion: 1,
    label,
    message,
    color,
    labelColor,
    isError,
    ...logoFields,
    style,
    cacheSeconds,
  };
  if (!validate(endpoint)) {
    const [error] = validate.errors ?? [];
    throw new Error(`The badge "${badge.name}" is no valid endpoint: ${error?.instancePath} ${error?.message}.`);
  }
  return endpoint;
}

export function endpointsByName(badges: Badge[]): Record<string, Endpoint> {
  return Object.fromEntries(badges.map((badge) => [badge.name, toEndpoint(badge)]));
}

/** The names of the badges that were added, were retired or look different. */
export function changedBadges(before: Badge[], after: Badge[]): string[] {
  const looks = (badges: Badge[]): Map<string, string> =>
    new Map(badges.map((badge) => [badge.name, JSON.stringify(toEndpoint(badge))]));
  const [was, is] = [looks(before), looks(after)];
  return [...new Set([...is.keys(), ...was.keys()])].filter((name) => was.get(name) !== is.get(name));
}
