// The sentences about one badge that `details.md` and the status page share.
import type { Age, Badge } from '../../badges/badge.js';
import { isHidden } from '../../badges/hidden-names.js';
import { type CoverageMeasurement, isMeasurement } from '../../badges/measurement.js';
import { describeLevels } from '../../badges/sources/severities.js';
import { formatCount, plural } from '../../support/words.js';
import { formatDay } from '../trend/text.js';

export const NAMES_HIDDEN =
  'Names of files, tests and rules are left out, because this repository is private and these files may be served.';

/** As in `842 of 1,000 lines`. Undefined where the message says all there is. */
export function exactCounts({ measurement, headline }: Badge): string | undefined {
  if (!isMeasurement(measurement)) return undefined;
  switch (measurement.kind) {
    case 'coverage': {
      const counts = `${formatCount(measurement.covered)} of ${formatCount(measurement.total)} ${unitOf(measurement)}`;
      return headline ? `${counts} (${headline})` : counts;
    }
    case 'tests': {
      const { passed, failed, skipped } = measurement;
      const total = passed + failed + skipped;
      if (total === 0) return undefined;
      const others = [failed > 0 && `${formatCount(failed)} failed`, skipped > 0 && `${formatCount(skipped)} skipped`];
      return [`${formatCount(passed)} of ${formatCount(total)} passed`, ...others].filter(Boolean).join(', ');
    }
    case 'findings': {
      const levels = describeLevels(measurement);
      return levels.length > 2 ? levels.join(', ') : undefined;
    }
    case 'incomplete': {
      const jobs = measurement.failedJobs.filter((job) => !isHidden(job)).map((job) => `"${job}"`);
      return `${jobs.slice(0, 5).join(', ') || 'A test job'} did not pass, yet no report counts a failed test`;
    }
    default:
      return undefined;
  }
}

function unitOf({ metric }: CoverageMeasurement): string {
  return metric === 'combined' ? 'lines and branches' : metric;
}

export function describeAge({ days, since }: Age): string {
  const day = formatDay(since);
  return `Kept${day ? ` from ${day}` : ''}${days > 0 ? `, ${plural(days, 'day')} old` : ''}`;
}

/** Why a badge's lists are absent or incomplete, if they are. */
export function caveatOf({ details, measurement, origin }: Badge): string | undefined {
  if (details?.isPartial) return 'The lists lack the packages whose artifacts have expired.';
  const lacksNames = measurement?.kind === 'tests' && measurement.failed > 0 && !details?.failed;
  return lacksNames && !origin.reports.some(isHidden) ? 'The run has the names of the failed tests.' : undefined;
}
