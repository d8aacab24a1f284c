import type { Report } from '../../reports/report.js';
import { SILENT } from '../../support/log.js';
import { sum } from '../../support/numbers.js';
import type { BadgeEvidence } from '../evidence.js';
import { sizeOf } from '../measurement.js';
import { SOURCES } from '../sources/table.js';
import type { AccountInput } from './account-input.js';
import type { Contribution } from './contributions.js';
import { isNamedForOtherTask } from './names.js';
import type { Part, SourceSample } from './part.js';

/** Past this many parts, merging all but one of them again and again would take too long. */
const MOST_PARTS_COMPARED = 50;

/** The parts that the current runs gave, with all that a later run needs to know if it lacks one. */
export async function recordParts(contributions: Contribution[], input: AccountInput): Promise<Part[]> {
  const separate = await separateAmong(contributions, input);
  return contributions.map((contribution) => ({
    artifact: contribution.artifact,
    run: contribution.run,
    jobs: jobsOf(contribution, input),
    measurement: contribution.measurement,
    isSeparate: separate.has(contribution) || undefined,
    sources: sourcesOf(contribution, input),
  }));
}

function uploadersOf({ artifact, run }: Pick<Report['file'], 'artifact' | 'run'>, { runs }: BadgeEvidence): string[] {
  const { artifacts = [] } = runs.find(({ record }) => record.id === run?.id) ?? {};
  return artifacts.find(({ name }) => name === artifact)?.jobs ?? [];
}

/** Tests and coverage do not come from a job that is named for linting or deploying, if there is any other. */
function jobsOf(contribution: Contribution, { badge, evidence }: AccountInput): string[] {
  const jobs = uploadersOf(contribution, evidence);
  if (badge.source !== 'tests' && badge.source !== 'coverage') return jobs;
  const likely = jobs.filter((name) => !isNamedForOtherTask(name));
  return likely.length > 0 ? likely : jobs;
}

/** A part whose own reports name no file of the repository goes by those of its artifact, or else of its job. */
function sourcesOf(contribution: Contribution, { evidence, sources }: AccountInput): SourceSample | undefined {
  const ofRun = sources.reportsOfRun(contribution.run);
  const wasReadWithoutSources = ofRun.some((report) => report.kind === 'coverage' && !report.sources);
  if (wasReadWithoutSources) return undefined;
  const [job, ...otherJobs] = uploadersOf(contribution, evidence);
  const isOfJob = ({ file }: Report): boolean => otherJobs.length === 0 && uploadersOf(file, evidence).join() === job;
  return (
    sources.sampleOf(contribution.reports) ??
    sources.sampleOf(sources.reportsOfArtifact(contribution)) ??
    sources.sampleOf(ofRun.filter(isOfJob)) ?? { measuredBy: 'coverage', hashes: [] }
  );
}

/** The contributions that share no file, test or finding with any other. */
async function separateAmong(all: Contribution[], input: AccountInput): Promise<Set<Contribution>> {
  const { badge, evidence } = input;
  const counted = all.filter(({ measurement }) => measurement);
  if (counted.length < 2) return new Set(counted);
  const mergedSize = async (some: Contribution[]): Promise<number> => {
    const reports = some.flatMap((contribution) => contribution.reports);
    return sizeOf((await SOURCES[badge.source].read(badge, { ...evidence, reports }, SILENT))?.measurement);
  };
  const wholeSize = await mergedSize(counted);
  if (wholeSize === sum(counted.map(({ measurement }) => sizeOf(measurement)))) return new Set(counted);
  if (badge.source === 'coverage') return withFilesOfTheirOwn(counted, input);

  const separate = new Set<Contribution>();
  for (const one of counted.length <= MOST_PARTS_COMPARED ? counted : []) {
    const sizeWithout = await mergedSize(counted.filter((other) => other !== one));
    if (sizeWithout + sizeOf(one.measurement) === wholeSize) separate.add(one);
  }
  return separate;
}

function withFilesOfTheirOwn(all: Contribution[], { sources }: AccountInput): Set<Contribution> {
  const pathsOfEach = new Map(all.map((one) => [one, [...sources.pathsOf(one.reports, 'coverage')]]));
  const holders = new Map<string, number>();
  for (const path of [...pathsOfEach.values()].flat()) holders.set(path, (holders.get(path) ?? 0) + 1);
  const isSeparate = (paths: string[]): boolean => paths.length > 0 && paths.every((path) => holders.get(path) === 1);
  return new Set(all.filter((one) => isSeparate(pathsOfEach.get(one) ?? [])));
}
