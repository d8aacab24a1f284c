import { planBadges } from '../../src/badges/plan.js';
import { resolveBadges } from '../../src/badges/resolve.js';
import { configFrom } from '../../src/pipelines/shared/config-file.js';
import { fetchFacts } from '../../src/pipelines/shared/facts.js';
import { readReports } from '../../src/reports/read.js';
import { recordingLog } from './log.js';

export const CI = { file: 'ci.yml', name: 'CI' };

const artifactOf = (path) => path.split('/')[0];

export function configOf(yaml, workflows = [CI]) {
  return configFrom({ path: 'badges.yml', bytes: Buffer.from(yaml), isNamed: false }, workflows);
}

/** A finished run on day `day` of 2026. Its `files` (path to content) are what its artifacts hold. */
export function runOf(id, { workflow = CI, day = 1, verdict = 'passing', jobs = [], files = {}, ...rest } = {}) {
  const time = new Date(Date.UTC(2026, 0, day)).toISOString();
  const record = { id, attempt: 1, workflow: workflow.file, commit: `c${id}`, time, url: `https://example.com/${id}` };
  const allJobs = jobs.map((job) => ({ steps: [], ...job }));
  const artifacts = [...new Set(Object.keys(files).map(artifactOf))].map((name) => ({ name, jobs: [] }));
  return { record, workflow, watched: true, verdict, jobs: allJobs, artifacts, files, ...rest };
}

/** Resolves the badges for a configuration and some runs. The result can be the next call's `previous`. */
export async function badgesFrom(yaml, runs, { previous = undefined, ...fetchers } = {}) {
  const workflows = [...new Set([CI, ...runs.map((run) => run.workflow)])];
  const watched = runs.filter((run) => run.watched).map((run) => run.workflow);
  const files = runs.flatMap((run) =>
    Object.entries(run.files).map(([path, content]) => ({
      path,
      run: run.record,
      artifact: artifactOf(path),
      size: Buffer.byteLength(content),
      async *open() {
        yield Buffer.from(content);
      },
    })),
  );
  const plan = planBadges(await configOf(yaml, workflows), { workflows, watched });
  const facts = await fetchFacts(plan, { release: async () => null, declaration: async () => undefined, ...fetchers });
  const evidence = { runs, files, reports: await readReports(files, { sourceFiles: true }), facts };
  const revision = { time: runs.at(-1)?.record.time ?? null, commit: null, runs: runs.map((run) => run.record) };
  const log = recordingLog();
  const { badges, errors } = await resolveBadges(plan, { evidence, revision, previous, log });
  const named = Object.fromEntries(badges.map((badge) => [badge.name, badge]));
  const looks = Object.fromEntries(badges.map(({ name, message, color }) => [name, `${message} (${color})`]));
  return { ...revision, plan, badges, named, looks, errors, warnings: log.warnings, notices: log.notices };
}

export function lcov(covered, total, source = 'a.js') {
  const lines = Array.from({ length: total }, (_, index) => `DA:${index + 1},${Number(index < covered)}\n`);
  return `SF:${source}\n${lines.join('')}end_of_record\n`;
}

export function junit(passed, failed = 0, skipped = 0) {
  const bodies = [...Array(passed).fill(''), ...Array(failed).fill('<failure/>'), ...Array(skipped).fill('<skipped/>')];
  return `<testsuite name="s">${bodies.map((body, index) => `<testcase name="t${index}">${body}</testcase>`).join('')}</testsuite>`;
}

/** One result for each entry of `findings`: a level, or a security severity. */
export function sarif(tool, findings, run = {}) {
  const rules = findings.map((finding, index) => ({
    id: `r${index}`,
    properties: typeof finding === 'number' ? { 'security-severity': String(finding) } : {},
  }));
  const results = findings.map((finding, index) => ({
    ruleId: `r${index}`,
    level: typeof finding === 'number' ? 'error' : finding,
  }));
  return JSON.stringify({ version: '2.1.0', runs: [{ tool: { driver: { name: tool, rules } }, results, ...run }] });
}
