import type { SourceName, Style } from '../config/config.js';
import type { RunRecord } from '../support/run-record.js';
import type { Details } from './details.js';
import type { LogPart } from './logs/log-part.js';
import type { Measurement } from './measurement.js';
import type { Part } from './parts/part.js';

/** The limit for a label or a message, in characters. */
export const MAX_TEXT_LENGTH = 200;

/** The one number that a badge's chart and colour scale use, as the message shows it. */
export interface Quantity {
  value: number;
  /** Follows the number directly: `%`, ` s`, ` findings`. */
  unit?: string;
  /** Absent where neither direction is an improvement. */
  better?: 'higher' | 'lower';
}

/** What a badge is, whatever its value. The README block is made from this alone. */
export interface BadgeIdentity {
  name: string;
  source: SourceName;
  label: string;
  /** A lasting page, never one run. */
  link?: string;
  /** The workflow's file name, if the badge is a whole workflow's status. */
  workflow?: string;
}

export interface Appearance {
  labelColor?: string;
  /** A Simple Icons slug. */
  logo?: string;
  logoColor?: string;
  style?: Style;
  cacheSeconds?: number;
}

/** What the evidence says. */
export interface Value {
  message: string;
  color: string;
  isError?: boolean;
  quantity?: Quantity;
  measurement?: Measurement;
  /** The figure with which the user's tool leads, if that is another: `76.1% of lines and branches in coverage.py`. */
  headline?: string;
}

export interface Origin {
  runs: RunRecord[];
  /** `<artifact name>/<path inside>`, or a path in the workspace. */
  reports: string[];
  /** The jobs from whose logs the value was read. */
  logs?: string[];
}

export interface Age {
  /** Whole days from the run that measured the value to its workflow's newest run. */
  days: number;
  /** When the value was measured, in ISO 8601. Null if that was outside a git repository. */
  since: string | null;
}

/** A value, and where it came from. */
export interface TracedValue extends Value {
  origin: Origin;
  details?: Details;
  /** A label that the evidence gives. */
  label?: string;
  /** Set when the evidence is missing and the value is the previous publication's. */
  kept?: Age;
  /** Set when the evidence is missing and no value is kept. */
  unknown?: true;
}

export interface Badge extends BadgeIdentity, Appearance, Omit<TracedValue, 'label'> {
  /** What each artifact gave it. Absent for a badge that no file feeds, and in a publication that recorded no parts. */
  parts?: Part[];
  /** Of the settings with which the parts were counted. */
  settingsHash?: string;
  /** What each job's log gave. Absent for a badge that reports feed. */
  logs?: LogPart[];
}

/** Whether the value was measured from the current evidence, and is neither kept nor unknown. */
export function isFresh({ kept, unknown }: Pick<TracedValue, 'kept' | 'unknown'>): boolean {
  return !kept && !unknown;
}
