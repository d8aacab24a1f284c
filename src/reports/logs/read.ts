import { forEachLine, visibleText } from './lines.js';
import { type LogStep, StepReader } from './step.js';

/** Bounds the memory that a log can take. One with more counts as cut short. */
const MOST_STEPS = 2000;

const STEP_START = '##[group]Run ';
const SCRIPT_COLOR = '\x1b[36;1m';
const HEADER_LINE = /^(?:shell: |with:$|env:$|##\[endgroup\]$)/;
const JOB_END = /^(?:Post job cleanup\.|Cleaning up orphan processes)$/;
const CANCELLED = /^##\[error\](?:The operation was canceled|The runner has received a shutdown signal)/;

/** What a job's log holds. */
export interface JobLog {
  /** Those that show tests or coverage, or that failed. */
  steps: LogStep[];
  /** Those that the job checked out, as `owner/name`. A secret in one is still masked. */
  repositories: string[];
  /** The log goes on to the end of the job. */
  isWhole: boolean;
  isCancelled: boolean;
}

/** Reads a log as a stream, in memory that does not grow with its size. */
export async function readLog(chunks: AsyncIterable<Uint8Array>): Promise<JobLog> {
  const reader = new LogReader();
  await forEachLine(chunks, (line) => reader.read(line));
  return reader.finish();
}

/** Cuts a log into steps, at the groups with which the runner opens them. */
class LogReader {
  private readonly log: JobLog = { steps: [], repositories: [], isWhole: false, isCancelled: false };
  private step: StepReader | undefined;
  /** The title of a group that may open a step. A program can print such a group too, and the next line tells. */
  private title: string | undefined;
  private isInHeader = false;

  read(raw: string): void {
    const line = visibleText(raw);
    if (line === '') return;
    if (this.title !== undefined) {
      const isHeader = raw.startsWith(SCRIPT_COLOR) || line.trim() === this.title || HEADER_LINE.test(line);
      if (isHeader) this.startStep(this.title);
      this.title = undefined;
    }

    if (this.isInHeader) {
      if (line === '##[endgroup]') this.isInHeader = false;
      else this.step?.readHeader(line);
    } else if (line.startsWith(STEP_START)) {
      this.title = line.slice(STEP_START.length).trim();
    } else if (JOB_END.test(line)) {
      this.endStep();
      this.log.isWhole = true;
    } else {
      if (CANCELLED.test(line)) this.log.isCancelled = true;
      this.step?.readOutput(line);
    }
  }

  finish(): JobLog {
    this.endStep();
    return { ...this.log, isWhole: this.log.isWhole && this.log.steps.length < MOST_STEPS };
  }

  private startStep(command: string): void {
    this.endStep();
    this.step = new StepReader(command);
    this.isInHeader = true;
    this.log.isWhole = false;
  }

  private endStep(): void {
    const { steps, repositories } = this.log;
    const [step, repository] = [this.step?.finish(), this.step?.repository()];
    this.step = undefined;
    if (repository && !repositories.includes(repository)) repositories.push(repository);
    if (!step || steps.length === MOST_STEPS) return;
    if (step.hasFailed || step.isBroken || step.runners.length > 0 || step.totals.length > 0) steps.push(step);
  }
}
