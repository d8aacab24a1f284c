import type { SourceName } from '../../config/config.js';
import type { BadgeSource } from '../source.js';
import { alerts } from './alerts.js';
import { changelog } from './changelog.js';
import { conformance } from './conformance.js';
import { coverage } from './coverage.js';
import { duration } from './duration.js';
import { findings } from './findings.js';
import { json } from './json.js';
import { release } from './release.js';
import { sbom } from './sbom.js';
import { scorecard } from './scorecard.js';
import { status } from './status.js';
import { tests } from './tests.js';
import { fixedText } from './text.js';

export const SOURCES: Record<SourceName, BadgeSource> = {
  alerts,
  changelog,
  conformance,
  coverage,
  duration,
  findings,
  json,
  release,
  sbom,
  scorecard,
  status,
  tests,
  text: fixedText,
};
