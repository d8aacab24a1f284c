import type { Step, WorkflowJob } from '../../config/workflow-file.js';
import { holdsWord } from './verdicts.js';

const SCAN_WORDS =
  `audit, bandit, brakeman, checkov, codeql, deny, dependency, gitleaks, gosec, govulncheck, grype, osv,
  safety, sast, scan, security, semgrep, snyk, trivy, trufflehog, zizmor`.split(/,\s+/);

/** Actions that prepare a scan or pass on its result. */
const HELPER_ACTION = /checkout|setup|install|cache|upload|download|comment|harden-runner|\/(init|autobuild)@/i;
const HELPER_COMMAND = /^(#|(echo|cat)\b)|\b(install|npm ci)\b/;
const IGNORES_STATUS = /\|\| *(true|:|exit 0)$/;

/** The steps that are seen to run a scanner. */
export function scanningSteps({ steps }: WorkflowJob): Step[] {
  const wordsOf = (step: Step): string => [step.name, step.uses, ...commandsOf(step)].join(' ');
  return steps
    .filter(doesOwnWork)
    .filter((step) => !step.uses?.startsWith('ossf/scorecard-action'))
    .filter((step) => holdsWord(wordsOf(step), SCAN_WORDS));
}

/** Whether a finding would fail the job. Where no step is seen to scan, the last one that is no helper does. */
export function canFailOnFindings(job: WorkflowJob): boolean {
  if (job.continuesOnError) return false;
  const recognised = scanningSteps(job);
  const scans = recognised.length > 0 ? recognised : job.steps.filter(doesOwnWork).slice(-1);
  return scans.length === 0 || scans.some(canFail);
}

function canFail(step: Step): boolean {
  if (step.continuesOnError) return false;
  if (step.uses) return true;
  return commandsOf(step).some((command) => !IGNORES_STATUS.test(command));
}

function doesOwnWork(step: Step): boolean {
  return step.uses ? !HELPER_ACTION.test(step.uses) : commandsOf(step).length > 0;
}

/** The commands of a `run` step, without those that only install or print. */
function commandsOf({ run = '' }: Step): string[] {
  const commands = run.replaceAll('\\\n', ' ').split(/\n|&&/);
  return commands.map((command) => command.trim()).filter((command) => command && !HELPER_COMMAND.test(command));
}
