import type { SourceName } from '../../config/config.js';
import type { Source } from '../source.js';
import { alerts } from './alerts.js';
import { coverage } from './coverage.js';
import { duration } from './duration.js';
import { findings } from './findings.js';
import { release } from './release.js';
import { sbom } from './sbom.js';
import { scorecard } from './scorecard.js';
import { status } from './status.js';
import { tests } from './tests.js';
import { text } from './text.js';

export const SOURCES: Record<SourceName, Source> = {
  alerts,
  coverage,
  duration,
  findings,
  release,
  sbom,
  scorecard,
  status,
  tests,
  text,
  // These bring jq or a Markdown parser with them.
  changelog: async (...given) => (await import('./changelog.js')).changelog(...given),
  conformance: async (...given) => (await import('./conformance.js')).conformance(...given),
  json: async (...given) => (await import('./json.js')).json(...given),
};
