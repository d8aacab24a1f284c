import picomatch from 'picomatch';
import { stringify } from 'yaml';
import type { WorkflowJob } from '../../config/workflow-file.js';
import { splitList } from '../../support/words.js';

export interface ExpectedReport {
  path: string;
  /** The project's own configuration may send it elsewhere. */
  isGuess: boolean;
}

const SUGGESTS_REPORTS = /cov|test|unit|report|result/i;

/** Whether one of the job's artifacts would hold the report. */
export function isUploaded({ path, isGuess }: ExpectedReport, job: WorkflowJob): boolean {
  const uploads = job.steps.filter(({ uses }) => uses?.startsWith('actions/upload-artifact@'));
  const patterns = uploads
    .flatMap((step) => splitList(step.with.path ?? '', '\n'))
    .filter((line) => !line.startsWith('!'));
  return patterns.some((pattern) => overlaps(pattern, path) || (isGuess && SUGGESTS_REPORTS.test(pattern)));
}

/** Either may be a folder or a glob. The tests may have run in a folder below the workspace. */
function overlaps(pattern: string, path: string): boolean {
  const tidy = (text: string): string => text.replace(/^\$\{\{ ?github\.workspace ?\}\}\/|^\.\/|\/$/g, '');
  const covers = (outer: string, inner: string): boolean =>
    picomatch.isMatch(inner, [`**/${outer}`, `**/${outer}/**`], { dot: true });
  const [uploaded, written] = [tidy(pattern), tidy(path)];
  return ['', '.'].includes(uploaded) || covers(uploaded, written) || covers(written, uploaded);
}

/** The step that uploads `paths`, as YAML. */
export function uploadStep(job: WorkflowJob, paths: string[]): string {
  const isHidden = paths.some((path) => /(^|\/)\.\w/.test(path));
  const step = {
    uses: 'actions/upload-artifact@v7',
    // Without this, a failing test run would leave the badges at their last good values.
    if: `\${{ !cancelled() }}`,
    with: {
      name: `reports-${job.id}-\${{ strategy.job-index }}`,
      path: paths.join('\n') + (paths.length > 1 ? '\n' : ''),
      ...(isHidden && { 'include-hidden-files': true }),
    },
  };
  return stringify([step], { lineWidth: 0 }).trimEnd();
}
