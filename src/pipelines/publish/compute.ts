import { errorsOf } from '../../badges/resolve.js';
import { joinRemarks, repeatRemarks, withRemarks } from '../../support/remarks.js';
import { type ComputedBadges, findValues, renderBadges } from '../shared/compute.js';
import type { PublishContext } from './context.js';
import type { Gathered, Recalled } from './gather.js';
import { memoOf } from './memo.js';

/** The badges and their files. Recalled badges come with the warnings and errors that they had when they were made. */
export async function compute(context: PublishContext, gathered: Gathered | Recalled): Promise<ComputedBadges> {
  const { plan, log } = context;
  if ('recalled' in gathered) {
    const { badges, memo, time, commit, runs } = gathered.recalled;
    repeatRemarks(memo, log);
    const resolved = { badges, errors: errorsOf(plan, badges, await gathered.situation.facts) };
    return renderBadges(context, resolved, { revision: { time, commit, runs }, previous: gathered.previous, memo });
  }

  const [resolved, remarks] = await withRemarks(log, (log) => findValues({ ...context, log }, gathered));
  const said = { ...joinRemarks(gathered.remarks, remarks), skipped: gathered.skippedFiles };
  const memo = await memoOf(context, gathered.situation, resolved.badges, said);
  return renderBadges(context, resolved, { ...gathered, memo });
}
