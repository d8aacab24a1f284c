import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';

export const BUNDLE = resolve(process.env.BADGE_PUBLISHER_DIST ?? 'dist');
export const CLI = join(BUNDLE, 'cli.js');

export interface Measurement {
  /** From the start of the process to its end, by the clock. */
  ms: number;
  cpuMs: number;
  peakMb: number;
  stdout: string;
}

export interface MeasureOptions {
  runs?: number;
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  /** Text that each run must print, so that a run which did less work cannot pass for a fast one. */
  prints?: string;
}

/** Runs `node ...args` several times, and returns the run with the median time. */
export async function measure(args: string[], { runs = 5, ...options }: MeasureOptions = {}): Promise<Measurement> {
  const all: Measurement[] = [];
  for (let run = 0; run < runs; run++) all.push(await measureOnce(args, options));
  return median(all);
}

interface Contestant extends Pick<MeasureOptions, 'prints'> {
  name: string;
  args: string[];
}

/**
 * As `measure` for each. They take turns, so that a slow minute of the machine falls on all of them alike. A brief
 * slowdown can cover all of a 200 ms run, so the median needs many rounds.
 */
export async function measureInTurn(contestants: Contestant[], rounds = 25): Promise<(Measurement & Contestant)[]> {
  const runs = contestants.map((): Measurement[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, { args, prints }] of contestants.entries())
      runs[index].push(await measureOnce(args, { prints }));
  }
  return contestants.map((contestant, index) => ({ ...contestant, ...median(runs[index]) }));
}

export function median<T extends Pick<Measurement, 'ms'>>(runs: T[]): T {
  return runs.toSorted((a, b) => a.ms - b.ms)[Math.floor((runs.length - 1) / 2)];
}

async function measureOnce(args: string[], { cwd, env, prints = '' }: MeasureOptions): Promise<Measurement> {
  const started = performance.now();
  const child = spawn(process.execPath, ['--require', join(import.meta.dirname, 'probe.cjs'), ...args], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const outputs = Promise.all([1, 2, 3].map((descriptor) => text(child.stdio[descriptor] as Readable)));
  const [status] = await once(child, 'close');
  const ms = performance.now() - started;
  const [stdout, stderr, usage] = await outputs;
  if (status !== 0) throw new Error(`node ${args.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
  if (!stdout.includes(prints)) throw new Error(`node ${args.join(' ')} did not print ${prints}:\n${stdout}`);
  return { ms, stdout, ...JSON.parse(usage) };
}
