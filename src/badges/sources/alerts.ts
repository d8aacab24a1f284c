import type { Severity } from '../../reports/report.js';
import type { BadgeSource } from '../source.js';
import { findingsValue, measureFindings } from './severities.js';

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

export const alerts: BadgeSource = {
  needs: ['alerts'],
  read({ settings }, { alerts: open }, log) {
    if (!open) return undefined;
    if ('problem' in open) {
      log.warn(open.problem);
      return undefined;
    }
    const severities = open.severities.map((word) => SEVERITY_OF[word] ?? 'unknown');
    const countOf = (severity: Severity): number => severities.filter((other) => other === severity).length;
    return findingsValue(measureFindings(countOf, settings));
  },
};
