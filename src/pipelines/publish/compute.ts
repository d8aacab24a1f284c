import { join } from 'node:path';
import { DETAILS_PATH, type Publication } from '../../badges/publication.js';
import { errorsOf } from '../../badges/resolve.js';
import { isForeignIn } from '../../output/delivery/directory.js';
import { hidesNames, publishedPath } from '../../output/site.js';
import { joinRemarks, repeatRemarks, withRemarks } from '../../support/remarks.js';
import { type ComputedBadges, findValues, renderBadges } from '../shared/compute.js';
import type { PublishContext } from './context.js';
import type { Gathered, Recalled } from './gather.js';
import { memoOf } from './memo.js';
import { describeSearch } from './searched.js';

/** The badges and their files. Recalled badges come with the warnings and errors that they had when they were made. */
export async function compute(
  context: PublishContext,
  gathered: Gathered | Recalled,
): Promise<ComputedBadges & { searched: string[] }> {
  const { plan, site, log } = context;
  const isDetailsTaken = await hasForeignDetails(context, gathered.previous);
  if ('recalled' in gathered) {
    const { badges, memo, time, commit, runs } = gathered.recalled;
    repeatRemarks(memo, log);
    const resolved = { badges, errors: errorsOf(plan, badges, await gathered.situation.facts) };
    const input = { revision: { time, commit, runs }, previous: gathered.previous, memo, isDetailsTaken };
    return { ...(await renderBadges(context, resolved, input)), searched: memo.searched ?? [] };
  }

  const [resolved, remarks] = await withRemarks(log, (log) => findValues({ ...context, log }, gathered));
  const said = { ...joinRemarks(gathered.remarks, remarks), skipped: gathered.skippedFiles };
  const searched = describeSearch(gathered.evidence, hidesNames(site));
  const awaitsLog = gathered.evidence.logs?.read.some(({ mayComeLater }) => mayComeLater);
  const memo = awaitsLog
    ? undefined
    : await memoOf(context, gathered.situation, resolved.badges, { ...said, searched });
  return { ...(await renderBadges(context, resolved, { ...gathered, memo, isDetailsTaken })), searched };
}

export async function hasForeignDetails(
  { platform, site }: PublishContext,
  previous: Publication | undefined,
): Promise<boolean> {
  if (await isForeignIn(join(platform.workspace, site.outputDir, site.subfolder), DETAILS_PATH)) return true;
  if (!site.publishBranch || previous?.manifest.files.includes(DETAILS_PATH)) return false;
  const tree = await platform.git.tip(site.publishBranch);
  return (await tree.entry(publishedPath(site, DETAILS_PATH))) !== undefined;
}
