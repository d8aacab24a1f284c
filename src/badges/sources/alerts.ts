import type { Severity } from '../../reports/report.js';
import type { Source } from '../source.js';
import { findingsReading, RISK_LEVELS } from './severities.js';

/** A code-scanning rule that is not about security has only a level: error, warning, note or none. */
const SEVERITY_OF: Record<string, Severity> = {
  critical: 'critical',
  high: 'high',
  error: 'high',
  medium: 'medium',
  moderate: 'medium',
  warning: 'medium',
  low: 'low',
  note: 'low',
  none: 'low',
};

export const alerts: Source = async ({ settings }, evidence) => {
  const words = await evidence.alerts(settings.of ?? 'code-scanning');
  if (!words) return undefined;
  const severities = words.map((word) => SEVERITY_OF[word] ?? 'unknown');
  return findingsReading((severity) => severities.filter((other) => other === severity).length, RISK_LEVELS, settings);
};
