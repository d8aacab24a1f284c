import { runInNewContext } from 'node:vm';
import { loadJq } from 'jq-wasm';
import { messageOf } from '../../support/errors.js';
import { asRecord } from '../../support/json.js';
import { SourceError } from '../source.js';

const TIME_LIMIT_MS = 5000;

/** The results of a filter, as JSON texts. jq sees neither the environment nor any file. */
export async function runJq(input: string, filter: string): Promise<string[]> {
  // An instance that was stopped or ran out of memory is unusable, so none is used twice.
  const jq = await loadJq();
  // The space keeps a filter that starts with "-" from being read as a flag.
  const { stdout, stderr, exitCode } = withinLimits(() => jq.raw(input, ` ${filter}`, ['--compact-output']));
  if (exitCode !== 0 || /^jq: error/m.test(stderr))
    throw new SourceError(`its query failed: ${stderr.trim().split('\n')[0]}`);
  return stdout.split('\n').filter(Boolean);
}

function withinLimits<T>(work: () => T): T {
  // jq-wasm prints "Aborted()" before it throws the same words, and has no option against that. Nothing else can print
  // meanwhile, since the work is synchronous.
  // biome-ignore lint/suspicious/noConsole: It is only kept, to be put back.
  const printError = console.error;
  console.error = () => {};
  try {
    return runInNewContext('work()', { work }, { timeout: TIME_LIMIT_MS });
  } catch (error) {
    throw new SourceError(problemOf(error), { cause: error });
  } finally {
    console.error = printError;
  }
}

function problemOf(error: unknown): string {
  if (asRecord(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return 'its query ran past the limit of 5 seconds';
  // jq aborts when it is refused more memory, and WebAssembly passes on no reason.
  if (messageOf(error).startsWith('Aborted('))
    return 'jq ran out of memory. Simplify the query, or give it a smaller file';
  return `jq gave up: ${messageOf(error)}`;
}
