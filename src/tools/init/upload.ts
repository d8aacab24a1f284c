import picomatch from 'picomatch';
import { isCollectStep } from '../../config/action-steps.js';
import type { Step } from '../../config/workflow-file.js';
import { splitList } from '../../support/words.js';
import type { TestJob } from './test-jobs.js';

/** A step runs after a failure only if its condition calls one of these. `failure()` alone misses every run that passes. */
const AFTER_ANY_RESULT = /\balways\(\)|! *cancelled\(\)|success\(\) *\|\| *failure\(\)|failure\(\) *\|\| *success\(\)/;

/** The flags that say where a report goes. */
const REPORT_PATH =
  /(?:--(?:junit-?xml|junitfile|jsonfile|outputFile(?:\.\w+)?|log-junit|coverage-clover|output-junit|output-path)[= ]|-coverprofile[= ]|--cov-report[= ]\w+:)["']?([^\s"',\]]+)/g;
const SUGGESTS_REPORTS = /cov|test|unit|report|result|surefire|jacoco|\.trx/i;
const NO_REPORTS = /html|screenshot|video|trace|\.log\b|playwright-report|\.coverage/i;

export function runsAfterAnyResult({ condition = '' }: Step): boolean {
  return AFTER_ANY_RESULT.test(condition);
}

/** Whether the job collects, or uploads its reports by itself whether the tests pass or fail. */
export function uploadsReports({ job, runs }: TestJob): boolean {
  if (job.steps.some(isCollectStep)) return true;
  const patterns = job.steps
    .filter((step) => step.uses?.startsWith('actions/upload-artifact@') && runsAfterAnyResult(step))
    .flatMap((step) => splitList(step.with.path ?? '', '\n'))
    .filter((line) => !line.startsWith('!'));
  const knownPaths = runs
    .flatMap(({ evidence }) => [...evidence.matchAll(REPORT_PATH)].map(([, path = '']) => path))
    .filter((path) => !path.includes('$'));
  if (knownPaths.length > 0) return knownPaths.every((path) => patterns.some((pattern) => holds(pattern, path)));
  return patterns.some((pattern) => SUGGESTS_REPORTS.test(pattern) && !NO_REPORTS.test(pattern));
}

/** `pattern` may be a folder or a glob. The tests may have run in a folder below the workspace. */
function holds(pattern: string, path: string): boolean {
  const tidy = (text: string): string => text.replace(/^\$\{\{ ?github\.workspace ?\}\}\/|^\.\/|\/$/g, '');
  const covers = (outer: string, inner: string): boolean =>
    picomatch.isMatch(inner, [`**/${outer}`, `**/${outer}/**`], { dot: true });
  const [uploaded, written] = [tidy(pattern), tidy(path)];
  return ['', '.'].includes(uploaded) || covers(uploaded, written) || covers(written, uploaded);
}
